#include "reader/content/gtin.hpp"

#include <catch2/catch.hpp>

using namespace guardbar::content;

TEST_CASE("check digits of known item numbers") {
    CHECK(check_digit("66054344639") == '2');
    CHECK(check_digit("66054344633") == '0');
    CHECK(check_digit("05100016461") == '2');
    CHECK(has_valid_check_digit("036000291452"));
    CHECK_FALSE(has_valid_check_digit("024000162860"));
}

TEST_CASE("UPC-E expands and compresses by each of its four rules") {
    const auto [upc_e, upc_a] = GENERATE(table<std::string, std::string>({{"04252614", "042100005264"},
                                                                          {"01234531", "012300000451"},
                                                                          {"01234543", "012340000053"},
                                                                          {"01234565", "012345000065"}}));
    CHECK(expand_upc_e(upc_e) == upc_a);
    CHECK(compress_upc_a(upc_a) == upc_e);
    CHECK_FALSE(compress_upc_a("036000291452"));
}
