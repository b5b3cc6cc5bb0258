#pragma once

#include <mollier/thermo/values.hpp>

// The energies of a state whose T, p or v comes from a backward equation. The basic equation alone would turn
// an error of 25 mK into 100 J/kg. But g(p,T) + T s and f(v,T) + T s + p v are stationary in T and v where p
// and s are held, so the potential and the inputs together give h or s with an error of second order.
namespace mollier::detail {

/// The properties that `reconciled` may change.
constexpr bool follows_inputs(Property property) noexcept {
    using P = Property;
    return property == P::u || property == P::h || property == P::s || property == P::g || property == P::f ||
           property == P::z;
}

/// Whether a state with these inputs may be a backward one. `by_density` is the kind of its potential.
template <Description D>
MOLLIER_INLINE constexpr bool may_be_backward(Property first, Property second, bool by_density) noexcept {
    const bool caloric = second == Property::h || second == Property::s;
    return D::has_backward_equations &&
           (first == Property::p ? caloric || (second == Property::T && by_density)
                                 : first == Property::h && caloric);
}

/// The derivatives that `reconciled` reads for a property of a pair, if they are not the property's own.
template <Description D>
constexpr numeric::Orders orders_to_reconcile(Inputs inputs, Property property, bool by_density) noexcept {
    if (!may_be_backward<D>(first_input(inputs), second_input(inputs), by_density) ||
        !follows_inputs(property) || property == Property::z || inputs == Inputs::pT)
        return 0;
    const bool with_volume = property == Property::u || property == Property::f;
    return numeric::order::f | (with_volume ? orders_of(Property::v, by_density) : 0U);
}

/// What the equation alone says of a state.
template <class T>
concept BasicValues = requires(const T& basic) {
    { basic.template value<Property::v>() } -> Number;
};

/// Those of an equation, each by its own formula.
template <Equation E, Number Real>
struct Formulas {
    static constexpr bool of_gibbs = !E::takes_density;
    Real p_or_rho, T;

    template <Property property>
    [[nodiscard]] MOLLIER_INLINE constexpr Real value() const noexcept {
        return property_of<E, property>(p_or_rho, T);
    }
};

/// `reconciled` for inputs that may have a backward state.
template <Description D, Property property, Number Real, BasicValues Basic>
MOLLIER_INLINE constexpr Real from_potential(const Given<Real>& given, const Real& p, const Real& T,
                                             bool by_density, const Basic& basic) noexcept {
    using P = Property;
    // Each formula that is named here is compiled.
    constexpr bool gibbs = requires {
        requires Basic::of_gibbs;
    };
    const bool has_s = given.second_property == P::s;
    const bool has_h = given.first_property == P::h || given.second_property == P::h;
    const Real h = unspeculated(has_s ? given.first : given.second), s = unspeculated(given.second);
    if constexpr (property == P::u) {
        if (has_h) return h - p * basic.template value<P::v>();
        if (has_s) return basic.template value<P::f>() + T * s;
    } else if constexpr (property == P::f) {
        if (has_h && has_s) return h - T * s - p * basic.template value<P::v>();
    } else if constexpr (property == P::z) {
        if (by_density) return p * basic.template value<P::v>() / (D::R * T);
    } else if (has_h && has_s) {
        return h - T * s;  // g, as h and s are inputs
    } else if (property == P::g || has_h || has_s) {
        const Real g = [&]() MOLLIER_INLINE_LAMBDA {
            if constexpr (!gibbs) {
                if (by_density) return Real(basic.template value<P::f>() + p * basic.template value<P::v>());
            }
            return Real(basic.template value<P::g>());
        }();
        return property == P::g ? g : (property == P::h ? Real(g + T * s) : Real((h - g) / T));
    } else if constexpr (property == P::h && !gibbs) {
        return basic.template value<P::u>() + p * basic.template value<P::v>();
    }
    return basic.template value<property>();
}

/// A property that is not among the inputs of a state at p and T, such that u = h - p v, g = h - T s and
/// f = u - T s hold with them.
template <Description D, Property property, Number Real, BasicValues Basic>
MOLLIER_INLINE constexpr Real reconciled(const Given<Real>& given, const Real& p, const Real& T,
                                         bool by_density, const Basic& basic) noexcept {
    if constexpr (D::has_backward_equations && follows_inputs(property)) {
        if (may_be_backward<D>(given.first_property, given.second_property, by_density) && !given.missed) {
            const Real value = from_potential<D, property>(given, p, T, by_density, basic);
            if constexpr (std::floating_point<Real> || Vector<Real>) {
                return value;
            } else {
                // A number with derivatives keeps those of the equation, as `State::derivative` gives them.
                const Real own = basic.template value<property>();
                return own + (numeric::primal(value) - numeric::primal(own));
            }
        }
    }
    return basic.template value<property>();
}

/// The same for a property that is chosen at run time, and that `follows_inputs`.
template <Description D, Number Real, BasicValues Basic>
MOLLIER_INLINE constexpr Real reconciled(Property property, const Given<Real>& given, const Real& p,
                                         const Real& T, bool by_density, const Basic& basic) noexcept {
    switch (property) {
    case Property::u: return reconciled<D, Property::u>(given, p, T, by_density, basic);
    case Property::h: return reconciled<D, Property::h>(given, p, T, by_density, basic);
    case Property::s: return reconciled<D, Property::s>(given, p, T, by_density, basic);
    case Property::g: return reconciled<D, Property::g>(given, p, T, by_density, basic);
    case Property::f: return reconciled<D, Property::f>(given, p, T, by_density, basic);
    default: return reconciled<D, Property::z>(given, p, T, by_density, basic);
    }
}

/// A property of a wet solution that `follows_inputs`. Only from (h,s) has it a backward T.
template <Description D, Property property, Number Real>
MOLLIER_INLINE constexpr Real reconciled_in_dome(const Solution<Real>& wet,
                                                 const Given<Real>& given) noexcept {
    using P = Property;
    const Real value = wet_values<D, property>(wet.branch, wet.p, wet.T, wet.x, wet.rho, wet.rho_vapour)[0];
    if constexpr (property == P::u || property == P::g || property == P::f) {
        if (given.first_property == P::h && given.second_property == P::s && !given.missed) {
            const Real Ts = property == P::u ? Real(0.0) : Real(wet.T * unspeculated(given.second));
            const Real pv = property == P::g
                                ? Real(0.0)
                                : Real(wet.p * wet_values<D, P::v>(wet.branch, wet.p, wet.T, wet.x, wet.rho,
                                                                   wet.rho_vapour)[0]);
            return value + numeric::primal(Real(given.first - Ts - pv - value));
        }
    }
    return value;
}

/// One property of a state that is not among its inputs.
template <Description D, Property property, Number Real>
MOLLIER_INLINE constexpr Real value_at(const Solution<Real>& at, const Given<Real>& given) noexcept {
    if constexpr (D::has_backward_equations && follows_inputs(property)) {
        if (at.wet) return reconciled_in_dome<D, property>(at, given);
        if (!at.exists()) return Real(numeric::not_a_number);
        return visit<D>(at.branch, [given, p = at.p, T = at.T,
                                    rho = at.rho]<Equation E>(E) MOLLIER_INLINE_LAMBDA {
            return reconciled<D, property>(given, p, T, E::takes_density,
                                           Formulas<E, Real>{unspeculated(E::takes_density ? rho : p), T});
        });
    } else {
        return values_at<D, property>(at)[0];
    }
}

}  // namespace mollier::detail
