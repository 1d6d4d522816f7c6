#include "reader/matrix/reed_solomon.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace guardbar::matrix {

template <typename Next>
Field::Field(int size, int first_root, bool is_prime, Next next)
    : logs_(size), first_root_(first_root), is_prime_(is_prime) {
    for (int exponent = 0, element = 1; exponent < 2 * (size - 1); ++exponent, element = next(element)) {
        powers_.push_back(element);
        logs_[element] = exponent % (size - 1);
    }
}

Field Field::binary(int polynomial, int first_root) {
    const auto size = static_cast<int>(std::bit_floor(static_cast<unsigned>(polynomial)));
    return {size, first_root, false,
            [=](int element) { return 2 * element < size ? 2 * element : (2 * element) ^ polynomial; }};
}

Field Field::prime(int size, int base) {
    return {size, 1, true, [=](int element) { return element * base % size; }};
}

Block::Block(const Field& field, std::vector<int> codewords, int checks)
    : field_(field), codewords_(std::move(codewords)), syndromes_(checks) {
    Polynomial roots(checks);
    for (int i = 0; i < checks; ++i)
        roots[i] = field.power(field.first_root() + i);
    for (const int codeword : codewords_)
        for (int i = 0; i < checks; ++i)
            syndromes_[i] = field.sum(field.product(syndromes_[i], roots[i]), codeword);
}

int Block::value_of(const Polynomial& polynomial, int x) const {
    return std::accumulate(polynomial.rbegin(), polynomial.rend(), 0,
                           [&](int value, int term) { return field_.sum(field_.product(value, x), term); });
}

// Berlekamp and Massey's algorithm, started from the erasures' own locator. Its size is one more than the
// number of faults that it stands for.
Block::Polynomial Block::locator_for(std::span<const int> erasures) const {
    const int checks = static_cast<int>(syndromes_.size());
    const int erased = static_cast<int>(erasures.size());
    Polynomial locator(checks + 1);
    locator[0] = 1;
    for (const int place : erasures)
        for (int i = erased; i > 0; --i)
            locator[i] = field_.difference(locator[i],
                                           field_.product(locator[i - 1], field_.power(exponent_of(place))));
    Polynomial earlier = locator;
    int faults = erased;
    for (int known = erased; known < checks; ++known) {
        int discrepancy = 0;
        for (int i = 0; i <= known; ++i)
            discrepancy = field_.sum(discrepancy, field_.product(locator[i], syndromes_[known - i]));
        std::shift_right(earlier.begin(), earlier.end(), 1);
        earlier[0] = 0;
        const bool grows = discrepancy != 0 && 2 * faults <= known + erased;
        for (int i = 0; i <= checks; ++i) {
            const int before = locator[i];
            locator[i] = field_.difference(before, field_.product(discrepancy, earlier[i]));
            earlier[i] = grows ? field_.quotient(before, discrepancy) : earlier[i];
        }
        faults = grows ? known + 1 + erased - faults : faults;
    }
    locator.resize(faults + 1);
    return locator;
}

// Chien's search. It takes a term at a time through all places, as those steps do not wait for each other.
std::vector<int> Block::places_of(const Polynomial& locator) const {
    const int order = field_.size() - 1;
    std::vector<int> values(codewords_.size(), locator[0]);
    for (int degree = 1; degree < std::ssize(locator); ++degree) {
        if (locator[degree] == 0)
            continue;
        const int step = order - degree % order;
        int exponent = field_.log(locator[degree]);
        for (std::size_t place = values.size(); place-- > 0;) {
            values[place] = field_.sum(values[place], field_.small_power(exponent));
            exponent += exponent + step < order ? step : step - order;
        }
    }
    std::vector<int> places;
    for (int place = 0; place < std::ssize(values); ++place)
        if (values[place] == 0)
            places.push_back(place);
    return places;
}

std::optional<Block::Mended> Block::mend(std::span<const int> erasures) const {
    if (std::ranges::all_of(syndromes_, [](int syndrome) { return syndrome == 0; }))
        return Mended{codewords_};
    if (erasures.size() > syndromes_.size())
        return std::nullopt;
    const Polynomial locator = locator_for(erasures);
    const int faults = static_cast<int>(locator.size()) - 1;
    Mended mended{codewords_, faults - static_cast<int>(erasures.size())};
    if (faults + mended.errors > std::ssize(syndromes_))
        return std::nullopt;

    const std::vector<int> places = places_of(locator);
    if (std::ssize(places) != faults)
        return std::nullopt;

    // Forney's formula gives the error at each root of the locator.
    Polynomial evaluator(faults);
    Polynomial derivative(faults);
    for (int i = 0; i < faults; ++i) {
        for (int j = 0; j <= i; ++j)
            evaluator[i] = field_.sum(evaluator[i], field_.product(locator[j], syndromes_[i - j]));
        derivative[i] = field_.multiple(i + 1, locator[i + 1]);
    }
    for (const int place : places) {
        const int x = field_.power(-exponent_of(place));
        const int slope = value_of(derivative, x);
        if (slope == 0)
            return std::nullopt;
        mended.codewords[place] =
            field_.sum(mended.codewords[place],
                       field_.product(field_.power(exponent_of(place) * (1 - field_.first_root())),
                                      field_.quotient(value_of(evaluator, x), slope)));
    }
    return mended;
}

} // namespace guardbar::matrix
