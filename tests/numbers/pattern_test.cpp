#include "support/random_numbers.hpp"

#include <guardbar/numbers.hpp>

#include <catch2/catch.hpp>

using namespace guardbar;
using Catch::Contains;

namespace {

std::string known_bits() {
    return "10100011010011001001001100011010001101000110101010111001011100101101100100001011100101011100101";
}

std::string reversed(const std::string& text) {
    return {text.rbegin(), text.rend()};
}

} // namespace

TEST_CASE("A known number has its known modules") {
    const CheckedNumber number = check_number("012000002304");
    CHECK(encode_pattern(number) == known_bits());
    CHECK(encode_pattern(number, PatternStyle::colors).starts_with("BWBWWWBBWB"));
    CHECK(encode_pattern(number, PatternStyle::widths).starts_with("11132112221"));
    CHECK(decode_pattern("000" + known_bits() + "0000000").text == "012000002304");
}

TEST_CASE("Digit 4 is 0100011 on the left and 1011100 on the right") {
    const std::string bits = encode_pattern(check_number("44444444444"));
    CHECK(bits.substr(3, 7) == "0100011");
    CHECK(bits.substr(50, 7) == "1011100");
}

TEST_CASE("Patterns decode in every style and from either end") {
    const Format format = GENERATE(Format::upc_a, Format::upc_e, Format::ean_13, Format::ean_8);
    const PatternStyle style = GENERATE(PatternStyle::bits, PatternStyle::colors, PatternStyle::widths);
    std::mt19937 random(2);
    for (const char* addon : {"", "", "", "+07", "+51299"}) {
        const CheckedNumber number = check_number(test::random_item_number(format, random) + addon, format);
        const std::string pattern = encode_pattern(number, style);
        for (const CheckedNumber& read : {decode_pattern(pattern), decode_pattern(reversed(pattern))}) {
            CHECK(read.text + read.addon == number.text + number.addon);
            CHECK(read.format == format);
            CHECK(read.verdict == Verdict::valid);
        }
    }
}

TEST_CASE("Well-formed bars with a wrong check digit decode as invalid") {
    const CheckedNumber read = decode_pattern(encode_pattern(check_number("024000162860")));
    CHECK(read.text == "024000162860");
    CHECK(read.verdict == Verdict::invalid);
}

TEST_CASE("Any flipped module is put down to its guard or digit") {
    for (std::size_t i = 0; i < 95; ++i) {
        std::string bits = known_bits();
        bits[i] ^= 1;
        const std::string place = i < 3    ? "the start guard"
                                  : i < 45 ? "digit " + std::to_string((i - 3) / 7 + 1)
                                  : i < 50 ? "the middle guard"
                                  : i < 92 ? "digit " + std::to_string((i - 50) / 7 + 7)
                                           : "the end guard";
        CHECK_THROWS_WITH(decode_pattern(bits), Contains(place + " is malformed"));
        CHECK_THROWS_WITH(decode_pattern(reversed(bits)), Contains(place + " is malformed"));
    }
}

TEST_CASE("Other faults in a pattern are named") {
    CHECK_THROWS_WITH(decode_pattern(known_bits().erase(60, 1)),
                      Contains("digit 8") && Contains("94 modules"));
    CHECK_THROWS_WITH(decode_pattern("10101"), Contains("5 modules"));
    CHECK_THROWS_WITH(decode_pattern("111 2311 2122 1322 2212 1114 2221 111111"), Contains("digit 3"));
    CHECK_THROWS_WITH(decode_pattern("10BW"), Contains("not a pattern"));
    CHECK_THROWS_WITH(decode_pattern(""), Contains("not a pattern"));
}
