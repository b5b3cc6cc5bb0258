#pragma once

#include <mollier/thermo/partials.hpp>
#include <mollier/thermo/properties.hpp>

// The derivatives that a `Linearisation` does not hold. The solution is set in motion with dual numbers, and
// the property's own formula, or that of the first derivative, is differentiated.
namespace mollier::detail {

/// A solution with its derivatives by the variables of its `Linearisation`, in a type that holds a `Moving`.
template <Description D, Number Dual, Number Real>
constexpr Solution<Dual> in_motion(const Solution<Real>& at) noexcept {
    const auto with = [](const Real& value, const Real& by_a, const Real& by_T) {
        return Dual(Moving<Real>(value, by_a, by_T));
    };
    const Real zero(0.0);
    auto moved = at.template as<Dual>();
    moved.T = with(at.T, zero, at.T);
    if (at.wet) {
        const auto [liquid, vapour] = linearise_saturation<D>(at);
        moved.x = with(at.x, Real(1.0), zero);
        moved.p = with(at.p, zero, vapour.p.by_T);
        moved.rho = with(at.rho, zero, liquid.get(Property::rho).by_T);
        moved.rho_vapour = with(at.rho_vapour, zero, vapour.get(Property::rho).by_T);
    } else {
        const Sloped<Real> p = linearise_phase<D>(at).p;
        moved.p = with(at.p, p.by_a, p.by_T);
        moved.rho = with(at.rho, at.rho, zero);
    }
    return moved;
}

/// The Gibbs function of a liquid gives its volume as a multiple of p over p, whose slope rounding takes away
/// near p = 0. A few pascals off, all but the properties that hold p as a factor have the same slopes to
/// 1e-8.
template <Description D, Number Real>
constexpr Solution<Real> clear_of_zero(Solution<Real> at, Derivative wanted) noexcept {
    using P = Property;
    constexpr std::array with_factor{P::z, P::fugacity, P::isentropic_exponent,
                                     P::relative_pressure_coefficient, P::isothermal_stress_coefficient};
    constexpr double clear = 5;
    const double p = numeric::to_double(at.p);
    if (EquationOf<D, Branch::liquid>::condensed && at.branch == Branch::liquid && !at.wet &&
        numeric::abs(p) < clear && !involves(wanted, with_factor))
        at.p = at.p + (clear - p);
    return at;
}

/// A first derivative among any properties. Each file that names its properties at run time compiles this,
/// hence the compact numbers.
template <Description D, Number Real>
constexpr Real dual_partial(const Solution<Real>& at, Derivative wanted) noexcept {
    if (are_tied(wanted.x, wanted.y, at.wet)) return Real(numeric::not_a_number);
    using Dual = numeric::detail::Compact<Moving<Real>>;
    const EvaluatedSolution<D, Dual> all(in_motion<D, Dual>(clear_of_zero<D>(at, wanted)));
    const auto slopes = [&](Property property) {
        Dual value;
        if (of_isobar(property) && !at.wet) {
            value = isobar_value<D>(property, all.p, all.T, all.get(Property::h));
        } else if (!stored(all, {}, property, value)) {
            value = all.get(property);
        }
        return slopes_of(value.value());
    };
    return rate(slopes(wanted.z), slopes(wanted.x), slopes(wanted.y));
}

/// Any first derivative of a solution, whose `linearise_for_partials` serves the basic ones. Only
/// `with_duals` is the code for the others compiled.
template <Description D, bool with_duals = true, Number Real>
MOLLIER_INLINE constexpr Real partial_of(const Solution<Real>& solution, const Linearisation<Real>& linear,
                                         Derivative wanted) noexcept {
    if (!solution.exists()) return Real(numeric::not_a_number);
    if constexpr (with_duals) {
        if (!is_basic(wanted)) return dual_partial<D>(for_partials(solution), wanted);
    }
    return partial(linear, wanted, in_dome(solution));
}

/// dz/dx along the saturation line, at the quality of a wet solution.
template <Description D, bool with_duals = true, Number Real>
MOLLIER_INLINE constexpr Real along_line(const Solution<Real>& wet, Property z, Property x) noexcept {
    if constexpr (with_duals) {
        if (!is_basic(z) || !is_basic(x)) return dual_partial<D>(wet, {z, x, Property::x});
    }
    const Linearisation<Real> linear = linearise_state<D>(wet);
    return quotient(linear.get(z).by_T, linear.get(x).by_T);
}

/// The derivative of a basic one by x at constant y.
template <Description D, Number Real>
constexpr Real second_partial(const Solution<Real>& solution, Derivative first, Property x,
                              Property y) noexcept {
    const bool mixture = in_dome(solution);
    if (!solution.exists() || !spans(x, y, mixture)) return Real(numeric::not_a_number);
    const Linearisation<Moving<Real>> linear =
        linearise_state<D>(in_motion<D, Moving<Real>>(clear_of_zero<D>(for_partials(solution), first)));
    return rate(slopes_of(partial(linear, first, mixture)), slopes_of(linear.get(x).value),
                slopes_of(linear.get(y).value));
}

}  // namespace mollier::detail
