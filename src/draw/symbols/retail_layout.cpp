#include "draw/symbols/layouts.hpp"
#include "reader/linear/symbologies/retail_encode.hpp"

namespace guardbar::render {
namespace {

using symbology::RetailCharacter;

// GS1's figures, in modules of 0.33 mm.
constexpr float retail_bar_height = 22.85F / 0.33F;
constexpr float ean_8_bar_height = 18.23F / 0.33F;
constexpr float guard_descent = 5;
constexpr float addon_quiet_zone = 5;
constexpr float digit_modules = 7;
constexpr float retail_digit_height = 7.6F;
constexpr float retail_digit_pitch = 6.75F; // A little under a digit's bars, to stay clear of the guards.
constexpr float outer_digit_height = 6; // UPC's first and last digits are smaller, to spare the quiet zones.
constexpr float retail_caption_gap = 1.2F;

struct QuietZones {
    float left;
    float right;
};

QuietZones retail_quiet_zones(Format format) {
    if (format == Format::upc_a)
        return {9, 9};
    return {format == Format::upc_e ? 9.0F : format == Format::ean_13 ? 11.0F : 7.0F, 7};
}

// 1 and 7, like 2 and 8, differ only in how much ink they have; this widens that difference.
float extra_ink(const RetailCharacter& character) {
    const bool low = character.digit == '1' || character.digit == '2';
    const bool high = character.digit == '7' || character.digit == '8';
    if (!low && !high)
        return 0;
    return (high == (character.set == 'A') ? 1.0F : -1.0F) / 13;
}

// Adds characters from left to right.
struct RetailPen {
    std::vector<Bar>& bars;
    bool adjust_1278 = false;
    float x = 0;
    bool dark = true;

    void add(const RetailCharacter& character, float top, float bottom) {
        const float extra = adjust_1278 ? extra_ink(character) : 0;
        // The edge that moves is the one that does not bound the character.
        const float shift = character.set == 'C' ? 0 : -extra;
        for (const char run : character.widths) {
            const auto width = static_cast<float>(run - '0');
            if (dark)
                bars.push_back({x + shift, top, width + extra, bottom - top});
            x += width;
            dark = !dark;
        }
    }
};

void add_retail_captions(Symbol& symbol, const CheckedNumber& number) {
    const float baseline = symbol.height + retail_caption_gap + retail_digit_height;
    const auto add = [&](std::size_t first, std::size_t count, float centre,
                         float height = retail_digit_height) {
        symbol.captions.push_back(
            {number.text.substr(first, count), centre, baseline, height, retail_digit_pitch});
    };
    if (number.format == Format::ean_13) {
        add(0, 1, -6);
        add(1, 6, 24.5);
        add(7, 6, 70.5);
    } else if (number.format == Format::ean_8) {
        add(0, 4, 17.5);
        add(4, 4, 49.5);
    } else if (number.format == Format::upc_a) {
        add(0, 1, -5, outer_digit_height);
        add(1, 5, 28);
        add(6, 5, 67);
        add(11, 1, 100, outer_digit_height);
    } else {
        add(0, 1, -5, outer_digit_height);
        add(1, 6, 24.5);
        add(7, 1, 55, outer_digit_height);
    }
}

// Its digits stand above its bars, which end level with the long guards.
void add_addon(Symbol& symbol, const SymbolOptions& options) {
    RetailPen pen{symbol.bars, options.adjust_1278, symbol.width + symbology::addon_gap_modules};
    const float bottom = symbol.height + guard_descent;
    const bool has_captions = options.captions && bottom > 2 * retail_digit_height;
    for (const RetailCharacter& character : symbology::encode_addon(symbol.addon)) {
        if (character.digit != 0 && has_captions)
            symbol.captions.push_back({std::string(1, character.digit), pen.x + digit_modules / 2,
                                       retail_digit_height, retail_digit_height, digit_modules});
        pen.add(character, has_captions ? retail_digit_height + retail_caption_gap : 0, bottom);
    }
    symbol.extent.width = pen.x + addon_quiet_zone - symbol.extent.x;
}

} // namespace

Symbol lay_out_retail(const CheckedNumber& number, const SymbolOptions& options) {
    const bool scans_as_upc_a = number.format == Format::ean_13 && number.text.front() == '0';
    Symbol symbol{.format = scans_as_upc_a ? Format::upc_a : number.format,
                  .text = number.text.substr(scans_as_upc_a ? 1 : 0),
                  .addon = number.addon};
    symbol.height =
        options.height.value_or(number.format == Format::ean_8 ? ean_8_bar_height : retail_bar_height);

    const std::vector<RetailCharacter> characters = symbology::encode_retail(number.format, number.text);
    RetailPen pen{symbol.bars, options.adjust_1278};
    for (std::size_t i = 0; i < characters.size(); ++i) {
        const bool outer_digit = number.format == Format::upc_a && (i == 1 || i + 2 == characters.size());
        pen.add(characters[i], 0,
                symbol.height + (characters[i].digit == 0 || outer_digit ? guard_descent : 0));
    }
    symbol.width = pen.x;

    const QuietZones quiet = retail_quiet_zones(number.format);
    const float below = options.captions ? retail_caption_gap + retail_digit_height : guard_descent;
    symbol.extent = {-quiet.left, 0, quiet.left + symbol.width + quiet.right, symbol.height + below};
    if (options.captions)
        add_retail_captions(symbol, number);
    if (!symbol.addon.empty())
        add_addon(symbol, options);
    return symbol;
}

} // namespace guardbar::render
