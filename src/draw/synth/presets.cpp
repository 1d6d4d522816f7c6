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

// Serial numbers close above one another, as on a carton, in fair focus.
constexpr SynthEffects<Range> stacked_effects = {
    .module_size = {1.8F, 3},
    .bar_height = {0.12F, 0.4F},
    .contrast = {0.85F, 0.96F},
    .ink_spread = {-0.1F, 0.15F, 0.5F},
    .angle = any_angle,
    .tilt = {0, 25, 0.5F},
    .uneven_light = {0, 0.5F},
    .defocus = {0.2F, 0.55F},
    .noise = {1, 4},
    .jpeg = {75, 92},
    .stack = 6,
    .stack_gap = {2, 4},
};

// A scanner or a fax at one bit a pixel.
constexpr SynthEffects<Range> dithered_effects = {
    .module_size = {3, 4.2F},
    .bar_height = {0.5F, 1},
    .quiet_zone = {1.2F, 2},
    .angle = {-6, 6},
    .tilt = {0, 10, 0.5F},
    .uneven_light = {0, 0.3F},
    .defocus = {0.1F, 0.3F},
    .dither = 1,
};

constexpr SynthEffects<Range> with_specks(SynthEffects<Range> effects) {
    effects.dither = 0;
    effects.specks = {0.04F, 0.12F};
    return effects;
}

struct Preset {
    std::string_view name;
    SynthEffects<Range> effects;
};

constexpr auto presets = std::to_array<Preset>({
    {"clean", {.shake = 2}},
    {"phone", phone_effects},
    {"webcam", webcam_effects},
    {"harsh", harsh_effects},
    {"crisp",
     {.module_size = {0.5F, 6.4F},
      .bar_height = {0.15F, 1},
      .quiet_zone = 1,
      .angle = any_angle,
      .drawn = 1}},
    {"low",
     {.module_size = {1.5F, 3.4F},
      .bar_height = {0.1F, 0.2F},
      .angle = any_angle,
      .drawn = 1,
      .text_lines = {2, 6}}},
    {"tight",
     {.module_size = {1.5F, 3.4F},
      .quiet_zone = {0.1F, 0.4F},
      .angle = any_angle,
      .rule = {1, 1, 0.5F},
      .drawn = 1}},
    {"tiny", {.module_size = 1, .angle = any_angle, .drawn = 1, .resize = {1.2F, 1.7F}}},
    {"resized",
     {.module_size = 2, .angle = any_angle, .drawn = 1, .resize = {0.75F, 1.6F}, .resampling = {0, 3}}},
    {"transparent",
     {.module_size = 2,
      .angle = any_angle,
      .drawn = 1,
      .resize = {1.1F, 1.9F},
      .resampling = {1, 3},
      .keyed = 1}},
    {"stacked", stacked_effects},
    {"dithered", dithered_effects},
    {"specked", with_specks(dithered_effects)},
});

} // namespace

SynthOptions synth_preset(std::string_view name) {
    std::string known;
    for (const Preset& preset : presets) {
        if (preset.name == name)
            return {.effects = preset.effects};
        known.append(known.empty() ? "" : ", ").append(preset.name);
    }
    throw Error("unknown preset '" + std::string(name) + "'; the presets are " + known);
}

} // namespace guardbar
