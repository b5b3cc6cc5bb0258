#pragma once

#include <mollier/helmholtz/fluid.hpp>
#include <mollier/thermo/description.hpp>

namespace mollier::helmholtz::detail {

/// The transport equations that a fluid brings along. They hold wherever it has a state.
template <Fluid F>
struct FluidTransport : mollier::detail::NoTransport {
    static constexpr bool has(mollier::detail::Basis basis) noexcept {
        using mollier::detail::Basis;
        constexpr bool viscous = requires(Helmholtz<double> phase) {
            F::viscosity(phase);
        };
        constexpr bool conducts = requires(Helmholtz<double> phase) {
            F::conductivity(phase);
        };
        static_assert(viscous || !conducts, "the Prandtl number needs a viscosity beside the conductivity");
        constexpr bool has_tension = requires {
            F::surface_tension(1.0);
        };
        return (basis == Basis::viscosity && viscous) || (basis == Basis::conductivity && conducts) ||
               (basis == Basis::surface_tension && has_tension);
    }

    template <Property property, Number Real>
    MOLLIER_INLINE static constexpr Real value(const Helmholtz<Real>& phase, const Real& /*p*/,
                                               bool /*extrapolates*/) noexcept {
        // clang-format off
        if constexpr (property == Property::viscosity) return F::viscosity(phase);
        else if constexpr (property == Property::kinematic_viscosity) return F::viscosity(phase) / phase.rho();
        else if constexpr (property == Property::conductivity) return F::conductivity(phase);
        else if constexpr (property == Property::prandtl) return F::viscosity(phase) * phase.cp() / F::conductivity(phase);
        else return F::conductivity(phase) / (phase.rho() * phase.cp());
        // clang-format on
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Real surface_tension(const Real& T) noexcept {
        return F::surface_tension(T);
    }
};

}  // namespace mollier::helmholtz::detail
