#pragma once

#include <mollier/spline/accuracy.hpp>

// From (p,T) and (p,s). The model finds the state, which is then moved onto the splines over (rho,u), so that
// it comes back through (v,u) to rounding.
namespace mollier::detail::spline {

/// Newton's method on look-ups, for the p and the y of a point.
inline bool solve(const Data& data, const Point<>& wanted, Property y, Point<>& at) noexcept {
    // The last digit of a liquid's density may be worth more than the lowest pressure, so err above it.
    const double p =
        wanted.p + (wanted.phase == Phase::liquid ? 1e-14 * wanted.rho * wanted.w * wanted.w : 0);
    double v = wanted.v, u = wanted.u, step = 1;
    for (int i = 0; i < 10; ++i) {
        if (!look_up_shared(data, unlimited, Inputs::vu, v, u, at)) return false;
        if (step < 1e-11) return true;
        const Linearisation<> linear = linearise(data, at);
        const Sloped<double> held = linear.get(y);
        const auto moved = [&](const Sloped<double>& z) {
            return ((p - at.p) * jacobian(z, held) +
                    (wanted.*wanted.member(y) - held.value) * jacobian(linear.p, z)) /
                   jacobian(linear.p, held);
        };
        const double dv = moved(linear.v), du = moved(linear.u);
        step = std::abs(dv / v) + std::abs(du / (data.R * data.T_critical));
        v += dv;
        u += du;
    }
    return false;
}

/// The state of the splines, if there is one within the limits of error. Else the model's, which is `found`.
inline Point<> settle(const Data& data, const Point<>& found, const Sample& truth) noexcept {
    if (found.inputs != Inputs::pT && found.inputs != Inputs::ps) return found;
    const Property second = second_input(found.inputs);
    // Next to the saturation line, the splines may have no such state. The model's v or T then stands in for
    // s.
    for (const Property y : {second, found.in_dome() ? Property::v : Property::T}) {
        Point<> at{};
        if (!solve(data, found, y, at)) continue;
        at.p = found.p;
        at.*at.member(second) = found.*found.member(second);
        at.status = found.status;
        at.inputs = found.inputs;
        if (!at.in_dome()) at.phase = single_phase(data, at.p, at.T, at.rho);
        if (misfit(data, at, truth, false) < 0.8) return at;
    }
    return found;
}

}  // namespace mollier::detail::spline
