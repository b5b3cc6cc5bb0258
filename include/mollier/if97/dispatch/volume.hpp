#pragma once

#include <mollier/if97/dispatch/starts.hpp>
#include <mollier/if97/dispatch/wet.hpp>

// The density with u, h or s, for which y stands. Fits guess the region and the state; Newton's method and
// the basic equations decide.
namespace mollier::if97::detail {

/// The densities of the saturated phases at 623.15 K.
inline constexpr double rho_liquid_13 = 574.7;
inline constexpr double rho_vapour_13 = 113.6;

/// A function of the inputs that mostly depends on T.
template <Property y, Number Real>
MOLLIER_INLINE constexpr Real heat(const Real& rho, const Real& value) noexcept {
    if constexpr (y == Property::s) {
        return value + R * 0.6931471805599453 * numeric::rough_log2(rho);
    } else {
        return value;
    }
}

/// Keeps what is far outside the range away from the fits.
template <Property y, Number Real>
MOLLIER_INLINE constexpr Mask<Real> plausible(const Real& rho, const Real& q) noexcept {
    return rho > mollier::detail::quick_floor && rho < 1046.0 && q > -300.0 &&
           q < (y == Property::s ? 11.3 * kJ : 7400 * kJ);
}

template <Branch B, Property y>
struct SingleByDensity : RouteTo<B> {
    using Start = Starts<y>;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& rho, const Real& value) noexcept {
        using numeric::both;
        const Real q = heat<y>(rho, value);
        // Regions 2 and 5 meet near this line.
        const Real hot = y == Property::u ? 3665 * kJ - 1670 * rho
                                          : (y == Property::h ? 4160 * kJ - 2130 * rho : 8826.0 - 1.25 * rho);
        if constexpr (B == Branch::liquid) {
            return both(rho > rho_liquid_13 && plausible<y>(rho, q), [&]() MOLLIER_INLINE_LAMBDA {
                return (rho > 763.0 || q < Start::b13()(rho)) && rho > Start::liquid_edge().below(q);
            });
        } else if constexpr (B == Branch::vapour) {
            return both(
                rho < 390.0 && (q < hot || rho > 105.0) && plausible<y>(rho, q), [&]() MOLLIER_INLINE_LAMBDA {
                    const auto dry = [&]() MOLLIER_INLINE_LAMBDA {
                        return q > Start::vapour_edge()(numeric::rough_log2(numeric::greater(rho, 0.00485)));
                    };
                    return (rho < rho_vapour_13 && (dry() || rho < 0.00485)) ||
                           (rho >= rho_vapour_13 && q > Start::b23()(rho));
                });
        } else if constexpr (B == Branch::hot_vapour) {
            return q >= hot && rho <= 105.0 && plausible<y>(rho, q);
        } else {
            return both(rho > rho_vapour_13 && rho < 763.0 && plausible<y>(rho, q),
                        [&]() MOLLIER_INLINE_LAMBDA {
                            return (rho < rho_liquid_13 && q > Start::dome()(rho)) ||
                                   (rho >= rho_liquid_13 && q >= Start::b13()(rho));
                        });
        }
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Site<Real> guess(const Real& rho, const Real& value) noexcept {
        using numeric::Interval;
        const Real q = heat<y>(rho, value);
        if constexpr (B == Branch::liquid) {
            return Site<Real>::single(B, Interval{1e3, 110 * MPa}.nearest(Start::p1()(q, rho)),
                                      Interval{270, 630}.nearest(Start::T1()(q, rho)));
        } else if constexpr (B == Branch::vapour) {
            const Real T = Interval{250, 1200}.nearest(Start::T2()(q, rho));
            return Site<Real>::single(B, rho * R * T * Interval{0.4, 1.1}.nearest(Start::z2()(q, rho)), T);
        } else if constexpr (B == Branch::hot_vapour) {
            const Real T = Interval{1000, 2400}.nearest(Start::T5()(q, rho));
            return Site<Real>::single(B, rho * R * T, T);
        } else {
            return Site<Real>::single(B, Real(p_critical), Interval{620, 880}.nearest(Start::T3()(q, rho)),
                                      rho);
        }
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& rho, const Real& value,
                                                      Site<Real>& site) noexcept {
        site = guess(rho, value);
        const auto converged =
            mollier::detail::refine_on<mollier::detail::EquationOf<Regions, B>, y == Property::s>(
                site, {{Property::rho, rho}, {y, value}});
        return converged && Regions::inside<B>(site);
    }
};

/// Wet states beside regions 1 and 2.
template <Property y>
struct WetByDensity : RouteTo<Branch::liquid, true> {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& rho, const Real& value) noexcept {
        return rho > 0.0048 && rho < 1000.0 && value > -50.0 &&
               value < (y == Property::s ? 9.156 * kJ : 2804 * kJ);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Real guess(const Real& rho, const Real& value) noexcept {
        return Starts<y>::T4()(value, numeric::rough_log2(rho));
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& rho, const Real& value,
                                                      Site<Real>& site) noexcept {
        return iterate_in_dome<Branch::liquid, y == Property::s>(guess(rho, value),
                                                                 {{Property::rho, rho}, {y, value}}, site);
    }
};

template <Property y, mollier::detail::Route... More>
using RoutesByDensity =
    RouteList<SingleByDensity<Branch::liquid, y>, SingleByDensity<Branch::vapour, y>,
              SingleByDensity<Branch::critical_liquid, y>, SingleByDensity<Branch::hot_vapour, y>, More...>;

/// For states near a boundary, and wet ones above 623.15 K.
template <Property y>
constexpr Site<> locate_by_density(double rho, double value) noexcept {
    if (!plausible<y>(rho, heat<y>(rho, value))) return {};
    const mollier::detail::Target<> target{{Property::rho, rho}, {y, value}};
    Site<> guess;
    [&]<mollier::detail::Route... Routes>(RouteList<Routes...>) {
        static_cast<void>((... || (mollier::detail::admits<Routes>(rho, value) &&
                                   (guess = Routes::guess(rho, value), true))));
    }
    (RoutesByDensity<y>{});
    if (!guess.exists()) {
        if (!WetByDensity<y>::takes(rho, value)) return {};
        const double T =
            numeric::Interval{T_min, T_critical - 0.1}.nearest(WetByDensity<y>::guess(rho, value));
        guess = Site<>::saturated(T <= T_13 ? Branch::liquid : Branch::critical_liquid, 0, T, 0);
    }
    return mollier::detail::from_guess<Regions>(guess, target);
}

}  // namespace mollier::if97::detail
