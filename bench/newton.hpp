#pragma once

// What the backward equations replace: Newton's method on the basic equations, with analytic derivatives from
// the library's own evaluators. A long step is shortened, to stay near the region. Each iteration ends after
// a step within its accuracy.

#include <mollier/if97.hpp>
#include <mollier/numeric/dual.hpp>

#include <algorithm>
#include <cmath>

namespace mollier::bench::newton {

using enum Property;
using Region1 = if97::detail::Region1;
using Region2 = if97::detail::Region2;
using Region3 = if97::detail::Region3;

/// The variables of a basic equation: pressure or density, and temperature.
struct Point {
    double p_or_rho;
    double T;
};

/// In K, and as a fraction of the pressure or density.
struct Accuracy {
    double T;
    double relative;
};

/// Repeats `step(Point)`, which returns the change.
template <class Step>
Point iterate(Point at, Accuracy accuracy, Step step) {
    for (int i = 0; i < 60; ++i) {
        const Point change = step(at);
        const bool done = std::abs(change.T) < accuracy.T &&
                          std::abs(change.p_or_rho) <= accuracy.relative * std::abs(at.p_or_rho);
        at = {at.p_or_rho + change.p_or_rho, at.T + change.T};
        if (done) break;
    }
    return at;
}

/// A pass over an equation, in the caller's own code.
template <class Equation, numeric::Orders wanted>
MOLLIER_INLINE typename Equation::template Relations<double> pass(Point at) {
    return {Equation::R, at.p_or_rho, at.T, Equation::template derivatives<wanted>(at.p_or_rho, at.T)};
}

template <class Equation, Property... properties>
auto evaluate(Point at) {
    return pass<Equation, (... | mollier::detail::orders_for<Equation, properties>)>(at);
}

/// Where region 2 begins. Its equation soon loses all sense below that.
inline double lowest_T2(double pressure) {
    return pressure > if97::p_sat_13 ? if97::b23::T_p(pressure) : if97::region4::T_sat(pressure);
}

/// T in region 1 or 2 from p and either h or s.
template <class Equation, Property given>
Point along_isobar(double pressure, double value, Point start, Accuracy accuracy) {
    return iterate({pressure, start.T}, accuracy, [&](Point at) {
        const auto state = evaluate<Equation, given, cp>(at);
        double change = (value - state.template value<given>()) / state.cp() * (given == s ? at.T : 1);
        if (!Equation::condensed && change < -10) change = std::max(change, lowest_T2(pressure) - at.T);
        return Point{0, change};
    });
}

/// p and T in region 1 or 2, by dh = T ds + v dp. In the vapour, a step is one in ln p.
template <class Equation>
Point from_hs(double enthalpy, double entropy, Point start, Accuracy accuracy) {
    return iterate(start, accuracy, [&](Point at) {
        const auto state = evaluate<Equation, h, s, cubic_expansion>(at);
        const double ds = entropy - state.s();
        const double dp = (enthalpy - state.h() - at.T * ds) / state.v();
        Point change{dp, (ds + state.v() * state.cubic_expansion() * dp) * at.T / state.cp()};
        if (Equation::condensed) change.T = std::min(change.T, if97::T_13 - at.T);
        if (!Equation::condensed &&
            std::abs(dp) + 0.01 * at.p_or_rho * std::abs(change.T) > 0.05 * at.p_or_rho) {
            const double pressure = std::min(at.p_or_rho * std::exp(dp / at.p_or_rho), if97::p_max);
            change = {pressure - at.p_or_rho,
                      std::max(change.T, lowest_T2(std::max(pressure, 600.0)) - at.T)};
        }
        return change;
    });
}

/// The derivatives of p, h or s by density and by temperature.
template <Property property>
Point gradient(const Helmholtz<double>& state) {
    const double density = state.rho();
    const Point of_p{state.R * state.T() * state.Y(), density * state.R * state.X()};
    const Point of_s{-of_p.T / (density * density), state.cv() / state.T()};
    if (property != h) return property == p ? of_p : of_s;
    return {state.T() * of_s.p_or_rho + of_p.p_or_rho / density, state.cv() + of_p.T / density};
}

/// The step that makes up two differences, shortened to at most 60 kg/m3 and 30 K.
inline Point solve(Point a, double da, Point b, double db) {
    const double inverse = 1 / (a.p_or_rho * b.T - a.T * b.p_or_rho);
    const Point step{(da * b.T - a.T * db) * inverse, (a.p_or_rho * db - da * b.p_or_rho) * inverse};
    const double excess = std::max(std::abs(step.p_or_rho) / 60, std::abs(step.T) / 30);
    return excess > 1 ? Point{step.p_or_rho / excess, step.T / excess} : step;
}

/// Density and T in region 3.
template <Property first, Property second>
Point in_region3(double a, double b, Point start, Accuracy accuracy) {
    return iterate(start, accuracy, [&](Point at) {
        const auto state = evaluate<Region3, first, second, cp>(at);
        return solve(gradient<first>(state), a - state.template value<first>(), gradient<second>(state),
                     b - state.template value<second>());
    });
}

inline Point density3(double pressure, double temperature, Point start, Accuracy accuracy) {
    return iterate({start.p_or_rho, temperature}, accuracy, [&](Point at) {
        const auto state = pass<Region3, numeric::order::x | numeric::order::xx>(at);
        return Point{std::clamp((pressure - state.p()) / (state.R * at.T * state.Y()), -60.0, 60.0), 0};
    });
}

/// T of wet steam. Along an isentrope dh = v dp, and Clausius and Clapeyron give dp/dT.
inline Point wet_from_hs(double enthalpy, double entropy, Point start, Accuracy accuracy) {
    return iterate(start, accuracy, [&](Point at) {
        const Point line{if97::region4::p_sat(at.T), at.T};
        const auto liquid = evaluate<Region1, h, s, v>(line);
        const auto vapour = evaluate<Region2, h, s, v>(line);
        const double quality = (entropy - liquid.s()) / (vapour.s() - liquid.s());
        const double slope = (liquid.v() / (vapour.v() - liquid.v()) + quality) * (vapour.s() - liquid.s());
        const double change = (enthalpy - liquid.h() - quality * (vapour.h() - liquid.h())) / slope;
        return Point{0, std::min(change, if97::T_13 - at.T)};
    });
}

inline numeric::Dual<double> saturation_pressure(double temperature) {
    return if97::region4::p_sat(numeric::Dual<double>::variable(temperature));
}

/// The saturated state of region 1 or 2 that has this entropy.
template <class Equation>
Point saturated(double entropy, double T_start, Accuracy accuracy) {
    const double temperature =
        iterate({0, T_start}, accuracy, [&](Point at) {
            const numeric::Dual<double> line = saturation_pressure(at.T);
            const auto state = evaluate<Equation, s, cubic_expansion>({line.value(), at.T});
            const double slope = state.cp() / at.T - state.v() * state.cubic_expansion() * line.derivative();
            return Point{0, std::clamp((entropy - state.s()) / slope, if97::T_min - at.T, if97::T_13 - at.T)};
        }).T;
    return {if97::region4::p_sat(temperature), temperature};
}

/// The saturated state of region 3 that has this enthalpy or entropy.
template <Property given>
Point saturated3(double value, Point start, Accuracy accuracy) {
    return iterate(start, accuracy, [&](Point at) {
        const numeric::Dual<double> line = saturation_pressure(at.T);
        const auto state = evaluate<Region3, given, cp>(at);
        const Point of_p = gradient<p>(state);
        Point step = solve({of_p.p_or_rho, of_p.T - line.derivative()}, line.value() - state.p(),
                           gradient<given>(state), value - state.template value<given>());
        step.T = std::min(step.T, if97::T_critical - at.T);
        return step;
    });
}

/// The state of region 1 at 623.15 K that has this entropy.
inline Point on_b13(double entropy, double p_start, Accuracy accuracy) {
    return iterate({p_start, if97::T_13}, accuracy, [&](Point at) {
        const auto state = evaluate<Region1, s, cubic_expansion>(at);
        const double change = (state.s() - entropy) / (state.v() * state.cubic_expansion());
        return Point{std::max(change, if97::p_sat_13 - at.p_or_rho), 0};
    });
}

}  // namespace mollier::bench::newton
