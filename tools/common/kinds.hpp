#pragma once

#include <guardbar/synth.hpp>

#include <functional>
#include <optional>

namespace guardbar::tools {

/// How the picture with some index is made.
using Recipe = std::function<SynthOptions(std::uint64_t index)>;

/// A kind of generated picture, as `accuracy`, `gate` and `calibrate` name it.
struct Kind {
    std::string name;
    Recipe recipe;
};

const std::vector<Kind>& picture_kinds();

/// Nothing if there is no such kind.
std::optional<Recipe> recipe_named(std::string_view name);

} // namespace guardbar::tools
