#pragma once

#include "reader/schedule/workspace.hpp"

namespace guardbar::schedule {

/// Reads the matrix codes of the formats that the options ask for, and tells the judge.
void read_matrix_codes(Workspace& work);

/// Searches again in a softened picture, if the effort and the reads so far call for it.
void read_dotted_codes(Workspace& work);

/// Tells the judge of the plainest matrix code of these formats, if there is one, without its value.
void notice_matrix_code(Workspace& work, Formats formats);

} // namespace guardbar::schedule
