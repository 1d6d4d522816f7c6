#include "platform/plugin.hpp"

#include <guardbar/error.hpp>

#include <dlfcn.h>

#include <filesystem>
#include <string>

namespace guardbar {

void* plugin_symbol(std::string_view name, const char* symbol) {
    static const char inside_library = 0;
    Dl_info library{};
    if (dladdr(&inside_library, &library) == 0)
        throw Error("cannot find the folder of the guardbar library");
    const auto path =
        std::filesystem::path(library.dli_fname).parent_path() / "guardbar" / (std::string(name) + ".so");
    void* plugin = dlopen(path.c_str(), RTLD_LAZY | RTLD_LOCAL);
    void* address = plugin != nullptr ? dlsym(plugin, symbol) : nullptr;
    if (address == nullptr)
        throw Error("cannot load the " + std::string(name) + " plug-in: " + dlerror());
    return address;
}

} // namespace guardbar
