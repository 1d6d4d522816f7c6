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

/// Throws Error if there is no such kind.
Recipe recipe_of(std::string_view name);

/// Some pictures of one kind.
struct Batch {
    Recipe recipe;
    std::size_t count = 0;
};

/// For words such as "all-mix:100". Nothing if the word starts with no kind; throws Error for a bad count.
std::optional<Batch> batch_named(std::string_view word);

} // namespace guardbar::tools
