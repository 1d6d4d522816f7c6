// GS1 data: as it is transmitted, in brackets, and packed in a DataBar Expanded.
#include "fuzzing.hpp"
#include "symbology/expanded_data.hpp"
#include "symbology/gs1.hpp"
#include "symbology/gtin.hpp"

using namespace guardbar;
using namespace guardbar::symbology;

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    FuzzedDataProvider input(data, size);
    Barcode barcode{.format = fuzz::take_format(input), .identifier = "]C1"};
    if (input.ConsumeBool()) {
        std::vector<int> characters;
        while (input.remaining_bytes() > 0)
            characters.push_back(input.ConsumeIntegralInRange(0, 4191));
        barcode.text = unpack_expanded_data(characters, static_cast<AfterFnc1>(size % 2 == 1)).value_or("");
    } else {
        barcode.text = input.ConsumeRemainingBytesAsString();
    }

    if (const auto fields = parse_gs1(barcode.text); fields && barcode.text.find('(') == std::string::npos)
        fuzz::expect(parse_bracketed_gs1(to_bracketed(*fields)) == fields, "brackets keep the fields");
    if (const auto fields = parse_bracketed_gs1(barcode.text))
        fuzz::expect(to_bracketed(*fields) == barcode.text, "parsing loses nothing");
    describe(barcode);
    fuzz::expect(barcode.gtin.empty() || (barcode.gtin.size() == 14 && has_valid_check_digit(barcode.gtin)),
                 "a GTIN is valid");
    return 0;
}
