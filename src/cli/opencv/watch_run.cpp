#include "cli/opencv/watch_run.hpp"

#include "cli/barcode_output.hpp"
#include "cli/opencv/watch_preview.hpp"
#include "cli/stop_request.hpp"
#include "input/video/feed.hpp"
#include "reader/format_list.hpp"
#include "text/terminal_text.hpp"

#include <nlohmann/json.hpp>

#include <fstream>
#include <iostream>

namespace guardbar::cli {
namespace {

// With no frame coming, keys and signals are still answered this often.
constexpr std::chrono::milliseconds idle_beat(50);

std::string event_line(const WatchRun& run, const Barcode& code, const video::Frame& frame) {
    if (run.raw && !run.json && !code.bytes.empty())
        return raw_output(code);
    if (!run.json)
        return (run.raw ? one_output_line(text_with_addon(code)) : plain_line(code)) + '\n';
    nlohmann::ordered_json object = barcode_json(code);
    object["frame"] = frame.number;
    object["time"] = std::round(frame.seconds * 1000) / 1000;
    return json_line(object) + '\n';
}

// On the terminal itself, so that it sounds when both outputs are redirected.
void ring_bell() {
    if (!(std::ofstream("/dev/tty", std::ios::in) << '\a' << std::flush))
        std::cerr << '\a';
}

void tell(const std::string& message) {
    std::cerr << "guardbar: " << printable(message) << '\n';
}

class Watcher {
public:
    explicit Watcher(const WatchRun& run) : run_(run), scanner_(run.scanner), preview_(run) {}

    ExitStatus run() {
        bool failed = false;
        try {
            follow_source();
        } catch (const Error& error) { // what was recorded so far is still saved
            tell(error.what());
            failed = true;
        }
        preview_.finish();
        return failed ? ExitStatus::error : found_ ? ExitStatus::found : ExitStatus::nothing;
    }

private:
    bool is_done() { return (run_.once && found_) || stop_is_requested() || preview_.was_closed(); }

    void follow_source() {
        video::Feed feed(run_.source, run_.retry_seconds);
        while (!is_done()) {
            const video::News news = feed.next(idle_beat);
            if (news.frame)
                scan_frame(*news.frame);
            for (const std::string& notice : news.notices)
                tell(notice);
            if (!news.error.empty() && !is_done())
                throw Error(news.error);
            if (news.ended)
                return;
        }
    }

    void scan_frame(const video::Frame& frame) {
        for (const FrameEvent& event : scanner_.feed(frame.pixels, frame.seconds)) {
            found_ = true;
            print(event_line(run_, event.barcode, frame));
            if (run_.beep)
                ring_bell();
            if (run_.once)
                break;
        }
        if (scanner_.hint() == Hint::other_format)
            tell_of_other_formats();
        preview_.show(frame, scanner_);
    }

    // Once for each format.
    void tell_of_other_formats() {
        for (const Rejection& code : scanner_.in_view().rejected)
            if (code.format && !told_formats_.contains(*code.format)) {
                told_formats_ = told_formats_ | *code.format;
                tell(advice_on(*code.format));
            }
    }

    static void print(const std::string& line) {
        try {
            write_output(line);
        } catch (const Error&) {
            if (!output_is_closed())
                throw;
            std::clearerr(stdout); // its reader has all that it wanted
        }
    }

    const WatchRun& run_;
    FrameScanner scanner_;
    Preview preview_;
    bool found_ = false;
    Formats told_formats_;
};

} // namespace

ExitStatus watch(const WatchRun& run) {
    catch_stop_signals();
    return Watcher(run).run();
}

} // namespace guardbar::cli
