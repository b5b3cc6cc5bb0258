#pragma once

#include <mollier/solve/search.hpp>

// An isobar continued past the stable states: a forced phase past saturation, and with `extrapolate` past the
// range. Here a solution is ok wherever the options reach, and beyond that it is the nearest with a status.
namespace mollier::detail {

MOLLIER_CONSTANT Options any_forced_phase = metastable_liquid | metastable_vapour;

/// The lowest pressure of a liquid under tension.
inline constexpr double p_tension = -10e6;

/// How far a continued phase may go past a seam, K. Past saturation, two equations drift apart.
template <Solvable D>
inline constexpr double continued_seam_width = numeric::greater(double{D::seam_width}, 1.0);

/// The highest pressure that the options reach.
template <Solvable D>
constexpr double top_pressure(Options options) noexcept {
    return D::p_max + (options.has(extrapolate) ? D::overpressure : 0);
}

/// Whether the options leave a stable state as it is: it has the forced phase, or there is no other.
template <Solvable D>
constexpr bool keeps(const Solution<>& stable, Options options) noexcept {
    if (!options.has(any_forced_phase)) return true;
    const bool liquid = options.has(metastable_liquid);
    const bool unopposed =
        liquid ? stable.p >= D::p_critical : stable.T >= D::T_critical || stable.p < D::p_sat_min;
    return unopposed || (!stable.wet && is_dense<D>(stable) == liquid);
}

/// Whether Newton's method has stayed on the branch of a state with the same p and T. Equations differ in
/// density by less than this at a seam, and another root of one equation by more.
template <Solvable D>
constexpr bool same_root(const Solution<>& solution, const Solution<>& own) noexcept {
    constexpr double widest = 0.05;
    return own.exists() && is_dense<D>(own) == is_dense<D>(solution) &&
           numeric::abs(linearise_phase<D>(solution).v.value / linearise_phase<D>(own).v.value - 1) < widest;
}

/// The dew point below the triple point, by Clausius and Clapeyron with a constant enthalpy of vaporisation.
/// That errs on the cold side.
template <Solvable D>
constexpr double cold_dew_point(double p) noexcept {
    const Solution<> triple = saturation_at_T<D>(D::T_sat_min);
    const double heat =
        linearise_phase<D>(triple.vapour()).h.value - linearise_phase<D>(triple.liquid()).h.value;
    return 1 / (1 / D::T_sat_min - D::R / heat * numeric::log(p / D::p_sat_min));
}

/// The temperatures that the options allow a phase, as far as it is not cut short by its metastable limit.
template <Solvable D>
constexpr numeric::Interval reach(bool liquid, double p, Options options) noexcept {
    const double own_p = liquid ? numeric::greater(p, double{D::p_sat_min}) : p;
    numeric::Interval range = D::T_range(own_p);
    const double subcooled =
        range.low - (options.has(metastable_vapour) && p >= D::p_sat_min ? D::subcooling : 0);
    if (options.has(extrapolate)) range = D::outer_T_range(liquid, own_p);
    if (options.has(extrapolate) && own_p < D::p_sat_min)
        range.low = numeric::greater(range.low, cold_dew_point<D>(p));
    if (options.has(metastable_vapour) && p > D::p_max) return {D::T_critical, range.high};
    return {numeric::lesser(range.low, subcooled), range.high};
}

/// One phase along an isobar. `branch` is that of a stable phase, or `none` for a metastable one.
template <Solvable D>
struct ContinuedPhase {
    Branch branch;
    bool liquid;
    double p;
    /// Whether a state that misses its condition is to lie on the limit, and not just short of it.
    bool to_limit;

    [[nodiscard]] constexpr Solution<> at(double T) const noexcept {
        return branch != Branch::none ? D::at(branch, p, T) : D::template metastable<D>(liquid, p, T);
    }

