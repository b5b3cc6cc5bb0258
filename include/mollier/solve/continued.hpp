#pragma once

#include <mollier/solve/continued_search.hpp>
#include <mollier/solve/forced_phase.hpp>
#include <mollier/solve/hint.hpp>
#include <mollier/solve/stable.hpp>

// The states that the options `metastable_liquid`, `metastable_vapour` and `extrapolate` ask for.
namespace mollier::detail {

/// `continued_search` for a pair with p.
template <Solvable D>
MOLLIER_NOINLINE constexpr Solution<> continued_at_pressure(const Solution<>& stable, const Target<>& target,
                                                            Options options) noexcept {
    const double given = target.first.value;
    const double p = numeric::lesser(continued_pressure(given, options), top_pressure<D>(options));
    const Condition<> condition = RangeCheck().finite(target.second);
    // In the corner of a range, the nearest stable state lies on another isobar.
    if (condition.property == Property::T && stable.p < numeric::lesser(p, given) && p <= D::p_max &&
        condition.value > D::T_range(p).high)
        return stable;
    const Solution<> on_isobar =
        condition.property == Property::T && !stable.ok() ? nearest_on_isobar<D>(p, condition.value) : stable;
    const Solution<> solution = continue_isobar<D>(on_isobar, p, condition, options);
    const bool as_good_as_zero = options.has(metastable_liquid) && numeric::abs(given) <= p_stand_in &&
                                 (options.has(extrapolate) || given >= p_floor);
    return p == given || as_good_as_zero ? solution : solution.with(stable.status);
}

/// What the options reach from the stable state, or from the nearest to the inputs.
template <Solvable D, Inputs pair>
constexpr Solution<> by_search(const Solution<>& stable, const Target<>& target, Options options) noexcept {
    if constexpr (second_input(pair) == Property::x) {
        return {};
    } else if constexpr (first_input(pair) == Property::p) {
        return continued_at_pressure<D>(stable, target, options);
    } else {
        return continued_search<D>(stable, target, options);
    }
}

/// A forced phase from the hint or from the pair's own start.
template <Solvable D, Inputs pair>
constexpr Solution<> by_newton(const Target<>& target, Options options, const Solution<>* hint) noexcept {
    const double a = target.first.value, b = target.second.value;
    const bool liquid = options.has(metastable_liquid);
    Solution<> solution;
    if (hint != nullptr && hint->exists() && !hint->wet) {
        solution = force_from<D>(
            Solution<>::single(hint->branch, target.has(Property::p) ? a : hint->p, hint->T, hint->rho),
            iteration_for<D, pair>, target, options);
        // Where two equations overlap, a hint must not choose between them.
        if (solution.exists() && past_saturation<D>(solution, liquid) &&
            !D::surely_metastable(liquid, solution))
            solution = {};
    }
    if (solution.exists()) return solution;
    return force_from<D>(DispatchOf<D, pair>::forced_start(a, b, liquid), iteration_for<D, pair>, target,
                         options);
}

/// A state that `extrapolate` has reached keeps the status of `nearest`, which the call gives without it.
constexpr Solution<> extrapolated(const Solution<>& outer, const Solution<>& nearest) noexcept {
    if (!outer.exists()) return nearest;
    Solution<> solution = outer.with(nearest.status);
    solution.beyond_range = outer.meets_inputs();
    return solution;
}

/// Whether the state that is nearest to inputs out of range rules out a metastable one with those inputs.
template <Solvable D>
constexpr bool rules_out(const Solution<>& nearest, const Target<>& target, Options options) noexcept {
    if (nearest.T > D::T_critical || nearest.p >= D::p_max) return true;
    // Past a limit of its own phase, a liquid may go on under tension.
    if (keeps<D>(nearest, options)) return !options.has(extrapolate) && !near_foot<D>(nearest.p);
    // No vapour has so little energy that it would be mostly liquid.
    return options.has(metastable_vapour) && !target.has(Property::T) && !(nearest.x > 0.5);
}

/// Whether a stable phase may have the inputs of a superheated liquid, which has less energy than the
/// critical point. In a fluid of large molecules, a cold vapour has too.
template <Solvable D>
constexpr bool may_be_superheated_liquid(const Solution<>& stable) noexcept {
    const auto u = [](const Solution<>& phase) { return linearise_phase<D>(phase).u.value; };
    return !is_dense<D>(stable) && u(stable) < u(saturation_at_T<D>(D::T_critical).liquid());
}

/// What the options reach of a forced phase: by following it from saturation or, where that cannot tell or
/// the nearest state is wanted, by the search. `hopeless` is the answer of `rules_out`.
template <Solvable D, Inputs pair>
MOLLIER_NOINLINE constexpr Solution<> reached(const Solution<>& stable, bool hopeless, const Target<>& target,
                                              Options options) noexcept {
    const bool liquid = options.has(metastable_liquid);
    Solution<> followed;
    // Beside the critical point, rounding or a seam may give the forced phase the inputs of the other.
    if (pair != Inputs::pT && numeric::abs(stable.T - D::T_critical) > D::seam_width) {
        if (stable.ok() && !stable.wet && !may_be_superheated_liquid<D>(stable)) {
            followed.status = Status::beyond_metastable_limit;
        } else if (!hopeless && !keeps<D>(stable, options)) {
            // From where it is colder than its densest state, a liquid would follow its volume towards the
            // ice.
            const double coldest = D::T_sat_min + (pair == Inputs::pv && liquid ? anomaly : 0);
            const Solution<> start = stable.wet && stable.T >= coldest ? stable : saturation_at_T<D>(coldest);
            followed = follow_phase<D>(
                liquid ? start.liquid() : start.vapour(),
                {RangeCheck().finite(target.first), RangeCheck().finite(target.second)}, options);
        }
    }
    const bool refused = followed.status != Status::ok;
    if (followed.exists() || (refused && !options.has(clamp))) return followed;
    const Solution<> found = by_search<D, pair>(stable, target, options);
    return refused ? found.with(followed.status) : found;
}

/// The status of a forced phase that the search has not found. Inputs that are out of range keep theirs, but
/// for two that are too low for the stable phase alone: the temperature of a subcooled vapour, and any input
/// of a liquid below the pressure of the triple point.
template <Solvable D>
constexpr Status blame(const Solution<>& stable, Status searched, const Target<>& target,
                       Options options) noexcept {
    const bool liquid = options.has(metastable_liquid);
    const bool too_low =
        target.has(Property::p) && stable.status == status_of(target.second.property, Fault::too_low);
    const bool may_exist =
        target.has(Property::T) ? !liquid && stable.p >= D::p_sat_min : liquid && stable.p < D::p_sat_min;
    return stable.ok() || (too_low && may_exist) ? searched : stable.status;
}

/// What `extrapolate` makes of the state that is nearest to inputs out of range.
template <Solvable D, Inputs pair>
constexpr Solution<> past_range(const Solution<>& nearest, const Target<>& target, Options options) noexcept {
    if (!options.has(extrapolate)) return nearest;
    const Solution<> outer = by_search<D, pair>(nearest, target, options);
    const bool goes_further =
        outer.ok() || (outer.exists() && (outer.p > D::p_max || !D::T_range(outer.p).contains(outer.T)));
    return goes_further ? extrapolated(outer, nearest) : nearest;
}

/// The stable state, or the nearest to the inputs.
template <Solvable D, Inputs pair>
MOLLIER_NOINLINE constexpr Solution<> stable_or_nearest(const Target<>& target, Options options,
                                                        const Solution<>* hint) noexcept {
    return stable_state<D, pair, true>(target.first.value, target.second.value, options | clamp, hint);
}

template <Solvable D, Inputs pair>
constexpr Solution<> forced_state(const Target<>& target, Options options, const Solution<>* hint) noexcept {
    Solution<> solution;
    if constexpr (pair != Inputs::pT) solution = by_newton<D, pair>(target, options, hint);
    if constexpr (pair == Inputs::pv) {
        const bool alone = solution.exists() && (!solution.ok() || solution.T >= D::T_sat_min + anomaly);
        if (options.has(metastable_liquid) && !alone) solution = cold_liquid<D>(target, {options, hint});
    }
    if (solution.exists()) return solution;

    const Solution<> stable =
        stable_or_nearest<D, pair>(target, options.without(any_root) | first_root | exact, nullptr);
    if (!stable.exists() || (stable.ok() && keeps<D>(stable, options))) return stable;
    const bool hopeless = !stable.ok() && rules_out<D>(stable, target, options);
    if (!stable.ok()) {
        solution = past_range<D, pair>(stable, target, options.without(any_forced_phase));
        if (keeps<D>(solution, options) && (hopeless || solution.meets_inputs())) return solution;
        if (hopeless && !options.has(clamp)) return stable;
    }
    const bool further = options.has(extrapolate);
    solution =
        reached<D, pair>(stable, hopeless, target, further ? options.without(extrapolate | clamp) : options);
    if (solution.ok()) return solution;
    solution.status = hopeless ? stable.status : blame<D>(stable, solution.status, target, options);
    return further ? extrapolated(reached<D, pair>(stable, hopeless, target, options), solution) : solution;
}

template <Solvable D, Inputs pair>
MOLLIER_NOINLINE constexpr Solution<> continued_state(double a, double b, Options options,
                                                      const Solution<>* hint) noexcept {
    const auto solve = [&](double first, double second) MOLLIER_INLINE_LAMBDA {
        if (numeric::is_nan(first) || numeric::is_nan(second))
            return slow_path<D, pair>(first, second, options, hint);
        const Target<> target = target_of<pair>(finite(first), finite(second));
        if (options.has(any_forced_phase)) {
            const bool consistent = options.has(metastable_liquid) != options.has(metastable_vapour) &&
                                    (has_one_root(pair) || !Choice{options}.contradicts_itself());
            if constexpr (traits(pair).forces_phase) {
                if (consistent) return forced_state<D, pair>(target, options, hint);
            }
            return Solution<>::refused(Status::invalid_options);
        }
        const Solution<> stable = stable_or_nearest<D, pair>(target, options, hint);
        return stable.exists() && !stable.meets_inputs() ? past_range<D, pair>(stable, target, options)
                                                         : stable;
    };
    return reported(untrapped(solve, a, b), options);
}

}  // namespace mollier::detail
