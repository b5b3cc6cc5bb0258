#pragma once

#include <array>
#include <cstddef>
#include <mollier/numeric/terms.hpp>
#include <utility>

namespace mollier::numeric {

/// Which members of `Derivatives` to compute, joined by `|`.
using Orders = unsigned;
namespace order {
inline constexpr Orders f = 1, x = 2, y = 4, xx = 8, xy = 16, yy = 32, yyy = 64;
inline constexpr Orders up_to_second = f | x | y | xx | xy | yy;
}  // namespace order

/// A function of x and y with its derivatives, each times its variables: the member `xy` is x y d2f/dxdy.
template <Number Real>
struct Derivatives {
    Real f{}, x{}, y{}, xx{}, xy{}, yy{}, yyy{};

    /// Adds the members that are wanted.
    template <Orders wanted>
    MOLLIER_INLINE constexpr void add(const Derivatives& other) noexcept {
        if constexpr ((wanted & order::f) != 0) f = f + other.f;
        if constexpr ((wanted & order::x) != 0) x = x + other.x;
        if constexpr ((wanted & order::y) != 0) y = y + other.y;
        if constexpr ((wanted & order::xx) != 0) xx = xx + other.xx;
        if constexpr ((wanted & order::xy) != 0) xy = xy + other.xy;
        if constexpr ((wanted & order::yy) != 0) yy = yy + other.yy;
        if constexpr ((wanted & order::yyy) != 0) yyy = yyy + other.yyy;
    }

    /// Changes to variables X and Y of which x and y are linear functions: a = (X/x) dx/dX, b = (Y/y) dy/dY.
    template <Number A, Number B>
    [[nodiscard]] MOLLIER_INLINE constexpr Derivatives stretched(const A& a, const B& b) const noexcept {
        return {f, x * a, y * b, xx * (a * a), xy * (a * b), yy * (b * b), yyy * (b * b * b)};
    }
};

namespace detail {

template <const auto& table>
inline constexpr Rows<table.size()> rows_of{table};
template <const auto& table>
inline constexpr Ladder x_ladder_of = rows_of<table>.x_ladder();
template <const auto& table>
inline constexpr Ladder y_ladder_of = rows_of<table>.y_ladder();

constexpr std::size_t rung_for(const Ladder& ladder, double exponent) noexcept {
    return ladder.find(static_cast<int>(exponent * ladder.root));
}

template <const auto& table, std::size_t k, int i, int j>
inline constexpr double coefficient = rows_of<table>.term[k].n* falling(rows_of<table>.term[k].I, i) *
                                      falling(rows_of<table>.term[k].J, j);

/// A table expanded at compile time into straight code: one sum per row of equal I, the rows joined by
/// Estrin's scheme, the factors of the derivatives folded into the coefficients.
template <const auto& table, Number Real>
struct Expansion {
    static_assert(x_ladder_of<table>.root <= 8 && y_ladder_of<table>.root <= 8,
                  "exponents must be multiples of 1/8");

    Powers<x_ladder_of<table>, Real> xs;
    Powers<y_ladder_of<table>, Real> ys;

    MOLLIER_INLINE constexpr Expansion(const Real& x, const Real& y) noexcept : xs(x), ys(y) {}

    /// x^i y^j times the derivative of order i in x and j in y.
    template <int i, int j>
    [[nodiscard]] MOLLIER_INLINE constexpr Real sum() const noexcept {
        if constexpr (rows_of<table>.vanish(0, rows_of<table>.count, i, j)) {
            return Real(0.0);
        } else {
            return xs.rung[constant_index<rung_for(x_ladder_of<table>, rows_of<table>.I(0))>] *
                   rows<i, j, 0, rows_of<table>.count>();
        }
    }

