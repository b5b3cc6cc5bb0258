#pragma once

#include <mollier/thermo/property.hpp>
#include <mollier/transport/critical.hpp>

// From a fluid's background equations and critical terms to the transport properties of a phase.
namespace mollier::transport::detail {

using numeric::detail::shared;

/// One pass over a potential.
template <class T>
concept Evaluated = requires(const T& phase) {
    { phase.T() } -> Number;
    phase.rho() + phase.cp() + phase.cv() + phase.isothermal_compressibility();
};

/// Beside R, a form has `viscosity(rho, T)` and `conductivity(rho, T)` as far as they are asked for. A
/// `critical_viscosity` or `critical_conductivity` needs `fluctuations` and `reference_drho_dp(rho)`, and the
/// latter's term may end at `T_enhanced`.
template <class K>
concept Form = requires {
    { K::R } -> std::convertible_to<double>;
};

/// They do not ask about a range. `enhanced` is whether the viscosity has its critical term unless asked.
template <Form K, bool enhanced>
struct Equations {
    template <bool with_term = enhanced, Evaluated Phase, Number Real = decltype(std::declval<Phase>().T())>
    MOLLIER_INLINE static constexpr Real viscosity(const Phase& phase) noexcept {
        const Real rho = phase.rho(), T = phase.T();
        if constexpr (with_term) {
            return enhanced_viscosity(
                rho, T, shared<correlation_length<Real>>(rho, T, phase.isothermal_compressibility()));
        } else {
            return shared<background_viscosity<Real>>(rho, T);
        }
    }

    template <Property property, Evaluated Phase, Number Real = decltype(std::declval<Phase>().T())>
    MOLLIER_INLINE static constexpr Real value(const Phase& phase) noexcept {
        using P = Property;
        // clang-format off
        if constexpr (property == P::viscosity) return viscosity(phase);
        else if constexpr (property == P::kinematic_viscosity) return viscosity(phase) / phase.rho();
        else if constexpr (property == P::conductivity) return shared<conductivity<Real>>(phase.rho(), phase.T(), phase.cp(), phase.cv(), phase.isothermal_compressibility());
        else if constexpr (property == P::prandtl) return viscosity(phase) * bounded(phase.cp(), K::R) / value<P::conductivity>(phase);
        else return value<P::conductivity>(phase) / (phase.rho() * bounded(phase.cp(), K::R));
        // clang-format on
    }

private:
    template <Number Real>
    MOLLIER_INLINE static constexpr Real correlation_length(const Real& rho, const Real& T,
                                                            const Real& compressibility) noexcept {
        constexpr double unit = K::fluctuations.rho_c / K::fluctuations.p_c;
        return detail::correlation_length<K::fluctuations>(rho, T, bounded(Real(rho * compressibility), unit),
                                                           Real(K::reference_drho_dp(rho)));
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Real background_viscosity(const Real& rho, const Real& T) noexcept {
        return K::viscosity(rho, T);
    }

    template <bool with_term = true, Number Real>
    MOLLIER_INLINE static constexpr Real enhanced_viscosity(const Real& rho, const Real& T,
                                                            [[maybe_unused]] const Real& xi) noexcept {
        Real mu = shared<background_viscosity<Real>>(rho, T);
        if constexpr (with_term) mu = mu * shared<viscosity_enhancement<K::critical_viscosity, Real>>(xi);
        return mu;
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Real
    conductivity(const Real& rho, const Real& T, [[maybe_unused]] const Real& cp,
                 [[maybe_unused]] const Real& cv, [[maybe_unused]] const Real& compressibility) noexcept {
        if constexpr (requires { K::critical_conductivity; }) {
            Real xi = shared<correlation_length<Real>>(rho, T, compressibility);
            if constexpr (requires { K::T_enhanced; })
                xi = numeric::select(numeric::primal(T) > double{K::T_enhanced}, 0.0, xi);
            Real background = K::conductivity(rho, T);
            if (!numeric::any(numeric::primal(xi) > 0.0)) return background;
            return background + conductivity_enhancement<K::fluctuations, K::critical_conductivity>(
                                    rho, T, bounded(cp, K::R), bounded(cv, K::R),
                                    enhanced_viscosity<enhanced>(rho, T, xi), xi);
        } else {
            return K::conductivity(rho, T);
        }
    }
};

}  // namespace mollier::transport::detail
