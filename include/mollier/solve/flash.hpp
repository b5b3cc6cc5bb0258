#pragma once

#include <mollier/solve/notch.hpp>

// From two inputs to a solution. Past `flash`, a specific volume is a density, and `pair` is the name under
// which the inputs are solved.
namespace mollier::detail {

template <class T, class Present>
concept Maybe = std::same_as<T, Present> || std::same_as<T, Nothing>;

/// Chooses the way by the options and the hint. Only the ways that their types allow are compiled.
template <Solvable D, Inputs pair, Maybe<Options> Flags, Maybe<Solution<>> Hint>
MOLLIER_INLINE constexpr Solution<> choose_way(double a, double b, [[maybe_unused]] Flags flags,
                                               [[maybe_unused]] const Hint& hint) noexcept {
    constexpr bool has_options = std::same_as<Flags, Options>;
    constexpr bool has_hint = !std::same_as<Hint, Nothing>;
    Options options;
    if constexpr (has_options) options = flags;
    const Solution<>* near = nullptr;
    if constexpr (has_hint) near = &hint;
    if constexpr (has_hint && starts_from_hint(pair)) {
        if (hint.ok() && !options.has(any_forced_phase) && DispatchOf<D, pair>::takes_hint(options)) {
            if (const Solution<> solution = from_hint<D, pair>(a, b, hint); solution.exists())
                return solution;
        }
    }
    if constexpr (has_options) {
        if (options.has(any_forced_phase | extrapolate)) return continued_state<D, pair>(a, b, options, near);
    }
    if constexpr (!has_one_root(pair)) return slow_path<D, pair>(a, b, options, near);
    if constexpr (has_options && DispatchOf<D, pair>::Paths::approximate) {
        if (options.has(exact)) return exact_state<D, pair>(a, b, options);
    }
    return stable_state<D, pair>(a, b, options);
}

/// The fault of a density as that of the specific volume.
constexpr Status as_of_volume(Status status) noexcept {
    switch (status) {
    case Status::density_not_a_number: return Status::volume_not_a_number;
    case Status::density_too_low: return Status::volume_too_high;
    case Status::density_too_high: return Status::volume_too_low;
    default: return status;
    }
}

template <Solvable D, Inputs inputs, Maybe<Options> Flags = Nothing, Maybe<Solution<>> Hint = Nothing>
MOLLIER_INLINE constexpr Solution<> flash(double a, double b, Flags options = {},
                                          const Hint& hint = {}) noexcept {
    constexpr Property first = first_input(inputs);
    constexpr Property second = second_input(inputs);
    Solution<> solution =
        choose_way<D, canonical(inputs)>(solver_input<first>(a), solver_input<second>(b), options, hint);
    if constexpr (std::same_as<Flags, Options> && second != Property::T && second != Property::x) {
        if (options.has(clamp) && solution.exists() && !solution.meets_inputs()) [[unlikely]]
            solution = out_of_notch<D, canonical(inputs)>(Solution<>(solution), solver_input<first>(a),
                                                          solver_input<second>(b), options);
    }
    if constexpr (first == Property::v || second == Property::v) {
        if (solution.status != Status::ok) solution.status = as_of_volume(solution.status);
    }
    if constexpr (std::same_as<Flags, Options>) solution.extrapolates = options.has(extrapolate);
    return solution;
}

}  // namespace mollier::detail
