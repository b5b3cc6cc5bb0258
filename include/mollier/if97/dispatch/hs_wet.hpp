#pragma once

#include <mollier/if97/backward/region4.hpp>
#include <mollier/if97/dispatch/starts.hpp>
#include <mollier/if97/dispatch/wet.hpp>

// (h,s) in region 4.
namespace mollier::if97::detail {

/// Entropies of the saturated phases at 623.15 K and of the saturated vapour at 273.15 K, Sec. 2.3.5.2.
inline constexpr double s_liquid_13 = 3.778281340 * kJ;
inline constexpr double s_vapour_13 = 5.210887825 * kJ;
inline constexpr double s_vapour_min_T = 9.155759395 * kJ;

/// The saturated vapour, within 0.0073 kJ/kg. The basic equations decide about states that are nearer to it.
template <Number Real>
MOLLIER_INLINE constexpr Real h_vapour(const Real& entropy) noexcept {
    const auto equations = [](const Real& s) MOLLIER_INLINE_LAMBDA {
        const auto high = s >= s_2bc;
        Real h(0.0);
        if (numeric::any(high)) h = region4::h_vapour2ab_s(s);
        if (numeric::any(!high)) h = numeric::select(high, h, region4::h_vapour2c3b_s(s));
        return h;
    };
    return numeric::detail::outlined(equations, entropy);
}

/// Wet steam in the range of the equation Ts(h,s).
struct WetByEntropy : RouteTo<Branch::liquid, true> {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> bounds(const Real& h, const Real& s) noexcept {
        return between(s, s_vapour_13, s_vapour_min_T - 1e-9) && h > T_min * s && h < 2804 * kJ;
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& h, const Real& s) noexcept {
        return numeric::either(h < 2500 * kJ,
                               [&]() MOLLIER_INLINE_LAMBDA { return h < h_vapour(s) - 0.0058 * kJ; });
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& h, const Real& s,
                                                      Site<Real>& site) noexcept {
        const auto equation = [](const Real& a, const Real& b)
                                  MOLLIER_INLINE_LAMBDA { return region4::T_hs(a, b); };
        const Real T = numeric::Interval{T_min, T_13}.nearest(numeric::detail::outlined(equation, h, s));
        site = saturated<branch>(region4::p_sat(T), T);
        set_quality<branch, Property::h>(site, h);
        site.x = numeric::lesser(site.x, 1.0);
        return Mask<Real>(true);
    }
};

/// The temperature of a wet state, mostly within 10 mK. On a wet isotherm h - T s is the Gibbs free energy.
template <Number Real>
MOLLIER_INLINE constexpr Real wet_temperature(const Real& h, const Real& s) noexcept {
    // Over d kelvin, g of a liquid with heat capacity c falls by a little more than c d^2/(2 (T_min + d/3)).
    // That gives a start on the cold side, from which Newton's method cannot overshoot.
    constexpr double c = 4180;
    // g and -dg/dT at T_min, rounded to keep the start there.
    constexpr double g_cold = 0.63, s_cold = -0.21;
    const Real heat = numeric::greater(h - T_min * s - g_cold, 0.0);
    const Real b = T_min * (s - s_cold) - numeric::ratio(heat, 3);
    const Real root = numeric::sqrt(
        numeric::greater(b * b - 4 * T_min * heat * (c / 2 - numeric::ratio(s - s_cold, 3)), 1e-9));
    Real T = numeric::Interval{T_min, T_critical - 0.01}.nearest(Real(T_min + 2 * T_min * heat / (b + root)));
    for (int i = 0; i < 12; ++i) {
        const numeric::Dual<Real> g = WetStart::gibbs()(numeric::Dual<Real>(T, Real(1.0)));
        const Real excess = h - T * s - g.value();
        const Real slope = s + g.derivative();
        const auto unsettled = excess > WetStart::gibbs().margin && slope > 0.0;
        const Real step = numeric::select(unsettled, excess, 0.0) / numeric::select(unsettled, slope, 1.0);
        T = numeric::lesser(T + step, T_critical - 0.01);
        // The error that a step leaves is about 6 step^2/slope.
        if (!numeric::any(step * step > 1e-3 * numeric::abs(slope))) break;
    }
    return T;
}

/// Wet states by the basic equations.
template <Branch B>
struct ExactWetByEntropy : RouteTo<B, true> {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> bounds(const Real& h, const Real& s) noexcept {
        constexpr double g_13 = WetStart::gibbs()(T_13);
        if constexpr (B == Branch::liquid) {
            return s > 0.5 && s < s_vapour_min_T && h > T_min * s && h < 2804 * kJ &&
                   (s < s_liquid_13 || h < g_13 + T_13 * s);
        } else {
            return s > s_liquid_13 && s < s_vapour_13 && h > g_13 + T_13 * s;
        }
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& h, const Real& s) noexcept {
        constexpr double g_top = WetStart::gibbs()(high_dome.high);
        return B == Branch::liquid ? s >= s_liquid_13 || h < Outline::liquid().below(s)
                                   : h < g_top + high_dome.high * s;
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& h, const Real& s,
                                                      Site<Real>& site) noexcept {
        const auto stands =
            iterate_in_dome<B, true>(wet_temperature(h, s), {{Property::h, h}, {Property::s, s}}, site);
        // Beside the saturated liquid the inputs hardly tell the quality, and lanes would round to another.
        return stands && site.x > 3e-3;
    }
};

}  // namespace mollier::if97::detail
