#include "reader/content/expanded_data.hpp"

#include <catch2/catch.hpp>

namespace guardbar::content {

TEST_CASE("DataBar Expanded data may stay among letters after an FNC1") {
    // General data: 10, latch, A, FNC1, latch to digits, 21, 77, and padding.
    const std::string bits = "00000"
                             "0010011"
                             "0000"
                             "100000"
                             "01111"
                             "000"
                             "0011111"
                             "1011100"
                             "0000";
    std::vector<int> characters;
    for (std::size_t i = 0; i < bits.size(); i += 12)
        characters.push_back(std::stoi(bits.substr(i, 12), nullptr, 2));
    CHECK(unpack_expanded_data(characters, AfterFnc1::unchanged) == "10A\0352177");
    CHECK(unpack_expanded_data(characters, AfterFnc1::numeric) != "10A\0352177");
}

} // namespace guardbar::content
