#include "input/video/background_program.hpp"
#include "input/video/clips.hpp"
#include "input/video/mjpeg_server.hpp"
#include "input/video/scenes.hpp"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

namespace guardbar::test {
namespace {

using Words = std::vector<std::string>;

// Longer than any test waits, so that no result can have been pushed out by a timeout.
const std::string no_timeout = "--timeout=600";

std::string jpeg_of(const std::string& data) {
    const std::vector<std::uint8_t> jpeg = scene_of(data).jpeg;
    return {jpeg.begin(), jpeg.end()};
}

} // namespace

TEST_CASE("a live stream is read from its first second, with no wait for more") {
    const auto [scheme, options] = GENERATE(table<std::string, Words>({
        {"tcp", {"-f", "h264"}},
        {"http", {"-f", "h264"}},
        {"http", {"-f", "flv"}},
        {"tcp", {"-f", "mpegts"}},
        {"http", {"-f", "mp4", "-movflags", "frag_keyframe+empty_moov"}},
        {"http", {"-f", "mjpeg", "-c", "mjpeg"}},
    }));
    CAPTURE(scheme, options);
    Words first_second = options;
    first_second.insert(first_second.end(), {"-frames", "30"});
    const std::string bytes = clip_streamed_as(first_second);
    const bool is_http = scheme == "http";
    LoopbackServer server;
    server.start([&](const Viewer& viewer) {
        if (is_http && !viewer.asked_path().empty())
            viewer.send(http_header());
        viewer.send(bytes);
        viewer.keep_waiting();
    });
    const std::string url = scheme + "://" + server.address() + (is_http ? "/live.jpg" : "");
    const Outcome outcome = start_watch({url, "--raw", "--once", no_timeout}).outcome();
    CHECK(outcome.out == clip_upc + '\n');
    CHECK(outcome.err.empty());
}

TEST_CASE("a stream that is joined between key frames is read from the next one") {
    const std::string whole = clip_streamed_as({"-f", GENERATE("h264", "mpegts")});
    constexpr std::size_t ts_packet_bytes = 188;
    LoopbackServer server;
    server.start([&](const Viewer& viewer) {
        viewer.send(whole.substr(20 * ts_packet_bytes));
        viewer.keep_waiting();
    });
    BackgroundProgram watch = start_watch({"tcp://" + server.address(), "--raw", no_timeout});
    CHECK(watch.says(clip_ean));
    CHECK(watch.err().empty());
}

TEST_CASE("live fragmented MP4 is tried again when it drops", "[threads]") {
    // The first kind counts the frames of its first fragment in its header, as a file counts them all.
    const char* const flags = GENERATE("frag_keyframe", "frag_keyframe+empty_moov");
    const std::string start = clip_streamed_as({"-f", "mp4", "-movflags", flags, "-frames", "30"});
    const std::string whole = clip_streamed_as({"-f", "mp4", "-movflags", flags});
    int viewers = 0;
    LoopbackServer server;
    server.start([&](const Viewer& viewer) {
        viewer.asked_path();
        viewer.send(http_header("video/mp4") + (++viewers == 1 ? start : whole));
        if (viewers > 1)
            viewer.keep_waiting();
    });
    BackgroundProgram watch = start_watch({"http://" + server.address(), "--raw", "--retry=80", no_timeout});
    REQUIRE(watch.says(clip_ean));
    CHECK(watch.out() == both_clip_codes);
    CHECK_THAT(watch.err(), Catch::Contains("the stream was dropped") && Catch::Contains("connected again"));
}

TEST_CASE("the frames of a burst keep their own times") {
    const std::string bytes = clip_streamed_as({"-f", "flv"});
    LoopbackServer server;
    server.start([&](const Viewer& viewer) {
        viewer.send(bytes);
        viewer.keep_waiting();
    });
    BackgroundProgram watch =
        start_watch({"tcp://" + server.address(), "--json", "--formats=ean-13", no_timeout});
    REQUIRE(watch.says(clip_ean));
    const std::string lines = watch.out();
    CHECK(nlohmann::json::parse(lines.substr(lines.rfind('\n', lines.find(clip_ean)) + 1))["time"] >= 2.99);
}

TEST_CASE("a file on a server is read whole, and once") {
    const TempFolder folder;
    const std::string file = folder / GENERATE("clip.avi", "clip.mkv");
    write_clip(file, {{first_upc, 2}, {second_upc, 1}});
    const std::string bytes = read_bytes(file);
    const std::string answer = GENERATE(true, false) ? http_file(bytes) : http_header() + bytes;
    LoopbackServer server;
    server.start([&](const Viewer& viewer) {
        viewer.asked_path();
        viewer.send(answer);
    });
    const Outcome outcome = start_watch({"http://" + server.address(), "--raw", no_timeout}).outcome();
    CHECK(outcome.out == first_upc + '\n' + second_upc + '\n');
    CHECK(outcome.err.empty());
    CHECK(outcome.status == 0);
}

TEST_CASE("a download that breaks off is read as far as it goes, with a warning") {
    const TempFolder folder;
    const std::string file = folder / GENERATE("clip.mp4", "clip.mkv");
    output_of({"ffmpeg", "-i", clip_path("fragmented.mp4"), "-c", "copy", "-movflags", "faststart", file});
    const std::string bytes = read_bytes(file);
    const std::string answer = GENERATE(true, false) ? http_file(bytes) : http_header() + bytes;
    LoopbackServer server;
    server.start([&](const Viewer& viewer) {
        viewer.asked_path();
        viewer.send(answer.substr(0, answer.size() / 3));
    });
    const Outcome outcome = start_watch({"http://" + server.address(), "--raw", no_timeout}).outcome();
    CHECK(outcome.out == clip_upc + '\n');
    CHECK_THAT(outcome.err, Catch::Contains("the video is damaged"));
}

TEST_CASE("an HLS playlist is a file if it has an end, and live if it has none") {
    const bool has_end = GENERATE(true, false);
    setenv("no_proxy", "*", 1); // as start_watch() does for the program
    const std::string segment = clip_streamed_as({"-f", "mpegts"});
    const std::string playlist = std::string("#EXTM3U\n#EXT-X-TARGETDURATION:6\n#EXTINF:6,\n0.ts\n") +
                                 (has_end ? "#EXT-X-ENDLIST\n" : "");
    LoopbackServer server;
    server.start([&](const Viewer& viewer) {
        viewer.send(http_file(viewer.asked_path() == "/0.ts" ? segment : playlist));
    });
    const std::string url = "http://" + server.address() + "/camera.m3u8";
    CHECK(video::open_capture(video::parse_source(url))->has_known_length() == has_end);
    BackgroundProgram watch = start_watch({url, "--raw", no_timeout});
    CHECK(watch.says(clip_ean));
    if (has_end)
        CHECK(watch.outcome().status == 0);
    CHECK(watch.err().empty());
}

TEST_CASE("a bad part of an MJPEG stream is passed over, also as the first", "[threads]") {
    const std::string jpeg = jpeg_of("");
    const std::string bad = GENERATE_COPY(values<std::string>({
        MjpegServer::part_with("not a picture"),
        MjpegServer::part_with(""),
        MjpegServer::part_with(jpeg.substr(0, 100)),
        "--frame\r\nContent-Type: text/plain\r\n\r\nwarming up\r\n",
        "--frame\r\nContent-Type: image/jpeg\r\nContent-Length: 9\r\n\r\n" + jpeg + "\r\n",
    }));
    MjpegServer server;
    server.show(scene_of(first_upc).jpeg, bad);
    BackgroundProgram watch = start_watch({server.url() + ".jpg", "--raw", "--retry=0", no_timeout});
    REQUIRE(watch.says(first_upc));
    server.show(scene_of(second_upc).jpeg, bad);
    CHECK(watch.says(second_upc));
    CHECK(watch.err().empty());
}

TEST_CASE("a camera's snapshot is asked for again and again") {
    const std::array pictures = {jpeg_of(first_upc), jpeg_of(first_upc), jpeg_of(second_upc)};
    std::size_t asked = 0;
    LoopbackServer server;
    server.start([&](const Viewer& viewer) {
        viewer.asked_path();
        viewer.send(http_file(pictures.at(std::min(asked++, pictures.size() - 1)), "image/jpeg"));
    });
    BackgroundProgram watch =
        start_watch({"http://" + server.address() + "/snapshot%20a.jpg?channel=1", "--raw", no_timeout});
    REQUIRE(watch.says(second_upc));
    CHECK(watch.err().empty());
}

} // namespace guardbar::test
