#pragma once

#include <mollier/helmholtz/fluid.hpp>
#include <mollier/numeric/evaluator.hpp>
#include <mollier/numeric/exponential.hpp>
#include <utility>

// The power terms of a fluid, expanded at compile time. Terms of equal c and d form a row, whose sum depends
// on tau alone, and rows of equal c form a group, which shares one exponential. D stands for delta d/ddelta.
namespace mollier::helmholtz::detail {

using numeric::detail::Ladder;

template <int value>
inline constexpr int constant_index = value;

/// Whether three square roots and some multiplications give this power.
constexpr bool in_eighths(double exponent) noexcept {
    return exponent * 8 == static_cast<int>(exponent * 8);
}

template <std::size_t N>
struct Layout {
    PowerTerm term[N]{};
    std::size_t row_start[N + 1]{};    ///< Counts terms.
    std::size_t group_start[N + 1]{};  ///< Counts rows.
    std::size_t rows = 0;
    std::size_t groups = 0;
    Ladder delta_ladder, tau_ladder;
    bool needs_logarithm = false;

    constexpr explicit Layout(const std::array<PowerTerm, N>& table) noexcept {
        for (std::size_t i = 0; i < N; ++i) {
            std::size_t k = i;
            for (; k > 0 && rank(table[i]) < rank(term[k - 1]); --k)
                term[k] = term[k - 1];
            term[k] = table[i];
        }
        int d[N]{};
        for (std::size_t i = 0; i < N; ++i) {
            if (i == 0 || term[i].c != term[i - 1].c) group_start[groups++] = rows;
            if (i == 0 || rank(term[i]) != rank(term[i - 1])) row_start[rows++] = i;
            d[i] = term[i].d;
            needs_logarithm = needs_logarithm || !in_eighths(term[i].t);
            while (in_eighths(term[i].t) && steps(i) != term[i].t * tau_ladder.root)
                tau_ladder.root *= 2;
        }
        row_start[rows] = N;
        group_start[groups] = rows;
        int t[N]{};
        for (std::size_t i = 0; i < N; ++i)
            t[i] = in_eighths(term[i].t) ? steps(i) : 0;
        delta_ladder.add_all(d);
        tau_ladder.add_all(t);
    }

    [[nodiscard]] constexpr int steps(std::size_t k) const noexcept {
        return static_cast<int>(term[k].t * tau_ladder.root);
    }
    [[nodiscard]] constexpr int d(std::size_t row) const noexcept { return term[row_start[row]].d; }
    [[nodiscard]] constexpr int c(std::size_t group) const noexcept {
        return term[row_start[group_start[group]]].c;
    }

private:
    static constexpr int rank(const PowerTerm& one) noexcept { return 1000 * one.c + one.d; }
};

template <Fluid F>
inline constexpr Layout<F::power.size()> layout{F::power};
template <Fluid F>
MOLLIER_CONSTANT Ladder delta_ladder = layout<F>.delta_ladder;
template <Fluid F>
MOLLIER_CONSTANT Ladder tau_ladder = layout<F>.tau_ladder;

/// A number, or the `Pair` that holds two orders of a derivative by tau.
template <class T>
concept Summand = Number<T> || numeric::detail::Cell<T>;

template <Fluid F, Summand S>
using RowSums = std::array<S, layout<F>.rows>;

template <Fluid F, std::size_t k, int order>
inline constexpr double
    tau_coefficient = numeric::detail::falling(layout<F>.term[k].t, order) * layout<F>.term[k].n;
template <Fluid F, std::size_t row, unsigned order>
inline constexpr double delta_factor = numeric::power<order>(1.0 * layout<F>.d(row));

/// What the power terms take from the temperature.
template <Fluid F, Number Real>
class TauPowers {
public:
    MOLLIER_INLINE constexpr explicit TauPowers(const Real& tau) noexcept : ladder_(tau) {
        if constexpr (layout<F>.needs_logarithm) log_tau_ = numeric::log(tau);
    }

    /// For each row, tau^order times that derivative of the sum of n tau^t. A pair also has the next order.
    template <int order, Summand S = Real>
    [[nodiscard]] MOLLIER_INLINE constexpr RowSums<F, S> sums() const noexcept {
        return rows<order, S>(std::make_index_sequence<layout<F>.rows>{});
    }

private:
    template <std::size_t k>
    [[nodiscard]] MOLLIER_INLINE constexpr Real power() const noexcept {
        if constexpr (constexpr double t = layout<F>.term[k].t; in_eighths(t)) {
            return ladder_.rung[constant_index<tau_ladder<F>.find(layout<F>.steps(k))>];
        } else {
            return numeric::detail::quick_exp(Real(t * log_tau_));
        }
    }

    template <int order, Summand S, std::size_t... r>
    [[nodiscard]] MOLLIER_INLINE constexpr RowSums<F, S>
    rows(std::index_sequence<r...> /*rows*/) const noexcept {
        return {row<order, S, layout<F>.row_start[r]>(
            std::make_index_sequence<layout<F>.row_start[r + 1] - layout<F>.row_start[r]>{})...};
    }

