#include "accuracy/mixes.hpp"

#include "common/table.hpp"

#include <algorithm>

namespace guardbar::tools {
namespace {

constexpr Formats other_formats = Format::code_128 | Format::code_39 | Format::code_93 | Format::itf |
                                  Format::codabar | Format::databar | Format::databar_limited |
                                  Format::databar_expanded;

// In a mix, one of this many photos is of each kind that has no valid code.
constexpr int kind_period = 20;
constexpr float share_of_each_kind = 1.0F / kind_period;

/// Half of the photos are harsh, a quarter are a phone's and a quarter a webcam's.
SynthOptions mixed_cameras(std::uint64_t index, Formats formats) {
    SynthOptions options =
        synth_preset(std::array{"harsh", "phone", "harsh", "webcam"}[index / kind_period % 4]);
    options.formats = formats;
    options.addon_share = 0.1F;
    // So that the longest symbols fit.
    if (formats != retail)
        options.effects.module_size.low = std::min(options.effects.module_size.low, 1.2F);
    return options;
}

/// A fifth has no valid retail code: it is empty, has a wrong check digit, is cut off or is of another
/// format.
SynthOptions retail_mix(std::uint64_t index) {
    const std::uint64_t kind = index % kind_period;
    SynthOptions options = mixed_cameras(index, kind == 0 ? other_formats : retail);
    options.empty_share = kind == 1 ? 1 : 0;
    options.wrong_check_share = kind == 2 ? 1 : 0;
    options.cut_off_share = kind == 3 ? 1 : 0;
    return options;
}

SynthOptions all_mix(std::uint64_t index) {
    SynthOptions options = mixed_cameras(index, Formats::all());
    options.empty_share = options.wrong_check_share = share_of_each_kind;
    options.cut_off_share = 2 * share_of_each_kind;
    return options;
}

SynthOptions other_mix(std::uint64_t index) {
    SynthOptions options = mixed_cameras(index, other_formats);
    options.cut_off_share = 4 * share_of_each_kind;
    return options;
}

SynthOptions empty_mix(std::uint64_t index) {
    SynthOptions options = mixed_cameras(index, retail);
    options.empty_share = 1;
    options.effects.clutter = {10, 30};
    return options;
}

void print_by_confidence(const Score& score) {
    constexpr std::array<float, 6> bounds = {0, 0.9F, 0.99F, 0.999F, 0.9999F, 2};
    std::vector<Cells> rows = {{"confidence from", "reads", "wrong"}};
    for (std::size_t i = 0; i + 1 < bounds.size(); ++i) {
        const auto within = [&](const std::vector<float>& confidences) {
            return std::count_if(confidences.begin(), confidences.end(), [&](float confidence) {
                return confidence >= bounds[i] && confidence < bounds[i + 1];
            });
        };
        const auto wrong = within(score.wrong_confidences);
        rows.push_back({decimal(bounds[i], 4), std::to_string(within(score.right_confidences) + wrong),
                        std::to_string(wrong)});
    }
    print_table(rows, 1);
}

} // namespace

std::optional<Recipe> mix_named(std::string_view name) {
    for (const auto& [own, recipe] : {std::pair{"retail-mix", &retail_mix}, std::pair{"all-mix", &all_mix},
                                      std::pair{"other-mix", &other_mix}, std::pair{"empty-mix", &empty_mix}})
        if (name == own)
            return recipe;
    return std::nullopt;
}

std::size_t measure_mix(const TrialPlan& plan, const std::string& name, const Recipe& recipe) {
    const std::vector<Score> scores = run_trials(plan, name, recipe);
    std::vector<Cells> rows = {
        {"mix", "reader", "photos", "barcodes", "read %", "wrong", "repeated", "mean ms"}};
    for (std::size_t i = 0; i < scores.size(); ++i)
        rows.push_back({name, plan.readers[i].name, std::to_string(plan.count),
                        std::to_string(scores[i].barcodes), percent(scores[i].read, scores[i].barcodes),
                        std::to_string(scores[i].wrong), std::to_string(scores[i].repeated),
                        decimal(scores[i].milliseconds / static_cast<double>(plan.count), 2)});
    print_table(rows, 2);
    print_by_confidence(scores[0]);
    return scores[0].wrong;
}

} // namespace guardbar::tools
