#pragma once

#include <mollier/if97/backward/region1.hpp>
#include <mollier/if97/backward/region2.hpp>
#include <mollier/if97/backward/region3.hpp>
#include <mollier/if97/backward/region4.hpp>
#include <mollier/if97/dispatch/wet.hpp>

// (p,h) and (p,s), Secs. 2.3.3 and 2.3.4. Both have the same structure; y stands for h or s.
namespace mollier::if97::detail {

enum class Subregion : std::uint8_t { r1, r2a, r2b, r2c, r3a, r3b };

constexpr Branch branch_of(Subregion subregion) noexcept {
    if (subregion >= Subregion::r3a)
        return subregion == Subregion::r3a ? Branch::critical_liquid : Branch::critical_vapour;
    return subregion == Subregion::r1 ? Branch::liquid : Branch::vapour;
}

/// The backward equations of a subregion.
template <Subregion subregion, Property y, Number Real>
MOLLIER_INLINE constexpr Site<Real> backward(const Real& p, const Real& value) noexcept {
    using S = Subregion;
    const auto site = [&](const Real& T, const Real& rho) MOLLIER_INLINE_LAMBDA {
        return Site<Real>::single(branch_of(subregion), p, T, rho);
    };
    const Real none(0.0);
    // clang-format off
    if constexpr (y == Property::h) {
        if constexpr (subregion == S::r1) return site(region1::T_ph(p, value), none);
        else if constexpr (subregion == S::r2a) return site(region2a::T_ph(p, value), none);
        else if constexpr (subregion == S::r2b) return site(region2b::T_ph(p, value), none);
        else if constexpr (subregion == S::r2c) return site(region2c::T_ph(p, value), none);
        else if constexpr (subregion == S::r3a) return site(region3a::T_ph(p, value), 1.0 / region3a::v_ph(p, value));
        else return site(region3b::T_ph(p, value), 1.0 / region3b::v_ph(p, value));
    } else {
        if constexpr (subregion == S::r1) return site(region1::T_ps(p, value), none);
        else if constexpr (subregion == S::r2a) return site(region2a::T_ps(p, value), none);
        else if constexpr (subregion == S::r2b) return site(region2b::T_ps(p, value), none);
        else if constexpr (subregion == S::r2c) return site(region2c::T_ps(p, value), none);
        else if constexpr (subregion == S::r3a) return site(region3a::T_ps(p, value), 1.0 / region3a::v_ps(p, value));
        else return site(region3b::T_ps(p, value), 1.0 / region3b::v_ps(p, value));
    }
    // clang-format on
}

/// The same in a function that its callers share.
template <Subregion subregion, Property y, Number Real>
MOLLIER_INLINE constexpr Site<Real> by_pressure(const Real& p, const Real& value) noexcept {
    const auto equations = [](const Real& a, const Real& b) MOLLIER_INLINE_LAMBDA {
        const Site<Real> site = backward<subregion, y>(a, b);
        return std::array<Real, 2>{site.T, site.rho};
    };
    const std::array<Real, 2> result = numeric::detail::outlined(equations, p, value);
    return Site<Real>::single(branch_of(subregion), p, result[0], result[1]);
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
    return numeric::either(p > p_critical * (1 + margin), [&]() MOLLIER_INLINE_LAMBDA {
        if constexpr (y == Property::h) {
            return p >
                   (1 + margin) * region4::p_sat3_h(
                                      numeric::Interval{1670.858218 * kJ, 2563.592004 * kJ}.nearest(value));
        } else {
            return p >
                   (1 + margin) * region4::p_sat3_s(
                                      numeric::Interval{3.778281340 * kJ, 5.210887825 * kJ}.nearest(value));
        }
    });
}

/// States of a subregion that are too far from its region's boundaries to need a correction.
template <Subregion subregion, Property y>
struct BackwardByPressure : RouteTo<branch_of(subregion)> {
    static constexpr bool iterates = false;
    /// h in kJ/kg or s in kJ/(kg K).
    static constexpr double limit(double h, double s) noexcept { return (y == Property::h ? h : s) * kJ; }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> bounds(const Real& p, const Real& value) noexcept {
        using S = Subregion;
        constexpr double vapour_min = limit(2500, 5.04);
        // clang-format off
        if constexpr (subregion == S::r1) return value < limit(1670.8, 3.778) && between(p, 0, p_max);
        else if constexpr (subregion == S::r2a) return between(p, p_sat_min, p_2ab) && between(value, vapour_min, limit(4161, 11.93));
        else if constexpr (subregion == S::r2b) return between(p, p_2ab + 1e-6, p_max) && between(value, limit(2770, 5.849), limit(4143, 7.86));
        else if constexpr (subregion == S::r2c) return between(p, 6.5 * MPa, p_max) && between(value, vapour_min, limit(3517, 5.851));
        else if constexpr (subregion == S::r3a) return between(p, p_sat_13 + 1, p_max) && between(value, limit(1553, 3.397), limit(2257, 4.413));
        else return between(p, p_sat_13 + 1, p_max) && between(value, limit(2070, 4.412), limit(2813, 5.261));
        // clang-format on
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& p, const Real& value) noexcept {
        using Edge = Edges<y>;
        using S = Subregion;
        const auto below_region5 = [&]() MOLLIER_INLINE_LAMBDA {
            if constexpr (y == Property::h) {
                return value < Edge::hot().below(p);
            } else {
                return value + R * 0.6931471805599453 * numeric::rough_log2(p) < Edge::hot().below(p);
            }
        };
        if constexpr (subregion == S::r1) {
            return value > Edge::cold().above(p) && p > numeric::power<8>(Edge::liquid().above(value)) &&
                   (value < limit(1553, 3.397) || p <= p_sat_13 || value < Edge::b13().below(p));
        } else if constexpr (subregion == S::r2a) {
            // One number can take the short way. Lanes go the long one anyway.
            const bool surely_dry = !numeric::Vector<Real> && numeric::any(value > limit(2804, 9.157));
            return (surely_dry || value > Edge::vapour_2a().above(numeric::rough_log2(p))) && below_region5();
        } else if constexpr (subregion == S::r2b) {
            return in_2b<y>(p, value) &&
                   (value > limit(2814, 6.071) || p > p_sat_13 || value > Edge::vapour_2bc().above(p)) &&
                   below_region5();
        } else if constexpr (subregion == S::r2c) {
            // B23 lies within 2c, and 1073.15 K beyond it.
            const auto low = p <= p_sat_13;
            return !in_2b<y>(p, value) &&
                   (value > limit(2814, 6.071) || (low && value > Edge::vapour_2bc().above(p)) ||
                    (!low && value > Edge::b23().above(p)));
        } else if constexpr (subregion == S::r3a) {
            return in_3a<y>(p, value) && value > Edge::b13().above(p);
        } else {
            return !in_3a<y>(p, value) && value < Edge::b23().below(p);
        }
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& p, const Real& value,
                                                      Site<Real>& site) noexcept {
        // The default path is the one worth its own copy of the equations in a vector kernel.
        if constexpr (numeric::Vector<Real>) {
            site = backward<subregion, y>(p, value);
        } else {
            site = by_pressure<subregion, y>(p, value);
        }
        return subregion >= Subregion::r3a ? above_dome<y>(p, value, 6e-4) : Mask<Real>(true);
    }
};

/// Brings the backward temperature of a Gibbs function to the exact one. A step of third order gains so much
/// that one is mostly enough.
template <mollier::detail::Equation E, Property y, Number Real>
MOLLIER_INLINE constexpr Real exact_temperature(const Real& pressure, const Real& target,
                                                const Real& start) noexcept {
    namespace order = numeric::order;
    const auto iterate = [](const Real& p, const Real& value, Real T) MOLLIER_INLINE_LAMBDA {
        for (int i = 0; i < 4; ++i) {
            const auto d = mollier::detail::expand<E, order::y | order::yy | order::yyy |
                                                          (y == Property::s ? order::f : 0U)>(p, T)
                               .d;
            const Real inverse = 1.0 / d.yy;
            const Real newton =
                (y == Property::h ? d.y - ratio(value, R) / T : d.y - d.f - ratio(value, R)) * inverse;
            const Real bend = (y == Property::h ? 1.0 : 1.5) + 0.5 * d.yyy * inverse;
            T = T + T * newton * (1.0 + bend * newton);
            if (!numeric::any(numeric::abs(newton) * newton * newton * (bend * bend + 0.3) > 2e-13)) break;
        }
        return T;
    };
    return numeric::detail::outlined(iterate, pressure, target, start);
}

template <Subregion subregion, Property y>
struct ExactByPressure : BackwardByPressure<subregion, y> {
    static constexpr bool iterates = true;
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& p, const Real& value,
                                                      Site<Real>& site) noexcept {
        using E = mollier::detail::EquationOf<Regions, branch_of(subregion)>;
        site = by_pressure<subregion, y>(p, value);
        if constexpr (E::takes_density) {
            return numeric::both(above_dome<y>(p, value, 6e-4), [&]() MOLLIER_INLINE_LAMBDA {
                return mollier::detail::refine_on<E, y == Property::s>(site, {{Property::p, p}, {y, value}});
            });
        } else {
            site.T = exact_temperature<E, y>(p, value, site.T);
            return Mask<Real>(true);
        }
    }
};

