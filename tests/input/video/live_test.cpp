#include "input/video/background_program.hpp"
#include "input/video/mailbox.hpp"
#include "input/video/mjpeg_server.hpp"
#include "input/video/scenes.hpp"

#include <catch2/catch.hpp>
#include <opencv2/imgproc.hpp>

namespace guardbar::test {

using Mood = MjpegServer::Mood;

TEST_CASE("a live frame that was not taken in time is dropped") {
    video::Mailbox mailbox;
    for (int number = 0; number < 5; ++number)
        mailbox.post({.number = number, .live = true});
    CHECK(mailbox.take({}).frame.value().number == 4);
    CHECK_FALSE(mailbox.take({}).frame);
}

TEST_CASE("a stream's codes are printed as they come, and a signal ends it with the recording whole",
          "[threads]") {
    const int signal = GENERATE(SIGINT, SIGTERM);
    const TempFolder folder;
    MjpegServer server;
    server.show(scene_of(first_upc).jpeg);
    BackgroundProgram watch =
        start_watch({server.url(), "--raw", "--timeout=60", "--record", folder / "out.mp4"});
    REQUIRE(watch.says(first_upc));
    server.show(scene_of(second_upc).jpeg);
    REQUIRE(watch.says(second_upc));
    if (signal == SIGTERM)
        server.mood = Mood::stalled;
    watch.send(signal);
    const Outcome outcome = watch.outcome();
    CHECK(outcome.out == first_upc + '\n' + second_upc + '\n');
    CHECK(outcome.err.empty());
    CHECK(outcome.status == 0);
    CHECK(green_pixels(frames_of(folder / "out.mp4").at(0)) > 500);
}

TEST_CASE("a closed pipe ends the watch, with no further code to print", "[threads]") {
    MjpegServer server;
    server.show(scene_of(first_upc).jpeg);
    BackgroundProgram watch = start_watch({server.url(), "--timeout=60"});
    REQUIRE(watch.says(first_upc));
    watch.close_output();
    CHECK(watch.outcome().status == 0);
    CHECK(watch.err().empty());
}

TEST_CASE("a stream that stalls or drops is named, and picked up again without a repeat", "[threads]") {
    const auto [mood, cause] = GENERATE(table<Mood, std::string>(
        {{Mood::stalled, "the stream stalled"}, {Mood::hanging_up, "the stream was dropped"}}));
    MjpegServer server;
    server.show(scene_of(first_upc).jpeg);
    BackgroundProgram watch = start_watch({server.url(), "--raw", "--timeout=3", "--retry=80"});
    REQUIRE(watch.says(first_upc));
    server.mood = mood;
    REQUIRE(watch.says(cause));
    server.mood = Mood::serving;
    REQUIRE(watch.says("connected again"));
    server.show(scene_of(second_upc).jpeg);
    REQUIRE(watch.says(second_upc));
    CHECK(watch.out() == first_upc + '\n' + second_upc + '\n');
}

TEST_CASE("a stream that stays away is given up", "[threads]") {
    MjpegServer server;
    server.show(scene_of(first_upc).jpeg);
    BackgroundProgram watch = start_watch({server.url(), "--retry=0.5", "--timeout=60"});
    REQUIRE(watch.says(first_upc));
    server.mood = Mood::hanging_up;
    CHECK(watch.outcome().status == 2);
    CHECK_THAT(watch.err(), Catch::Contains("gave up after 0.5 s"));
}

TEST_CASE("a stream that cannot be opened is named with the cause, and without its password") {
    MjpegServer server;
    const auto complaint = [&](const char* timeout) {
        const Outcome outcome = start_watch({server.url("user:sesame@"), "--timeout", timeout}).outcome();
        CHECK(outcome.status == 2);
        CHECK_THAT(outcome.err, Catch::Contains(server.url()) && !Catch::Contains("sesame"));
        return outcome.err;
    };
    CHECK_THAT(complaint("60"), Catch::Contains("Connection refused"));
    server.mood = Mood::not_found;
    server.show(scene_of("").jpeg);
    CHECK_THAT(complaint("60"), Catch::Contains("404"));
    server.mood = Mood::stalled;
    CHECK_THAT(complaint("0.5"), Catch::Contains("no video arrived in time"));
}

TEST_CASE("the window outlines a code, and a key closes it") {
    const std::string key = GENERATE("q", "Escape");
    const TempFolder folder;
    BackgroundProgram screen({"Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-fbdir",
                              folder.path(), "-screen", "0", "400x300x24"});
    REQUIRE(eventually([&] { return screen.out().ends_with('\n') || screen.has_ended(); }));
    INFO("this test needs Xvfb and xdotool\n" << screen.err());
    const std::string display = "DISPLAY=:" + std::to_string(std::stoi(screen.out()));
    MjpegServer server;
    server.show(scene_of(first_upc).jpeg);
    BackgroundProgram watch = start_watch({server.url(), "--timeout=60"}, {display});

    REQUIRE(eventually([&] {
        // The dump ends with the screen's pixels, as BGRX.
        std::string dump = read_bytes(folder / "Xvfb_screen0");
        cv::Mat picture;
        cv::cvtColor(cv::Mat(300, 400, CV_8UC4, &dump.at(dump.size() - 300 * 400 * 4)), picture,
                     cv::COLOR_BGRA2BGR);
        return green_pixels(picture) > 500;
    }));
    // With no window manager, keys go to the window under the pointer.
    CHECK(eventually([&] {
        run({"env", display, "xdotool", "mousemove", "100", "100", "key", key});
        return watch.has_ended();
    }));
    CHECK(watch.outcome().status == 0);
    CHECK(watch.out() == "UPC-A:036000291452\n");
}

TEST_CASE("a display that cannot be opened is no obstacle") {
    const TempFolder folder;
    write_clip(folder / "clip.avi", {{first_upc, 2}});
    const Outcome outcome = start_watch({folder / "clip.avi"}, {"DISPLAY=malformed"}).outcome();
    CHECK(outcome.status == 0);
    CHECK_THAT(outcome.err, Catch::Contains("going on without a window"));
}

} // namespace guardbar::test
