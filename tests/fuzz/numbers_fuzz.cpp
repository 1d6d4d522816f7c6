// Item numbers as people type them.
#include "fuzzing.hpp"

#include <guardbar/numbers.hpp>

using namespace guardbar;

namespace {

// Nothing that check_number() accepted may throw here.
void check_accepted(const CheckedNumber& number) {
    const Verdict again = check_number(number.text, number.format).verdict;
    fuzz::expect(again == (number.verdict == Verdict::invalid ? Verdict::invalid : Verdict::valid),
                 "a completed number is valid");
    if (!retail.contains(number.format))
        return;
    for (const PatternStyle style : {PatternStyle::bits, PatternStyle::colors, PatternStyle::widths}) {
        const CheckedNumber decoded = decode_pattern(encode_pattern(number, style));
        // An EAN-13 that starts with 0 comes back as UPC-A.
        fuzz::expect(number.text.ends_with(decoded.text) && decoded.addon == number.addon,
                     "a pattern decodes to its number");
    }
}

} // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    FuzzedDataProvider input(data, size);
    const std::optional<Format> format = fuzz::take_optional_format(input);
    const int function = input.ConsumeIntegralInRange(0, 3);
    const std::string text = input.ConsumeRemainingBytesAsString();
    std::optional<CheckedNumber> number;
    try {
        if (function == 0)
            number = check_number(text, format);
        else if (function == 1)
            fuzz::expect(upc_e_to_upc_a(text).size() == 12, "UPC-A has 12 digits");
        else if (function == 2)
            fuzz::expect(upc_a_to_upc_e(text).value_or("01234565").size() == 8, "UPC-E has 8 digits");
        else
            parse_formats(text);
    } catch (const Error&) {
        return 0;
    }
    if (number)
        check_accepted(*number);
    return 0;
}
