#include "symbology/gs1.hpp"

#include <catch2/catch.hpp>

using namespace guardbar;
using namespace guardbar::symbology;

namespace {

Barcode described(Format format, const std::string& text, const std::string& identifier = "") {
    Barcode barcode{.format = format, .text = text, .identifier = identifier};
    describe(barcode);
    return barcode;
}

std::string bracketed(const std::string& data) {
    const auto fields = parse_gs1(data);
    return fields ? to_bracketed(*fields) : "refused";
}

} // namespace

TEST_CASE("GS1 data splits at fixed lengths and at separators") {
    CHECK(bracketed("010441234567890917261231") == "(01)04412345678909(17)261231");
    CHECK(bracketed("10AB\0353103001750") == "(10)AB(3103)001750");
    CHECK(bracketed("17261231\03521X\035") == "(17)261231(21)X");
    CHECK(bracketed("8101054321120021123456") == "(8101)0543211200(21)123456");
}

TEST_CASE("GS1 data with an unknown identifier or a wrong length is refused") {
    for (const char* data : {"", "1", "14261231", "1726123", "10", "10123456789012345678901", "31A0123456"})
        CHECK(bracketed(data) == "refused");
}

TEST_CASE("Brackets inside a value stay in it") {
    CHECK(parse_bracketed_gs1("(10)A(B)(14)(21)7") == std::vector<Gs1Field>{{"10", "A(B)(14)"}, {"21", "7"}});
    CHECK_FALSE(parse_bracketed_gs1("(17)2612"));
    CHECK_FALSE(parse_bracketed_gs1("(17"));
}

TEST_CASE("The GTIN is filled wherever the data holds one") {
    CHECK(described(Format::upc_a, "036000291452").gtin == "00036000291452");
    CHECK(described(Format::upc_e, "01234565").gtin == "00012345000065");
    CHECK(described(Format::ean_13, "9780735200449").gtin == "09780735200449");
    CHECK(described(Format::ean_8, "96385074").gtin == "00000096385074");
    CHECK(described(Format::itf, "30712345000010").gtin == "30712345000010");
    CHECK(described(Format::databar, "(01)04412345678909").gtin == "04412345678909");
    CHECK(described(Format::code_128, "10A\0350104412345678909", "]C1").gtin == "04412345678909");
}

TEST_CASE("Other numbers are not taken for a GTIN") {
    CHECK(described(Format::itf, "30712345000011").gtin.empty());
    CHECK(described(Format::itf, "036000291452").gtin.empty());
    CHECK(described(Format::code_128, "0104412345678909", "]C0").gtin.empty());
    CHECK(described(Format::code_128, "0104412345678909", "]C0").gs1.empty());
    CHECK(described(Format::code_128, "0104412345678908", "]C1").gtin.empty());
}
