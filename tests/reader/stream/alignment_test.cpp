#include "reader/stream/alignment.hpp"

#include <catch2/catch.hpp>

#include <cmath>

namespace guardbar::stream {
namespace {

std::vector<float> stripes_through(const Alignment& warp, float pitch) {
    std::vector<float> grey(400);
    for (std::size_t i = 0; i < grey.size(); ++i) {
        const float x = warp(static_cast<float>(i));
        grey[i] = 128 + 40 * std::sin(pitch * x + 0.001F * x * x / 2) + 30 * std::sin(1.7F * pitch * x);
    }
    return grey;
}

} // namespace

TEST_CASE("A profile is aligned through a shift and a stretch, but not with other bars") {
    const Alignment truth{.middle = 200, .shift = 17.3F, .stretch = 0.02F};
    const std::vector<float> reference = stripes_through(truth, 0.2F);
    const Alignment found = align(reference, 100, 300, stripes_through({}, 0.2F)).value_or(Alignment());
    for (const float position : {110.0F, 200.0F, 290.0F})
        CHECK(found(position) == Approx(truth(position)).margin(1));
    CHECK_FALSE(align(reference, 100, 300, stripes_through({}, 0.6F)));
}

} // namespace guardbar::stream
