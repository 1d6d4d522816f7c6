#include "sampler/labels.hpp"

#include "reader/linear/symbologies/retail.hpp"
#include "reader/locate/candidates.hpp"

#include <algorithm>
#include <numeric>

namespace guardbar::tools {
namespace {

// A place shows a symbol if at least this share of it lies on the bars, and it is that share of their length.
constexpr float min_share_on_bars = 0.4F;
constexpr float min_share_of_length = 0.4F;
// The cosine of 45 degrees: perspective slants a symbol less than that.
constexpr float min_direction_cosine = 0.7F;

std::optional<bool> shows_symbol(const Corners& corners, const KnownSymbols& symbols) {
    const locate::Candidate place = locate::candidate_of(corners, 0);
    const float share = locate::share_where(place, [&](Point point) {
        return std::ranges::any_of(symbols.outlines,
                                   [&](const Corners& bars) { return contains(bars, point); });
    });
    if (share == 0)
        return symbols.has_all_outlines ? std::optional(false) : std::nullopt;
    const auto is_along = [&](const Corners& outline) {
        const locate::Candidate bars = locate::candidate_of(outline, 0);
        return std::abs(dot(unit(bars.along), unit(place.along))) > min_direction_cosine &&
               length(place.along) > min_share_of_length * length(bars.along) &&
               length(place.centre - bars.centre) < length(bars.along) + length(bars.down);
    };
    return share >= min_share_on_bars && std::ranges::any_of(symbols.outlines, is_along) ? std::optional(true)
                                                                                         : std::nullopt;
}

/// A retail code with one wrong digit always fails its check. Such errors are by far the commonest, and a fit
/// that counted them would learn little about those that can pass.
bool is_harmless(const Sample& sample, const KnownSymbols& symbols) {
    const auto rows = symbology::table();
    const auto row = std::ranges::find(rows, sample.name, &symbology::Symbology::name);
    if (row == rows.end() || !retail.contains((*row)->format))
        return false;
    // A UPC-A is the EAN-13 that starts with 0.
    const auto padded = [](const std::string& text) { return text.size() == 12 ? '0' + text : text; };
    return !sample.value || std::ranges::any_of(symbols.values, [&](const Expected& code) {
        const std::string read = padded(sample.value->text);
        const std::string printed = padded(code.text);
        return read.size() == printed.size() && std::inner_product(read.begin(), read.end(), printed.begin(),
                                                                   0, std::plus(), std::not_equal_to()) == 1;
    });
}

std::optional<bool> is_wrong_choice(const Sample& sample, const KnownSymbols& symbols) {
    if (is_harmless(sample, symbols))
        return std::nullopt;
    if (!sample.value)
        return true;
    const content::Value& value = *sample.value;
    const bool is_addon = sample.name == symbology::addon.name;
    if (!is_addon &&
        compare_reads({symbols.values}, {{.format = value.format, .text = value.text}}).wrong.empty())
        return false;
    bool is_unclear = false;
    for (const Expected& code : symbols.values) {
        if (is_addon && code.addon == value.text)
            return false;
        // The characters of a part are right, and other rules must refuse it.
        is_unclear |= is_addon
                          ? !code.addon || code.addon->starts_with(value.text)
                          : code.format == value.format && code.text.find(value.text) != std::string::npos;
    }
    return is_unclear ? std::nullopt : std::optional(true);
}

} // namespace

std::optional<bool> label_of(const Sample& sample, const KnownSymbols& symbols) {
    const bool locates = sample.name == "shape" || sample.name == "probe" || sample.name == "span";
    return locates ? shows_symbol(sample.place, symbols) : is_wrong_choice(sample, symbols);
}

} // namespace guardbar::tools
