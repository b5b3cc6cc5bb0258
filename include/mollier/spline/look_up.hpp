#pragma once

#include <mollier/spline/data.hpp>

// The look-ups from (v,u) and (p,h). They return whether the inputs are within some limits,
// and raise no floating-point exception.
namespace mollier::detail::spline {

MOLLIER_INLINE bool in_limits(const Data& data, const Limits& limits, const Point<>& point) noexcept {
    if (!limits.p.contains(point.p) || !limits.T.contains(point.T)) return false;
    return point.T >= data.T_thawed ||
           point.T >= data.isobars(isobar::T_cold, point.p) - limits.below_melting;
}

MOLLIER_INLINE Phase single_phase(const Data& data, double p, double T, double rho) noexcept {
    const int hot = T >= data.T_critical ? 1 : 0, compressed = p >= data.p_critical ? 1 : 0;
    const int dense = rho > data.rho_critical ? 1 : 0;
    // Without a branch, which random states would mispredict.
    const int liquid = (1 - hot) & (compressed | dense), supercritical = hot & compressed;
    return static_cast<Phase>(static_cast<int>(Phase::vapour) - liquid + supercritical);
}

/// The spline of the speed of sound may overshoot in the cusp at the critical point. Far past a limit, that
/// of p v may have any value.
inline constexpr double least_w = 1, least_pv = 1e-30;

/// A cell of `ties`, and a place in it.
struct Tie {
    const Quad* cubics;
    double t, T;

