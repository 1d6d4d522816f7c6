#include "reader/schedule/workspace.hpp"

namespace guardbar::schedule {

float Workspace::eagerness(Way way) const {
    constexpr float at_max_effort = 1.5F;
    constexpr float widths_after_read = -2.7F;
    constexpr float fit_after_read = -3.0F;
    // Beside a symbol that was read on a page, what widths cannot read is nearly always text.
    const bool is_done = !may_hold_more() || (way == Way::fit && is_page() && judge.findings().reads() > 0);
    const float by_effort = options.effort == Effort::max ? at_max_effort : 0;
    // Most of what more effort gains, it gains on pictures with no read so far, or with several.
    return is_done ? by_effort / 2 + (way == Way::widths ? widths_after_read : fit_after_read) : by_effort;
}

} // namespace guardbar::schedule
