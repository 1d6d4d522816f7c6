#include "reader/linear/fit/layout.hpp"

#include "reader/linear/fit/lasting_cache.hpp"

#include <algorithm>

namespace guardbar::fit {
namespace {

struct AlphabetKey {
    const symbology::CharacterSet* set;
    int wide_halves; ///< What a width of 2 stands for.
    bool is_last;

    friend bool operator==(const AlphabetKey&, const AlphabetKey&) = default;
};

Alphabet build_alphabet(const AlphabetKey& key, int depth) {
    std::vector<Pattern> patterns;
    for (const symbology::CharacterSet::Character& character : key.set->characters) {
        Pattern& pattern = patterns.emplace_back(Pattern{character.value});
        for (const char width : character.widths)
            pattern.halves.push_back(width == '2' ? key.wide_halves : (width - '0') * halves_per_module);
        if (key.is_last)
            pattern.halves.push_back(trailing_modules * halves_per_module);
    }
    return {patterns, key.set->starts_with_bar, depth};
}

const Alphabet& alphabet_of(const AlphabetKey& key, int depth) {
    static LastingCache<AlphabetKey, Alphabet> cache;
    return cache.get(key, [&] { return build_alphabet(key, depth); });
}

} // namespace

Layout make_layout(const symbology::Symbology& symbology, int characters, int wide_halves) {
    const symbology::Grammar& grammar = symbology.grammar;
    Layout layout{
        &symbology, &calibration::texture_of(symbology.name, wide_halves), characters, wide_halves, {}, {0}};
    const std::vector<const symbology::CharacterSet*> places = grammar.places(characters);
    int runs = 0;
    for (std::size_t i = 0; i < places.size(); ++i) {
        const AlphabetKey key{places[i], grammar.two_widths ? wide_halves : 2 * halves_per_module,
                              i + 1 == places.size()};
        const bool repeats = i > 0 && places[i] == places[i - 1] && !key.is_last;
        const Alphabet* slot = repeats ? layout.slots.back() : &alphabet_of(key, grammar.coupled_edges);
        layout.slots.push_back(slot);
        layout.starts.push_back(layout.starts.back() + slot->halves);
        runs += slot->runs;
    }
    layout.modules = layout.start_of(layout.size()) - trailing_modules;
    layout.bars = runs / 2;
    return layout;
}

std::span<const Layout> fixed_layouts() {
    static const std::vector<Layout> layouts = [] {
        std::vector<Layout> all;
        for (const symbology::Symbology* row : symbology::table())
            if (row->grammar.places != nullptr && !row->grammar.any_length)
                all.push_back(make_layout(*row));
        std::ranges::sort(all, std::greater(), &Layout::modules);
        return all;
    }();
    return layouts;
}

std::optional<content::Value> value_of(const Layout& layout, std::span<const int> choice,
                                       const ScanOptions& options) {
    std::vector<int> values;
    for (int slot = 0; slot < layout.size(); ++slot)
        if (const int value = layout.slots[slot]->values[choice[slot]]; value >= 0)
            values.push_back(value);
    return layout.symbology->grammar.value(values, options);
}

} // namespace guardbar::fit