    /// The rows begin to end, divided by the power of x of the first.
    template <int i, int j, std::size_t begin, std::size_t end>
    [[nodiscard]] MOLLIER_INLINE constexpr Real rows() const noexcept {
        if constexpr (end - begin == 1) {
            constexpr std::size_t first = rows_of<table>.first(begin, j);
            constexpr std::size_t length = rows_of<table>.start[end] - first;
            constexpr double factor = falling(rows_of<table>.I(begin), i);
            // A long row keeps its factor outside, so that the derivatives by x share its sum.
            if constexpr (length == 1 || i == 0) {
                return row<i, j, first>(std::make_index_sequence<length>{});
            } else {
                return factor * row<0, j, first>(std::make_index_sequence<length>{});
            }
        } else {
            constexpr std::size_t split = rows_of<table>.middle(begin, end);
            constexpr std::size_t gap =
                rung_for(x_ladder_of<table>, rows_of<table>.I(split) - rows_of<table>.I(begin));
            if constexpr (rows_of<table>.vanish(split, end, i, j)) {
                return rows<i, j, begin, split>();
            } else if constexpr (rows_of<table>.vanish(begin, split, i, j)) {
                return xs.rung[gap] * rows<i, j, split, end>();
            } else {
                const Real low = rows<i, j, begin, split>();
                return low + xs.rung[gap] * rows<i, j, split, end>();
            }
        }
    }

    template <int i, int j, std::size_t first, std::size_t... k>
    [[nodiscard]] MOLLIER_INLINE constexpr Real row(std::index_sequence<k...> /*terms*/) const noexcept {
        return (... +
                (double{coefficient<table, first + k, i, j>} *
                 ys.rung[constant_index<rung_for(y_ladder_of<table>, rows_of<table>.term[first + k].J)>]));
    }
};

}  // namespace detail

/// The sum of n x^I y^J over a table.
template <const auto& table, Number X, Number Y>
MOLLIER_INLINE constexpr Common<X, Y> polynomial(const X& x, const Y& y) noexcept {
    using Real = Common<X, Y>;
    return detail::Expansion<table, Real>(Real(x), Real(y)).template sum<0, 0>();
}

/// The sum of n x^I over a table whose J are all 0.
template <const auto& table, Number X>
MOLLIER_INLINE constexpr Common<X> polynomial(const X& x) noexcept {
    return polynomial<table>(x, 1.0);
}

/// That sum and its derivatives. Members that are not wanted are 0.
template <const auto& table, Orders wanted, Number Real>
MOLLIER_INLINE constexpr Derivatives<Real> derivatives(const Real& x, const Real& y) noexcept {
    const detail::Expansion<table, Real> expansion(x, y);
    Derivatives<Real> d;
    if constexpr ((wanted & order::f) != 0) d.f = expansion.template sum<0, 0>();
    if constexpr ((wanted & order::x) != 0) d.x = expansion.template sum<1, 0>();
    if constexpr ((wanted & order::xx) != 0) d.xx = expansion.template sum<2, 0>();
    if constexpr ((wanted & order::y) != 0) d.y = expansion.template sum<0, 1>();
    if constexpr ((wanted & order::xy) != 0) d.xy = expansion.template sum<1, 1>();
    if constexpr ((wanted & order::yy) != 0) d.yy = expansion.template sum<0, 2>();
    if constexpr ((wanted & order::yyy) != 0) d.yyy = expansion.template sum<0, 3>();
    return d;
}

/// For a fixed y, the coefficient of each power of x that a table has, by rising I.
template <const auto& table, Number Real>
MOLLIER_INLINE constexpr std::array<Real, detail::rows_of<table>.count> row_sums(const Real& y) noexcept {
    const detail::Expansion<table, Real> expansion(Real(1.0), y);
    return [&]<std::size_t... row>(std::index_sequence<row...>) MOLLIER_INLINE_LAMBDA {
        return std::array<Real, sizeof...(row)>{expansion.template rows<0, 0, row, row + 1>()...};
    }
    (std::make_index_sequence<detail::rows_of<table>.count>{});
}

}  // namespace mollier::numeric
