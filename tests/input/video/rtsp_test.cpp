#include "input/video/background_program.hpp"
#include "input/video/clips.hpp"
#include "input/video/scenes.hpp"

#include <catch2/catch.hpp>

#include <optional>

namespace guardbar::test {
namespace {

/// rtsp_server.py, which comes back on the port that it first had.
class RtspCamera {
public:
    void play(const std::string& file) {
        server_.emplace(std::vector<std::string>{
            "/usr/bin/python3", GUARDBAR_SOURCE_DIR "/tests/input/video/rtsp_server.py", file, port_});
        eventually([&] { return server_->out().ends_with('\n') || server_->has_ended(); });
        INFO("this test needs GStreamer's RTSP server and python3-gi\n" << server_->err());
        REQUIRE_FALSE(server_->has_ended());
        port_ = std::to_string(std::stoi(server_->out()));
    }

    void show(const std::string& data) {
        const std::vector<std::uint8_t> jpeg = scene_of(data).jpeg;
        write_bytes(folder_ / "picture.jpg", {jpeg.begin(), jpeg.end()});
        play(folder_ / "picture.jpg");
    }

    void lose_power() {
        server_.value().send(SIGKILL);
        server_.reset();
    }

    void send(int signal) { server_.value().send(signal); }

    std::string url(const std::string& login = "user:sesame@") const {
        return "rtsp://" + login + "127.0.0.1:" + port_ + "/camera";
    }

private:
    TempFolder folder_;
    std::string port_ = "0";
    std::optional<BackgroundProgram> server_;
};

} // namespace

TEST_CASE("an RTSP camera is read, and read on without a repeat after it drops and returns", "[threads]") {
    RtspCamera camera;
    camera.show(clip_upc);
    BackgroundProgram watch = start_watch({camera.url(), "--raw", "--timeout=60", "--retry=80"});
    REQUIRE(watch.says(clip_upc));
    camera.lose_power();
    REQUIRE(watch.says("the stream was dropped"));
    camera.play(clip_path("fragmented.mp4")); // another codec, at another size
    REQUIRE(watch.says("connected again"));
    REQUIRE(watch.says(clip_ean));
    watch.send(SIGINT);
    const Outcome outcome = watch.outcome();
    CHECK(outcome.out == both_clip_codes);
    CHECK_THAT(outcome.err, !Catch::Contains("sesame"));
    CHECK(outcome.status == 0);
}

TEST_CASE("an RTSP camera that falls silent is named, and picked up again") {
    RtspCamera camera;
    camera.show(first_upc);
    BackgroundProgram watch = start_watch({camera.url(), "--raw", "--retry=80"});
    REQUIRE(watch.says(first_upc));
    camera.send(SIGSTOP);
    CHECK(watch.says("the stream stalled"));
    camera.send(SIGCONT);
    CHECK(watch.says("connected again"));
    CHECK(watch.out() == first_upc + '\n');
}

TEST_CASE("an RTSP camera's refusal is named") {
    RtspCamera camera;
    camera.show(first_upc);
    const auto complaint = [](const std::string& url) {
        const Outcome outcome = start_watch({url, "--timeout=60"}).outcome();
        CHECK(outcome.status == 2);
        return outcome.err;
    };
    CHECK_THAT(complaint(camera.url("user:barley@")), Catch::Contains("401") && !Catch::Contains("barley"));
    CHECK_THAT(complaint(camera.url() + "2"), Catch::Contains("404"));
}

} // namespace guardbar::test
