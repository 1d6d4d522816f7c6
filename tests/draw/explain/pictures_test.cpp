#include "draw/explain/pen.hpp"
#include "draw/explain/pictures.hpp"
#include "draw/explain/reading.hpp"
#include "reader/read_picture.hpp"
#include "support/drawing.hpp"

#include <catch2/catch.hpp>
#include <opencv2/core.hpp>

using namespace guardbar;
using namespace guardbar::explain;

namespace {

cv::Mat pixels_in(std::uint32_t color, const cv::Mat& picture) {
    const cv::Scalar bgr(color & 0xFFU, (color >> 8) & 0xFFU, color >> 16);
    cv::Mat mask;
    cv::inRange(picture, bgr - cv::Scalar::all(20), bgr + cv::Scalar::all(20), mask);
    return mask;
}

struct TracedSymbol {
    explicit TracedSymbol(const std::string& number)
        : picture(test::draw_symbol(render::lay_out_symbol(number), 3)),
          result(read_picture(picture, {}, {.trace = &trace})) {}

    cv::Mat picture;
    Trace trace;
    ScanResult result;
};

} // namespace

TEST_CASE("A traced UPC-A is explained by its widths, digits and check sum") {
    const TracedSymbol traced("079400804501");
    REQUIRE(traced.trace.lines.size() == 1);
    const Reading reading = interpret_line(traced.trace.lines.front());

    std::string widths;
    for (const MeasuredRun& run : reading.runs) {
        widths += std::to_string(run.modules);
        CHECK(run.measured == Approx(run.modules).margin(0.3));
    }
    CHECK(widths == "11132111312311211323211321111111121332111132123132112221111");
    std::string digits;
    for (const CharacterSpan& character : reading.characters)
        digits += character.digit == 0 ? '|' : character.digit;
    CHECK(digits == "|079400|804501|");
    CHECK(reading.check == "3 x (0+9+0+8+4+0) + (7+4+0+0+5) = 63 + 16 = 79, which 1 makes up to 80. "
                           "The bars say 1: valid.");
}

TEST_CASE("Digits that have no bars and wrong check digits are explained") {
    const auto reading_of = [](Format format, const std::string& text) {
        return interpret_line({.format = format, .text = text});
    };
    CHECK(reading_of(Format::ean_13, "9780735200449").implied == "The sets ABBABA give the first digit, 9.");
    CHECK_THAT(reading_of(Format::upc_e, "04252614").implied, Catch::EndsWith("the number is 042100005264."));
    CHECK_THAT(reading_of(Format::upc_a, "024000162860").check,
               Catch::EndsWith("39 + 16 = 55, which 5 makes up to 60. The bars say 0: invalid."));
}

TEST_CASE("Reads are outlined in green and rejections in red, and the rest of the photo stays") {
    const cv::Mat photo(300, 400, CV_8UC1, cv::Scalar(90));
    const ScanResult result = {
        {{.text = "036000291452", .corners = {{{40, 60}, {160, 60}, {160, 120}, {40, 120}}}}},
        {{.corners = {{{240, 200}, {360, 200}, {360, 260}, {240, 260}}}}}};
    const cv::Mat annotated = annotate_reads(photo, result);
    REQUIRE(annotated.size() == photo.size());
    CHECK(pixels_in(ink::good, annotated).at<uchar>(120, 100) != 0);
    CHECK(pixels_in(ink::bad, annotated).at<uchar>(260, 300) != 0);
    CHECK(annotated.at<cv::Vec3b>(90, 100) == cv::Vec3b::all(90));
    CHECK(cv::norm(annotate_reads(photo, {}), in_color(photo)) == 0);
}

TEST_CASE("Tags that would cover each other stay within their own barcodes") {
    const ScanResult result = {
        {{.text = "036000291452", .corners = {{{300, 500}, {500, 500}, {500, 600}, {300, 600}}}},
         {.text = "051000138101", .corners = {{{540, 500}, {740, 500}, {740, 600}, {540, 600}}}}}};
    const cv::Mat green = pixels_in(ink::good, annotate_reads(cv::Mat::zeros(1500, 1500, CV_8UC1), result));
    CHECK(cv::countNonZero(green.col(520)) == 0);
    CHECK(cv::countNonZero(green(cv::Rect(320, 520, 160, 60))) > 1000);
}

TEST_CASE("The fitted curve is drawn over the profile") {
    TracedSymbol traced("036000291452");
    LineTrace& line = traced.trace.lines.at(0);
    const auto count_of = [&](std::uint32_t color) {
        return cv::countNonZero(pixels_in(color, explain_scan(traced.picture, {}, traced.trace, "")));
    };
    line.threshold.clear();
    const int profile_alone = count_of(ink::signal);
    const int regions_alone = count_of(ink::model);
    line.fitted = line.profile;
    CHECK(count_of(ink::model) > regions_alone + profile_alone / 2);
    CHECK(count_of(ink::signal) < profile_alone / 2);
}

TEST_CASE("Any size of picture and any number of lines give a page of bounded size") {
    const cv::Size size = GENERATE(cv::Size(1, 1), cv::Size(5000, 2), cv::Size(2, 5000));
    const cv::Mat photo(size, CV_8UC1, cv::Scalar(200));
    const LineTrace line = {.profile = {255}, .format = Format::code_128, .text = std::string(300, '\x1b')};
    const ScanResult result = {{{.text = line.text}}};
    const cv::Mat page = explain_scan(photo, result, {{Corners()}, std::vector(100, line)}, "caf\xe9.jpg");
    CHECK(page.cols <= 4000);
    CHECK(page.rows < 10000);
    CHECK(annotate_reads(photo, result).size() == size);
}
