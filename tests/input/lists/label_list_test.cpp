#include "input/lists/label_list.hpp"
#include "support/program.hpp"
#include "text/file_names.hpp"

#include <catch2/catch.hpp>

using namespace guardbar;
using Catch::Contains;

namespace {

using Cells = std::vector<std::string>;

lists::EntryList list_of(const std::string& text, const lists::ListOptions& options = {}) {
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

Cells drawn_of(const std::string& text, const lists::ListOptions& options = {}) {
    Cells data;
    for (const lists::ListEntry& entry : list_of(text, options).entries)
        if (entry.problem.empty())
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
    CHECK(data_of("#N/A\n96385074\n96385074").front() == "#N/A");
    CHECK(data_of("BIN-A\nBIN-1\nBIN-2").front() == "BIN-A");
    CHECK(data_of("Shelf A\nShelf 1\nShelf 2").front() == "Shelf A");
    CHECK(data_of("Room 101\nRoom 102\nA-1\nA-2\nA-3").size() == 5);
    CHECK(data_of("Items\nRed pen\nBlue pen\nA4 paper") == Cells{"Red pen", "Blue pen", "A4 paper"});
    CHECK(data_of("Dock\nOffice\nCode\nYard").size() == 4);
    CHECK(data_of("AB-1,Widget\nAB-2,Text\nAB-3,Label", {.column = "1"}).size() == 3);
}

TEST_CASE("Titles and headers are never taken for data") {
    const std::string text = GENERATE(
        as<std::string>(), "Asset tag\nIT-0001\nIT-0002", "Inventarnummer\nIT-0001\nIT-0002",
        "Laptops 2026\nAsset tag\nIT-0001\nIT-0002",
        "Asset tags\nBought in 2026\nPart number\nIT-0001\nIT-0002",
        "Stock take,,\nDate,2026-01-02,\n,,\nPart,Description,Qty\nIT-0001,Bolt,4\nIT-0002,Nut,8",
        "Lager 2026;\nTeil;Menge\nIT-0001;4\nIT-0002;8", "SKU,Name\nIT-0001,Bolt\nSKU,Name\nIT-0002,Nut");
    CAPTURE(text);
    CHECK(data_of(text, {.column = "1"}) == Cells{"IT-0001", "IT-0002"});
    CHECK(data_of(text, {.column = "1", .format = Format::code_39}) == Cells{"IT-0001", "IT-0002"});
}

TEST_CASE("A heading over words shows by its name, or by the other columns") {
    CHECK(data_of("Location\nDock\nYard") == Cells{"Dock", "Yard"});
    CHECK(data_of("Teil,Menge\nSchraube,4\nMutter,8", {.column = "1"}) == Cells{"Schraube", "Mutter"});
}

TEST_CASE("Content chooses a column only by its check digits") {
    CHECK(data_of("id,SKU,Phone\n1,AB-1,020 7946 0018\n2,AB-2,(020) 7946 0019") == Cells{"AB-1", "AB-2"});
    CHECK(data_of("SKU,Nummer\nAB-1,036000291452\nAB-2,96385074") == Cells{"036000291452", "96385074"});
    CHECK(data_of("SKU,Order no\nAB-1,96385074") == Cells{"AB-1"});
    CHECK(data_of("Ware,Inhalt\nSuppe,(01)09501101530003") == Cells{"(01)09501101530003"});
    CHECK_THROWS_WITH(data_of("Kunde,Auftrag\nMeier,4500123\nHuber,4500124"), Contains("--column"));
    CHECK_THROWS_WITH(data_of("Meier,96385074\nHuber,96385075\nKoch,96385076"), Contains("--column"));
}

TEST_CASE("Digits get a check digit only where the list or the user calls them item numbers") {
    for (const char* text :
         {"SKU\n4500123\n4500124", "Order no\n4500123\n4500124", "Auftrag\n45001230\n45001231"})
        CHECK_THROWS_WITH(data_of(text), Contains("--format Code128"));
    const Cells numbers = {"4500123", "4500124"};
    CHECK(drawn_of("SKU\n4500123\n4500124", {.format = Format::code_128}) == numbers);
    CHECK(drawn_of("SKU\n4500123\n4500124", {.format = Format::ean_8}) == numbers);
    CHECK(drawn_of("Our EAN list\n4500123\n4500124") == numbers);
    CHECK(drawn_of("4500123\n4500124") == numbers);
    CHECK_THAT(list_of("036000291452\n024000162865\n05100016461").entries[2].warning,
               Contains("a digit short"));
}

TEST_CASE("One column has one kind of content") {
    CHECK(drawn_of("96385074\n96385074\nTotal\n2026-01-02\n96385074").size() == 3);
    CHECK(drawn_of("UPC\nsoon\nlater\n036000291452") == Cells{"036000291452"});
    CHECK(drawn_of("O36000291452\nO51000138101\n96385074") == Cells{"96385074"});
    CHECK(drawn_of("AB-1\n4500123\n#REF!\nN/A\nNULL\nAB-2\n#12") == Cells{"AB-1", "AB-2", "#12"});
    CHECK(drawn_of("AB-1\nAB-2\nTotal") == Cells{"AB-1", "AB-2"});
    CHECK(drawn_of("AB-1\n4500123\n#N/A", {.format = Format::code_128}) == Cells{"AB-1", "4500123"});
    CHECK_THAT(list_of("AB-1\nAB-2\n4500123").entries[2].problem, Contains("a number in a column of text"));
}

TEST_CASE("Windows-1252 is read with a note, and pasted text is cleaned") {
    const lists::EntryList list = list_of("Gr\xf6\xdf"
                                          "e;SKU\n\x80 5;K\xe4se\x96"
                                          "1\n");
    CHECK(list.entries.at(0).data == "Käse–1");
    CHECK_THAT(list.notes.back(), Contains("Windows-1252"));
    CHECK(data_of("K\xe4se-1\xa0\nK\x81se-2") == Cells{"Käse-1", "K\ufffdse-2"});
    CHECK(data_of("\u200bSKU\n\u200e\"AB-1\"\nAB\u00ad-2\u2060") == Cells{"AB-1", "AB-2"});
    CHECK(data_of("```csv\nKa\u0308se-1\nC\u0327e\u0301-2\n```") == Cells{"Käse-1", "Çé-2"});
}

TEST_CASE("Columns can be named, and are not guessed") {
    const std::string text = "shelf,part\nA,X-1\nB,X-2\n";
    CHECK_THROWS_WITH(data_of(text), Contains("--column"));
    CHECK(data_of(text, {.column = "Part"}) == Cells{"X-1", "X-2"});
    CHECK(list_of(text, {.column = "2", .name_column = "shelf"}).entries.at(0).name == "A");
    CHECK_THROWS_WITH(data_of(text, {.column = "3"}), Contains("no column 3"));
    CHECK_THROWS_WITH(data_of(text, {.column = "bin"}), Contains("no column is headed"));
    CHECK_THROWS_WITH(data_of("Name,SKU\nA,B", {.column = "nmae"}), Contains("did you mean 'Name'"));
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
