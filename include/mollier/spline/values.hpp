#pragma once

#include <mollier/numeric/dual.hpp>
#include <mollier/numeric/eager.hpp>
#include <mollier/spline/look_up.hpp>
#include <mollier/water/conductivity.hpp>
#include <mollier/water/correlation_length.hpp>

// The properties of a point that a look-up does not leave behind, and their derivatives.
namespace mollier::detail::spline {

template <Number Real>
Real on_tie(const Data& data, std::size_t which, const Real& T) noexcept {
    return data.ties(which, Real(data.T_critical - T));
}

/// For the properties from `p` to `x`.
template <Number Real>
Real basic_value(const Data& data, const Point<Real>& point, Property property) noexcept {
    const bool wet = point.phase == Phase::wet;
    switch (property) {
    case Property::p: return point.p;
    case Property::T: return point.T;
    case Property::rho: return point.rho;
    case Property::v: return point.v;
    case Property::u: return point.u;
    case Property::h: return point.h;
    case Property::s:
        if (point.inputs == Inputs::ps) return point.s;
        if (!wet) return point.s - data.R * numeric::log(point.rho);
        return on_tie(data, tie::s0, point.T) + point.v * on_tie(data, tie::ds_dv, point.T);
    case Property::g: return point.h - point.T * basic_value(data, point, Property::s);
    case Property::f: return point.u - point.T * basic_value(data, point, Property::s);
    default: {
        if (!wet) return Real(numeric::not_a_number);
        const Real v_liquid = on_tie(data, tie::v_liquid, point.T),
                   rho = on_tie(data, tie::rho_vapour, point.T);
        return numeric::Interval{0, 1}.nearest(Real((point.v - v_liquid) * rho / (1.0 - v_liquid * rho)));
    }
    }
}

/// Whether the slopes of a single phase are those of the sheet over (p,h). That holds p v, in which the
/// compressibility of a liquid at a low pressure is a trace below the error of the spline.
template <Number Real>
bool follows_ph(const Point<Real>& point) noexcept {
    if (point.inputs != Inputs::ph) return false;
    const double w = numeric::to_double(point.w);
    return point.phase != Phase::liquid ||
           numeric::to_double(point.p) > 1e-5 * numeric::to_double(point.rho) * w * w;
}

/// The variables of the spline that a point is on: (T,v) if it is wet, and else those of its sheet.
template <Number Real>
std::array<Real, 2> variables(const Point<Real>& point) noexcept {
    if (point.phase == Phase::wet) return {point.T, point.v};
    return follows_ph(point) ? std::array{point.p, point.h} : std::array{point.rho, point.u};
}

/// The point once more, from its variables in another number type.
template <Number Real, Number Other>
Point<Real> from_variables(const Data& data, const Point<Other>& like, const Real& a,
                           const Real& b) noexcept {
    Point<Real> point{a, a, a, a, b, b, a, Real(0.0), like.status, like.phase, Inputs::rhou};
    if (like.phase == Phase::wet) {
        const Tie line = tie_at(data, numeric::to_double(a));
        const Real t = line.t - (a - line.T);
        point.v = b;
        point.rho = 1.0 / b;
        point.p = horner(line.cubics[tie::p], t);
        point.u = horner(line.cubics[tie::u0], t) + b * horner(line.cubics[tie::du_dv], t);
        point.h = point.u + point.p * b;
        point.w = wet_speed_of_sound(line.cubics, t, point.p, b);
        return point;
    }
    const bool by_p = follows_ph(like);
    const Sheet& sheet = by_p ? data.by_ph : data.by_rhou;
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
    point.w = numeric::greater(values[basic::w], least_w);
    point.s = values[basic::reduced_s];
    return point;
}

/// With the derivatives by its two variables.
template <Number Real>
Point<numeric::Dual<Real, 2>> linearised(const Data& data, const Point<Real>& point) noexcept {
    using Dual = numeric::Dual<Real, 2>;
    const auto [a, b] = variables(point);
    return from_variables(data, point, Dual::variable(a, 0), Dual::variable(b, 1));
}

template <Number Real>
Real determinant(const numeric::Dual<Real, 2>& a, const numeric::Dual<Real, 2>& b) noexcept {
    return a.derivative(0) * b.derivative(1) - a.derivative(1) * b.derivative(0);
}

/// (dz/dx) at constant y, by the rules of a model's state.
template <Number Real>
Real derivative(const Data& data, const Point<Real>& point, Property z, Property x, Property y) noexcept {
    using P = Property;
    const auto same = [](P a, P b) { return (a == P::v ? P::rho : a) == (b == P::v ? P::rho : b); };
    const auto follows_T = [](P a) { return a == P::p || a == P::T || a == P::g; };
    const bool wet = point.phase == Phase::wet;
    if (point.phase == Phase::none || (std::max)({z, x, y}) > (wet ? P::x : P::f) || same(x, y) ||
        (wet && follows_T(x) && follows_T(y)))
        return Real(numeric::not_a_number);
    if (same(z, y) || (wet && follows_T(z) && follows_T(y))) return Real(0.0);
    const auto linear = linearised(data, point);
    const auto held = basic_value(data, linear, y);
    const Real divisor = determinant(basic_value(data, linear, x), held);
    if (numeric::primal(divisor) == 0) return Real(numeric::not_a_number);
    return determinant(basic_value(data, linear, z), held) / divisor;
}

/// Why a property is NaN, or ok.
inline Status property_status(const Data& data, Phase phase, Property property) noexcept {
    using P = Property;
    const bool transport = property >= P::viscosity && property <= P::thermal_diffusivity;
    if (!is_known(property) || property == P::fugacity ||
        (water_only(property) && !(transport && data.is_water)))
        return Status::undefined_for_model;
    if (property == P::x) return phase == Phase::wet ? Status::ok : Status::undefined_in_single_phase;
    const bool of_mixture =
        property < P::x || property == P::equilibrium_speed_of_sound || property == P::frozen_speed_of_sound;
    return phase == Phase::wet && !of_mixture ? Status::undefined_in_wet_region : Status::ok;
}

/// The heat capacities, the transport properties, and what follows from them.
template <Number Real>
Real further_value(const Data& data, const Point<Real>& point, Property property) noexcept {
    const Sheet::Cell cell = data.by_rhou.find(numeric::to_double(point.rho), numeric::to_double(point.u));
    if (cell.cover == Cover::outside) return Real(numeric::not_a_number);
    std::array<Real, 4> values;
    if constexpr (std::same_as<Real, double>) {
        values = std::to_array(data.by_rhou.values<PlainLanes>(further::layer, cell, point.rho, point.u).at);
    } else {
        values = data.by_rhou.lifted(further::layer, cell, point.rho, point.u);
    }
    // The inverses reach zero at the critical point, where a spline may overshoot.
    const auto inverse = [&](std::size_t lane, double least) {
        return Real(1.0 / numeric::greater(values[lane], least));
    };
    const Real cp = inverse(further::over_cp, 1e-9), cv = inverse(further::over_cv, 1e-9);
    const Real& viscosity = values[further::viscosity];
    switch (property) {
    case Property::cp: return cp;
    case Property::cv: return cv;
    case Property::viscosity: return viscosity;
    case Property::kinematic_viscosity: return viscosity * point.v;
    default: break;
    }
    // IAPWS R15-11 on the table's values. Its enhancement sets in as a square root, which no spline follows.
    const Real xi = water::correlation_length(point.rho, point.T, inverse(further::dp_drho, 1e-2),
                                              Real(water::reference_drho_dp(point.rho)));
    const Real conductivity =
        water::conductivity_dilute(point.T) * water::conductivity_density_factor(point.rho, point.T) +
        water::conductivity_enhancement(point.rho, point.T, cp, cv, viscosity, xi);
    if (property == Property::conductivity) return conductivity;
    return property == Property::prandtl ? Real(viscosity * cp / conductivity)
                                         : Real(conductivity * point.v / cp);
}

/// Of a wet state. Each phase keeps its mass and its entropy, so (v/w)^2 follows the lever rule.
template <Number Real>
Real frozen_speed_of_sound(const Data& data, const Point<Real>& point) noexcept {
    const Real x = basic_value(data, point, Property::x);
    Real sum(0.0);
    for (const bool vapour : {false, true}) {
        const Real v = vapour ? Real(1.0 / on_tie(data, tie::rho_vapour, point.T))
                              : on_tie(data, tie::v_liquid, point.T);
        const Real rho = 1.0 / v, u = on_tie(data, tie::u0, point.T) + v * on_tie(data, tie::du_dv, point.T);
        const Sheet::Cell cell = data.by_rhou.find(numeric::to_double(rho), numeric::to_double(u));
        if (cell.cover == Cover::outside) return Real(numeric::not_a_number);
        const Real ratio =
            v / numeric::greater(data.by_rhou.lifted(basic::layer, cell, rho, u)[basic::w], least_w);
        sum = sum + (vapour ? x : Real(1.0 - x)) * ratio * ratio;
    }
    return point.v / numeric::sqrt(sum);
}

/// Any property. NaN where it is not defined.
template <Number Real>
Real value(const Data& data, const Point<Real>& point, Property property) noexcept {
    using P = Property;
    if (point.phase == Phase::none || property_status(data, point.phase, property) != Status::ok)
        return Real(numeric::not_a_number);
    if (property <= P::x) return basic_value(data, point, property);
    const auto partial = [&](P z, P x, P y) { return derivative(data, point, z, x, y); };
    // For what has the sign of (dp/drho) at constant T. That is zero at the critical point, where the slope
    // of a spline is as likely to be below as above.
    const auto stable = [&](P z, P x, P y) {
        return numeric::primal(partial(P::p, P::rho, P::T)) < 0 ? Real(-partial(z, x, y)) : partial(z, x, y);
    };
    const Real& p = point.p;
    switch (property) {
    case P::w:
    case P::equilibrium_speed_of_sound: return point.w;
    case P::frozen_speed_of_sound:
        return point.phase == Phase::wet ? frozen_speed_of_sound(data, point) : point.w;
    case P::z: return p * point.v / (data.R * point.T);
    case P::isentropic_exponent: return point.w * point.w * point.rho / p;
    case P::cubic_expansion: return point.rho * stable(P::v, P::T, P::p);
    case P::isothermal_compressibility: return point.v * stable(P::rho, P::p, P::T);
    case P::relative_pressure_coefficient: return partial(P::p, P::T, P::v) / p;
    case P::isothermal_stress_coefficient: return -stable(P::p, P::v, P::T) / p;
    case P::joule_thomson: return partial(P::T, P::p, P::h);
    case P::isothermal_throttling: return stable(P::h, P::p, P::T);
    default: return further_value(data, point, property);
    }
}

/// The member of a point that is this property, if it has one.
template <Number Real = double>
constexpr Real Point<Real>::*member_for(Property property) noexcept {
    using P = Point<Real>;
    switch (property) {
    case Property::p: return &P::p;
    case Property::T: return &P::T;
    case Property::rho: return &P::rho;
    case Property::v: return &P::v;
    case Property::u: return &P::u;
    case Property::h: return &P::h;
    case Property::equilibrium_speed_of_sound: return &P::w;
    default: return nullptr;
    }
}

/// Carries a point over to the number type of its inputs. Newton's method runs in that type with the value of
/// each residual taken out: the point stays where it is, and each step makes one more order of derivatives
/// right.
template <Number Real>
Point<Real> lift(const Data& data, const Point<>& found, Inputs inputs, const Real& a,
                 const Real& b) noexcept {
    const auto variation = [](const Real& x) { return Real(x - numeric::primal(x)); };
    Point<Real> point{Real(found.p), Real(found.T), Real(found.rho), Real(found.v),
                      Real(found.u), Real(found.h), Real(found.w),   Real(found.s),
                      found.status,  found.phase,   found.inputs};
    if (found.phase == Phase::none) return point;
    // An input that was clamped gives way to the limit that stopped it.
    const bool first_kept = basic_value(data, found, first_input(inputs)) == numeric::to_double(a);
    const bool second_kept = basic_value(data, found, second_input(inputs)) == numeric::to_double(b);
    const Property first = first_kept ? first_input(inputs) : Property::p;
    const Property second = second_kept ? second_input(inputs) : Property::T;
    const auto linear = linearised(data, found);
    const auto row_a = basic_value(data, linear, first), row_b = basic_value(data, linear, second);
    const double divisor = determinant(row_a, row_b);
    if (divisor == 0) return point;
    const auto start = variables(found);
    Real x(start[0]), y(start[1]);
    Point<Real> moved = from_variables(data, found, x, y);
    // The room for derivatives bounds their order.
    for (std::size_t step = 0; step < std::min<std::size_t>(sizeof(Real) / sizeof(double) - 1, 7); ++step) {
        const Real miss_a = variation((first_kept ? a : Real(0.0)) - basic_value(data, moved, first));
        const Real miss_b = variation((second_kept ? b : Real(0.0)) - basic_value(data, moved, second));
        x = x + (miss_a * (row_b.derivative(1) / divisor) - miss_b * (row_a.derivative(1) / divisor));
        y = y + (miss_b * (row_a.derivative(0) / divisor) - miss_a * (row_b.derivative(0) / divisor));
        moved = from_variables(data, found, x, y);
    }
    if (found.inputs == Inputs::ps) moved.s = basic_value(data, moved, Property::s);
    using P = Point<Real>;
    for (Real P::*member : {&P::p, &P::T, &P::rho, &P::v, &P::u, &P::h, &P::w, &P::s})
        point.*member = point.*member + variation(moved.*member);
    const auto restore = [&](Property input, const Real& given) {
        point.*(input == Property::s ? &P::s : member_for<Real>(input)) = given;
    };
    if (first_kept) restore(first, a);
    if (second_kept) restore(second, b);
    return point;
}

}  // namespace mollier::detail::spline