template <template <Subregion, Property> class By, Property y>
using RoutesByPressure = RouteList<By<Subregion::r1, y>, By<Subregion::r2a, y>, By<Subregion::r2b, y>,
                                   By<Subregion::r2c, y>, By<Subregion::r3a, y>, By<Subregion::r3b, y>,
                                   Lever<Branch::liquid, y>, Lever<Branch::critical_liquid, y>>;

template <Property y>
constexpr Site<> vapour_by_pressure(double p, double value) noexcept {
    if (p <= p_2ab) return by_pressure<Subregion::r2a, y>(p, value);
    return in_2b<y>(p, value) ? by_pressure<Subregion::r2b, y>(p, value)
                              : by_pressure<Subregion::r2c, y>(p, value);
}

constexpr Site<> limited(Site<> site, double T_low, double T_high) noexcept {
    site.T = numeric::Interval{T_low, T_high}.nearest(site.T);
    return site;
}

/// The backward equations with the book's limits on T. The basic equations decide the region, as they do the
/// side of the dome wherever its boundary equation could be wrong. Nothing for region 5 and beyond the range.
template <Property y>
constexpr Site<> backward_near_boundary(double p, double value) noexcept {
    using mollier::detail::property_of;
    const double at = within_dome(p);
    const auto liquid = [at](double T) { return property_of<region1::Equation, y>(at, T); };
    const auto vapour = [at](double T) { return property_of<region2::Equation, y>(at, T); };
    const double slack = mollier::detail::saturation_tolerance *
                         (numeric::abs(value) + (y == Property::h ? R * T_critical : R));
    const bool dome = p <= p_sat_13;
    const double saturation = T_sat(numeric::lesser(p, p_critical));
    const double T_liquid = dome ? numeric::lesser(saturation, T_13) : T_13;
    const double T_vapour = dome ? T_liquid : b23::T_p(p);
    const double low = liquid(T_liquid);
    if (value < low - (dome ? slack : -slack)) {
        return value < liquid(T_min) - 5 * slack
                   ? Site<>{}
                   : limited(by_pressure<Subregion::r1, y>(p, value), T_min, saturation);
    }
    const double high = vapour(T_vapour);
    if (value > high + (dome ? slack : -slack)) {
        return value > vapour(T_25) + 5 * slack ? Site<>{}
                                                : limited(vapour_by_pressure<y>(p, value), saturation, T_25);
    }
    if (dome) {
        const double x =
            value <= low + slack ? 0 : (value >= high - slack ? 1 : (value - low) / (high - low));
        return Site<>::saturated(Branch::liquid, at, T_liquid, x);
    }
    if (p <= p_critical && !above_dome<y>(p, value, y == Property::h ? 5e-6 : 4e-5)) {
        if (const Site<> wet = mollier::detail::lever<Regions>(saturation_at_p(p), {y, value}); wet.exists())
            return wet;
    }
    const bool dense = in_3a<y>(p, value);
    const Site<> site =
        dense ? by_pressure<Subregion::r3a, y>(p, value) : by_pressure<Subregion::r3b, y>(p, value);
    return p > p_critical ? site : limited(site, dense ? T_min : saturation, dense ? saturation : T_max);
}

template <Property y>
constexpr Site<> locate_by_pressure(double p, double value, Options options) noexcept {
    if (!(p >= p_floor && p <= p_max && numeric::abs(value) < 1e7)) return {};
    Site<> site = p >= p_sat_min ? backward_near_boundary<y>(p, value) : Site<>{};
    if (site.exists() && (site.wet || !options.has(exact))) return site;
    if (!site.exists()) {
        // No backward equation is published here. The start is the ideal gas with a mean heat capacity.
        const double top = mollier::detail::property_of<region2::Equation, y>(p, double{T_25});
        const double cp = value > top ? 2650 : 2080;
        const double T = y == Property::h ? T_25 + (value - top) / cp
                                          : T_25 * numeric::exp(numeric::lesser((value - top) / cp, 1.0));
        if (T < 200 || T > 2500 || (p >= p_sat_min && value < top)) return {};
        site = Site<>::single(value > top ? Branch::hot_vapour : Branch::vapour, p, T);
    }
    return mollier::detail::refine<Regions>(site, {{Property::p, p}, {y, value}}) && Regions::interior(site)
               ? site
               : Site<>{};
}

}  // namespace mollier::if97::detail
