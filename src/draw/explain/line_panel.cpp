#include "draw/explain/line_panel.hpp"

#include "imaging/imgproc.hpp"

#include "draw/explain/pen.hpp"
#include "draw/explain/reading.hpp"
#include "reader/image/geometry.hpp"

#include <algorithm>

namespace guardbar::explain {
namespace {

// In pixels. The names of the steps stand to the left of the plots.
constexpr float plot_left = 170;
constexpr float strip_height = 64;
constexpr float profile_height = 190;
constexpr float bars_height = 40;
constexpr float step_gap = 18;
constexpr int tallest_panel = 700;
constexpr float shown_quiet_zone = 0.07F; // Of the symbol's length, on each side.
constexpr TextStyle note_style = {11, ink::faint_text};

// Draws its steps from the top down.
class LinePanel {
public:
    LinePanel(const LineTrace& line, int width)
        : line_(line), reading_(interpret_line(line)), pen_(width, tallest_panel),
          right_(static_cast<float>(width) - page_margin), first_(shown_stretch(line).first),
          last_(shown_stretch(line).second) {}

    void heading(std::size_t number) {
        pen_.line({page_margin, 0.5F}, {right_, 0.5F}, ink::rule);
        const std::string outcome = line_.text.empty() || !line_.format
                                        ? "not decoded"
                                        : std::string(to_string(*line_.format)) + ": " + line_.text;
        pen_.text({page_margin, 38}, "Scanline " + std::to_string(number), {17, ink::signal});
        pen_.text({plot_left, 38}, outcome, {17, line_.check_ok ? ink::text : ink::bad});
        y_ = 58;
    }

    void strip(const cv::Mat& picture) {
        name_step("Picture", "along the line");
        const Point sample = sample_step(line_);
        const Point along = sample * ((last_ - first_) / (right_ - plot_left));
        const Point down = perpendicular(along);
        const Point origin =
            line_.from + sample * first_ + along * 0.5F - down * (strip_height / 2) - Point{0.5F, 0.5F};
        cv::Mat upright;
        imgproc().warp_affine(picture, upright,
                              cv::Matx23f(along.x, down.x, origin.x, along.y, down.y, origin.y),
                              cv::Size(cvRound(right_ - plot_left), cvRound(strip_height)),
                              cv::INTER_LINEAR | cv::WARP_INVERSE_MAP, cv::Scalar::all(128));
        in_color(upright).copyTo(
            pen_.picture()(cv::Rect(cv::Point(cvRound(plot_left), cvRound(y_)), upright.size())));
        pen_.line({plot_left, y_ + strip_height / 2}, {right_, y_ + strip_height / 2}, ink::signal);
        y_ += strip_height + step_gap;
    }

    void profile() {
        const bool fitted = !line_.fitted.empty();
        name_step("Profile", "");
        pen_.text({page_margin, y_ + 62}, "grey level", {11, ink::signal});
        pen_.text({page_margin, y_ + 82}, fitted ? "fitted model" : "threshold", {11, ink::model});
        for (std::size_t i = 0; i < reading_.runs.size(); i += 2)
            pen_.box({x_of(reading_.runs[i].from), y_}, {x_of(reading_.runs[i].to), y_ + profile_height},
                     ink::shade);
        const auto [low, high] = grey_range();
        for (const auto& [level, y] : {std::pair(high, y_), std::pair(low, y_ + profile_height)}) {
            pen_.line({plot_left, y + 0.5F}, {right_, y + 0.5F}, ink::rule);
            pen_.text({plot_left - 6, y + 5}, std::to_string(cvRound(level)),
                      {10, ink::faint_text, Align::right});
        }
        plot(line_.profile, low, high, ink::signal, 2);
        plot(fitted ? line_.fitted : line_.threshold, low, high, ink::model, fitted ? 2 : 1);
        y_ += profile_height + step_gap;
    }

    void runs() {
        if (reading_.runs.empty())
            return;
        name_step("Runs", line_.fitted.empty() ? "" : "of the model");
        for (std::size_t i = 0; i < reading_.runs.size(); i += 2)
            pen_.box({x_of(reading_.runs[i].from), y_}, {x_of(reading_.runs[i].to), y_ + bars_height},
                     ink::text);
        y_ += bars_height;
        if (line_.modules > 0)
            run_widths();
        y_ += step_gap;
    }

    void digits() {
        if (reading_.characters.empty())
            return;
        name_step("Digits", "and their sets");
        for (const CharacterSpan& character : reading_.characters) {
            const float left = x_of(character.from) + 2;
            const float right = x_of(character.to) - 2;
            pen_.curve(
                std::array<Point, 4>{
                    {{left, y_ - 8}, {left, y_ - 1.5F}, {right, y_ - 1.5F}, {right, y_ - 8}}},
                ink::faint_text, 1);
            const float middle = (left + right) / 2;
            if (character.digit != 0)
                pen_.text({middle, y_ + 27}, std::string(1, character.digit), {20, ink::text, Align::centre});
            pen_.text({middle, y_ + (character.digit != 0 ? 46.0F : 18.0F)},
                      character.digit != 0 ? std::string(1, character.set) : "guard",
                      {10, ink::faint_text, Align::centre});
        }
        y_ += 46 + step_gap;
    }

