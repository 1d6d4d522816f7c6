#include "lists/label_list.hpp"
#include "support/file_names.hpp"
#include "support/program.hpp"

#include <catch2/catch.hpp>

using namespace guardbar;
using Catch::Contains;

namespace {

using Cells = std::vector<std::string>;

lists::LabelList list_of(const std::string& text, const lists::ListOptions& options = {}) {
    const test::TempFolder folder;
    test::write_bytes(folder / "list", text);
    return lists::select_labels(lists::read_table(folder / "list"), options);
}

Cells data_of(const std::string& text, const lists::ListOptions& options = {}) {
    Cells data;
    for (const lists::ListEntry& entry : list_of(text, options).entries)
        data.push_back(entry.data);
    return data;
}

} // namespace

TEST_CASE("Lists as spreadsheets save them give the same numbers") {
    const std::string text = GENERATE(
        as<std::string>(), "036000291452\n96385074",
        "\xEF\xBB\xBFUPC\r\n\r\n036000291452\r\n 96385074 \r\n\r\n",
        "Spring range 2026\nArtikelnummer\n036000291452\n96385074\n",
        "name,EAN-13,price\n\"Soup, \"\"hot\"\"\",036000291452,1.20\n,,\n\"Gum\nmint\",96385074,0.50\n",
        "Barcodes;;\n;;\nWare;Nummer;Preis\nSuppe;036000291452;1,20\nGummi;96385074;0,50\n",
        "sep=|\nid|gtin\n1000001|036000291452\n1000002|96385074\n",
        "2026-01-02\t=\"036000291452\"\n2026-01-03\t'96385074\n");
    CAPTURE(text);
    CHECK(data_of(text) == Cells{"036000291452", "96385074"});
}

TEST_CASE("Data is never taken for a heading") {
    CHECK(data_of("BIN-A\nBIN-B\nSmith, J.") == Cells{"BIN-A", "BIN-B", "Smith, J."});
    CHECK(data_of("03600O291452\n96385074\n96385074").front() == "03600O291452");
    CHECK(data_of("3,6E+10\n4,1E+12") == Cells{"3,6E+10", "4,1E+12"});
    CHECK_THAT(list_of("96385074\n96385074\nTotal").entries.back().warning, Contains("Code 128"));
}

TEST_CASE("Columns can be named, and are not guessed") {
    const std::string text = "shelf,part\nA,X-1\nB,X-2\n";
    CHECK_THROWS_WITH(data_of(text), Contains("--column"));
    CHECK(data_of(text, {.column = "Part"}) == Cells{"X-1", "X-2"});
    CHECK(list_of(text, {.column = "2", .name_column = "shelf"}).entries.at(0).name == "A");
    CHECK_THROWS_WITH(data_of(text, {.column = "3"}), Contains("no column 3"));
    CHECK_THROWS_WITH(data_of(text, {.column = "bin"}), Contains("no column is headed"));
    CHECK_THROWS_WITH(data_of("upc,ean\n036000291452,96385074"), Contains("--column"));
    CHECK_THROWS_WITH(data_of("\n\n"), Contains("empty"));
    CHECK_THROWS_WITH(data_of("\"open\n96385074"), Contains("never closed"));
}

TEST_CASE("A number that may have lost its zero is held back, unless the list has no check digits") {
    CHECK_THAT(list_of("36000291452\n692771981048").entries[0].problem, Contains("036000291452 is valid"));
    CHECK(list_of("36000291452\n66054344639\n66054344633").entries[0].problem.empty());
}

TEST_CASE("Text becomes a safe and unique file name") {
    CHECK(safe_stem("../../etc/passwd") == "etc_passwd");
    CHECK(safe_stem("-rf $(x)\n") == "rf_x");
    CHECK(safe_stem("..") == "unnamed");
    CHECK(safe_stem("Müsli\xFF 1") == "Müsli_1");
    CHECK(safe_stem(std::string(999, 'a')).size() < 200);
    UniqueStems stems;
    CHECK(Cells{stems.claim("a-2"), stems.claim("a"), stems.claim("A")} == Cells{"a-2", "a", "A-3"});
}
