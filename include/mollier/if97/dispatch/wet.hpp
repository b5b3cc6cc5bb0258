#pragma once

#include <mollier/if97/dispatch/regions.hpp>
#include <mollier/thermo/plane.hpp>

// The routes of region 4, or their common parts. B is the branch of the liquid: `liquid` beside regions 1 and
// 2, and `critical_liquid` beside region 3.
namespace mollier::if97::detail {

template <Branch B>
using LiquidEquation = mollier::detail::EquationOf<Regions, B>;
template <Branch B>
using VapourEquation = mollier::detail::EquationOf<Regions, mollier::detail::vapour_of(B)>;

/// The pressures that the routes of a branch cover.
template <Branch B, Number Real>
MOLLIER_INLINE constexpr Mask<Real> wet_pressure(const Real& p) noexcept {
    return B == Branch::liquid ? between(p, low_dome.low, low_dome.high)
                               : between(p, 16.53 * MPa, 22.03 * MPa);
}

template <Branch B, Number Real>
MOLLIER_INLINE constexpr Site<Real> saturated(const Real& p, const Real& T) noexcept {
    if constexpr (B == Branch::liquid) {
        return Site<Real>::saturated(B, p, T, Real(0.0));
    } else {
        return high_saturation(p, T);
    }
}

template <Branch B, Number Real>
MOLLIER_INLINE constexpr Site<Real> saturated_at_p(const Real& p) noexcept {
    return saturated<B>(p, B == Branch::liquid ? low_T_sat(p) : T_sat(p));
}

/// (p,x) or (T,x).
template <Branch B, Property given>
struct ByQuality : RouteTo<B, true> {
    static constexpr bool iterates = false;
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& a, const Real& x) noexcept {
        const auto on_line = given == Property::p ? wet_pressure<B>(a)
                                                  : (B == Branch::liquid ? a >= T_min && a <= T_13
                                                                         : a > T_13 && a <= high_dome.high);
        return on_line && x >= 0.0 && x <= 1.0;
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& a, const Real& x,
                                                      Site<Real>& site) noexcept {
        if constexpr (given == Property::p) {
            site = saturated_at_p<B>(a);
        } else {
            site = saturated<B>(region4::p_sat(a), a);
        }
        site.x = x;
        return Mask<Real>(true);
    }
};

/// Gives a saturated site the quality at which a property has a value, and says whether it is clearly wet.
template <Branch B, Property y, Number Real>
MOLLIER_INLINE constexpr Mask<Real> set_quality(Site<Real>& site, const Real& value) noexcept {
    using mollier::detail::property_of;
    const Real liquid = property_of<LiquidEquation<B>, y>(B == Branch::liquid ? site.p : site.rho, site.T);
    const Real vapour =
        property_of<VapourEquation<B>, y>(B == Branch::liquid ? site.p : site.rho_vapour, site.T);
    site.x = (value - liquid) / (vapour - liquid);
    return mollier::detail::clearly_wet(site.x, Real(B == Branch::liquid ? 1e-11 : 1e-6));
}

/// The pressure with another property, by the lever rule. The test is for h and s.
template <Branch B, Property y>
struct Lever : RouteTo<B, true> {
    static constexpr bool iterates = false;
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& p, const Real& value) noexcept {
        return wet_pressure<B>(p) && value < (y == Property::s ? 9.156 * kJ : 2804 * kJ);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& p, const Real& value,
                                                      Site<Real>& site) noexcept {
        site = saturated_at_p<B>(p);
        return set_quality<B, y>(site, value);
    }
};

/// Newton's method from a temperature, for the pairs without p, T or x. Says whether the site stands.
template <Branch B, bool entropy, Number Real>
MOLLIER_INLINE constexpr Mask<Real>
iterate_in_dome(const Real& T, const mollier::detail::Target<Real>& target, Site<Real>& site) noexcept {
    using mollier::detail::point_of;
    site = Site<Real>::saturated(B, Real(0.0), T, Real(0.0));
    const auto converged = mollier::detail::refine_in_dome<Regions>(
        site, target,
        B == Branch::liquid ? numeric::Interval{T_min, T_13} : numeric::Interval{T_13, high_dome.high},
        [](Site<Real>& at) MOLLIER_INLINE_LAMBDA {
            at = saturated<B>(region4::p_sat(at.T), at.T);
            return mollier::detail::Phases<Real>::template of<Regions>(
                point_of<LiquidEquation<B>, entropy>(B == Branch::liquid ? at.p : at.rho, at.T),
                point_of<VapourEquation<B>, entropy>(B == Branch::liquid ? at.p : at.rho_vapour, at.T));
        });
    return converged && mollier::detail::well_inside_dome<Regions>(site);
}

}  // namespace mollier::if97::detail
