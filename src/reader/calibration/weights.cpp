// Written by `tools/calibrate --seed 70000 --scale 1`. Do not edit it; run that again.
// clang-format off
#include "reader/calibration/calibration.hpp"

namespace guardbar::calibration {

const Regression<Shape> shape = {-1.31F, {
    .incoherence = -1.19F,
    .shortness = 3.52F,
    .tallness = -1.52F,
    .lowness = -0.429F,
    .emptiness = 2.84F,
    .faintness = 0.405F,
}};

const Regression<Probe> probe = {-17.2F, {
    .shape = 0.57F,
    .is_row = -0.659F,
    .edges = 3.35F,
    .unlikeness = 2.13F,
    .broad_unlikeness = -3.79F,
}};

const Regression<Span> span = {1.28F, {
    .candidate = 0.671F,
    .quiet_zones = 1.37F,
    .shortness = -0.248F,
    .unevenness = 0.0764F,
    .too_dark = -3.54F,
    .too_light = -2.22F,
    .is_fence = -2.17F,
}};

constexpr WrongChoice wrong_choice_rows[] = {
    {"", {6.22F, {
        .weakest = -1.65F,
        .second_weakest = -0.262F,
        .views = 0.697F,
        .misfit = 1.3F,
        .blur = 1.4F,
        .kinks = 1.56F,
        .spread = 3.06F,
        .thinning = -0.879F,
        .unevenness = 1.84F,
    }}, 1.0F},
    {"Code 128", {4.87F, {
        .weakest = -1.81F,
        .second_weakest = -0.332F,
        .views = 0.718F,
        .misfit = 1.3F,
        .blur = 1.34F,
        .kinks = 1.56F,
        .spread = 3.02F,
        .thinning = -0.868F,
        .unevenness = 1.98F,
    }}, 0.167F},
    {"Code 39", {4.95F, {
        .weakest = -1.79F,
        .second_weakest = -0.276F,
        .views = 0.781F,
        .misfit = 1.23F,
        .blur = 1.49F,
        .kinks = 1.61F,
        .spread = 3.04F,
        .thinning = -0.892F,
        .unevenness = 1.91F,
    }}, 0.273F},
    {"Code 93", {5.63F, {
        .weakest = -1.73F,
        .second_weakest = -0.337F,
        .views = 0.72F,
        .misfit = 1.37F,
        .blur = 1.39F,
        .kinks = 1.55F,
        .spread = 3.1F,
        .thinning = -0.841F,
        .unevenness = 1.82F,
    }}, 0.5F},
    {"EAN-13", {2.37F, {
        .weakest = -1.98F,
        .second_weakest = -0.0477F,
        .views = 1.03F,
        .misfit = 1.3F,
        .blur = 1.13F,
        .kinks = 2.05F,
        .spread = 2.76F,
        .thinning = -0.651F,
        .unevenness = 1.99F,
    }}, 0.00697F},
    {"EAN-8", {1.44F, {
        .weakest = -1.48F,
        .second_weakest = -0.177F,
        .views = 0.617F,
        .misfit = 1.17F,
        .blur = 1.43F,
        .kinks = 1.47F,
        .spread = 3.74F,
        .thinning = -0.6F,
        .unevenness = 1.45F,
    }}, 0.00465F},
    {"ITF", {5.62F, {
        .weakest = -2.13F,
        .second_weakest = -0.304F,
        .views = 0.703F,
        .misfit = 1.41F,
        .blur = 1.29F,
        .kinks = 1.56F,
        .spread = 3.1F,
        .thinning = -0.85F,
        .unevenness = 1.94F,
    }}, 0.0909F},
    {"UPC-E", {1.88F, {
        .weakest = -0.738F,
        .second_weakest = -0.207F,
        .views = 0.426F,
        .misfit = 1.25F,
        .blur = 1.66F,
        .kinks = 1.27F,
        .spread = 2.86F,
        .thinning = -1.52F,
        .unevenness = 1.9F,
    }}, 0.0131F},
    {"add-on", {7.26F, {
        .weakest = -1.69F,
        .second_weakest = -0.435F,
        .views = 0.628F,
        .misfit = 1.41F,
        .blur = 1.51F,
        .kinks = 1.52F,
        .spread = 3.04F,
        .thinning = -0.869F,
        .unevenness = 1.83F,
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
