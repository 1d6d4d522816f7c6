#include "input/images/file_type.hpp"
#include "support/picture_files.hpp"

#include <guardbar/scan_file.hpp>

#include <catch2/catch.hpp>

using namespace guardbar;
using namespace guardbar::test;

namespace {

/// A page of 144 by 72 points for each entry, in units of that many points, which it holds as `written`.
std::string pdf_with_units(const std::vector<std::pair<double, std::string>>& pages) {
    const render::Symbol symbol = render::lay_out_symbol("036000291452");
    std::vector<std::string> objects = {"<</Type/Catalog/Pages 2 0 R>>", "", "12"};
    std::string kids;
    for (const auto& [unit, written] : pages) {
        std::ostringstream bars;
        bars << 1 / unit << " 0 0 " << 1 / unit << " 0 0 cm\n";
        for (const render::Bar& bar : symbol.bars)
            bars << bar.x + 24 << " 10 " << bar.width << " 50 re f\n";
        objects.push_back("<</Length " + std::to_string(bars.str().size()) + ">>\nstream\n" + bars.str() +
                          "endstream");
        objects.push_back("<</Type/Page/Parent 2 0 R/Resources<<>>/MediaBox[0 0 " +
                          std::to_string(144 / unit) + ' ' + std::to_string(72 / unit) + "]" + written +
                          "/Contents " + std::to_string(objects.size()) + " 0 R>>");
        kids += std::to_string(objects.size()) + " 0 R ";
    }
    objects[1] = "<</Type/Pages/Count " + std::to_string(pages.size()) + "/Kids[" + kids + "]>>";
    std::string file = "%PDF-1.6\n";
    std::string table = "xref\n0 " + std::to_string(objects.size() + 1) + "\n0000000000 65535 f \n";
    for (std::size_t i = 0; i < objects.size(); ++i) {
        table += cv::format("%010zu 00000 n \n", file.size());
        file += std::to_string(i + 1) + " 0 obj\n" + objects[i] + "\nendobj\n";
    }
    return file + table + "trailer\n<</Root 1 0 R/Size " + std::to_string(objects.size() + 1) +
           ">>\nstartxref\n" + std::to_string(file.size()) + "\n%%EOF\n";
}

/// Grey pages of one row, each as wide as its number.
std::string tiff_of_pages(std::size_t pages, bool big_endian, bool big_tiff) {
    std::string file = big_endian ? "MM" : "II";
    const auto put = [&](std::size_t value, std::size_t bytes) {
        for (std::size_t i = 0; i < bytes; ++i)
            file += static_cast<char>(value >> (8 * (big_endian ? bytes - 1 - i : i)));
    };
    const std::size_t word = big_tiff ? 8 : 4;
    put(big_tiff ? 43 : 42, 2);
    if (big_tiff) {
        put(8, 2);
        put(0, 2);
    }
    put(2 * word + pages, word);
    file.append(pages, '\x80');
    for (std::size_t page = 1; page <= pages; ++page) {
        // Width, height, bits, black is zero, and the strip's offset and size.
        const std::vector<std::pair<std::size_t, std::size_t>> tags = {
            {256, page}, {257, 1}, {258, 8}, {262, 1}, {273, 2 * word}, {279, page}};
        put(tags.size(), big_tiff ? 8 : 2);
        for (const auto& [tag, value] : tags) {
            put(tag, 2);
            put(4, 2);
            put(1, word);
            put(value, 4);
            put(0, word - 4);
        }
        put(page < pages ? file.size() + word : 0, word);
    }
    return file;
}

} // namespace

TEST_CASE("Each page of a PDF is drawn at its true size, whatever its unit") {
    const TempFolder folder;
    write_bytes(
        folder / "plain",
        pdf_with_units({{10, "/UserUnit 10"}, {1, ""}, {12, "/UserUnit 3 0 R"}, {2.5, "/UserUnit 2.5"}}));
    REQUIRE(run({"qpdf", "--object-streams=generate", "--encrypt", "", "owner", "256", "--", folder / "plain",
                 folder / "packed"})
                .status == 0);
    for (const char* name : {"plain", "packed"}) {
        const std::vector<PageResult> pages = scan_file(folder / name);
        REQUIRE(pages.size() == 4);
        for (const PageResult& page : pages) {
            CAPTURE(name, page.page);
            CHECK(page.width == Approx(600).margin(1));
            CHECK(page.barcodes.at(0).text == "036000291452");
            CHECK(page.warning.empty());
        }
    }
}

TEST_CASE("Without qpdf, a PDF that names a unit gets a warning") {
    const TempFolder folder;
    const char* script =
        R"sh(ln -s "$(command -v pdfinfo)" "$(command -v pdftoppm)" "$1" && PATH=$1 "$0" scan -)sh";
    const Outcome outcome =
        run({"sh", "-c", script, GUARDBAR_PROGRAM, folder.path()}, pdf_with_units({{1, "/UserUnit 1"}}));
    CHECK(outcome.out == "UPC-A:036000291452\n");
    CHECK_THAT(outcome.err, Catch::Contains("needs qpdf"));
}

TEST_CASE("A PDF may have other bytes in front") {
    const std::string front =
        GENERATE(as<std::string>(), "HTTP/1.1 200 OK\r\nContent-Type: application/pdf\r\n\r\n",
                 std::string(128, '\0'), std::string(1000, 'x'));
    const Outcome outcome = run_guardbar({"scan", "-"}, front + pdf_with_units({{10, "/UserUnit 10"}}));
    CHECK(outcome.out == "UPC-A:036000291452\n");
    CHECK(outcome.err.empty());
}

TEST_CASE("A text that speaks of PDF, or an archive that holds one, is not one") {
    CHECK_FALSE(file_type_of(bytes_of("Such a file starts with %PDF-1.7 and a comment.\n")));
    CHECK_FALSE(file_type_of(bytes_of("PK\3\4 a.pdf" + pdf_with_units({{1, ""}}))));
}

TEST_CASE("Every page of a long TIFF is found, in each layout of the file") {
    const bool big_endian = GENERATE(false, true);
    const bool big_tiff = GENERATE(false, true);
    const std::string file = tiff_of_pages(300, big_endian, big_tiff);
    const std::vector<PageResult> pages = scan_file_bytes(std::as_bytes(std::span(file)));
    REQUIRE(pages.size() == 300);
    CHECK(std::ranges::all_of(pages, [](const PageResult& page) { return page.width == page.page; }));
}

TEST_CASE("A file name that is not UTF-8 gives valid CSV") {
    const TempFolder folder;
    write_blank(folder / "caf\xe9 th\u00e9");
    CHECK(lines_in(run_guardbar({"scan", "--csv", folder.path()}).out).at(1) ==
          folder / "caf\\xe9 th\u00e9,1,,,,,,,,");
}
