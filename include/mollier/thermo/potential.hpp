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

    /// From the type in which the library computes a number with expression templates.
    template <std::same_as<Real> Lazy>
    MOLLIER_INLINE Gibbs(const Gibbs<numeric::detail::Eager<Lazy>>& other) noexcept
        : R(other.R), pressure(other.pressure), temperature(other.temperature),
          d(other.d.template as<Real>()) {}

    /// International Steam Tables (2008), Table 2.3. Each derivative of gamma comes with its variables, so
    /// some of the book's fractions are expanded by pi or pi^2.
    template <Property property>
    [[nodiscard]] MOLLIER_INLINE constexpr Real value() const noexcept
        requires(!numeric::detail::Lazy<Real>) {
        using P = Property;
        using numeric::detail::squared;
        const Real& p = pressure;
        const Real& T = temperature;
        [[maybe_unused]] const auto& [gamma, pi_gamma_pi, tau_gamma_tau, pi2_gamma_pipi, pi_tau_gamma_pitau,
                                      tau2_gamma_tautau, third_by_tau] = d;
        // clang-format off
        if constexpr (property == P::p) return p;
        else if constexpr (property == P::T) return T;
        else if constexpr (property == P::x) return Real(numeric::not_a_number);
        else if constexpr (property == P::rho) return p / (R * T * pi_gamma_pi);
        else if constexpr (property == P::v) return R * T / p * pi_gamma_pi;
        else if constexpr (property == P::z) return pi_gamma_pi;
        else if constexpr (property == P::u) return R * T * (tau_gamma_tau - pi_gamma_pi);
        else if constexpr (property == P::h) return R * T * tau_gamma_tau;
        else if constexpr (property == P::s) return R * (tau_gamma_tau - gamma);
        else if constexpr (property == P::g) return R * T * gamma;
        else if constexpr (property == P::f) return R * T * (gamma - pi_gamma_pi);
        else if constexpr (property == P::cp) return -R * tau2_gamma_tautau;
        else if constexpr (property == P::cv)
            return R * (squared<Real>(pi_gamma_pi - pi_tau_gamma_pitau) / pi2_gamma_pipi - tau2_gamma_tautau);
        else if constexpr (property == P::isentropic_exponent)
            return pi_gamma_pi / (squared<Real>(pi_gamma_pi - pi_tau_gamma_pitau) / tau2_gamma_tautau - pi2_gamma_pipi);
        else if constexpr (property == P::cubic_expansion)
            return (pi_gamma_pi - pi_tau_gamma_pitau) / (pi_gamma_pi * T);
        else if constexpr (property == P::isothermal_compressibility)
            return -pi2_gamma_pipi / (pi_gamma_pi * p);
        else if constexpr (property == P::relative_pressure_coefficient)
            return (pi_tau_gamma_pitau - pi_gamma_pi) / (pi2_gamma_pipi * T);
        else if constexpr (property == P::isothermal_stress_coefficient)
            return -p / (R * T * pi2_gamma_pipi);
        else if constexpr (property == P::joule_thomson)
            return T * pi_tau_gamma_pitau / (p * tau2_gamma_tautau);
        else if constexpr (property == P::isothermal_throttling)
            return R * T * pi_tau_gamma_pitau / p;
        // clang-format on
        else {
            static_assert(property == P::w || property == P::equilibrium_speed_of_sound ||
                              property == P::frozen_speed_of_sound,
                          "ask a state for this property");
            return numeric::sqrt(Real(R * T * pi_gamma_pi * value<P::isentropic_exponent>()));
        }
    }

    template <Property property>
    [[nodiscard]] MOLLIER_INLINE Real value() const noexcept requires numeric::detail::Lazy<Real> {
        using Work = detail::Working<Real>;
        return Gibbs<Work>(R, pressure, temperature, d.template as<Work>()).template value<property>();
    }

    /// gamma and its derivatives up to the second, each times its variables: `xy` is pi tau gamma_pitau.
    [[nodiscard]] MOLLIER_INLINE constexpr numeric::Derivatives<Real> gamma() const noexcept { return d; }

    /// (dv/dT) at constant p, times p/R.
    [[nodiscard]] MOLLIER_INLINE constexpr Real X() const noexcept { return d.x - d.xy; }
};

/// The properties that follow from phi = f/(R T), a function of delta ~ rho (x in `d`) and tau ~ 1/T (y).
/// In the place of delta^2 phi_deltadelta, `d.xx` holds delta z_delta = delta phi_delta + delta^2
/// phi_deltadelta, where z is the compression factor. That sum would lose its digits in a thin gas if it were
/// formed afterwards.
template <Number Real>
struct Helmholtz : detail::NamedProperties<Helmholtz<Real>, Real> {
    double R;
    Real density;
    Real temperature;
    numeric::Derivatives<Real> d;

