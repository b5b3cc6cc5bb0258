#pragma once

#include <mollier/if97/dispatch/subregions.hpp>
#include <mollier/if97/dispatch/wet.hpp>

// (p,v), (p,u), (T,v), (T,s), (T,h) and (T,u) away from the boundaries. The edges of regions 1 and 2 on the
// isobar or isotherm tell the side, and start Newton's method. What is not found here is left to the
// bracketed search.
namespace mollier::if97::detail {

/// Below this temperature, a liquid's (p,v) and (T,s) may have two roots.
MOLLIER_CONSTANT double T_anomaly = 282;

/// A second input beyond these is left to the search: a density, u, h or s.
MOLLIER_CONSTANT numeric::Interval usual_values{1e-9, 1e7};

/// The solution from a guess, if it is clear of every boundary and is the only root.
template <Inputs inputs, Branch B>
constexpr Solution<> refined(double p, double T, double rho, double a, double b) noexcept {
    using E = mollier::detail::EquationOf<Regions, B>;
    Solution<> solution = Solution<>::single(B, p, T, rho);
    const bool converged = newton(mollier::detail::On<E, inputs == Inputs::Ts>{}, solution,
                                  mollier::detail::target_of<inputs>(a, b));
    if (!converged || !Regions::inside<B>(solution)) return {};
    if constexpr (B == Branch::liquid && inputs == Inputs::pv) {
        if (solution.T <= T_anomaly) return {};
    }
    return solution;
}

constexpr Solution<> wet_if_clear(double p, double T, double x) noexcept {
    return mollier::detail::clearly_wet(x) ? Solution<>::saturated(Branch::liquid, p, T, x) : Solution<>{};
}

/// (p,u) in region 3 starts from the backward equations, at an estimate of h.
template <Inputs inputs, Property y = Property::h>
constexpr Solution<> region3_by_energy(double p, double u) noexcept {
    const double rough_v = 1.5e-3 + 1.2e-9 * (u - 1500 * kJ) * (1 + 30 * MPa / p);
    const double h = u + p * rough_v;
    const bool dense = in_3a<y>(p, h);
    const Solution<> guess = dense ? backward<Subregion::r3a, y>(p, h) : backward<Subregion::r3b, y>(p, h);
    return refined<inputs, Branch::critical_liquid>(p, guess.T, guess.rho, p, u);
}

/// `b` is a density or u.
template <Inputs inputs>
constexpr Solution<> find_on_isobar(double p, double b) noexcept {
    constexpr Property y = second_input(inputs);
    constexpr Branch critical = Branch::critical_liquid;
    if (!(p > low_dome.low && p <= p_max && usual_values.contains(b))) return {};
    const double value = y == Property::v ? 1 / b : b;
    const bool dome = p <= p_sat_13;
    const double T_liquid = dome ? numeric::lesser(T_sat(p), T_13) : T_13;
    const double T_vapour = dome ? T_liquid : b23::T_p(p);
    const double low = property_of<Region1, y>(p, T_liquid);
    if (value < low) {
        // The volume rises about as a parabola in T, from just below its least value.
        constexpr double v_least = 0.95e-3;
        const double share = y == Property::v
                                 ? numeric::sqrt(numeric::greater((value - v_least) / (low - v_least), 0.0))
                                 : value / low;
        return refined<inputs, Branch::liquid>(p, T_min + share * (T_liquid - T_min), 0, p, b);
    }
    const double high = property_of<Region2, y>(p, T_vapour);
    if (value <= high) {
        const double share = (value - low) / (high - low);
        if (dome) return wet_if_clear(p, T_liquid, share);
        if (Solution<> wet; wet_pressure<critical>(p) && Lever<critical, y>::solve(p, value, wet)) return wet;
        if constexpr (y == Property::v) {
            return refined<inputs, critical>(p, T_liquid + share * (T_vapour - T_liquid), b, p, b);
        } else {
            return region3_by_energy<inputs>(p, b);
        }
    }
    const double top = property_of<Region2, y>(p, double{T_25});
    const double T = numeric::lesser(T_vapour + (T_25 - T_vapour) * (value - high) / (top - high), T_max);
    return value > top ? refined<inputs, Branch::hot_vapour>(p, T, 0, p, b)
                       : refined<inputs, Branch::vapour>(p, T, 0, p, b);
}

/// A vapour below the pressure `edge`, at which the property is `high`.
template <Inputs inputs, Branch B>
constexpr Solution<> vapour_on_isotherm(double T, double b, double edge, double high) noexcept {
    constexpr Property y = second_input(inputs);
    double p = edge;
    if constexpr (y == Property::v) {
        p = numeric::lesser(R * T * b, edge);
    } else if constexpr (y == Property::s) {
        p = edge * numeric::exp(numeric::greater((high - b) / R, -50.0));
    } else {
        using Ideal = Regions::IdealGas<mollier::detail::EquationOf<Regions, B>>;
        const double ideal = property_of<Ideal, y>(edge, T);
        // u and h fall about linearly in p from the value of the ideal gas.
        constexpr double h_noise = 1e-6, least_share = 1e-9;
        if (b > ideal + h_noise) return {};
        p = edge * numeric::greater((ideal - b) / (ideal - high), least_share);
    }
    return refined<inputs, B>(p, T, 0, T, b);
}

/// Whether the liquid at a higher pressure may have the same u, h or s as a state. On an isotherm, h falls to
/// a minimum and rises again, and in the cold liquid u and s rise before they fall.
template <Property y>
constexpr bool may_recur(double T, double value) noexcept {
    // Above the u and s of any such liquid; and a line just above the isobar 100 MPa, as far as h rises
    // there.
    constexpr double u_anomaly = 40 * kJ, s_anomaly = 140, cp_at_top = 5 * kJ, T_falling = 700;
    if (y == Property::u || y == Property::s)
        return T <= T_anomaly && value < (y == Property::u ? u_anomaly : s_anomaly);
    if (y != Property::h || T > T_falling) return false;
    const double top = property_of<Region1, y>(double{p_max}, numeric::lesser(T, T_13));
    return value < top + cp_at_top * numeric::greater(T - T_13, 0.0) + 0.1 * kJ;
}

/// `b` is a density, u, h or s.
template <Inputs inputs>
constexpr Solution<> find_on_isotherm(double T, double b) noexcept {
    constexpr Property y = second_input(inputs);
    constexpr Branch critical = Branch::critical_liquid;
    if (!(T >= T_min && T <= T_max && usual_values.contains(b)) || may_recur<y>(T, b)) return {};
    const double value = y == Property::v ? 1 / b : b;
    if (T > T_25) {
        const double high = property_of<Region5, y>(double{p_max_region5}, T);
        return value > high ? vapour_on_isotherm<inputs, Branch::hot_vapour>(T, b, p_max_region5, high)
                            : Solution<>{};
    }
    const double p = T <= T_13 ? p_sat(T) : numeric::lesser(b23::p_T(T), p_max);
    const double high = property_of<Region2, y>(p, T);
    if (value > high) return vapour_on_isotherm<inputs, Branch::vapour>(T, b, p, high);
    if (T <= T_13) {
        const double low = property_of<Region1, y>(p, T);
        if (value >= low) return wet_if_clear(p, T, (value - low) / (high - low));
        return refined<inputs, Branch::liquid>(p, T, 0, T, b);
    }
    if (T >= T_23_max) return {};
    if (T <= high_dome.high) {
        if (Solution<> wet = saturated<critical>(p_sat(T), T); set_quality<critical, y>(wet, value))
            return wet;
    }
    // Around the critical point, u, h and s are about linear in ln(rho) and T.
    const double rise =
        y == Property::s
            ? (b - s_critical - 4.2 * (T - T_critical)) / 1050
            : (b - (y == Property::u ? 2020 : 2090) * kJ - 3.8 * kJ * (T - T_critical)) / (680 * kJ);
    const double rho =
        y == Property::v ? b : rho_critical * numeric::exp(numeric::Interval{-1.1, 0.75}.nearest(-rise));
    return rho < rho3_max(T) ? refined<inputs, critical>(p, T, rho, T, b) : Solution<>{};
}

/// The branch of a forced vapour. `subcooled` is whether it lies past saturation.
constexpr Branch forced_vapour(double p, bool subcooled) noexcept {
    return subcooled && p <= p_max_metastable ? Branch::metastable_vapour : Branch::vapour;
}

template <Inputs inputs>
struct OnIsobar : SearchOnly {
    /// The saturated phase. Of two roots of a liquid's density, it is nearer to the warmer.
    static constexpr Solution<> forced_start(double p, double b, bool liquid) noexcept {
        constexpr Property y = second_input(inputs);
        if (!low_dome.contains(p) || !usual_values.contains(b)) return {};
        const double T = T_sat_table(p);
        if (liquid) return T > T_anomaly ? Solution<>::single(Branch::liquid, p, T) : Solution<>{};
        const bool subcooled = (y == Property::v ? 1 / b : b) < property_of<Region2, y>(p, T);
        return Solution<>::single(forced_vapour(p, subcooled), p, T);
    }

    static constexpr Solution<> by_own_logic(double p, double b, Options /*options*/) noexcept {
        return find_on_isobar<inputs>(p, b);
    }
};

template <Inputs inputs>
struct OnIsotherm : SearchOnly {
    /// For (T,v): the saturated liquid, or a vapour in proportion to the saturated one. Past saturation it
    /// gives way more easily.
    static constexpr Solution<> forced_start(double T, double rho, bool liquid) noexcept {
        if (!between(T, T_min, T_13) || !usual_values.contains(rho)) return {};
        const double p = p_sat(T);
        if (liquid) return Solution<>::single(Branch::liquid, p, T);
        const double share = rho * property_of<Region2, second_input(inputs)>(p, T);
        return Solution<>::single(forced_vapour(p, share > 1), p * (share > 1 ? numeric::sqrt(share) : share),
                                  T);
    }

    static constexpr Solution<> by_own_logic(double T, double b, Options /*options*/) noexcept {
        return find_on_isotherm<inputs>(T, b);
    }
};

}  // namespace mollier::if97::detail