    void verdict() {
        if (!reading_.implied.empty()) {
            pen_.text({plot_left, y_ + 10}, reading_.implied);
            y_ += 10 + step_gap;
        }
        const bool decoded = !reading_.check.empty();
        name_step(decoded ? "Check sum" : "Result", "");
        const char* failure = line_.fitted.empty() ? "These runs match no barcode format."
                                                   : "No value fits these grey levels clearly enough.";
        pen_.text({plot_left, y_ + 14}, decoded ? reading_.check : failure,
                  {14, line_.check_ok ? ink::good : ink::bad});
        y_ += 14 + page_margin;
    }

    cv::Mat drawn() const { return pen_.picture().rowRange(0, cvRound(y_)); }

private:
    float x_of(float sample) const {
        return plot_left +
               std::clamp((sample - first_) / (last_ - first_), 0.0F, 1.0F) * (right_ - plot_left);
    }

    void name_step(std::string_view name, std::string_view note) {
        pen_.text({page_margin, y_ + 14}, name, {14});
        pen_.text({page_margin, y_ + 34}, note, note_style);
    }

    bool shows(std::size_t sample) const {
        return static_cast<float>(sample) + 0.5F >= first_ && static_cast<float>(sample) + 0.5F <= last_;
    }

    // In tens, with a little air.
    std::pair<float, float> grey_range() const {
        float low = 255;
        float high = 0;
        for (std::size_t i = 0; i < line_.profile.size(); ++i)
            if (shows(i)) {
                low = std::min(low, line_.profile[i]);
                high = std::max(high, line_.profile[i]);
            }
        return {std::max(0.0F, 10 * std::floor(low / 10 - 0.5F)),
                std::min(255.0F, 10 * std::ceil(high / 10 + 0.5F))};
    }

    void plot(const std::vector<float>& levels, float low, float high, std::uint32_t color, float width) {
        std::vector<Point> points;
        for (std::size_t i = 0; i < levels.size(); ++i)
            if (shows(i) && std::isfinite(levels[i]))
                points.push_back(
                    {x_of(static_cast<float>(i) + 0.5F),
                     y_ + profile_height * std::clamp((high - levels[i]) / (high - low), 0.0F, 1.0F)});
        pen_.curve(points, color, width);
    }

    // A model's runs are whole modules already, so there is nothing measured to show.
    void run_widths() {
        const bool measured = line_.fitted.empty();
        pen_.text({page_margin, y_ + 17}, "in modules", note_style);
        for (std::size_t i = 0; i < reading_.runs.size(); ++i) {
            const MeasuredRun& run = reading_.runs[i];
            const float middle = x_of((run.from + run.to) / 2);
            pen_.text({middle, y_ + 17}, std::to_string(run.modules), {11, ink::text, Align::centre});
            if (measured)
                pen_.text({middle, y_ + (i % 2 == 0 ? 35.0F : 50.0F)}, cv::format("%.1f", run.measured),
                          {8.5F, ink::faint_text, Align::centre});
        }
        if (measured) {
            pen_.text({page_margin, y_ + 35}, "measured: bars", {10, ink::faint_text});
            pen_.text({page_margin, y_ + 50}, "and spaces", {10, ink::faint_text});
        }
        y_ += measured ? 54 : 20;
    }

    const LineTrace& line_;
    Reading reading_;
    Pen pen_;
    float right_;
    float first_; ///< The stretch of the line that is shown, in samples.
    float last_;
    float y_ = 0;
};

} // namespace

std::pair<float, float> shown_stretch(const LineTrace& line) {
    const auto samples = static_cast<float>(std::max<std::size_t>(line.profile.size(), 1));
    if (line.modules <= 0 || line.edges.size() < 2)
        return {0.0F, samples};
    const float beyond = shown_quiet_zone * (line.edges.back() - line.edges.front()) + 1;
    const float first = std::max(0.0F, line.edges.front() - beyond);
    return {first, std::max(first + 1, std::min(samples, line.edges.back() + beyond))};
}

Point sample_step(const LineTrace& line) {
    return (line.to - line.from) * (1 / static_cast<float>(std::max<std::size_t>(line.profile.size(), 1)));
}

int legible_width(const LineTrace& line) {
    constexpr float pixels_per_module = 13;
    return cvRound(plot_left + line.modules * (1 + 2 * shown_quiet_zone) * pixels_per_module + page_margin);
}

cv::Mat draw_line_panel(const cv::Mat& picture, const LineTrace& line, std::size_t number, int width) {
    LinePanel panel(line, width);
    panel.heading(number);
    panel.strip(picture);
    panel.profile();
    panel.runs();
    panel.digits();
    panel.verdict();
    return panel.drawn();
}

} // namespace guardbar::explain
