#pragma once

#include <mollier/numeric/traps.hpp>
#include <mollier/spline/isobar.hpp>
#include <mollier/thermo/options.hpp>

// From any inputs to a point: the look-up if it succeeds, and else the status and the nearest state.
namespace mollier::detail::spline {

/// A table has stable states only, and ends with its range.
MOLLIER_INLINE bool takes(Options options) noexcept {
    return !options.has(metastable_liquid | metastable_vapour | extrapolate);
}

MOLLIER_INLINE bool is_looked_up(Inputs inputs) noexcept {
    return inputs == Inputs::vu || inputs == Inputs::rhou || inputs == Inputs::ph;
}

/// From `p` to `s`, each property has three statuses in a row: not a number, too low, too high.
inline Status not_a_number(Property property) noexcept {
    return static_cast<Status>(1 + 3 * static_cast<int>(property));
}
inline Status beyond(Property property, bool high) noexcept {
    return static_cast<Status>(static_cast<int>(not_a_number(property)) + (high ? 2 : 1));
}

/// The point with a status if the caller clamps, and else the status alone.
inline Point<> stopped(Point<> nearest, Status status, Options options) noexcept {
    if (!options.has(clamp) || nearest.phase == Phase::none) return Point<>::refused(status);
    nearest.status = status;
    return nearest;
}

/// For a pressure in the range, and T, h, s or u.
inline Point<> on_isobar(const Data& data, Inputs inputs, double p, double b, Options options) noexcept {
    const Property y = second_input(inputs);
    const numeric::Interval T{data.T_low(p), data.range.T.high};
    Point<> point{};
    if (inputs == Inputs::pT) {
        if (data.accepted.T.contains(b) && b >= T.low - data.accepted.below_melting)
            return solve_pT(data, p, b);
    } else if (inputs == Inputs::ph) {
        if (look_up_shared(data, data.accepted, inputs, p, b, point)) return point;
    } else if (numeric::abs(b) < 1e10) {
        point = solve_caloric(data, p, y, b);
        if (point.status == Status::ok && in_limits(data, data.accepted, point)) return point;
    }
    const Point<> cold = solve_pT(data, p, T.low), hot = solve_pT(data, p, T.high);
    const double least = basic_value(data, cold, y), most = basic_value(data, hot, y);
    if (point.status == Status::no_convergence && point.phase != Phase::none && b >= least && b <= most) {
        point.status = Status::ok;
        return point;
    }
    const bool high = b > (least + most) / 2;
    return stopped(high ? hot : cold, beyond(y, high), options);
}

/// Whether a density and an energy are those of a liquid at the lowest pressure, but for the table's error.
/// That may exceed the pressure itself, so the point gets the lowest one, which every other pair accepts.
inline bool is_liquid_at_p_min(const Data& data, Inputs inputs, double a, double u, Point<>& point) noexcept {
    if (!begin(data, inputs, a, u, point) || !set_single(data, point)) return false;
    const double p_min = data.range.p.low;
    if (point.phase != Phase::liquid || !numeric::within(p_min - point.p, 0.0, data.liquid_room))
        return false;
    point.p = p_min;
    point.h = u + p_min * point.v;
    return in_limits(data, data.accepted, point);
}

/// For a volume and an energy that the look-up refused. As with a model, the volume gives way at a limit of
/// pressure, and the energy at a limit of temperature.
inline Point<> beyond_vu(const Data& data, Inputs inputs, double a, double u, Options options) noexcept {
    Point<> nearest{};
    if (is_liquid_at_p_min(data, inputs, a, u, nearest)) return nearest;
    const bool by_v = inputs == Inputs::vu;
    const double positive = numeric::Interval{1e-100, 1e100}.nearest(a), v = by_v ? positive : 1 / positive;
    for (const bool thin : {false, true}) {
        const Point<> end =
            on_isobar(data, Inputs::pu, thin ? data.range.p.low : data.range.p.high, u, clamp);
        if (end.phase != Phase::none && (thin ? v >= end.v : v <= end.v))
            return stopped(end,
                           end.status != Status::ok ? end.status : beyond(first_input(inputs), thin == by_v),
                           options);
    }
    const auto next = std::partition_point(data.spine.begin() + 1, data.spine.end() - 1,
                                           [&](const SpineState& state) { return state.v < v; });
    const SpineState& before = *(next - 1);
    double inside = before.u + (next->u - before.u) *
                                   numeric::Interval{0, 1}.nearest((v - before.v) / (next->v - before.v));
    const Status status = beyond(Property::u, u > inside);
    if (!options.has(clamp)) return Point<>::refused(status);
    double outside = data.by_rhou.axes[1].range().nearest(u);
    for (int i = 0; i < 56; ++i) {
        const double middle = (inside + outside) / 2;
        (look_up_shared(data, data.range, inputs, a, middle, nearest) ? inside : outside) = middle;
    }
    // In a corner, the range is thinner than the table's error.
    if (!look_up_shared(data, data.accepted, inputs, a, inside, nearest))
        nearest = on_isobar(data, Inputs::pT, data.range.p.nearest(before.p), before.T, clamp);
    return stopped(nearest, status, options);
}

inline Point<> search(const Data& data, Inputs inputs, double a, double b, Options options) noexcept {
    if (!takes(options) || !(is_looked_up(inputs) || inputs == Inputs::pT || inputs == Inputs::ps))
        return Point<>::refused(Status::invalid_options);
    if (numeric::is_nan(a)) return Point<>::refused(not_a_number(first_input(inputs)));
    if (numeric::is_nan(b)) return Point<>::refused(not_a_number(second_input(inputs)));
    if (first_input(inputs) != Property::p) return beyond_vu(data, inputs, a, b, options);
    // What the table returns, it accepts: a state on a limit may have a pressure just past it.
    const bool within = data.accepted.p.contains(a);
    const Status status = beyond(Property::p, a > data.range.p.high);
    if (!within && !options.has(clamp)) return Point<>::refused(status);
    const numeric::Interval reach = within ? data.by_ph.axes[0].range() : data.range.p;
    Point<> point = on_isobar(data, inputs, reach.nearest(a), b, options);
    // A clamped state is found from (p,T), but takes its slopes from the same sheet as its neighbours.
    if (inputs == Inputs::ph) point.inputs = inputs;
    if (!within) return stopped(point, status, options);
    if (point.phase != Phase::none) point.p = a;
    return point;
}

/// All but the look-up.
MOLLIER_NOINLINE inline Point<> flash_slowly(const Data& data, Inputs inputs, double a, double b,
                                             Options options) noexcept {
    return numeric::detail::untrapped([&](double x, double y) { return search(data, inputs, x, y, options); },
                                      a, b);
}

/// One copy for each pair.
template <Inputs inputs>
MOLLIER_NOINLINE Point<> flash_pair(const Data& data, double a, double b, Options options) noexcept {
    Point<> point;
    if (!(is_looked_up(inputs) && takes(options) && look_up(data, data.accepted, inputs, a, b, point)))
        [[unlikely]]
        point = flash_slowly(data, inputs, a, b, options);
    return point;
}

inline Point<> flash_any(const Data& data, Inputs inputs, double a, double b, Options options) noexcept {
    if (inputs == Inputs::vu) return flash_pair<Inputs::vu>(data, a, b, options);
    if (inputs == Inputs::rhou) return flash_pair<Inputs::rhou>(data, a, b, options);
    if (inputs == Inputs::ph) return flash_pair<Inputs::ph>(data, a, b, options);
    return flash_slowly(data, inputs, a, b, options);
}

}  // namespace mollier::detail::spline
