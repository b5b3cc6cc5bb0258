#pragma once

#include <cmath>
#include <vector>

namespace mollier::front {

/// A place on the page, in pixels from its top left corner.
struct XY {
    double x = 0;
    double y = 0;

    friend XY operator+(XY a, XY b) { return {a.x + b.x, a.y + b.y}; }
    friend XY operator-(XY a, XY b) { return {a.x - b.x, a.y - b.y}; }
    friend XY operator*(double factor, XY a) { return {factor * a.x, factor * a.y}; }
    friend bool operator==(XY, XY) = default;

    double length() const { return std::sqrt(x * x + y * y); }
    bool finite() const { return std::isfinite(x) && std::isfinite(y); }
};

struct Box {
    double left = 0, top = 0, right = 0, bottom = 0;

    double width() const { return right - left; }
    double height() const { return bottom - top; }
    bool contains(XY p) const { return p.x >= left && p.x <= right && p.y >= top && p.y <= bottom; }
    Box grown(double margin) const { return {left - margin, top - margin, right + margin, bottom + margin}; }
};

using Polyline = std::vector<XY>;

/// A curve in one or more pieces.
using Curve = std::vector<Polyline>;

double distance_to_segment(XY point, XY a, XY b);

/// Infinite for an empty curve.
double distance_to(XY point, const Curve& curve);

/// What lies inside the box, without the points that add nothing visible.
Curve visible_part(const Curve& curve, const Box& box);

double length(const Polyline& line);
double length(const Curve& curve);

/// The point at a distance from the start of the line.
XY point_along(const Polyline& line, double distance);

/// Calls `visit` for points along the line that are at most `spacing` apart.
template <class Visit>
void walk(const Polyline& line, double spacing, Visit visit) {
    for (std::size_t i = 1; i < line.size(); ++i) {
        const XY step = line[i] - line[i - 1];
        const int count = 1 + static_cast<int>(step.length() / spacing);
        for (int k = i == 1 ? 0 : 1; k <= count; ++k)
            visit(line[i - 1] + 1.0 * k / count * step);
    }
}

}  // namespace mollier::front
