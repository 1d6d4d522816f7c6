#include "draw/synth/hand.hpp"

#include "reader/image/geometry.hpp"

namespace guardbar::synth {
namespace {

// What goes with each module of wandering.
constexpr float turn_radians_per_module = 0.006F;
constexpr float zoom_per_module = 0.004F;
constexpr float most_zoom = 0.1F;
constexpr float defocus_per_zoom = 3; // nearer a fixed-focus lens is larger, and softer still
constexpr float exposure_seconds = 1.F / 60;

float zoom_reach(const Values& effects) {
    return std::min(effects.shake * zoom_per_module, most_zoom);
}

} // namespace

float wander(float seconds, Random random) {
    struct Wave {
        float amplitude;
        float hertz;
    };
    float sum = 0;
    for (const Wave wave : {Wave{0.65F, 0.35F}, Wave{0.3F, 1.3F}, Wave{0.05F, 8}}) {
        const double hertz = wave.hertz * random.between(0.7F, 1.3F);
        sum +=
            wave.amplitude * static_cast<float>(std::sin(2 * pi * (hertz * seconds + random.between(0, 1))));
    }
    return sum;
}

void shake_scene(Scene& scene, float seconds, Random random) {
    Values& effects = scene.effects;
    const Random sideways = random.branch();
    const Random upwards = random.branch();
    const auto shift_at = [&](float time) {
        return Point{wander(time, sideways), wander(time, upwards)} * effects.shake;
    };
    const float turn = wander(seconds, random.branch()) * effects.shake * turn_radians_per_module;
    const float zoom = wander(seconds, random.branch()) * zoom_reach(effects);
    for (Label& label : scene.labels) {
        label.pose.position = label.pose.position + shift_at(seconds) * effects.module_size;
        label.pose.angle += turn;
        label.pose.scale *= 1 + zoom;
    }
    effects.angle += turn / radians(1);
    effects.module_size *= 1 + zoom;
    effects.defocus *= 1 + defocus_per_zoom * zoom;

    const Point streak = direction(radians(effects.angle + effects.motion_angle)) * effects.motion +
                         shift_at(seconds + exposure_seconds) - shift_at(seconds);
    effects.motion = length(streak);
    effects.motion_angle = std::atan2(streak.y, streak.x) / radians(1) - effects.angle;
}

float hand_reach(const Values& effects, float radius) {
    constexpr float perspective_allowance = 1.5F; // the near end of a tilted label grows faster than the zoom
    return effects.shake * effects.module_size +
           radius * perspective_allowance * (effects.shake * turn_radians_per_module + zoom_reach(effects));
}

} // namespace guardbar::synth
