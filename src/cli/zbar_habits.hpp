#pragma once

#include <string>
#include <string_view>

// The options of zbarimg and zbarcam that guardbar does not have.
namespace guardbar::cli {

/// Whether the option only turns off something that guardbar never does.
bool is_needless_zbar_option(std::string_view option);

/// What to use in place of the option, or "". `next` is the word after it, which may be its value.
std::string zbar_equivalent(std::string_view option, std::string_view next);

} // namespace guardbar::cli
