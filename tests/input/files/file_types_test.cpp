#include "input/files/read_image.hpp"
#include "input/images/orientation.hpp"
#include "support/picture_files.hpp"

#include <guardbar/scan_file.hpp>

#include <catch2/catch.hpp>

using namespace guardbar;
using namespace guardbar::test;

namespace {

std::vector<int> levels_in(const std::string& file) {
    const cv::Mat_<std::uint8_t> grey = decode_image(bytes_of(file));
    return {grey.begin(), grey.end()};
}

std::string little_endian(std::initializer_list<std::int64_t> words) {
    std::string bytes;
    for (const std::int64_t word : words)
        for (int shift = 0; shift < 32; shift += 8)
            bytes += static_cast<char>(word >> shift);
    return bytes;
}

/// Two pixels square. `table` is the palette or the masks.
std::string small_bmp(int height, int bits, int packing, const std::string& table,
                      const std::string& raster) {
    return "BM" +
           little_endian(
               {0, 0, 54 + std::ssize(table), 40, 2, height, 1 + (bits << 16), packing, 0, 0, 0, 0, 0}) +
           table + raster;
}

} // namespace

TEST_CASE("Every type of file is read as a viewer shows it") {
    int files = 0;
    for (const auto& entry : std::filesystem::directory_iterator(fixture("one"))) {
        CAPTURE(entry.path());
        // From memory, so that the name can be of no help.
        const std::string file = read_bytes(entry.path());
        const std::vector<PageResult> pages = scan_file_bytes(std::as_bytes(std::span(file)));
        REQUIRE(pages.size() == 1);
        CHECK(cv::Size(pages[0].width, pages[0].height) == cv::Size(240, 64));
        CHECK(pages[0].warning.empty());
        REQUIRE(pages[0].barcodes.size() == 1);
        const Barcode& code = pages[0].barcodes[0];
        CHECK(code.text == "036000291452");
        CHECK(code.corners[0].x == Approx(20).margin(3));
        CHECK(code.corners[1].x == Approx(210).margin(3));
        ++files;
    }
    CHECK(files > 30);
}

TEST_CASE("A plain scan loads no OpenCV, and the library for a rarer type of file only for that type") {
    const auto loaded_for = [](const std::string& name) {
        return run({"env", "LD_DEBUG=files", GUARDBAR_PROGRAM, "scan", fixture(name)}).err;
    };
    CHECK_THAT(loaded_for("one/fax.tif"), Catch::Contains("file=libtiff"));
    const std::string for_jpeg = loaded_for("one/grey.jpg");
    for (const std::string library : {"tiff", "webp", "gif", "heif", "cairo", "zint", "opencv", "avformat"})
        CHECK_THAT(for_jpeg, !Catch::Contains("file=lib" + library));
}

TEST_CASE("Each page of a document has its own result", "[threads]") {
    const std::string path = fixture(GENERATE("pages/three.tif", "pages/three.pdf"));
    const std::vector<PageResult> pages = scan_file(path);
    REQUIRE(pages.size() == 3);
    CHECK(pages[0].barcodes.at(0).text == "036000291452");
    CHECK(pages[1].barcodes.empty());
    CHECK(pages[2].barcodes.at(0).text == "96385074");
    CHECK(pages[2].page == 3);

    const auto records = records_in(run_guardbar({"scan", "--json", "-j3", "-"}, read_bytes(path)).out);
    REQUIRE(records.size() == 3);
    CHECK(records[2].at("page") == 3);
    CHECK(records[2].at("barcodes").at(0).at("text") == "96385074");
}

TEST_CASE("Leaving planes out of a progressive JPEG does not change the others") {
    // The two files hold the same coefficients.
    const ImageFile plain(load_content(fixture("noise/baseline.jpg")));
    const ImageFile progressive(load_content(fixture("noise/progressive.jpg")));
    const Page expected = plain.read(0, Pixels::grey);
    const Page page = progressive.read(0, Pixels::grey);
    CHECK(page.warning.empty());
    CHECK(cv::norm(mat_of(page.pixels), mat_of(expected.pixels)) == 0);
    for (const int plane : {0, 1})
        CHECK(cv::norm(mat_of(page.chroma().at(plane)), mat_of(expected.chroma().at(plane))) == 0);
}

