#pragma once

#include <mollier/thermo/options.hpp>
#include <mollier/transport/equations.hpp>
#include <mollier/water/conductivity.hpp>
#include <mollier/water/conductivity_1985.hpp>
#include <mollier/water/correlation_length.hpp>
#include <mollier/water/dielectric_constant.hpp>
#include <mollier/water/ranges.hpp>
#include <mollier/water/refractive_index.hpp>
#include <mollier/water/surface_tension.hpp>
#include <mollier/water/uncertainty.hpp>
#include <mollier/water/viscosity.hpp>

namespace mollier::water::detail {

using numeric::detail::shared;
using transport::detail::Evaluated;

/// IAPWS R12-08 and R15-11, but for the compressibility at their reference temperature.
struct ScientificForm {
    static constexpr bool scientific = true;
    static constexpr double R = water::detail::R;
    static constexpr auto fluctuations = detail::fluctuations;
    static constexpr auto critical_viscosity = detail::critical_viscosity;
    static constexpr auto critical_conductivity = detail::critical_conductivity;

    template <Number Real>
    MOLLIER_INLINE static constexpr Real viscosity(const Real& rho, const Real& T) noexcept {
        return water::viscosity(rho, T);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Real conductivity(const Real& rho, const Real& T) noexcept {
        return conductivity_dilute(T) * conductivity_density_factor(rho, T);
    }
};

struct IndustrialForm : ScientificForm {
    static constexpr bool scientific = false;
    /// Region 5 of IAPWS-IF97 has no enhancement.
    static constexpr double T_enhanced = 1073.15;

    template <Number Real>
    MOLLIER_INLINE static constexpr Real reference_drho_dp(const Real& rho) noexcept {
        return water::detail::reference_drho_dp(rho);
    }
};

/// The transport and optical properties of a phase of water, each within its range.
template <std::derived_from<ScientificForm> Form>
struct Transport {
    static constexpr bool has(Basis basis) noexcept { return basis != Basis::unknown; }

    static constexpr Status status(Property /*property*/, Basis basis, double p, double T, double rho,
                                   bool continued) noexcept {
        return limit_crossed(basis, p, T, rho, continued);
    }

    /// Beside those of which the table says so.
    static constexpr bool needs_only_density(Property property) noexcept {
        return !Form::scientific && mollier::detail::traits(property).basis == Basis::viscosity;
    }

    template <Property property, Evaluated Phase, Number Real = decltype(std::declval<Phase>().T())>
    MOLLIER_INLINE static constexpr Real value(const Phase& phase, const Real& p,
                                               bool extrapolates) noexcept {
        using numeric::primal;
        return numeric::select(has_value<mollier::detail::traits(property).basis>(
                                   primal(p), primal(phase.T()), primal(phase.rho()), extrapolates),
                               unchecked<property>(phase), numeric::not_a_number);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Real surface_tension(const Real& T) noexcept {
        return water::surface_tension(T);
    }

    template <class... Question>
    static constexpr Estimate estimate(charts::Charted model, const charts::ChartedState& state,
                                       Question... question) noexcept {
        return charts::estimate(model, state, question...);
    }

    template <Number Real, Number Length>
    static constexpr Common<Real, Length> refractive_index(const Real& rho, const Real& T,
                                                           const Length& wavelength) noexcept {
        return water::refractive_index(rho, T, wavelength);
    }

    template <Property property, Evaluated Phase, Number Real = decltype(std::declval<Phase>().T())>
    MOLLIER_INLINE static constexpr Real unchecked(const Phase& phase) noexcept {
        using P = Property;
        using Equations = transport::detail::Equations<Form, Form::scientific>;
        const Real rho = phase.rho();
        const Real T = phase.T();
        // clang-format off
        if constexpr (property == P::viscosity_industrial) return Equations::template viscosity<false>(phase);
        else if constexpr (property == P::viscosity_scientific) return Equations::template viscosity<true>(phase);
        else if constexpr (property == P::conductivity_1985) return shared<conductivity_1985<Real, Real>>(rho, T);
        else if constexpr (property == P::prandtl_1985) return unchecked<P::viscosity_industrial>(phase) * phase.cp() / unchecked<P::conductivity_1985>(phase);
        else if constexpr (property == P::thermal_diffusivity_1985) return unchecked<P::conductivity_1985>(phase) / (rho * phase.cp());
        else if constexpr (property == P::dielectric_constant) return shared<dielectric_constant<Real, Real>>(rho, T);
        else if constexpr (property == P::refractive_index) return water::refractive_index(rho, T, mollier::detail::sodium_wavelength);
        else return Equations::template value<property>(phase);
        // clang-format on
    }
};

}  // namespace mollier::water::detail
