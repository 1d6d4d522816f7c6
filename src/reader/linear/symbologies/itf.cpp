#include "reader/linear/symbologies/itf.hpp"

#include "reader/content/gtin.hpp"
#include "reader/linear/runs/narrow_wide.hpp"
#include "reader/linear/runs/row_search.hpp"

#include <algorithm>

namespace guardbar::symbology {
namespace {

constexpr int itf_pair_runs = 10;
constexpr int itf_start_runs = static_cast<int>(itf_start.size());
constexpr int itf_stop_runs = static_cast<int>(itf_stop.size());

constexpr int itf_runs_of(std::size_t digits) {
    return itf_start_runs + static_cast<int>(digits + 1) / 2 * itf_pair_runs + itf_stop_runs;
}
constexpr int itf_least_runs = itf_runs_of(itf_min_digits);

// The start and stop patterns also occur inside a symbol, so only the quiet zones show that it is whole.
// The standard asks for 10 narrow runs. The picture's border is no substitute: it may cut anywhere.
// Only a check digit or a known length is.
constexpr float itf_least_quiet_narrows = 5;
constexpr float itf_clear_quiet_narrows = 8;
constexpr float itf_least_quiet_wides = 1.6F;

// Any ten runs are some pair of digits, so only their sizes tell a symbol from other stripes.
constexpr float itf_max_doubt = 0.85F;
constexpr std::size_t itf_short_digits = 8;
constexpr float itf_short_max_doubt = 0.65F;

struct DigitPair {
    std::array<int, 2> digits{};
    float doubt = 0;
    NarrowWide sizes;
};

/// The digit whose wide runs are the two widest of these.
int widest_two_digit(const std::array<float, 5>& runs) {
    // The runs weigh 1, 2, 4, 7 and 0, and a sum of 11 stands for 0.
    constexpr std::array<int, 5> weights = {1, 2, 4, 7, 0};
    int sum = 0;
    for (int i = 0; i < 5; ++i) {
        int wider = 0;
        for (int other = 0; other < 5; ++other)
            wider += int{other < i ? runs[other] >= runs[i] : runs[other] > runs[i]};
        sum += wider < 2 ? weights[i] : 0;
    }
    return sum % 11 % 10;
}

/// Of five bars, and of five spaces, the two widest are wide, whatever the ink spread.
std::optional<DigitPair> match_digit_pair(const float* widths) {
    DigitPair pair;
    std::array<char, itf_pair_runs> pattern{};
    for (int colour = 0; colour < 2; ++colour) {
        std::array<float, 5> own{};
        for (int i = 0; i < 5; ++i)
            own[i] = widths[2 * i + colour];
        pair.digits[colour] = widest_two_digit(own);
        for (int i = 0; i < 5; ++i)
            pattern[2 * i + colour] = itf_widths[pair.digits[colour]][i];
    }
    const std::optional<NarrowWide> sizes = fit_narrow_wide(widths, {pattern.data(), pattern.size()});
    if (!sizes)
        return std::nullopt;
    pair.sizes = *sizes;
    pair.doubt = sizes->misfit(widths, {pattern.data(), pattern.size()});
    return pair.doubt < 1 ? std::optional(pair) : std::nullopt;
}

bool is_itf_quiet(float width, const NarrowWide& sizes) {
    return width + sizes.spread >=
           std::max(itf_least_quiet_narrows * sizes.narrow, itf_least_quiet_wides * sizes.wide);
}

/// Whether like bars go on beyond the space `run`, in the direction `step`: then it is glare or a smudge
/// and no quiet zone. Bars that open with a start or stop pattern, and are enough for a symbol, may be the
/// next label's.
bool bars_resume(const Runs& runs, int run, int step, const NarrowWide& sizes) {
    constexpr std::size_t telling_runs = 7;
    constexpr float max_size_error = 0.45F; // as a share of the step from narrow to wide
    std::string seen;
    for (run += step; run > 0 && run < run_count(runs) - 1 && seen.size() < itf_least_runs; run += step) {
        const float wideness = sizes.wideness(runs.widths[run], run % 2 == 1);
        // The glare may have eaten into the first bar.
        if (wideness > 1 + max_size_error || (!seen.empty() && wideness < -max_size_error))
            break;
        seen += wideness > 0.5F ? '2' : '1';
    }
    if (seen.size() == itf_least_runs)
        return !seen.starts_with(itf_start) && !seen.starts_with("112");
    // Fewer runs tell only if they end as a symbol does.
    const bool ends_clear = run % 2 == 0 && (at_border(runs, run) || is_itf_quiet(runs.widths[run], sizes));
    return seen.size() >= telling_runs || (ends_clear && seen.ends_with(step > 0 ? itf_stop : itf_start));
}

enum class ItfMargin : std::uint8_t { none, trimmed, quiet };

ItfMargin itf_margin(const Runs& runs, int run, int outwards, const NarrowWide& sizes) {
    if (is_itf_quiet(runs.widths[run], sizes))
        return ItfMargin::quiet;
    return is_trimmed_margin(runs, run, outwards, sizes.narrow, itf_clear_quiet_narrows * sizes.narrow)
               ? ItfMargin::trimmed
               : ItfMargin::none;
}

/// A label is trimmed or ruled about alike at both ends. A symbol that the border cuts keeps its other quiet
/// zone, and one in ten of such parts ends in a right check digit.
bool has_even_margins(float before, float after) {
    constexpr float max_margin_ratio = 2;
    return similar_scale(before, after, max_margin_ratio);
}

std::optional<RowRead> read_itf_symbol(const Runs& runs, int first, const KnownLengths& lengths) {
    const float* widths = runs.widths.data();
    int run = first + itf_start_runs;
    // Every pair of digits is as wide as the next.
    if (!lengths.names(2) && (run + 2 * itf_pair_runs >= run_count(runs) ||
                              !similar_scale(total_width(widths + run, itf_pair_runs),
                                             total_width(widths + run + itf_pair_runs, itf_pair_runs))))
        return std::nullopt;
    std::optional<DigitPair> pair = match_digit_pair(widths + run);
    ItfMargin margin = pair ? itf_margin(runs, first - 1, -1, pair->sizes) : ItfMargin::none;
    if (!pair || margin == ItfMargin::none)
        return std::nullopt;
    const NarrowWide opening = pair->sizes;
    NarrowWide sizes = opening;
    RowRead read{
        .first_run = first, .modules = itf_start_runs, .doubt = opening.misfit(widths + first, itf_start)};
    if (read.doubt >= 1)
        return std::nullopt;

    std::vector<int> digits;
    for (;;) {
        if (!pair || !sizes.follow(pair->sizes))
            return std::nullopt;
        digits.insert(digits.end(), pair->digits.begin(), pair->digits.end());
        read.doubt = std::max(read.doubt, pair->doubt);
        read.modules += total_width(widths + run, itf_pair_runs) / sizes.narrow;
        run += itf_pair_runs;
        if (run + itf_stop_runs < run_count(runs) &&
            itf_margin(runs, run + itf_stop_runs, 1, sizes) != ItfMargin::none)
            break;
        pair = run + itf_pair_runs < run_count(runs) ? match_digit_pair(widths + run) : std::nullopt;
    }
    read.last_run = run + itf_stop_runs - 1;
    read.doubt = std::max(read.doubt, sizes.misfit(widths + run, itf_stop));
    read.modules += total_width(widths + run, itf_stop_runs) / sizes.narrow;
    const float max_doubt = digits.size() <= itf_short_digits ? itf_short_max_doubt : itf_max_doubt;
    std::optional<Value> value = read.doubt < max_doubt ? itf_value(digits, lengths) : std::nullopt;
    if (!value)
        return std::nullopt;
    read.value = std::move(*value);

    const bool checked = read.value.identifier == "]I1";
    const bool whole_by_length = digits.size() >= itf_min_digits && lengths.is_longest(digits.size());
    margin = std::min(margin, itf_margin(runs, read.last_run + 1, 1, sizes));
    if (margin == ItfMargin::trimmed && !whole_by_length &&
        !(checked && has_even_margins(widths[first - 1], widths[read.last_run + 1])))
        return std::nullopt;
    if (!checked &&
        (bars_resume(runs, first - 1, -1, opening) || bars_resume(runs, read.last_run + 1, 1, sizes)))
        return std::nullopt;
    const bool clear = widths[first - 1] >= itf_clear_quiet_narrows * opening.narrow &&
                       widths[read.last_run + 1] >= itf_clear_quiet_narrows * sizes.narrow;
    if (digits.size() < itf_min_digits && !clear)
        return std::nullopt;
    read.votes_needed = 2 + int{!checked} + int{!clear};
    return read;
}

} // namespace

std::optional<Value> itf_value(std::span<const int> digits, const KnownLengths& lengths) {
    if ((digits.size() < itf_min_digits && !lengths.names(digits.size())) || digits.size() % 2 != 0)
        return std::nullopt;
    Value value{.format = Format::itf};
    for (const int digit : digits)
        value.text += static_cast<char>('0' + digit);
    value.identifier = digits.size() == 14 && has_valid_check_digit(value.text) ? "]I1" : "]I0";
    return value;
}

void decode_itf(const Runs& runs, const ScanOptions& options, std::vector<RowRead>& reads) {
    const KnownLengths lengths(options.lengths, Format::itf);
    // The start pattern is four narrow runs, which a quiet zone exceeds.
    const auto may_start = [](float space, const float* run) {
        constexpr float max_pair_ratio = 1.6F;
        const float first = run[0] + run[1];
        const float second = run[2] + run[3];
        return all_positive(space - first - second, max_pair_ratio * first - second,
                            max_pair_ratio * second - first);
    };
    search_row(runs, itf_runs_of(lengths.shortest(itf_min_digits)), reads, may_start,
               [&](int first) { return read_itf_symbol(runs, first, lengths); });
}

} // namespace guardbar::symbology
