#pragma once

#include <vector>

namespace guardbar {

/// By a Gaussian of `sigma` samples. The profile is not empty.
std::vector<float> blurred(const std::vector<float>& light, float sigma);

/// Brings single modules back to full contrast, which takes knowing their size in samples. It shows the
/// narrow runs that blur leaves as mere shoulders beside wide ones, and hides a camera's halos. A `gain` of 3
/// about makes up for a blur of 0.5 modules, and one of 6 for 0.7.
std::vector<float> sharpened(std::vector<float> grey, float module, float gain);

} // namespace guardbar
