#pragma once

#include <mollier/solve/search.hpp>

// The state in equilibrium: by a fast path, by the model's own logic or by the bracketed search, whichever is
// first.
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
                                                const Solution<>* hint) noexcept {
    if (!has_one_root(pair) && Choice{options}.contradicts_itself())
        return Solution<>::refused(Status::invalid_options);
    const Target<> given = target_of<pair>(a, b);
    if (numeric::is_nan(a)) return Solution<>::refused(status_of(given.first.property, Fault::not_a_number));
    if (numeric::is_nan(b)) return Solution<>::refused(status_of(given.second.property, Fault::not_a_number));
    const auto solve = [options, hint](double first, double second) MOLLIER_INLINE_LAMBDA {
        using Own = DispatchOf<D, pair>;
        if (const Solution<> solution = Own::by_own_logic(first, second, options); solution.exists())
            return solution;
        return Own::among_twins(bracketed_search<D, pair>(first, second, options, hint), first, second,
                                options, hint);
    };
    return reported(untrapped(solve, finite(a), finite(b)), options);
}

/// The state of a fast path that is not expanded at the call. It may not exist.
template <Solvable D, Inputs pair>
MOLLIER_NOINLINE constexpr Solution<> out_of_line_paths(double a, double b) noexcept {
    const auto solve = [](double first, double second) MOLLIER_INLINE_LAMBDA {
        Solution<> solution;
        if (!comparable(first, second) || !try_paths<Placement::out_of_line>(
                                              typename DispatchOf<D, pair>::Paths{}, first, second, solution))
            solution.branch = Branch::none;
        return solution;
    };
    return untrapped(solve, a, b);
}

/// What `exact` makes of the state of a backward equation.
template <Solvable D, Inputs pair>
MOLLIER_INLINE constexpr Solution<> made_exact(Solution<> solution, double a, double b,
                                               Options options) noexcept {
    if (make_exact(typename DispatchOf<D, pair>::Paths{}, a, b, solution)) return solution;
    return slow_path<D, pair>(a, b, options, nullptr);
}

/// Only `with_options` is the code for `exact` compiled. The hint only chooses among several states.
template <Solvable D, Inputs pair, bool with_options>
MOLLIER_INLINE constexpr Solution<> stable_state(double a, double b, Options options,
                                                 const Solution<>* hint) noexcept {
    using Paths = typename DispatchOf<D, pair>::Paths;
    constexpr bool refines = with_options && Paths::approximate;
    // Fast: a published equation, in the caller's own code.
    if (Solution<> fast; comparable(a, b) && try_paths<Placement::at_call>(Paths{}, a, b, fast)) [[likely]] {
        if constexpr (refines) {
            if (fast.approximate && options.has(exact)) return made_exact<D, pair>(fast, a, b, options);
        }
        return fast;
    }
    // Medium: the other states that lie well inside a region.
    if constexpr (Paths::has(Placement::out_of_line)) {
        if (const Solution<> medium = out_of_line_paths<D, pair>(a, b); medium.exists()) {
            if constexpr (refines) {
                if (medium.approximate && options.has(exact))
                    return made_exact<D, pair>(medium, a, b, options);
            }
            return medium;
        }
    }
    // Slow: near a boundary, or out of range.
    return slow_path<D, pair>(a, b, options, hint);
}

}  // namespace mollier::detail
