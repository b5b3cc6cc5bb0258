#pragma once

#include <mollier/if97/constants.hpp>
#include <mollier/thermo/equation.hpp>

namespace mollier::if97::detail {

/// Only the potential itself needs it. Taken apart, it holds down to the smallest p.
template <numeric::Orders wanted, Number Real>
MOLLIER_INLINE constexpr Real log_of_pi([[maybe_unused]] const Real& p) noexcept {
    constexpr double log_MPa = numeric::log(MPa);
    if constexpr ((wanted & numeric::order::f) != 0) return numeric::log(p) - log_MPa;
    return Real(0.0);
}

/// The ideal-gas part of a vapour's Gibbs function: ln(pi) and a sum over powers of tau.
template <const auto& ideal_terms, numeric::Orders wanted, Number Real>
MOLLIER_INLINE constexpr numeric::Derivatives<Real> ideal_part(const Real& log_pi, const Real& tau) noexcept {
    auto gamma = numeric::derivatives<ideal_terms, wanted>(Real(1.0), tau);
    if constexpr ((wanted & numeric::order::f) != 0) gamma.f = gamma.f + log_pi;
    gamma.x = Real(1.0);
    gamma.xx = Real(-1.0);
    return gamma;
}

/// The ideal gas with tau = T_star/T.
template <const auto& ideal_terms, int T_star>
struct IdealGas : mollier::detail::GibbsEquation {
    static constexpr double R = if97::R;

    template <numeric::Orders wanted, Number Real>
    MOLLIER_INLINE static constexpr numeric::Derivatives<Real> derivatives(const Real& p,
                                                                           const Real& T) noexcept {
        return ideal_part<ideal_terms, wanted>(log_of_pi<wanted>(p), Real(double{T_star} / T));
    }
};

}  // namespace mollier::if97::detail
