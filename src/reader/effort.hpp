#pragma once

#include <guardbar/scan.hpp>

#include <string>

namespace guardbar {

/// Throws Error for any name but "fast", "normal" and "max".
inline Effort parse_effort(const std::string& name) {
    if (name != "fast" && name != "normal" && name != "max")
        throw Error("unknown effort '" + name + "'; it is fast, normal or max");
    return name == "fast" ? Effort::fast : name == "normal" ? Effort::normal : Effort::max;
}

} // namespace guardbar
