#pragma once

#include <optional>
#include <span>
#include <vector>

namespace guardbar::matrix {

/// A Galois field, and the roots of the codes in it.
class Field {
public:
    /// Of 2^m elements. `polynomial` is the primitive one, with its top bit. A code's generator has the roots
    /// 2^first_root and on.
    static Field binary(int polynomial, int first_root);

    /// The integers modulo a prime. A code's generator has the roots `base`, its square and on.
    static Field prime(int size, int base);

    int size() const { return static_cast<int>(logs_.size()); }
    int first_root() const { return first_root_; }

    int sum(int a, int b) const { return !is_prime_ ? a ^ b : a + b < size() ? a + b : a + b - size(); }
    int difference(int a, int b) const { return !is_prime_ ? a ^ b : a >= b ? a - b : a - b + size(); }
    /// So many of an element, added up.
    int multiple(int count, int a) const { return is_prime_ ? count * a % size() : count % 2 * a; }

    /// The base to any power.
    int power(int exponent) const { return powers_[(exponent % (size() - 1)) + size() - 1]; }
    /// The same for an exponent from 0 up to twice the size less 2, and the exponent of an element that is
    /// not 0.
    int small_power(int exponent) const { return powers_[exponent]; }
    int log(int a) const { return logs_[a]; }

    int product(int a, int b) const { return a == 0 || b == 0 ? 0 : powers_[logs_[a] + logs_[b]]; }
    int quotient(int a, int b) const { return a == 0 ? 0 : powers_[logs_[a] + size() - 1 - logs_[b]]; }

private:
    template <typename Next>
    Field(int size, int first_root, bool is_prime, Next next);

    std::vector<int> powers_; ///< Twice round.
    std::vector<int> logs_;
    int first_root_;
    bool is_prime_;
};

/// One block of a Reed-Solomon code, as it was received.
class Block {
public:
    /// The last so many codewords are checks. The field outlives this.
    Block(const Field& field, std::vector<int> codewords, int checks);

    struct Mended {
        std::vector<int> codewords;
        int errors = 0; ///< That were not among the erasures.
    };

    /// `erasures` are the places that are not trusted. Nothing if no valid block is near enough.
    std::optional<Mended> mend(std::span<const int> erasures) const;

private:
    using Polynomial = std::vector<int>; ///< The constant term first.

    int value_of(const Polynomial& polynomial, int x) const;
    int exponent_of(int place) const { return static_cast<int>(codewords_.size()) - 1 - place; }
    Polynomial locator_for(std::span<const int> erasures) const;
    std::vector<int> places_of(const Polynomial& locator) const;

    const Field& field_;
    std::vector<int> codewords_;
    Polynomial syndromes_;
};

} // namespace guardbar::matrix