    /// The state that meets a condition within a range, or else the last that exists on the way to it from
    /// `known`.
    [[nodiscard]] constexpr Solution<> find(const Condition<>& condition, numeric::Interval range,
                                            double start, Solution<> known) const noexcept {
        if (condition.property == Property::T) {
            if (const Solution<> direct = at(range.nearest(condition.value)); direct.exists()) return direct;
            if (!to_limit) return {};
        }
        double past_limit = far_off;
        const double sign = condition.property == Property::rho ? -1 : 1;
        const auto residual = [&](double T) -> numeric::detail::Tangent {
            const Solution<> solution = at(T);
            if (!solution.exists()) {
                past_limit = T;
                return {liquid ? 1.0 : -1.0, 0};
            }
            known = solution;
            const Linearisation<> linear = linearise_phase<D>(solution);
            const Sloped<double> y = miss<D>(linear, condition);
            const double slope = sign * (y.by_T - y.by_a * over(linear.p.by_T, linear.p.by_a)) / T;
            // A liquid that is colder than its densest state only leads back to that.
            if (sign < 0 && liquid && slope < 0) return {-1, 0};
            // Close to a limit, even a spinodal, a property gains at most twice what its slope promises.
            const double left = numeric::abs(past_limit - T);
            const bool hopeless =
                left < 0.5 && numeric::abs(y.value) > widest_gap + 4 * left * numeric::abs(slope);
            return {hopeless && !to_limit ? 0 : sign * y.value, slope};
        };
        constexpr numeric::detail::Tolerance tolerance{.residual = rounding, .step = 1e-7, .close = 1e-9};
        residual(range.nearest(
            numeric::detail::find_root(residual, range.low, range.high, range.nearest(start), tolerance)));
        return known;
    }
};

/// `stable` is the stable state with the same inputs, or the nearest to them.
template <Solvable D>
MOLLIER_NOINLINE constexpr Solution<>
continue_isobar(const Solution<>& stable, double p, const Condition<>& condition, Options options) noexcept {
    const bool kept = keeps<D>(stable, options);
    if (kept && (stable.ok() || stable.wet || !options.has(extrapolate))) return stable;
    const bool liquid = kept ? is_dense<D>(stable) : options.has(metastable_liquid);
    const bool overpressed = kept && p > D::p_max;
    const ContinuedPhase<D> phase{overpressed ? Branch::liquid : (kept ? stable.branch : Branch::none),
                                  liquid, p, options.has(clamp)};
    const numeric::Interval allowed = reach<D>(liquid, p, options);

    Solution<> last = stable;
    if (overpressed) {
        last = phase.find(condition, allowed, stable.T, stable);
    } else if (kept) {
        // Onwards from the limit of temperature that stopped the stable state, if one did.
        const numeric::Interval valid = D::T_range(p);
        if (stable.T > valid.low && stable.T < valid.high) return stable;
        last = phase.find(condition,
                          stable.T <= valid.low ? numeric::Interval{allowed.low, stable.T}
                                                : numeric::Interval{stable.T, allowed.high},
                          stable.T, stable.liquid());
    } else if (p >= D::p_critical) {
        last = D::at(D::branch_at(p, D::T_critical), p, D::T_critical);
    } else {
        // The phase exists a kelvin to its stable side of saturation, and has ended by the other end.
        const double T_sat = D::T_sat(numeric::Interval{D::p_sat_min, D::p_critical}.nearest(p));
        const double inner = allowed.nearest(T_sat + (liquid ? -1 : 1));
        last = phase.at(inner);
        const bool all_metastable = liquid && p < D::p_sat_min;
        if (last.exists())
            last = phase.find(
                condition, {liquid && !all_metastable ? inner : allowed.low, liquid ? D::T_critical : inner},
                T_sat, last);
    }
    if (!last.exists()) return Solution<>::refused(Status::beyond_metastable_limit);

    const Target<> target{{Property::p, p}, condition};
    const Linearisation<> linear = linearise_phase<D>(last);
    // A given temperature is moved into the range only by its last bit, by which 0.01 + 273.15 misses it.
    const bool moved = condition.property == Property::T && numeric::abs(last.T - condition.value) > 1e-13;
    if ((!moved || options.has(extrapolate)) && reproduces<D>(linear, target, limit_tolerance)) return last;
    // What is left is a gap at a seam, a density that p and T do not resolve, or a limit.
    Solution<> solution = last;
    if (condition.property != Property::T && refine<D>(solution, target) && allowed.contains(solution.T) &&
        numeric::abs(solution.T - last.T) < continued_seam_width<D> &&
        same_root<D>(solution, phase.at(solution.T)))
        return solution;
    constexpr double on_limit = 1e-6;  // K
    const bool out_of_range = kept || last.T < allowed.low + on_limit;
    return last.with(out_of_range ? unreachable(condition.property, miss<D>(linear, condition).value)
                                  : Status::beyond_metastable_limit);
}

/// The stable state at a temperature, or the nearest on its isobar with a status.
template <Solvable D>
constexpr Solution<> nearest_on_isobar(double pressure, double temperature) noexcept {
    const double p = pressure < p_floor ? p_stand_in : pressure;
    const double T = D::T_range(p).nearest(temperature);
    return D::at(D::branch_at(p, T), p, T)
        .with(T == temperature ? Status::ok : unreachable(Property::T, T - temperature));
}

/// The pressure at which an isobar is continued. Only a liquid goes through 0, and the derivatives of its
/// Gibbs function would underflow beside it.
constexpr double continued_pressure(double p, Options options) noexcept {
    const bool tension = options.has(metastable_liquid) && options.has(extrapolate) && p < -p_stand_in;
    if (tension) return numeric::greater(p, double{p_tension});
    return p < (options.has(metastable_liquid) ? p_stand_in : p_floor) ? p_stand_in : p;
}

/// What the options reach at a pressure, or the nearest state on its isobar.
template <Solvable D>
MOLLIER_NOINLINE constexpr Solution<> continued_on_isobar(double pressure, const Condition<>& condition,
                                                          Options options) noexcept {
    const double p = continued_pressure(pressure, options);
    if (p > D::p_max) {
        const Solution<> start = nearest_on_isobar<D>(D::p_max, D::T_critical);
        return continue_isobar<D>(start.with(Status::pressure_too_high), p, condition, options);
    }
    const Solution<> stable =
        condition.property == Property::T
            ? nearest_on_isobar<D>(p, condition.value)
            : search_isobar<D>({{Property::p, p < p_floor ? p_stand_in : p}, condition}, {});
    return stable.exists() ? continue_isobar<D>(stable, p, condition, options) : stable;
}

}  // namespace mollier::detail
