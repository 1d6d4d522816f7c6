#pragma once

#include "common/trials.hpp"

namespace guardbar::tools {

/// One kind of photo whose read rate is measured.
struct Condition {
    std::string name;
    SynthOptions options;
};

struct Series {
    std::string heading; ///< Says what the names of its conditions are.
    std::vector<Condition> conditions;
};

/// "conditions", "blur", "module-size" or "formats". Throws Error for any other name.
Series series_named(std::string_view name);

/// Prints a row of read rates for each condition. Returns guardbar's wrong reads.
std::size_t measure_series(const TrialPlan& plan, const Series& series);

} // namespace guardbar::tools
