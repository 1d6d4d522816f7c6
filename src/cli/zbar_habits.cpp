#include "cli/zbar_habits.hpp"

#include "text/words.hpp"

#include <guardbar/error.hpp>
#include <guardbar/format.hpp>

#include <algorithm>

namespace guardbar::cli {
namespace {

/// Our name for one of ZBar's symbologies, as --formats takes it, or "".
std::string format_for(std::string_view symbology) {
    try {
        const Format format = symbology == "i25"                                   ? Format::itf
                              : symbology == "databar-exp"                         ? Format::databar_expanded
                              : is_one_of(symbology, {"isbn", "isbn10", "isbn13"}) ? Format::ean_13
                                                                                   : parse_format(symbology);
        std::string name(to_string(format));
        std::ranges::replace(name, ' ', '-');
        return name;
    } catch (const Error&) {
        return "";
    }
}

// A setting is [SYMBOLOGY.]NAME[=VALUE].
std::string setting_equivalent(std::string_view setting) {
    const bool turns_off = setting.ends_with("=0");
    setting = setting.substr(0, setting.find('='));
    const std::size_t dot = setting.find('.');
    const std::string_view symbology = dot == std::string_view::npos ? "" : setting.substr(0, dot);
    const std::string_view name = setting.substr(dot + 1);
    const std::string format = format_for(symbology);
    if (is_one_of(symbology, {"ean2", "ean5"}))
        return "add-ons are always read, and follow a +";
    if (format.empty() && !is_one_of(symbology, {"", "*"}))
        return "--formats chooses what is read, and has no " + std::string(symbology);
    if (name.ends_with("-length"))
        return "use --length " + (format.empty() ? "" : format + '=') + "MIN-MAX";
    if (name == "ascii")
        return "use --code39-full-ascii";
    if (name.ends_with("-check"))
        return "check digits are always checked; for Code 39's, use --code39-check-character";
    if (name.ends_with("-density"))
        return "use --effort fast, normal or max";
    if (name == "test-inverted")
        return "light bars on a dark ground are always read";
    if (name == "binary")
        return "use --raw";
    if (name == "position")
        return "--json gives the corners";
    if (name == "enable" && !turns_off && !format.empty())
        return "use --formats " + format + " to read that alone; without --formats it is read too";
    return "use --formats with those to read, such as --formats ean-13,code-128";
}

} // namespace

bool is_needless_zbar_option(std::string_view option) {
    return is_one_of(option, {"--nodisplay", "-D", "--nodbus", "--noxml"});
}

std::string zbar_equivalent(std::string_view option, std::string_view next) {
    if (option == "-S" || option == "--set")
        return setting_equivalent(next);
    for (const std::string_view start : {"-S", "--set="})
        if (option.starts_with(start))
            return setting_equivalent(option.substr(start.size()));
    if (option == "--xml")
        return "use --json";
    if (option == "-d" || option == "--display")
        return "'guardbar scan --annotate DIR' draws what was read";
    if (option.starts_with("--prescale"))
        return "use 'guardbar watch --size WxH'";
    return "";
}

} // namespace guardbar::cli
