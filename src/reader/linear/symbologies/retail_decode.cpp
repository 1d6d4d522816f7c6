#include "reader/linear/symbologies/retail_decode.hpp"

#include "reader/linear/symbologies/retail_value.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace guardbar::symbology {
namespace {

// A can or a crease changes the width of one digit from the last by up to this factor.
constexpr float max_digit_growth = 1.36F;
// How far a guard's bar and space together may be from two modules, in modules.
constexpr float max_guard_error = 0.75F;
// Past this a digit is a guess, which the check digit would pass one time in ten.
constexpr float max_digit_doubt = 0.94F;
// Blur swaps several twins at once, which the check digit may pass. With no fit to confirm them, they must be
// this clear.
constexpr float max_unconfirmed_twin_doubt = 0.55F;
// GS1 asks for 7 to 11 modules; real labels are often trimmed to 3.
constexpr float trimmed_quiet_modules = 2.4F;
// No space inside a retail symbol is over 4 modules, so a wider one shows that the symbol has ended.
constexpr float ending_quiet_modules = 4.8F;

// Reads digits by the distances from edge to like edge, which ink spread leaves unchanged.
class DigitReader {
public:
    DigitReader(std::span<const float> widths, int first, float module)
        : widths_(widths), next_(first), module_(module) {}

    int next() const { return next_; }
    float module() const { return module_; }
    float doubt() const { return std::max(doubt_, twin_doubt_); }
    float twin_doubt() const { return twin_doubt_; }

    /// Passes over one-module runs; each with the run after it must make two modules.
    bool skip_guard(int runs) {
        for (int i = next_; i + 1 < next_ + runs; ++i)
            if (std::abs((widths_[i] + widths_[i + 1]) / module_ - 2) > max_guard_error)
                return false;
        next_ += runs;
        return true;
    }

    bool read_digits(int count) {
        for (int i = 0; i < count; ++i)
            if (!read_digit())
                return false;
        return true;
    }

    /// Tells 1 from 7 and 2 from 8 by their bars' total width, less what the other digits show of ink spread
    /// and blur.
    std::span<const int> characters() {
        const Distortion distortion = measure_distortion();
        for (int i = 0; i < count_; ++i) {
            if (!has_twin(characters_[i]))
                continue;
            const auto error = [&](int character) {
                return std::abs(excess(i, character) - distortion.spread -
                                distortion.widening * narrow_surplus(i, character));
            };
            const float own = error(characters_[i]);
            const float twins = error(twin_of(characters_[i]));
            if (twins < own)
                characters_[i] = twin_of(characters_[i]);
            twin_doubt_ = std::max(twin_doubt_, 2 * std::min(own, twins) / (own + twins));
        }
        return std::span(characters_).first(count_);
    }

private:
    /// In modules.
    struct Distortion {
        float spread;   ///< The extra ink of every digit.
        float widening; ///< What blur adds to each one-module run, at its neighbours' cost.
    };

    static bool has_twin(int character) { return twin_of(character) != character; }

    // Indexed by the first two like-edge distances, 2 to 5 modules each. Of twins it holds the smaller.
    static std::array<std::array<int, 4>, 4> characters_by_distance() {
        std::array<std::array<int, 4>, 4> table{};
        for (int character = retail_characters - 1; character >= 0; --character) {
            const std::array<int, 4> widths = retail_character_widths(character);
            table[widths[0] + widths[1] - 2][widths[1] + widths[2] - 2] = character;
        }
        return table;
    }

    // By how many modules digit i has more ink than the character.
    float excess(int i, int character) const {
        const std::array<int, 4> widths = retail_character_widths(character);
        return ink_[i] -
               static_cast<float>(starts_with_bar_[i] ? widths[0] + widths[2] : widths[1] + widths[3]);
    }

    // How many more one-module bars than one-module spaces digit i would have as the character.
    float narrow_surplus(int i, int character) const {
        const std::array<int, 4> widths = retail_character_widths(character);
        const int surplus = (widths[0] == 1 ? 1 : 0) - (widths[1] == 1 ? 1 : 0) + (widths[2] == 1 ? 1 : 0) -
                            (widths[3] == 1 ? 1 : 0);
        return static_cast<float>(starts_with_bar_[i] ? surplus : -surplus);
    }

    // Least squares over the digits that have no twin. Where they are few, the usual values weigh in as one
    // digit each.
    Distortion measure_distortion() const {
        constexpr float usual_widening = 0.15F;
        float count = 1;
        float surpluses = 0;
        float squares = 1;
        float excesses = 0;
        float products = usual_widening;
        for (int i = 0; i < count_; ++i) {
            if (has_twin(characters_[i]))
                continue;
            const float surplus = narrow_surplus(i, characters_[i]);
            ++count;
            surpluses += surplus;
            squares += surplus * surplus;
            excesses += excess(i, characters_[i]);
            products += surplus * excess(i, characters_[i]);
        }
        const float widening =
            (count * products - surpluses * excesses) / (count * squares - surpluses * surpluses);
        return {(excesses - widening * surpluses) / count, widening};
    }

