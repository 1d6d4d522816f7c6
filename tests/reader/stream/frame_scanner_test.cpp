#include "support/canvas.hpp"

#include <guardbar/frame_scanner.hpp>

#include <catch2/catch.hpp>

namespace guardbar::test {

TEST_CASE("drawn bars that slide through the frames are reported once for each showing") {
    const SampleSymbol sample = GENERATE(from_range(sample_symbols()));
    CAPTURE(sample.text);
    FrameScanner scanner({.cooldown = 0.5});
    std::vector<std::int64_t> reported_in;
    for (int frame = 0; frame < 30; ++frame) {
        Canvas picture{480, 120};
        if (frame < 8 || frame >= 20)
            picture.draw(sample.pattern, {.left = static_cast<float>(30 + frame), .top = 30, .module = 2});
        for (const FrameEvent& event : scanner.feed(picture.view(), frame / 10.0)) {
            CHECK(event.barcode.text == sample.text);
            reported_in.push_back(event.frame);
        }
    }
    CHECK(reported_in == std::vector<std::int64_t>{0, 20});
    CHECK(scanner.in_view().barcodes.size() == 1);
}

TEST_CASE("drawn bars with a wrong check digit bring a hint, and no report") {
    const Canvas picture = label_of(retail_pattern(Format::upc_a, "036000291453"));
    FrameScanner scanner;
    for (int frame = 0; frame < 20; ++frame)
        CHECK(scanner.feed(picture.view(), frame / 30.0).empty());
    CHECK(scanner.hint() == Hint::bad_check_digit);
}

TEST_CASE("the frame scanner keeps to the lengths that it is given") {
    const Canvas picture = label_of(itf_pattern("12345678"));
    CHECK(FrameScanner({.scan = {.lengths = {8}}}).feed(picture.view(), 0).size() == 1);
    CHECK(FrameScanner({.scan = {.lengths = {10}}}).feed(picture.view(), 0).empty());
}

TEST_CASE("a cooldown or a time that makes no sense is refused") {
    CHECK_THROWS_AS(FrameScanner({.cooldown = -1}), Error);
    CHECK_THROWS_AS(FrameScanner({.cooldown = NAN}), Error);
    CHECK_THROWS_AS(FrameScanner().feed({nullptr, 0, 0}, INFINITY), Error);
}

} // namespace guardbar::test
