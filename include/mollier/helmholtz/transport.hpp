#pragma once

#include <mollier/helmholtz/equation.hpp>
#include <mollier/helmholtz/uncertainty.hpp>
#include <mollier/thermo/description.hpp>
#include <mollier/transport/equations.hpp>
#include <mollier/transport/forms.hpp>

namespace mollier::helmholtz::detail {

/// A form of transport equations that takes the compressibility at its reference temperature from a fluid.
template <Fluid F, transport::detail::Form K = F>
struct OnPotential : K {
    template <Number Real>
    MOLLIER_INLINE static constexpr Real reference_drho_dp(const Real& rho) noexcept {
        constexpr double T = K::fluctuations.T_reference;
        return 1.0 /
               (F::R * T * mollier::detail::evaluate<Equation<F>, order::x | order::xx>(rho, Real(T)).Y());
    }
};

/// The transport equations that a fluid brings along, each with its critical term and within its range.
template <Fluid F>
class FluidTransport {
    using Basis = mollier::detail::Basis;

    // clang-format off
    static constexpr bool viscous = requires { F::viscosity(1.0, 1.0); };
    static constexpr bool conducts = requires { F::conductivity(1.0, 1.0); };
    static constexpr bool has_tension = requires { F::surface_tension(1.0); };
    static constexpr bool has_critical_viscosity = requires { F::critical_viscosity; };
    // clang-format on
    static_assert(viscous || !conducts, "the Prandtl number needs a viscosity beside the conductivity");

public:
    static constexpr bool has(Basis basis) noexcept {
        return (basis == Basis::viscosity && viscous) || (basis == Basis::conductivity && conducts) ||
               (basis == Basis::surface_tension && has_tension);
    }

    static constexpr bool needs_only_density(Property property) noexcept {
        return !has_critical_viscosity && mollier::detail::traits(property).basis == Basis::viscosity;
    }

    static constexpr Status status(Property property, Basis /*basis*/, double p, double T, double /*rho*/,
                                   bool continued) noexcept {
        if (!covers(property, p, T))
            return covers(property, p, 0.0) ? Status::temperature_above_property_range
                                            : Status::pressure_above_property_range;
        if (continued && T < F::T_triple) return Status::temperature_too_low;
        return continued && p <= 0 ? Status::pressure_too_low : Status::ok;
    }

    template <Property property, Number Real>
    MOLLIER_INLINE static constexpr Real value(const Helmholtz<Real>& phase, const Real& p,
                                               bool extrapolates) noexcept {
        const Real result =
            transport::detail::Equations<OnPotential<F>, has_critical_viscosity>::template value<property>(
                phase);
        if (extrapolates) return result;
        return numeric::select(covers(property, numeric::primal(p), numeric::primal(phase.T())), result,
                               numeric::not_a_number);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Real surface_tension(const Real& T) noexcept {
        return F::surface_tension(T);
    }

    template <class... Question>
    static constexpr Estimate estimate(mollier::detail::Charted /*model*/,
                                       const mollier::detail::ChartedState& state,
                                       Question... question) noexcept {
        return typical_estimate<F>(state, question...);
    }

private:
    /// A state on a limit may come back through another pair this much beyond it.
    static constexpr double rounding = 1 + 1e-9;

    template <Number Real, std::size_t N>
    MOLLIER_INLINE static constexpr numeric::Mask<Real> within(const std::array<transport::Corner, N>& range,
                                                               const Real& p, const Real& T) noexcept {
        numeric::Mask<Real> inside(false);
        for (const transport::Corner corner : range)
            inside = inside || (T <= corner.T * rounding && p <= corner.p * rounding);
        return inside;
    }

    /// The arguments are numbers without derivatives, or lanes.
    template <Number Real>
    MOLLIER_INLINE static constexpr numeric::Mask<Real> covers(Property property, const Real& p,
                                                               const Real& T) noexcept {
        [[maybe_unused]] const bool thermal = mollier::detail::traits(property).basis == Basis::conductivity;
        numeric::Mask<Real> inside = within(std::array{transport::Corner{F::T_max, F::p_max}}, p, T);
        if constexpr (requires { F::viscosity_range; }) {
            constexpr auto range = F::viscosity_range;
            if (!thermal || property == Property::prandtl) inside = inside && within(range, p, T);
        }
        if constexpr (requires { F::conductivity_range; }) {
            constexpr auto range = F::conductivity_range;
            if (thermal) inside = inside && within(range, p, T);
        }
        return inside;
    }
};

}  // namespace mollier::helmholtz::detail
