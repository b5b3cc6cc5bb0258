#pragma once

#include <mollier/solve/search.hpp>

// The state in equilibrium: by a fast path, by the book or by the bracketed search, whichever is first.
namespace mollier::detail {

/// Only `clamp` lets the nearest state through, or the first of several.
constexpr Solution<> reported(const Solution<>& solution, Options options) noexcept {
    return solution.ok() || solution.beyond_range || options.has(clamp)
               ? solution
               : Solution<>::refused(solution.status);
}

/// A number that is not NaN, with the infinities made finite.
constexpr double finite(double x) noexcept {
    constexpr double huge = 1e308;
    return numeric::is_finite(x) ? x : (numeric::detail::bits(x) >> 63U != 0 ? -huge : huge);
}

/// A state that no fast path gave, or why there is none.
template <Solvable D, Inputs pair>
MOLLIER_NOINLINE constexpr Solution<> slow_path(double a, double b, Options options,
                                                const Solution<>* hint = nullptr) noexcept {
    if (!has_one_root(pair) && Choice{options}.contradicts_itself())
        return Solution<>::refused(Status::invalid_options);
    const Target<> given = target_of<pair>(a, b);
    if (numeric::is_nan(a)) return Solution<>::refused(status_of(given.first.property, Fault::not_a_number));
    if (numeric::is_nan(b)) return Solution<>::refused(status_of(given.second.property, Fault::not_a_number));
    const auto solve = [options, hint](double first, double second) MOLLIER_INLINE_LAMBDA {
        const Solution<> solution = DispatchOf<D, pair>::by_the_book(first, second, options);
        return solution.ok() ? solution : bracketed_search<D, pair>(first, second, options, hint);
    };
    return reported(untrapped(solve, finite(a), finite(b)), options);
}

template <Solvable D, Inputs pair>
MOLLIER_NOINLINE constexpr Solution<> out_of_line_paths(double a, double b, Options options) noexcept {
    const auto solve = [options](double first, double second) MOLLIER_INLINE_LAMBDA {
        Solution<> solution;
        if (!comparable(first, second) || !try_paths<Placement::out_of_line>(
                                              typename DispatchOf<D, pair>::Paths{}, first, second, solution))
            solution = slow_path<D, pair>(first, second, options);
        return solution;
    };
    return untrapped(solve, a, b);
}

/// The state in equilibrium. From a fast path it may be approximate, whatever the options.
template <Solvable D, Inputs pair>
MOLLIER_INLINE constexpr Solution<> stable_state(double a, double b, Options options) noexcept {
    if (Solution<> solution; comparable(a, b) && try_paths<Placement::at_call>(
                                                     typename DispatchOf<D, pair>::Paths{}, a, b, solution))
        return solution;
    return out_of_line_paths<D, pair>(a, b, options);
}

/// The same, out of line, and refined if the options ask for `exact`.
template <Solvable D, Inputs pair>
MOLLIER_NOINLINE constexpr Solution<> exact_state(double a, double b, Options options) noexcept {
    using Paths = typename DispatchOf<D, pair>::Paths;
    Solution<> solution = stable_state<D, pair>(a, b, options);
    if constexpr (Paths::approximate) {
        if (solution.approximate && options.has(exact) && !make_exact(Paths{}, a, b, solution))
            solution = slow_path<D, pair>(a, b, options);
    }
    return solution;
}

}  // namespace mollier::detail
