#pragma once

#include <mollier/thermo/estimate.hpp>
#include <mollier/thermo/options.hpp>
#include <mollier/thermo/property.hpp>

namespace mollier::detail {

/// Gives a class with `value<Property>()` a member function for each thermodynamic property.
template <class Self, Number Real>
class NamedProperties {
public:
    /// Pressure, Pa.
    [[nodiscard]] MOLLIER_INLINE constexpr Real p() const noexcept { return named<Property::p>(); }
    /// Temperature, K.
    [[nodiscard]] MOLLIER_INLINE constexpr Real T() const noexcept { return named<Property::T>(); }
    /// Density, kg/m3.
    [[nodiscard]] MOLLIER_INLINE constexpr Real rho() const noexcept { return named<Property::rho>(); }
    /// Specific volume, m3/kg.
    [[nodiscard]] MOLLIER_INLINE constexpr Real v() const noexcept { return named<Property::v>(); }
    /// Specific internal energy, J/kg.
    [[nodiscard]] MOLLIER_INLINE constexpr Real u() const noexcept { return named<Property::u>(); }
    /// Specific enthalpy, J/kg.
    [[nodiscard]] MOLLIER_INLINE constexpr Real h() const noexcept { return named<Property::h>(); }
    /// Specific entropy, J/(kg K).
    [[nodiscard]] MOLLIER_INLINE constexpr Real s() const noexcept { return named<Property::s>(); }
    /// Specific Gibbs free energy, J/kg.
    [[nodiscard]] MOLLIER_INLINE constexpr Real g() const noexcept { return named<Property::g>(); }
    /// Specific Helmholtz free energy, J/kg.
    [[nodiscard]] MOLLIER_INLINE constexpr Real f() const noexcept { return named<Property::f>(); }
    /// Quality, the vapour's share of the mass. NaN for a single phase.
    [[nodiscard]] MOLLIER_INLINE constexpr Real x() const noexcept { return named<Property::x>(); }
    /// Specific isobaric heat capacity, J/(kg K).
    [[nodiscard]] MOLLIER_INLINE constexpr Real cp() const noexcept { return named<Property::cp>(); }
    /// Specific isochoric heat capacity, J/(kg K).
    [[nodiscard]] MOLLIER_INLINE constexpr Real cv() const noexcept { return named<Property::cv>(); }
    /// Speed of sound, m/s.
    [[nodiscard]] MOLLIER_INLINE constexpr Real w() const noexcept { return named<Property::w>(); }
    /// Compression factor p v/(R T).
    [[nodiscard]] MOLLIER_INLINE constexpr Real z() const noexcept { return named<Property::z>(); }
    /// -(v/p) (dp/dv) at constant s.
    [[nodiscard]] MOLLIER_INLINE constexpr Real isentropic_exponent() const noexcept {
        return named<Property::isentropic_exponent>();
    }
    /// (1/v) (dv/dT) at constant p, 1/K.
    [[nodiscard]] MOLLIER_INLINE constexpr Real cubic_expansion() const noexcept {
        return named<Property::cubic_expansion>();
    }
    /// -(1/v) (dv/dp) at constant T, 1/Pa.
    [[nodiscard]] MOLLIER_INLINE constexpr Real isothermal_compressibility() const noexcept {
        return named<Property::isothermal_compressibility>();
    }
    /// (1/p) (dp/dT) at constant v, 1/K.
    [[nodiscard]] MOLLIER_INLINE constexpr Real relative_pressure_coefficient() const noexcept {
        return named<Property::relative_pressure_coefficient>();
    }
    /// -(1/p) (dp/dv) at constant T, kg/m3.
    [[nodiscard]] MOLLIER_INLINE constexpr Real isothermal_stress_coefficient() const noexcept {
        return named<Property::isothermal_stress_coefficient>();
    }
    /// (dT/dp) at constant h, K/Pa.
    [[nodiscard]] MOLLIER_INLINE constexpr Real joule_thomson() const noexcept {
        return named<Property::joule_thomson>();
    }
    /// (dh/dp) at constant T, J/(kg Pa).
    [[nodiscard]] MOLLIER_INLINE constexpr Real isothermal_throttling() const noexcept {
        return named<Property::isothermal_throttling>();
    }
    /// p exp((g - g0)/(R T)), where g0 is that of the ideal gas, Pa.
    [[nodiscard]] MOLLIER_INLINE constexpr Real fugacity() const noexcept {
        return named<Property::fugacity>();
    }
    /// Speed of sound with the phases in equilibrium, m/s; `w` for a single phase.
    [[nodiscard]] MOLLIER_INLINE constexpr Real equilibrium_speed_of_sound() const noexcept {
        return named<Property::equilibrium_speed_of_sound>();
    }
    /// Speed of sound with the phases at one pressure, but exchanging neither mass nor heat, m/s; `w` for a
    /// single phase.
    [[nodiscard]] MOLLIER_INLINE constexpr Real frozen_speed_of_sound() const noexcept {
        return named<Property::frozen_speed_of_sound>();
    }

protected:
    template <Property property>
    [[nodiscard]] MOLLIER_INLINE constexpr Real named() const noexcept {
        return static_cast<const Self&>(*this).template value<property>();
    }
};

/// The range of the refractive index, with room for the rounding of a change of units.
inline constexpr numeric::Interval wavelengths{0.2e-6 * (1 - 1e-15), 1.1e-6 * (1 + 1e-15)};
/// With `extrapolate`: as far as the book's Sec. 3.5 finds the equation reasonable in the liquid.
inline constexpr double longest_wavelength = 1.9e-6 * (1 + 1e-15);

/// The same for a whole state, with the properties that a potential does not give.
template <class Self, Number Real>
class NamedState : public NamedProperties<Self, Real> {
public:
    [[nodiscard]] MOLLIER_INLINE constexpr bool ok() const noexcept { return self().status() == Status::ok; }

