#include "common/diagram/trace.hpp"

#include <algorithm>

namespace mollier::front {
namespace {

class Tracer {
public:
    Tracer(const StatePath& path, const Chart& chart) : path_(path), chart_(chart) {}

    Curve run() {
        constexpr int first_steps = 240;
        Sample previous = sample(0);
        add(previous);
        for (int i = 1; i <= first_steps; ++i) {
            const Sample next = sample(static_cast<double>(i) / first_steps);
            refine(previous, next, 36);
            previous = next;
        }
        return visible_part(curve_, chart_.frame);
    }

private:
    struct Sample {
        double t;
        XY at;
        Phase phase;
        bool valid() const { return phase != Phase::none; }
    };

    Sample sample(double t) const {
        const auto state = path_(t);
        const XY at = chart_.place(state);
        return {t, at, state.ok() && at.finite() ? state.phase() : Phase::none};
    }

    void add(const Sample& point) {
        if (point.valid()) curve_.back().push_back(point.at);
        if (!point.valid() && !curve_.back().empty()) curve_.emplace_back();
    }

    /// Adds the points after `a`, up to and with `b`.
    void refine(const Sample& a, const Sample& b, int depth) {
        if (depth == 0 || (!a.valid() && !b.valid())) return add(b);
        const bool both = a.valid() && b.valid();
        const double chord = (b.at - a.at).length();
        if (both && (chord < 0.02 || !chart_.frame.grown(2 * chord).contains(a.at))) return add(b);
        const Sample middle = sample((a.t + b.t) / 2);
        const bool smooth = both && a.phase == b.phase && middle.phase == a.phase && chord < 24 &&
                            distance_to_segment(middle.at, a.at, b.at) < 0.05;
        if (smooth) return add(b);
        refine(a, middle, depth - 1);
        refine(middle, b, depth - 1);
    }

    const StatePath& path_;
    const Chart& chart_;
    Curve curve_{1};
};

double between(double low, double high, double t) {
    return t == 1 ? high : low * std::pow(high / low, t);
}

}  // namespace

Curve trace(const StatePath& path, const Chart& chart) {
    return Tracer(path, chart).run();
}

Curve quality_line(double x, const AnyModel& fluid, const Chart& chart) {
    // The dome is flat at its top, so the steps in temperature shrink towards it.
    const double span = fluid.T_critical - fluid.T_sat_min;
    return trace(
        [&](double t) {
            return fluid.from_Tx(t == 0 ? fluid.T_sat_min : fluid.T_critical - span * (1 - t) * (1 - t), x,
                                 exact);
        },
        chart);
}

Curve isoline(Property property, double value, const AnyModel& fluid, const Chart& chart) {
    const double p_least = 1e-6;
    const auto by_pressure = [&](Inputs inputs, double low, double high) {
        return trace(
            [&](double t) { return fluid.from(inputs, between(low, high, t), value, exact | first_root); },
            chart);
    };
    const auto temperature = [&](double t) { return between(fluid.T_min, fluid.T_max, t); };
    switch (property) {
    case Property::x: return quality_line(value, fluid, chart);
    case Property::p:
        return trace([&](double t) { return fluid.from_pT(value, temperature(t), exact); }, chart);
    case Property::v:
    case Property::rho: {
        const double v = property == Property::v ? value : 1 / value;
        return trace([&](double t) { return fluid.from_Tv(temperature(t), v, exact); }, chart);
    }
    case Property::h: return by_pressure(Inputs::ph, p_least, fluid.p_max);
    case Property::s: return by_pressure(Inputs::ps, p_least, fluid.p_max);
    case Property::u: return by_pressure(Inputs::pu, p_least, fluid.p_max);
    default: break;
    }
    const double p_sat = fluid.p_sat(value);
    if (chart.plane != Plane::hs || std::isnan(p_sat)) return by_pressure(Inputs::pT, p_least, fluid.p_max);
    // In the wet region of an h-s chart, the isobars are the isotherms.
    Curve curve = by_pressure(Inputs::pT, p_least, p_sat * (1 - 1e-9));
    for (Polyline& liquid : by_pressure(Inputs::pT, p_sat * (1 + 1e-9), fluid.p_max))
        curve.push_back(std::move(liquid));
    return curve;
}

}  // namespace mollier::front
