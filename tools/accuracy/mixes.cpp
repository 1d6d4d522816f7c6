#include "accuracy/mixes.hpp"

#include "common/table.hpp"

#include <algorithm>

namespace guardbar::tools {
namespace {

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
