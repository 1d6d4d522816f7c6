#include "reader/photos/zint_symbols.hpp"
#include "support/drawing.hpp"
#include "support/pictures.hpp"

#include <guardbar/frame_scanner.hpp>
#include <guardbar/synth.hpp>

namespace guardbar::test {
namespace {

const ScanOptions matrix_only{.formats = matrix_formats};
const std::string some_address = "HTTP://EXAMPLE.ORG/A";

constexpr auto zint_formats =
    std::to_array<std::pair<int, Format>>({{BARCODE_QRCODE, Format::qr_code},
                                           {BARCODE_MICROQR, Format::micro_qr_code},
                                           {BARCODE_DATAMATRIX, Format::data_matrix},
                                           {BARCODE_PDF417, Format::pdf417},
                                           {BARCODE_AZTEC, Format::aztec}});

/// Of ten seeded photos. None is read wrongly.
int reads_among_ten(Formats formats, const SynthEffects<Range>& effects) {
    const SynthOptions options{.width = 560, .height = 560, .formats = formats, .effects = effects};
    int reads = 0;
    for (int index = 0; index < 10; ++index) {
        const SynthPhoto photo = synth_photo(options, 15, index);
        for (const Barcode& code : scan(photo.view(), {.formats = Formats::all()})) {
            CHECK(code.text == photo.barcodes.at(0).text);
            ++reads;
        }
    }
    return reads;
}

} // namespace

TEST_CASE("A matrix code is read at any angle, mirrored, and light on dark") {
    const auto [symbology, format] = GENERATE(from_range(zint_formats));
    const float angle = GENERATE(0.F, 33.F, 135.F, 260.F);
    CAPTURE(symbology, angle);
    const cv::Mat picture = turned(zint_picture(some_address, {symbology}, 4), angle);
    const Barcode code = only_matrix_code_in(picture);
    CHECK(code.format == format);
    CHECK(code.text == some_address);
    CHECK(std::remainder(code.angle - angle, 360) == Approx(0).margin(2));
    cv::Mat in_mirror;
    cv::flip(picture, in_mirror, 1);
    CHECK(texts_in(in_mirror, matrix_only) == Texts{some_address});
    CHECK(texts_in(cv::Mat(255 - picture), matrix_only) == Texts{some_address});
}

TEST_CASE("The corners of a matrix code are its own, from its top left") {
    const auto [symbology, format] = GENERATE(from_range(zint_formats));
    CAPTURE(symbology);
    const cv::Mat picture = zint_picture(some_address, {symbology}, 4);
    const float right = static_cast<float>(picture.cols) - 16;
    const float bottom = static_cast<float>(picture.rows) - 16;
    const Corners wanted = {{{16, 16}, {right, 16}, {right, bottom}, {16, bottom}}};
    const Corners found = only_matrix_code_in(picture).corners;
    for (std::size_t i = 0; i < wanted.size(); ++i)
        CHECK(std::hypot(found[i].x - wanted[i].x, found[i].y - wanted[i].y) < 4);
}

TEST_CASE("Matrix codes are read in perspective, round a bottle, as dots and through blur") {
    constexpr Range any_angle = {0, 360};
    CHECK(reads_among_ten(matrix_formats, {.module_size = 3, .angle = any_angle, .tilt = {30, 50}}) >= 9);
    CHECK(reads_among_ten(matrix_formats, {.module_size = 3, .angle = any_angle, .wrap = {40, 70}}) >= 9);
    CHECK(reads_among_ten(matrix_formats.without(Format::pdf417),
                          {.module_size = 6, .angle = any_angle, .dots = 0.7F}) >= 9);
    CHECK(reads_among_ten(matrix_formats, {.module_size = 3, .angle = any_angle, .defocus = 0.6F}) >= 8);
}

TEST_CASE("PDF417 is read when its rows are only one module high") {
    const std::string text(200, 'x');
    cv::Mat picture = zint_picture(text, {BARCODE_PDF417, 3, 12}, 2);
    cv::resize(picture, picture, {}, 1, 1.0 / 3, cv::INTER_AREA);
    CHECK(texts_in(picture, matrix_only) == Texts{text});
}

TEST_CASE("A QR Code is read with a logo in its middle, or with one finder gone") {
    cv::Mat1b picture = zint_picture(some_address, {BARCODE_QRCODE, 4, 4}, 4);
    SECTION("a logo") {
        cv::circle(picture, {picture.cols / 2, picture.rows / 2}, 24, 90, cv::FILLED);
    }
    SECTION("a finder") {
        const cv::Point corner = GENERATE(cv::Point(4, 4), cv::Point(30, 4), cv::Point(4, 30));
        picture({corner * 4, cv::Size(28, 28)}) = 255;
    }
    CHECK(texts_in(picture, matrix_only) == Texts{some_address});
}

TEST_CASE("Sixty codes on a sheet are each read once") {
    const auto [symbology, format] = GENERATE(from_range(zint_formats));
    CAPTURE(symbology);
    std::vector<cv::Mat1b> pictures(60);
    Texts wanted;
    for (std::size_t i = 0; i < pictures.size(); ++i)
        pictures[i] = zint_picture(*wanted.insert("PART " + std::to_string(1000 + i)), {symbology}, 2);
    CHECK(texts_in(sheet_of(pictures, 6), {.formats = Formats::all()}) == wanted);
}

TEST_CASE("A sheet may hold more QR Codes than a search's allowance of finders", "[sweep]") {
    std::vector<cv::Mat1b> pictures(1200);
    Texts wanted;
    for (std::size_t i = 0; i < pictures.size(); ++i)
        pictures[i] = zint_picture(*wanted.insert("PART " + std::to_string(1000 + i)), {}, 3);
    CHECK(texts_in(sheet_of(pictures, 40), {.formats = Format::qr_code}) == wanted);
}

TEST_CASE("A picture full of finder patterns gives nothing, and does not hide a code beside them") {
    const cv::Mat1b code = zint_picture(some_address, {}, 3);
    cv::Mat1b field;
    cv::repeat(code(cv::Rect(9, 9, 27, 27)), 25, 25, field);
    CHECK(texts_in(field, {.formats = Formats::all()}).empty());
    CHECK(texts_in(sheet_of({field, zint_picture(some_address, {}, 8)}, 2), matrix_only) ==
          Texts{some_address});
}

TEST_CASE("A matrix code is not read by default, but is named as a code of another format") {
    const auto [symbology, format] = GENERATE(from_range(zint_formats));
    CAPTURE(symbology);
    const ScanResult result = scan(zint_picture(some_address, {symbology}, 4));
    CHECK(result.barcodes.empty());
    REQUIRE(result.rejected.size() == 1);
    CHECK(result.rejected[0].reason == Reason::other_format);
    CHECK(result.rejected[0].format == format);
}

TEST_CASE("A linear code is named likewise when only matrix codes are asked for") {
    const ScanResult result = scan(draw_symbol(render::lay_out_symbol("96385074"), 3), matrix_only);
    REQUIRE(result.rejected.size() == 1);
    CHECK(result.rejected[0].format == Format::ean_8);
}

TEST_CASE("A pack with a linear and a matrix code can be reported once, in a photo and in a clip") {
    const std::string link = "https://id.gs1.org/01/09506000134352/10/AB";
    const cv::Mat pack =
        sheet_of({draw_symbol(render::lay_out_symbol("9506000134352"), 3), zint_picture(link, {})}, 2);
    ScanOptions options{.formats = Formats::all()};
    CHECK(texts_in(pack, options) == Texts{"9506000134352", link});
    options.one_per_pack = true;
    CHECK(texts_in(pack, options) == Texts{link});

    FrameScanner scanner({.scan = options});
    cv::Mat bars_alone = pack.clone();
    part_of(bars_alone, 0.5, 1) = 255;
    CHECK(scanner.feed(pack, 0).size() == 1);
    CHECK(scanner.feed(bars_alone, 0.1).empty());
}

TEST_CASE("A matrix code in a clip is reported once, or brings a hint if it was not asked for") {
    const SynthOptions options{
        .formats = Format::qr_code, .data = {some_address}, .effects = {.module_size = 5}};
    FrameScanner asked({.scan = matrix_only});
    FrameScanner not_asked;
    std::size_t events = 0;
    for (int number = 0; number < 20; ++number) {
        const SynthPhoto frame = synth_frame(options, 1, 0, number);
        events += asked.feed(frame.view(), number / 30.0).size();
        CHECK(not_asked.feed(frame.view(), number / 30.0).empty());
    }
    CHECK(events == 1);
    CHECK(not_asked.hint() == Hint::other_format);
}

} // namespace guardbar::test
