#include "reader/stream/alignment.hpp"

#include <guardbar/frame_scanner.hpp>
#include <guardbar/synth.hpp>

#include <catch2/catch.hpp>

#include <cmath>

namespace guardbar::stream {
namespace {

std::vector<float> ripples_through(const Alignment& warp, float pitch) {
    std::vector<float> grey(400);
    for (std::size_t i = 0; i < grey.size(); ++i) {
        const float x = warp(static_cast<float>(i));
        grey[i] = 128 + 40 * std::sin(pitch * x + 0.001F * x * x / 2) + 30 * std::sin(1.7F * pitch * x);
    }
    return grey;
}

SynthOptions dim_scene(const std::string& number) {
    return {.width = 400,
            .height = 300,
            .data = {number},
            .effects = {.module_size = 2.5F, .brightness = 0.15F, .defocus = 1.25F, .noise = 22, .shake = 4}};
}

} // namespace

TEST_CASE("A profile is aligned through a shift and a stretch, but not with other bars") {
    const Alignment truth{.middle = 200, .shift = 17.3F, .stretch = 0.02F};
    const std::vector<float> reference = ripples_through(truth, 0.2F);
    const Alignment found = align(reference, 100, 300, ripples_through({}, 0.2F)).value_or(Alignment());
    for (const float position : {110.0F, 200.0F, 290.0F})
        CHECK(found(position) == Approx(truth(position)).margin(1));
    CHECK_FALSE(align(reference, 100, 300, ripples_through({}, 0.6F)));
}

TEST_CASE("A code too poor for any one frame is read from several, once, and so is the next in its place") {
    FrameScanner scanner;
    std::vector<std::string> events;
    int frames = 0;
    for (const char* number : {"4006381333931", "9780735200449"}) {
        for (int frame = 0; frame < 30; ++frame) {
            const SynthPhoto photo = synth_frame(dim_scene(number), 9, 0, frame);
            if (frame % 4 == 0)
                CHECK(scan(photo.view()).barcodes.empty());
            for (const FrameEvent& event : scanner.feed(photo.view(), frames++ / 30.0))
                events.push_back(event.barcode.text);
        }
    }
    CHECK(events == std::vector<std::string>{"4006381333931", "9780735200449"});
}

TEST_CASE("Bars that stay unread bring a hint") {
    const SynthOptions options{.width = 400,
                               .height = 300,
                               .data = {"4006381333931"},
                               .effects = {.ink_spread = 0.5F, .defocus = 2.3F, .noise = 6}};
    FrameScanner scanner;
    for (int frame = 0; frame < 20; ++frame)
        CHECK(scanner.feed(synth_frame(options, 10, 0, frame).view(), frame / 30.0).empty());
    CHECK(scanner.hint() == Hint::move_back);
}

} // namespace guardbar::stream
