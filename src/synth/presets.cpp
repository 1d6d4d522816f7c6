#include <guardbar/synth.hpp>

namespace guardbar {
namespace {

constexpr Range any_angle = {0, 360};
constexpr Range either_kernel = {0, 1};

// Mostly in focus, sharpened and compressed, of products that are seldom flat.
constexpr SynthEffects<Range> phone_effects = {
    .module_size = {1.8F, 4.5F},
    .bar_height = {0.4F, 1},
    .quiet_zone = {0.6F, 2.5F},
    .contrast = {0.87F, 0.985F},
    .ink_spread = {-0.12F, 0.22F},
    .dropped_lines = {1, 1, 0.03F},
    .angle = any_angle,
    .tilt = {0, 30},
    .wrap = {20, 100, 0.3F},
    .creases = {0.2F, 1, 0.2F},
    .clutter = {2, 6},
    .brightness = {0.4F, 0.95F},
    .uneven_light = {0.1F, 0.55F},
    .shadow = {0.2F, 0.65F, 0.25F},
    .glare = {0.1F, 0.7F, 0.25F},
    .defocus = {0.12F, 0.5F},
    .disc = either_kernel,
    .motion = {0.3F, 1.8F, 0.25F},
    .motion_angle = any_angle,
    .noise = {1, 4},
    .sharpen = {0.2F, 1, 0.8F},
    .jpeg = {70, 92},
    .shake = {2, 6},
};

// A fixed-focus lens indoors: the product is held too near, roughly level, in poor light.
constexpr SynthEffects<Range> webcam_effects = {
    .module_size = {1.3F, 3.2F},
    .bar_height = {0.4F, 1},
    .quiet_zone = {0.7F, 2.5F},
    .contrast = {0.8F, 0.96F},
    .ink_spread = {-0.1F, 0.2F},
    .angle = {-25, 25},
    .tilt = {0, 25},
    .wrap = {20, 90, 0.25F},
    .creases = {0.2F, 0.7F, 0.1F},
    .clutter = {2, 7},
    .brightness = {0.2F, 0.8F},
    .uneven_light = {0.1F, 0.6F},
    .shadow = {0.2F, 0.5F, 0.15F},
    .glare = {0.1F, 0.5F, 0.2F},
    .defocus = {0.5F, 1.4F},
    .disc = either_kernel,
    .motion = {0.5F, 2.5F, 0.4F},
    .motion_angle = any_angle,
    .noise = {3, 8},
    .sharpen = {0.2F, 0.8F, 0.5F},
    .jpeg = {55, 85},
    .shake = {3, 10},
};

// From easy to past unreadable, for counting wrong reads.
constexpr SynthEffects<Range> harsh_effects = {
    .module_size = {0.7F, 4},
    .bar_height = {0.2F, 1},
    .quiet_zone = {0.3F, 2.5F},
    .contrast = {0.5F, 0.98F},
    .ink_spread = {-0.35F, 0.45F, 0.6F},
    .dropped_lines = {1, 3, 0.1F},
    .angle = any_angle,
    .tilt = {0, 50, 0.7F},
    .wrap = {20, 140, 0.3F},
    .creases = {0.3F, 2, 0.25F},
    .clutter = {1, 9},
    .brightness = {0.15F, 1.1F},
    .uneven_light = {0, 0.8F},
    .shadow = {0.2F, 0.85F, 0.3F},
    .glare = {0.2F, 1.5F, 0.25F},
    .defocus = {0.1F, 2.2F, 0.85F},
    .disc = either_kernel,
    .motion = {0.5F, 7, 0.3F},
    .motion_angle = any_angle,
    .noise = {1, 10},
    .sharpen = {0.2F, 1.5F, 0.4F},
    .jpeg = {30, 90, 0.6F},
    .shake = {3, 14},
};

} // namespace

SynthOptions synth_preset(std::string_view name) {
    if (name == "clean")
        return {.effects = {.shake = 2}};
    if (name == "phone")
        return {.effects = phone_effects};
    if (name == "webcam")
        return {.effects = webcam_effects};
    if (name == "harsh")
        return {.effects = harsh_effects};
    throw Error("unknown preset '" + std::string(name) + "'; the presets are clean, phone, webcam and harsh");
}

} // namespace guardbar
