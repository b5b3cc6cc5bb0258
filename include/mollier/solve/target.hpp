#pragma once

#include <mollier/solve/solvable.hpp>
#include <mollier/thermo/linearisation.hpp>

namespace mollier::detail {

/// One input of a flash. A specific volume comes as a density.
template <Number Real = double>
struct Condition {
    Property property;
    Real value;

    /// How much a state must change to meet the condition, with the derivatives of what changes.
    [[nodiscard]] MOLLIER_INLINE constexpr Sloped<Real>
    shortfall(const Linearisation<Real>& linear) const noexcept {
        if (property == Property::rho) {
            // The density's equation, which is nearly linear in a gas, scaled so that it cannot overflow.
            const Real ratio = linear.v.value * value;
            return {ratio * (1.0 - ratio), linear.v.by_a * value, linear.v.by_T * value};
        }
        const Sloped<Real> y = linear.get(property);
        return {value - y.value, y.by_a, y.by_T};
    }
};

template <Number Real = double>
struct Target {
    Condition<Real> first, second;

    [[nodiscard]] MOLLIER_INLINE constexpr bool has(Property property) const noexcept {
        return first.property == property || second.property == property;
    }
};

/// The pair under whose name a pair with the density is solved.
constexpr Inputs canonical(Inputs inputs) noexcept {
    const auto by_volume = [](Property input) { return input == Property::rho ? Property::v : input; };
    std::size_t row = 0;
    while (pair_table[row].first != by_volume(first_input(inputs)) ||
           pair_table[row].second != by_volume(second_input(inputs)))
        ++row;
    return static_cast<Inputs>(row);
}

template <Inputs inputs, Number Real>
MOLLIER_INLINE constexpr Target<Real> target_of(const Real& a, const Real& b) noexcept {
    constexpr Property first = first_input(inputs) == Property::v ? Property::rho : first_input(inputs);
    constexpr Property second = second_input(inputs) == Property::v ? Property::rho : second_input(inputs);
    return {{first, a}, {second, b}};
}

/// Where the compiler may assume that there is no NaN, a comparison does not keep one off the fast paths.
#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
inline constexpr bool assumes_finite = true;
#else
inline constexpr bool assumes_finite = false;
#endif

/// Nor does Clang compute with a NaN in a constant expression.
MOLLIER_INLINE constexpr bool comparable(double a, double b) noexcept {
    if (assumes_finite || MOLLIER_IN_CONSTANT_EXPRESSION)
        return numeric::is_finite(a) && numeric::is_finite(b);
    return true;
}

/// An input as the solvers take it. A volume that is not positive becomes a density beyond every model.
template <Property property, Number Real>
MOLLIER_INLINE constexpr Real solver_input(const Real& value) noexcept {
    if constexpr (property == Property::v) {
        constexpr double least_volume = 1e-100;
        if constexpr (std::same_as<Real, double>) {
            if ((assumes_finite || MOLLIER_IN_CONSTANT_EXPRESSION) && !numeric::is_finite(value))
                return numeric::is_nan(value)
                           ? value
                           : (numeric::detail::bits(value) >> 63U != 0 ? 1 / least_volume : 0);
        }
        return 1.0 / numeric::select(numeric::primal(value) < least_volume, least_volume, value);
    } else {
        return value;
    }
}

/// The size against which an error in u, h or s is measured where the value itself is smaller.
template <Description D>
constexpr double caloric_scale(Property property) noexcept {
    return property == Property::s ? 2 * D::R : D::R * D::T_critical;
}

/// By how much a state exceeds a condition, relative to the scale of the property.
template <Description D>
constexpr Sloped<double> miss(const Linearisation<>& linear, const Condition<>& condition) noexcept {
    if (condition.property == Property::rho) {
        const Sloped<double>& v = linear.v;
        // Their product must not leave the range of a double.
        const bool moderate = v.value < 1 / p_floor && condition.value > p_floor;
        const double log_ratio = moderate ? numeric::log(v.value * condition.value)
                                          : numeric::log(v.value) + numeric::log(condition.value);
        return {-log_ratio, -v.by_a / v.value, -v.by_T / v.value};
    }
    const Sloped<double> y = linear.get(condition.property);
    double least = caloric_scale<D>(condition.property);
    if (condition.property == Property::p) least = numeric::abs(y.by_a);
    if (condition.property == Property::T || condition.property == Property::x) least = 1;
    const double scale = numeric::greater(numeric::abs(condition.value), least);
    return {(y.value - condition.value) / scale, y.by_a / scale, y.by_T / scale};
}

template <Description D>
constexpr bool reproduces(const Linearisation<>& linear, const Target<>& target, double tolerance) noexcept {
    return numeric::abs(miss<D>(linear, target.first).value) <= tolerance &&
           numeric::abs(miss<D>(linear, target.second).value) <= tolerance;
}

/// The fault of an input that the nearest state exceeds by `excess`.
constexpr Status unreachable(Property property, double excess) noexcept {
    return status_of(property, excess > 0 ? Fault::too_low : Fault::too_high);
}

}  // namespace mollier::detail