    template <int order, Summand S, std::size_t first, std::size_t... k>
    [[nodiscard]] MOLLIER_INLINE constexpr S row(std::index_sequence<k...> /*terms*/) const noexcept {
        if constexpr (std::same_as<S, Real>) {
            return (... + (double{tau_coefficient<F, first + k, order>} * power<first + k>()));
        } else {
            return (... + (S{tau_coefficient<F, first + k, order>, tau_coefficient<F, first + k, order + 1>} *
                           power<first + k>()));
        }
    }

    numeric::detail::Powers<tau_ladder<F>, Real> ladder_;
    Real log_tau_{};
};

/// A function of delta, and what D makes of it once, twice and three times.
template <Summand S>
struct ByDensity {
    S f{}, D{}, D2{}, D3{};
};

/// What the power terms take from the density.
template <Fluid F, Number Real>
class DeltaPowers {
public:
    MOLLIER_INLINE constexpr explicit DeltaPowers(const Real& delta) noexcept
        : DeltaPowers(delta, Groups{}) {}

    /// The sum over the rows, up to D^top.
    template <unsigned top, Summand S>
    [[nodiscard]] MOLLIER_INLINE constexpr ByDensity<S> sum(const RowSums<F, S>& sums) const noexcept {
        return groups<top>(sums, Groups{});
    }

    /// That of one order in tau, and that of the next up to D^next_top. In a pair they cost as much as one.
    template <int order, unsigned top, unsigned next_top>
    [[nodiscard]] MOLLIER_INLINE constexpr std::array<ByDensity<Real>, 2>
    two_sums(const TauPowers<F, Real>& taus) const noexcept {
        static_assert(top <= 2 && next_top <= 1);
        if constexpr (MOLLIER_HAS_PAIRS && std::same_as<Real, double>) {
            if (!MOLLIER_IN_CONSTANT_EXPRESSION) {
                using Pair = typename numeric::detail::CellOf<Real, true>::Type;
                constexpr unsigned highest = top + (next_top > top ? 1U : 0U);
                const auto both = sum<highest>(taus.template sums<order, Pair>());
                return {{{both.f[0], both.D[0], both.D2[0]}, {both.f[1], both.D[1], both.D2[1]}}};
            }
        }
        return {sum<top>(taus.template sums<order>()), sum<next_top>(taus.template sums<order + 1>())};
    }

private:
    using Groups = std::make_index_sequence<layout<F>.groups>;

    template <std::size_t... g>
    MOLLIER_INLINE constexpr DeltaPowers(const Real& delta, std::index_sequence<g...> /*groups*/) noexcept
        : decay_{decay<layout<F>.c(g)>(delta)...}, ladder_(delta) {}

    template <unsigned c>
    MOLLIER_INLINE static constexpr Real decay([[maybe_unused]] const Real& delta) noexcept {
        if constexpr (c == 0) return Real(1.0);
        const Real exponent = -numeric::power<c>(delta);
        // A steep decay stops far below rounding, short of the slow numbers near underflow.
        return numeric::detail::quick_exp(c > 2 ? numeric::greater(exponent, -200.0) : exponent);
    }

    template <unsigned top, Summand S, std::size_t... g>
    [[nodiscard]] MOLLIER_INLINE constexpr ByDensity<S>
    groups(const RowSums<F, S>& sums, std::index_sequence<g...> /*groups*/) const noexcept {
        const ByDensity<S> part[] = {group<top, S, g, layout<F>.group_start[g]>(
            sums, std::make_index_sequence<layout<F>.group_start[g + 1] - layout<F>.group_start[g]>{})...};
        return {(... + part[g].f), (... + part[g].D), (... + part[g].D2), (... + part[g].D3)};
    }

    template <unsigned top, Summand S, std::size_t g, std::size_t first, std::size_t... r>
    [[nodiscard]] MOLLIER_INLINE constexpr ByDensity<S>
    group(const RowSums<F, S>& sums, std::index_sequence<r...> /*rows*/) const noexcept {
        const S row[] = {sums[first + r] *
                         ladder_.rung[constant_index<delta_ladder<F>.find(layout<F>.d(first + r))>]...};
        ByDensity<S> all;
        all.f = (... + row[r]);
        if constexpr (top >= 1) all.D = (... + (double{delta_factor<F, first + r, 1>} * row[r]));
        if constexpr (top >= 2) all.D2 = (... + (double{delta_factor<F, first + r, 2>} * row[r]));
        if constexpr (top >= 3) all.D3 = (... + (double{delta_factor<F, first + r, 3>} * row[r]));
        if constexpr (constexpr unsigned whole = layout<F>.c(g); whole != 0) {
            // D turns the exponential E into -q E, then into q2 E and -q3 E.
            constexpr double c = whole;
            const Real q = c * numeric::power<whole>(ladder_.rung[1]);
            const Real q2 = q * (q - c);
            const Real& E = decay_[g];
            if constexpr (top >= 3) {
                const Real q3 = q * (q * (q - 3 * c) + c * c);
                all.D3 = E * (all.D3 - q3 * all.f + 3.0 * (q2 * all.D - q * all.D2));
            }
            if constexpr (top >= 2) all.D2 = E * (all.D2 - 2.0 * q * all.D + q2 * all.f);
            if constexpr (top >= 1) all.D = E * (all.D - q * all.f);
            all.f = E * all.f;
        }
        return all;
    }

    Real decay_[layout<F>.groups];
    numeric::detail::Powers<delta_ladder<F>, Real> ladder_;
};

}  // namespace mollier::helmholtz::detail
