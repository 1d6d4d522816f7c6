#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace guardbar {

/// " (did you mean 'NAME'?)" with the name that was likeliest meant, or "" if none is near. Case and
/// punctuation do not count.
std::string did_you_mean(std::string_view typed, const std::vector<std::string>& names);

} // namespace guardbar
