#pragma once

#include <mollier/if97/dispatch/starts.hpp>
#include <mollier/if97/dispatch/wet.hpp>
#include <mollier/if97/dispatch/wet_starts.hpp>

// The density with u, h or s, for which y stands. Fits guess the region and the state; Newton's method and
// the basic equations decide.
namespace mollier::if97::detail {

/// The densities of the saturated phases at 623.15 K.
inline constexpr double rho_liquid_13 = 574.7;
inline constexpr double rho_vapour_13 = 113.6;
/// Just above the highest densities of regions 1, 2, 3 and 5, which all lie at the highest pressure.
inline constexpr double rho_max1 = 1046, rho_max2 = 390, rho_max3 = 763, rho_max5 = 105;
/// The saturated vapour at 273.15 K, rounded down.
inline constexpr double rho_vapour_min = 0.00485;

/// Keeps what is far outside the range away from the fits.
template <Property y, Number Real>
MOLLIER_INLINE constexpr Mask<Real> plausible(const Real& rho, const Real& q) noexcept {
    // The heat of the coldest liquid, and of the gas at 2273.15 K.
    constexpr numeric::Interval heats{-300, y == Property::s ? 11.3 * kJ : h_max};
    return rho > mollier::detail::quick_floor && rho < rho_max1 && q > heats.low && q < heats.high;
}

template <Branch B, Inputs inputs>
struct SingleByDensity : PathTo<B> {
    static constexpr Property y = second_input(inputs);
    using Start = Starts<y>;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& rho, const Real& value) noexcept {
        const Real q = heat<y>(rho, value);
        // Regions 2 and 5 meet near this line.
        const Real hot = y == Property::u ? 3665 * kJ - 1670 * rho
                                          : (y == Property::h ? 4160 * kJ - 2130 * rho : 8826.0 - 1.25 * rho);
        if constexpr (B == Branch::liquid) {
            return both(rho > rho_liquid_13 && plausible<y>(rho, q), [&]() MOLLIER_INLINE_LAMBDA {
                return (rho > rho_max3 || q < Start::b13()(rho)) && rho > Start::liquid_edge().below(q);
            });
        } else if constexpr (B == Branch::vapour) {
            return both(rho < rho_max2 && (q < hot || rho > rho_max5) && plausible<y>(rho, q),
                        [&]() MOLLIER_INLINE_LAMBDA {
                            const auto dry = [&]() MOLLIER_INLINE_LAMBDA {
                                return q > Start::vapour_edge()(
                                               rough_log2(numeric::greater(rho, double{rho_vapour_min})));
                            };
                            return (rho < rho_vapour_13 && (dry() || rho < rho_vapour_min)) ||
                                   (rho >= rho_vapour_13 && q > Start::b23()(rho));
                        });
        } else if constexpr (B == Branch::hot_vapour) {
            return q >= hot && rho <= rho_max5 && plausible<y>(rho, q);
        } else {
            return both(rho > rho_vapour_13 && rho < rho_max3 && plausible<y>(rho, q),
                        [&]() MOLLIER_INLINE_LAMBDA {
                            return (rho < rho_liquid_13 && q > Start::dome()(rho)) ||
                                   (rho >= rho_liquid_13 && q >= Start::b13()(rho));
                        });
        }
    }

    /// The intervals keep a fit near the values of its region.
    template <Number Real>
    MOLLIER_INLINE static constexpr Solution<Real> guess(const Real& rho, const Real& value) noexcept {
        using numeric::Interval;
        const Real q = heat<y>(rho, value);
        if constexpr (B == Branch::liquid) {
            return Solution<Real>::single(B, Interval{1e3, 110 * MPa}.nearest(Start::p1()(q, rho)),
                                          Interval{270, 630}.nearest(Start::T1()(q, rho)));
        } else if constexpr (B == Branch::vapour) {
            const Real T = Interval{250, 1200}.nearest(Start::T2()(q, rho));
            return Solution<Real>::single(B, rho * R * T * Interval{0.4, 1.1}.nearest(Start::z2()(q, rho)),
                                          T);
        } else if constexpr (B == Branch::hot_vapour) {
            const Real T = Interval{1000, 2400}.nearest(Start::T5()(q, rho));
            return Solution<Real>::single(B, rho * R * T, T);
        } else {
            return Solution<Real>::single(B, Real(p_critical),
                                          Interval{620, 880}.nearest(Start::T3()(q, rho)), rho);
        }
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& rho, const Real& value,
                                                     Solution<Real>& solution) noexcept {
        solution = guess(rho, value);
        return ends_inside<B, inputs>(rho, value, solution);
    }
};

