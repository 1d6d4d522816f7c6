#pragma once

#include "render/symbol.hpp"
#include "synth/effects.hpp"
#include "synth/pose.hpp"
#include "synth/random.hpp"

namespace guardbar::synth {

enum class SceneKind : std::uint8_t { valid, empty, wrong_check, cut_off };

struct Label {
    render::Symbol symbol;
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
