#pragma once

#include <mollier/numeric/roots.hpp>
#include <mollier/spline/values.hpp>

// From (p,T) and (p,s), for a pressure in the range. The sheet over (p,h) gives a start, and the state is
// then solved on the sheet over (rho,u), so that it comes back through (v,u) to rounding.
namespace mollier::detail::spline {

/// Gives a point the values of the sheet at its density and energy, on either side of the saturation line.
/// False if there is no spline there.
MOLLIER_NOINLINE inline bool set_single(const Data& data, Point<>& point) noexcept {
    const Sheet::Cell cell = data.by_rhou.find(point.rho, point.u);
    if (cell.cover != Cover::outside) set_single_vu(data, cell, point);
    return cell.cover != Cover::outside;
}

/// The tie line whose pressure is p to rounding.
inline Tie tie_of_pressure(const Data& data, double p) noexcept {
    Tie line = tie_at(data, data.T_sat(0, p));
    for (int i = 0; i < 2; ++i)
        line = tie_at(data, line.T + (line[tie::p] - p) / slope(line.cubics[tie::p], line.t));
    return line;
}

/// A single phase from the sheet over (p,h), between two enthalpies, at which y is nearest to a value.
inline Point<> start_on_isobar(const Data& data, double p, Property y, double target,
                               numeric::Interval h) noexcept {
    using Dual = numeric::Dual<double, 2>;
    Point<> like = Point<>::refused(Status::ok);
    like.inputs = Inputs::ph;
    const auto covered = [&](double trial) { return data.by_ph.find(p, trial).cover != Cover::outside; };
    const double middle = (h.low + h.high) / 2;
    const auto residual = [&](double trial) {
        if (!covered(trial)) return numeric::detail::Tangent{trial < middle ? -1.0 : 1.0, 0};
        const Dual at = basic_value(data, from_variables(data, like, Dual(p), Dual::variable(trial)), y);
        return numeric::detail::Tangent{at.value() - target, at.derivative()};
    };
    const double root = numeric::detail::find_root(residual, h.low, h.high, middle, {0, 1});
    return covered(h.nearest(root)) ? from_variables(data, like, p, h.nearest(root)) : like;
}

/// Newton's method for p and one of T, s and u. At the critical point an isotherm is flat, and the density is
/// found by bisection instead. A point without a phase if there is no solution nearby.
inline Point<> solve_single(const Data& data, double p, Property y, double target, Point<> point) noexcept {
    if (numeric::is_nan(point.rho)) return Point<>::refused(Status::no_convergence);
    point.inputs = Inputs::rhou;
    Point<> last = point;
    double low = 0, high = numeric::infinity, miss = numeric::infinity;
    const double scale = y == Property::T
                             ? target
                             : numeric::abs(target) + 20 * data.R * (y == Property::s ? 1 : data.T_critical);
    constexpr double rounding = 1e-14;
    for (int i = 0; i < 200 && miss > rounding; ++i) {
        if (data.by_rhou.find(point.rho, point.u).cover == Cover::outside) {
            point.rho = (point.rho + last.rho) / 2;
            point.u = (point.u + last.u) / 2;
            continue;
        }
        last = point;
        const auto linear = linearised(data, point);
        const auto held = basic_value(data, linear, y);
        miss = (std::max)(numeric::abs(held.value() - target) / scale,
                          numeric::abs(linear.p.value() - p) /
                              (p + 0.1 * point.rho * numeric::abs(linear.p.derivative(0))));
        // Along the line on which y has its value.
        const double by_u = numeric::greater(held.derivative(1), 1e-9);
        const double du = (target - held.value()) / by_u, du_drho = -held.derivative(0) / by_u;
        const double excess = linear.p.value() - p + linear.p.derivative(1) * du;
        const double stiffness = linear.p.derivative(0) + linear.p.derivative(1) * du_drho;
        if (numeric::abs(linear.p.derivative(1) * du) < 0.1 * numeric::abs(excess)) {
            (excess < 0 ? low : high) = point.rho;
        } else if (i > 4) {
            // Slow progress. Get onto the line first, where the sign of the excess can be trusted.
            point.u += du;
            continue;
        }
        const double most = 0.01 * point.rho;
        double rho =
            point.rho + numeric::Interval{-most, most}.nearest(-excess / numeric::greater(stiffness, 1e-9));
        if (rho <= low || rho >= high) rho = (point.rho + numeric::Interval{low, high}.nearest(rho)) / 2;
        point.u += du + du_drho * (rho - point.rho);
        point.rho = rho;
    }
    // The last digit of a liquid's density may be worth more than the lowest pressure, so err above it.
    if (last.rho > data.rho_critical) last.rho *= 1 + 3e-15;
    if (!(miss < 1e-9) || !set_single(data, last)) return Point<>::refused(Status::no_convergence);
    last.v = 1 / last.rho;
    last.p = p;
    last.status = Status::ok;
    return last;
}

/// The single phase on one side of the dome or, above it, anywhere. Newton's method finds nothing far out of
/// range, and may fail at a wide jump of the model. Its start is then returned, as `no_convergence`.
inline Point<> single_on_isobar(const Data& data, double p, Property y, double target, bool liquid) noexcept {
    numeric::Interval h{data.isobars(isobar::h_cold, p), data.isobars(isobar::h_hot, p)};
    if (boils(data, p)) {
        const Tie line = tie_at(data, data.T_sat(0, p));
        const double v = liquid ? line[tie::v_liquid] : 1 / line[tie::rho_vapour];
        (liquid ? h.high : h.low) = line[tie::u0] + v * (line[tie::du_dv] + p);
        h.low = (std::min)(h.low, h.high);
    }
    Point<> start = start_on_isobar(data, p, y, target, h);
    const Point<> solved = solve_single(data, p, y, target, start);
    if (solved.phase != Phase::none || numeric::is_nan(start.rho)) return solved;
    start.status = Status::no_convergence;
    start.phase = single_phase(data, p, start.T, start.rho);
    return start;
}

/// For a temperature in the range. On the saturation line it is liquid.
inline Point<> solve_pT(const Data& data, double p, double T) noexcept {
    const bool liquid = T < data.T_critical && p >= (1 - 1e-13) * tie_at(data, T)[tie::p];
    Point<> point = single_on_isobar(data, p, Property::T, T, liquid);
    if (point.phase == Phase::none) return point;
    point.status = Status::ok;
    point.T = T;
    point.phase = single_phase(data, p, T, point.rho);
    point.inputs = Inputs::pT;
    return point;
}

/// From p and either s or u. The status is not ok if that is far out of range.
inline Point<> solve_caloric(const Data& data, double p, Property y, double target) noexcept {
    const bool by_s = y == Property::s;
    const auto given = [&](Point<> point) {
        point.p = p;
        (by_s ? point.s : point.u) = target;
        point.inputs = by_s ? Inputs::ps : Inputs::pu;
        return point;
    };
    if (!boils(data, p)) return given(single_on_isobar(data, p, y, target, true));
    const Tie line = tie_of_pressure(data, p);
    const double v = (target - line[by_s ? tie::s0 : tie::u0]) / line[by_s ? tie::ds_dv : tie::du_dv];
    const bool liquid = v * data.rho_critical < 1;
    Point<> back{};
    const auto comes_back_wet = [&](double volume, double u) {
        return look_up_shared(data, unlimited, Inputs::vu, volume, u, back) && back.phase == Phase::wet;
    };
    if (line.holds(v) && comes_back_wet(v, line[tie::u0] + v * line[tie::du_dv])) return given(back);
    const Point<> single = single_on_isobar(data, p, y, target, liquid);
    if (single.status != Status::ok ? !line.holds(v) : !comes_back_wet(single.v, single.u))
        return given(single);
    // The sheet and the tie lines differ by their errors. What lies between them is saturated.
    return given(single_on_isobar(data, p, Property::T, line.T, liquid));
}

}  // namespace mollier::detail::spline
