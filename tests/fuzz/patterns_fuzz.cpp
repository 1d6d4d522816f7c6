// Bar patterns as `decode` takes them.
#include "fuzzing.hpp"

#include <guardbar/numbers.hpp>

using namespace guardbar;

namespace {

/// Bytes alone would seldom get past the first guard, so they may also be edits to a sound pattern.
std::string take_pattern(FuzzedDataProvider& input) {
    if (input.ConsumeBool())
        return input.ConsumeRemainingBytesAsString();
    const char* number =
        input.PickValueInArray({"036000291452", "9780735200449+51299", "96385074", "01234565+12"});
    const PatternStyle style =
        input.PickValueInArray({PatternStyle::bits, PatternStyle::colors, PatternStyle::widths});
    std::string pattern = encode_pattern(check_number(number), style);
    while (input.remaining_bytes() > 0) {
        const auto place = input.ConsumeIntegralInRange<std::size_t>(0, pattern.size());
        const auto length = input.ConsumeIntegralInRange<std::size_t>(0, 7);
        pattern.replace(place, length, input.ConsumeRandomLengthString(7));
    }
    return pattern;
}

} // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    FuzzedDataProvider input(data, size);
    const std::string pattern = take_pattern(input);
    CheckedNumber number;
    try {
        number = decode_pattern(pattern);
    } catch (const Error&) {
        return 0;
    }
    fuzz::expect(check_number(number.text, number.format).verdict == number.verdict,
                 "the verdict is the number's");
    fuzz::expect(decode_pattern(encode_pattern(number)).text == number.text, "a decoded number encodes back");
    return 0;
}