    bool read_digit() {
        static const auto table = characters_by_distance();
        const float* run = &widths_[next_];
        const float module = (run[0] + run[1] + run[2] + run[3]) / 7;
        if (!(module < module_ * max_digit_growth && module_ < module * max_digit_growth))
            return false;
        std::array<int, 2> distances{};
        for (int i = 0; i < 2; ++i) {
            const float distance = (run[i] + run[i + 1]) / module;
            distances[i] = std::clamp(static_cast<int>(2 * distance + 1) / 2, 2, 5);
            doubt_ = std::max(doubt_, 2 * std::abs(distance - static_cast<float>(distances[i])));
        }
        starts_with_bar_[count_] = next_ % 2 == 1;
        ink_[count_] = (next_ % 2 == 1 ? run[0] + run[2] : run[1] + run[3]) / module;
        characters_[count_++] = table[distances[0] - 2][distances[1] - 2];
        module_ = module;
        next_ += 4;
        return doubt_ < max_digit_doubt;
    }

    std::span<const float> widths_;
    int next_;
    float module_;
    float doubt_ = 0;
    float twin_doubt_ = 0;
    int count_ = 0;
    std::array<int, 12> characters_{};
    std::array<float, 12> ink_{};
    std::array<bool, 12> starts_with_bar_{};
};

struct RetailShape {
    int left_digits;
    int right_digits;
    int runs;
    float modules;
};

constexpr std::array<RetailShape, 3> retail_shapes = {{{6, 6, 59, 95}, {4, 4, 43, 67}, {6, 0, 33, 51}}};

// How many scanlines it takes to believe a read with these quiet zones, in modules; 0 if none would do.
int retail_votes_needed(const Value& value, float before, float after, bool cut_before, bool cut_after) {
    const bool clear_before = before >= trimmed_quiet_modules;
    const bool clear_after = after >= trimmed_quiet_modules;
    if (value.format == Format::upc_a || value.format == Format::ean_13)
        return clear_before && clear_after ? 2 : 3;
    if (!(clear_before || cut_before) || !(clear_after || cut_after))
        return 0;
    if (value.format == Format::ean_8)
        return clear_before && clear_after ? 2 : 4;
    // UPC-E of number system 1 has the very bars of an EAN-13's left half; of system 0, nearly.
    if (value.text[0] == '1')
        return after >= ending_quiet_modules + 1 ? 5 : 0;
    return after >= ending_quiet_modules ? 3 : 5;
}

// Whether more than the edge of a label follows run `last` within `reach`: glare may have left a gap in a
// longer symbol.
bool bars_follow(std::span<const float> widths, int last, float reach) {
    constexpr int telling_runs = 4;
    return last + telling_runs + 1 < std::ssize(widths) &&
           std::reduce(&widths[last + 1], &widths[last + 1 + telling_runs]) < reach;
}

// The middle of a UPC-A is a well-formed EAN-8 if the digits on either side of it look like guards. Their
// widest space then passes for a trimmed quiet zone, with the rest of the UPC-A close behind.
bool lies_amid_bars(std::span<const float> widths, int first, int last, float first_module,
                    float last_module) {
    constexpr int rest_runs = 6;
    constexpr float rest_modules = 14;
    const auto goes_on = [&](int quiet, int rest, float module) {
        return widths[quiet] < ending_quiet_modules * module && rest > 0 &&
               rest + rest_runs < std::ssize(widths) &&
               std::reduce(&widths[rest], &widths[rest + rest_runs]) < rest_modules * module;
    };
    // Blur, or the end of the line, may leave just one bar of the rest on each side.
    const auto has_bar = [&](int quiet, int bar, float module) {
        return bar > 0 && bar < std::ssize(widths) &&
               std::max(widths[quiet], widths[bar]) < ending_quiet_modules * module;
    };
    return goes_on(first - 1, first - rest_runs, first_module) || goes_on(last + 1, last + 1, last_module) ||
           (has_bar(first - 1, first - 2, first_module) && has_bar(last + 1, last + 2, last_module));
}

// With light and dark swapped, a quiet zone passes for a first bar that the surround has swallowed. The
// digits are then one run out of step, and the true last bar is left over as a space of one module.
bool is_out_of_step(std::span<const float> widths, int first, int last, float first_module,
                    float last_module) {
    constexpr float max_guard_modules = 1.8F;
    const auto is_swallowed = [&](int bar, float module) {
        return widths[bar] >= trimmed_quiet_modules * module;
    };
    const auto is_left_over = [&](int bar, int space, float module) {
        return !is_swallowed(bar, module) && widths[space] < max_guard_modules * module;
    };
    return (is_swallowed(first, first_module) && is_left_over(last, last + 1, last_module)) ||
           (is_swallowed(last, last_module) && is_left_over(first, first - 1, first_module));
}

std::optional<RowRead> read_retail_shape(const Runs& runs, int first, float module, const RetailShape& shape,
                                         Effort effort) {
    const std::span<const float> widths = runs.widths;
    const int last = first + shape.runs - 1;
    if (last + 1 >= static_cast<int>(widths.size()))
        return std::nullopt;
    // The long symbols are sure enough without their outermost bars, which a dark surround may swallow.
    const int outer = shape.left_digits + shape.right_digits == 12 ? 1 : 0;
    DigitReader reader(widths, first + outer, module);
    if (!reader.skip_guard(3 - outer) || !reader.read_digits(shape.left_digits))
        return std::nullopt;
    if (shape.right_digits == 0 ? !reader.skip_guard(6)
                                : !reader.skip_guard(5) || !reader.read_digits(shape.right_digits) ||
                                      !reader.skip_guard(3 - outer))
        return std::nullopt;
    const std::optional<Value> value = retail_value(reader.characters());
    if (!value || reader.doubt() >= max_digit_doubt ||
        (effort == Effort::fast && reader.twin_doubt() > max_unconfirmed_twin_doubt))
        return std::nullopt;
    const int votes =
        retail_votes_needed(*value, widths[first - 1] / module, widths[last + 1] / reader.module(),
                            first == 1 && runs.starts_at_border,
                            last + 2 == static_cast<int>(widths.size()) && runs.ends_at_border);
    constexpr float right_half_modules = 44;
    const bool may_be_half = value->format == Format::upc_e && value->text[0] == '1' &&
                             bars_follow(widths, last, right_half_modules * reader.module());
    const bool may_be_middle =
        value->format == Format::ean_8 && lies_amid_bars(widths, first, last, module, reader.module());
    if (votes == 0 || may_be_half || may_be_middle ||
        is_out_of_step(widths, first, last, module, reader.module()))
        return std::nullopt;
    return RowRead{*value, first, last, shape.modules, reader.doubt(), votes, reader.twin_doubt()};
}

} // namespace

