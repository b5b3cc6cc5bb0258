#pragma once

#include <mollier/if97/dispatch/regions.hpp>
#include <mollier/solve/search_2d.hpp>

// The fast paths of region 4, or their common parts. B is the branch of the liquid: `liquid` beside regions 1
// and 2, and `critical_liquid` beside region 3.
namespace mollier::if97::detail {

template <Branch B>
using LiquidEquation = mollier::detail::EquationOf<Regions, B>;
template <Branch B>
using VapourEquation = mollier::detail::EquationOf<Regions, mollier::detail::vapour_of(B)>;

/// The pressures of `high_dome` that lie beside region 3, rounded inwards.
MOLLIER_CONSTANT numeric::Interval high_dome_p{16.53 * MPa, 22.03 * MPa};

/// The pressures that the fast paths of a branch cover.
template <Branch B, Number Real>
MOLLIER_INLINE constexpr Mask<Real> wet_pressure(const Real& p) noexcept {
    return B == Branch::liquid ? between(p, low_dome.low, low_dome.high)
                               : between(p, high_dome_p.low, high_dome_p.high);
}

template <Branch B, Number Real>
MOLLIER_INLINE constexpr Solution<Real> saturated(const Real& p, const Real& T) noexcept {
    if constexpr (B == Branch::liquid) {
        return Solution<Real>::saturated(B, p, T, Real(0.0));
    } else {
        return high_saturation(p, T);
    }
}

template <Branch B, Number Real>
MOLLIER_INLINE constexpr Solution<Real> saturated_at_p(const Real& p) noexcept {
    return saturated<B>(p, B == Branch::liquid ? T_sat_table(p) : T_sat(p));
}

/// (p,x) or (T,x).
template <Branch B, Property given>
struct ByQuality : PathTo<B, true> {
    static constexpr Placement placement = B == Branch::liquid ? Placement::at_call : Placement::out_of_line;
    static constexpr bool iterates = false;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& a, const Real& x) noexcept {
        const auto on_line =
            given == Property::p
                ? wet_pressure<B>(a)
                : (B == Branch::liquid ? between(a, T_min, T_13) : between(a, above(T_13), high_dome.high));
        return on_line && between(x, 0, 1);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& a, const Real& x,
                                                     Solution<Real>& solution) noexcept {
        if constexpr (given == Property::p) {
            solution = saturated_at_p<B>(a);
        } else {
            solution = saturated<B>(region4::p_sat(a), a);
        }
        solution.x = x;
        return Mask<Real>(true);
    }
};

template <Property given>
struct FromQuality : SearchOnly {
    using Paths = FastPaths<ByQuality<Branch::liquid, given>, ByQuality<Branch::critical_liquid, given>>;
};

/// Gives a saturated solution the quality at which a property has a value, and says whether it is clearly
/// wet.
template <Branch B, Property y, Number Real>
MOLLIER_INLINE constexpr Mask<Real> set_quality(Solution<Real>& solution, const Real& value) noexcept {
    const Real liquid =
        property_of<LiquidEquation<B>, y>(B == Branch::liquid ? solution.p : solution.rho, solution.T);
    const Real vapour =
        property_of<VapourEquation<B>, y>(B == Branch::liquid ? solution.p : solution.rho_vapour, solution.T);
    solution.x = (value - liquid) / (vapour - liquid);
    return mollier::detail::clearly_wet(solution.x,
                                        Real(B == Branch::liquid ? mollier::detail::limit_tolerance
                                                                 : mollier::detail::critical_quality_margin));
}

/// The pressure with another property, by the lever rule. The test is for h and s.
template <Branch B, Property y>
struct Lever : PathTo<B, true> {
    static constexpr bool iterates = false;
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& p, const Real& value) noexcept {
        return wet_pressure<B>(p) && value < vapour_max.of(y);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& p, const Real& value,
                                                     Solution<Real>& solution) noexcept {
        solution = saturated_at_p<B>(p);
        return set_quality<B, y>(solution, value);
    }
};

/// Newton's method from a temperature, for the pairs without p, T or x. Says whether the solution stands.
template <Branch B, bool entropy, Number Real>
MOLLIER_INLINE constexpr Mask<Real> iterate_in_dome(const Real& T,
                                                    const mollier::detail::Target<Real>& target,
                                                    Solution<Real>& solution) noexcept {
    solution = Solution<Real>::saturated(B, Real(0.0), T, Real(0.0));
    const auto converged = mollier::detail::newton_in_dome<Regions>(
        solution, target,
        B == Branch::liquid ? numeric::Interval{T_min, T_13} : numeric::Interval{T_13, high_dome.high},
        [](Solution<Real>& at) MOLLIER_INLINE_LAMBDA {
            at = saturated<B>(region4::p_sat(at.T), at.T);
            return mollier::detail::phases_on<Regions, B, entropy>(at);
        });
    return converged && mollier::detail::well_inside_dome<Regions>(solution);
}

}  // namespace mollier::if97::detail