    MOLLIER_INLINE constexpr Helmholtz(double gas_constant, const Real& rho, const Real& T,
                                       const numeric::Derivatives<Real>& phi) noexcept
        : R(gas_constant), density(rho), temperature(T), d(phi) {}

    /// From the type in which the library computes a number with expression templates.
    template <std::same_as<Real> Lazy>
    MOLLIER_INLINE Helmholtz(const Helmholtz<numeric::detail::Eager<Lazy>>& other) noexcept
        : R(other.R), density(other.density), temperature(other.temperature), d(other.d.template as<Real>()) {
    }

    /// International Steam Tables (2008), Table 2.16. Two groups recur there:
    ///     X = delta phi_delta - delta tau phi_deltatau,   Y = 2 delta phi_delta + delta^2 phi_deltadelta.
    template <Property property>
    [[nodiscard]] MOLLIER_INLINE constexpr Real value() const noexcept
        requires(!numeric::detail::Lazy<Real>) {
        using P = Property;
        using numeric::detail::squared;
        const Real& rho = density;
        const Real& T = temperature;
        [[maybe_unused]] const auto& [phi, delta_phi_delta, tau_phi_tau, delta_z_delta,
                                      delta_tau_phi_deltatau, tau2_phi_tautau, third_by_tau] = d;
        // clang-format off
        if constexpr (property == P::p) return rho * R * T * delta_phi_delta;
        else if constexpr (property == P::T) return T;
        else if constexpr (property == P::x) return Real(numeric::not_a_number);
        else if constexpr (property == P::rho) return rho;
        else if constexpr (property == P::v) return 1.0 / rho;
        else if constexpr (property == P::z) return delta_phi_delta;
        else if constexpr (property == P::u) return R * T * tau_phi_tau;
        else if constexpr (property == P::h) return R * T * (tau_phi_tau + delta_phi_delta);
        else if constexpr (property == P::s) return R * (tau_phi_tau - phi);
        else if constexpr (property == P::g) return R * T * (phi + delta_phi_delta);
        else if constexpr (property == P::f) return R * T * phi;
        else if constexpr (property == P::cv) return -R * tau2_phi_tautau;
        else if constexpr (property == P::cp) return R * (over_Y(squared(X())) - tau2_phi_tautau);
        else if constexpr (property == P::isentropic_exponent)
            return (Y() - squared(X()) / tau2_phi_tautau) / delta_phi_delta;
        else if constexpr (property == P::cubic_expansion) return over_Y(X() / T);
        else if constexpr (property == P::isothermal_compressibility) return over_Y(1.0 / (rho * R * T));
        else if constexpr (property == P::relative_pressure_coefficient) return X() / (delta_phi_delta * T);
        else if constexpr (property == P::isothermal_stress_coefficient) return rho * Y() / delta_phi_delta;
        else if constexpr (property == P::joule_thomson)
            return (delta_z_delta + delta_tau_phi_deltatau) / (R * rho * (tau2_phi_tautau * Y() - squared(X())));
        else if constexpr (property == P::isothermal_throttling)
            return (delta_z_delta + delta_tau_phi_deltatau) * over_Y(1.0 / rho);
        // clang-format on
        else {
            static_assert(property == P::w || property == P::equilibrium_speed_of_sound ||
                              property == P::frozen_speed_of_sound,
                          "ask a state for this property");
            return numeric::sqrt(Real(R * T * (Y() - squared(X()) / tau2_phi_tautau)));
        }
    }

    template <Property property>
    [[nodiscard]] MOLLIER_INLINE Real value() const noexcept requires numeric::detail::Lazy<Real> {
        using Work = detail::Working<Real>;
        return Helmholtz<Work>(R, density, temperature, d.template as<Work>()).template value<property>();
    }

    /// phi and its derivatives up to the second, each times its variables: `xx` is delta^2 phi_deltadelta.
    [[nodiscard]] MOLLIER_INLINE constexpr numeric::Derivatives<Real> phi() const noexcept {
        return {d.f, d.x, d.y, Real(delta_z_delta() - d.x), d.xy, d.yy};
    }
    [[nodiscard]] MOLLIER_INLINE constexpr const Real& delta_z_delta() const noexcept { return d.xx; }

    /// (dp/dT) at constant rho, over rho R.
    [[nodiscard]] MOLLIER_INLINE constexpr Real X() const noexcept { return d.x - d.xy; }
    /// (dp/drho) at constant T, over R T.
    [[nodiscard]] MOLLIER_INLINE constexpr Real Y() const noexcept { return d.x + delta_z_delta(); }

private:
    /// At the critical point Y is 0 only to rounding, with either sign. The quotient diverges there.
    [[nodiscard]] MOLLIER_INLINE constexpr Real over_Y(const Real& numerator) const noexcept {
        const auto unstable = numeric::primal(Y()) <= 0.0;
        return numeric::select(unstable, numeric::infinity, numerator / numeric::select(unstable, 1.0, Y()));
    }
};

}  // namespace mollier