    /// T - T_sat(p), K: 0 for a wet state, and negative for a liquid.
    [[nodiscard]] MOLLIER_INLINE constexpr Real superheat() const noexcept {
        return this->template named<Property::superheat>();
    }
    /// T_sat(p) - T, K.
    [[nodiscard]] MOLLIER_INLINE constexpr Real subcooling() const noexcept {
        return this->template named<Property::subcooling>();
    }
    /// (h - h')/(h'' - h') at p: x for a wet state, below 0 for a liquid and above 1 for a vapour.
    [[nodiscard]] MOLLIER_INLINE constexpr Real equilibrium_quality() const noexcept {
        return this->template named<Property::equilibrium_quality>();
    }
    /// x for a wet state, 0 for a liquid, and 1 for a vapour or a supercritical fluid.
    [[nodiscard]] MOLLIER_INLINE constexpr Real vapour_fraction() const noexcept {
        return this->template named<Property::vapour_fraction>();
    }
    /// The same by volume, where the phases have one velocity.
    [[nodiscard]] MOLLIER_INLINE constexpr Real void_fraction() const noexcept {
        return this->template named<Property::void_fraction>();
    }

    /// Dynamic viscosity, Pa s. Only IAPWS95 includes the critical enhancement without being asked.
    [[nodiscard]] MOLLIER_INLINE constexpr Real viscosity() const noexcept {
        return this->template named<Property::viscosity>();
    }
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real viscosity(Viscosity kind) const noexcept {
        return kind == Viscosity::scientific ? this->template named<Property::viscosity_scientific>()
                                             : this->template named<Property::viscosity_industrial>();
    }
    /// Kinematic viscosity, m2/s.
    [[nodiscard]] MOLLIER_INLINE constexpr Real kinematic_viscosity() const noexcept {
        return this->template named<Property::kinematic_viscosity>();
    }
    /// Thermal conductivity, W/(m K).
    [[nodiscard]] MOLLIER_INLINE constexpr Real conductivity() const noexcept {
        return this->template named<Property::conductivity>();
    }
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real conductivity(Conductivity kind) const noexcept {
        return kind == Conductivity::industrial_1985 ? this->template named<Property::conductivity_1985>()
                                                     : conductivity();
    }
    /// Prandtl number.
    [[nodiscard]] MOLLIER_INLINE constexpr Real prandtl() const noexcept {
        return this->template named<Property::prandtl>();
    }
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real prandtl(Conductivity kind) const noexcept {
        return kind == Conductivity::industrial_1985 ? this->template named<Property::prandtl_1985>()
                                                     : prandtl();
    }
    /// Thermal diffusivity, m2/s.
    [[nodiscard]] MOLLIER_INLINE constexpr Real thermal_diffusivity() const noexcept {
        return this->template named<Property::thermal_diffusivity>();
    }
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Real thermal_diffusivity(Conductivity kind) const noexcept {
        return kind == Conductivity::industrial_1985
                   ? this->template named<Property::thermal_diffusivity_1985>()
                   : thermal_diffusivity();
    }
    /// Surface tension of a wet or saturated state, N/m.
    [[nodiscard]] MOLLIER_INLINE constexpr Real surface_tension() const noexcept {
        return this->template named<Property::surface_tension>();
    }
    /// Static dielectric constant.
    [[nodiscard]] MOLLIER_INLINE constexpr Real dielectric_constant() const noexcept {
        return this->template named<Property::dielectric_constant>();
    }
    /// Refractive index for sodium light, 589.26 nm.
    [[nodiscard]] MOLLIER_INLINE constexpr Real refractive_index() const noexcept {
        return this->template named<Property::refractive_index>();
    }

