#include "reader/image/profile.hpp"

#include <catch2/catch.hpp>

namespace guardbar {

TEST_CASE("A profile samples the picture along its cut, and stops at the border") {
    std::vector<std::uint8_t> ramp(std::size_t{64} * 64);
    for (std::size_t i = 0; i < ramp.size(); ++i)
        ramp[i] = static_cast<std::uint8_t>(2 * (i % 64));
    const Pyramid pyramid({ramp.data(), 64, 64, 64});
    Profile profile;
    sample_profile(pyramid, {{10, 20}, {100, 40}, {0, 1}, {0, 1}}, {.per_pixel = 2, .rows = 3}, profile);
    CHECK_FALSE(profile.starts_at_border);
    CHECK(profile.ends_at_border);
    CHECK(profile.at(static_cast<float>(profile.grey.size())).x == Approx(64).margin(0.5));
    CHECK(profile.grey.at(40) == Approx(2 * (profile.at(40.5F).x - 0.5F)).margin(0.01));
}

} // namespace guardbar
