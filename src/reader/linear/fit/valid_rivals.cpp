#include "reader/linear/fit/valid_rivals.hpp"

#include "reader/linear/symbologies/retail_value.hpp"

#include <utility>

namespace guardbar::fit {
namespace {

// It holds for a choice too: retail alphabets are whole sets of ten digits, and a guard is character 0.
using symbology::twin_of;

int ink_of(const Alphabet& alphabet, int character) {
    const std::span<const std::int16_t> edges = alphabet.edges_of(character);
    int ink = 0;
    for (int run = 0; run < alphabet.runs; ++run)
        if (alphabet.starts_bar(run))
            ink += edges[run + 1] - edges[run];
    return ink;
}

std::vector<int> characters_like(const Alphabet& alphabet, int character) {
    std::vector<int> alike;
    for (int other = 0; other < alphabet.size(); ++other)
        if (other != character && std::ranges::equal(alphabet.edges_of(character), alphabet.edges_of(other),
                                                     [](int one, int another) {
                                                         return std::abs(one - another) <= ticks_per_module;
                                                     }))
            alike.push_back(other);
    return alike;
}

bool is_valid(const Layout& layout, std::span<const int> choice) {
    std::array<int, symbology::max_retail_characters> characters{};
    std::size_t count = 0;
    for (int slot = 0; slot < layout.size(); ++slot)
        if (layout.slots[slot]->size() > 1)
            characters.at(count++) = choice[slot];
    return symbology::is_valid_retail(std::span(characters).first(count));
}

void add_twin_swaps(const Layout& layout, std::span<const int> choice, std::vector<Detour>& rivals) {
    const auto ink_gained = [&](int slot) {
        return ink_of(*layout.slots[slot], twin_of(choice[slot])) - ink_of(*layout.slots[slot], choice[slot]);
    };
    for (int first = 0; first < layout.size(); ++first) {
        if (twin_of(choice[first]) == choice[first])
            continue;
        std::vector<int> swapped(choice.begin(), choice.end());
        for (int slot = first; slot < layout.size(); ++slot) {
            if (ink_gained(slot) * ink_gained(first) <= 0)
                continue;
            swapped[slot] = twin_of(choice[slot]);
            // Two neighbours are a trade.
            if (slot > first + 1 && is_valid(layout, swapped))
                rivals.push_back({first, {swapped.begin() + first, swapped.begin() + slot + 1}});
        }
    }
}

void add_trades(const Layout& layout, std::span<const int> choice, std::vector<Detour>& rivals) {
    std::vector<int> traded(choice.begin(), choice.end());
    std::vector<int> seconds = characters_like(*layout.slots[0], choice[0]);
    for (int slot = 0; slot + 1 < layout.size(); ++slot) {
        for (const int first :
             std::exchange(seconds, characters_like(*layout.slots[slot + 1], choice[slot + 1])))
            for (const int second : seconds) {
                traded[slot] = first;
                traded[slot + 1] = second;
                if (is_valid(layout, traded))
                    rivals.push_back({slot, {first, second}});
            }
        traded[slot] = choice[slot];
        traded[slot + 1] = choice[slot + 1];
    }
}

} // namespace

std::vector<Detour> valid_rivals(const Layout& layout, std::span<const int> choice) {
    std::vector<Detour> rivals;
    if (layout.is_common() && is_valid(layout, choice)) {
        add_twin_swaps(layout, choice, rivals);
        add_trades(layout, choice, rivals);
    }
    return rivals;
}

} // namespace guardbar::fit
