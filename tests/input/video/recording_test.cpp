#include "input/video/background_program.hpp"
#include "input/video/clips.hpp"
#include "input/video/scenes.hpp"

#include <catch2/catch.hpp>

namespace guardbar::test {
namespace {

cv::Mat white_frame(int width, int height) {
    return {height, width, CV_8U, cv::Scalar(255)};
}

} // namespace

TEST_CASE("a video with no frame rate is recorded whole, and lasts as long") {
    const TempFolder folder;
    const std::string recording = folder / GENERATE("out.mp4", "out.avi");
    REQUIRE(start_watch({clip_path("no-frame-rate.webm"), "--record", recording}).outcome().status == 0);
    CHECK(seconds_of(recording) == Approx(5.93).margin(0.05));
    CHECK(frames_of(recording).size() == 180);
}

TEST_CASE("a recording keeps to its frames' times, through pauses and crowds") {
    const TempFolder folder;
    const std::string path = folder / GENERATE("out.mp4", "out.mov", "out.mkv", "out.avi");
    video::VideoFile recording(path);
    recording.write(white_frame(65, 49), 7.5, 0);
    for (int frame = 0; frame <= 100; ++frame)
        recording.write(white_frame(65, 49), 7.5, 20 + frame / 100.0);
    recording.commit();
    CHECK(seconds_of(path) == Approx(21.25).margin(0.25));
}

TEST_CASE("a pause of days is shortened in a recording") {
    const TempFolder folder;
    const std::string path = folder / GENERATE("out.mp4", "out.avi");
    video::VideoFile recording(path);
    for (const double seconds : {0.0, 300'000.0, 300'001.0})
        recording.write(white_frame(64, 48), 30, seconds);
    recording.commit();
    CHECK(frames_of(path).size() == 3);
}

TEST_CASE("a frame of another shape keeps its proportions in a recording") {
    const TempFolder folder;
    video::VideoFile recording(folder / "out.mp4");
    recording.write(white_frame(160, 80), 10);
    recording.write(white_frame(200, 200), 10);
    recording.commit();
    const cv::Mat frame = frames_of(folder / "out.mp4").at(1);
    REQUIRE(frame.size() == cv::Size(160, 80));
    CHECK(cv::mean(frame.colRange(40, 120))[0] > 240);
    CHECK(cv::mean(frame.colRange(0, 40))[0] < 15);
}

TEST_CASE("a recording that cannot be written to its end is named, and the old file is kept") {
    const TempFolder folder;
    write_bytes(folder / "out.avi", "old");
    const Outcome outcome =
        run({"sh", "-c", R"(trap '' XFSZ; ulimit -f 100; exec "$@")", "sh", GUARDBAR_PROGRAM, "watch",
             clip_path("fragmented.mp4"), "--no-window", "--record", folder / "out.avi"});
    CHECK_THAT(outcome.err, Catch::EndsWith("out.avi: File too large\n"));
    CHECK(outcome.status == 2);
    CHECK(read_bytes(folder / "out.avi") == "old");
}

} // namespace guardbar::test
