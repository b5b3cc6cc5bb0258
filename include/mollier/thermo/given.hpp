#pragma once

#include <mollier/numeric/traps.hpp>
#include <mollier/thermo/inputs.hpp>
#include <mollier/thermo/solution.hpp>

namespace mollier::detail {

using numeric::detail::untrapped;

/// x, with which no arithmetic starts before the branch that leads here. Clang would divide first and choose
/// afterwards, and so raise a flag for a result that it drops.
template <Number Real>
MOLLIER_INLINE constexpr Real unspeculated(Real x) noexcept {
#if defined(__clang__) && MOLLIER_HAS_TRAPS
    if (!MOLLIER_IN_CONSTANT_EXPRESSION) numeric::detail::pin(x);
#endif
    return x;
}

/// The two inputs of a state, which it returns unchanged. A solution may have moved one by rounding.
template <Number Real>
struct Given {
    Real first{}, second{};
    Property first_property = Property::x;
    Property second_property = Property::x;
    /// A state that does not meet its inputs has none to return. The pair stays, as the compiler knows it.
    bool missed = false;

    /// Sets `value` if the inputs tell the property.
    MOLLIER_INLINE constexpr bool tell(Property property, Real& value) const noexcept {
        if (missed) return false;
        const Property inverse =
            property == Property::v ? Property::rho : (property == Property::rho ? Property::v : property);
        if (first_property == property || second_property == property) {
            value = first_property == property ? first : second;
        } else if (first_property == inverse || second_property == inverse) {
            value = 1.0 / unspeculated(first_property == inverse ? first : second);
        } else {
            return false;
        }
        return true;
    }
};

template <Number Real>
MOLLIER_INLINE constexpr Given<Real> given(Inputs inputs, const Solution<>& solution, const Real& a,
                                           const Real& b) noexcept {
    return {a, b, first_input(inputs), second_input(inputs), !solution.meets_inputs()};
}

/// Sets `value` if a state has the property without any equation.
template <Number Real>
MOLLIER_INLINE constexpr bool stored(const Solution<Real>& solution, const Given<Real>& given,
                                     Property property, Real& value) noexcept {
    if (is_coordinate(property)) {
        if (property == Property::x || !given.tell(property, value))
            value =
                property == Property::p ? solution.p : (property == Property::T ? solution.T : solution.x);
        return true;
    }
    if (property == Property::v && solution.has_v) {
        value = solution.v;
        return true;
    }
    return mixes(property) && given.tell(property, value);
}

}  // namespace mollier::detail
