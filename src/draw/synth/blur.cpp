#include "reader/image/geometry.hpp"

#include "draw/synth/camera.hpp"
#include "imaging/imgproc.hpp"

namespace guardbar::synth {
namespace {

// Below these a kernel is too few pixels wide to have a shape, and only its spread is kept.
constexpr float least_shaped_sigma_pixels = 0.7F;
constexpr float least_disc_sigma_pixels = 1;

struct Tap {
    cv::Point offset;
    float weight = 0;
};

std::vector<Tap> taps_of(const cv::Mat1f& kernel) {
    std::vector<Tap> taps;
    for (int y = 0; y < kernel.rows; ++y)
        for (int x = 0; x < kernel.cols; ++x)
            if (kernel(y, x) != 0)
                taps.push_back({{x, y}, kernel(y, x)});
    return taps;
}

// Discs and streaks have few taps for their size, which cv::filter2D does not exploit: it turns to the DFT.
void apply_taps(const cv::Mat1f& padded, std::vector<Tap> taps, cv::Mat1f& canvas) {
    constexpr std::size_t group = 4; // taps to each pass over a row
    taps.resize((taps.size() + group - 1) / group * group);
    for (int y = 0; y < canvas.rows; ++y) {
        float* __restrict line = canvas[y];
        std::fill_n(line, canvas.cols, 0.F);
        for (std::size_t i = 0; i < taps.size(); i += group) {
            std::array<const float*, group> from{};
            std::array<float, group> weight{};
            for (std::size_t k = 0; k < group; ++k) {
                from[k] = padded[y + taps[i + k].offset.y] + taps[i + k].offset.x;
                weight[k] = taps[i + k].weight;
            }
            for (int x = 0, end = canvas.cols; x < end; ++x)
                line[x] += from[0][x] * weight[0] + from[1][x] * weight[1] + from[2][x] * weight[2] +
                           from[3][x] * weight[3];
        }
    }
}

cv::Mat1f with_border(const cv::Mat1f& canvas, int border) {
    cv::Mat1f padded;
    cv::copyMakeBorder(canvas, padded, border, border, border, border, cv::BORDER_REPLICATE);
    return padded;
}

// Each column of a disc is one run of pixels, so over running sums down the columns only its rim has taps.
void blur_with_disc(cv::Mat1f& canvas, float sigma) {
    constexpr float pixel_variance = 1.F / 12; // which the kernel's own pixels add
    constexpr int slices = 8;                  // of a column, to find how much of each pixel the disc covers
    const float radius = 2 * std::sqrt(sigma * sigma - pixel_variance);
    const int border = static_cast<int>(radius) + 2;
    cv::Mat1f rim = cv::Mat1f::zeros(2 * border + 1, 2 * border + 1);
    float area = 0;
    for (int slice = 0; slice < rim.cols * slices; ++slice) {
        const float x = (slice + 0.5F) / slices - 0.5F - border;
        if (std::abs(x) >= radius)
            continue;
        const float half_chord = std::sqrt(radius * radius - x * x);
        area += 2 * half_chord;
        for (const float side : {-1.F, 1.F}) {
            const float row = border + side * half_chord - 0.5F; // a running sum reaches its pixel's far edge
            const int whole = static_cast<int>(row);
            rim(whole, slice / slices) += side * (whole + 1 - row);
            rim(whole + 1, slice / slices) += side * (row - whole);
        }
    }
    cv::Mat1f sums = with_border(canvas, border);
    for (int y = 1; y < sums.rows; ++y)
        std::transform(sums[y], sums[y] + sums.cols, sums[y - 1], sums[y], std::plus<>());
    apply_taps(sums, taps_of(rim / area), canvas);
}

} // namespace

void defocus(cv::Mat1f& canvas, float sigma, bool disc) {
    if (sigma <= 0)
        return;
    if (sigma < least_shaped_sigma_pixels) {
        const cv::Matx13f kernel(sigma * sigma / 2, 1 - sigma * sigma, sigma * sigma / 2);
        imgproc().filter_separably(canvas, canvas, -1, kernel, kernel, {-1, -1}, 0, cv::BORDER_REPLICATE);
    } else if (disc && sigma >= least_disc_sigma_pixels) {
        blur_with_disc(canvas, sigma);
    } else {
        const int side = 2 * static_cast<int>(std::ceil(3.3F * sigma)) + 1;
        const cv::Mat kernel = imgproc().gaussian_kernel(side, sigma, CV_32F);
        imgproc().filter_separably(canvas, canvas, -1, kernel, kernel, {-1, -1}, 0, cv::BORDER_REPLICATE);
    }
}

void smear(cv::Mat1f& canvas, Point streak) {
    constexpr float least_pixels = 0.1F;
    const float wanted = length(streak);
    if (wanted < least_pixels)
        return;
    // Sharing each step among four pixels widens the streak, so a shorter one has the wanted spread.
    const float drawn = wanted * wanted > 6 ? std::sqrt(wanted * wanted - 2) : wanted * wanted / 3;
    const int border = static_cast<int>(drawn / 2) + 2;
    const int steps = 8 * border;
    cv::Mat1f kernel = cv::Mat1f::zeros(2 * border + 1, 2 * border + 1);
    for (int step = 0; step < steps; ++step) {
        const Point at = streak * (drawn / wanted * ((step + 0.5F) / steps - 0.5F));
        const cv::Point cell(cvFloor(at.x), cvFloor(at.y));
        for (const cv::Point corner :
             {cell, cell + cv::Point(1, 0), cell + cv::Point(0, 1), cell + cv::Point(1, 1)})
            kernel(corner.y + border, corner.x + border) +=
                (1 - std::abs(at.x - corner.x)) * (1 - std::abs(at.y - corner.y)) / steps;
    }
    apply_taps(with_border(canvas, border), taps_of(kernel), canvas);
}

} // namespace guardbar::synth
