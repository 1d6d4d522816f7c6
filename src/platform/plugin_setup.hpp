#pragma once

#include <span>
#include <string_view>

// What the build knows about plug-ins. guardbar_find_plugins() in cmake/Plugins.cmake defines these for each
// program and shared library.
namespace guardbar {

/// Where to look, in order, relative to the folder of the program or library that holds this code.
std::span<const std::string_view> plugin_folders();

/// For a plug-in that was left out of this build, what is missing and how to get it; otherwise empty.
std::string_view why_left_out(std::string_view plugin);

} // namespace guardbar
