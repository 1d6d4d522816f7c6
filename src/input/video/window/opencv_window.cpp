#include "input/video/plugins.hpp"

#include <guardbar/error.hpp>

#include <opencv2/highgui.hpp>

#include <X11/Xlib.h>

namespace guardbar::video {
namespace {

constexpr int escape_key = 27;
constexpr double largest_first_width = 1280;
constexpr double largest_first_height = 800;

class OpenCvWindow final : public Window {
public:
    explicit OpenCvWindow(std::string title) : title_(std::move(title)) {
        // Qt ends the process when it cannot reach the display.
        Display* display = XOpenDisplay(nullptr);
        if (display == nullptr)
            throw Error("cannot open the display");
        XCloseDisplay(display);
        cv::namedWindow(title_, cv::WINDOW_NORMAL | cv::WINDOW_GUI_NORMAL);
    }
    ~OpenCvWindow() override { cv::destroyAllWindows(); }

    void show(const cv::Mat& frame) override {
        cv::imshow(title_, frame);
        if (frame.size() == size_)
            return;
        size_ = frame.size();
        const double scale =
            std::min({1.0, largest_first_width / size_.width, largest_first_height / size_.height});
        cv::resizeWindow(title_, cvRound(size_.width * scale), cvRound(size_.height * scale));
    }

    bool wants_to_close() override {
        const int key = cv::waitKey(1);
        return key == 'q' || key == 'Q' || key == escape_key ||
               cv::getWindowProperty(title_, cv::WND_PROP_VISIBLE) == 0;
    }

private:
    std::string title_;
    cv::Size size_;
};

} // namespace

extern "C" Window* guardbar_open_window(const std::string& title) {
    return new OpenCvWindow(title);
}

} // namespace guardbar::video
