#include "reader/linear/fit/layout.hpp"

#include "reader/linear/symbologies/code128.hpp"
#include "reader/linear/symbologies/code39.hpp"
#include "reader/linear/symbologies/itf.hpp"
#include "reader/linear/symbologies/retail_tables.hpp"
#include "reader/linear/symbologies/retail_value.hpp"

#include <string>

namespace guardbar::fit {
namespace {

using namespace symbology;

// Retail codes are read through so much blur that every edge of a digit meets every edge of the next.
constexpr int retail_depth = 4;
constexpr int code128_depth = 2;
constexpr int narrow_wide_depth = 3;

// In narrow and wide symbologies, a width of 2 stands for `wide_halves`.
Pattern pattern_of(int value, std::string_view widths, int wide_halves = 2 * halves_per_module) {
    Pattern pattern{value};
    for (const char width : widths)
        pattern.halves.push_back(width == '2' ? wide_halves : (width - '0') * halves_per_module);
    return pattern;
}

std::string with_quiet_zone(std::string_view widths) {
    return std::string(widths) + static_cast<char>('0' + trailing_modules);
}

Alphabet guard(std::string_view widths, bool bar_first) {
    return {{pattern_of(-1, widths)}, bar_first, retail_depth};
}

Alphabet retail_alphabet(int first, int count, bool bar_first) {
    std::vector<Pattern> patterns;
    for (int character = first; character < first + count; ++character) {
        patterns.push_back({character});
        for (const int width : retail_character_widths(character))
            patterns.back().halves.push_back(width * halves_per_module);
    }
    return {patterns, bar_first, retail_depth};
}

struct RetailAlphabets {
    Alphabet set_a = retail_alphabet(0, 10, false);
    Alphabet set_b = retail_alphabet(10, 10, false);
    Alphabet sets_a_b = retail_alphabet(0, retail_characters, false);
    Alphabet set_c = retail_alphabet(0, 10, true);
    Alphabet start = guard(retail_edge_guard, true);
    Alphabet centre = guard(retail_centre_guard, false);
    Alphabet end = guard(with_quiet_zone(retail_edge_guard), true);
    Alphabet upc_e_end = guard(with_quiet_zone(upc_e_end_guard), false);
    Alphabet addon_start = guard(addon_guard, true);
    Alphabet addon_between = guard(addon_separator, false);
    Alphabet addon_end = guard(with_quiet_zone(""), false);
};

/// The symbologies of any length: a start, characters and a stop.
struct FramedAlphabets {
    Alphabet start;
    Alphabet data;
    Alphabet stop;
};

FramedAlphabets code128_alphabets() {
    const auto range = [](int first, int last) {
        std::vector<Pattern> patterns;
        for (int value = first; value <= last; ++value)
            patterns.push_back(pattern_of(value, code128_widths[value]));
        return Alphabet(patterns, true, code128_depth);
    };
    const std::string stop =
        std::string(code128_widths[code128_stop]) + std::to_string(code128_final_bar_modules);
    return {range(code128_start_a, code128_start_c),
            range(0, code128_start_a - 1),
            {{pattern_of(code128_stop, with_quiet_zone(stop))}, true, code128_depth}};
}

FramedAlphabets code39_alphabets(int wide) {
    const auto with_gap = [&](int value) {
        return pattern_of(value, std::string(code39_widths[value]) + '1', wide);
    };
    std::vector<Pattern> data;
    data.reserve(code39_start_stop);
    for (int value = 0; value < code39_start_stop; ++value)
        data.push_back(with_gap(value));
    const Pattern stop =
        pattern_of(code39_start_stop, with_quiet_zone(code39_widths[code39_start_stop]), wide);
    return {{{with_gap(code39_start_stop)}, true, narrow_wide_depth},
            {data, true, narrow_wide_depth},
            {{stop}, true, narrow_wide_depth}};
}

FramedAlphabets itf_alphabets(int wide) {
    std::vector<Pattern> pairs;
    for (int pair = 0; pair < 100; ++pair) {
        std::string widths;
        for (std::size_t i = 0; i < itf_widths[0].size(); ++i)
            widths += {itf_widths[pair / 10][i], itf_widths[pair % 10][i]};
        pairs.push_back(pattern_of(pair, widths, wide));
    }
    return {{{pattern_of(-1, itf_start)}, true, narrow_wide_depth},
            {pairs, true, narrow_wide_depth},
            {{pattern_of(-1, with_quiet_zone(itf_stop), wide)}, true, narrow_wide_depth}};
}

// Each is built when it is first needed.
template <FramedAlphabets (*Build)(int), int Wide>
const FramedAlphabets& built_once() {
    static const FramedAlphabets alphabets = Build(Wide);
    return alphabets;
}

template <FramedAlphabets (*Build)(int)>
const FramedAlphabets& at_ratio(int wide) {
    return wide == 4 ? built_once<Build, 4>() : wide == 5 ? built_once<Build, 5>() : built_once<Build, 6>();
}

const FramedAlphabets& framed_alphabets(Kind kind, int wide) {
    if (kind != Kind::code_128)
        return kind == Kind::code_39 ? at_ratio<code39_alphabets>(wide) : at_ratio<itf_alphabets>(wide);
    static const FramedAlphabets code128 = code128_alphabets();
    return code128;
}

std::vector<const Alphabet*> slots_of(Kind kind, int characters, int wide_halves) {
    std::vector<const Alphabet*> slots;
    const auto add = [&](const Alphabet& alphabet, int count = 1) {
        slots.insert(slots.end(), count, &alphabet);
    };
    if (kind >= Kind::code_128) {
        const FramedAlphabets& framed = framed_alphabets(kind, wide_halves);
        add(framed.start);
        add(framed.data, characters);
        add(framed.stop);
        return slots;
    }
    static const RetailAlphabets sets;
    if (kind == Kind::addon) {
        for (int digit = 0; digit < characters; ++digit) {
            add(digit == 0 ? sets.addon_start : sets.addon_between);
            add(sets.sets_a_b);
        }
        add(sets.addon_end);
        return slots;
    }
    add(sets.start);
    // UPC-E of number system 1 starts in set A, and has the very bars of an EAN-13's left half.
    add(kind == Kind::upc_e ? sets.set_b : sets.set_a);
    add(kind == Kind::ean_8 ? sets.set_a : sets.sets_a_b, kind == Kind::ean_8 ? 3 : 5);
    if (kind != Kind::upc_e) {
        add(sets.centre);
        add(sets.set_c, kind == Kind::ean_8 ? 4 : 6);
    }
    add(kind == Kind::upc_e ? sets.upc_e_end : sets.end);
    return slots;
}

} // namespace

Layout make_layout(Kind kind, int characters, int wide_halves) {
    Layout layout{kind, characters, wide_halves, slots_of(kind, characters, wide_halves), {0}};
    int runs = 0;
    for (const Alphabet* slot : layout.slots) {
        layout.starts.push_back(layout.starts.back() + slot->halves);
        runs += slot->runs;
    }
    layout.modules = layout.start_of(layout.size()) - trailing_modules;
    layout.bars = runs / 2;
    return layout;
}

std::optional<Value> value_of(const Layout& layout, std::span<const int> choice, const ScanOptions& options) {
    std::vector<int> values;
    for (int slot = 0; slot < layout.size(); ++slot) {
        const int value = layout.slots[slot]->values[choice[slot]];
        if (value >= 0 && layout.kind == Kind::itf)
            values.insert(values.end(), {value / 10, value % 10});
        else if (value >= 0)
            values.push_back(value);
    }
    switch (layout.kind) {
    case Kind::addon: {
        const std::optional<std::string> digits = addon_value(values);
        return digits ? std::optional(Value{Format::ean_13, *digits}) : std::nullopt;
    }
    case Kind::code_128:
        return code128_value(values);
    case Kind::code_39:
        return code39_value(values, options);
    case Kind::itf:
        return itf_value(values, KnownLengths(options.lengths, Format::itf));
    default:
        return retail_value(values);
    }
}

} // namespace guardbar::fit
