#pragma once

#include <mollier/if97/dispatch/ph_ps.hpp>

// (p,v), (p,u), (T,v), (T,s) and (T,h) away from the boundaries. The edges of regions 1 and 2 on the isobar
// or isotherm tell the side, and start Newton's method. What is not found here is left to the general search.
namespace mollier::if97::detail {

/// Below this temperature, a liquid's (p,v) and (T,s) may have two roots.
MOLLIER_CONSTANT double T_anomaly = 282;

/// The site from a guess, if it is clear of every boundary and is the default root.
template <Inputs inputs, Branch B>
constexpr Site<> refined(double p, double T, double rho, double a, double b) noexcept {
    using E = mollier::detail::EquationOf<Regions, B>;
    Site<> site = Site<>::single(B, p, T, rho);
    const bool converged =
        mollier::detail::refine_on<E, inputs == Inputs::Ts>(site, mollier::detail::target_of<inputs>(a, b));
    if (!converged || !Regions::inside<B>(site)) return {};
    if constexpr (B == Branch::liquid && (inputs == Inputs::pv || inputs == Inputs::Ts)) {
        if (site.T <= T_anomaly) return {};
    } else if constexpr (B == Branch::critical_liquid && inputs == Inputs::Th) {
        // On an isotherm, h falls to a minimum and rises again.
        if (!(mollier::detail::evaluate<E>(site.rho, site.T).isothermal_throttling() < -1e-5)) return {};
    }
    return site;
}

constexpr Site<> wet_if_clear(double p, double T, double x) noexcept {
    return mollier::detail::clearly_wet(x) ? Site<>::saturated(Branch::liquid, p, T, x) : Site<>{};
}

/// (p,u) in region 3 starts from the backward equations, at an estimate of h.
template <Inputs inputs>
constexpr Site<> region3_by_energy(double p, double u) noexcept {
    const double rough_v = 1.5e-3 + 1.2e-9 * (u - 1500 * kJ) * (1 + 30 * MPa / p);
    const double h = u + p * rough_v;
    const Site<> guess = in_3a<Property::h>(p, h) ? by_pressure<Subregion::r3a, Property::h>(p, h)
                                                  : by_pressure<Subregion::r3b, Property::h>(p, h);
    return refined<inputs, Branch::critical_liquid>(p, guess.T, guess.rho, p, u);
}

/// `b` is a density or u.
template <Inputs inputs>
constexpr Site<> locate_on_isobar(double p, double b) noexcept {
    constexpr Property y = second_input(inputs);
    constexpr Branch critical = Branch::critical_liquid;
    if (!(p > low_dome.low && p <= p_max && b > 1e-9 && b < 1e7)) return {};
    const double value = y == Property::v ? 1 / b : b;
    const bool dome = p <= p_sat_13;
    const double T_liquid = dome ? numeric::lesser(T_sat(p), T_13) : T_13;
    const double T_vapour = dome ? T_liquid : b23::T_p(p);
    const double low = mollier::detail::property_of<region1::Equation, y>(p, T_liquid);
    if (value < low) {
        const double share = y == Property::v
                                 ? numeric::sqrt(numeric::greater((value - 0.95e-3) / (low - 0.95e-3), 0.0))
                                 : value / low;
        return refined<inputs, Branch::liquid>(p, T_min + share * (T_liquid - T_min), 0, p, b);
    }
    const double high = mollier::detail::property_of<region2::Equation, y>(p, T_vapour);
    if (value <= high) {
        const double share = (value - low) / (high - low);
        if (dome) return wet_if_clear(p, T_liquid, share);
        if (Site<> wet; wet_pressure<critical>(p) && Lever<critical, y>::locate(p, value, wet)) return wet;
        if constexpr (y == Property::v) {
            return refined<inputs, critical>(p, T_liquid + share * (T_vapour - T_liquid), b, p, b);
        } else {
            return region3_by_energy<inputs>(p, b);
        }
    }
    const double top = mollier::detail::property_of<region2::Equation, y>(p, double{T_25});
    const double T = numeric::lesser(T_vapour + (T_25 - T_vapour) * (value - high) / (top - high), T_max);
    return value > top ? refined<inputs, Branch::hot_vapour>(p, T, 0, p, b)
                       : refined<inputs, Branch::vapour>(p, T, 0, p, b);
}

/// A vapour below the pressure `edge`, at which the property is `high`.
template <Inputs inputs, Branch B>
constexpr Site<> vapour_on_isotherm(double T, double b, double edge, double high) noexcept {
    constexpr Property y = second_input(inputs);
    double p = edge;
    if constexpr (y == Property::v) {
        p = numeric::lesser(R * T * b, edge);
    } else if constexpr (y == Property::s) {
        p = edge * numeric::exp(numeric::greater((high - b) / R, -50.0));
    } else {
        using Ideal = Regions::IdealGas<mollier::detail::EquationOf<Regions, B>>;
        const double ideal = mollier::detail::property_of<Ideal, y>(edge, T);
        if (b > ideal + 1e-6) return {};
        p = edge * numeric::greater((ideal - b) / (ideal - high), 1e-9);
    }
    return refined<inputs, B>(p, T, 0, T, b);
}

/// `b` is a density, s or h. The liquid's (T,h) is left out, as the dome mostly holds the default root.
template <Inputs inputs>
constexpr Site<> locate_on_isotherm(double T, double b) noexcept {
    constexpr Property y = second_input(inputs);
    constexpr Branch critical = Branch::critical_liquid;
    if (!(T >= T_min && T <= T_max && b > 1e-9 && b < 1e7)) return {};
    const double value = y == Property::v ? 1 / b : b;
    if (T > T_25) {
        const double high = mollier::detail::property_of<region5::Equation, y>(double{p_max_region5}, T);
        return value > high ? vapour_on_isotherm<inputs, Branch::hot_vapour>(T, b, p_max_region5, high)
                            : Site<>{};
    }
    const double p = T <= T_13 ? p_sat(T) : numeric::lesser(b23::p_T(T), p_max);
    const double high = mollier::detail::property_of<region2::Equation, y>(p, T);
    if (value > high) return vapour_on_isotherm<inputs, Branch::vapour>(T, b, p, high);
    if (T <= T_13) {
        const double low = mollier::detail::property_of<region1::Equation, y>(p, T);
        if (value >= low || y == Property::h) return wet_if_clear(p, T, (value - low) / (high - low));
        return refined<inputs, Branch::liquid>(p, T, 0, T, b);
    }
    if (T >= T_23_max) return {};
    if (T <= high_dome.high) {
        if (Site<> wet = saturated<critical>(p_sat(T), T); set_quality<critical, y>(wet, value)) return wet;
    }
    // Around the critical point, s and h are about linear in ln(rho) and T.
    const double rise = y == Property::s ? (b - s_critical - 4.2 * (T - T_critical)) / 1050
                                         : (b - 2090 * kJ - 3.8 * kJ * (T - T_critical)) / (680 * kJ);
    const double rho =
        y == Property::v ? b : rho_critical * numeric::exp(numeric::Interval{-1.1, 0.75}.nearest(-rise));
    return rho < rho3_max(T) ? refined<inputs, critical>(p, T, rho, T, b) : Site<>{};
}

}  // namespace mollier::if97::detail
