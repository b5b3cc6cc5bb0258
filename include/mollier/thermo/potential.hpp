#pragma once

#include <mollier/numeric/polynomial.hpp>
#include <mollier/thermo/named_properties.hpp>

namespace mollier {

/// The properties that follow from gamma = g/(R T), a function of pi ~ p (x in `d`) and tau ~ 1/T (y).
template <Number Real>
struct Gibbs : detail::NamedProperties<Gibbs<Real>, Real> {
    double R;
    Real pressure;
    Real temperature;
    numeric::Derivatives<Real> d;

    MOLLIER_INLINE constexpr Gibbs(double gas_constant, const Real& p, const Real& T,
                                   const numeric::Derivatives<Real>& gamma) noexcept
        : R(gas_constant), pressure(p), temperature(T), d(gamma) {}

    /// The derivatives that `value` reads.
    static constexpr numeric::Orders needs(Property property) noexcept {
        namespace order = numeric::order;
        switch (property) {
        case Property::p:
        case Property::T:
        case Property::x: return 0;
        case Property::rho:
        case Property::v:
        case Property::z: return order::x;
        case Property::u: return order::x | order::y;
        case Property::h: return order::y;
        case Property::s: return order::f | order::y;
        case Property::g:
        case Property::fugacity: return order::f;
        case Property::f: return order::f | order::x;
        case Property::cp: return order::yy;
        default: return order::x | order::xx | order::xy | order::yy;
        }
    }

    /// International Steam Tables (2008), Table 2.3.
    template <Property property>
    [[nodiscard]] MOLLIER_INLINE constexpr Real value() const noexcept {
        using P = Property;
        const Real& p = pressure;
        const Real& T = temperature;
        // clang-format off
        if constexpr (property == P::p) return p;
        else if constexpr (property == P::T) return T;
        else if constexpr (property == P::rho) return p / (R * T * d.x);
        else if constexpr (property == P::v) return R * T / p * d.x;
        else if constexpr (property == P::u) return R * T * (d.y - d.x);
        else if constexpr (property == P::h) return R * T * d.y;
        else if constexpr (property == P::s) return R * (d.y - d.f);
        else if constexpr (property == P::g) return R * T * d.f;
        else if constexpr (property == P::f) return R * T * (d.f - d.x);
        else if constexpr (property == P::x) return Real(numeric::not_a_number);
        else if constexpr (property == P::cp) return -R * d.yy;
        else if constexpr (property == P::cv) return R * (X() * X() / d.xx - d.yy);
        else if constexpr (property == P::z) return d.x;
        else if constexpr (property == P::isentropic_exponent) return d.x / (X() * X() / d.yy - d.xx);
        else if constexpr (property == P::cubic_expansion) return X() / (d.x * T);
        else if constexpr (property == P::isothermal_compressibility) return -d.xx / (d.x * p);
        else if constexpr (property == P::relative_pressure_coefficient) return -X() / (d.xx * T);
        else if constexpr (property == P::isothermal_stress_coefficient) return -p / (R * T * d.xx);
        else if constexpr (property == P::joule_thomson) return T * d.xy / (p * d.yy);
        else if constexpr (property == P::isothermal_throttling) return R * T * d.xy / p;
        // clang-format on
        else {
            static_assert(property == P::w || property == P::equilibrium_speed_of_sound,
                          "ask a state for this property");
            return numeric::sqrt(Real(R * T * d.x * value<P::isentropic_exponent>()));
        }
    }

    /// (dv/dT) at constant p, times p/R.
    [[nodiscard]] MOLLIER_INLINE constexpr Real X() const noexcept { return d.x - d.xy; }
};

/// The properties that follow from phi = f/(R T), a function of delta ~ rho (x in `d`) and tau ~ 1/T (y).
/// Here `d.xx` is delta phi_delta + delta^2 phi_delta_delta, to which ln(delta) adds nothing; the sum would
/// lose its digits in a thin gas if it were formed afterwards.
template <Number Real>
struct Helmholtz : detail::NamedProperties<Helmholtz<Real>, Real> {
    double R;
    Real density;
    Real temperature;
    numeric::Derivatives<Real> d;

    MOLLIER_INLINE constexpr Helmholtz(double gas_constant, const Real& rho, const Real& T,
                                       const numeric::Derivatives<Real>& phi) noexcept
        : R(gas_constant), density(rho), temperature(T), d(phi) {}

    /// The derivatives that `value` reads.
    static constexpr numeric::Orders needs(Property property) noexcept {
        namespace order = numeric::order;
        switch (property) {
        case Property::rho:
        case Property::v:
        case Property::T:
        case Property::x: return 0;
        case Property::p:
        case Property::z: return order::x;
        case Property::u: return order::y;
        case Property::h: return order::x | order::y;
        case Property::s: return order::f | order::y;
        case Property::g:
        case Property::fugacity: return order::f | order::x;
        case Property::f: return order::f;
        case Property::cv: return order::yy;
        default: return order::x | order::xx | order::xy | order::yy;
        }
    }

