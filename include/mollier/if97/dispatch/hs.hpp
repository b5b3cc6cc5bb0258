#pragma once

#include <mollier/if97/backward/boundaries_hs.hpp>
#include <mollier/if97/dispatch/hs_wet.hpp>
#include <mollier/if97/dispatch/pT.hpp>
#include <mollier/if97/dispatch/ph_ps.hpp>

// (h,s), Sec. 2.3.5.
namespace mollier::if97::detail {

/// The backward equations of a subregion. In 2c, T comes from the equation that B2bc chooses for (p,h): the
/// book's choice of 2c throughout misses its own limit of 25 mK.
template <Subregion subregion, Number Real>
MOLLIER_INLINE constexpr Site<Real> backward_hs(const Real& h, const Real& s) noexcept {
    using S = Subregion;
    constexpr Property y = Property::h;
    if constexpr (subregion == S::r1) {
        return by_pressure<S::r1, y>(region1::p_hs(h, s), h);
    } else if constexpr (subregion == S::r2a) {
        return by_pressure<S::r2a, y>(region2a::p_hs(h, s), h);
    } else if constexpr (subregion == S::r2b) {
        return by_pressure<S::r2b, y>(region2b::p_hs(h, s), h);
    } else if constexpr (subregion == S::r2c) {
        const Real p = region2c::p_hs(h, s);
        const auto other = in_2b<y>(p, h);
        Site<Real> site = by_pressure<S::r2c, y>(p, h);
        if (numeric::any(other)) site.T = numeric::select(other, by_pressure<S::r2b, y>(p, h).T, site.T);
        return site;
    } else if constexpr (subregion == S::r3a) {
        const Real p = region3a::p_hs(h, s);
        return Site<Real>::single(branch_of(subregion), p, region3a::T_ph(p, h), 1.0 / region3a::v_ps(p, s));
    } else {
        const Real p = region3b::p_hs(h, s);
        return Site<Real>::single(branch_of(subregion), p, region3b::T_ph(p, h), 1.0 / region3b::v_ps(p, s));
    }
}

/// The same in a function that its callers share.
template <Subregion subregion, Number Real>
MOLLIER_INLINE constexpr Site<Real> by_entropy(const Real& h, const Real& s) noexcept {
    const auto equations = [](const Real& a, const Real& b)
                               MOLLIER_INLINE_LAMBDA { return backward_hs<subregion>(a, b); };
    return numeric::detail::outlined(equations, h, s);
}

/// Which side of B23 a vapour is on, with the book's correction.
template <Number Real>
MOLLIER_INLINE constexpr Mask<Real> beyond_b23(const Real& h, const Real& s) noexcept {
    return numeric::either(
        s >= 5.260578707 * kJ || (h > 2812.942061 * kJ && s >= 5.048096828 * kJ),
        [&]() MOLLIER_INLINE_LAMBDA {
            return numeric::both(s >= 5.048096828 * kJ && h >= 2563.592004 * kJ, [&]() MOLLIER_INLINE_LAMBDA {
                return region2c::p_hs(h, s) <= b23::p_T(b23::T_hs(h, s)) * (1 + 4.5e-5);
            });
        });
}

/// The same for 623.15 K, up to the entropy of the saturated liquid there.
template <Number Real>
MOLLIER_INLINE constexpr Mask<Real> before_b13(const Real& h, const Real& s) noexcept {
    return numeric::either(s <= 3.397782955 * kJ,
                           [&]() MOLLIER_INLINE_LAMBDA { return h <= b13::h_s(s) + 0.018 * kJ; });
}

/// States of a subregion, by the boundary equations. Those that turn out to be near saturation or beyond the
/// range are left to `locate_hs`.
template <Subregion subregion>
struct BackwardByEntropy : RouteTo<branch_of(subregion)> {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> bounds(const Real& h, const Real& s) noexcept {
        using S = Subregion;
        // clang-format off
        if constexpr (subregion == S::r1) return between(s, 0.5, s_liquid_13);
        else if constexpr (subregion == S::r2a) return between(s, s_2bc, 11.93 * kJ) && between(h, 2500 * kJ, 4161 * kJ);
        else if constexpr (subregion == S::r2b) return between(s, s_2bc, 7.86 * kJ) && between(h, 2500 * kJ, 4143 * kJ);
        else if constexpr (subregion == S::r2c) return between(s, 5.048 * kJ, s_2bc - 1e-9) && h > 2500 * kJ;
        else if constexpr (subregion == S::r3a) return between(s, 3.397783 * kJ, s_critical) && h > 1553 * kJ;
        else return between(s, s_critical + 1e-9, 5.2605787 * kJ) && h > 2087 * kJ;
        // clang-format on
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& h, const Real& s) noexcept {
        using numeric::both;
        using S = Subregion;
        const auto below_top = [&]()
                                   MOLLIER_INLINE_LAMBDA { return h < Outline::highest_pressure().above(s); };
        const auto dry = [&]() MOLLIER_INLINE_LAMBDA {
            const auto surely = subregion <= S::r2b
                                    ? s > s_vapour_min_T || h > Outline::vapour().above(s) + 0.015 * kJ
                                    : h > 2804 * kJ;
            return numeric::either(surely,
                                   [&]() MOLLIER_INLINE_LAMBDA { return h > h_vapour(s) + 0.0073 * kJ; });
        };
        if constexpr (subregion == S::r1) {
            // The pressure, less its error of 0.6 %, will tell the side of saturation.
            return h > Outline::liquid().below(s) && below_top() && before_b13(h, s);
        } else if constexpr (subregion == S::r2a) {
            return both(h <= region2::h2ab(s), [&]() MOLLIER_INLINE_LAMBDA {
                return dry() && (s <= s_vapour_min_T || h > Outline::lowest_pressure().below(s));
            });
        } else if constexpr (subregion == S::r2b) {
            // The isotherm 1073.15 K is concave from here to 4 MPa, and its equation fails not far beyond.
            return h > region2::h2ab(s) && dry() && (s > 6.05 * kJ || below_top()) &&
                   h < 3730 * kJ + 640 * (s - 6.04 * kJ);
        } else if constexpr (subregion == S::r2c) {
            return dry() && below_top() && beyond_b23(h, s);
        } else if constexpr (subregion == S::r3a) {
            const auto low = s <= s_liquid_13;
            return below_top() &&
                   (both(low, [&]() MOLLIER_INLINE_LAMBDA { return !before_b13(h, s); }) ||
                    both(!low, [&]() MOLLIER_INLINE_LAMBDA { return h > region4::h_liquid3a_s(s); }));
        } else {
            return dry() && below_top() && !beyond_b23(h, s);
        }
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& h, const Real& s,
                                                      Site<Real>& site) noexcept {
        site = by_entropy<subregion>(h, s);
        const Real& p = site.p;
        const Real& T = site.T;
        if constexpr (subregion == Subregion::r1) {
            return p <= p_max && T >= T_min + 0.05 && T <= T_13 && surely_liquid(Real(0.993 * p), T);
        } else if constexpr (subregion == Subregion::r3a) {
            return p <= p_max && (p > p_critical || surely_liquid(p, T));
        } else {
            const auto dry = T > T_critical + 0.1 || surely_vapour(p, T) ||
                             (subregion == Subregion::r3b && p > p_critical);
            return p <= p_max && p >= p_sat_min && T <= T_25 - 0.05 && dry &&
                   (subregion != Subregion::r2c || T <= T_13 || p <= b23::p_T(T));
        }
    }
};

template <Subregion subregion>
struct ExactByEntropy : BackwardByEntropy<subregion> {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& h, const Real& s,
                                                      Site<Real>& site) noexcept {
        constexpr Branch branch = branch_of(subregion);
        BackwardByEntropy<subregion>::locate(h, s, site);
        const auto converged = mollier::detail::refine_on<mollier::detail::EquationOf<Regions, branch>, true>(
            site, {{Property::h, h}, {Property::s, s}});
        return converged && Regions::inside<branch>(site);
    }
};

