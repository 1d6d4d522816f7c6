#include "support/random_numbers.hpp"

#include <guardbar/numbers.hpp>

#include <catch2/catch.hpp>

using namespace guardbar;
using Catch::Contains;

TEST_CASE("Known numbers are valid, and each of their digits can be recovered") {
    const std::string number =
        GENERATE("036000291452", "692771981048", "639382000393", "012000002304", "079400804501",
                 "011110856807", "051000138101", "9780735200449", "96385074", "15400141288763");
    CHECK(check_number(number).verdict == Verdict::valid);
    for (std::size_t i = 0; i < number.size(); ++i) {
        const CheckedNumber recovered = check_number(std::string(number).replace(i, 1, "?"));
        CHECK(recovered.text == number);
        CHECK(recovered.verdict == Verdict::recovered);
    }
}

TEST_CASE("A missing check digit is added") {
    CHECK(check_number("66054344639").text == "660543446392");
    CHECK(check_number("66054344633").text == "660543446330");
    CHECK(check_number("05100016461").text == "051000164612");
    CHECK(check_number("05100016461").verdict == Verdict::completed);
    CHECK(check_number("978073520044", Format::ean_13).text == "9780735200449");
    CHECK(check_number("425261", Format::upc_e).text == "04252614");
    CHECK(check_number("1540014128876", Format::itf).text == "15400141288763");
}

TEST_CASE("The working is kept") {
    const CheckSum good = check_number("079400804501").sum;
    CHECK(std::vector{3 * good.odd_sum, good.even_sum, good.total(), good.check_digit()} ==
          std::vector{63, 16, 79, 1});
    const CheckedNumber bad = check_number("024000162860");
    CHECK(bad.verdict == Verdict::invalid);
    CHECK(bad.text == "024000162860");
    CHECK(std::vector{3 * bad.sum.odd_sum, bad.sum.even_sum, bad.sum.total(), bad.sum.check_digit()} ==
          std::vector{39, 16, 55, 5});
}

TEST_CASE("Separators and add-ons are understood") {
    CHECK(check_number(" 0 36000-29145\u00a02").text == "036000291452");
    CHECK(check_number("978\u20110\u20117352\u20110044\u20119 + 51299").addon == "51299");
}

TEST_CASE("Eight digits are UPC-E or EAN-8") {
    CHECK(check_number("04252614").format == Format::upc_e);
    CHECK(check_number("96385074").format == Format::ean_8);
    CHECK(check_number("04252610", Format::ean_8).format == Format::ean_8);
    CHECK(check_number(check_number("0425261", Format::ean_8).text).format == Format::ean_8);
    CHECK(check_number("042?2614").text == "04252614");
    CHECK_THROWS_WITH(check_number("012345?5"), Contains("more than one digit fits"));
}

TEST_CASE("UPC-E expands to UPC-A and back") {
    CHECK(upc_e_to_upc_a("04252614") == "042100005264");
    CHECK(upc_a_to_upc_e("042100005264") == "04252614");
    CHECK_FALSE(upc_a_to_upc_e("036000291452"));
    CHECK_THROWS_WITH(upc_e_to_upc_a("04252615"), Contains("should be 4"));
}

TEST_CASE("What is no number is refused with the reason") {
    CHECK_THROWS_WITH(check_number(""), Contains("not a number"));
    CHECK_THROWS_WITH(check_number("03600O291452"), Contains("not a number"));
    CHECK_THROWS_WITH(check_number("12345"), Contains("5 digits"));
    CHECK_THROWS_WITH(check_number("03??00291452"), Contains("only one"));
    CHECK_THROWS_WITH(check_number("0360?029145"), Contains("check digit present"));
    CHECK_THROWS_WITH(check_number("036000291452+123"), Contains("add-on"));
    CHECK_THROWS_WITH(check_number("96385074", Format::upc_e), Contains("starts with 0 or 1"));
    CHECK_THROWS_WITH(check_number("96385074", Format::code_39), Contains("not a format of item numbers"));
    CHECK_THROWS_WITH(check_number("1234567895"),
                      Contains("lost its leading zero") && Contains("001234567895"));
    for (const char* spoilt : {"3.6E+10", "3,60003E+10", "4E+12", "36000291452.0", "36,000,291,452"})
        CHECK_THROWS_WITH(check_number(spoilt), Contains("spreadsheet"));
}
