#pragma once

#include <guardbar/barcode.hpp>

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

namespace guardbar {

/// Finds the quadrilaterals near a point, so that a picture with thousands of them takes linear time.
class BoxIndex {
public:
    /// Adding a number again extends its reach.
    void add(int number, const Corners& corners);

    /// The numbers of all that may hold the point, valid until the next add().
    std::span<const int> near(Point point) const;

private:
    std::unordered_map<std::int64_t, std::vector<int>> cells_;
};

} // namespace guardbar
