#pragma once

#include <array>
#include <cstddef>
#include <mollier/numeric/evaluator.hpp>
#include <utility>

namespace mollier::numeric {

/// A function of x and y with its derivatives, each times its variables: the member `xy` is x y d2f/dxdy.
template <Number Real>
struct Derivatives {
    Real f{}, x{}, y{}, xx{}, xy{}, yy{}, yyy{};

    template <Orders which>
    [[nodiscard]] MOLLIER_INLINE constexpr Real& member() noexcept {
        return which == order::f    ? f
               : which == order::x  ? x
               : which == order::y  ? y
               : which == order::xx ? xx
               : which == order::xy ? xy
               : which == order::yy ? yy
                                    : yyy;
    }

    /// The same in another type.
    template <Number Other>
    [[nodiscard]] MOLLIER_INLINE constexpr Derivatives<Other> as() const noexcept {
        const auto to = [](const Real& member) MOLLIER_INLINE_LAMBDA -> Other { return member; };
        return {to(f), to(x), to(y), to(xx), to(xy), to(yy), to(yyy)};
    }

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

/// The sum of n x^I y^J over a table.
template <const auto& table, Number X, Number Y>
MOLLIER_INLINE constexpr detail::Working<X, Y> polynomial(const X& x, const Y& y) noexcept {
    detail::Working<X, Y> sum;
    detail::run<table, order::f, true>(detail::Working<X, Y>(x), detail::Working<X, Y>(y), &sum);
    return sum;
}

/// The sum of n x^I over a table whose J are all 0.
template <const auto& table, Number X>
MOLLIER_INLINE constexpr detail::Working<X> polynomial(const X& x) noexcept {
    return polynomial<table>(x, 1.0);
}

/// That sum and its derivatives. Members that are not wanted are 0.
template <const auto& table, Orders wanted, Number Real>
MOLLIER_INLINE constexpr Derivatives<Real> derivatives(const Real& x, const Real& y) noexcept {
    Derivatives<Real> d;
    if constexpr (wanted != 0) {
        Real values[std::popcount(wanted)];
        detail::run<table, wanted, true>(x, y, values);
        const Real* next = values;
        if constexpr ((wanted & order::f) != 0) d.f = *next++;
        if constexpr ((wanted & order::x) != 0) d.x = *next++;
        if constexpr ((wanted & order::y) != 0) d.y = *next++;
        if constexpr ((wanted & order::xx) != 0) d.xx = *next++;
        if constexpr ((wanted & order::xy) != 0) d.xy = *next++;
        if constexpr ((wanted & order::yy) != 0) d.yy = *next++;
        if constexpr ((wanted & order::yyy) != 0) d.yyy = *next++;
    }
    return d;
}

namespace detail {

/// The terms of a table that have one I, as a table in y alone.
template <const auto& table, int I>
inline constexpr auto row_of = [] {
    constexpr std::size_t count = [] {
        std::size_t sum = 0;
        for (const Term& term : table)
            sum += term.I == I ? 1 : 0;
        return sum;
    }();
    std::array<Term, count> row{};
    std::size_t next = 0;
    for (const Term& term : table) {
        if (term.I == I) row[next++] = {0, term.J, term.n};
    }
    return row;
}();

/// For a fixed y, the coefficients of x^0 to x^(N-1), of which each must have a term.
template <const auto& table, std::size_t N, Number Real>
MOLLIER_INLINE constexpr std::array<Real, N> row_sums(const Real& y) noexcept {
    return [&]<int... I>(std::integer_sequence<int, I...>) MOLLIER_INLINE_LAMBDA {
        return std::array<Real, N>{polynomial<row_of<table, I>>(1.0, y)...};
    }
    (std::make_integer_sequence<int, static_cast<int>(N)>{});
}

}  // namespace detail
}  // namespace mollier::numeric
