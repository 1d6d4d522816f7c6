#pragma once

#include "accuracy/trials.hpp"

namespace guardbar::tools {

/// Photos from easy to past unreadable, for counting wrong reads: "retail-mix", "all-mix", "other-mix" or
/// "empty-mix". Nothing for any other name.
std::optional<Recipe> mix_named(std::string_view name);

/// Prints each reader's counts, and guardbar's wrong reads by confidence. Returns the number of those.
std::size_t measure_mix(const TrialPlan& plan, const std::string& name, const Recipe& recipe);

} // namespace guardbar::tools
