// GS1 data: as it is transmitted, and packed in a DataBar Expanded.
#include "fuzzing.hpp"
#include "reader/content/expanded_data.hpp"
#include "reader/content/gs1.hpp"
#include "reader/content/gtin.hpp"

using namespace guardbar;
using namespace guardbar::content;

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    FuzzedDataProvider input(data, size);
    Value value{.format = fuzz::take_format(input), .identifier = "]C1"};
    if (input.ConsumeBool()) {
        std::vector<int> characters;
        while (input.remaining_bytes() > 0)
            characters.push_back(input.ConsumeIntegralInRange(0, 4191));
        value.text = unpack_expanded_data(characters, static_cast<AfterFnc1>(size % 2 == 1)).value_or("");
    } else {
        value.text = input.ConsumeRemainingBytesAsString();
    }

    value.gs1 = parse_gs1(value.text).value_or(std::vector<Gs1Field>{});
    std::string joined;
    for (const Gs1Field& field : value.gs1)
        joined += field.ai + field.value + group_separator;
    fuzz::expect(value.gs1.empty() || parse_gs1(joined) == value.gs1, "fields survive being joined again");
    const std::string gtin = gtin_of(value);
    fuzz::expect(gtin.empty() || (gtin.size() == 14 && has_valid_check_digit(gtin)), "a GTIN is valid");
    return 0;
}
