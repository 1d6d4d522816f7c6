#include "reader/simd/luma.hpp"

#include "reader/simd/dispatch.hpp"

#include <catch2/catch.hpp>

#include <random>

namespace guardbar::simd {

TEST_CASE("The colour kernels agree with plain arithmetic, with vectors and without") {
    const bool vectors = GENERATE(true, false);
    const int channels = GENERATE(3, 4);
    const int count = GENERATE(1, 64, 151); // Less than a vector, whole vectors, and some left over.
    std::mt19937 random(1);
    std::vector<std::uint8_t> pixels(count * channels);
    std::ranges::generate(pixels, [&] { return static_cast<std::uint8_t>(random()); });
    std::vector<std::uint8_t> expected_luma;
    std::vector<std::uint8_t> expected_swap = pixels;
    for (std::size_t i = 0; i < pixels.size(); i += channels) {
        expected_luma.push_back((77 * pixels[i] + 150 * pixels[i + 1] + 29 * pixels[i + 2] + 128) / 256);
        std::swap(expected_swap[i], expected_swap[i + 2]);
    }

    std::vector<std::uint8_t> luma(count);
    use_vectors(vectors);
    to_luma(pixels.data(), channels, rgb_luma_weights, count, luma.data());
    swap_red_and_blue(pixels.data(), channels, count);
    use_vectors(true);

    CHECK(luma == expected_luma);
    CHECK(pixels == expected_swap);
}

} // namespace guardbar::simd
