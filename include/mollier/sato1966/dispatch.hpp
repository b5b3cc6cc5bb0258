#pragma once

#include <mollier/sato1966/regions.hpp>
#include <mollier/thermo/newton.hpp>

// The quick ways to the states of functions A and B. The general search finds the rest.
namespace mollier::sato1966::detail {

using numeric::Mask;

template <Branch B>
struct RoutePT : mollier::detail::GibbsRoute<B> {
    static constexpr bool iterates = true;
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& p, const Real& T) noexcept {
        const auto valid = T >= T_min && T <= T_max && p >= p_floor && p <= p_max;
        const auto cool = valid && T <= T_max_A;
        const auto beside_saturation = numeric::both(cool, [&]() MOLLIER_INLINE_LAMBDA {
            const Real saturation = function_S(numeric::select(cool, T, T_max_A));
            return B == Branch::liquid ? p > saturation * (1 + 1e-9) : p < saturation * (1 - 1e-9);
        });
        if constexpr (B == Branch::liquid) {
            return beside_saturation;
        } else {
            return beside_saturation || numeric::both(valid && !cool, [&]() MOLLIER_INLINE_LAMBDA {
                       return T >= T_max_C || p < boundary_pressure(T) * (1 - 1e-12);
                   });
        }
    }
};

/// Sub-region 7 from the quality and the pressure or the temperature.
template <Property given>
struct Wet : mollier::detail::RouteTo<Branch::liquid, true> {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& a, const Real& x) noexcept {
        constexpr auto range = given == Property::p ? numeric::Interval{p_sat_min, p_sat_A - 1}
                                                    : numeric::Interval{T_min, T_max_A};
        return a >= range.low && a <= range.high && x >= 0.0 && x <= 1.0;
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& a, const Real& x,
                                                      Site<Real>& site) noexcept {
        if constexpr (given == Property::p) {
            site = Site<Real>::saturated(Branch::liquid, a, T_sat(a), x);
        } else {
            site = Site<Real>::saturated(Branch::liquid, p_sat(a), a, x);
        }
        return Mask<Real>(true);
    }
};

template <Form form>
struct Dispatch : Regions<form> {
    template <Inputs inputs, bool exact>
    static constexpr auto routes() noexcept {
        using mollier::detail::RouteList;
        if constexpr (inputs == Inputs::pT) {
            return RouteList<RoutePT<Branch::liquid>, RoutePT<Branch::vapour>>{};
        } else if constexpr (inputs == Inputs::px || inputs == Inputs::Tx) {
            return RouteList<Wet<first_input(inputs)>>{};
        } else {
            return RouteList<>{};
        }
    }

    template <Inputs inputs>
    static constexpr Site<> shortcut([[maybe_unused]] double a, [[maybe_unused]] double b,
                                     Options /*options*/) noexcept {
        if constexpr (inputs == Inputs::ph || inputs == Inputs::ps) {
            return by_pressure<second_input(inputs)>(a, b);
        } else {
            return {};
        }
    }

    /// Beside the saturated liquid, two states may have the same h and s, and a hint must not choose.
    static constexpr bool takes_hint(Inputs inputs, Options /*options*/) noexcept {
        return inputs != Inputs::hs;
    }

private:
    /// Looks at the ends of A and B on the isobar, and iterates from the one whose side the value is on.
    template <Property y>
    static constexpr Site<> by_pressure(double p, double value) noexcept {
        using mollier::detail::point_of;
        constexpr bool entropy = y == Property::s;
        if (!(p >= p_sat_min && p <= p_max && value > -100 && value < (entropy ? 12e3 : 4.2e6))) return {};
        const bool dome = p <= p_sat_A;
        const double T_liquid = dome ? Dispatch::saturation_at_p(p).T : T_max_A;
        const double slack = entropy ? 1e-7 : 1e-4;
        const auto low = point_of<FunctionA<form>, entropy>(p, T_liquid).get(y);
        if (value < low.value - slack) {
            // The heat capacity rises with T, so the start from either end is too warm.
            const double cp = entropy ? low.by_T : low.by_T / T_liquid;
            const double warm = from_end<y>(T_liquid, value - low.value, cp);
            const double cold = from_end<y>(T_min, value - (entropy ? 0 : 9.7e-4 * p), 4200 - 1.6e-6 * p);
            return iterate<FunctionA<form>, y>(Branch::liquid, p, value, numeric::lesser(warm, cold),
                                               {T_min, T_liquid});
        }
        const double T_vapour = dome ? T_liquid : boundary_temperature(p);
        const auto high = point_of<FunctionB, entropy>(p, T_vapour).get(y);
        if (value > high.value + slack) {
            const double cp = entropy ? high.by_T : high.by_T / T_vapour;
            const double real = from_end<y>(T_vapour, value - high.value, numeric::greater(cp, 2000.0));
            const double ideal =
                from_end<y>(373.15, value - (entropy ? 7390 - R * numeric::log(p / 1e5) : 2690e3), 2050);
            return iterate<FunctionB, y>(Branch::vapour, p, value, numeric::greater(real, ideal),
                                         {T_vapour, T_max});
        }
        if (!dome || value < low.value + slack || value > high.value - slack) return {};
        return Site<>::saturated(Branch::liquid, p, T_liquid, (value - low.value) / (high.value - low.value));
    }

    /// The temperature at which h or s has changed by so much, if the heat capacity is constant.
    template <Property y>
    static constexpr double from_end(double T, double change, double cp) noexcept {
        return y == Property::h ? T + change / cp : T * numeric::exp(change / cp);
    }

    template <mollier::detail::Equation E, Property y>
    static constexpr Site<> iterate(Branch branch, double p, double value, double T,
                                    numeric::Interval range) noexcept {
        for (int i = 0; i < 12; ++i) {
            T = range.nearest(T);
            const auto at = mollier::detail::point_of<E, y == Property::s>(p, T).get(y);
            const double step = (value - at.value) / at.by_T;
            T += T * step;
            if (numeric::abs(step) < 2e-8) return range.contains(T) ? Site<>::single(branch, p, T) : Site<>{};
        }
        return {};
    }
};

}  // namespace mollier::sato1966::detail
