#include "common/diagram/contours.hpp"

#include <algorithm>

namespace mollier::front {
namespace {

constexpr double mesh_width = 3;  // pixels

/// The saturation line, continued by the critical isochore, near which many properties have a sharp ridge.
double seam_temperature(double p, const AnyModel& fluid) {
    if (p < fluid.p_sat_min) return 0;
    if (p <= fluid.p_critical) return fluid.T_sat(p);
    const double T = fluid.from_prho(p, fluid.rho_critical, exact).get(Property::T);
    return std::isnan(T) ? fluid.T_max : T;
}

/// Even steps up the chart and along the saturation line, and finer ones around the critical point.
std::vector<double> row_pressures(const Chart& chart, const AnyModel& fluid) {
    std::vector<double> pressures = {fluid.p_sat_min, fluid.p_critical, fluid.p_max};
    const int count = static_cast<int>(std::min(chart.frame.height() / mesh_width, 400.0));
    for (int i = 0; i <= count; ++i) {
        const double t = static_cast<double>(i) / count;
        pressures.push_back(chart.y.value(t));
        pressures.push_back(fluid.p_sat(chart.x.value(t)));
        if (i % 4 == 0) pressures.push_back(fluid.p_critical * std::exp(4 * std::pow(t - 0.5, 3)));
    }
    std::erase_if(pressures, [&](double p) { return !(p > 0 && p >= chart.y.low && p <= chart.y.high); });
    std::sort(pressures.begin(), pressures.end());
    pressures.erase(std::unique(pressures.begin(), pressures.end()), pressures.end());
    return pressures;
}

/// Directed segments, by their start.
struct SegmentEnd {
    XY at;
    bool in_cut;
};
using Segments = std::multimap<std::pair<double, double>, SegmentEnd>;

/// Takes the line that begins here out of the segments. It breaks where it would run along a cut.
Curve take_line(Segments& segments, XY start) {
    constexpr double invisible_jump = 1.5;  // pixels
    Curve line;
    XY at = start;
    for (auto next = segments.find({at.x, at.y}); next != segments.end();
         next = segments.find({at.x, at.y})) {
        const SegmentEnd end = next->second;
        segments.erase(next);
        if (!end.in_cut) {
            if (line.empty() || (at - line.back().back()).length() > invisible_jump) line.push_back({at});
            line.back().push_back(end.at);
        }
        at = end.at;
    }
    return line;
}

/// Joins segments end to start. Open lines come first, each from its beginning.
std::vector<Curve> chain(Segments segments, const Box& frame) {
    std::vector<std::pair<double, double>> ends;
    for (const auto& [start, end] : segments)
        ends.emplace_back(end.at.x, end.at.y);
    std::sort(ends.begin(), ends.end());
    Polyline starts;
    for (const bool closed : {false, true}) {
        for (const auto& [start, end] : segments) {
            if (std::binary_search(ends.begin(), ends.end(), start) == closed)
                starts.push_back({start.first, start.second});
        }
    }
    std::vector<Curve> lines;
    for (const XY start : starts) {
        Curve line = visible_part(take_line(segments, start), frame);
        if (!line.empty()) lines.push_back(std::move(line));
    }
    return lines;
}

}  // namespace

Contours::Contours(Property property, const Settings& settings, const Chart& chart)
    : property_(property), settings_(settings), chart_(chart), strips_(1) {
    const auto side = static_cast<std::size_t>(std::min(0.6 * chart.frame.width() / mesh_width, 300.0));
    for (const double p : row_pressures(chart, settings.fluid)) {
        const double T_seam = seam_temperature(p, settings.fluid);
        for (const bool right : {false, true}) {
            for (std::size_t i = 0; i < side; ++i) {
                const double column =
                    static_cast<double>(right ? i : side - 1 - i) / static_cast<double>(side - 1);
                nodes_.push_back(node(p, T_seam, column, right));
            }
        }
    }
    const std::size_t row = 2 * side;
    for (std::size_t i = 0, count = nodes_.size(); i + row < count; ++i) {
        if (i % side == side - 1) continue;
        add_triangle(i, i + 1, i + row + 1);
        add_triangle(i, i + row + 1, i + row);
    }
}

Contours::Node Contours::node(double p, double T_seam, double column, bool right) const {
    const AnyModel& fluid = settings_.fluid;
    const double T_low = std::max(chart_.x.low, fluid.T_min);
    const double T_high = std::max(T_low, std::min(chart_.x.high, fluid.T_max));
    const double T =
        std::lerp(std::clamp(T_seam, T_low, T_high), right ? T_high : T_low, column * (0.25 + 0.75 * column));
    const double rounding = 1e-7;
    const bool boils = p < fluid.p_critical;
    const bool absent = boils && (right ? T_seam > T_high + rounding : T_seam < T_low - rounding);
    const bool saturated = boils && std::abs(T - T_seam) < rounding;
    // A saturated phase counts to the region beside it.
    const AnyState single = fluid.from_pT(p, saturated ? T + (right ? 10 : -10) * rounding : T, exact);
    const double value =
        absent
            ? undefined
            : settings_.variants.of(saturated ? fluid.from_px(p, right ? 1 : 0, exact) : single, property_);
    return {p,     column,
            right, {chart_.page_x(T), chart_.page_y(p)},
            value, std::isfinite(value) ? single.region() : -1};
}

Contours::Node Contours::node_between(const Node& a, const Node& b, double share) const {
    const double p = std::lerp(a.p, b.p, share);
    return node(p, seam_temperature(p, settings_.fluid), std::lerp(a.column, b.column, share), a.right);
}

XY Contours::crossing(Node below, Node above, double value) const {
    const auto share = [&] { return (value - below.value) / (above.value - below.value); };
    for (int i = 0; i < 2 && below.region == above.region; ++i) {
        const Node middle = node_between(below, above, i == 0 ? 0.5 : share());
        if (middle.region != below.region) break;
        (middle.value < value ? below : above) = middle;
    }
    return below.at + share() * (above.at - below.at);
}

Contours::Pair Contours::cut(std::size_t from, std::size_t to) {
    if (from > to) {
        const auto [after, before] = cut(to, from);
        return {before, after};
    }
    const auto [entry, is_new] = cuts_.try_emplace({from, to}, nodes_.size(), nodes_.size() + 1);
    if (!is_new) return entry->second;
    Node before = nodes_[from];
    Node after = nodes_[to];
    for (int i = 0; i < 8; ++i) {
        const Node middle = node_between(before, after, 0.5);
        (middle.region == before.region ? before : after) = middle;
    }
    nodes_.push_back(before);
    nodes_.push_back(after);
    return entry->second;
}

void Contours::store(const Triangle& triangle) {
    const auto [a, b, c] = triangle.corners;
    const double values[] = {nodes_[a].value, nodes_[b].value, nodes_[c].value};
    if (!std::isfinite(values[0] + values[1] + values[2])) return;
    if (strips_.back().triangles.size() == 32) strips_.emplace_back().triangles.reserve(32);
    Strip& strip = strips_.back();
    strip.triangles.push_back(triangle);
    for (const double value : values) {
        strip.least = std::min(strip.least, value);
        strip.greatest = std::max(strip.greatest, value);
    }
}

void Contours::add_triangle(std::size_t a, std::size_t b, std::size_t c) {
    const auto alike = [&](std::size_t i, std::size_t k) { return nodes_[i].region == nodes_[k].region; };
    const auto add = [&](std::size_t i, std::size_t k, std::size_t m, bool in_cut) {
        store({{i, k, m}, in_cut});
    };
    if (alike(a, b) && alike(b, c)) return add(a, b, c, false);
    if (alike(a, b) || alike(a, c)) return add_triangle(b, c, a);
    // The corner a is now alone in its region. Where three regions meet, the rest of the triangle is a cut.
    const auto [ab, ba] = cut(a, b);
    const auto [ac, ca] = cut(a, c);
    add(a, ab, ac, false);
    add(ab, ba, ca, true);
    add(ab, ca, ac, true);
    if (alike(b, c)) {
        add(ba, b, c, false);
        add(ba, c, ca, false);
        return;
    }
    const auto [bc, cb] = cut(b, c);
    add(ba, b, bc, false);
    add(cb, c, ca, false);
    add(ba, bc, cb, true);
    add(ba, cb, ca, true);
}

std::vector<Curve> Contours::isolines(double value) const {
    Segments segments;
    const auto cross = [&](const Triangle& triangle) {
        XY start;
        XY end;
        for (std::size_t i = 0; i < 3; ++i) {
            const Node& from = nodes_[triangle.corners[i]];
            const Node& to = nodes_[triangle.corners[(i + 1) % 3]];
            if (from.value < value && to.value >= value) start = crossing(from, to, value);
            if (to.value < value && from.value >= value) end = crossing(to, from, value);
        }
        if (start != end) segments.emplace(std::pair(start.x, start.y), SegmentEnd{end, triangle.in_cut});
    };
    for (const Strip& strip : strips_) {
        if (value > strip.least && value <= strip.greatest)
            std::for_each(strip.triangles.begin(), strip.triangles.end(), cross);
    }
    return chain(std::move(segments), chart_.frame);
}

std::pair<double, double> Contours::extremes() const {
    std::pair<double, double> found = {HUGE_VAL, -HUGE_VAL};
    for (const Strip& strip : strips_)
        found = {std::min(found.first, strip.least), std::max(found.second, strip.greatest)};
    return found;
}

}  // namespace mollier::front
