#pragma once

#include <mollier/solve/continued_isobar.hpp>

// The quick way to a forced phase: Newton's method from a start, and a test that its result is the model's.
namespace mollier::detail {

/// Whether a phase is on the saturation line or past it. This takes in the margin that `interior` leaves.
template <Solvable D>
constexpr bool past_saturation(const Solution<>& phase, bool liquid) noexcept {
    constexpr double share = 1e-8, offset = 0.2;  // of p, and Pa
    if (!(phase.T < D::T_critical)) return false;
    const double p_sat = D::p_sat(numeric::greater(phase.T, double{D::T_sat_min}));
    return liquid ? phase.p <= p_sat * (1 + share) + offset
                  : phase.p >= numeric::greater(p_sat * (1 - share), double{D::p_sat_min});
}

/// The branch that a forced phase has at such a solution. `none` beyond a limit, and for a false root.
template <Solvable D>
constexpr Branch metastable_branch(const Solution<>& solution, Options options) noexcept {
    const bool liquid = options.has(metastable_liquid);
    const double p = solution.p, T = solution.T;
    // Only the search can tell which input is to blame for a temperature that needs `extrapolate`.
    if (T < D::T_sat_min - (liquid ? 0 : D::subcooling) || p >= D::p_critical ||
        continued_pressure(p, options) != p)
        return Branch::none;
    if (D::surely_metastable(liquid, solution)) return solution.branch;
    const Solution<> own = D::template metastable<D>(liquid, p, T);
    constexpr double same = 1e-6;
    const bool by_density = takes_density<D>(solution.branch);
    if (!own.exists() || takes_density<D>(own.branch) != by_density) return Branch::none;
    return !by_density || numeric::abs(own.rho - solution.rho) < same * own.rho ? own.branch : Branch::none;
}

/// Newton's method, which says whether it converged.
using Iteration = bool (*)(Solution<>&, const Target<>&) noexcept;

/// What inputs are told whose liquid would be under tension.
constexpr Status tension_status(const Target<>& target) noexcept {
    if (target.has(Property::p)) return Status::pressure_too_low;
    return target.has(Property::rho) ? Status::density_too_low : Status::entropy_too_high;
}

/// What inputs are told whose phase would be too cold.
constexpr Status cold_status(const Target<>& target) noexcept {
    const bool second = target.has(Property::p) || target.first.property == Property::rho;
    const Property blamed = (second ? target.second : target.first).property;
    return status_of(blamed, blamed == Property::rho ? Fault::too_high : Fault::too_low);
}

/// The result does not exist unless it is a state of the model.
template <Solvable D>
MOLLIER_NOINLINE constexpr Solution<> force_from(Solution<> solution, Iteration iterate,
                                                 const Target<>& target, Options options) noexcept {
    // A metastable vapour with an equation of its own overlaps the stable one by less than this, K. There the
    // stable one has priority, and in a gap between them the metastable one is continued.
    constexpr double overlap = 0.05;
    bool stable_tried = false;
    for (int attempt = 0; attempt < 3 && solution.exists() && iterate(solution, target); ++attempt) {
        const bool liquid = options.has(metastable_liquid);
        if (is_dense<D>(solution) != liquid) break;
        if (solution.branch != Branch::metastable_vapour) {
            if (!past_saturation<D>(solution, liquid)) return D::interior(solution) ? solution : Solution<>{};
            stable_tried = true;
        } else if (!(solution.p >= D::p_sat_min && solution.p < D::p_critical)) {
            break;
        } else if (const double T_sat = D::T_sat(solution.p); solution.T > T_sat - overlap) {
            if (stable_tried && solution.T > T_sat + overlap) break;
            if (!stable_tried) {
                solution.branch = Branch::vapour;
                continue;
            }
        }
        const Branch own = metastable_branch<D>(solution, options);
        if (own == Branch::none) break;
        if (same_equation<D>(own, solution.branch)) {
            solution.beyond_range = solution.p < p_floor;
            return solution.beyond_range ? solution.with(tension_status(target)) : solution;
        }
        solution.branch = own;
    }
    return {};
}

/// `force_from` on each equation of the phase. Past saturation they are so far apart at their seams that one
/// may meet the inputs where another has ended.
template <Solvable D>
constexpr Solution<> force_on_any_branch(const Solution<>& phase, const Target<>& target,
                                         Options options) noexcept {
    Solution<> found = force_from<D>(phase, refine<D>, target, options);
    for (const Branch branch : D::branches()) {
        if (!found.exists() && !same_equation<D>(branch, phase.branch) &&
            liquid_side(branch) == options.has(metastable_liquid))
            found = force_from<D>(
                Solution<>::single(branch, phase.p, phase.T, 1 / linearise_phase<D>(phase).v.value),
                refine<D>, target, options);
    }
    return found;
}

/// The limit that a forced phase is past, if any. Otherwise it gets the equation that holds where it is.
template <Solvable D>
constexpr Status limit_passed(Solution<>& at, const Linearisation<>& linear, const Target<>& target,
                              Options options) noexcept {
    const bool liquid = options.has(metastable_liquid);
    if (!(linear.p.by_a * linear.v.by_a < 0) || is_dense<D>(at) != liquid)
        return Status::beyond_metastable_limit;
    if (liquid && !target.has(Property::p) && continued_pressure(at.p, options) > at.p)
        return tension_status(target);
    // Steps keep p only roughly, so the search alone knows the limit below the pressure of the triple point.
    if (at.T < reach<D>(liquid, numeric::greater(at.p, double{D::p_sat_min}), options).low)
        return cold_status(target);
    if (D::branches().size() == 2 || !past_saturation<D>(at, liquid) || D::surely_metastable(liquid, at))
        return Status::ok;
    const Solution<> own = D::template metastable<D>(liquid, at.p, at.T);
    if (own.exists() && own.branch != at.branch) at = own;
    return own.exists() ? Status::ok : Status::beyond_metastable_limit;
}

/// The last steps of `follow_phase`, which may have overshot a `limit`.
template <Solvable D>
constexpr Solution<> arrive(Solution<> phase, Status limit, const Target<>& target,
                            Options options) noexcept {
    constexpr double farthest = 0.08, T_noise = 1e-9, liquid_p_noise = 0.1;
    if (const Solution<> found = force_on_any_branch<D>(phase, target, options); found.exists()) return found;
    const double T = phase.T;
    refine<D>(phase, target);
    const Linearisation<> linear = linearise_phase<D>(phase);
    if (!reproduces<D>(linear, target, limit_tolerance) || !(numeric::abs(phase.T / T - 1) < farthest))
        return Solution<>::refused(limit);
    // A state that rounding may have put past a limit is left to the search.
    Status passed = Status::ok;
    for (const double nudge : {0.0, -T_noise, T_noise}) {
        Solution<> at = phase;
        at.T *= 1 + nudge;
        at.p += options.has(metastable_liquid) ? liquid_p_noise : 0;
        passed = limit_passed<D>(at, linear, target, options);
        if (passed == Status::ok) return Solution<>::refused(nudge == 0 ? limit : passed);
    }
    return Solution<>::refused(passed);
}

/// Follows a forced phase from saturation towards its inputs, in steps too short to jump to another root. It
/// ends at the state, or is refused with the limit that it has passed. On a limit or at a seam it may tell
/// neither.
template <Solvable D>
MOLLIER_NOINLINE constexpr Solution<> follow_phase(Solution<> phase, const Target<>& target,
                                                   Options options) noexcept {
    const bool liquid = options.has(metastable_liquid);
    // The longest steps in ln v and in ln T, and how many of them a limit may be overshot by.
    const double v_stride = liquid ? 0.02 : 0.08, T_stride = liquid ? 0.04 : 0.01, overshoot = 10;
    for (int i = 0; i < 1000; ++i) {
        const Linearisation<> linear = linearise_phase<D>(phase);
        const Branch branch = phase.branch;
        const bool by_density = takes_density<D>(branch);
        if (by_density) phase.p = linear.p.value;
        const Status limit = i == 0 ? Status::ok : limit_passed<D>(phase, linear, target, options);
        if (phase.branch != branch) continue;
        const Step<double> step =
            newton_step(target.first.shortfall(linear), target.second.shortfall(linear));
        const double strides =
            numeric::abs(step.a * linear.v.by_a + step.T * linear.v.by_T) / (v_stride * linear.v.value) +
            numeric::abs(step.T) / T_stride;
        if (limit != Status::ok && strides > overshoot) return Solution<>::refused(limit);
        if (limit != Status::ok || !(strides > 1))
            return arrive<D>(phase, strides > 1 ? limit : Status::ok, target, options);
        (by_density ? phase.rho : phase.p) *= 1 + step.a / strides;
        phase.T *= 1 + step.T / strides;
    }
    return {};
}

/// The forced liquid from p and the density, if it is so cold that two may fit.
template <Solvable D>
MOLLIER_NOINLINE constexpr Solution<> cold_liquid(const Target<>& target, const Choice& choice) noexcept {
    const double p = target.first.value;
    if (!(p >= p_stand_in && p <= D::p_max)) return {};
    const numeric::Interval cold{reach<D>(true, p, {}).low, D::T_sat_min + anomaly};
    if (cold.low >= cold.high) return {};
    const Solution<> found =
        search_line<D>(IsobarLine<D, true>{{target.first, RangeCheck().finite(target.second)}, {}},
                       Pieces{}.add(Branch::liquid, cold.high, cold.low), choice);
    return found.meets_inputs() ? found : Solution<>{};
}

}  // namespace mollier::detail