template <template <Subregion> class By, mollier::detail::Route... More>
using SingleRoutesByEntropy = RouteList<By<Subregion::r1>, By<Subregion::r2a>, By<Subregion::r2b>,
                                        By<Subregion::r2c>, By<Subregion::r3a>, By<Subregion::r3b>, More...>;

template <template <Subregion> class By, mollier::detail::Route... More>
using RoutesByEntropy = SingleRoutesByEntropy<By, More..., ExactWetByEntropy<Branch::liquid>,
                                              ExactWetByEntropy<Branch::critical_liquid>>;

/// A start for inputs that no route gave a state for.
template <std::same_as<double> Real>
constexpr Site<> guess_hs(Real h, Real s) noexcept {
    if (h > 4100 * kJ || s > s_vapour_min_T) {
        const double T = T_25 + (h - 4160 * kJ) / (h > 4160 * kJ ? 2650 : 2080);
        return Site<>::single(h > 4160 * kJ || s < 8 * kJ ? Branch::hot_vapour : Branch::vapour,
                              s > 11 * kJ ? 1e2 : 1e6, numeric::greater(T, T_min));
    }
    Site<> site;
    if (follow(SingleRoutesByEntropy<BackwardByEntropy>{}, h, s, site) || site.exists()) return site;
    if (h > 2804 * kJ) return Site<>::single(Branch::hot_vapour, p_max_region5, T_25);
    // In the coldest liquid, h - T s is about v p.
    if (s < 1 && h > T_min * s + 2) return Site<>::single(Branch::liquid, 1e3 * (h - T_min * s), T_min);
    const double T = wet_temperature(h, s);
    return Site<>::saturated(T <= T_13 ? Branch::liquid : Branch::critical_liquid, 0, T, 0);
}

