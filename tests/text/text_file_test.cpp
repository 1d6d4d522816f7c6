#include "support/program.hpp"
#include "text/text_file.hpp"

#include <catch2/catch.hpp>

using namespace guardbar;
using namespace std::string_literals;

namespace {

using Lines = std::vector<std::string>;

Lines lines_of(const std::string& bytes) {
    const test::TempFolder folder;
    test::write_bytes(folder / "list", bytes);
    return read_lines(folder / "list");
}

template <typename Text>
std::string wide_bytes(const Text& text, bool big_endian) {
    std::string bytes;
    for (const auto unit : text)
        for (std::size_t i = 0; i < sizeof unit; ++i)
            bytes += static_cast<char>(unit >> (8 * (big_endian ? sizeof unit - 1 - i : i)));
    return bytes;
}

} // namespace

TEST_CASE("Lines end in any way, and bytes that are not UTF-8 are kept") {
    CHECK(lines_of("\xEF\xBB\xBFone\r\n\r\ntwo\rcaf\xE9 \nfour") == Lines{"one", "two", "caf\xE9 ", "four"});
    CHECK(lines_of("x") == Lines{"x"});
    CHECK(lines_of("").empty());
}

TEST_CASE("Wide text becomes UTF-8, with or without a byte-order mark") {
    const bool big_endian = GENERATE(false, true);
    const Lines expected = {"aé€", "\U0001F600"};
    CHECK(lines_of(wide_bytes(u"\uFEFFaé€\r\n\U0001F600"s, big_endian)) == expected);
    CHECK(lines_of(wide_bytes(u"aé€\r\n\U0001F600"s, big_endian)) == expected);
    CHECK(lines_of(wide_bytes(U"\uFEFFaé€\r\n\U0001F600"s, big_endian)) == expected);
}

TEST_CASE("A list that cannot be read is an error that names it") {
    CHECK_THROWS_WITH(read_lines("/no/such/list"), "/no/such/list: No such file or directory");
    CHECK_THROWS_WITH(read_lines("/"), "/: Is a directory");
    CHECK_THROWS_WITH(lines_of("PK\3\4\0\0"s), Catch::Contains("not a text file"));
    CHECK_THROWS_WITH(lines_of("\xFF\xFEx\0y"s), Catch::Contains("middle of a character"));
    CHECK_THROWS_WITH(lines_of("\xFF\xFE\x01\xD8x\0"s), Catch::Contains("not well-formed"));
}
