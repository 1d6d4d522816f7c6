#pragma once

#include "reader/judge/findings.hpp"

namespace guardbar::judge {

/// Why the bars of a finding without a value gave none.
Reason reason_for(const Finding& unread, const Plane& picture);

} // namespace guardbar::judge
