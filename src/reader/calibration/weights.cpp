// Written by `tools/calibrate --seed 70000 --scale 1`. Do not edit it; run that again.
// clang-format off
#include "reader/calibration/calibration.hpp"

namespace guardbar::calibration {

const Regression<Shape> shape = {-1.22F, {
    .incoherence = -1.16F,
    .shortness = 3.49F,
    .tallness = -1.64F,
    .lowness = -0.464F,
    .emptiness = 3.0F,
    .faintness = 0.737F,
}};

const Regression<Probe> probe = {-12.8F, {
    .shape = 0.684F,
    .is_row = -0.791F,
    .edges = 2.62F,
    .unlikeness = -1.59F,
}};

const Regression<Span> span = {1.84F, {
    .candidate = 0.334F,
    .quiet_zones = 1.54F,
    .too_dark = -4.28F,
    .too_light = -2.36F,
    .is_fence = -2.45F,
}};

constexpr WrongChoice wrong_choice_rows[] = {
    {"", {5.59F, {
        .weakest = -1.77F,
        .second_weakest = -0.334F,
        .views = 0.617F,
        .misfit = 0.685F,
        .blur = 1.13F,
        .kinks = 1.49F,
        .spread = 3.05F,
        .thinning = -0.0434F,
        .unevenness = 2.12F,
    }}, 1.0F},
    {"Code 128", {4.82F, {
        .weakest = -1.99F,
        .second_weakest = -0.537F,
        .views = 0.681F,
        .misfit = 0.843F,
        .blur = 1.08F,
        .kinks = 1.51F,
        .spread = 3.01F,
        .thinning = -0.0269F,
        .unevenness = 2.07F,
    }}, 0.333F},
    {"Code 39", {4.57F, {
        .weakest = -1.89F,
        .second_weakest = -0.363F,
        .views = 0.711F,
        .misfit = 0.656F,
        .blur = 1.23F,
        .kinks = 1.53F,
        .spread = 3.03F,
        .thinning = -0.0569F,
        .unevenness = 2.18F,
    }}, 0.273F},
    {"Code 93", {4.67F, {
        .weakest = -1.81F,
        .second_weakest = -0.397F,
        .views = 0.636F,
        .misfit = 0.752F,
        .blur = 1.14F,
        .kinks = 1.48F,
        .spread = 3.08F,
        .thinning = 0.000671F,
        .unevenness = 2.1F,
    }}, 0.25F},
    {"EAN-13", {1.24F, {
        .weakest = -2.22F,
        .second_weakest = 0.0922F,
        .views = 0.848F,
        .misfit = 0.855F,
        .blur = 1.13F,
        .kinks = 1.89F,
        .spread = 2.57F,
        .thinning = 0.0588F,
        .unevenness = 2.67F,
    }}, 0.00621F},
    {"EAN-8", {0.687F, {
        .weakest = -1.6F,
        .second_weakest = -0.208F,
        .views = 0.525F,
        .misfit = 0.397F,
        .blur = 0.935F,
        .kinks = 1.73F,
        .spread = 3.79F,
        .thinning = 0.6F,
        .unevenness = 1.54F,
    }}, 0.00407F},
    {"ITF", {4.4F, {
        .weakest = -2.25F,
        .second_weakest = -0.292F,
        .views = 0.742F,
        .misfit = 0.722F,
        .blur = 1.04F,
        .kinks = 1.5F,
        .spread = 3.07F,
        .thinning = -0.0215F,
        .unevenness = 2.2F,
    }}, 0.125F},
    {"UPC-E", {1.47F, {
        .weakest = -0.656F,
        .second_weakest = -0.452F,
        .views = 0.304F,
        .misfit = 0.48F,
        .blur = 1.23F,
        .kinks = 0.934F,
        .spread = 2.98F,
        .thinning = -0.865F,
        .unevenness = 2.25F,
    }}, 0.0115F},
    {"add-on", {7.05F, {
        .weakest = -1.82F,
        .second_weakest = -0.533F,
        .views = 0.53F,
        .misfit = 0.821F,
        .blur = 1.29F,
        .kinks = 1.45F,
        .spread = 3.02F,
        .thinning = -0.0387F,
        .unevenness = 2.09F,
    }}, 0.25F},
};
const std::span<const WrongChoice> wrong_choices = wrong_choice_rows;

constexpr Texture texture_rows[] = {
    {"EAN-13", 0, 0.203F, 0.623F, 0.311F, 1.26F},
    {"Code 128", 0, 0.212F, 0.648F, 0.518F, 1.19F},
    {"Code 39", 4, 0.122F, 0.822F, 0.0F, 1.21F},
    {"Code 39", 5, 0.164F, 0.644F, 0.232F, 1.24F},
    {"Code 39", 6, 0.196F, 0.521F, 0.574F, 1.24F},
    {"Code 93", 0, 0.182F, 0.569F, 0.0F, 1.35F},
    {"ITF", 4, 0.131F, 0.964F, 0.127F, 1.03F},
    {"ITF", 5, 0.181F, 0.774F, 0.531F, 1.01F},
    {"ITF", 6, 0.222F, 0.615F, 0.751F, 1.03F},
};
const std::span<const Texture> textures = texture_rows;

} // namespace guardbar::calibration
