#pragma once

#include <array>
#include <cstddef>
#include <mollier/numeric/terms.hpp>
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
inline constexpr Tree<table.size()> tree_of{table};
template <const auto& table>
inline constexpr Ladder x_ladder_of = tree_of<table>.x_ladder;
template <const auto& table>
inline constexpr Ladder y_ladder_of = tree_of<table>.y_ladder;

template <const auto& table, Orders first, Orders second, bool paired>
inline constexpr auto steps_of = tree_of<table>.steps(first, second, paired);
template <const auto& steps, std::size_t k, std::size_t lane>
inline constexpr double factor_of = steps[k].factor[lane];

/// One step: a factor, up to two earlier results and up to two powers, as `uses` says.
template <unsigned uses, Operand Real>
MOLLIER_INLINE constexpr void take_step(Real& result, double factor, double other_factor, const Real& left,
                                        const Real& right, const Real& x, const Real& y) noexcept {
    constexpr unsigned sum = uses & Step::uses_both;
    constexpr unsigned powers = uses & (Step::uses_x | Step::uses_y);
    // clang-format off
    if constexpr (sum == Step::uses_left) result = left;
    else if constexpr (sum == Step::uses_right) result = right;
    else if constexpr (sum != 0) result = left + right;
    else if constexpr (!Number<Real>) result = Real{factor, other_factor};
    else if constexpr (powers == 0) result = Real(factor);

    if constexpr (sum == 0 && Number<Real>) {
        if constexpr (powers == Step::uses_x) result = factor * x;
        else if constexpr (powers == Step::uses_y) result = factor * y;
        else if constexpr (powers != 0) result = factor * (x * y);
    } else {
        if constexpr (powers == Step::uses_x) result = result * x;
        else if constexpr (powers == Step::uses_y) result = result * y;
        else if constexpr (powers != 0) result = result * (x * y);
        if constexpr (sum != 0 && (uses & Step::uses_factor) != 0) result = factor * result;
    }
    // clang-format on
}

/// A table expanded at compile time into straight code, with the factors of the derivatives folded into the
/// coefficients. With `Pair` for its number type, it computes two derivatives at the cost of one.
template <const auto& table, Operand Real>
struct Expansion {
    static_assert(x_ladder_of<table>.root <= 8 && y_ladder_of<table>.root <= 8,
                  "exponents must be multiples of 1/8");

    Powers<x_ladder_of<table>, Real> xs;
    Powers<y_ladder_of<table>, Real> ys;

    template <Number Variable>
    MOLLIER_INLINE constexpr Expansion(const Variable& x, const Variable& y) noexcept : xs(x), ys(y) {}

    /// A member of `Derivatives`, or a pair of them.
    template <Orders first, Orders second = first>
    [[nodiscard]] MOLLIER_INLINE constexpr Real total() const noexcept {
        return run<steps_of<table, first, second, !Number<Real>>>(
            std::make_index_sequence<2 * table.size() - 1>{});
    }

private:
    template <const auto& steps, std::size_t... k>
    [[nodiscard]] MOLLIER_INLINE constexpr Real run(std::index_sequence<k...> /*steps*/) const noexcept {
        Real result[sizeof...(k)]{};
        if constexpr (std::is_arithmetic_v<Real>) {
            // The same as one expression, whose factors of 1 the optimiser removes. Calls would slow a debug
            // build and exhaust the steps that Clang allows a constant expression.
            ((result[k] =
                  (constant_index<steps[k].uses & Step::uses_both> == Step::uses_both
                       ? result[constant_index<steps[k].left>] + result[constant_index<steps[k].right>]
                   : constant_index<steps[k].uses & Step::uses_both> != 0
                       ? result[constant_index < (steps[k].uses & Step::uses_left) != 0 ? steps[k].left
                                                                                        : steps[k].right > ]
                       : factor_of<steps, k, 0>)*(xs.rung[constant_index<steps[k].x>] *
                                                  ys.rung[constant_index<steps[k].y>]) *
                  (constant_index<steps[k].uses & Step::uses_factor> != 0 ? factor_of<steps, k, 0> : 1.0)),
             ...);
        } else {
            (take_step<steps[k].uses>(
                 result[k], factor_of<steps, k, 0>, factor_of < steps, k, Number<Real> ? 0 : 1 >,
                 result[constant_index<steps[k].left>], result[constant_index<steps[k].right>],
                 xs.rung[constant_index<steps[k].x>], ys.rung[constant_index<steps[k].y>]),
             ...);
        }
        return result[sizeof...(k) - 1];
    }
};

/// The lowest member of a set.
constexpr Orders lowest(Orders set) noexcept {
    return set & (0U - set);
}

/// Sets the members that are wanted, one or two at a time.
template <Orders wanted, const auto& table, Operand Element, Number Real>
MOLLIER_INLINE constexpr void fill(Derivatives<Real>& d,
                                   const Expansion<table, Element>& expansion) noexcept {
    constexpr Orders first = lowest(wanted);
    constexpr Orders second = Number<Element> || wanted == first ? first : lowest(wanted - first);
    const Element value = expansion.template total<first, second>();
    if constexpr (Number<Element>) {
        d.template member<first>() = value;
    } else {
        d.template member<second>() = value[1];
        d.template member<first>() = value[0];
    }
    if constexpr (wanted != (first | second)) fill<wanted - (first | second)>(d, expansion);
}

}  // namespace detail

/// The sum of n x^I y^J over a table.
template <const auto& table, Number X, Number Y>
MOLLIER_INLINE constexpr Common<X, Y> polynomial(const X& x, const Y& y) noexcept {
    using Real = Common<X, Y>;
    return detail::Expansion<table, Real>(Real(x), Real(y)).template total<order::f>();
}

/// The sum of n x^I over a table whose J are all 0.
template <const auto& table, Number X>
MOLLIER_INLINE constexpr Common<X> polynomial(const X& x) noexcept {
    return polynomial<table>(x, 1.0);
}

/// That sum and its derivatives. Members that are not wanted are 0.
template <const auto& table, Orders wanted, Number Real>
MOLLIER_INLINE constexpr Derivatives<Real> derivatives(const Real& x, const Real& y) noexcept {
    Derivatives<Real> d;
#if MOLLIER_HAS_PAIRS
    if constexpr (std::same_as<Real, double> && wanted != detail::lowest(wanted)) {
        if (!std::is_constant_evaluated()) {
            detail::fill<wanted>(d, detail::Expansion<table, detail::Pair>(x, y));
            return d;
        }
    }
#endif
    if constexpr (wanted != 0) detail::fill<wanted>(d, detail::Expansion<table, Real>(x, y));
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

}  // namespace detail

/// For a fixed y, the coefficients of x^0 to x^(N-1), of which each must have a term.
template <const auto& table, std::size_t N, Number Real>
MOLLIER_INLINE constexpr std::array<Real, N> row_sums(const Real& y) noexcept {
    return [&]<int... I>(std::integer_sequence<int, I...>) MOLLIER_INLINE_LAMBDA {
        return std::array<Real, N>{polynomial<detail::row_of<table, I>>(1.0, y)...};
    }
    (std::make_integer_sequence<int, static_cast<int>(N)>{});
}

}  // namespace mollier::numeric
