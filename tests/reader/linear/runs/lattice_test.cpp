#include "reader/linear/runs/lattice.hpp"

#include "support/patterns.hpp"

#include <catch2/catch.hpp>

#include <algorithm>

namespace guardbar {
namespace {

constexpr float lattice_margin_px = 30;
const std::string lattice_pattern = test::code128_pattern("Lattice 42");
const Profile pixel_row{.step = {1, 0}};

/// With the ends of the profile, as in Edges.
std::vector<float> exact_edges(std::string_view pattern, float pitch, float phase) {
    std::vector<float> positions = {0, lattice_margin_px + phase};
    for (const char width : pattern)
        positions.push_back(positions.back() + pitch * static_cast<float>(width - '0'));
    positions.push_back(positions.back() + lattice_margin_px);
    return positions;
}

std::vector<float> rounded_edges(std::string_view pattern, float pitch, float phase = 0.2F) {
    std::vector<float> positions = exact_edges(pattern, pitch, phase);
    for (float& position : positions)
        position = std::round(position);
    return positions;
}

/// The modules of each run, or '?' for one that is no whole number of them.
std::string pattern_between(const std::vector<float>& positions, int modules) {
    const float pitch = (positions[positions.size() - 2] - positions[1]) / static_cast<float>(modules);
    std::string pattern;
    for (std::size_t edge = 1; edge + 2 < positions.size(); ++edge) {
        const float width = (positions[edge + 1] - positions[edge]) / pitch;
        pattern += std::abs(width - std::round(width)) < 0.01F ? std::to_string(std::lround(width)) : "?";
    }
    return pattern;
}

bool gives_pattern_back(const Profile& profile, const std::vector<float>& positions) {
    return std::ranges::any_of(edges_before_rounding(profile, positions), [](const std::vector<float>& way) {
        return pattern_between(way, test::modules_in(lattice_pattern)) == lattice_pattern;
    });
}

} // namespace

TEST_CASE("Edges that were rounded to pixels give their modules back, at any pitch and phase") {
    for (const float pitch : {1.21F, 1.37F, 1.5F, 1.83F, 2.41F})
        for (const float phase : {0.1F, 0.35F, 0.8F}) {
            CAPTURE(pitch, phase);
            CHECK(gives_pattern_back(pixel_row, rounded_edges(lattice_pattern, pitch, phase)));
        }
}

TEST_CASE("A lattice is found along a column, backwards, and at two samples a pixel") {
    std::vector<float> positions = rounded_edges(lattice_pattern, 1.37F);
    CHECK(gives_pattern_back({.origin = {7.5F, 0}, .step = {0, 1}}, positions));
    CHECK(gives_pattern_back({.origin = {400, 7.5F}, .step = {-1, 0}}, positions));
    for (float& position : positions)
        position *= 2;
    CHECK(gives_pattern_back({.step = {0.5F, 0}}, positions));
}

TEST_CASE("Smoothed edges, large modules and a few bars have no lattice") {
    CHECK(edges_before_rounding(pixel_row, exact_edges(lattice_pattern, 1.37F, 0.2F)).empty());
    CHECK(edges_before_rounding(pixel_row, rounded_edges(lattice_pattern, 5.37F)).empty());
    CHECK(edges_before_rounding(pixel_row, rounded_edges(lattice_pattern.substr(0, 13), 1.37F)).empty());
    CHECK(edges_before_rounding(pixel_row, {0, 100}).empty());
}

} // namespace guardbar