    /// International Steam Tables (2008), Table 2.16.
    template <Property property>
    [[nodiscard]] MOLLIER_INLINE constexpr Real value() const noexcept {
        using P = Property;
        const Real& rho = density;
        const Real& T = temperature;
        // clang-format off
        if constexpr (property == P::p) return rho * R * T * d.x;
        else if constexpr (property == P::T) return T;
        else if constexpr (property == P::rho) return rho;
        else if constexpr (property == P::v) return 1.0 / rho;
        else if constexpr (property == P::u) return R * T * d.y;
        else if constexpr (property == P::h) return R * T * (d.y + d.x);
        else if constexpr (property == P::s) return R * (d.y - d.f);
        else if constexpr (property == P::g) return R * T * (d.f + d.x);
        else if constexpr (property == P::f) return R * T * d.f;
        else if constexpr (property == P::x) return Real(numeric::not_a_number);
        else if constexpr (property == P::cp) return R * (over_Y(X() * X()) - d.yy);
        else if constexpr (property == P::cv) return -R * d.yy;
        else if constexpr (property == P::z) return d.x;
        else if constexpr (property == P::isentropic_exponent) return (Y() - X() * X() / d.yy) / d.x;
        else if constexpr (property == P::cubic_expansion) return over_Y(X() / T);
        else if constexpr (property == P::isothermal_compressibility) return over_Y(1.0 / (rho * R * T));
        else if constexpr (property == P::relative_pressure_coefficient) return X() / (d.x * T);
        else if constexpr (property == P::isothermal_stress_coefficient) return rho * Y() / d.x;
        else if constexpr (property == P::joule_thomson) return (d.xx + d.xy) / (R * rho * (d.yy * Y() - X() * X()));
        else if constexpr (property == P::isothermal_throttling) return (d.xx + d.xy) * over_Y(1.0 / rho);
        // clang-format on
        else {
            static_assert(property == P::w || property == P::equilibrium_speed_of_sound,
                          "ask a state for this property");
            return numeric::sqrt(Real(R * T * (Y() - X() * X() / d.yy)));
        }
    }

    /// (dp/dT) at constant rho, over rho R.
    [[nodiscard]] MOLLIER_INLINE constexpr Real X() const noexcept { return d.x - d.xy; }
    /// (dp/drho) at constant T, over R T.
    [[nodiscard]] MOLLIER_INLINE constexpr Real Y() const noexcept { return d.x + d.xx; }

private:
    /// At the critical point Y is 0 only to rounding, with either sign. The quotient diverges there.
    [[nodiscard]] MOLLIER_INLINE constexpr Real over_Y(const Real& numerator) const noexcept {
        const auto unstable = numeric::primal(Y()) <= 0.0;
        return numeric::select(unstable, numeric::infinity, numerator / numeric::select(unstable, 1.0, Y()));
    }
};

namespace detail {

/// A potential with its gas constant. `derivatives` takes p (Gibbs) or rho (Helmholtz), and T. A Gibbs
/// function with `condensed` set is that of a liquid, which is smooth through p = 0.
template <class E>
concept Equation = requires(double x) {
    { E::R } -> std::convertible_to<double>;
    { E::template derivatives<numeric::order::f>(x, x) } -> std::same_as<numeric::Derivatives<double>>;
    typename E::template Relations<double>;
};

struct GibbsEquation {
    template <Number Real>
    using Relations = Gibbs<Real>;
    static constexpr bool takes_density = false;
    static constexpr bool condensed = false;
};

struct HelmholtzEquation {
    template <Number Real>
    using Relations = Helmholtz<Real>;
    /// How far below 0 the rounding of the constants may leave dln(p)/dln(rho) at the critical point.
    static constexpr double critical_slope_error = 1e-9;
    static constexpr bool takes_density = true;
    static constexpr bool condensed = false;
};

/// One pass over a potential, expanded in place.
template <Equation E, numeric::Orders wanted, Number Real>
MOLLIER_INLINE constexpr typename E::template Relations<Real> expand(const Real& p_or_rho,
                                                                     const Real& T) noexcept {
    if constexpr (wanted == 0) {
        return {E::R, p_or_rho, T, {}};
    } else {
        return {E::R, p_or_rho, T, E::template derivatives<wanted>(p_or_rho, T)};
    }
}

/// The same in a function that its callers share.
template <Equation E, numeric::Orders wanted = numeric::order::up_to_second, Number Real>
MOLLIER_INLINE constexpr typename E::template Relations<Real> evaluate(const Real& p_or_rho,
                                                                       const Real& T) noexcept {
    const auto derivatives = [](const Real& a, const Real& t)
                                 MOLLIER_INLINE_LAMBDA { return expand<E, wanted>(a, t).d; };
    return {E::R, p_or_rho, T, numeric::detail::outlined(derivatives, p_or_rho, T)};
}

template <Equation E, Property... properties>
inline constexpr numeric::Orders orders_for = (0U | ... | E::template Relations<double>::needs(properties));

/// One property from one equation.
template <Equation E, Property property, Number Real>
MOLLIER_INLINE constexpr Real property_of(const Real& p_or_rho, const Real& T) noexcept {
    const auto value = [](const Real& a, const Real& t) MOLLIER_INLINE_LAMBDA {
        return expand<E, orders_for<E, property>>(a, t).template value<property>();
    };
    return orders_for<E, property> == 0 ? value(p_or_rho, T) : numeric::detail::outlined(value, p_or_rho, T);
}

}  // namespace detail
}  // namespace mollier
