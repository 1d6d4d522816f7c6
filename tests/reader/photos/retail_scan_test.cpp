#include "reader/image/geometry.hpp"
#include "support/drawing.hpp"
#include "support/pictures.hpp"

#include <guardbar/synth.hpp>

#include <catch2/catch.hpp>
#include <opencv2/core.hpp>

namespace guardbar::test {
namespace {

const std::string scanned_upc = "036000291452";

cv::Mat drawn(const std::string& data, float margin = 4) {
    return draw_symbol(render::lay_out_symbol(data, {}), 3, margin);
}

} // namespace

TEST_CASE("Retail codes come back by their widths at random angles and scales, with their place") {
    const SynthOptions options{.addon_share = 0.3F,
                               .effects = {.module_size = {2, 2.8F},
                                           .ink_spread = {-0.15F, 0.2F},
                                           .angle = {0, 360},
                                           .tilt = {0, 15},
                                           .noise = 2}};
    for (int index = 0; index < 24; ++index) {
        const SynthPhoto photo = synth_photo(options, 1, index);
        const SynthCode& truth = photo.barcodes.at(0);
        const ScanResult result = scan(photo.view());
        CAPTURE(index, truth.text);
        REQUIRE(result.barcodes.size() == 1);
        const Barcode& code = result.barcodes[0];
        CHECK(code.format == truth.format);
        CHECK(code.text == truth.text);
        CHECK(code.addon == truth.addon);
        CHECK(code.method == Method::widths);
        CHECK(std::abs(std::remainder(code.angle - truth.angle, 360)) < 5);
        CHECK(length(code.corners[0] - truth.corners[0]) < 12);
    }
}

TEST_CASE("A code is read mirrored, light on dark and without quiet zones") {
    const cv::Mat picture = drawn(scanned_upc);
    cv::Mat mirrored;
    cv::flip(picture, mirrored, 1);
    CHECK(texts_in(mirrored) == Texts{scanned_upc});
    CHECK(texts_in(cv::Mat(255 - picture)) == Texts{scanned_upc});
    const cv::Mat label = drawn(scanned_upc, 0);
    CHECK(texts_in(label.colRange(9 * 3, label.cols - 9 * 3)) == Texts{scanned_upc});
}

TEST_CASE("Two copies of one code are two results") {
    const bool side_by_side = GENERATE(true, false);
    const cv::Mat one = drawn(scanned_upc, 8);
    CHECK(texts_in(joined(one, one, side_by_side)) == Texts{scanned_upc, scanned_upc});
}

TEST_CASE("Half an EAN-13 is never a shorter code, and is said to be cut off") {
    const std::string number = GENERATE("1234567890128", "4006381333931", "9780735200449");
    const double blur = GENERATE(0.3, 2.5);
    const cv::Mat picture = defocused(drawn(number), blur);
    for (const double right : {0.53, 0.56, 0.6, 0.75}) {
        const ScanResult result = scan(part_of(picture, 0, right));
        CAPTURE(number, blur, right);
        CHECK(result.barcodes.empty());
        if (right > 0.7 && blur < 1)
            CHECK(result.rejected.at(0).reason == Reason::cut_off);
    }
}

TEST_CASE("Only the formats that are asked for are reported") {
    CHECK(texts_in(drawn("96385074"), {.formats = Format::upc_a}).empty());
    CHECK(texts_in(drawn(scanned_upc), {.formats = Format::ean_13}) == Texts{scanned_upc});
}

TEST_CASE("Pictures with no room for a code give nothing") {
    for (const cv::Size size :
         {cv::Size(0, 0), cv::Size(1, 1), cv::Size(500, 1), cv::Size(2, 300), cv::Size(17, 17)}) {
        cv::Mat1b noise(size);
        if (!noise.empty())
            cv::RNG(1).fill(noise, cv::RNG::UNIFORM, 0, 256);
        CHECK(texts_in(noise, {.effort = Effort::max}).empty());
    }
}

} // namespace guardbar::test
