#include "reader/calibration/calibration.hpp"
namespace guardbar::calibration {
const Regression<Shape> shape = {-2.1F, {-1.2F, 1.3F, -0.7F, -0.5F, 1.5F, 0}};
const Regression<Probe> probe = {-1.5F, {1, 0.3F, 0.5F, -0.3F, -0.3F}};
const Regression<Span> span = {0.96F, {1, 1.3F, 3, 0.8F, -5, -5, -4}};
constexpr WrongChoice choices[] = {
    {"", {4.83, {-0.92F, -0.64F, 1.45F, 2.41F, 2.56F, 2.46F, 3.48F, 0, 0}}, 1},
    {"EAN-13", {3.83, {-0.92F, -0.64F, 1.45F, 2.41F, 2.56F, 2.46F, 3.48F, 0, 0}}, 0.005},
    {"EAN-8", {3.13, {-0.92F, -0.64F, 1.45F, 2.41F, 2.56F, 2.46F, 3.48F, 0, 0}}, 0.1},
    {"UPC-E", {3.83, {-0.92F, -0.64F, 1.45F, 2.41F, 2.56F, 2.46F, 3.48F, 0, 0}}, 0.05},
    {"add-on", {3.83, {-0.92F, -0.64F, 1.45F, 2.41F, 2.56F, 2.46F, 3.48F, 0, 0}}, 0.3},
    {"Code 128", {6.03, {-0.92F, -0.64F, 1.45F, 2.41F, 2.56F, 2.46F, 3.48F, 0, 0}}, 0.02},
    {"Code 39", {4.33, {-0.92F, -0.64F, 1.45F, 2.41F, 2.56F, 2.46F, 3.48F, 0, 0}}, 1},
    {"ITF", {4.63, {-0.92F, -0.64F, 1.45F, 2.41F, 2.56F, 2.46F, 3.48F, 0, 0}}, 1},
};
constexpr Texture looks[] = {
    {"", 0, 0.203F, 0.58F, 0.33F, 1.28F},        {"Code 128", 0, 0.222F, 0.57F, 0.33F, 1.23F},
    {"Code 39", 4, 0.128F, 0.88F, 0.33F, 1.0F},  {"Code 39", 5, 0.177F, 0.66F, 0.33F, 1.17F},
    {"Code 39", 6, 0.216F, 0.52F, 0.33F, 1.26F}, {"ITF", 4, 0.135F, 0.95F, 0.33F, 0.95F},
    {"ITF", 5, 0.186F, 0.75F, 0.33F, 1.07F},     {"ITF", 6, 0.226F, 0.62F, 0.33F, 1.18F}};
const std::span<const WrongChoice> wrong_choices = choices;
const std::span<const Texture> textures = looks;
} // namespace guardbar::calibration
