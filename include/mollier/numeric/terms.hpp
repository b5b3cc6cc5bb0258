#pragma once

#include <array>
#include <cstddef>
#include <mollier/numeric/ladder.hpp>

namespace mollier::numeric {

/// n x^I y^J. The exponents are multiples of 1/8.
struct Term {
    double I;
    double J;
    double n;
};

/// A table of terms, in the order of its publication.
template <std::size_t N>
constexpr std::array<Term, N> terms(const Term (&rows)[N]) noexcept {
    std::array<Term, N> table{};
    for (std::size_t i = 0; i < N; ++i)
        table[i] = rows[i];
    return table;
}

namespace detail {

/// The factor that `order` differentiations give a power: e (e - 1) ...
constexpr double falling(double exponent, int order) noexcept {
    double product = 1;
    for (int k = 0; k < order; ++k)
        product *= exponent - k;
    return product;
}

/// A table regrouped into rows of equal I. Within a row, the terms that derivatives remove come first.
template <std::size_t N>
struct Rows {
    Term term[N]{};
    std::size_t start[N + 1]{};
    std::size_t count = 0;

    constexpr explicit Rows(const std::array<Term, N>& table) noexcept {
        for (std::size_t i = 0; i < N; ++i) {
            std::size_t k = i;
            for (; k > 0 && precedes(table[i], term[k - 1]); --k)
                term[k] = term[k - 1];
            term[k] = table[i];
        }
        for (std::size_t i = 0; i < N; ++i) {
            if (i == 0 || term[i].I != term[i - 1].I) start[count++] = i;
        }
        start[count] = N;
    }

    [[nodiscard]] constexpr double I(std::size_t row) const noexcept { return term[start[row]].I; }

    /// The first term of a row that survives j differentiations by y.
    [[nodiscard]] constexpr std::size_t first(std::size_t row, int j) const noexcept {
        std::size_t k = start[row];
        while (k < start[row + 1] && falling(term[k].J, j) == 0)
            ++k;
        return k;
    }

    /// Whether nothing is left of these rows after i differentiations by x and j by y.
    [[nodiscard]] constexpr bool vanish(std::size_t begin, std::size_t end, int i, int j) const noexcept {
        for (std::size_t row = begin; row < end; ++row) {
            if (falling(I(row), i) != 0 && first(row, j) < start[row + 1]) return false;
        }
        return true;
    }

    /// Where the sum over these rows is halved. Powers of two make the halves' factors repeat.
    [[nodiscard]] static constexpr std::size_t middle(std::size_t begin, std::size_t end) noexcept {
        std::size_t half = 1;
        while (2 * half < end - begin)
            half *= 2;
        return begin + half;
    }

    [[nodiscard]] constexpr Ladder x_ladder() const noexcept {
        std::array<double, N> exponents{I(0)};
        gaps(0, count, exponents);
        return ladder(exponents);
    }

    [[nodiscard]] constexpr Ladder y_ladder() const noexcept {
        std::array<double, N> exponents{};
        for (std::size_t i = 0; i < N; ++i)
            exponents[i] = term[i].J;
        return ladder(exponents);
    }

private:
    static constexpr bool precedes(const Term& a, const Term& b) noexcept {
        const auto rank = [](double J) { return falling(J, 3) == 0 ? J - 3 : (J < 0 ? -J : J); };
        return a.I != b.I ? a.I < b.I : rank(a.J) < rank(b.J);
    }

    constexpr void gaps(std::size_t begin, std::size_t end, std::array<double, N>& exponents) const noexcept {
        if (end - begin < 2) return;
        const std::size_t split = middle(begin, end);
        exponents[split] = I(split) - I(begin);
        gaps(begin, split, exponents);
        gaps(split, end, exponents);
    }

    static constexpr Ladder ladder(const std::array<double, N>& exponents) noexcept {
        Ladder result;
        for (const double exponent : exponents) {
            while (result.root <= 8 && exponent * result.root != static_cast<int>(exponent * result.root)) {
                result.root *= 2;
            }
        }
        std::array<int, N> steps{};
        for (std::size_t i = 0; i < N; ++i)
            steps[i] = static_cast<int>(exponents[i] * result.root);
        result.add_all(steps);
        return result;
    }
};

}  // namespace detail
}  // namespace mollier::numeric
