#include "numbers/digits.hpp"
#include "numbers/spelling.hpp"
#include "reader/linear/symbologies/retail_encode.hpp"

namespace guardbar {

std::string numbers::spell(std::string_view widths, bool dark, PatternStyle style) {
    if (style == PatternStyle::widths)
        return std::string(widths);
    const std::string_view letters = style == PatternStyle::bits ? "01" : "WB";
    std::string pattern;
    for (const char width : widths) {
        pattern.append(width - '0', letters[dark ? 1 : 0]);
        dark = !dark;
    }
    return pattern;
}

std::string encode_pattern(const CheckedNumber& number, PatternStyle style) {
    if (!retail.contains(number.format))
        throw Error("patterns are written for UPC and EAN only");
    // The caller may have filled in the fields by other means than check_number.
    const CheckedNumber whole =
        check_number(number.addon.empty() ? number.text : number.text + '+' + number.addon, number.format);
    std::string widths = symbology::joined_widths(symbology::encode_retail(whole.format, whole.text));
    if (!whole.addon.empty())
        widths += std::to_string(symbology::addon_gap_modules) +
                  symbology::joined_widths(symbology::encode_addon(whole.addon));
    return numbers::spell(widths, true, style);
}

} // namespace guardbar
