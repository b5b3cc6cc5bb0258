#pragma once

#include <mollier/solve/continued.hpp>

// `clamp` where the range has a notch. Below the pressure of the triple point an isobar has no liquid and no
// wet states, and above 50 MPa one of IF97 ends at 1073.15 K; isotherms have such notches too. To keep p or T
// there would move u, h, s or v by the whole depth of the notch. So p or T gives way, as little as it can.
namespace mollier::detail {

/// The p or T at which a notch ends, or `own` if to move that would not bring the other input within reach.
/// The nearest state exceeds that input, as u, h, s or v, by `excess`.
template <Solvable D>
constexpr double corner_of_notch(bool isobaric, double own, double excess) noexcept {
    const numeric::Interval whole =
        isobaric ? D::pressure_intervals()[0] : numeric::Interval{D::T_sat_min, D::T_range(D::p_max).high};
    const double corner = whole.nearest(own);
    // An isobar lacks its cold end at a low pressure, and its hot end at a high one. A hot isotherm lacks its
    // dense end, and a cold one both.
    const bool lacks = corner > own ? excess > 0 || !isobaric : (excess < 0) == isobaric;
    return lacks && numeric::abs(excess) > limit_tolerance ? corner : own;
}

/// The first state on the way from one p or T to a corner that has `reached` the other input, or the
/// corner's.
template <Callable<double> StateAt, std::predicate<Solution<>> Reached>
constexpr Solution<> towards_corner(double from, double corner, const StateAt& state_at,
                                    const Reached& reached) noexcept {
    double to = corner * (corner > from ? 1 - saturation_tolerance : 1 + saturation_tolerance);
    if (!reached(state_at(to))) return state_at(corner);
    while (numeric::abs(to - from) > limit_tolerance * to) {
        const double middle = numeric::sqrt(from) * numeric::sqrt(to);
        (reached(state_at(middle)) ? to : from) = middle;
    }
    return state_at(to);
}

/// What `clamp` gives in the place of the state that the search has found nearest.
template <Solvable D, Inputs pair>
MOLLIER_NOINLINE constexpr Solution<> out_of_notch(const Solution<>& nearest, double a, double b,
                                                   Options options) noexcept {
    constexpr bool isobaric = first_input(pair) != Property::T;
    const auto solve = [&](double first, double second) MOLLIER_INLINE_LAMBDA {
        const Target<> given = target_of<pair>(first, second);
        const Condition<> kept = RangeCheck().finite(pair == Inputs::hs ? given.first : given.second);
        const auto excess = [&](const Solution<>& state) {
            return miss<D>(linearise_stored<D>(state), kept).value *
                   (kept.property == Property::rho ? -1 : 1);
        };
        const double own = isobaric ? nearest.p : numeric::Interval{1, D::T_max}.nearest(first),
                     lack = excess(nearest);
        const double corner = corner_of_notch<D>(isobaric, own, lack);
        // A forced phase has no notch at the triple point.
        if (corner == own || (corner > own && options.has(any_forced_phase))) return nearest;
        // A cold isotherm lacks both of its ends, so there the excess may change its sign without a state.
        const bool one_ended = isobaric || corner < own;
        const auto reached = [&](const Solution<>& state) {
            return state.meets_inputs() || (one_ended && excess(state) * lack < 0);
        };
        const auto state_at = [&](double at) {
            if constexpr (isobaric)
                return continued_on_isobar<D>(at, kept, options);
            else
                return continued_state<D, pair>(at, second, options.without(any_root) | first_root, nullptr);
        };
        Solution<> found = towards_corner(own, corner, state_at, reached);
        found.beyond_range = false;
        const bool gains = found.exists() && (one_ended || numeric::abs(excess(found)) < numeric::abs(lack));
        return gains ? found.with(nearest.status) : nearest;
    };
    return untrapped(solve, finite(a), finite(b));
}

}  // namespace mollier::detail