TEST_CASE("The eight EXIF orientations are undone") {
    // What a file stores for the picture 1 2 3 over 4 5 6.
    const std::vector<std::vector<std::uint8_t>> stored = {
        {1, 2, 3, 4, 5, 6}, {3, 2, 1, 6, 5, 4}, {6, 5, 4, 3, 2, 1}, {4, 5, 6, 1, 2, 3},
        {1, 4, 2, 5, 3, 6}, {3, 6, 2, 5, 1, 4}, {6, 3, 5, 2, 4, 1}, {4, 1, 5, 2, 6, 3}};
    const int orientation = GENERATE(range(1, 9));
    const Raster upright = turn_upright(
        raster_of(cv::Mat(stored[orientation - 1], true).reshape(1, orientation < 5 ? 2 : 3)), orientation);
    CHECK(upright.cols == 3);
    CHECK(std::vector(upright.data, upright.data + 6) == stored[0]);
}

TEST_CASE("Pictures of any size are turned as OpenCV turns them") {
    const int orientation = GENERATE(range(2, 9));
    const int channels = GENERATE(1, 3);
    cv::Mat stored(cv::Size(GENERATE(16, 75), GENERATE(8, 141)), CV_8UC(channels));
    cv::RNG(1).fill(stored, cv::RNG::UNIFORM, 0, 256);
    cv::Mat expected = stored.clone();
    if (orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7)
        cv::flip(expected, expected, 0);
    if (orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8)
        cv::flip(expected, expected, 1);
    if (orientation >= 5)
        expected = expected.t();
    CHECK(cv::norm(mat_of(turn_upright(raster_of(stored), orientation)), expected) == 0);
}

TEST_CASE("Every kind of Netpbm file gives the same pixels") {
    using namespace std::string_literals;
    const std::string file = GENERATE(
        "P1 2 2 1001"s, "P2\n# note\n2 2\n15\n0 15\n15 0\n"s, "P3 2 2 1 0 0 0 1 1 1 1 1 1 0 0 0"s,
        "P4 2 2\n\x80\x40"s, "P5 2 2 255\n\0\xff\xff\0"s, "P5 2 2 1023\n\0\0\x03\xff\x03\xff\0\0"s,
        "P6 2 2 255\n\0\0\0\xff\xff\xff\xff\xff\xff\0\0\0"s,
        "P7\nWIDTH 2\nHEIGHT 2\nDEPTH 2\nMAXVAL 1\nTUPLTYPE GRAYSCALE_ALPHA\nENDHDR\n\0\1\0\0\0\0\0\1"s);
    CAPTURE(file);
    CHECK(levels_in(file) == std::vector{0, 255, 255, 0});
}

TEST_CASE("Every kind of BMP file gives the same pixels") {
    using namespace std::string_literals;
    const std::string palette = little_endian({0, 0xFFFFFF});
    const std::string file = GENERATE_COPY(
        small_bmp(2, 1, 0, palette, little_endian({0x80, 0x40})),
        small_bmp(-2, 4, 0, palette, little_endian({0x01, 0x10})),
        small_bmp(2, 4, 2, palette, "\2\x10\0\0\2\1\0\1"s),
        small_bmp(2, 16, 0, "", little_endian({0x7FFF, 0x7FFF0000})),
        small_bmp(2, 16, 3, little_endian({0xF800, 0x7E0, 0x1F}), little_endian({0xFFFF, 0xFFFF0000})),
        small_bmp(2, 24, 0, "", little_endian({0xFFFFFF, 0, 0xFF000000, 0xFFFF})),
        small_bmp(-2, 32, 0, "", little_endian({0, 0xFFFFFF, 0xFFFFFF, 0})));
    CHECK(levels_in(file) == std::vector{0, 255, 255, 0});
}