void decode_retail(const Runs& runs, const ScanOptions& options, std::vector<RowRead>& reads) {
    const std::span<const float> widths = runs.widths;
    for (int first = 1; first + retail_shapes.back().runs < static_cast<int>(widths.size()); first += 2) {
        const float module =
            (widths[first + 3] + widths[first + 4] + widths[first + 5] + widths[first + 6]) / 7;
        if (std::abs(widths[first + 1] + widths[first + 2] - 2 * module) > max_guard_error * module)
            continue;
        const bool clear = first == 1 || widths[first - 1] >= trimmed_quiet_modules * module;
        for (const RetailShape& shape : std::span(retail_shapes).first(clear ? retail_shapes.size() : 1)) {
            if (std::optional<RowRead> read = read_retail_shape(runs, first, module, shape, options.effort)) {
                first = read->last_run;
                reads.push_back(std::move(*read));
                break;
            }
        }
    }
}

std::optional<AddonRead> decode_addon(const Runs& runs, int first, float module) {
    const std::span<const float> widths = runs.widths;
    for (const int digits : {5, 2}) {
        const int after = first + 1 + 6 * digits;
        if (after >= static_cast<int>(widths.size()))
            continue;
        DigitReader reader(widths, first, module);
        bool well_formed = reader.skip_guard(2) && reader.skip_guard(1) &&
                           std::abs((widths[first + 1] + widths[first + 2]) / module - 3) <= max_guard_error;
        for (int i = 0; i < digits && well_formed; ++i)
            well_formed = (i == 0 || reader.skip_guard(2)) && reader.read_digits(1);
        // Two digits that are followed by more bars are the start of five.
        constexpr float three_digits_modules = 28;
        if (!well_formed ||
            (digits == 2 && (widths[after] < (trimmed_quiet_modules + 1) * reader.module() ||
                             bars_follow(widths, after - 1, three_digits_modules * reader.module()))))
            continue;
        const std::optional<std::string> text = addon_value(reader.characters());
        if (text && reader.doubt() < max_digit_doubt)
            return AddonRead{*text, reader.doubt()};
    }
    return std::nullopt;
}

} // namespace guardbar::symbology
