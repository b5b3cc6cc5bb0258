#pragma once

#include <mollier/thermo/description.hpp>
#include <mollier/thermo/given.hpp>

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

template <Description D, Number Real>
MOLLIER_INLINE constexpr bool single_by_density(const Solution<Real>& solution) noexcept {
    return !solution.wet && takes_density<D>(solution.branch);
}

/// The derivatives of a `Gibbs` or a `Helmholtz` that `reconciled` reads for a property of a pair.
template <Description D, Equation E>
constexpr numeric::Orders orders_to_reconcile(Inputs inputs, Property property) noexcept {
    using Relations = typename E::template Relations<double>;
    if (!may_be_backward<D>(first_input(inputs), second_input(inputs), E::takes_density) ||
        !follows_inputs(property) || property == Property::z || inputs == Inputs::pT)
        return Relations::needs(property);
    const bool with_volume = property == Property::u || property == Property::f;
    return numeric::order::f | (with_volume ? Relations::needs(Property::v) : 0U);
}

/// A property that is not among the inputs of a state at p and T, such that u = h - p v, g = h - T s and
/// f = u - T s hold with them. `basic.operator()<Property>()` gives what the equation alone says there.
template <Description D, Property property, Number Real, class Basic>
requires std::is_class_v<Basic> MOLLIER_INLINE constexpr Real reconciled(const Given<Real>& given,
                                                                         const Real& p, const Real& T,
                                                                         bool by_density,
                                                                         const Basic& basic) noexcept {
    using P = Property;
    if constexpr (D::has_backward_equations && follows_inputs(property)) {
        if (may_be_backward<D>(given.first_property, given.second_property, by_density)) {
            const bool has_s = given.second_property == P::s;
            const bool has_h = given.first_property == P::h || given.second_property == P::h;
            const Real h = unspeculated(has_s ? given.first : given.second), s = unspeculated(given.second);
            const auto pv = [&]()
                                MOLLIER_INLINE_LAMBDA { return Real(p * basic.template operator()<P::v>()); };
            const auto f = [&]() MOLLIER_INLINE_LAMBDA { return basic.template operator()<P::f>(); };
            const auto u = [&]() MOLLIER_INLINE_LAMBDA { return basic.template operator()<P::u>(); };
            const auto g = [&]() MOLLIER_INLINE_LAMBDA {
                return by_density ? Real(f() + pv()) : basic.template operator()<P::g>();
            };
            Real value{};
            // clang-format off
            if constexpr (property == P::u) value = has_h ? Real(h - pv()) : (has_s ? Real(f() + T * s) : u());
            if constexpr (property == P::h) value = has_s ? Real(g() + T * s) : Real(u() + pv());
            if constexpr (property == P::s) value = has_h ? Real((h - g()) / T) : basic.template operator()<P::s>();
            if constexpr (property == P::g) value = has_h && has_s ? Real(h - T * s) : g();
            if constexpr (property == P::f) value = has_h && has_s ? Real(h - T * s - pv()) : f();
            if constexpr (property == P::z) value = by_density ? Real(pv() / (D::R * T)) : basic.template operator()<P::z>();
            // clang-format on
            if constexpr (std::floating_point<Real> || numeric::Vector<Real>) {
                return value;
            } else {
                // A number with derivatives keeps those of the equation, as `State::derivative` gives them.
                const Real own = basic.template operator()<property>();
                return own + (numeric::primal(value) - numeric::primal(own));
            }
        }
    }
    return basic.template operator()<property>();
}

/// The same for a property that is chosen at run time, and that `follows_inputs`.
template <Description D, Number Real, class Basic>
requires std::is_class_v<Basic> MOLLIER_INLINE constexpr Real
reconciled(Property property, const Given<Real>& given, const Real& p, const Real& T, bool by_density,
           const Basic& basic) noexcept {
    switch (property) {
    case Property::u: return reconciled<D, Property::u>(given, p, T, by_density, basic);
    case Property::h: return reconciled<D, Property::h>(given, p, T, by_density, basic);
    case Property::s: return reconciled<D, Property::s>(given, p, T, by_density, basic);
    case Property::g: return reconciled<D, Property::g>(given, p, T, by_density, basic);
    case Property::f: return reconciled<D, Property::f>(given, p, T, by_density, basic);
    default: return reconciled<D, Property::z>(given, p, T, by_density, basic);
    }
}

}  // namespace mollier::detail
