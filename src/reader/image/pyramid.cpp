#include "reader/image/pyramid.hpp"

#include "reader/image/geometry.hpp"
#include "reader/image/grey.hpp"
#include "reader/simd/tensor.hpp"

#include <algorithm>
#include <array>
#include <span>

namespace guardbar {
namespace {

// The shortest symbol, UPC-E, still has a pixel a module.
constexpr int min_level_length_px = 48;
// Root mean square of the diagonal differences that share a direction, in grey levels. Smooth shading and
// JPEG blocks stay under it.
constexpr float min_gradient = 2.5F;
// Two diagonals at 16 columns of 8 row pairs.
constexpr float differences_per_window = 2 * 16 * 8;

// Noise alone gives a window up to this share of its energy in one direction.
constexpr float max_oriented_share_of_noise = 0.45F;
// Of a diagonal difference, in grey levels. More than this is a texture, and no sensor's noise.
constexpr float max_noise_gradient = 60;
// A quarter of white noise; more of what JPEG has smoothed.
constexpr float noise_left_by_halving = 0.5F;
constexpr float negligible_noise_energy = differences_per_window;

// The energy without a direction that a window has, from a few rows of tiles.
struct NoiseEnergy {
    float where_plain = 0;
    float share_without = 1; ///< The share of the tiles that have none.
};

NoiseEnergy noise_energy_of(const Plane& plane, const simd::TensorRow& sums, std::uint8_t* scratch) {
    constexpr int sampled_rows = 3;
    constexpr int tiles_per_row = 24;
    constexpr int tiles_per_window = 4;
    const int tiles = plane.width / simd::tile_px;
    if (plane.height < 4 * sampled_rows * simd::tile_px)
        return {};
    std::vector<float> energies;
    for (int row = 0; row < sampled_rows; ++row) {
        simd::measure_and_halve(
            plane, plane.height * (2 * row + 1) / (2 * sampled_rows) / simd::tile_px * simd::tile_px, sums,
            scratch);
        for (int tile = 0; tile < tiles; tile += tiles / tiles_per_row + 1) {
            const auto of = [&](const std::int32_t* sum) {
                return static_cast<float>(sum[2 * tile] + sum[2 * tile + 1]);
            };
            energies.push_back(of(sums.falling) + of(sums.rising) -
                               length({2 * of(sums.mixed), of(sums.falling) - of(sums.rising)}));
        }
    }
    // The plainest eighth, whose energy is this much under the mean of pure noise.
    constexpr float mean_to_plain = 1.3F;
    const auto plain = energies.begin() + std::ssize(energies) / 8;
    std::ranges::nth_element(energies, plain);
    const auto without = std::ranges::count_if(energies, [](float energy) { return energy <= 0; });
    return {mean_to_plain * tiles_per_window * *plain,
            static_cast<float>(without) / static_cast<float>(energies.size())};
}

/// The sums of two rows of tiles.
struct TensorRows {
    explicit TensorRows(const Plane& plane) : sums(6 * static_cast<std::size_t>(plane.width / 4)) {
        const int entries = plane.width / 4;
        for (int i = 0; i < 2; ++i)
            rows[i] = {&sums[3 * i * entries], &sums[(3 * i + 1) * entries], &sums[(3 * i + 2) * entries]};
    }

