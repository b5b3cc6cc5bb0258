#pragma once

#include <mollier/helmholtz/melting_line.hpp>
#include <mollier/helmholtz/saturation.hpp>
#include <mollier/helmholtz/transport.hpp>
#include <mollier/solve/solvable.hpp>

namespace mollier::helmholtz::detail {

using mollier::detail::Branch;
using mollier::detail::Description;
using mollier::detail::PathTo;
using mollier::detail::Pieces;
using mollier::detail::Solution;
using numeric::Interval;

template <Fluid F>
constexpr double highest_extrapolated() noexcept {
    if constexpr (requires { F::T_extrapolated; }) return F::T_extrapolated;
    return F::T_max;
}

template <class F>
concept Melts = requires {
    F::melting;
};

/// The range of a fluid that ends at the temperature of its triple point.
template <Fluid F>
struct Rectangle {
    static constexpr double T_min = F::T_triple;

    static constexpr double lowest_temperature(double /*p*/) noexcept { return T_min; }
    static constexpr double lowest_extrapolated(bool /*liquid*/, double /*p*/) noexcept { return T_min; }
    static constexpr Interval pressures(double /*T*/) noexcept {
        return {mollier::detail::p_floor, F::p_max};
    }

    /// A cheap test that few states in range fail, for p up to p_max and T from the triple point up.
    template <Number Real>
    MOLLIER_INLINE static constexpr numeric::Mask<Real> clear(const Real& /*p*/, const Real& /*T*/) noexcept {
        return numeric::Mask<Real>(true);
    }
};

/// The stable states of a fluid as the solvers see them. There is one equation, so the branch of a
/// single-phase solution counts only where it chooses between two roots.
template <Fluid F, class Source>
struct PhaseDiagram : mollier::detail::SolvableDefaults {
    using Range = std::conditional_t<Melts<F>, MeltingLine<F>, Rectangle<F>>;
    using Substance = F;
    using Transport = FluidTransport<F>;
    using Dome = Saturation<F, Source>;
    using Stored = typename Source::Stored;

    static constexpr const char* name = F::name;
    static constexpr bool is_water = false;
    static constexpr bool has_regions = false;
    static constexpr double seam_width = 0.01;
    static constexpr double R = F::R;
    static constexpr double molar_mass = F::molar_mass;
    static constexpr double T_critical = critical<F>.T;
    static constexpr double p_critical = critical<F>.p;
    static constexpr double rho_critical = critical<F>.rho;
    static constexpr double T_sat_min = F::T_triple;
    static constexpr double p_sat_min = Dome::p_triple;
    static constexpr double T_min = Range::T_min;
    static constexpr double T_max = F::T_max;
    static constexpr double p_max = F::p_max;
    static constexpr double overpressure = [] {
        if constexpr (requires { F::p_extrapolated; }) return F::p_extrapolated - p_max;
        return 0.0;
    }();
    static constexpr auto charted = [] {
        if constexpr (requires { F::uncertainty; }) return mollier::detail::Charted::typical;
        return mollier::detail::Charted::none;
    }();

    static_assert(F::T_triple < T_critical && T_critical < T_max && p_critical < p_max,
                  "the range of a fluid must hold its critical point");
    static_assert(Dome::nodes.back().rho.liquid < F::rho_max, "rho_max must be above every density in range");

    template <Branch>
    static constexpr Equation<F> equation() noexcept {
        return {};
    }
    template <mollier::detail::Equation>
    using IdealGas = detail::IdealGas<F>;

    static constexpr std::array<Branch, 2> branches() noexcept { return {Branch::liquid, Branch::vapour}; }

