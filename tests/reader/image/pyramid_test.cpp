#include "reader/image/pyramid.hpp"

#include "support/canvas.hpp"

#include <catch2/catch.hpp>

#include <random>

namespace guardbar::test {

TEST_CASE("A pyramid is the same in whatever order its bands are made") {
    Canvas picture{1501, GENERATE(1400, 2203)};
    std::mt19937 random(1);
    for (int y = 0; y < picture.height; ++y)
        std::generate_n(&picture.at(0, y), picture.width / 2,
                        [&] { return static_cast<std::uint8_t>(random()); });
    const Workers backwards{3, [](int /*threads*/, std::ptrdiff_t tasks, const Workers::Task& task) {
                                while (tasks > 0)
                                    task(--tasks);
                            }};
    const Pyramid alone(picture.view());
    const Pyramid shared(picture.view(), backwards);
    REQUIRE(shared.workers_for(0).count > 1);

    REQUIRE(shared.levels() == alone.levels());
    for (int level = 0; level < alone.levels(); ++level) {
        const Plane& plane = alone.plane(level);
        int unlike_rows = 0;
        for (int y = 0; y < plane.height; ++y)
            unlike_rows +=
                std::equal(plane.row(y), plane.row(y) + plane.width, shared.plane(level).row(y)) ? 0 : 1;
        CHECK(unlike_rows == 0);
    }
    CHECK(std::ranges::equal(alone.orientations(), shared.orientations(),
                             [](const Orientations& one, const Orientations& other) {
                                 return one.cosines == other.cosines && one.sines == other.sines;
                             }));
    CHECK(shared.noiseless_share() == alone.noiseless_share());
}

} // namespace guardbar::test
