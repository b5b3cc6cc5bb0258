#pragma once

#include <mollier/if97/basic/region4.hpp>
#include <mollier/if97/dispatch/density.hpp>
#include <mollier/if97/dispatch/edges.hpp>
#include <mollier/if97/dispatch/fold.hpp>
#include <mollier/if97/dispatch/limits.hpp>
#include <mollier/if97/dispatch/saturated_phases.hpp>
#include <mollier/if97/dispatch/saturation_table.hpp>
#include <mollier/solve/solvable.hpp>
#include <mollier/thermo/stored_line.hpp>

namespace mollier::if97::detail {

using mollier::detail::Branch;
using mollier::detail::Description;
using mollier::detail::FastPaths;
using mollier::detail::last_digit;
using mollier::detail::p_floor;
using mollier::detail::PathTo;
using mollier::detail::Placement;
using mollier::detail::property_of;
using mollier::detail::SearchOnly;
using mollier::detail::Solution;
using numeric::Mask;
using numeric::detail::between;
using numeric::detail::both;
using numeric::detail::either;
using numeric::detail::rough_log2;
using numeric::detail::shared;

/// The equations of region 4 miss the ends of their line by parts in 1e11. These two keep to them.
template <Number Real>
MOLLIER_INLINE constexpr Real p_sat(const Real& T) noexcept {
    return numeric::lesser(region4::p_sat(T), p_critical);
}

/// Saturation beside regions 1 and 2, clear of both ends.
MOLLIER_CONSTANT numeric::Interval low_dome{611.3, 16.529 * MPa};

template <Number Real>
MOLLIER_INLINE constexpr Real within_ends(const Real& p, const Real& T) noexcept {
    return numeric::select(p < p_critical, numeric::greater(T, T_min), T_critical);
}

MOLLIER_NOINLINE MOLLIER_PURE constexpr double T_sat_near_ends(double p) noexcept {
    return within_ends(p, T_sat_table(Fold::argument(numeric::greater(p, double{T_sat_table.lowest}))));
}

/// The table spares the equation's four square roots, and rounds less. Lanes must be clear of the ends.
template <Number Real>
MOLLIER_INLINE constexpr Real T_sat(const Real& p) noexcept {
    if constexpr (std::same_as<Real, double>) {
        return numeric::detail::within(p, low_dome.low, low_dome.high) ? T_sat_table(p) : T_sat_near_ends(p);
    } else if constexpr (numeric::detail::Vector<Real>) {
        return T_sat_table(Fold::argument(p));
    } else {
        return within_ends(p, Real(region4::T_sat(p)));
    }
}

/// For a state up to the critical temperature. The line is liquid by the table and by the equation.
constexpr bool is_liquid(double p, double T) noexcept {
    return mollier::detail::is_liquid(p, T, p_sat(T), [p] {
        return p >= p_sat_min ? numeric::greater(T_sat(p), region4::T_sat(numeric::lesser(p, p_critical)))
                              : 0;
    });
}

/// Region 3 loses its vapour root 35 microkelvin short of the critical point. From this distance on, both
/// densities close in on the critical one as a square root, which changes p by less than 1 part in 1e10.
inline constexpr double last_roots = 4e-5;

struct LineConstants {
    static constexpr double R = if97::R, T_critical = if97::T_critical, p_critical = if97::p_critical;
};
using StoredLine = mollier::detail::StoredLine<saturated_phases, LineConstants>;

template <Number Real>
MOLLIER_INLINE constexpr std::array<Real, 2> stored_densities(const Real& p, const Real& T) noexcept {
    using numeric::detail::lanewise;
    const Real t = mollier::detail::t_of(T, T_critical);
    const Real z = lanewise([](double x) MOLLIER_INLINE_LAMBDA { return StoredLine::Table::at<2>(x)[0]; }, t);
    return {lanewise([](double x) MOLLIER_INLINE_LAMBDA { return StoredLine::Table::at<1>(x)[0]; }, t),
            p / (z * R * T)};
}

/// The roots of region 3 at the pressure of region 4, within `high_dome`.
template <Number Real>
MOLLIER_INLINE constexpr Solution<Real> high_saturation(const Real& p, const Real& T) noexcept {
    const auto [liquid, vapour] = shared<stored_densities<Real>>(p, T);
    return Solution<Real>::saturated(Branch::critical_liquid, p, T, Real(0.0), liquid, vapour);
}

/// The same up to the critical point.
MOLLIER_NOINLINE constexpr Solution<> saturation3(double p, double T) noexcept {
    if (high_dome.contains(T)) return high_saturation(p, T);
    const double distance = T_critical - T;
    if (distance < last_roots) {
        // How far the last roots lie from the critical density, kg/m3.
        constexpr double liquid_offset = 0.6758051, vapour_offset = -0.4174476;
        const double share = numeric::sqrt(distance / last_roots);
        return Solution<>::saturated(Branch::critical_liquid, p, T, 0, rho_critical + liquid_offset * share,
                                     rho_critical + vapour_offset * share);
    }
    const double root = numeric::sqrt(distance);
    const Isotherm3 isotherm(T);
    // A rough outline, a little too wide, so that each start lies outside the loop.
    const double half_width = root * (30 + 66 / (1 + 0.5 * root));
    const double middle = rho_critical + 0.93 * distance;
    return Solution<>::saturated(Branch::critical_liquid, p, T, 0,
                                 isotherm.density(p, true, middle + half_width),
                                 isotherm.density(p, false, middle - half_width));
}

/// The book rounds p_sat_min down. A wet state between that and the true value is evaluated at the true one,
/// so that it lies within the dome.
constexpr double within_dome(double p) noexcept {
    constexpr double lowest = region4::p_sat(T_min);
    return p < lowest * (1 - 10 * mollier::detail::rounding) ? lowest : p;
}

constexpr Solution<> saturation_at_p(double p) noexcept {
    return p <= p_sat_13
               ? Solution<>::saturated(Branch::liquid, within_dome(p), numeric::lesser(T_sat(p), T_13), 0)
               : saturation3(p, T_sat(p));
}

}  // namespace mollier::if97::detail
