#pragma once

#include "reader/linear/fit/model.hpp"
#include "reader/linear/fit/normal_equations.hpp"
#include "reader/simd/dense.hpp"

namespace guardbar::fit {

/// What an addition to the blurred bars does to the residual, less all that the parameters make up for when
/// they are fitted again.
struct Change {
    int first = 0; ///< The sample at which `effect` starts.
    std::vector<float> effect;
    std::vector<float> absorbed; ///< By the parameters, whitened.
    float squares = 0;
    float along_residual = 0; ///< Its dot product with the residual.

    int end() const { return first + static_cast<int>(effect.size()); }

    /// By how much the squared residual grows.
    float cost() const { return squares + 2 * along_residual; }

    /// Its dot product with another change to the same model.
    float along(const Change& other) const;
};

/// A model's residual, and how each of its continuous parameters would change it: one Gauss-Newton step.
/// Residuals are in units of the contrast between paper and ink.
class Linearization {
public:
    /// Works out the residual.
    void measure(const Signal& signal, const Model& model);

    /// After measure(): sets up and factors the equations of the best step.
    void differentiate(const Signal& signal, const Model& model);

    /// After differentiate(): takes that step.
    void improve(Model& model) const;

    /// The residual's spread over that of the blurred bars.
    float misfit() const { return misfit_; }

    /// The variance of white noise that would disturb a choice of characters as much as the residual between
    /// two positions does.
    float noise_between(float from, float to) const;
    float noise() const { return noise_; }

    /// The sum of the squared residuals.
    float squares() const { return squares_; }

    /// After differentiate(): what comes of adding to the blurred bars from sample `first` on.
    void try_change(std::span<const float> added, int first, Change& change);

    /// 0 for paper and 1 for ink.
    std::span<const float> blurred_bars() const { return {row(bars_row), static_cast<std::size_t>(size_)}; }
    std::span<const float> taps() const { return taps_; }

private:
    /// Rows of one value for each sample. A spline's control points take turns in three rows.
    enum Row : std::uint8_t {
        bars_row,
        white_row,
        depth_row,
        weight_row,
        gain_row,
        residual_row,
        disturbance_row,
        scratch_row,
        spread_row,
        sigma_row,
        box_row,
        halo_row,
        tone_row,
        warp_rows,
        white_rows = warp_rows + 3,
        depth_rows = white_rows + 3,
        row_count = depth_rows + 3
    };

    float* row(int index) { return &rows_[static_cast<std::size_t>(index) * stride_]; }
    const float* row(int index) const { return &rows_[static_cast<std::size_t>(index) * stride_]; }

    void draw_bars(const Model& model);
    void weigh_samples(const Signal& signal, const Model& model);
    void measure_residual(const Signal& signal, const Model& model);
    void add_spline_columns(int first_row, std::span<const float> knots, const float* effect);
    void add_spline_columns(const Model& model);
    void add_blur_columns(const Signal& signal, const Model& model);
    void add_priors(const Model& model);

    int size_ = 0;
    int stride_ = 0;
    int begin_ = 0; ///< The samples that count: the symbol and a little of its quiet zones.
    int end_ = 0;
    float misfit_ = 0;
    float noise_ = 0;
    float squares_ = 0;
    std::vector<float> rows_;
    std::vector<float> taps_;
    std::vector<float> edges_;
    std::vector<float> sharp_bars_; ///< With room for the blur's radius at each end.
    std::vector<float> impulses_;
    std::vector<simd::Stretch> columns_;
    NormalEquations equations_;
};

} // namespace guardbar::fit
