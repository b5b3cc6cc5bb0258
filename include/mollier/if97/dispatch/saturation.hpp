#pragma once

#include <mollier/if97/basic/region4.hpp>
#include <mollier/if97/dispatch/density.hpp>
#include <mollier/if97/dispatch/edges.hpp>
#include <mollier/if97/dispatch/saturation_table.hpp>
#include <mollier/thermo/description.hpp>

namespace mollier::if97::detail {

using mollier::detail::Branch;
using mollier::detail::p_floor;
using mollier::detail::RouteList;
using mollier::detail::RouteTo;
using mollier::detail::Site;
using numeric::Mask;
using numeric::detail::between;

/// The equations of region 4 miss the ends of their line by parts in 1e11. These two keep to them.
template <Number Real>
MOLLIER_INLINE constexpr Real p_sat(const Real& T) noexcept {
    return numeric::lesser(region4::p_sat(T), p_critical);
}

/// Saturation beside regions 1 and 2, clear of both ends.
MOLLIER_CONSTANT numeric::Interval low_dome{611.3, 16.529 * MPa};

/// Within `low_dome`. For one number, the table spares the equation's four square roots, and rounds less.
template <Number Real>
MOLLIER_INLINE constexpr Real low_T_sat(const Real& p) noexcept {
    if constexpr (std::same_as<Real, double>) {
        return T_sat_table(p);
    } else {
        return region4::T_sat(p);
    }
}

template <Number Real>
MOLLIER_INLINE constexpr Real T_sat(const Real& pressure) noexcept {
    const auto equation = [](const Real& p) MOLLIER_INLINE_LAMBDA {
        return numeric::select(p < p_critical, numeric::greater(region4::T_sat(p), T_min), T_critical);
    };
    if constexpr (std::same_as<Real, double>) {
        return numeric::within(pressure, low_dome.low, low_dome.high)
                   ? low_T_sat(pressure)
                   : numeric::detail::outlined(equation, pressure);
    } else if constexpr (requires { requires Real::size == 2; }) {
        // For two lanes the table is quicker than their square roots.
        return numeric::detail::lanewise([](double p) MOLLIER_INLINE_LAMBDA { return T_sat(p); }, pressure);
    } else {
        return equation(pressure);
    }
}

/// For a state up to the critical temperature. The line is liquid by the table and by the equation.
constexpr bool is_liquid(double p, double T) noexcept {
    return mollier::detail::is_liquid(p, T, p_sat(T), [p] {
        if (low_dome.contains(p)) return numeric::greater(low_T_sat(p), region4::T_sat(p));
        return p >= p_sat_min ? T_sat(p) : 0;
    });
}

/// Region 3 loses its vapour root 35 microkelvin short of the critical point. From this distance on, both
/// densities close in on the critical one as a square root, which changes p by less than 1 part in 1e10.
inline constexpr double last_roots = 4e-5;

/// The temperatures at which the fits of the saturated densities serve.
MOLLIER_CONSTANT numeric::Interval high_dome{T_critical - 24.3, T_critical - 0.1};

/// The roots of region 3 at the pressure of region 4, within `high_dome`.
template <Number Real>
MOLLIER_INLINE constexpr Site<Real> high_saturation(const Real& pressure, const Real& temperature) noexcept {
    const auto roots = [](const Real& p, const Real& T) MOLLIER_INLINE_LAMBDA {
        const Real root = numeric::sqrt(Real(T_critical - T));
        const Isotherm3 isotherm(T);
        std::array<Real, 2> rho{Outline::rho_liquid()(root), Outline::rho_vapour()(root)};
        // From within 5 parts in 1e4, three steps reach rounding. The two roots' steps run side by side.
        for (int i = 0; i < 3; ++i)
            rho = {isotherm.improved(p, rho[0]), isotherm.improved(p, rho[1])};
        return rho;
    };
    const std::array<Real, 2> rho = numeric::detail::outlined(roots, pressure, temperature);
    return Site<Real>::saturated(Branch::critical_liquid, pressure, temperature, Real(0.0), rho[0], rho[1]);
}

/// The same up to the critical point.
MOLLIER_NOINLINE constexpr Site<> saturation3(double p, double T) noexcept {
    if (high_dome.contains(T)) return high_saturation(p, T);
    const double distance = T_critical - T;
    if (distance < last_roots) {
        const double share = numeric::sqrt(distance / last_roots);
        return Site<>::saturated(Branch::critical_liquid, p, T, 0, rho_critical + 0.6758051 * share,
                                 rho_critical - 0.4174476 * share);
    }
    const double root = numeric::sqrt(distance);
    const Isotherm3 isotherm(T);
    const double half_width = root * (30 + 66 / (1 + 0.5 * root));
    const double middle = rho_critical + 0.93 * distance;
    return Site<>::saturated(Branch::critical_liquid, p, T, 0, isotherm.density(p, true, middle + half_width),
                             isotherm.density(p, false, middle - half_width));
}

constexpr Site<> saturation(Branch branch, double T) noexcept {
    return branch == Branch::liquid ? Site<>::saturated(branch, p_sat(T), T, 0) : saturation3(p_sat(T), T);
}

/// The book rounds p_sat_min down. A wet state between that and the true value is evaluated at the true one,
/// so that it lies within the dome.
constexpr double within_dome(double p) noexcept {
    constexpr double lowest = region4::p_sat(T_min);
    return p < lowest * (1 - 1e-13) ? lowest : p;
}

constexpr Site<> saturation_at_p(double p) noexcept {
    return p <= p_sat_13
               ? Site<>::saturated(Branch::liquid, within_dome(p), numeric::lesser(T_sat(p), T_13), 0)
               : saturation3(p, T_sat(p));
}

}  // namespace mollier::if97::detail
