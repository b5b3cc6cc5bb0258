#pragma once

#include <mollier/thermo/values.hpp>
#include <mollier/water/conductivity.hpp>
#include <mollier/water/conductivity_1985.hpp>
#include <mollier/water/correlation_length.hpp>
#include <mollier/water/dielectric_constant.hpp>
#include <mollier/water/refractive_index.hpp>
#include <mollier/water/surface_tension.hpp>
#include <mollier/water/viscosity.hpp>

namespace mollier::water::detail {

/// One pass over a potential.
template <class T>
concept Evaluated = requires(const T& phase) {
    { phase.isothermal_compressibility() } -> Number;
};

/// The industrial or the scientific form of the IAPWS transport equations.
template <class T>
concept TransportForm = requires(double rho) {
    { T::scientific } -> std::convertible_to<bool>;
    { T::reference_drho_dp(rho) } -> std::same_as<double>;
};

struct IndustrialForm {
    static constexpr bool scientific = false;

    template <Number Real>
    MOLLIER_INLINE static constexpr Real reference_drho_dp(const Real& rho) noexcept {
        return water::reference_drho_dp(rho);
    }
};

/// The water-only properties of a phase, within the ranges of the book's program (Part D, Sec. 4.2).
template <TransportForm Form>
struct Transport {
    static constexpr double T_min = Form::scientific ? 0 : 273.15;
    static constexpr double sodium_wavelength = 589.26e-9;

    static constexpr double T_max(Property property, Conductivity kind = Conductivity::iapws_2011) noexcept {
        namespace variant = mollier::detail::variant;
        const bool conducts = property >= Property::conductivity && property <= Property::thermal_diffusivity;
        if (property >= variant::conductivity_1985 || (conducts && kind == Conductivity::industrial_1985))
            return 1073.15;
        if (property == Property::dielectric_constant) return 1200;
        if (property == Property::refractive_index) return 773.15;
        return water_only(property) ? 1273.15 : 1e300;
    }

    static constexpr bool needs_only_density(Property property) noexcept {
        namespace variant = mollier::detail::variant;
        if (property == Property::viscosity || property == Property::kinematic_viscosity)
            return !Form::scientific;
        return property == variant::industrial_viscosity || property == variant::conductivity_1985 ||
               (property >= Property::surface_tension && property <= Property::refractive_index);
    }

    template <Property property, Evaluated Phase>
    MOLLIER_INLINE static constexpr auto value(const Phase& phase) noexcept {
        const auto T = numeric::primal(phase.T());
        return numeric::select(T >= T_min && T <= T_max(property), unchecked<property>(phase),
                               numeric::not_a_number);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Real surface_tension(const Real& T) noexcept {
        return water::surface_tension(T);
    }

    template <Number Real, Number Length>
    static constexpr Common<Real, Length> refractive_index(const Real& rho, const Real& T,
                                                           const Length& wavelength) noexcept {
        return water::refractive_index(rho, T, wavelength);
    }

    template <Property property, Evaluated Phase>
    MOLLIER_INLINE static constexpr auto unchecked(const Phase& phase) noexcept {
        namespace variant = mollier::detail::variant;
        using P = Property;
        const auto rho = phase.rho();
        const auto T = phase.T();
        // clang-format off
        if constexpr (property == P::viscosity) return viscosity<Form::scientific>(phase);
        else if constexpr (property == variant::industrial_viscosity) return viscosity<false>(phase);
        else if constexpr (property == variant::scientific_viscosity) return viscosity<true>(phase);
        else if constexpr (property == P::kinematic_viscosity) return viscosity<Form::scientific>(phase) / rho;
        else if constexpr (property == variant::conductivity_1985) return conductivity_1985(rho, T);
        else if constexpr (property == variant::prandtl_1985) return viscosity<false>(phase) * phase.cp() / conductivity_1985(rho, T);
        else if constexpr (property == variant::thermal_diffusivity_1985) return conductivity_1985(rho, T) / (rho * phase.cp());
        else if constexpr (property == P::dielectric_constant) return dielectric_constant(rho, T);
        else if constexpr (property == P::refractive_index) return water::refractive_index(rho, T, double{sodium_wavelength});
        else return conduction<property>(phase);
        // clang-format on
    }

private:
    /// IAPWS R15-11 puts this number in the place of a cp/R or a reduced compressibility that diverges.
    template <Number Real>
    MOLLIER_INLINE static constexpr Real bounded(const Real& value, double unit) noexcept {
        const auto plain = numeric::primal(value);
        return numeric::select(plain < 0.0 || plain > 1e13 * unit, 1e13 * unit, value);
    }

    template <Evaluated Phase>
    MOLLIER_INLINE static constexpr auto correlation_length(const Phase& phase) noexcept {
        using Real = decltype(phase.T());
        const Real rho = phase.rho();
        const Real drho_dp =
            bounded(Real(rho * phase.isothermal_compressibility()), rho_critical / p_critical);
        return water::correlation_length(rho, phase.T(), drho_dp, Real(Form::reference_drho_dp(rho)));
    }

    template <bool enhanced, Evaluated Phase>
    MOLLIER_INLINE static constexpr auto viscosity(const Phase& phase) noexcept {
        if constexpr (enhanced) {
            return water::viscosity(phase.rho(), phase.T()) *
                   viscosity_enhancement(correlation_length(phase));
        } else {
            return water::viscosity(phase.rho(), phase.T());
        }
    }

    /// The conductivity of 2011, or a property that follows from it.
    template <Property property, Evaluated Phase>
    MOLLIER_INLINE static constexpr auto conduction(const Phase& phase) noexcept {
        using Real = decltype(phase.T());
        const Real rho = phase.rho();
        const Real T = phase.T();
        const Real cp = bounded(phase.cp(), R);
        Real xi = correlation_length(phase);
        // The industrial form has no enhancement in region 5 of IAPWS-IF97.
        if constexpr (!Form::scientific) xi = numeric::select(numeric::primal(T) > 1073.15, 0.0, xi);
        const bool enhanced = numeric::any(numeric::primal(xi) > 0.0);
        Real lambda = conductivity_dilute(T) * conductivity_density_factor(rho, T);
        Real mu(1.0);
        if (enhanced || property == Property::prandtl) mu = water::viscosity(rho, T);
        if (enhanced) {
            if constexpr (Form::scientific) mu = mu * viscosity_enhancement(xi);
            lambda = lambda + conductivity_enhancement(rho, T, cp, bounded(phase.cv(), R), mu, xi);
        }
        if constexpr (property == Property::prandtl) {
            return Real(mu * cp / lambda);
        } else if constexpr (property == Property::thermal_diffusivity) {
            return Real(lambda / (rho * cp));
        } else {
            return lambda;
        }
    }
};

}  // namespace mollier::water::detail