template <Branch B, Inputs inputs>
struct WetByDensity : PathTo<B, true> {
    static constexpr Property y = second_input(inputs);

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& rho, const Real& value) noexcept {
        // The saturated liquid has u and h of -42 J/kg at 273.15 K.
        constexpr double least = -50;
        constexpr numeric::Interval densities =
            B == Branch::liquid ? wet_densities : numeric::Interval{rho_vapour_13, rho_liquid_13};
        return rho > densities.low && rho < densities.high && value > least && value < vapour_max.of(y);
    }

    /// 0 far from the dome.
    template <Number Real>
    MOLLIER_INLINE static constexpr Real guess(const Real& rho, const Real& value) noexcept {
        return T_critical * numeric::detail::atlas<wet_start<y>>(numeric::log(rho), value)[0];
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& rho, const Real& value,
                                                     Solution<Real>& solution) noexcept {
        const Real T = guess(rho, value);
        const Mask<Real> own = B == Branch::liquid ? T < T_13 : T >= T_13;
        if (!numeric::any(own)) return own;
        return own && mollier::detail::ends_wet<Regions, B, inputs>(T, rho, value, solution);
    }
};

template <Description D, Inputs inputs>
struct FromDensity : SearchOnly {
    static constexpr Property y = second_input(inputs);
    using Liquid = SingleByDensity<Branch::liquid, inputs>;
    using Vapour = SingleByDensity<Branch::vapour, inputs>;
    using Critical = SingleByDensity<Branch::critical_liquid, inputs>;
    using Hot = SingleByDensity<Branch::hot_vapour, inputs>;
    using Wet = WetByDensity<Branch::liquid, inputs>;
    using Paths =
        FastPaths<Liquid, Vapour, Critical, Hot, Wet, WetByDensity<Branch::critical_liquid, inputs>>;

    /// The fits of regions 1 and 2 hold for some way past saturation.
    static constexpr Solution<> forced_start(double rho, double value, bool liquid) noexcept {
        const double q = heat<y>(rho, value);
        if (!plausible<y>(rho, q) || (liquid ? rho <= rho_liquid_13 : rho >= rho_vapour_13)) return {};
        if (liquid) return Liquid::guess(rho, value);
        Solution<> start = Vapour::guess(rho, value);
        const bool subcooled = rho > rho_vapour_min && q < Starts<y>::vapour_edge().below(rough_log2(rho));
        if (subcooled && start.p < p_max_metastable) start.branch = Branch::metastable_vapour;
        return start;
    }

    /// For states near a boundary, which most often is the saturation line.
    static constexpr Solution<> by_own_logic(double rho, double value, Options /*options*/) noexcept {
        if (!plausible<y>(rho, heat<y>(rho, value))) return {};
        const auto stands = [=](Solution<>& guess) {
            return mollier::detail::from_guess<D>(guess, {{Property::rho, rho}, {y, value}});
        };
        const double T = Wet::in_region(rho, value) ? Wet::guess(rho, value) : 0;
        Solution<> solution = Solution<>::saturated(T <= T_13 ? Branch::liquid : Branch::critical_liquid, 0,
                                                    numeric::lesser(T, high_dome.high), 0);
        if (T > 0 && stands(solution)) return solution;
        solution = single_guess(rho, value, T);
        return stands(solution) ? solution : Solution<>{};
    }

private:
    static constexpr Solution<> single_guess(double rho, double value, double T_wet) noexcept {
        if (Liquid::in_region(rho, value)) return Liquid::guess(rho, value);
        if (Vapour::in_region(rho, value)) return Vapour::guess(rho, value);
        if (Critical::in_region(rho, value) || T_wet > high_dome.high) return Critical::guess(rho, value);
        return Hot::in_region(rho, value) ? Hot::guess(rho, value) : Solution<>{};
    }
};

}  // namespace mollier::if97::detail
