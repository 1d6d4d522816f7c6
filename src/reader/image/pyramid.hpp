#pragma once

#include "reader/image/workers.hpp"
#include "reader/simd/plane.hpp"

#include <memory>
#include <vector>

#include <guardbar/image_view.hpp>

namespace guardbar {

/// Which way the stripes run in each window of 2 x 2 tiles; see simd::orient_windows. A border of one
/// empty window surrounds the grid, so window (x, y) is centred on pixel corner (8x, 8y).
struct Orientations {
    int columns = 0;
    int rows = 0;
    std::vector<std::int8_t> cosines;
    std::vector<std::int8_t> sines;
};

/// The picture at full size, at half, at a quarter and so on.
class Pyramid {
public:
    /// Of the windows that have an orientation; 1 is perfect stripes.
    static constexpr float min_coherence = 0.3F;

    /// Keeps a view of the plane, which is at least 2 x 2 pixels.
    explicit Pyramid(const Plane& full);

    /// Of a picture that is not empty. A grey one is not copied, and outlives this.
    explicit Pyramid(const ImageView& image, Workers workers = {});

    /// A copy without orientations, each level of which is blurred by one of its own pixels. Those before
    /// `first` stay as they are, and are views of this one's.
    Pyramid softened(int first) const;

    int levels() const { return static_cast<int>(planes_.size()); }
    const Plane& plane(int level) const { return planes_[level]; }

    /// One for each level that is large enough to hold a symbol.
    const std::vector<Orientations>& orientations() const { return orientations_; }

    /// The share of it that is exactly plain or exactly striped. That is much of a drawing or of a scan in
    /// black and white, and of a photo only what is overexposed.
    float noiseless_share() const { return noiseless_share_; }

    /// For work on a level that can be shared out.
    Workers workers_for(int level) const {
        return workers_.for_pixels(static_cast<std::ptrdiff_t>(plane(level).width) * plane(level).height);
    }

private:
    Pyramid() = default;
    void build(const Plane& full);

    Workers workers_;
    std::vector<std::uint8_t> converted_;
    std::unique_ptr<std::uint8_t[]> pixels_;
    std::vector<Plane> planes_;
    std::vector<Orientations> orientations_;
    float noiseless_share_ = 1;
};

} // namespace guardbar
