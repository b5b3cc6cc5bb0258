#pragma once

#include <mollier/if97/dispatch/regions.hpp>
#include <mollier/solve/search_2d.hpp>

// The fast paths of region 4, or their common parts. B is the branch of the liquid: `liquid` beside regions 1
// and 2, and `critical_liquid` beside region 3.
namespace mollier::if97::detail {

using mollier::detail::is_wet;
using mollier::detail::lever_quality;

/// The pressures of `high_dome` that lie beside region 3, rounded inwards.
MOLLIER_CONSTANT numeric::Interval high_dome_p{16.53 * MPa, 22.03 * MPa};

/// The saturated phases at 273.15 K, rounded outwards.
MOLLIER_CONSTANT numeric::Interval wet_densities{0.0048, 1000};

template <Branch B, Number Real>
MOLLIER_INLINE constexpr Solution<Real> saturated(const Real& p, const Real& T) noexcept {
    if constexpr (B == Branch::liquid) {
        return Solution<Real>::saturated(B, p, T, Real(0.0));
    } else {
        return high_saturation(p, T);
    }
}

/// Whether the fast paths of a branch cover a pressure or a temperature.
template <Branch B, Property given, Number Real>
MOLLIER_INLINE constexpr Mask<Real> on_line(const Real& a) noexcept {
    constexpr numeric::Interval range =
        B == Branch::liquid ? (given == Property::p ? low_dome : numeric::Interval{T_min, T_13})
                            : (given == Property::p ? high_dome_p : high_dome);
    return between(a, range.low, range.high);
}

template <Branch B, Property given, Number Real>
MOLLIER_INLINE constexpr Solution<Real> saturated_at(const Real& a) noexcept {
    if constexpr (given == Property::p) {
        return saturated<B>(a, B == Branch::liquid ? T_sat_table(a) : T_sat(a));
    } else {
        return saturated<B>(region4::p_sat(a), a);
    }
}

/// (p,x) or (T,x).
template <Branch B, Property given>
struct ByQuality : PathTo<B, true> {
    static constexpr Placement placement = B == Branch::liquid ? Placement::at_call : Placement::out_of_line;
    static constexpr bool iterates = false;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& a, const Real& x) noexcept {
        return on_line<B, given>(a) && between(x, 0, 1);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& a, const Real& x,
                                                     Solution<Real>& solution) noexcept {
        solution = saturated_at<B, given>(a);
        solution.x = x;
        return Mask<Real>(true);
    }
};

template <Property given>
struct FromQuality : SearchOnly {
    using Paths = FastPaths<ByQuality<Branch::liquid, given>, ByQuality<Branch::critical_liquid, given>>;
};

/// Gives a saturated solution the quality at which v, u, h or s has a value, and says whether it is wet then.
template <Branch B, Property y, Number Real>
MOLLIER_INLINE constexpr Mask<Real> set_quality(Solution<Real>& wet, const Real& value) noexcept {
    if constexpr (numeric::detail::Vector<Real>) {
        // On lanes the equations are as quick as their table.
        constexpr bool gibbs = B == Branch::liquid;
        wet.x = lever_quality<Regions>(
            y, value, property_of<EquationOn<B>, y>(gibbs ? wet.p : wet.rho, wet.T),
            property_of<EquationOn<vapour_of(B)>, y>(gibbs ? wet.p : wet.rho_vapour, wet.T));
    } else {
        const auto [liquid, vapour] = StoredLine::span<y>(wet.p, wet.T);
        wet.x = lever_quality<Regions>(y, value, liquid, vapour);
    }
    return is_wet(wet.x);
}

/// p or T with the density, u, h or s, by the lever rule.
template <Branch B, Property y, Property given = Property::p>
struct Lever : PathTo<B, true> {
    static constexpr bool iterates = false;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& a, const Real& b) noexcept {
        // Above the p v of the saturated vapour, which peaks near 505 K.
        constexpr double pv_max = 201 * kJ;
        if constexpr (y != Property::v) return on_line<B, given>(a) && b < vapour_max.of(y);
        return on_line<B, given>(a) && (given == Property::p ? b * pv_max > a : b > wet_densities.low);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& a, const Real& b,
                                                     Solution<Real>& solution) noexcept {
        solution = saturated_at<B, given>(a);
        const Mask<Real> wet = set_quality<B, y>(solution, y == Property::v ? Real(1.0 / b) : b);
        // A colder liquid may have the volume of a state with no more than a trace of vapour.
        constexpr bool twins = y == Property::v && given == Property::p;
        return wet && (!twins || solution.T > T_anomaly || solution.x > mollier::detail::quality_margin);
    }
};

}  // namespace mollier::if97::detail
