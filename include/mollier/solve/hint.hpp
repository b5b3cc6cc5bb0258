#pragma once

#include <mollier/solve/wet_newton.hpp>

namespace mollier::detail {

/// `refine` for one pair, which makes it quicker.
template <Solvable D, Inputs pair>
MOLLIER_NOINLINE constexpr bool refine_pair(Solution<>& solution, const Target<>& target) noexcept {
    return newton(OnBranch<D, second_input(pair) == Property::s>::of(solution.branch), solution,
                  target_of<pair>(target.first.value, target.second.value));
}

/// `refine_pair` or `refine`. Most files that give options give them to (p,h) and (p,s), and are spared
/// another copy.
template <Solvable D, Inputs pair>
inline constexpr auto iteration_for = [] {
    if constexpr (D::quick && pair != Inputs::ph && pair != Inputs::ps) {
        return &refine_pair<D, pair>;
    } else {
        return &refine<D>;
    }
}();

/// The state that Newton's method reaches from a hint, if it is clear of every boundary. For a pair with one
/// root, that is the state that any other way would find.
template <Solvable D, Inputs pair>
MOLLIER_NOINLINE constexpr Solution<> from_hint(double first, double second,
                                                const Solution<>& hint) noexcept {
    constexpr bool isobaric = first_input(pair) == Property::p;
    if (!numeric::is_finite(first) || !numeric::is_finite(second)) return {};
    const auto solve = [&](double a, double b) MOLLIER_INLINE_LAMBDA -> Solution<> {
        if (!hint.wet) [[likely]] {
            Solution<> solution = Solution<>::single(hint.branch, isobaric ? a : hint.p, hint.T, hint.rho);
            const bool converged = iteration_for<D, pair>(solution, target_of<pair>(a, b));
            if (converged && D::interior(solution)) [[likely]]
                return Solution<>::single(solution.branch, solution.p, solution.T, solution.rho);
        } else if constexpr (!isobaric) {
            Solution<> wet = hint;
            if (refine_wet_pair<D, pair>(wet, target_of<pair>(a, b)) && well_inside_dome<D>(wet)) return wet;
        }
        return {};
    };
    return untrapped(solve, first, second);
}

}  // namespace mollier::detail
