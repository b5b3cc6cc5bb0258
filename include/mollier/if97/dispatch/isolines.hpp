#pragma once

#include <mollier/if97/dispatch/regions.hpp>
#include <mollier/thermo/newton.hpp>

// (p,v), (p,u), (T,v), (T,s) and (T,h) away from the boundaries. The edges of regions 1 and 2 on the isobar
// or isotherm tell the side, and start Newton's method. What is not found here is left to the general search.
namespace mollier::if97::detail {

/// Below this temperature, a liquid's (p,v) and (T,s) may have two roots.
MOLLIER_CONSTANT double T_anomaly = 282;

/// The site from a guess, if it is clear of every boundary.
template <Inputs inputs>
constexpr Site<> refined(Site<> site, double a, double b) noexcept {
    const bool converged = mollier::detail::refine<Regions>(site, mollier::detail::target_of<inputs>(a, b));
    const bool unique =
        inputs == Inputs::pu || inputs == Inputs::Tv || site.branch != Branch::liquid || site.T > T_anomaly;
    return converged && unique && Regions::interior(site) ? site : Site<>{};
}

constexpr Site<> wet_if_clear(double p, double T, double x) noexcept {
    return mollier::detail::clearly_wet(x) ? Site<>::saturated(Branch::liquid, p, T, x) : Site<>{};
}

/// `b` is a density or u.
template <Inputs inputs>
constexpr Site<> locate_on_isobar(double p, double b) noexcept {
    constexpr Property y = second_input(inputs);
    if (!(p > 611.3 && p <= p_max && b > 1e-9 && b < 1e7)) return {};
    const double value = y == Property::v ? 1 / b : b;
    const bool dome = p <= p_sat_13;
    const double T_liquid = dome ? numeric::lesser(T_sat(p), T_13) : T_13;
    const double T_vapour = dome ? T_liquid : b23::T_p(p);
    const double low = mollier::detail::property_of<region1::Equation, y>(p, T_liquid);
    const double high = mollier::detail::property_of<region2::Equation, y>(p, T_vapour);
    if (value < low) {
        const double share = y == Property::v
                                 ? numeric::sqrt(numeric::greater((value - 0.95e-3) / (low - 0.95e-3), 0.0))
                                 : value / low;
        return refined<inputs>(Site<>::single(Branch::liquid, p, T_min + share * (T_liquid - T_min)), p, b);
    }
    if (value <= high) return dome ? wet_if_clear(p, T_liquid, (value - low) / (high - low)) : Site<>{};
    const double top = mollier::detail::property_of<region2::Equation, y>(p, double{T_25});
    const double T = T_vapour + (T_25 - T_vapour) * (value - high) / (top - high);
    return refined<inputs>(
        Site<>::single(value > top ? Branch::hot_vapour : Branch::vapour, p, numeric::lesser(T, T_max)), p,
        b);
}

/// `b` is a density, s or h. Of these, h falls with rising pressure for certain only in the cool vapour.
template <Inputs inputs>
constexpr Site<> locate_on_isotherm(double T, double b) noexcept {
    constexpr Property y = second_input(inputs);
    if (!(T >= T_min && T <= (y == Property::h ? T_13 : T_max) && b > 1e-9 && b < 1e7)) return {};
    const double value = y == Property::v ? 1 / b : b;
    const bool dome = T <= T_13;
    const Branch branch = T <= T_25 ? Branch::vapour : Branch::hot_vapour;
    const double p = dome ? p_sat(T) : (T <= T_25 ? numeric::lesser(b23::p_T(T), p_max) : p_max_region5);
    const double high = mollier::detail::phase_values<Regions, y>(branch, p, T, 0.0)[0];
    if (value > high) {
        double guess = p / 2;
        if constexpr (y == Property::v) guess = numeric::lesser(R * T * b, p);
        if constexpr (y == Property::s) guess = p * numeric::exp(numeric::greater((high - value) / R, -50.0));
        return refined<inputs>(Site<>::single(branch, guess, T), T, b);
    }
    if (!dome) {
        const bool direct = y == Property::v && T < T_23_max && b < rho3_max(T);
        return direct ? refined<inputs>(Site<>::single(Branch::critical_liquid, p, T, b), T, b) : Site<>{};
    }
    const double low = mollier::detail::property_of<region1::Equation, y>(p, T);
    if (value >= low || y == Property::h) return wet_if_clear(p, T, (value - low) / (high - low));
    return refined<inputs>(Site<>::single(Branch::liquid, p, T), T, b);
}

}  // namespace mollier::if97::detail
