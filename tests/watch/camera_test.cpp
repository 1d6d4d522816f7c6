#include "video/cameras.hpp"
#include "watch/background_program.hpp"
#include "watch/scenes.hpp"

#include <catch2/catch.hpp>

namespace guardbar::test {
namespace {

/// OpenCV's own Video4Linux code, run against fake_camera.cpp.
class FakeCamera {
public:
    void show(const std::string& data) const {
        const std::vector<std::uint8_t> jpeg = scene_of(data).jpeg;
        write_bytes(folder_ / "next", {jpeg.begin(), jpeg.end()});
        std::filesystem::rename(folder_ / "next", picture_);
    }
    void unplug() const { std::filesystem::remove(picture_); }

    BackgroundProgram watch(std::vector<std::string> options, bool busy = false) const {
        options.insert(options.begin(), "/dev/null");
        std::vector<std::string> settings = {"LD_PRELOAD=" GUARDBAR_FAKE_CAMERA,
                                             "FAKE_CAMERA_PICTURE=" + picture_,
                                             "ASAN_OPTIONS=verify_asan_link_order=0"};
        if (busy)
            settings.emplace_back("FAKE_CAMERA_BUSY=1");
        return start_watch(options, settings);
    }

private:
    TempFolder folder_;
    std::string picture_ = folder_ / "picture.jpg";
};

} // namespace

TEST_CASE("a camera is read, and read on when it is plugged in again", "[threads]") {
    const FakeCamera camera;
    camera.show(first_upc);
    BackgroundProgram watch = camera.watch({"--raw", "--size=640x480", "--fps=15", "--retry=80"});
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

TEST_CASE("a camera that cannot be used is named with the cause") {
    const FakeCamera camera;
    CHECK_THAT(camera.watch({}).outcome().err, Catch::Contains("no such camera"));
    camera.show(first_upc);
    const Outcome busy = camera.watch({}, true).outcome();
    CHECK_THAT(busy.err, Catch::Contains("/dev/null: the camera is busy"));
    CHECK(busy.status == 2);
    // Root, who often runs tests, is refused no device.
    CHECK_THAT(video::describe_camera_error(EACCES), Catch::Contains("no permission"));
}

} // namespace guardbar::test