    static constexpr Interval T_range(double p) noexcept { return {Range::lowest_temperature(p), T_max}; }
    static constexpr Interval outer_T_range(bool liquid, double p) noexcept {
        return {Range::lowest_extrapolated(liquid, p), highest_extrapolated<F>()};
    }
    static constexpr Interval ideal_T_range() noexcept {
        if constexpr (requires { F::ideal_T_range; }) return F::ideal_T_range;
        return {F::T_triple, highest_extrapolated<F>()};
    }
    static constexpr Interval p_range(double T) noexcept { return Range::pressures(T); }
    static constexpr std::array<Interval, 2> pressure_intervals() noexcept {
        return {
            {{p_sat_min, p_max}, {mollier::detail::p_floor, p_sat_min * (1 - mollier::detail::last_digit)}}};
    }

    /// Whether a state is in range and warmer than any solid.
    template <Number Real>
    MOLLIER_INLINE static constexpr numeric::Mask<Real> in_core(const Real& p, const Real& T) noexcept {
        return p >= mollier::detail::quick_floor && p <= p_max && T >= T_sat_min && T <= T_max &&
               Range::clear(p, T);
    }

    /// Whether a temperature and a density may be those of such a state.
    template <Number Real>
    MOLLIER_INLINE static constexpr numeric::Mask<Real> plausible(const Real& T, const Real& rho) noexcept {
        return T >= T_sat_min && T <= T_max && rho > mollier::detail::quick_floor && rho < F::rho_max;
    }

    static constexpr double p_sat(double T) noexcept { return Dome::p_sat(T); }
    static constexpr double T_sat(double p) noexcept { return Dome::T_sat(p); }
    static constexpr Interval saturation_range(Branch /*branch*/) noexcept { return {T_sat_min, T_critical}; }

    MOLLIER_INLINE static constexpr Solution<> wet(const Coexistence& phases, double x) noexcept {
        return Solution<>::saturated(Branch::liquid, phases.p, phases.T, x, phases.rho.liquid,
                                     phases.rho.vapour);
    }
    static constexpr Solution<> saturation(Branch /*branch*/, double T) noexcept {
        return wet(nearest(T), 0);
    }
    static constexpr Solution<> saturation_at_p(double p) noexcept { return wet(Dome::at_p(p), 0); }

    /// Nearer to the critical point, the last bit of T costs the expansions too many digits.
    static constexpr Interval stored_range(Branch /*branch*/) noexcept {
        return {T_sat_min, T_critical * (1 - 2e-4)};
    }

    /// The saturation line is liquid, by p_sat and by T_sat.
    static constexpr Branch branch_at(double p, double T) noexcept {
        if (T > T_critical || p < p_sat_min) return Branch::vapour;
        if (T <= T_sat_min || p >= p_critical) return Branch::liquid;
        return mollier::detail::is_liquid(p, T, p_sat(T), [p] { return T_sat(p); }) ? Branch::liquid
                                                                                    : Branch::vapour;
    }

    /// A pressure beyond saturation gives the saturated density.
    MOLLIER_NOINLINE static constexpr Solution<> at(Branch branch, double p, double T) noexcept {
        if (p == p_critical && T == T_critical) return Solution<>::single(branch, p, T, double{rho_critical});
        const Isotherm<F> isotherm(T);
        const double ideal = p / (R * T);
        constexpr double z_gas_min = 0.05;
        Interval bracket{0, numeric::lesser(ideal / z_gas_min, double{F::rho_max})};
        double guess = numeric::lesser(isotherm.dilute_density(ideal), 2 * rho_critical);
        if (T < T_critical) {
            const Coexistence line = nearest(T);
            if (branch == Branch::liquid) {
                bracket = {least_liquid(line, T), F::rho_max};
                guess = line.rho.liquid + numeric::lesser((p - line.p) / p_critical, 1.0) *
                                              numeric::greater(2 * rho_critical - line.rho.liquid, 0.0);
            } else {
                bracket.high = numeric::lesser(bracket.high, line.rho.vapour);
                if (p > 0.9 * line.p) guess = line.rho.vapour * (p / line.p);
            }
        }
        return Solution<>::single(branch, p, T, isotherm.density(ideal, bracket, guess));
    }