    /// Why `refractive_index(wavelength)` is NaN, or ok.
    template <Argument<units::Kind::length> Length>
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Status status(Property property,
                                                             const Length& wavelength) const noexcept {
        const bool covered =
            within(numeric::to_double(number_of(wavelength)), wavelengths.low, wavelengths.high);
        const Status otherwise = self().status(property);
        return otherwise == Status::ok && property == Property::refractive_index && !covered
                   ? Status::wavelength_out_of_range
                   : otherwise;
    }

    /// What is published about the uncertainty of a property. The wavelength counts for the refractive index.
    template <Argument<units::Kind::length> Length = double>
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Estimate
    estimate(Property property, const Length& wavelength = double{sodium_wavelength}) const noexcept {
        const double length = numeric::to_double(number_of(wavelength));
        // The charts have nothing on the rules of `homogeneous`.
        const bool defined = status(property, length) == Status::ok &&
                             !(blends(property) && self().status(Property::w) != Status::ok);
        return self().look_up(
            property, defined ? numeric::to_double(self().get(property)) : numeric::not_a_number, length);
    }
    [[nodiscard]] MOLLIER_PER_TARGET constexpr Estimate estimate(Difference difference,
                                                                 double dh = 0) const noexcept {
        return self().look_up(difference, dh);
    }

    /// The published half-width, in the property's own unit. Where it is NaN, `estimate` says why.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr double uncertainty(Property property) const noexcept {
        return estimate(property).half_width;
    }
    /// That of a difference in enthalpy whose path stays in the state's zone. Vaporisation needs no `dh`.
    [[nodiscard]] MOLLIER_PER_TARGET constexpr double uncertainty(Difference difference,
                                                                  double dh = 0) const noexcept {
        return estimate(difference, dh).half_width;
    }

protected:
    template <Value Dead, Number Work = Working<Real, decltype(std::declval<Dead>().T())>>
    [[nodiscard]] MOLLIER_INLINE constexpr Work exergy_against(const Dead& dead) const noexcept {
        const Work dh = Work(this->h()) - Work(dead.h()), ds = Work(this->s()) - Work(dead.s());
        return dh - Work(dead.T()) * ds;
    }

private:
    [[nodiscard]] MOLLIER_INLINE constexpr const Self& self() const noexcept {
        return static_cast<const Self&>(*this);
    }
};

}  // namespace mollier::detail
