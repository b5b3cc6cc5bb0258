#pragma once

#include <mollier/numeric/dual.hpp>
#include <mollier/numeric/eager.hpp>
#include <mollier/spline/ask.hpp>
#include <mollier/spline/look_up.hpp>
#include <mollier/thermo/partials.hpp>
#include <mollier/water/conductivity.hpp>
#include <mollier/water/correlation_length.hpp>

// The properties of a point that a look-up does not leave behind, and their derivatives.
namespace mollier::detail::spline {

template <Number Real>
constexpr Real on_tie(const AnyData auto& data, std::size_t which, const Real& T) noexcept {
    return data.ties(which, Real(data.T_critical - T));
}

template <Number Real>
constexpr Real entropy(const AnyData auto& data, const Point<Real>& point) noexcept {
    if (point.inputs == Inputs::ps || point.origin != Origin::splines) return point.s;
    if (point.phase != Phase::wet) return point.s - data.R * numeric::log(point.rho);
    return on_tie(data, tie::s0, point.T) + point.v * on_tie(data, tie::ds_dv, point.T);
}

/// For a property that `is_basic`.
template <Number Real>
constexpr Real basic_value(const AnyData auto& data, const Point<Real>& point, Property property) noexcept {
    switch (property) {
    case Property::p: return point.p;
    case Property::T: return point.T;
    case Property::rho: return point.rho;
    case Property::v: return point.v;
    case Property::u: return point.u;
    case Property::h: return point.h;
    case Property::s: return entropy(data, point);
    case Property::g: return point.h - point.T * entropy(data, point);
    case Property::f: return point.u - point.T * entropy(data, point);
    default: {
        if (point.phase != Phase::wet) return Real(numeric::not_a_number);
        if (point.origin == Origin::saturated) return Real(saturated_quality(data, point));
        if (point.origin == Origin::model) return answer(data, point, Property::x);
        const Real v_liquid = on_tie(data, tie::v_liquid, point.T),
                   rho = on_tie(data, tie::rho_vapour, point.T);
        return numeric::Interval{0, 1}.nearest(Real((point.v - v_liquid) * rho / (1.0 - v_liquid * rho)));
    }
    }
}

/// Whether the slopes of a single phase are those of the sheet over (p,h). That holds p v, in which the
/// compressibility of a liquid at a low pressure is a trace below the error of the spline.
template <Number Real>
constexpr bool follows_ph(const Point<Real>& point) noexcept {
    if (point.inputs != Inputs::ph) return false;
    const double w = numeric::to_double(point.w);
    return point.phase != Phase::liquid ||
           numeric::to_double(point.p) > 1e-5 * numeric::to_double(point.rho) * w * w;
}

/// The variables of a point: (T,v) if it is wet or the model's, and else those of its sheet.
template <Number Real>
constexpr std::array<Real, 2> variables(const Point<Real>& point) noexcept {
    if (point.phase == Phase::wet || point.origin != Origin::splines) return {point.T, point.v};
    return follows_ph(point) ? std::array{point.p, point.h} : std::array{point.rho, point.u};
}

/// Completes a point of the model that has moved to (T,v).
template <Number Real, Number Other>
Point<Real> moved_on_model(const Data& data, const Point<Other>& like, Point<Real> point, const Real& T,
                           const Real& v) noexcept {
    const Patch patch(data, like, speed_of_sound);
    const auto moved = [&](const Other& from, const auto& f) { return Real(from + patch.change(f, T, v)); };
    point.v = v;
    point.rho = 1.0 / v;
    point.p = moved(like.p, &Sample::p);
    point.u = moved(like.u, &Sample::u);
    point.h = moved(like.h, &Sample::h);
    point.s = moved(like.s, &Sample::s);
    point.w = moved(like.w, [](const Sample& sample) { return sample.answers[0]; });
    return point;
}

/// The point once more, from its variables in another number type.
template <Number Real, Number Other>
constexpr Point<Real> from_variables(const AnyData auto& data, const Point<Other>& like, const Real& a,
                                     const Real& b) noexcept {
    Point<Real> point{
        a, a, a, a, b, b, a, Real(0.0), like.status, like.origin, Inputs::rhou, like.phase, like.as_one};
    if constexpr (std::same_as<decltype(data), const Data&>) {
        if (like.origin != Origin::splines) return moved_on_model(data, like, point, a, b);
    }
    if (like.phase == Phase::wet) {
        const Tie line = tie_at(data, numeric::to_double(a));
        const Real t = line.t - (a - line.T);
        point.v = b;
        point.rho = 1.0 / b;
        point.p = horner(line.cubics[tie::p], t);
        point.u = horner(line.cubics[tie::u0], t) + b * horner(line.cubics[tie::du_dv], t);
        point.h = point.u + point.p * b;
        point.w = wet_speed_of_sound(line.cubics, t, b);
        return point;
    }
    const bool by_p = follows_ph(like);
    const auto& sheet = by_p ? data.by_ph : data.by_rhou;
    // The room at a limit of pressure may reach past the axis.
    const Sheet::Cell cell =
        sheet.find(sheet.axes[0].range().nearest(numeric::to_double(a)), numeric::to_double(b));
    if (cell.cover == Cover::outside) return Point<Real>::refused(like.status);
    const auto values = sheet.lifted(basic::layer, cell, a, b);
    if (by_p) {
        point.inputs = Inputs::ph;
        point.rho = a / values[basic::pv];
        point.u = b - values[basic::pv];
    } else {
        point.p = a * values[basic::pv];
        point.h = b + values[basic::pv];
    }
    point.v = 1.0 / point.rho;
    point.T = values[basic::T];
    point.w = values[basic::w];
    point.s = values[basic::reduced_s];
    return point;
}

/// The point with its derivatives by those variables.
template <Number Real>
constexpr Point<Moving<Real>> in_motion(const AnyData auto& data, const Point<Real>& point) noexcept {
    const auto [a, b] = variables(point);
    return from_variables(data, point, Moving<Real>::variable(a, 0), Moving<Real>::variable(b, 1));
}

template <Number Real>
constexpr Linearisation<Real> linearise(const AnyData auto& data, const Point<Real>& point) noexcept {
    const Point<Moving<Real>> moved = in_motion(data, point);
    const auto sloped = [&](Property property) { return slopes_of(basic_value(data, moved, property)); };
    using P = Property;
    return {sloped(P::p), sloped(P::T), sloped(P::v), sloped(P::u), sloped(P::h), sloped(P::s), sloped(P::x)};
}

/// Among the basic properties.
template <Number Real>
constexpr Real derivative(const AnyData auto& data, const Point<Real>& point, Derivative wanted) noexcept {
    if (!is_basic(wanted)) return Real(numeric::not_a_number);
    if (point.origin != Origin::splines) return answer(data, point, wanted);
    return numeric::detail::untrapped<Real>(
        [&](const Point<Real>& held) { return partial(linearise(data, held), wanted, held.in_dome()); },
        point);
}

constexpr bool has(const AnyData auto& data, Property property) noexcept {
    switch (traits(property).basis) {
    case Basis::potential: return property != Property::fugacity;
    case Basis::saturation: return true;
    case Basis::viscosity: return data.has_viscosity;
    case Basis::conductivity: return data.has_conductivity;
    default: return false;
    }
}

/// A table has the equation of water's conductivity. The model gives that of any other fluid.
constexpr bool computes_conductivity(const AnyData auto& data) noexcept {
    return data.is_water && data.has_conductivity;
}

/// Why a property is NaN, or ok.
template <Number Real>
constexpr Status property_status(const AnyData auto& data, const Point<Real>& point,
                                 Property property) noexcept {
    if (!has(data, property)) return Status::undefined_for_model;
    const Status by_phase =
        status_by_phase(property, point.phase == Phase::wet, point.in_dome(), point.as_one);
    if (of_isobar(property) && point.phase != Phase::wet)
        return status_on_isobar(property, numeric::to_double(point.p), {0, data.p_critical});
    const bool has_range = !of_potential(property) && traits(property).basis != Basis::saturation;
    if (by_phase != Status::ok || !has_range || numeric::to_double(point.T) < data.T_transport)
        return by_phase;
    return data.status(property, numeric::to_double(point.p), numeric::to_double(point.T));
}

/// The heat capacities, the transport properties, and what follows from them.
template <Number Real>
constexpr Real further_value(const AnyData auto& data, const Point<Real>& point, Property property) noexcept {
    const Sheet::Cell cell = data.by_rhou.find(numeric::to_double(point.rho), numeric::to_double(point.u));
    if (!cell.is_trusted()) return answer(data, point, property);
    std::array<Real, 4> values;
    if constexpr (std::same_as<Real, double>) {
        values = std::to_array(
            data.by_rhou.template values<PlainLanes>(further::layer, cell, point.rho, point.u).at);
    } else {
        values = data.by_rhou.lifted(further::layer, cell, point.rho, point.u);
    }
    const Real cp = 1.0 / values[further::over_cp], cv = 1.0 / values[further::over_cv];
    const Real& viscosity = values[further::viscosity];
    switch (property) {
    case Property::cp: return cp;
    case Property::cv: return cv;
    case Property::viscosity: return viscosity;
    case Property::kinematic_viscosity: return viscosity * point.v;
    default: break;
    }
    if (!computes_conductivity(data)) return answer(data, point, property);
    // IAPWS R15-11 on the table's values. Its enhancement sets in as a square root, which no spline follows.
    namespace water = mollier::water::detail;
    const Real xi = transport::detail::correlation_length<water::fluctuations>(
        point.rho, point.T, Real(1.0 / values[further::dp_drho]), Real(water::reference_drho_dp(point.rho)));
    const Real conductivity =
        water::conductivity_dilute(point.T) * water::conductivity_density_factor(point.rho, point.T) +
        transport::detail::conductivity_enhancement<water::fluctuations, water::critical_conductivity>(
            point.rho, point.T, cp, cv, viscosity, xi);
    if (property == Property::conductivity) return conductivity;
    return property == Property::prandtl ? Real(viscosity * cp / conductivity)
                                         : Real(conductivity * point.v / cp);
}

/// The liquid (0) or the vapour (1) at the end of a tie line, with its T, rho, v, u and h.
template <Number Real>
constexpr Point<Real> saturated_phase(const AnyData auto& data, const Real& p, const Real& T,
                                      std::size_t end) noexcept {
    const Real v = end == 0 ? on_tie(data, tie::v_liquid, T) : Real(1.0 / on_tie(data, tie::rho_vapour, T));
    const Real u = on_tie(data, tie::u0, T) + v * on_tie(data, tie::du_dv, T), unused(0.0);
    return {
        p,         T, 1.0 / v, v, u, u + p * v, unused, unused, Status::ok, Origin::saturated, Inputs::rhou,
        Phase::wet};
}

/// Of a wet state.
template <Number Real>
constexpr Real frozen_speed_of_sound(const AnyData auto& data, const Point<Real>& point) noexcept {
    const Real x = basic_value(data, point, Property::x);
    std::array<Real, 2> v, w;
    for (std::size_t k = 0; k < 2; ++k) {
        const Point<Real> phase = saturated_phase(data, point.p, point.T, k);
        const Sheet::Cell cell =
            data.by_rhou.find(numeric::to_double(phase.rho), numeric::to_double(phase.u));
        if (!cell.is_trusted()) return answer(data, point, Property::frozen_speed_of_sound);
        v[k] = phase.v;
        w[k] = data.by_rhou.lifted(basic::layer, cell, phase.rho, phase.u)[basic::w];
    }
    return frozen_speed(x, v[0], w[0], v[1], w[1]);
}

/// A property of a wet state as one fluid.
template <Number Real>
constexpr Real blended_value(const AnyData auto& data, const Point<Real>& point, Property property) noexcept {
    const std::array ends{saturated_phase(data, point.p, point.T, 0),
                          saturated_phase(data, point.p, point.T, 1)};
    const auto phases = [&](Property part) -> std::array<Real, 2> {
        if (part == Property::v) return {ends[0].v, ends[1].v};
        return {further_value(data, ends[0], part), further_value(data, ends[1], part)};
    };
    return blended(property, basic_value(data, point, Property::x), phases, EveryProperty{});
}

/// A property whose basis is the saturation line.
template <Number Real>
constexpr Real saturation_value(const AnyData auto& data, const Point<Real>& point,
                                Property property) noexcept {
    using P = Property;
    if (point.phase == Phase::wet) {
        if (property == P::superheat || property == P::subcooling) return Real(0.0);
        Real x = basic_value(data, point, P::x);
        if (property != P::void_fraction) return x;
        return void_share(x, on_tie(data, tie::v_liquid, point.T),
                          Real(1.0 / on_tie(data, tie::rho_vapour, point.T)));
    }
    if (!of_isobar(property)) return Real(point.phase == Phase::liquid ? 0.0 : 1.0);
    const Real p = isobar_of(data, point), T_sat = data.T_sat(0, p);
    if (property != P::equilibrium_quality)
        return property == P::superheat ? Real(point.T - T_sat) : Real(T_sat - point.T);
    const Real liquid = saturated_phase(data, p, T_sat, 0).h;
    return (point.h - liquid) / (saturated_phase(data, p, T_sat, 1).h - liquid);
}

/// Whether the model answers for a property. With little vapour the frozen speed of sound hangs on the last
/// digits of the quality, and near the top of the dome the ends of the tie lines are too coarse.
template <Number Real>
constexpr bool needs_model(const AnyData auto& data, const Point<Real>& point, Property property) noexcept {
    if (point.origin != Origin::splines) return true;
    if (point.phase != Phase::wet)
        return of_isobar(property) && numeric::to_double(point.p) > 0.9 * data.p_critical;
    return property == Property::frozen_speed_of_sound &&
           numeric::to_double(basic_value(data, point, Property::x)) < 0.01;
}

/// Any property. NaN where it is not defined.
template <Number Real>
constexpr Real value(const AnyData auto& data, const Point<Real>& point, Property property) noexcept {
    using P = Property;
    if (point.phase == Phase::none || property_status(data, point, property) != Status::ok)
        return Real(numeric::not_a_number);
    if (is_basic(property)) return basic_value(data, point, property);
    if (property == P::equilibrium_speed_of_sound) return point.w;
    if (needs_model(data, point, property)) return answer(data, point, property);
    if (traits(property).basis == Basis::saturation) return saturation_value(data, point, property);
    if (blends(property) && point.in_dome()) return blended_value(data, point, property);
    const auto partial = [&](P z, P x, P y) { return derivative(data, point, {z, x, y}); };
    const Real& p = point.p;
    switch (property) {
    case P::w: return point.w;
    case P::frozen_speed_of_sound:
        return point.phase == Phase::wet ? frozen_speed_of_sound(data, point) : point.w;
    case P::z: return p * point.v / (data.R * point.T);
    case P::isentropic_exponent: return point.w * point.w * point.rho / p;
    case P::cubic_expansion: return point.rho * partial(P::v, P::T, P::p);
    case P::isothermal_compressibility: return point.v * partial(P::rho, P::p, P::T);
    case P::relative_pressure_coefficient: return partial(P::p, P::T, P::v) / p;
    case P::isothermal_stress_coefficient: return -partial(P::p, P::v, P::T) / p;
    case P::joule_thomson: return partial(P::T, P::p, P::h);
    case P::isothermal_throttling: return partial(P::h, P::p, P::T);
    default: return further_value(data, point, property);
    }
}

}  // namespace mollier::detail::spline
