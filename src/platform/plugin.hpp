#pragma once

#include <string_view>

namespace guardbar {

/// The address of an `extern "C"` symbol in the plug-in lib/guardbar/<name>.so, which is loaded on first
/// use and stays loaded. Throws Error if it was left out of the build, or cannot be loaded.
void* plugin_symbol(std::string_view name, const char* symbol);

template <typename Function>
Function* plugin_function(std::string_view name, const char* symbol) {
    return reinterpret_cast<Function*>(plugin_symbol(name, symbol));
}

} // namespace guardbar
