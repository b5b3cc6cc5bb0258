#pragma once

#include <mollier/solve/lever.hpp>
#include <mollier/solve/wet_newton.hpp>

// Near a boundary, Newton's method may end on the wrong side. These functions judge its result, and try the
// neighbouring branches.
namespace mollier::detail {

/// Moves a value onto an interval that it misses by rounding alone.
constexpr bool snap(double& value, numeric::Interval range, double tolerance) noexcept {
    const double nearest = range.nearest(value);
    if (!(numeric::abs(value - nearest) <= tolerance * nearest)) return false;
    value = nearest;
    return true;
}

/// Whether a pressure is below that of the triple point or beside it.
template <Solvable D>
constexpr bool near_foot(double p) noexcept {
    return p < 1.1 * D::p_sat_min;
}

/// How well a solution of one branch's equations stands as a state of the model.
enum class Standing : std::uint8_t { none, past_seam, stable };

template <Solvable D>
constexpr Standing judge_wet(Solution<>& solution, const Target<>& target) noexcept {
    const bool inside = is_wet(solution.x);
    if (const double end = solution.x > 0.5 ? 1 : 0;
        numeric::abs(solution.x - end) < critical_quality_margin) {
        // A saturated state must come back as one, for it has properties that a mixture lacks. It is found
        // by the input that is monotonic along its line.
        const Condition<>& guide =
            end == 1 && target.first.property == Property::rho ? target.first : target.second;
        Solution<> saturated = solution;
        saturated.x = end;
        const Linearisation<> edge = linearise_stored<D>(saturated);
        // A Helmholtz function rounds more in the liquid than a Gibbs function does.
        constexpr double noise = (D::maxwell ? 40 : 10) * rounding;
        // At a very low pressure, a trace of vapour that h and s hardly tell can be most of the volume.
        constexpr double little_swelling = 1.05;
        const bool alike = !inside || linearise_stored<D>(solution).v.value < little_swelling * edge.v.value;
        if (alike && (reproduces<D>(edge, target, saturation_tolerance) ||
                      (refine_wet<D>(saturated, {{Property::x, end}, guide}) &&
                       reproduces<D>(linearise_stored<D>(saturated), target, noise)))) {
            solution = saturated;
            solution.x = end;
        } else if (!inside) {
            return Standing::none;
        }
    } else if (!inside) {
        return Standing::none;
    }
    double T = solution.T;
    if (!snap(T, D::saturation_range(solution.branch), 10 * rounding)) return Standing::past_seam;
    solution.T = T;
    return Standing::stable;
}

template <Solvable D>
constexpr Standing judge_single(Solution<>& solution, const Target<>& target) noexcept {
    // How far rounding may put a saturated phase below the triple point (K), and off the line: the pressure
    // of a liquid is a small difference, and has an absolute error (Pa) beside the relative one.
    constexpr double below_foot = 1e-9, relative_p_noise = 1e-9, liquid_p_noise = 0.01;
    // How far it may put a state beyond a limit, relatively.
    constexpr double T_excess = 2e-12, p_excess = 4e-11;
    if (solution.T > D::T_sat_min - below_foot && solution.T < D::T_critical) {
        Solution<> saturated = saturation_at_T<D>(numeric::greater(solution.T, double{D::T_sat_min}));
        if (numeric::abs(solution.p - saturated.p) < relative_p_noise * solution.p + liquid_p_noise) {
            saturated.x = is_dense<D>(solution) ? 0 : 1;
            if (reproduces<D>(linearise_stored<D>(saturated), target, saturation_tolerance)) {
                solution = saturated;
                return Standing::stable;
            }
        }
        // At the top of the dome p no longer tells a phase from the unstable part of its isotherm.
        if (solution.T > D::T_critical - top_of_dome && takes_density<D>(saturated.branch) &&
            numeric::Interval{saturated.rho_vapour * (1 + blur_at_top), saturated.rho * (1 - blur_at_top)}
                .contains(solution.rho))
            return Standing::none;
    }
    // The limit of pressure may depend on the temperature, and the other way round.
    const numeric::Interval T_all{D::T_min, D::T_max};
    if (!snap(solution.T, T_all, T_excess) || !snap(solution.p, {p_floor, D::p_max}, p_excess))
        return Standing::none;
    if (!snap(solution.T, D::T_range(solution.p), T_excess) &&
        !snap(solution.p, D::p_range(solution.T), p_excess))
        return Standing::none;
    const numeric::Interval range = D::T_range(solution.p);
    const auto belongs = [&](double T) {
        Solution<> trial = solution;
        trial.branch = D::branch_at(solution.p, T);
        return same_equation<D>(trial.branch, solution.branch) && D::genuine(trial) ? trial.branch
                                                                                    : Branch::none;
    };
    for (const double nudge : {0.0, -rounding, rounding, -saturation_tolerance, saturation_tolerance}) {
        const double T = range.nearest(solution.T * (1 + nudge));
        if (const Branch branch = belongs(T); branch != Branch::none) {
            solution.branch = branch;
            solution.T = T;
            return Standing::stable;
        }
    }
    const bool nearby = belongs(range.nearest(solution.T - D::seam_width)) != Branch::none ||
                        belongs(range.nearest(solution.T + D::seam_width)) != Branch::none;
    return nearby ? Standing::past_seam : Standing::none;
}

/// Solves on every branch that lies near a start, and takes the first solution that is stable. If there is
/// none and `bridge` vouches for the inputs, they lie in a gap, and one that is just past its seam serves.
template <Solvable D>
MOLLIER_NOINLINE constexpr Solution<> settle(const Solution<>& start, const Target<>& target,
                                             bool bridge) noexcept {
    const double p = numeric::Interval{p_floor, D::p_max}.nearest(start.p);
    const numeric::Interval range = D::T_range(p);
    const double T = range.nearest(start.T);
    const Branch nearby[] = {D::branch_at(p, range.nearest(T - D::seam_width)), D::branch_at(p, T),
                             D::branch_at(p, range.nearest(T + D::seam_width))};
    Solution<> spare;
    const auto stands = [&](const Solution<>& solution, Standing standing) {
        // A single phase that has the inputs of a wet state is metastable.
        if (standing == Standing::past_seam && bridge && (solution.wet || !spare.wet)) spare = solution;
        return standing == Standing::stable;
    };
    const bool side = liquid_side(start.branch);
    if (start.wet || liquid_side(nearby[0]) != side || liquid_side(nearby[2]) != side || near_foot<D>(p)) {
        for (const Branch branch : D::wet_branches()) {
            const numeric::Interval own = D::saturation_range(branch);
            if (start.T < own.low - 2 * D::seam_width || start.T > own.high + 2 * D::seam_width) continue;
            Solution<> solution = Solution<>::saturated(branch, p, start.T, 0);
            if (refine_wet<D>(solution, target) && stands(solution, judge_wet<D>(solution, target)))
                return solution;
        }
    }
    for (const Branch branch : D::branches()) {
        Solution<> solution = start.wet && branch != start.branch ? start.vapour() : start.liquid();
        if (branch != solution.branch) {
            if (branch != nearby[0] && branch != nearby[1] && branch != nearby[2]) continue;
            solution = D::at(branch, p, T);
        }
        if (refine<D>(solution, target) && stands(solution, judge_single<D>(solution, target)))
            return solution;
    }
    // A branch that is thinner than a seam is wide may have been passed over.
    for (const Branch branch : D::branches()) {
        if (!spare.exists() || branch == spare.branch) continue;
        Solution<> solution = D::at(branch, p, T);
        if (refine<D>(solution, target) && judge_single<D>(solution, target) == Standing::stable)
            return solution;
    }
    return spare;
}

/// Takes a guess to the stable state by Newton's method, and says whether it got there. `in_dome` is
/// `refine_wet` or its like.
template <Solvable D, auto in_dome = refine_wet<D>>
MOLLIER_INLINE constexpr bool from_guess(Solution<>& solution, const Target<>& target) noexcept {
    bool converged = false;
    if (solution.wet) {
        converged = in_dome(solution, target);
        if (converged &&
            (well_inside_dome<D>(solution) || judge_wet<D>(solution, target) == Standing::stable)) [[likely]]
            return true;
        if (converged && !is_wet(solution.x))
            solution = solution.x > 1 ? solution.vapour() : solution.liquid();
    }
    if (Solution<> phase = solution; phase.exists() && !phase.wet) {
        converged = refine<D>(phase, target);
        if (converged) solution = phase;
        if (converged && D::interior(phase)) return true;
    }
    // Only beside the critical point does the method fail from a guess that is near a state.
    constexpr double beside = 1;  // K
    if (!converged && !(numeric::abs(solution.T - D::T_critical) < beside)) return false;
    solution = settle<D>(solution, target, false);
    return solution.exists();
}

}  // namespace mollier::detail
