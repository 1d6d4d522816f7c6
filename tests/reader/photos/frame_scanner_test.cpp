#include <guardbar/frame_scanner.hpp>
#include <guardbar/synth.hpp>

#include <catch2/catch.hpp>

namespace guardbar {
namespace {

const std::string shown_upc = "036000291452";

SynthOptions sharp_scene() {
    return {.data = {shown_upc}, .effects = {.module_size = 2, .noise = 2, .shake = 6}};
}

} // namespace

TEST_CASE("a sharp code in a shaking hand is reported in its first frame and no other") {
    SynthOptions options = sharp_scene();
    const std::size_t codes = GENERATE(1, 2);
    options.codes = static_cast<float>(codes);
    FrameScanner scanner;
    std::vector<FrameEvent> events;
    for (int frame = 0; frame < 40; ++frame)
        for (FrameEvent& event : scanner.feed(synth_frame(options, 1, 0, frame).view(), 100 + frame / 30.0))
            events.push_back(std::move(event));
    REQUIRE(events.size() == codes);
    CHECK(events[0].barcode.text == shown_upc);
    CHECK(events[0].frame == 0);
    CHECK(events[0].time == 100);
    CHECK(scanner.in_view().barcodes.size() == codes);
    CHECK(scanner.hint() == Hint::none);
}

TEST_CASE("frames are taken in each camera layout, with padded rows") {
    const auto [layout, channels] = GENERATE(table<PixelFormat, int>(
        {{PixelFormat::grey, 1}, {PixelFormat::nv12, 1}, {PixelFormat::yuyv, 2}, {PixelFormat::bgr, 3}}));
    const SynthPhoto photo = synth_photo(sharp_scene(), 2, 0);
    const int stride = photo.width * channels + 24;
    std::vector<std::uint8_t> bytes(stride * photo.height * 3 / 2, 128);
    for (int y = 0; y < photo.height; ++y)
        for (int x = 0; x < photo.width; ++x)
            std::fill_n(&bytes[y * stride + x * channels], layout == PixelFormat::bgr ? 3 : 1,
                        photo.pixels[y * photo.width + x]);
    const auto events = FrameScanner().feed({bytes.data(), photo.width, photo.height, layout, stride}, 0);
    REQUIRE(events.size() == 1);
    CHECK(events[0].barcode.text == shown_upc);
}

TEST_CASE("the cooldown runs on through a clock that steps back, and reset() ends it") {
    const SynthPhoto code = synth_photo(sharp_scene(), 3, 0);
    const SynthPhoto nothing = synth_photo({.width = 64, .height = 48, .codes = 0}, 3, 0);
    FrameScanner scanner({.cooldown = 2});
    CHECK(scanner.feed(code.view(), 50).size() == 1);
    CHECK(scanner.feed(nothing.view(), 0).empty());
    CHECK(scanner.feed(code.view(), 1.5).empty());
    CHECK(scanner.feed(nothing.view(), 2).empty());
    CHECK(scanner.feed(code.view(), 4).at(0).frame == 4);
    scanner.reset();
    CHECK(scanner.feed(code.view(), 4).at(0).frame == 0);
}

TEST_CASE("the frame scanner keeps to the formats that it is given") {
    FrameScanner scanner({.scan = {.formats = Format::code_128}});
    CHECK(scanner.feed(synth_photo(sharp_scene(), 4, 0).view(), 0).empty());
}

} // namespace guardbar
