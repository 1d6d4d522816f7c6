#pragma once

#include "draw/symbols/symbol.hpp"
#include "draw/synth/effects.hpp"
#include "draw/synth/pose.hpp"
#include "draw/synth/random.hpp"

namespace guardbar::synth {

enum class SceneKind : std::uint8_t { valid, empty, wrong_check, cut_off };

inline constexpr float least_cut_share =
    0.12F; // of a cut-off symbol's length: a whole character and its guard
inline constexpr float most_cut_share = 0.45F;

/// One of the codes of a label.
struct Code {
    Format format;
    std::string text;
    std::string addon;
    render::Bar bars;
};

struct Label {
    render::Symbol symbol; ///< All that is printed on it.
    std::vector<Code> codes;
    render::Bar paper;
    Pose pose;

    Corners corners() const { return Projection(pose).corners({0, 0}, {symbol.width, symbol.height}); }
};

/// What stands before the camera.
struct Scene {
    SceneKind kind = SceneKind::valid;
    Values effects;
    std::vector<Label> labels;
};

/// Draws the effects and the codes, and finds room for the codes; in a clip, room to shake as well.
Scene compose_scene(const SynthOptions& options, bool is_clip, Random random);

/// The focal length in pixels of a lens that sees about 60 degrees, as phones and webcams do.
inline float focal_length(int width, int height) {
    return 0.9F * static_cast<float>(std::max(width, height));
}

} // namespace guardbar::synth
