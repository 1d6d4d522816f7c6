#include "reader/linear/symbologies/code128.hpp"
#include "support/patterns.hpp"

#include <catch2/catch.hpp>

namespace guardbar::symbology {
namespace {

Value code128_of(const std::vector<int>& characters) {
    return code128_value(test::completed_code128(characters)).value_or(Value{});
}

} // namespace

TEST_CASE("Code 128's function characters") {
    constexpr int a = 'A' - ' ', fnc3 = 96, fnc2 = 97, shift = 98, fnc4 = 100, fnc1 = 102;
    CHECK(code128_of({code128_start_c, fnc1, 10, 12, fnc1, 21}) ==
          Value{Format::code_128, "1012\03521", "]C1"});
    CHECK(code128_of({code128_start_b, a, fnc1, a}) == Value{Format::code_128, "AA", "]C2"});
    CHECK(code128_of({code128_start_b, fnc3, fnc2, a}) == Value{Format::code_128, "A", "]C0"});
    CHECK(code128_of({code128_start_b, shift, 73, 73}).text == "\ti");
    CHECK(code128_of({code128_start_b, fnc4, a, a, fnc4, fnc4, a, fnc4, a, a}).text == "ÁAÁAÁ");
    CHECK_FALSE(code128_value(std::vector{code128_start_b, a, 0, code128_stop}).value_or(Value{}).check_ok);
    CHECK_FALSE(code128_value(std::vector{code128_start_b, code128_start_a, 0, code128_stop}));
}

} // namespace guardbar::symbology
