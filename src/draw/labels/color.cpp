#include "text/words.hpp"

#include <guardbar/render.hpp>

#include <array>

namespace guardbar {
namespace {

struct NamedColor {
    std::string_view name;
    std::string_view hex;
};

// With CSS's values.
constexpr auto named_colors = std::to_array<NamedColor>({
    {"black", "000000"},   {"white", "ffffff"},    {"grey", "808080"},   {"gray", "808080"},
    {"silver", "c0c0c0"},  {"red", "ff0000"},      {"maroon", "800000"}, {"orange", "ffa500"},
    {"gold", "ffd700"},    {"yellow", "ffff00"},   {"green", "008000"},  {"darkgreen", "006400"},
    {"lime", "00ff00"},    {"olive", "808000"},    {"teal", "008080"},   {"blue", "0000ff"},
    {"navy", "000080"},    {"darkblue", "00008b"}, {"cyan", "00ffff"},   {"purple", "800080"},
    {"magenta", "ff00ff"}, {"pink", "ffc0cb"},     {"brown", "a52a2a"},  {"beige", "f5f5dc"},
    {"ivory", "fffff0"},
});

} // namespace

Color parse_color(std::string_view text) {
    std::string hex = folded(text);
    for (const NamedColor& named : named_colors)
        if (hex == named.name)
            hex = named.hex;
    if (hex.size() == 3)
        hex = {hex[0], hex[0], hex[1], hex[1], hex[2], hex[2]};
    if (hex.size() != 6 || hex.find_first_not_of("0123456789abcdef") != std::string::npos ||
        text.find_first_of(",.") != std::string_view::npos)
        throw Error("unknown colour '" + std::string(text) + "'; write it as RRGGBB, such as 1a237e");
    const auto channel = [&](std::size_t i) {
        return static_cast<std::uint8_t>(std::stoi(hex.substr(i, 2), nullptr, 16));
    };
    return {channel(0), channel(2), channel(4)};
}

} // namespace guardbar
