#include "reader/linear/fit/normal_equations.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace guardbar::fit {

void NormalEquations::reset(int unknowns) {
    gradient_.assign(unknowns, 0);
    matrix_.assign(gradient_.size() * gradient_.size(), 0);
}

void NormalEquations::add_condition(int first, std::span<const float> factors, float target, float weight) {
    for (int i = 0; i < std::ssize(factors); ++i) {
        gradient_[first + i] += weight * factors[i] * target;
        for (int j = 0; j <= i; ++j)
            row(first + i)[first + j] += weight * factors[i] * factors[j];
    }
}

void NormalEquations::add_smoothness(int first, std::span<const float> values, int order, float weight) {
    constexpr std::array<std::array<float, 4>, 3> differences = {{{-1, 1}, {1, -2, 1}, {-1, 3, -3, 1}}};
    const auto factors = std::span(differences[order - 1]).first(order + 1);
    for (int i = 0; i + order < std::ssize(values); ++i) {
        float difference = 0;
        for (int k = 0; k <= order; ++k)
            difference += factors[k] * values[i + k];
        add_condition(first + i, factors, -difference, weight);
    }
}

// Every inner loop subtracts a multiple of one row from another, which compilers vectorize.
void NormalEquations::factor() {
    // Keeps a pivot positive through single-precision rounding, as a share of its diagonal entry.
    constexpr float min_pivot_share = 1e-5F;
    const std::size_t size = gradient_.size();
    columns_.resize(matrix_.size());
    for (std::size_t j = 0; j < size; ++j) {
        float* column = &columns_[j * size];
        for (std::size_t i = j; i < size; ++i)
            column[i] = matrix_[i * size + j];
        const float least = column[j] * min_pivot_share + 1e-20F;
        for (std::size_t k = 0; k < j; ++k) {
            const float* earlier = &columns_[k * size];
            if (const float share = earlier[j]; share != 0)
                for (std::size_t i = j; i < size; ++i)
                    column[i] -= share * earlier[i];
        }
        const float reciprocal = 1 / std::sqrt(std::max(column[j], 0.0F) + least);
        for (std::size_t i = j; i < size; ++i)
            column[i] *= reciprocal;
        column[j] = reciprocal;
    }
    whiten(gradient_);
}

void NormalEquations::whiten(std::span<float> vector) const {
    const std::size_t size = vector.size();
    for (std::size_t j = 0; j < size; ++j) {
        const float* column = &columns_[j * size];
        const float value = vector[j] *= column[j];
        if (value != 0)
            for (std::size_t i = j + 1; i < size; ++i)
                vector[i] -= value * column[i];
    }
}

std::vector<float> NormalEquations::solve() const {
    std::vector<float> step = gradient_;
    const std::size_t size = step.size();
    for (std::size_t j = size; j-- > 0;) {
        const float value = step[j] *= columns_[j * size + j];
        for (std::size_t i = 0; i < j; ++i)
            step[i] -= value * columns_[i * size + j];
    }
    return step;
}

} // namespace guardbar::fit
