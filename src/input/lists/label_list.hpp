#pragma once

#include "input/lists/entries.hpp"

namespace guardbar::lists {

/// As select_entries, with a problem on each row that would give a wrong label. Throws Error also if the
/// column holds digits that nothing shows to be item numbers.
EntryList select_labels(const std::vector<Row>& rows, const ListOptions& options);

} // namespace guardbar::lists
