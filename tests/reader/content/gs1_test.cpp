#include "reader/content/gs1.hpp"

#include <catch2/catch.hpp>

using namespace guardbar;
using namespace guardbar::content;

namespace {

std::string gtin_in(Format format, const std::string& text, const std::vector<Gs1Field>& fields = {}) {
    return gtin_of({.format = format, .text = text, .gs1 = fields});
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

TEST_CASE("The GTIN is filled wherever the data holds one") {
    CHECK(gtin_in(Format::upc_a, "036000291452") == "00036000291452");
    CHECK(gtin_in(Format::upc_e, "01234565") == "00012345000065");
    CHECK(gtin_in(Format::ean_13, "9780735200449") == "09780735200449");
    CHECK(gtin_in(Format::ean_8, "96385074") == "00000096385074");
    CHECK(gtin_in(Format::itf, "30712345000010") == "30712345000010");
    CHECK(gtin_of(databar_value(Format::databar, {{"01", "04412345678909"}})) == "04412345678909");
    CHECK(gtin_in(Format::code_128, "", {{"10", "A"}, {"01", "04412345678909"}}) == "04412345678909");
}

TEST_CASE("Other numbers are not taken for a GTIN") {
    CHECK(gtin_in(Format::itf, "30712345000011").empty());
    CHECK(gtin_in(Format::itf, "036000291452").empty());
    CHECK(gtin_in(Format::code_128, "0104412345678909").empty());
    CHECK(gtin_in(Format::code_128, "", {{"01", "04412345678908"}}).empty());
    CHECK(gtin_of(databar_value(Format::databar_expanded, {{"91", "(01)04412345678909"}})).empty());
}
