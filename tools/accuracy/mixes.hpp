#pragma once

#include "common/trials.hpp"

namespace guardbar::tools {

/// Prints each reader's counts, and guardbar's wrong reads by confidence. Returns the number of those.
std::size_t measure_mix(const TrialPlan& plan, const std::string& name, const Recipe& recipe);

} // namespace guardbar::tools