    std::vector<std::int32_t> sums;
    std::array<simd::TensorRow, 2> rows{};
};

// For the rows of tiles from `first` up to `end`.
void orient_and_halve_band(const Plane& plane, int first, int end, const simd::WindowLimits& limits,
                           std::uint8_t* halved, Orientations& field) {
    const TensorRows tensors(plane);
    const std::ptrdiff_t halved_bytes = simd::tile_px / 2 * (plane.width / 2);
    // The row before is another band's to halve.
    if (first > 0) {
        std::vector<std::uint8_t> unwanted(halved_bytes);
        simd::measure_and_halve(plane, (first - 1) * simd::tile_px, tensors.rows[(first - 1) % 2],
                                unwanted.data());
    }
    for (int y = first; y < end; ++y) {
        simd::measure_and_halve(plane, y * simd::tile_px, tensors.rows[y % 2], halved + y * halved_bytes);
        if (y > 0)
            simd::orient_windows(tensors.rows[0], tensors.rows[1], field.columns - 2, limits,
                                 &field.cosines[y * field.columns + 1], &field.sines[y * field.columns + 1]);
    }
}

// `most` is the most noise that this level can have; it becomes the most for the next.
Orientations orient_and_halve(const Plane& plane, std::uint8_t* halved, NoiseEnergy& most,
                              const Workers& workers) {
    const int tile_rows = (plane.height / 2 * 2 + simd::tile_px - 1) / simd::tile_px;
    Orientations field{.columns = plane.width / simd::tile_px + 1, .rows = tile_rows + 1};
    field.cosines.resize(field.columns * field.rows);
    field.sines.resize(field.cosines.size());
    const NoiseEnergy own = most.where_plain > negligible_noise_energy
                                ? noise_energy_of(plane, TensorRows(plane).rows[0], halved)
                                : NoiseEnergy{};
    const float noise = std::min(most.where_plain, own.where_plain);
    const simd::WindowLimits limits{
        noise,
        std::max(differences_per_window * min_gradient * min_gradient, max_oriented_share_of_noise * noise),
        Pyramid::min_coherence};
    workers.run(workers.count, [&](std::ptrdiff_t band) {
        orient_and_halve_band(plane, static_cast<int>(tile_rows * band / workers.count),
                              static_cast<int>(tile_rows * (band + 1) / workers.count), limits, halved,
                              field);
    });
    most = {noise * noise_left_by_halving, own.share_without};
    return field;
}

// By the binomial weights 1, 4, 6, 4 and 1, down and across. The border is repeated.
void soften(const Plane& plane, std::uint8_t* pixels) {
    constexpr int reach = 2;
    const auto weighed = [](int a, int b, int c, int d, int e) {
        return static_cast<std::uint16_t>(a + e + 4 * (b + d) + 6 * c);
    };
    const int width = plane.width;
    std::vector<std::uint16_t> padded(width + 2 * reach);
    for (int y = 0; y < plane.height; ++y, pixels += width) {
        const auto row_near = [&](int away) { return plane.row(std::clamp(y + away, 0, plane.height - 1)); };
        const std::array rows = {row_near(-2), row_near(-1), row_near(0), row_near(1), row_near(2)};
        std::uint16_t* __restrict sums = &padded[reach];
        for (int x = 0; x < width; ++x)
            sums[x] = weighed(rows[0][x], rows[1][x], rows[2][x], rows[3][x], rows[4][x]);
        sums[-2] = sums[-1] = sums[0];
        sums[width + 1] = sums[width] = sums[width - 1];
        for (int x = 0; x < width; ++x)
            pixels[x] = static_cast<std::uint8_t>(
                weighed(sums[x - 2], sums[x - 1], sums[x], sums[x + 1], sums[x + 2]) / 256);
    }
}

} // namespace

Pyramid::Pyramid(const Plane& full) {
    build(full);
}

Pyramid::Pyramid(const ImageView& image, Workers workers) : workers_(workers) {
    build(grey_plane(image, converted_));
}

Pyramid Pyramid::softened(int first) const {
    Pyramid soft;
    soft.workers_ = workers_;
    soft.planes_ = planes_;
    std::size_t size = 0;
    for (const Plane& plane : std::span(planes_).subspan(first))
        size += static_cast<std::size_t>(plane.width) * plane.height;
    soft.pixels_ = std::make_unique_for_overwrite<std::uint8_t[]>(size);
    std::uint8_t* next = soft.pixels_.get();
    for (Plane& plane : std::span(soft.planes_).subspan(first)) {
        soften(plane, next);
        plane = {next, plane.width, plane.height, plane.width};
        next += plane.stride * plane.height;
    }
    return soft;
}

void Pyramid::build(const Plane& full) {
    pixels_ = std::make_unique_for_overwrite<std::uint8_t[]>(
        static_cast<std::size_t>(full.width) * full.height / 3 + 1);
    planes_ = {full};
    std::uint8_t* next = pixels_.get();
    NoiseEnergy noise{differences_per_window * max_noise_gradient * max_noise_gradient};
    for (Plane plane = full; std::min(plane.width, plane.height) >= 2 * simd::tile_px &&
                             std::max(plane.width, plane.height) >= min_level_length_px;) {
        orientations_.push_back(orient_and_halve(plane, next, noise, workers_for(levels() - 1)));
        noiseless_share_ = std::min(noiseless_share_, noise.share_without);
        plane = {next, plane.width / 2, plane.height / 2, plane.width / 2};
        planes_.push_back(plane);
        next += plane.stride * plane.height;
    }
}

} // namespace guardbar
