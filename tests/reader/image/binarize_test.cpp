#include "reader/image/binarize.hpp"

#include <catch2/catch.hpp>

namespace guardbar {

TEST_CASE("Edges are measured to a fraction of a sample, against the light around them") {
    // Bars of 4.25 samples in every 10, under light that falls to a third.
    std::vector<float> grey(300);
    for (std::size_t i = 0; i < grey.size(); ++i) {
        const float ink = i % 10 >= 3 && i % 10 <= 6 ? 1 : i % 10 == 7 ? 0.25F : 0;
        grey[i] = (240 - 0.5F * static_cast<float>(i)) * (1 - 0.8F * ink);
    }
    Edges edges;
    binarize(grey, edges);
    REQUIRE(edges.positions.size() == 62);
    for (std::size_t bar = 1; bar + 2 < edges.positions.size(); bar += 2)
        CHECK(edges.positions[bar + 1] - edges.positions[bar] == Approx(4.25).margin(0.15));
}

TEST_CASE("A bold swing passes over the trough between sharpening halos") {
    const std::vector<float> grey = {200, 200, 30, 30, 240, 195, 195, 240, 30, 30, 200, 200};
    Edges edges;
    binarize(grey, edges, Swing::faint);
    CHECK(edges.positions.size() == 8);
    binarize(grey, edges, Swing::bold);
    CHECK(edges.positions.size() == 6);
}

} // namespace guardbar
