#include "reader/simd/sample.hpp"

#include "reader/image/geometry.hpp"
#include "reader/simd/dense.hpp"
#include "reader/simd/dispatch.hpp"
#include "support/canvas.hpp"

#include <catch2/catch.hpp>

#include <numeric>

namespace guardbar::simd {

TEST_CASE("An arc through a slope of grey gives the grey at each of its points") {
    const bool vectors = GENERATE(true, false);
    const int count = GENERATE(1, 19, max_arc_points);
    test::Canvas slope{70, 50};
    for (int y = 0; y < slope.height; ++y)
        for (int x = 0; x < slope.width; ++x)
            slope.at(x, y) = static_cast<std::uint8_t>(2 * x + y);
    const Arc arc{.origin = {1.5F, 3.25F}, .step = {1, 0.1F}, .bend = {0, 0.009F}};

    ArcValues values{};
    use_vectors(vectors);
    sample_arc(slope.plane(), arc, 255, -1, count, values);
    use_vectors(true);

    for (int i = 0; i < count; ++i) {
        const Point point =
            arc.origin + (arc.step + arc.bend * static_cast<float>(i)) * static_cast<float>(i);
        CHECK(values[i] == Approx(255 - 2 * point.x - point.y).margin(0.05));
    }
}

TEST_CASE("Each block of samples has its own range, also a short one at the end") {
    std::vector<float> grey(2 * range_block_samples + 3);
    std::iota(grey.begin(), grey.end(), 10.0F);
    std::array<GreyRange, 3> ranges;
    use_vectors(GENERATE(true, false));
    ranges_of_blocks(grey, ranges.data());
    use_vectors(true);

    for (std::size_t block = 0; block < ranges.size(); ++block) {
        CHECK(ranges[block].low == grey[block * range_block_samples]);
        CHECK(ranges[block].high == grey[std::min((block + 1) * range_block_samples, grey.size()) - 1]);
    }
}

} // namespace guardbar::simd
