#pragma once

#include <concepts>
#include <mollier/thermo/named_inputs.hpp>
#include <type_traits>

namespace mollier {

class AnyState;

// The parameters of `AnyModel` and `AnyState`. Each converts from what a model in the headers takes there.
namespace detail::compiled {

/// A built-in number or a quantity of this dimension. A dual number would lose its derivatives.
template <class T, units::Kind dimension>
concept PlainArgument = Argument<T, dimension> &&(std::is_arithmetic_v<T> || !Number<T>);

/// An argument as a `double` in base SI.
template <units::Kind dimension>
struct In {
    template <PlainArgument<dimension> A>
    MOLLIER_INLINE constexpr In(const A& argument) noexcept : si(static_cast<double>(number_of(argument))) {}

    double si;
};

/// What may follow the two inputs of a `from_*`: options, or a nearby state as a hint.
struct OptionsOrHint {
    constexpr OptionsOrHint() noexcept = default;
    template <std::convertible_to<Options> Flags>
    MOLLIER_INLINE constexpr OptionsOrHint(const Flags& flags) noexcept : options(flags) {}
    MOLLIER_INLINE constexpr OptionsOrHint(const AnyState& state) noexcept : hint(&state) {}

    Options options;
    const AnyState* hint = nullptr;
};

/// What `NamedInputsOf` asks of an `AnyModel`.
struct Face {
    template <Number Real>
    using State = AnyState;
    using Extra = OptionsOrHint;
    template <Inputs, Number Real>
    static constexpr bool takes = std::floating_point<Real>;
    static constexpr bool lends = false;
};

}  // namespace detail::compiled
}  // namespace mollier
