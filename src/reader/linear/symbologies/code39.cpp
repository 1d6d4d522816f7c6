#include "reader/linear/symbologies/code39.hpp"

#include "reader/content/full_ascii.hpp"
#include "reader/linear/runs/discrete_alphabet.hpp"
#include "reader/linear/runs/row_search.hpp"

#include <algorithm>
#include <numeric>

namespace guardbar::symbology {
namespace {

// With no check character, one or two characters are few enough runs for texture to imitate. They count only
// when they are printed this cleanly.
constexpr std::size_t code39_short_length = 2;
constexpr float code39_short_max_doubt = 0.55F;
// Characters differ by two runs, which motion blur can bring close enough to change places.
constexpr float code39_max_doubt = 0.85F;

std::optional<RowRead> read_code39(const Runs& runs, int first, const ScanOptions& options) {
    std::optional<DiscreteSymbol> symbol =
        read_discrete_symbol({code39_widths, code39_start_stop}, runs, first);
    if (!symbol)
        return std::nullopt;
    const bool is_short = symbol->characters.size() - 2 <= code39_short_length;
    std::optional<Value> value = code39_value(symbol->characters, options);
    if (!value || symbol->read.doubt > (is_short ? code39_short_max_doubt : code39_max_doubt))
        return std::nullopt;
    symbol->read.value = std::move(*value);
    symbol->read.votes_needed += is_short ? 2 : 0;
    return std::move(symbol->read);
}

} // namespace

std::optional<Value> code39_value(std::span<const int> characters, const ScanOptions& options) {
    const std::size_t check_characters = options.code39_check_character ? 1 : 0;
    if (characters.size() < 3 + check_characters || characters.front() != code39_start_stop ||
        characters.back() != code39_start_stop)
        return std::nullopt;
    const auto inner = characters.subspan(1, characters.size() - 2);
    if (std::any_of(inner.begin(), inner.end(), [](int c) { return c < 0 || c >= code39_start_stop; }))
        return std::nullopt;

    const auto data = inner.first(inner.size() - check_characters);
    Value value{.format = Format::code_39};
    for (const int character : data)
        value.text += code39_alphabet[character];
    int modifier = 0; // of the AIM identifier
    if (options.code39_check_character) {
        value.check_ok = std::accumulate(data.begin(), data.end(), 0) % 43 == inner.back();
        modifier += 3;
    }
    // Text that is no valid sequence of pairs was printed as plain Code 39.
    if (auto expanded = options.code39_full_ascii ? expand_full_ascii(value.text) : std::nullopt) {
        value.text = std::move(*expanded);
        modifier += 4;
    }
    value.identifier = "]A" + std::to_string(modifier);
    return value;
}

void decode_code39(const Runs& runs, const ScanOptions& options, std::vector<RowRead>& reads) {
    constexpr int least_runs = 29; // of three characters
    // The start character is 121121211.
    const auto may_start = [](float space, const float* run) {
        return all_positive(space - discrete_quiet_pairs * (run[2] + run[3]), run[1] - run[3],
                            run[1] - run[5], run[1] - run[7],
                            std::min(run[4], run[6]) - std::max(std::max(run[0], run[2]), run[8]));
    };
    search_row(runs, least_runs, reads, may_start,
               [&](int first) { return read_code39(runs, first, options); });
}

} // namespace guardbar::symbology
