#pragma once

#include <mollier/if97/constants.hpp>
#include <mollier/thermo/equation.hpp>

namespace mollier::if97::detail {

/// The ideal-gas part of a vapour's Gibbs function: ln(pi) and a sum over powers of tau.
template <const auto& ideal_terms, numeric::Orders wanted, Number Real>
MOLLIER_INLINE constexpr numeric::Derivatives<Real> ideal_part(const Real& p, const Real& tau) noexcept {
    // Taken apart, the logarithm holds down to the smallest p.
    constexpr double log_MPa = numeric::log(MPa);
    auto gamma = numeric::derivatives<ideal_terms, wanted>(Real(1.0), tau);
    if constexpr ((wanted & numeric::order::f) != 0) gamma.f = gamma.f + (numeric::log(p) - log_MPa);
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
        return ideal_part<ideal_terms, wanted>(p, Real(double{T_star} / T));
    }
};

}  // namespace mollier::if97::detail
