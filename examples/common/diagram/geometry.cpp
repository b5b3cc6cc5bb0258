#include "common/diagram/geometry.hpp"

#include <algorithm>
#include <utility>

namespace mollier::front {
namespace {

constexpr double invisible = 0.08;  // pixels

/// The part of the segment inside the box, as fractions of its length (Liang and Barsky).
std::pair<double, double> part_inside(XY a, XY b, const Box& box) {
    const XY d = b - a;
    const std::pair<double, double> sides[] = {
        {-d.x, a.x - box.left}, {d.x, box.right - a.x}, {-d.y, a.y - box.top}, {d.y, box.bottom - a.y}};
    double enter = 0;
    double leave = 1;
    for (const auto& [outward, room] : sides) {
        if (outward == 0 && room < 0) return {1, 0};
        if (outward < 0) enter = std::max(enter, room / outward);
        if (outward > 0) leave = std::min(leave, room / outward);
    }
    return {enter, leave};
}

/// Appends those points after `first` and up to `last` that shape the line (Douglas and Peucker).
void simplify(const Polyline& line, std::size_t first, std::size_t last, Polyline& kept) {
    std::size_t farthest = first;
    double largest = invisible;
    for (std::size_t i = first + 1; i < last; ++i) {
        const double distance = distance_to_segment(line[i], line[first], line[last]);
        if (distance <= largest) continue;
        largest = distance;
        farthest = i;
    }
    if (farthest == first) return kept.push_back(line[last]);
    simplify(line, first, farthest, kept);
    simplify(line, farthest, last, kept);
}

}  // namespace

double distance_to_segment(XY point, XY a, XY b) {
    const XY d = b - a;
    const XY r = point - a;
    const double square = d.x * d.x + d.y * d.y;
    const double t = square > 0 ? std::clamp((r.x * d.x + r.y * d.y) / square, 0.0, 1.0) : 0;
    return (r - t * d).length();
}

double distance_to(XY point, const Curve& curve) {
    double least = HUGE_VAL;
    for (const Polyline& line : curve) {
        for (std::size_t i = 1; i < line.size(); ++i)
            least = std::min(least, distance_to_segment(point, line[i - 1], line[i]));
    }
    return least;
}

Curve visible_part(const Curve& curve, const Box& box) {
    Curve visible;
    Polyline piece;
    const auto finish = [&] {
        if (length(piece) > invisible)
            simplify(piece, 0, piece.size() - 1, visible.emplace_back(1, piece[0]));
        piece.clear();
    };
    for (const Polyline& line : curve) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            const auto [enter, leave] = part_inside(line[i - 1], line[i], box.grown(0.01));
            const XY step = line[i] - line[i - 1];
            if (enter <= leave && piece.empty()) piece.push_back(line[i - 1] + enter * step);
            if (enter <= leave) piece.push_back(line[i - 1] + leave * step);
            if (leave < 1) finish();
        }
        finish();
    }
    return visible;
}

double length(const Polyline& line) {
    double sum = 0;
    for (std::size_t i = 1; i < line.size(); ++i)
        sum += (line[i] - line[i - 1]).length();
    return sum;
}

double length(const Curve& curve) {
    double sum = 0;
    for (const Polyline& line : curve)
        sum += length(line);
    return sum;
}

XY point_along(const Polyline& line, double distance) {
    for (std::size_t i = 1; i < line.size(); ++i) {
        const XY step = line[i] - line[i - 1];
        if (distance < step.length()) return line[i - 1] + distance / step.length() * step;
        distance -= step.length();
    }
    return line.back();
}

}  // namespace mollier::front
