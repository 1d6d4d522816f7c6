#include "input/video/background_program.hpp"
#include "input/video/clips.hpp"
#include "input/video/scenes.hpp"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

namespace guardbar::test {

TEST_CASE("a file gives one line for each appearance", "[threads]") {
    const TempFolder folder;
    const std::string clip = folder / GENERATE("a clip: 1.mp4", "100%d.avi");
    write_clip(clip, {{first_upc, 5}, {"", 3}, {first_upc, 5}, {"", 15}, {first_upc, 2}, {second_upc, 1}});
    const Outcome outcome = start_watch({clip}).outcome();
    CHECK(outcome.out == "UPC-A:036000291452\nUPC-A:036000291452\nUPC-A:692771981048\n");
    CHECK(outcome.err.empty());
    CHECK(outcome.status == 0);
}

TEST_CASE("options choose what is printed") {
    const TempFolder folder;
    const std::string clip = folder / "clip.avi";
    write_clip(clip, {{"", 4}, {first_upc, 2}, {"", 5}, {first_upc, 2}});
    const auto event = nlohmann::json::parse(start_watch({clip, "--json"}).outcome().out);
    CHECK(event["text"] == first_upc);
    CHECK(event["corners"].size() == 4);
    CHECK(event["frame"] == 4);
    CHECK(event["time"] == 0.4);

    const Outcome twice = start_watch({clip, "--raw", "--cooldown", "0.3", "--beep"}).outcome();
    CHECK(twice.out == first_upc + '\n' + first_upc + '\n');
    CHECK(twice.err == "\a\a");
    CHECK(start_watch({clip, "--raw", "--cooldown", "0.3", "--once"}).outcome().out == first_upc + '\n');
    CHECK(start_watch({clip, "--formats", "code-128"}).outcome().status == 1);
    CHECK(run_guardbar({"watch", "-", "--raw", "--no-window"}, read_bytes(clip)).out == first_upc + '\n');
}

TEST_CASE("zbarcam's options are understood") {
    const TempFolder folder;
    write_clip(folder / "clip.avi", {{first_upc, 1}, {second_upc, 1}});
    const Outcome outcome =
        start_watch({"-q", "--oneshot", "--nodisplay", "--raw", "--beep", folder / "clip.avi"},
                    {"DISPLAY=malformed"})
            .outcome();
    CHECK(outcome.out == first_upc + '\n');
    CHECK(outcome.err.empty());
}

TEST_CASE("fragments, changes of size and a missing frame rate neither lose a code nor repeat one") {
    const auto [name, second_at] = GENERATE(table<std::string, double>({{"fragmented.mp4", 3},
                                                                        {"size-grows.ts", 2},
                                                                        {"size-shrinks.ts", 0.5},
                                                                        {"no-frame-rate.webm", 2.972}}));
    CAPTURE(name);
    const Outcome outcome = start_watch({clip_path(name), "--json"}).outcome();
    REQUIRE(std::count(outcome.out.begin(), outcome.out.end(), '\n') == 2);
    const std::size_t second_line = outcome.out.find('\n');
    CHECK(nlohmann::json::parse(outcome.out.substr(0, second_line))["text"] == clip_upc);
    const auto second = nlohmann::json::parse(outcome.out.substr(second_line));
    CHECK(second["text"] == clip_ean);
    CHECK(second["time"] == second_at);
    CHECK(outcome.err.empty());
}

TEST_CASE("a bare stream on standard input is timed by its codec") {
    const std::string slow = clip_streamed_as(
        {"-f", "h264", "-bsf", "h264_mp4toannexb,h264_metadata=tick_rate=20", "-frames", "91"});
    const std::string lines = run_guardbar({"watch", "-", "--json", "--no-window"}, slow).out;
    CHECK(nlohmann::json::parse(lines.substr(lines.find('\n')))["time"] == 9);
}

TEST_CASE("a fragmented MP4 that is cut short is read as far as it goes, with a warning") {
    const TempFolder folder;
    const std::string bytes = read_bytes(clip_path("fragmented.mp4"));
    const int into_last_fragment = GENERATE(10, 100, 1000);
    write_bytes(folder / "cut.mp4", bytes.substr(0, bytes.rfind("moof") + into_last_fragment));
    const Outcome outcome = start_watch({folder / "cut.mp4", "--raw"}).outcome();
    CHECK(outcome.out == both_clip_codes);
    CHECK_THAT(outcome.err, Catch::Contains("cut.mp4: the video is damaged"));
}

TEST_CASE("a file's name is never a pattern or a protocol") {
    const TempFolder folder;
    std::filesystem::create_directory(folder / "tcp:");
    const std::string path = folder / GENERATE("100%d.jpg", "a*.jpg", "concat:a|b.jpg", "tcp://a.jpg");
    const std::vector<std::uint8_t> jpeg = scene_of(first_upc).jpeg;
    write_bytes(path, {jpeg.begin(), jpeg.end()});
    CHECK(start_watch({path, "--raw"}).outcome().out == first_upc + '\n');
}

TEST_CASE("a recording has every frame of a file, with the reads outlined", "[threads]") {
    const TempFolder folder;
    write_clip(folder / "clip.avi", {{"", 3}, {first_upc, 4}});
    REQUIRE(start_watch({folder / "clip.avi", "--record", folder / "out.mp4"}).outcome().status == 0);
    const std::vector<cv::Mat> frames = frames_of(folder / "out.mp4");
    REQUIRE(frames.size() == 7);
    CHECK(green_pixels(frames[2]) == 0);
    CHECK(green_pixels(frames[3]) > 500);
}

TEST_CASE("a video is turned as its rotation tag says") {
    // The track header's matrix, in 16.16 fixed point: a, b, 0, c, d. A phone held upright writes the first.
    const auto [b, c, angle] = GENERATE(table<int, int, double>({{1, -1, 90}, {-1, 1, 270}}));
    const TempFolder folder;
    write_clip(folder / "clip.mp4", {{first_upc, 2}});
    std::string bytes = read_bytes(folder / "clip.mp4");
    std::size_t at = bytes.rfind("tkhd") + 44;
    for (const int value : {0, b, 0, c, 0})
        for (const int shift : {24, 16, 8, 0})
            bytes.at(at++) = static_cast<char>((value * 65536) >> shift);
    write_bytes(folder / "clip.mp4", bytes);
    const auto event = nlohmann::json::parse(start_watch({folder / "clip.mp4", "--json"}).outcome().out);
    CHECK(event["angle"] == Approx(angle).margin(3));
}

TEST_CASE("a file that is cut short is read as far as it goes, with a warning") {
    const TempFolder folder;
    write_clip(folder / "clip.avi", {{first_upc, 20}, {second_upc, 4}});
    const std::string bytes = read_bytes(folder / "clip.avi");
    write_bytes(folder / "clip.avi", bytes.substr(0, bytes.size() / 2));
    const Outcome outcome = start_watch({folder / "clip.avi", "--raw"}).outcome();
    CHECK(outcome.out == first_upc + '\n');
    CHECK_THAT(outcome.err, Catch::Contains("clip.avi: the video is damaged"));
}

TEST_CASE("what cannot be watched gets one line that names the cause") {
    const TempFolder folder;
    write_bytes(folder / "empty.mp4", "");
    write_bytes(folder / "text.mp4", "not a video");
    output_of({"ffmpeg", "-f", "lavfi", "-i", "sine=duration=0.1", folder / "sound.wav"});
    const std::string text = folder / "text.mp4";
    const std::vector<std::pair<std::vector<std::string>, std::string>> cases = {
        {{folder / "missing.mp4"}, "missing.mp4: No such file"},
        {{folder / "empty.mp4"}, "empty.mp4: the file is empty"},
        {{text}, "text.mp4: not a video"},
        {{folder / "sound.wav"}, "it has no video track"},
        {{folder.path()}, "it is a folder"},
        {{"9999"}, "/dev/video9999: no such camera"},
        {{"/dev/null"}, "/dev/null: this device is not a camera"},
        {{text, "--record", text}, "would replace"},
        {{text, "--record", folder / "out.gif"}, "must end in"},
        {{text, "--record", folder / "missing/out.mp4"}, "out.mp4: No such file"},
        {{text, "--cooldown", "-1"}, "cooldown must be"},
        {{text, "--timeout", "0"}, "--timeout must be"},
        {{text, text}, "one source"},
    };
    for (const auto& [arguments, cause] : cases) {
        const Outcome outcome = start_watch(arguments).outcome();
        CHECK_THAT(outcome.err, Catch::Contains(cause));
        CHECK(std::count(outcome.err.begin(), outcome.err.end(), '\n') == 1);
        CHECK(outcome.status == 2);
    }
}

} // namespace guardbar::test