/// The backward state that stands for an exact one, with the book's limits on T.
template <std::same_as<double> Real>
constexpr Site<> backward_for(const Site<>& found, Real h, Real s) noexcept {
    using S = Subregion;
    Site<> site;
    if (found.branch == Branch::liquid) {
        site = by_entropy<S::r1>(h, s);
    } else if (found.branch != Branch::vapour) {
        site = s <= s_critical ? by_entropy<S::r3a>(h, s) : by_entropy<S::r3b>(h, s);
    } else if (s < s_2bc) {
        site = by_entropy<S::r2c>(h, s);
    } else {
        site = h <= region2::h2ab(s) ? by_entropy<S::r2a>(h, s) : by_entropy<S::r2b>(h, s);
    }
    site.p = numeric::Interval{p_sat_min, p_max}.nearest(site.p);
    // On a limit of temperature, the error in p must not put (p,h) or (p,s) beyond it.
    if (const bool cold = found.T < T_min + 0.1; cold || found.T > T_25 - 0.1) {
        const auto limit =
            mollier::detail::phase_point<Regions>(Site<>::single(found.branch, site.p, cold ? T_min : T_25));
        if (cold ? h < limit.h.value || s < limit.s.value : h > limit.h.value || s > limit.s.value)
            return found;
    }
    const double saturation = T_sat(numeric::lesser(site.p, p_critical));
    const bool sided = site.p <= p_critical;
    if (site.branch == Branch::vapour)
        return limited(site, site.p > p_sat_13 ? b23::T_p(site.p) : saturation, T_25);
    if (site.branch == Branch::critical_vapour) return limited(site, sided ? saturation : T_min, T_max);
    const double T_high =
        numeric::lesser(sided ? saturation : T_max, site.branch == Branch::liquid ? T_13 : T_max);
    // Where p is too low, the limit can cost more than the backward equations may err.
    return T_high < found.T - 0.024 ? found : limited(site, T_min, T_high);
}

template <std::same_as<double> Real>
constexpr Site<> locate_hs(Real h, Real s, Options options) noexcept {
    if (!(h > -1 * kJ && h < 7400 * kJ && s > -10 && s < 400 * kJ)) return {};
    const mollier::detail::Target<> target{{Property::h, h}, {Property::s, s}};
    Site<> site = mollier::detail::from_guess<Regions>(guess_hs(h, s), target);
    if (options.has(exact)) return site;
    if (!site.ok()) site = mollier::detail::across_plane<Regions>(target);
    if (!site.ok()) {
        // The h and s of a backward state can disagree by what 25 mK are worth, also on a limit of the range.
        if (!site.exists() || (site.wet && site.x > 7e-3)) return {};
        const auto phase = mollier::detail::phase_point<Regions>(site.liquid());
        const auto point = mollier::detail::point_at<Regions>(site);
        const double cp = phase.h.by_T - phase.h.by_a * phase.p.by_T / phase.p.by_a;
        const bool close =
            numeric::abs(point.h.value - h) + site.T * numeric::abs(point.s.value - s) <= 0.025 * cp / site.T;
        return close && site.branch != Branch::hot_vapour ? site.with(Status::ok) : Site<>{};
    }
    return site.wet || site.branch == Branch::hot_vapour || site.p < p_sat_min ? site
                                                                               : backward_for(site, h, s);
}

}  // namespace mollier::if97::detail
