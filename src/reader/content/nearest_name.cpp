#include "reader/content/nearest_name.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>

namespace guardbar {
namespace {

// With more slips than one in three letters, unrelated short words start to match.
constexpr std::size_t letters_per_slip = 3;
// Fewer letters than this begin too many names to count as an abbreviation.
constexpr std::size_t shortest_abbreviation = 3;

std::string letters_and_digits(std::string_view name) {
    std::string kept;
    for (const unsigned char letter : name)
        if (letter >= 0x80 || std::isalnum(letter) != 0)
            kept += static_cast<char>(std::tolower(letter));
    return kept;
}

/// The fewest letters to add, drop, change or swap with a neighbour.
std::size_t slips_between(const std::string& a, const std::string& b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<std::size_t> above = row;
    for (std::size_t i = 1; i <= a.size(); ++i) {
        const std::vector<std::size_t> two_above = above;
        above = row;
        row[0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] != b[j - 1] ? 1 : 0)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                row[j] = std::min(row[j], two_above[j - 2] + 1);
        }
    }
    return row.back();
}

} // namespace

std::string did_you_mean(std::string_view typed, const std::vector<std::string>& names) {
    const std::string given = letters_and_digits(typed);
    const std::size_t most_slips = given.size() / letters_per_slip;
    const std::string* nearest = nullptr;
    std::pair<bool, std::size_t> least;
    for (const std::string& name : names) {
        const std::string known = letters_and_digits(name);
        const bool part = std::min(given.size(), known.size()) >= shortest_abbreviation &&
                          (known.starts_with(given) || known.ends_with(given) || given.starts_with(known));
        const std::size_t slips = slips_between(given, known);
        // One slip is likelier than an abbreviation, and that likelier than several slips.
        const std::pair distance(slips > 1 && !part, slips);
        if (!given.empty() && (part || slips <= most_slips) && (nearest == nullptr || distance < least)) {
            nearest = &name;
            least = distance;
        }
    }
    return nearest != nullptr ? " (did you mean '" + *nearest + "'?)" : "";
}

} // namespace guardbar
