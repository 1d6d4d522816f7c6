#pragma once

#include <map>
#include <string>
#include <string_view>

namespace guardbar {

/// A name without an extension that is safe in a folder and in a shell, whatever the text holds: letters,
/// digits and "+-_." only, never hidden, never like an option, and not too long.
std::string safe_stem(std::string_view text);

/// Hands out each name once, also for file systems that ignore case.
class UniqueStems {
public:
    /// The stem itself the first time, then with "-2", "-3" and so on.
    std::string claim(const std::string& stem);

private:
    std::map<std::string, int> uses_;
};

} // namespace guardbar
