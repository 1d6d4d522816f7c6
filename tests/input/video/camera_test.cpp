#include "input/video/background_program.hpp"
#include "input/video/cameras.hpp"
#include "input/video/scenes.hpp"

#include <catch2/catch.hpp>

namespace guardbar::test {
namespace {

/// FFmpeg's own Video4Linux code, run against fake_camera.cpp.
class FakeCamera {
public:
    explicit FakeCamera(std::string quirk = "") : quirk_(std::move(quirk)) {}

    void show(const std::string& data) const {
        const SynthPhoto scene = scene_of(data);
        std::string yuyv;
        for (const std::uint8_t grey : scene.pixels)
            yuyv += {static_cast<char>(grey), '\x80'};
        write_bytes(folder_ / "next",
                    quirk_ == "yuyv" ? yuyv : std::string(scene.jpeg.begin(), scene.jpeg.end()));
        std::filesystem::rename(folder_ / "next", picture_);
    }
    void unplug() const { std::filesystem::remove(picture_); }

    /// The seconds a frame that it was asked for, as a fraction on each line.
    std::string intervals_asked() const { return read_bytes(folder_ / "log"); }

    BackgroundProgram watch(std::vector<std::string> options) const {
        options.insert(options.begin(), "/dev/null");
        return start_watch(options,
                           {std::string("LD_PRELOAD=") + GUARDBAR_FAKE_CAMERA,
                            "FAKE_CAMERA_PICTURE=" + picture_, "FAKE_CAMERA_QUIRK=" + quirk_,
                            "FAKE_CAMERA_LOG=" + folder_ / "log", "ASAN_OPTIONS=verify_asan_link_order=0"});
    }

private:
    std::string quirk_;
    TempFolder folder_;
    std::string picture_ = folder_ / "picture.jpg";
};

} // namespace

TEST_CASE("a camera is read, and read on when it is plugged in again", "[threads]") {
    const FakeCamera camera;
    camera.show(first_upc);
    BackgroundProgram watch = camera.watch({"--raw", "--size=640x480", "--timeout=60", "--retry=80"});
    REQUIRE(watch.says(first_upc));
    CHECK(watch.says("the camera's nearest size is 320x240"));
    camera.unplug();
    REQUIRE(watch.says("the camera sends no frames"));
    camera.show(second_upc);
    REQUIRE(watch.says(second_upc));
    watch.send(SIGINT);
    CHECK(watch.outcome().status == 0);
    CHECK(watch.out() == first_upc + '\n' + second_upc + '\n');
}

TEST_CASE("a camera is read on through bad buffers, and also if it has no MJPEG") {
    const FakeCamera camera(GENERATE("flaky", "yuyv"));
    camera.show(first_upc);
    BackgroundProgram watch = camera.watch({"--raw", "--timeout=60", "--retry=0"});
    REQUIRE(watch.says(first_upc));
    camera.show(second_upc);
    CHECK(watch.says(second_upc));
    CHECK(watch.err().empty());
}

TEST_CASE("a camera is asked for the exact frame rate, and the user is told if it gives another") {
    const auto [rate, interval, notice] = GENERATE(table<std::string, std::string, std::string>({
        {"7.5", "2/15\n", ""},
        {"29.97", "100/2997\n", ""},
        {"0.4", "5/2\n", "guardbar: /dev/null: the camera's nearest rate is 7.5 frames a second\n"},
    }));
    const FakeCamera camera;
    camera.show(first_upc);
    const Outcome outcome = camera.watch({"--once", "--timeout=60", "--fps", rate}).outcome();
    CHECK(outcome.status == 0);
    CHECK(outcome.err == notice);
    CHECK(camera.intervals_asked() == interval);
}

TEST_CASE("a camera that sends nothing is given up") {
    const FakeCamera camera("silent");
    camera.show(first_upc);
    const Outcome outcome = camera.watch({"--timeout=0.1"}).outcome();
    CHECK_THAT(outcome.err, Catch::Contains("/dev/null: the camera sends no frames"));
    CHECK(outcome.status == 2);
}

TEST_CASE("a camera that cannot be used is named with the cause") {
    const FakeCamera camera("busy");
    CHECK_THAT(camera.watch({}).outcome().err, Catch::Contains("no such camera"));
    camera.show(first_upc);
    const Outcome busy = camera.watch({}).outcome();
    CHECK_THAT(busy.err, Catch::Contains("/dev/null: the camera is busy"));
    CHECK(busy.status == 2);
    // Root, who often runs tests, is refused no device.
    CHECK_THAT(video::describe_camera_error(EACCES), Catch::Contains("no permission"));
}

} // namespace guardbar::test
