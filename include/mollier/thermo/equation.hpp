#pragma once

#include <mollier/thermo/potential.hpp>

namespace mollier::detail {

/// A potential with its gas constant. `derivatives` takes p (Gibbs) or rho (Helmholtz), and T. The other
/// members have their meaning and their defaults in the structs below.
template <class E>
concept Equation = requires(double x) {
    { E::R } -> std::convertible_to<double>;
    { E::template derivatives<numeric::order::f>(x, x) } -> std::same_as<numeric::Derivatives<double>>;
    typename E::template Relations<double>;
    { E::takes_density&& E::condensed&& E::sharply_curved&& E::consistent&& E::rare } -> std::same_as<bool>;
    { E::T_singular + E::critical_slope_error + E::entropy_defect(x) } -> std::same_as<double>;
};

struct EquationDefaults {
    /// Whether it is the Gibbs function of a liquid, which is smooth through p = 0.
    static constexpr bool condensed = false;
    /// Whether it bends so sharply that one step of an iteration does not foretell the error after the next.
    static constexpr bool sharply_curved = false;
    /// Whether so few states need it that its one full pass is all that is worth compiling.
    static constexpr bool rare = false;
    /// A temperature at which cv diverges, or 0.
    static constexpr double T_singular = 0;
    /// How far below 0 the rounding of the constants may leave dln(p)/dln(rho) at the critical point.
    static constexpr double critical_slope_error = 1e-9;
    /// False for a liquid whose cp exceeds T ds/dT, by `entropy_defect(T)`.
    static constexpr bool consistent = true;

    template <Number Real>
    static constexpr Real entropy_defect(const Real& /*T*/) noexcept {
        return Real(0.0);
    }
};

struct GibbsEquation : EquationDefaults {
    template <Number Real>
    using Relations = Gibbs<Real>;
    static constexpr bool takes_density = false;
};

struct HelmholtzEquation : EquationDefaults {
    template <Number Real>
    using Relations = Helmholtz<Real>;
    static constexpr bool takes_density = true;
};

/// Whether the one full pass is all that is worth compiling.
template <Equation E, Number Real>
inline constexpr bool has_one_pass = E::rare || numeric::detail::is_compact<Real>;

/// One pass over a potential.
template <Equation E, numeric::Orders wanted = numeric::order::up_to_second, Number Real>
MOLLIER_INLINE constexpr typename E::template Relations<Real> evaluate(const Real& p_or_rho,
                                                                       const Real& T) noexcept {
    if constexpr (wanted == 0) {
        return {E::R, p_or_rho, T, {}};
    } else {
        constexpr numeric::Orders computed = has_one_pass<E, Real> ? numeric::order::up_to_second : wanted;
        return {E::R, p_or_rho, T,
                numeric::detail::shared<E::template derivatives<computed, Real>>(p_or_rho, T)};
    }
}

/// The same for the arguments of a user, which may differ in type.
template <Equation E, Number A, Number B>
MOLLIER_INLINE constexpr typename E::template Relations<Common<A, B>> single_equation(const A& p_or_rho,
                                                                                      const B& T) noexcept {
    return evaluate<E>(Working<A, B>(p_or_rho), Working<A, B>(T));
}

/// A property of a Gibbs function that is chosen at run time. NaN if it takes more than that function.
template <Number Real, std::size_t... i>
constexpr Real value_of(const Gibbs<Real>& phase, Property property,
                        std::index_sequence<i...> /*all*/) noexcept {
    constexpr auto own = [](Property any) {
        return of_potential(any) && any != Property::fugacity ? any : Property::x;
    };
    Real result(numeric::not_a_number);
    static_cast<void>((... || (property == nth_property<i> &&
                               (result = phase.template value<own(nth_property<i>)>(), true))));
    return result;
}

/// The derivatives that a property needs of a Helmholtz or a Gibbs function.
constexpr numeric::Orders orders_of(Property property, bool by_density) noexcept {
    return by_density ? traits(property).helmholtz : traits(property).gibbs;
}

template <Equation E, Property property>
inline constexpr numeric::Orders orders_for = orders_of(property, E::takes_density);

/// A property with just the derivatives that it needs, as one formula.
template <Equation E, Property property, Number Real>
MOLLIER_INLINE constexpr Real formula_for(const Real& p_or_rho, const Real& T) noexcept {
    return typename E::template Relations<Real>(E::R, p_or_rho, T,
                                                E::template derivatives<orders_for<E, property>>(p_or_rho, T))
        .template value<property>();
}

/// One property from one equation. Those that need most of the second derivatives share their pass.
template <Equation E, Property property, Number Real>
MOLLIER_INLINE constexpr Real property_of(const Real& p_or_rho, const Real& T) noexcept {
    constexpr numeric::Orders wanted = orders_for<E, property>;
    if constexpr (has_one_pass<E, Real> || wanted == 0 || (wanted & numeric::order::xx) != 0) {
        return evaluate<E, wanted>(p_or_rho, T).template value<property>();
    } else {
        return numeric::detail::shared<formula_for<E, property, Real>>(p_or_rho, T);
    }
}

}  // namespace mollier::detail
