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
struct GibbsByTemperature : mollier::detail::GibbsRoute<B> {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& p, const Real& T) noexcept {
        if constexpr (B == Branch::liquid) {
            return numeric::both(between(T, T_min, T_13) && between(p, 0, p_max),
                                 [&]() MOLLIER_INLINE_LAMBDA { return surely_liquid(p, T); });
        } else if constexpr (B == Branch::vapour) {
            const auto hot = !between(T, T_min, T_13);
            return between(T, T_min, T_25) && between(p, p_floor, p_max) &&
                   ((hot && p < b23::p_T(T)) || (!hot && surely_vapour(p, T)));
        } else {
            return T > T_25 && T <= T_max && p >= p_floor && p <= p_max_region5;
        }
    }
};

/// Whether a state is in region 3, clear of B23 and of the highest pressure.
template <Number Real>
MOLLIER_INLINE constexpr Mask<Real> surely_region3(const Real& p, const Real& T) noexcept {
    return between(T, T_13 + 1e-9, T_23_max) && between(p, 0, 99.9 * MPa) && p > b23::p_T(T) * (1 + 1e-9);
}

/// The backward equations of region 3. A fit spares most states the logarithm in T3ab. This is a template so
/// that only its users compile the 26 equations.
template <std::same_as<double> Real>
MOLLIER_NOINLINE MOLLIER_PURE constexpr Real volume3(Real p, Real T) noexcept {
    if (p > 40 * MPa) {
        const Real excess = T - Outline::T3ab()(p);
        if (excess < -Outline::T3ab().margin) return region3a::v_pT(p, T);
        if (excess > Outline::T3ab().margin) return region3b::v_pT(p, T);
    }
    if (p == p_critical && T == T_critical) return 1 / rho_critical;
    return v_pT(subregion_pT(p, T, p <= p_critical && T <= T_critical && is_liquid(p, T)), p, T);
}

/// (p,T) in any subregion of region 3, one state at a time.
struct Region3ByTemperature : RouteTo<Branch::critical_liquid> {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& p, const Real& T) noexcept {
        return surely_region3(p, T);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& p, const Real& T,
                                                      Site<Real>& site) noexcept {
        // Generic, so that it is compiled only where it is used.
        const Real v = numeric::detail::lanewise(
            [](auto a, auto b) MOLLIER_INLINE_LAMBDA { return volume3(a, b); }, p, T);
        site = Site<Real>::of_volume(branch, p, T, v);
        return Mask<Real>(true);
    }
};

/// (p,T) in one of the four subregions that make up most of region 3, which are worth a kernel of their own.
template <char subregion>
struct BackwardByTemperature
    : RouteTo<subregion == 'b' || subregion == 'f' ? Branch::critical_vapour : Branch::critical_liquid> {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> bounds(const Real& p, const Real& T) noexcept {
        // clang-format off
        if constexpr (subregion == 'a') return p > 40 * MPa && between(T, T_13, 763);
        else if constexpr (subregion == 'b') return p > 40 * MPa && between(T, 692, T_23_max);
        else if constexpr (subregion == 'c') return between(p, 19.1 * MPa, 40 * MPa) && between(T, T_13, 687);
        else return p > 25 * MPa && p <= 40 * MPa && between(T, 658, T_23_max);
        // clang-format on
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& p, const Real& T) noexcept {
        const auto in_region = surely_region3(p, T);
        // clang-format off
        if constexpr (subregion == 'a') return in_region && T < Outline::T3ab().below(p);
        else if constexpr (subregion == 'b') return in_region && T > Outline::T3ab().above(p);
        else if constexpr (subregion == 'c') return in_region && T <= region3::T3cd(p);
        else return in_region && T > region3::T3ef(p);
        // clang-format on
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
        site = Site<Real>::of_volume(BackwardByTemperature::branch, p, T, v);
        return Mask<Real>(true);
    }
};

template <mollier::detail::Route... More>
using GibbsRoutesPT = RouteList<GibbsByTemperature<Branch::liquid>, GibbsByTemperature<Branch::vapour>,
                                More..., GibbsByTemperature<Branch::hot_vapour>>;

using RoutesPT = GibbsRoutesPT<BackwardByTemperature<'a'>, BackwardByTemperature<'b'>,
                               BackwardByTemperature<'c'>, BackwardByTemperature<'f'>, Region3ByTemperature>;

template <std::same_as<double> Real>
constexpr Site<> locate_pT(Real p, Real T, Options options) noexcept {
    if (!(p >= p_floor && p <= p_max && Regions::T_range(p).contains(T))) return {};
    const Branch branch = Regions::branch_at(p, T);
    if (branch != Branch::critical_liquid && branch != Branch::critical_vapour)
        return Site<>::single(branch, p, T);
    const double rho = 1 / volume3(p, T);
    if (options.has(exact)) return Regions::at(branch, p, T, rho);
    // The error of the backward equation must not put the density beyond the highest pressure.
    return Site<>::single(
        branch, p, T,
        p < p_max * (1 - 2e-4) ? rho : numeric::lesser(rho, Regions::at(branch, p_max, T, rho).rho));
}

}  // namespace mollier::if97::detail
