#include "reader/content/lengths.hpp"

#include <catch2/catch.hpp>

namespace guardbar::content {

TEST_CASE("In a list of lengths, a format applies up to the next one") {
    CHECK(parse_lengths("14") == std::vector<Length>{14});
    CHECK(parse_lengths("12, 8 - 10") == std::vector<Length>{12, {8, 10}});
    CHECK(parse_lengths("12,ITF=14,44,Code 39=8-10") ==
          std::vector<Length>{12, {Format::itf, 14}, {Format::itf, 44}, {Format::code_39, 8, 10}});
}

TEST_CASE("A list with anything but lengths is refused") {
    for (const char* list :
         {"", "0", "-3", "3-", "10-8", "1-2-3", "14,", "ITF=", "ITF", "1.5", "99999999999", "IFT=14"}) {
        CAPTURE(list);
        CHECK_THROWS_AS(parse_lengths(list), Error);
    }
}

TEST_CASE("With no length for its format, any text is allowed and none is named") {
    const std::vector<Length> lengths = GENERATE(std::vector<Length>{}, parse_lengths("Codabar=4"));
    const KnownLengths known(lengths, Format::itf);
    CHECK(known.allows("123456"));
    CHECK_FALSE(known.names(4));
    CHECK_FALSE(known.is_longest(4));
}

TEST_CASE("A format's own lengths replace those that have no format") {
    const std::vector<Length> lengths = parse_lengths("6,ITF=2-4,14");
    const KnownLengths itf(lengths, Format::itf);
    for (std::size_t length = 1; length < 16; ++length) {
        CAPTURE(length);
        const std::string text(length, '1');
        CHECK(itf.names(length) == ((length >= 2 && length <= 4) || length == 14));
        CHECK(itf.allows(text) == itf.names(length));
        CHECK(itf.is_longest(length) == (length == 14));
        CHECK(KnownLengths(lengths, Format::code_39).allows(text) == (length == 6));
    }
}

TEST_CASE("A length counts characters, not bytes") {
    const std::vector<Length> five = {5};
    CHECK(KnownLengths(five, Format::code_128).allows("Grüße"));
    CHECK_FALSE(KnownLengths(five, Format::code_128).allows("Grüß"));
    CHECK_FALSE(KnownLengths(five, Format::code_128).allows("Grün"));
}

} // namespace guardbar::content
