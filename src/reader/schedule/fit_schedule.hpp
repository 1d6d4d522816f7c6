#pragma once

#include "reader/schedule/workspace.hpp"

namespace guardbar::schedule {

/// Fits blurred bars to bands across the candidates that are still unread. It always takes the step with the
/// best odds next, and each step that fails lowers the odds of what would follow it.
///
/// It goes on until no step is worth taking, or it has spent `budget` on steps that read nothing; see
/// fit::Fitter::work(). Returns what is left, which the last step may have overdrawn.
float fit_candidates(Workspace& work, std::span<const locate::Candidate* const> candidates, float budget);

} // namespace guardbar::schedule
