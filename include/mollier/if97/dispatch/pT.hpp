#pragma once

#include <mollier/if97/backward/v_pT.hpp>
#include <mollier/if97/dispatch/edges.hpp>
#include <mollier/if97/dispatch/regions.hpp>

namespace mollier::if97::detail {

/// Whether a state from 273.15 K to the critical temperature is at least 40 mK to one side of saturation.
template <Number Real>
MOLLIER_INLINE constexpr Mask<Real> surely_liquid(const Real& p, const Real& T) noexcept {
    return p > numeric::power<8>(Outline::saturation().above(T));
}

template <Number Real>
MOLLIER_INLINE constexpr Mask<Real> surely_vapour(const Real& p, const Real& T) noexcept {
    return p < numeric::power<8>(Outline::saturation().below(T));
}

/// (p,T) in a region with a Gibbs function.
template <Branch B>
struct GibbsByTemperature : RouteTo<B> {
    static constexpr bool iterates = false;
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& p, const Real& T) noexcept {
        if constexpr (B == Branch::liquid) {
            return numeric::both(T <= T_13 && T >= T_min && p <= p_max,
                                 [&]() MOLLIER_INLINE_LAMBDA { return surely_liquid(p, T); });
        } else if constexpr (B == Branch::vapour) {
            const auto hot = T > T_13;
            return T >= T_min && T <= T_25 && p >= Regions::p_min && p <= p_max &&
                   ((hot && p < b23::p_T(T)) || (!hot && surely_vapour(p, T)));
        } else {
            return T > T_25 && T <= T_max && p >= Regions::p_min && p <= p_max_region5;
        }
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& p, const Real& T,
                                                      Site<Real>& site) noexcept {
        site = Site<Real>::single(B, p, T);
        return Mask<Real>(true);
    }
};

/// (p,T) in one of the four subregions that make up most of region 3.
template <char subregion>
struct BackwardByTemperature
    : RouteTo<subregion == 'b' || subregion == 'f' ? Branch::critical_vapour : Branch::critical_liquid> {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& p, const Real& T) noexcept {
        const auto in_region = T > T_13 && T < T_23_max && p > b23::p_T(T) * (1 + 1e-9);
        if constexpr (subregion == 'a') {
            return p > 40 * MPa && T < Outline::T3ab().below(p) && p < 99.9 * MPa && in_region;
        } else if constexpr (subregion == 'b') {
            return p > 40 * MPa && T > Outline::T3ab().above(p) && p < 99.9 * MPa && in_region;
        } else {
            const auto mine = subregion == 'c' ? T <= region3::T3cd(p) : T > region3::T3ef(p);
            return p <= 40 * MPa && p > (subregion == 'c' ? 19.1 : 25) * MPa && mine && in_region;
        }
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& p, const Real& T,
                                                      Site<Real>& site) noexcept {
        // clang-format off
        Real v;
        if constexpr (subregion == 'a') v = region3a::v_pT(p, T);
        else if constexpr (subregion == 'b') v = region3b::v_pT(p, T);
        else if constexpr (subregion == 'c') v = region3c::v_pT(p, T);
        else v = region3f::v_pT(p, T);
        // clang-format on
        site = Site<Real>::single(BackwardByTemperature::branch, p, T, 1.0 / v);
        return Mask<Real>(true);
    }
};

template <mollier::detail::Route... More>
using GibbsRoutesPT = RouteList<GibbsByTemperature<Branch::liquid>, GibbsByTemperature<Branch::vapour>,
                                More..., GibbsByTemperature<Branch::hot_vapour>>;

using RoutesPT = GibbsRoutesPT<BackwardByTemperature<'a'>, BackwardByTemperature<'b'>,
                               BackwardByTemperature<'c'>, BackwardByTemperature<'f'>>;

/// A template, so that only its users compile the 26 equations.
template <std::same_as<double> Real>
constexpr Site<> locate_pT(Real p, Real T, Options options) noexcept {
    if (!(p >= Regions::p_min && p <= p_max && Regions::T_range(p).contains(T))) return {};
    const Branch branch = Regions::branch_at(p, T);
    if (branch != Branch::critical_liquid && branch != Branch::critical_vapour)
        return Site<>::single(branch, p, T);
    const double rho = 1 / v_pT(subregion_pT(p, T, branch == Branch::critical_liquid), p, T);
    if (options.has(exact) || (p == p_critical && T == T_critical)) return Regions::at(branch, p, T, rho);
    // The error of the backward equation must not put the density beyond the highest pressure.
    return Site<>::single(
        branch, p, T,
        p < p_max * (1 - 2e-4) ? rho : numeric::lesser(rho, Regions::at(branch, p_max, T, rho).rho));
}

}  // namespace mollier::if97::detail