    [[nodiscard]] MOLLIER_INLINE double operator[](std::size_t which) const noexcept {
        return horner(cubics[which], t);
    }
    [[nodiscard]] MOLLIER_INLINE bool holds(double v) const noexcept {
        return v > (*this)[tie::v_liquid] && v * (*this)[tie::rho_vapour] < 1;
    }
};

MOLLIER_INLINE Tie tie_at(const Data& data, double T) noexcept {
    const double below = data.T_critical - T;
    const std::size_t i = data.ties.axis.nearest_cell(below);
    return {data.ties.cubics[i].data(), below - data.ties.axis[i], T};
}

/// In equilibrium, w^2 = v^2 (p dp/du - dp/dv).
template <Number Real>
MOLLIER_INLINE Real wet_speed_of_sound(const Quad* cubics, const Real& t, const Real& p,
                                       const Real& v) noexcept {
    const Real cv = -(slope(cubics[tie::u0], t) + v * slope(cubics[tie::du_dv], t));
    const Real stiffness = -slope(cubics[tie::p], t) * (horner(cubics[tie::du_dv], t) + p);
    return v * numeric::sqrt(Real(numeric::greater(stiffness, 1e-30) / numeric::greater(cv, 1.0)));
}

/// For a point that has its p, rho, v, u and h.
MOLLIER_INLINE void set_wet(const Tie& line, Point<>& point) noexcept {
    point.T = line.T;
    point.w = wet_speed_of_sound(line.cubics, line.t, point.p, point.v);
    point.s = 0;
    point.phase = Phase::wet;
}

/// A guess of T_critical - T, and its cell of `ties`.
struct Guess {
    std::size_t i;
    double below;
};

/// By how much the tie line of a guess passes above (v,u), and the step of Halley's method from there.
struct Correction {
    double excess, step;
    bool falling;
};

MOLLIER_INLINE Correction correct(const Data& data, double v, double u, const Guess& guess) noexcept {
    const Quad &u0 = data.ties.cubics[guess.i][tie::u0], &du_dv = data.ties.cubics[guess.i][tie::du_dv];
    const Quad cubic{{u0.at[0] + v * du_dv.at[0] - u, u0.at[1] + v * du_dv.at[1], u0.at[2] + v * du_dv.at[2],
                      u0.at[3] + v * du_dv.at[3]}};
    const double t = guess.below - data.ties.axis[guess.i];
    const double excess = horner(cubic, t), fall = -slope(cubic, t),
                 half_bend = cubic.at[2] + 3 * t * cubic.at[3];
    const double divisor = numeric::greater(fall * fall - excess * half_bend, 0.4 * fall * fall + 1e-30);
    return {excess, excess * fall / divisor, fall > 0};
}

/// The first step needs no safeguard, since its result is only a guess.
MOLLIER_INLINE Guess guess_tie(const Data& data, const Sheet::Cell& cell, double v, double u) noexcept {
    const Axis& axis = data.ties.axis;
    const std::size_t i = data.first_tie[data.by_rhou.index(cell.i, cell.j)];
    const double below = axis.range().nearest(axis[i] + correct(data, v, u, {i, axis[i]}).step);
    return {axis.cell(below), below};
}

/// The tie line through (v,u), if there is one, by Halley's method in a bracket.
MOLLIER_INLINE bool find_tie(const Data& data, double v, double u, Guess guess, Tie& line) noexcept {
    const Axis& axis = data.ties.axis;
    // The lowest tie line is continued a little, so that rounding loses no state on it.
    const double coldest = axis.range().high + 2 * data.accuracy.T();
    double low = axis.range().low, high = coldest;
    for (int round = 0; round < 60; ++round) {
        const auto [excess, step, falling] = correct(data, v, u, guess);
        double below = guess.below + step;
        // The step cubes the error, and a cell is a twentieth of the scale on which the lines bend.
        if (numeric::abs(step) < 5e-3 * axis.width(guess.i) && falling) [[likely]] {
            line = {data.ties.cubics[guess.i].data(), below - axis[guess.i], data.T_critical - below};
            return below <= coldest;
        }
        (excess > 0 ? low : high) = guess.below;
        if (!(below > low && below < high)) {
            below = below >= high && high == coldest ? axis.range().high : numeric::sqrt(low * high);
            if (below <= low || high - low < 1e-6 * low) break;
        }
        guess = {axis.nearest_cell(below), below};
    }
    return false;
}

/// Whether a single phase is on its own side of the saturation line, to rounding.
MOLLIER_INLINE bool is_stable(const Data& data, double p, double T, double rho, double w) noexcept {
    if (T >= data.T_blurred) return true;
    // The saturation line can be continued a little. Further down only a compressed liquid is stable.
    const double lowest = data.T_critical - data.ties.axis.range().high - 1;
    if (T < lowest && rho < data.rho_critical) return false;
    const double above = p - tie_at(data, numeric::greater(T, lowest))[tie::p];
    return (rho > data.rho_critical ? above : -above) >= -1e-12 * (p + 0.1 * rho * w * w);
}

/// Whether p and T tell the side of the line. Near the critical density, the splines may be past the
/// spinodal.
MOLLIER_INLINE bool is_steep(const Data& data, double rho) noexcept {
    return numeric::abs(rho - data.rho_critical) > 0.5 * data.rho_critical;
}

MOLLIER_INLINE void set_single_vu(const Data& data, const Sheet::Cell& cell, Point<>& point) noexcept {
    const Quad values = data.by_rhou.values<PlainLanes>(basic::layer, cell, point.rho, point.u);
    point.p = values.at[basic::pv] * point.rho;
    point.h = point.u + values.at[basic::pv];
    point.T = values.at[basic::T];
    point.w = numeric::greater(values.at[basic::w], least_w);
    point.s = values.at[basic::reduced_s];
    point.phase = single_phase(data, point.p, point.T, point.rho);
}

/// Gives the point its inputs, for (v,u), (rho,u) or (p,h). False unless their sheet spans them.
MOLLIER_INLINE bool begin(const Data& data, Inputs inputs, double a, double b, Point<>& point) noexcept {
    if (!numeric::within(a, 1e-100, 1e100) || !numeric::is_finite(b)) return false;
    point.status = Status::ok;
    point.inputs = inputs;
    if (inputs == Inputs::ph) {
        point.p = a;
        point.h = b;
        return data.by_ph.spans(a, b);
    }
    point.v = inputs == Inputs::vu ? a : 1 / a;
    point.rho = inputs == Inputs::vu ? 1 / a : a;
    point.u = b;
    return data.by_rhou.spans(point.rho, b);
}

MOLLIER_INLINE void set_wet_vu(const Tie& line, Point<>& point) noexcept {
    point.p = line[tie::p];
    point.h = point.u + point.p * point.v;
    set_wet(line, point);
}

/// In a cell without a spline.
MOLLIER_INLINE bool look_up_wet_vu(const Data& data, const Limits& limits, const Guess& guess,
                                   Point<>& point) noexcept {
    Tie line{};
    if (!find_tie(data, point.v, point.u, guess, line) || !line.holds(point.v)) return false;
    set_wet_vu(line, point);
    return in_limits(data, limits, point);
}

/// For a point that has the values of an edge cell, which may lie past the saturation line. The single phase
/// stands if it is stable, so that every state from (p,T) comes back as it is.
MOLLIER_INLINE bool judge_edge_vu(const Data& data, const Limits& limits, const Sheet::Cell& cell,
                                  Point<>& point) noexcept {
    const bool within = in_limits(data, limits, point),
               stable = within && is_stable(data, point.p, point.T, point.rho, point.w);
    if (stable && is_steep(data, point.rho)) return true;
    Tie line{};
    if (!find_tie(data, point.v, point.u, guess_tie(data, cell, point.v, point.u), line) ||
        !line.holds(point.v))
        return within;
    if (stable && numeric::abs(line.T - point.T) < data.blur) return true;
    set_wet_vu(line, point);
    return in_limits(data, limits, point);
}

/// Whether a point is wet, if its pressure has a saturation temperature T. Then it is complete.
MOLLIER_INLINE bool try_wet_ph(const Data& data, double T, Point<>& point) noexcept {
    const Tie line = tie_at(data, T);
    point.v = (point.h - line[tie::u0]) / (line[tie::du_dv] + point.p);
    if (!line.holds(point.v)) return false;
    point.rho = 1 / point.v;
    point.u = point.h - point.p * point.v;
    set_wet(line, point);
    return true;
}

MOLLIER_INLINE bool boils(const Data& data, double p) noexcept {
    return p <= data.T_sat.axis.range().high;
}

MOLLIER_INLINE void set_single_ph(const Data& data, const Sheet::Cell& cell, Point<>& point) noexcept {
    const Quad values = data.by_ph.values<PlainLanes>(basic::layer, cell, point.p, point.h);
    const double pv = numeric::greater(values.at[basic::pv], least_pv);
    point.v = pv / point.p;
    point.rho = point.p / pv;
    point.u = point.h - pv;
    point.T = values.at[basic::T];
    point.w = numeric::greater(values.at[basic::w], least_w);
    point.s = values.at[basic::reduced_s];
    point.phase = single_phase(data, point.p, point.T, point.rho);
}

/// From (v,u), (rho,u) or (p,h), for any inputs.
MOLLIER_INLINE bool look_up(const Data& data, const Limits& limits, Inputs inputs, double a, double b,
                            Point<>& point) noexcept {
    if (!begin(data, inputs, a, b, point)) return false;
    if (inputs == Inputs::ph) {
        const Sheet::Cell cell = data.by_ph.cell(a, b);
        if (cell.cover == Cover::inside || !boils(data, a) || !try_wet_ph(data, data.T_sat(0, a), point)) {
            if (cell.cover == Cover::outside) return false;
            set_single_ph(data, cell, point);
        }
        return in_limits(data, limits, point);
    }
    const Sheet::Cell cell = data.by_rhou.cell(point.rho, b);
    if (cell.cover == Cover::outside)
        return look_up_wet_vu(data, limits, guess_tie(data, cell, point.v, b), point);
    set_single_vu(data, cell, point);
    return cell.cover == Cover::inside ? in_limits(data, limits, point)
                                       : judge_edge_vu(data, limits, cell, point);
}

/// One copy for all who are in no hurry.
MOLLIER_NOINLINE inline bool look_up_shared(const Data& data, const Limits& limits, Inputs inputs, double a,
                                            double b, Point<>& point) noexcept {
    return look_up(data, limits, inputs, a, b, point);
}

}  // namespace mollier::detail::spline
