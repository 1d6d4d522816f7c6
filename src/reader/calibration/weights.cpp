// Written by `tools/calibrate --seed 70000 --scale 1`. Do not edit it; run that again.
// clang-format off
#include "reader/calibration/calibration.hpp"

namespace guardbar::calibration {

const Regression<Shape> shape = {-1.26F, {
    .incoherence = -1.17F,
    .shortness = 3.5F,
    .tallness = -1.54F,
    .lowness = -0.45F,
    .emptiness = 2.87F,
    .faintness = 0.517F,
}};

const Regression<Probe> probe = {-12.8F, {
    .shape = 0.684F,
    .is_row = -0.836F,
    .edges = 2.62F,
    .unlikeness = -1.59F,
}};

const Regression<Span> span = {1.35F, {
    .candidate = 0.506F,
    .quiet_zones = 1.55F,
    .too_dark = -4.19F,
    .too_light = -1.99F,
    .is_fence = -2.08F,
}};

constexpr WrongChoice wrong_choice_rows[] = {
    {"", {6.09F, {
        .weakest = -1.67F,
        .second_weakest = -0.251F,
        .views = 0.625F,
        .misfit = 1.3F,
        .blur = 1.3F,
        .kinks = 1.42F,
        .spread = 3.1F,
        .thinning = -0.542F,
        .unevenness = 2.11F,
    }}, 1.0F},
    {"Code 128", {3.78F, {
        .weakest = -1.77F,
        .second_weakest = -0.227F,
        .views = 0.62F,
        .misfit = 1.29F,
        .blur = 1.21F,
        .kinks = 1.4F,
        .spread = 3.04F,
        .thinning = -0.563F,
        .unevenness = 2.36F,
    }}, 0.125F},
    {"Code 39", {5.03F, {
        .weakest = -1.82F,
        .second_weakest = -0.281F,
        .views = 0.71F,
        .misfit = 1.24F,
        .blur = 1.41F,
        .kinks = 1.47F,
        .spread = 3.08F,
        .thinning = -0.557F,
        .unevenness = 2.17F,
    }}, 0.273F},
    {"Code 93", {5.46F, {
        .weakest = -1.74F,
        .second_weakest = -0.329F,
        .views = 0.642F,
        .misfit = 1.37F,
        .blur = 1.3F,
        .kinks = 1.41F,
        .spread = 3.13F,
        .thinning = -0.504F,
        .unevenness = 2.09F,
    }}, 0.5F},
    {"EAN-13", {2.49F, {
        .weakest = -2.14F,
        .second_weakest = 0.031F,
        .views = 1.07F,
        .misfit = 1.4F,
        .blur = 1.03F,
        .kinks = 1.74F,
        .spread = 2.78F,
        .thinning = -0.222F,
        .unevenness = 2.3F,
    }}, 0.00694F},
    {"EAN-8", {1.39F, {
        .weakest = -1.48F,
        .second_weakest = -0.253F,
        .views = 0.558F,
        .misfit = 1.13F,
        .blur = 1.39F,
        .kinks = 1.53F,
        .spread = 3.72F,
        .thinning = -0.197F,
        .unevenness = 1.75F,
    }}, 0.00513F},
    {"ITF", {5.38F, {
        .weakest = -2.08F,
        .second_weakest = -0.301F,
        .views = 0.655F,
        .misfit = 1.35F,
        .blur = 1.2F,
        .kinks = 1.42F,
        .spread = 3.13F,
        .thinning = -0.52F,
        .unevenness = 2.22F,
    }}, 0.143F},
    {"UPC-E", {2.2F, {
        .weakest = -0.71F,
        .second_weakest = -0.228F,
        .views = 0.241F,
        .misfit = 1.27F,
        .blur = 1.49F,
        .kinks = 1.12F,
        .spread = 3.01F,
        .thinning = -1.27F,
        .unevenness = 2.01F,
    }}, 0.0113F},
    {"add-on", {7.27F, {
        .weakest = -1.71F,
        .second_weakest = -0.433F,
        .views = 0.54F,
        .misfit = 1.41F,
        .blur = 1.43F,
        .kinks = 1.38F,
        .spread = 3.08F,
        .thinning = -0.535F,
        .unevenness = 2.1F,
    }}, 0.333F},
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
