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
    const double p = numeric::lesser(continued_pressure(given, options), double{D::p_max});
    const Condition<> condition = RangeCheck().finite(target.second);
    // In a notch of the range, the nearest stable state may lie on another isobar.
    const Solution<> on_isobar =
        condition.property == Property::T && !stable.ok() ? nearest_on_isobar<D>(p, condition.value) : stable;
    const Solution<> solution = continue_isobar<D>(on_isobar, p, condition, options);
    const bool as_good_as_zero = options.has(metastable_liquid) && numeric::abs(given) <= p_stand_in &&
                                 (options.has(extrapolate) || given >= p_floor);
    return p == given || as_good_as_zero ? solution : solution.with(stable.status);
}

/// What these options need of an input pair. Through it, all pairs share their code.
struct PairWays {
    Solution<> (*stable)(double, double, Options) noexcept;
    /// What the options reach from the stable state, or from the nearest to the inputs. Null if nothing.
    Solution<> (*search)(const Solution<>&, const Target<>&, Options) noexcept;
    /// A start and Newton's method for a forced phase. Null for a pair that cannot force one.
    Solution<> (*forced_start)(double, double, bool) noexcept;
    Iteration iterate;
};

template <Solvable D, Inputs pair>
constexpr PairWays ways_of() noexcept {
    PairWays ways{exact_state<D, pair>, nullptr, nullptr, nullptr};
    if constexpr (second_input(pair) == Property::x) {
        return ways;
    } else if constexpr (first_input(pair) == Property::p) {
        ways.search = continued_at_pressure<D>;
    } else {
        ways.search = continued_search<D>;
    }
    if constexpr (pair != Inputs::Ts && pair != Inputs::Th)
        ways.forced_start = DispatchOf<D, pair>::forced_start;
    if constexpr (has_one_root(pair) || pair == Inputs::pv || pair == Inputs::Tv)
        ways.iterate = iteration_for<D, pair>;
    return ways;
}

/// With `extrapolate`, for inputs that are out of range. `nearest` is what `clamp` gives them.
constexpr Solution<> extrapolated(const PairWays& ways, const Solution<>& stable, const Solution<>& nearest,
                                  const Target<>& target, Options options) noexcept {
    if (ways.search == nullptr || !options.has(extrapolate)) return nearest;
    const Solution<> outer = ways.search(stable, target, options);
    if (!outer.exists()) return nearest;
    Solution<> solution = outer.with(nearest.status);
    solution.beyond_range = outer.ok();
    return solution;
}

template <Solvable D>
constexpr Solution<> forced(const PairWays& ways, const Target<>& target, Options options,
                            const Solution<>& hint) noexcept {
    const double a = target.first.value, b = target.second.value;
    const bool liquid = options.has(metastable_liquid);
    if (ways.forced_start == nullptr || liquid == options.has(metastable_vapour))
        return Solution<>::refused(Status::invalid_options);
    if (ways.iterate != nullptr && !options.has(other_root)) {
        // Where two equations overlap, a hint must not choose between them.
        if (hint.exists() && !hint.wet) {
            const double p = target.has(Property::p) ? a : hint.p;
            const Solution<> solution = force_from<D>(Solution<>::single(hint.branch, p, hint.T, hint.rho),
                                                      ways.iterate, target, options);
            if (solution.exists() &&
                (D::surely_metastable(liquid, solution) || !past_saturation<D>(solution, liquid)))
                return solution;
        }
        const Solution<> solution =
            force_from<D>(ways.forced_start(a, b, liquid), ways.iterate, target, options);
        if (solution.exists()) return solution;
    }

    const Options in_range(options.bits() & ~extrapolate.bits());
    const Solution<> stable = ways.stable(a, b, in_range | exact | clamp);
    if (!stable.exists() || (stable.ok() && keeps<D>(stable, options))) return stable;
    if (ways.iterate != nullptr && stable.ok() && stable.wet) {
        const Solution<> solution =
            force_from<D>(liquid ? stable.liquid() : stable.vapour(), ways.iterate, target, options);
        if (solution.exists()) return solution;
    }
    Solution<> solution = ways.search(stable, target, in_range);
    if (solution.ok()) return solution;
    // Inputs that are out of range keep their status, but for two that are too low for the stable phase
    // alone: the temperature of a subcooled vapour, and any input of a liquid below the pressure of the
    // triple point.
    const bool too_low =
        target.has(Property::p) && stable.status == status_of(target.second.property, Fault::too_low);
    const bool may_exist =
        target.has(Property::T) ? !liquid && stable.p >= D::p_sat_min : liquid && stable.p < D::p_sat_min;
    if (!stable.ok() && !(too_low && may_exist)) solution.status = stable.status;
    return extrapolated(ways, stable, solution, target, options);
}

template <Solvable D>
MOLLIER_NOINLINE constexpr Solution<> continued_state(const PairWays& ways, Target<> target, Options options,
                                                      const Solution<>& hint) noexcept {
    const auto solve = [&](double a, double b) MOLLIER_INLINE_LAMBDA {
        if (numeric::is_nan(a) || numeric::is_nan(b)) return ways.stable(a, b, options);
        target.first.value = finite(a);
        target.second.value = finite(b);
        if (options.has(any_forced_phase)) return forced<D>(ways, target, options, hint);
        const Solution<> stable = ways.stable(a, b, options | clamp);
        return stable.ok() || !stable.exists() ? stable : extrapolated(ways, stable, stable, target, options);
    };
    return reported(untrapped(solve, target.first.value, target.second.value), options);
}

template <Solvable D, Inputs pair>
MOLLIER_NOINLINE constexpr Solution<> continued_state(double a, double b, Options options,
                                                      const Solution<>& hint) noexcept {
    constexpr PairWays ways = ways_of<D, pair>();
    return continued_state<D>(ways, target_of<pair>(a, b), options, hint);
}

}  // namespace mollier::detail
