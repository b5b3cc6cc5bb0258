#pragma once

#include <mollier/if97/basic/region4.hpp>
#include <mollier/if97/dispatch/density.hpp>
#include <mollier/if97/dispatch/edges.hpp>
#include <mollier/thermo/description.hpp>

namespace mollier::if97::detail {

using mollier::detail::Branch;
using mollier::detail::RouteList;
using mollier::detail::RouteTo;
using mollier::detail::Site;
using numeric::Mask;

/// The equations of region 4 miss the ends of their line by parts in 1e11. These two keep to them.
template <Number Real>
MOLLIER_INLINE constexpr Real p_sat(const Real& T) noexcept {
    return numeric::lesser(region4::p_sat(T), p_critical);
}

template <Number Real>
MOLLIER_INLINE constexpr Real T_sat(const Real& p) noexcept {
    return numeric::select(p < p_critical, numeric::greater(region4::T_sat(p), T_min), T_critical);
}

/// Whether a state up to the critical temperature is liquid. The saturation line is, by either equation.
constexpr bool is_liquid(double p, double T) noexcept {
    const double saturation = p_sat(T);
    if (p >= saturation * (1 - 4e-15)) return true;
    return p >= saturation * (1 - 1e-9) && p >= p_sat_min && T <= T_sat(p) * (1 + 3e-16);
}

/// Region 3 loses its vapour root 35 microkelvin short of the critical point. From this distance on, both
/// densities close in on the critical one as a square root, which changes p by less than 1 part in 1e10.
inline constexpr double last_roots = 4e-5;

/// The roots of region 3 at the pressure of region 4.
MOLLIER_NOINLINE constexpr Site<> saturation3(double p, double T) noexcept {

    const double distance = T_critical - T;
    if (distance < last_roots) {
        const double share = numeric::sqrt(distance / last_roots);
        return Site<>::saturated(Branch::critical_liquid, p, T, 0, rho_critical + 0.6758051 * share,
                                 rho_critical - 0.4174476 * share);
    }
    const double root = numeric::sqrt(distance);
    const Isotherm3 isotherm(T);
    if (distance > 0.1 && distance < 24.3) {
        double liquid = Outline::rho_liquid()(root);
        double vapour = Outline::rho_vapour()(root);
        // From within 5 parts in 1e4, three steps reach rounding. The two roots' steps run side by side.
        for (int i = 0; i < 3; ++i) {
            liquid = isotherm.improved(p, liquid);
            vapour = isotherm.improved(p, vapour);
        }
        return Site<>::saturated(Branch::critical_liquid, p, T, 0, liquid, vapour);
    }
    const double half_width = root * (30 + 66 / (1 + 0.5 * root));
    const double middle = rho_critical + 0.93 * distance;
    return Site<>::saturated(Branch::critical_liquid, p, T, 0, isotherm.density(p, true, middle + half_width),
                             isotherm.density(p, false, middle - half_width));
}

constexpr Site<> saturation(Branch branch, double T) noexcept {
    return branch == Branch::liquid ? Site<>::saturated(branch, p_sat(T), T, 0) : saturation3(p_sat(T), T);
}

/// The book rounds p_sat_min down. A wet state between that and the true value is evaluated at the true one,
/// so that it lies within the dome.
constexpr double within_dome(double p) noexcept {
    constexpr double lowest = region4::p_sat(T_min);
    return p < lowest * (1 - 1e-13) ? lowest : p;
}

constexpr Site<> saturation_at_p(double p) noexcept {
    return p <= p_sat_13
               ? Site<>::saturated(Branch::liquid, within_dome(p), numeric::lesser(T_sat(p), T_13), 0)
               : saturation3(p, T_sat(p));
}

/// (p,x) and (T,x) beside regions 1 and 2.
struct WetByPressure : RouteTo<Branch::liquid, true> {
    static constexpr bool iterates = false;
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& p, const Real& x) noexcept {
        return p >= 611.3 && p <= 16.529 * MPa && x >= 0.0 && x <= 1.0;
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& p, const Real& x,
                                                      Site<Real>& site) noexcept {
        site = Site<Real>::saturated(branch, p, region4::T_sat(p), x);
        return Mask<Real>(true);
    }
};

struct WetByTemperature : RouteTo<Branch::liquid, true> {
    static constexpr bool iterates = false;
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& T, const Real& x) noexcept {
        return T >= T_min && T <= T_13 && x >= 0.0 && x <= 1.0;
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& T, const Real& x,
                                                      Site<Real>& site) noexcept {
        site = Site<Real>::saturated(branch, region4::p_sat(T), T, x);
        return Mask<Real>(true);
    }
};

}  // namespace mollier::if97::detail
