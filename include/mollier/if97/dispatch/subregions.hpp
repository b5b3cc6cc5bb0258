#pragma once

#include <mollier/if97/backward/region1.hpp>
#include <mollier/if97/backward/region2.hpp>
#include <mollier/if97/backward/region3.hpp>
#include <mollier/if97/backward/region4.hpp>
#include <mollier/if97/dispatch/regions.hpp>

// The subregions of the backward equations for (p,h) and (p,s). Both have the same structure; y stands for h
// or s.
namespace mollier::if97::detail {

constexpr Branch branch_of(Subregion subregion) noexcept {
    if (subregion >= Subregion::r3a)
        return subregion == Subregion::r3a ? Branch::critical_liquid : Branch::critical_vapour;
    return subregion == Subregion::r1 ? Branch::liquid : Branch::vapour;
}

/// Scalar callers share one copy of a backward equation. A vector kernel is so short that a call would show.
template <auto equation, Number Real>
MOLLIER_INLINE constexpr Real apply(const Real& p, const Real& value) noexcept {
    if constexpr (numeric::detail::Vector<Real>) {
        return equation(p, value);
    } else {
        return shared<equation>(p, value);
    }
}

/// The backward equations of a subregion.
template <Subregion subregion, Property y, Number Real>
MOLLIER_INLINE constexpr Solution<Real> backward(const Real& p, const Real& value) noexcept {
    using S = Subregion;
    constexpr bool h = y == Property::h;
    Real T, rho(0.0);
    // clang-format off
    if constexpr (subregion == S::r1  &&  h) T = apply<region1::T_ph<Real, Real>>(p, value);
    if constexpr (subregion == S::r1  && !h) T = apply<region1::T_ps<Real, Real>>(p, value);
    if constexpr (subregion == S::r2a &&  h) T = apply<region2a::T_ph<Real, Real>>(p, value);
    if constexpr (subregion == S::r2a && !h) T = apply<region2a::T_ps<Real, Real>>(p, value);
    if constexpr (subregion == S::r2b &&  h) T = apply<region2b::T_ph<Real, Real>>(p, value);
    if constexpr (subregion == S::r2b && !h) T = apply<region2b::T_ps<Real, Real>>(p, value);
    if constexpr (subregion == S::r2c &&  h) T = apply<region2c::T_ph<Real, Real>>(p, value);
    if constexpr (subregion == S::r2c && !h) T = apply<region2c::T_ps<Real, Real>>(p, value);
    if constexpr (subregion == S::r3a &&  h) T = apply<region3a::T_ph<Real, Real>>(p, value);
    if constexpr (subregion == S::r3a && !h) T = apply<region3a::T_ps<Real, Real>>(p, value);
    if constexpr (subregion == S::r3b &&  h) T = apply<region3b::T_ph<Real, Real>>(p, value);
    if constexpr (subregion == S::r3b && !h) T = apply<region3b::T_ps<Real, Real>>(p, value);
    if constexpr (subregion == S::r3a &&  h) rho = 1.0 / apply<region3a::v_ph<Real, Real>>(p, value);
    if constexpr (subregion == S::r3a && !h) rho = 1.0 / apply<region3a::v_ps<Real, Real>>(p, value);
    if constexpr (subregion == S::r3b &&  h) rho = 1.0 / apply<region3b::v_ph<Real, Real>>(p, value);
    if constexpr (subregion == S::r3b && !h) rho = 1.0 / apply<region3b::v_ps<Real, Real>>(p, value);
    // clang-format on
    return Solution<Real>::single(branch_of(subregion), p, T, rho);
}

/// Above 4 MPa: whether a state of region 2 is in 2b, not 2c.
template <Property y, Number Real>
MOLLIER_INLINE constexpr Mask<Real> in_2b(const Real& p, const Real& value) noexcept {
    if constexpr (y == Property::h) {
        return p <= region2::p2bc(value);
    } else {
        return value >= s_2bc;
    }
}

template <Property y, Number Real>
MOLLIER_INLINE constexpr Mask<Real> in_3a(const Real& p, const Real& value) noexcept {
    if constexpr (y == Property::h) {
        return value <= region3::h3ab(p);
    } else {
        return value <= s_critical;
    }
}

/// Whether a state between 623.15 K and B23 is above the dome by the share `margin` of its pressure.
template <Property y, Number Real>
MOLLIER_INLINE constexpr Mask<Real> above_dome(const Real& p, const Real& value, double margin) noexcept {
    return either(p > p_critical * (1 + margin), [&]() MOLLIER_INLINE_LAMBDA {
        const Real on_dome = numeric::Interval{liquid_13.of(y), vapour_13.of(y)}.nearest(value);
        if constexpr (y == Property::h) {
            return p > (1 + margin) * shared<region4::p_sat3_h<Real>>(on_dome);
        } else {
            return p > (1 + margin) * shared<region4::p_sat3_s<Real>>(on_dome);
        }
    });
}

/// Whether the backward T and v of a state of region 3 give its second derivatives within 0.4 %. They do but
/// from 647.02 K to 648.23 K and 297 kg/m3 to 341 kg/m3, where the default path goes on to the exact state.
template <Number Real>
MOLLIER_INLINE constexpr Mask<Real> clear_of_critical_point(const Solution<Real>& solution) noexcept {
    return !(between(solution.T, 646.9, 648.5) && between(solution.rho, 285, 350));
}

/// Keeps a backward temperature on its side of a boundary, as the book demands.
constexpr Solution<> limited(Solution<> solution, double T_low, double T_high) noexcept {
    solution.T = numeric::Interval{T_low, T_high}.nearest(solution.T);
    return solution;
}

/// The same for an exact state next to the critical point, which may miss its side by nanokelvins.
constexpr Solution<> on_own_side(const Solution<>& solution) noexcept {
    if (solution.wet || solution.p > p_critical) return solution;
    const double saturation = T_sat(solution.p);
    return solution.rho > rho_critical ? limited(solution, T_min, saturation)
                                       : limited(solution, saturation, T_max);
}

/// What the error of a backward state is worth in h, J/kg. By so much it may pass a limit of the range.
inline constexpr double backward_h_error = 0.01;

/// The error that the book allows a backward temperature, K.
inline constexpr double backward_error = 0.025;

/// Mean isobaric heat capacities of the dilute vapour in regions 2 and 5, for a first guess of T.
inline constexpr double cp_region2 = 2080, cp_region5 = 2650;

}  // namespace mollier::if97::detail