    static constexpr bool genuine(const Solution<>& solution) noexcept {
        if (!(solution.rho > 0 && solution.rho < F::rho_max)) return false;
        if (solution.T >= T_critical) return true;
        const Coexistence line = nearest(solution.T);
        // Close to the critical point, rounding decides on which side of p_sat a density lies.
        constexpr double blur = 1e-7, noise = mollier::detail::saturation_tolerance;
        const bool sided = solution.T < T_critical * (1 - blur);
        return ((!sided || solution.branch == Branch::liquid) &&
                solution.rho >= least_liquid(line, solution.T) * (1 - noise)) ||
               ((!sided || solution.branch != Branch::liquid) &&
                solution.rho <= line.rho.vapour * (1 + noise));
    }

    static constexpr bool interior(const Solution<>& solution) noexcept {
        if (!in_core(solution.p, solution.T) || !(solution.rho < F::rho_max)) return false;
        // Relative distances from the critical temperature and from each saturated density.
        constexpr double T_margin = 1e-6, liquid_margin = 1e-10, vapour_margin = 1e-9;
        if (solution.T > T_critical * (1 + T_margin)) return true;
        if constexpr (Dome::sketched) {
            if (typename Dome::template Sides<double>(solution.T).stable(solution.p, solution.rho))
                return true;
        }
        const Densities<double> rho =
            Dome::at_T(numeric::lesser(solution.T, T_critical * (1 - T_margin))).rho;
        return solution.rho > rho.liquid * (1 + liquid_margin) ||
               solution.rho < rho.vapour * (1 - vapour_margin);
    }

    static constexpr Pieces isobar(double p, const Solution<>& saturation) noexcept {
        const double lowest = T_range(p).low;
        if (p < p_sat_min) return Pieces{}.add(Branch::vapour, T_max, lowest);
        const double turn = saturation.exists() ? saturation.T : T_critical;
        return Pieces{}.add(Branch::vapour, T_max, turn).add(Branch::liquid, turn, lowest);
    }

    static constexpr Pieces isotherm(double T, const Solution<>& saturation) noexcept {
        const auto [low, high] = p_range(T);
        if (saturation.exists())
            return Pieces{}.add(Branch::vapour, low, saturation.p).add(Branch::liquid, saturation.p, high);
        return Pieces{}.add(T < T_sat_min ? Branch::liquid : Branch::vapour, low, high);
    }

    /// Each phase ends at its spinodal.
    template <Description>
    static constexpr Solution<> metastable(bool liquid, double p, double T) noexcept {
        if (liquid ? T >= T_critical : p > p_critical) return {};
        const Branch branch = liquid ? Branch::liquid : Branch::vapour;
        if (branch_at(p, T) == branch) return at(branch, p, T);
        const Densities<double> rho = nearest(T).rho;
        const double ideal = p / (R * T);
        const double start = liquid ? rho.liquid : (T < T_sat_min ? 0.1 : 1) * rho.vapour;
        const double found = Isotherm<F>(T).continued(ideal, start, 0.02 * (rho.liquid - rho.vapour));
        return found > 0 && (found > rho_critical) == liquid ? Solution<>::single(branch, p, T, found)
                                                             : Solution<>{};
    }

    /// Any other rising part of an isotherm lies deeper in the dome than this share of its width.
    static constexpr bool surely_metastable(bool liquid, const Solution<>& solution) noexcept {
        constexpr double depth = 0.15;
        const Densities<double> rho = nearest(solution.T).rho;
        return (liquid ? rho.liquid - solution.rho : solution.rho - rho.vapour) <
               depth * (rho.liquid - rho.vapour);
    }

private:
    static constexpr Coexistence nearest(double T) noexcept {
        return Dome::at_T(Interval{T_sat_min, T_critical}.nearest(T));
    }

    /// Below the triple point there is no saturation to go by. Supercooled water is up to 3 % thinner.
    static constexpr double least_liquid(const Coexistence& line, double T) noexcept {
        return T < T_sat_min ? 0.96 * line.rho.liquid : line.rho.liquid;
    }
};

}  // namespace mollier::helmholtz::detail
