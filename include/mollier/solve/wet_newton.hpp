#pragma once

#include <mollier/solve/newton.hpp>
#include <mollier/thermo/stored_line.hpp>

// Newton's method along the saturation line.
namespace mollier::detail {

/// Fills in a wet solution from the stored phases of its temperature, and returns those.
template <Solvable D, Number Real>
MOLLIER_INLINE constexpr SaturatedPhases<Real> saturate_from_store(Solution<Real>& wet) noexcept {
    const SaturatedPhases<Real> phases = D::Stored::phases(wet.T);
    wet.p = phases.vapour.p.value;
    wet.rho = 1.0 / phases.liquid.v.value;
    wet.rho_vapour = 1.0 / phases.vapour.v.value;
    return phases;
}

/// Moves a wet solution to a target, within a range of temperature, and says whether it got there. The
/// quality, which follows from the first condition, may end outside 0 to 1. `saturate(solution)` fills in the
/// solution for its temperature and returns the phases.
template <Description D, Number Real, Callable<Solution<Real>&> Saturate>
MOLLIER_INLINE constexpr numeric::Mask<Real> newton_in_dome(Solution<Real>& wet, const Target<Real>& target,
                                                            numeric::Interval range,
                                                            const Saturate& saturate) noexcept {
    using numeric::abs;
    constexpr int most_steps = 25;
    constexpr numeric::Interval T_step{-0.15, 0.15};
    // The relative moves of T that count as none, with the target met and without.
    constexpr double settled = 1e-10, stuck = 1e-15;
    // The tangent serves for a last step of this size, away from the dome's ends and, with h and s, from the
    // saturated liquid. The step shrinks over the last hundredth of the way to the critical temperature.
    constexpr double last_step = 1e-8, least_quality = 1e-4, above_foot = 1 + 1e-7, below_top = 0.9999;

    const Real scale = target.second.property == Property::rho
                           ? Real(1.0)
                           : Real(abs(target.second.value) + caloric_scale<D>(target.second.property));
    wet.T = range.nearest(wet.T);
    for (int steps = 1;; ++steps) {
        const SaturatedPhases<Real> phases = saturate(wet);
        wet.x = phases.quality(target.first.property, target.first.value);
        const Linearisation<Real> linear = phases.mixture(wet.x);
        const Sloped<Real> second = target.second.shortfall(linear);
        const Step<Real> step = newton_step(target.first.shortfall(linear), second);
        // The slope is infinite at the critical point, so a step goes at most nine tenths of the way there.
        const Real next = numeric::lesser(range.nearest(Real(wet.T + wet.T * T_step.nearest(step.T))),
                                          0.1 * wet.T + 0.9 * D::T_critical);
        const auto close = abs(second.value) <= saturation_tolerance * scale;
        const auto moving = abs(next - wet.T) > numeric::select(close, settled, stuck) * wet.T;
        const auto last =
            abs(step.T) <
                last_step * numeric::lesser(100.0 * (1.0 - numeric::ratio(wet.T, D::T_critical)), 1.0) &&
            (target.first.property != Property::h || wet.x > least_quality) &&
            wet.T > range.low * above_foot && wet.T < below_top * D::T_critical;
        if (steps == most_steps || !numeric::any(moving && !last)) {
            const Real rest = numeric::select(last, step.T, 0.0);
            wet.T = wet.T + wet.T * rest;
            wet.p = wet.p + linear.p.by_T * rest;
            wet.x = wet.x + numeric::select(last, step.a, 0.0);
            wet.rho = wet.rho - wet.rho * wet.rho * phases.liquid.v.by_T * rest;
            wet.rho_vapour = wet.rho_vapour - wet.rho_vapour * wet.rho_vapour * phases.vapour.v.by_T * rest;
            return close || last;
        }
        wet.T = numeric::select(moving, next, wet.T);
    }
}

/// `newton_in_dome` on the stored phases.
template <Solvable D, Inputs pair, Number Real>
MOLLIER_INLINE constexpr numeric::Mask<Real> newton_in_store(const Real& a, const Real& b,
                                                             Solution<Real>* wet) noexcept {
    Solution<Real> own = Solution<Real>::saturated(wet->branch, Real(0.0), wet->T, Real(0.0));
    const auto saturate = [](Solution<Real>& at) MOLLIER_INLINE_LAMBDA { return saturate_from_store<D>(at); };
    const auto converged =
        newton_in_dome<D>(own, target_of<pair>(a, b), D::stored_range(own.branch), saturate);
    *wet = own;
    return converged;
}

/// The temperatures at which a wet branch is iterated: up to a seam's width past its own.
template <Solvable D>
constexpr numeric::Interval reach_of_dome(Branch branch) noexcept {
    const numeric::Interval own = D::saturation_range(branch);
    return {numeric::greater(own.low - D::seam_width, double{D::T_sat_min}),
            numeric::lesser(own.high + D::seam_width, D::T_critical * (1 - rounding))};
}

/// `newton_in_dome` for any branch and target.
template <Solvable D>
MOLLIER_NOINLINE constexpr bool refine_wet(Solution<>& wet, const Target<>& target) noexcept {
    const auto saturate = [](Solution<>& at) MOLLIER_INLINE_LAMBDA {
        if constexpr (StoresPhases<D>) {
            if (D::stored_range(at.branch).contains(at.T)) return saturate_from_store<D>(at);
        }
        at = D::saturation(at.branch, at.T);
        return linearise_saturation<D>(at);
    };
    return newton_in_dome<D>(wet, target, reach_of_dome<D>(wet.branch), saturate);
}

/// `refine_wet` for one pair, which makes it quicker where the phases are stored.
template <Solvable D, Inputs pair>
MOLLIER_NOINLINE constexpr bool refine_wet_pair(Solution<>& wet, const Target<>& target) noexcept {
    if constexpr (StoresPhases<D>) {
        if (newton_in_store<D, pair>(target.first.value, target.second.value, &wet)) return true;
        // Only one that has stopped at an end of the store may get further.
        const numeric::Interval stored = D::stored_range(wet.branch), reach = reach_of_dome<D>(wet.branch);
        if (wet.T < stored.high && (wet.T > stored.low || stored.low == reach.low)) return false;
    }
    return refine_wet<D>(wet, target);
}

/// Whether a wet solution is clear of the saturation line, the seams and the critical point.
template <Solvable D, Number Real>
MOLLIER_INLINE constexpr numeric::Mask<Real> well_inside_dome(const Solution<Real>& wet) noexcept {
    const numeric::Interval own = D::saturation_range(wet.branch);
    const double low = own.low == D::T_sat_min ? own.low : own.low + D::seam_width;
    const Real margin = numeric::select(wet.T < 0.9 * D::T_critical, quality_margin, critical_quality_margin);
    return wet.T >= low && wet.T < own.high - D::seam_width && clearly_wet(wet.x, margin);
}

/// The wet state of a fast path, from a temperature. Says whether it stands.
template <Solvable D, Branch B, Inputs pair, Number Real>
MOLLIER_INLINE constexpr numeric::Mask<Real> ends_wet(const Real& T, const Real& a, const Real& b,
                                                      Solution<Real>& wet) noexcept {
    // Beside the saturated liquid h and s hardly tell the quality, and lanes would round to another.
    constexpr double least_quality = pair == Inputs::hs ? 3e-3 : 0;
    wet = Solution<Real>::saturated(B, Real(0.0), T, Real(0.0));
    const auto converged = numeric::detail::shared<newton_in_store<D, pair, Real>>(a, b, &wet);
    return converged && well_inside_dome<D>(wet) && wet.x > least_quality;
}

}  // namespace mollier::detail
