#include "common/diagram/labels.hpp"

#include <algorithm>
#include <limits>
#include <numbers>

namespace mollier::front {
namespace {

constexpr std::uint16_t blocked = 0xFFFF;
constexpr double infinity = std::numeric_limits<double>::infinity();

/// Calls `visit` for points that cover the label and a margin, until it returns false.
template <class Visit>
bool cover(const Label& label, double margin, double spacing, Visit visit) {
    const XY size = label.size + 2 * XY{margin, margin};
    const XY across = {-label.direction.y, label.direction.x};
    const int columns = static_cast<int>(std::ceil(size.x / spacing));
    const int rows = static_cast<int>(std::ceil(size.y / spacing));
    for (int i = 0; i <= columns; ++i) {
        const XY middle = label.centre + size.x * (1.0 * i / columns - 0.5) * label.direction;
        for (int j = 0; j <= rows; ++j) {
            if (!visit(middle + size.y * (1.0 * j / rows - 0.5) * across)) return false;
        }
    }
    return true;
}

template <class Visit>
void walk(const Curve& curve, Visit visit) {
    for (const Polyline& piece : curve)
        walk(piece, 0.5, visit);
}

}  // namespace

Labeller::Labeller(const Box& frame)
    : frame_(frame), columns_(static_cast<std::size_t>(frame.width()) + 1),
      pixels_(columns_ * (static_cast<std::size_t>(frame.height()) + 1)), families_(1) {}

std::size_t Labeller::pixel(XY point) const {
    return static_cast<std::size_t>(point.y - frame_.top) * columns_ +
           static_cast<std::size_t>(point.x - frame_.left);
}

void Labeller::add_line(const Curve& curve, std::size_t line, std::size_t family) {
    families_.resize(std::max(families_.size(), line + 1));
    families_[line] = family;
    walk(curve, [&](XY point) {
        if (frame_.contains(point) && pixels_[pixel(point)] == 0)
            pixels_[pixel(point)] = static_cast<std::uint16_t>(line);
    });
}

void Labeller::block(const Curve& curve, double radius) {
    walk(curve, [&](XY point) { occupy({{}, point, {2 * radius, 2 * radius}}); });
}

void Labeller::occupy(const Label& label) {
    cover(label, 0.5, 0.6, [&](XY point) {
        if (frame_.contains(point)) pixels_[pixel(point)] = blocked;
        return true;
    });
}

double Labeller::clutter(const Label& label, std::size_t line) const {
    double hidden = 0;
    const bool free = cover(label, 1.5, 1, [&](XY point) {
        if (!frame_.contains(point)) return false;
        const std::uint16_t there = pixels_[pixel(point)];
        if (there == blocked) return false;
        // Over a line of its own kind, a label could be read as that line's.
        if (there != 0 && there != line) hidden += line != 0 && families_[there] == families_[line] ? 4 : 1;
        return true;
    });
    return free ? hidden / (label.size.x * label.size.y) : infinity;
}

std::optional<Label> Labeller::place_on(const Polyline& piece, std::size_t line, Label label,
                                        const Wish& wish) {
    const double half = label.size.x / 2;
    const double first = std::max(wish.from, half + 3);
    const double last = std::min(wish.to, length(piece) - half - 3);
    const double stride = 3;
    std::optional<Label> best;
    double least = infinity;
    for (int i = 0; first + i * stride <= last; ++i) {
        const double at = first + i * stride;
        const XY start = point_along(piece, at - half);
        const XY end = point_along(piece, at + half);
        const XY middle = point_along(piece, at);
        const double chord = (end - start).length();
        const double bend = distance_to_segment(middle, start, end);
        double cost = std::abs(at - wish.preferred) / 700 + bend / 20;
        if (bend > 2.5 || chord < 1.9 * half || cost >= least) continue;
        label.centre = middle;
        const bool backwards = std::abs(end.x - start.x) < 0.2 * chord ? end.y > start.y : end.x < start.x;
        label.direction = (backwards ? -1 : 1) / chord * (end - start);
        const double hidden = clutter(label, line);
        cost += hidden;
        if (hidden > wish.tolerance || cost >= least) continue;
        least = cost;
        best = label;
    }
    if (best) occupy(*best);
    return best;
}

std::optional<Label> Labeller::place_beside(XY point, const Polyline& rivals, Label label, double tolerance) {
    constexpr int directions = 24;
    std::optional<Label> best;
    double least = infinity;
    for (const double gap : {8, 12, 18, 26, 36, 50, 70}) {
        for (int i = 0; i < directions && gap / 100 < least; ++i) {
            const double angle = 2 * std::numbers::pi * i / directions;
            const XY towards = {std::cos(angle), -std::sin(angle)};
            const XY corner = {std::clamp(2 * towards.x, -1.0, 1.0) * label.size.x / 2,
                               std::clamp(2 * towards.y, -1.0, 1.0) * label.size.y / 2};
            label.centre = point + gap * towards + corner;
            const bool confusing = std::any_of(rivals.begin(), rivals.end(), [&](XY rival) {
                return (rival - point).length() > 10 && (label.nearest(rival) - rival).length() < 20;
            });
            const double hidden = clutter(label, 0);
            const double cost = gap / 100 + hidden / 2 + (confusing ? 0.3 : 0);
            if (hidden > tolerance || cost >= least) continue;
            least = cost;
            best = label;
        }
    }
    if (best) occupy(*best);
    return best;
}

std::optional<Label> Labeller::point_at(XY point, Label label) {
    label.anchor = point;
    std::optional<Label> placed = place_beside(point, {}, label, 0);
    if (!placed) placed = place_beside(point, {}, std::move(label));
    if (placed) block({{point, placed->nearest(point)}}, 0.5);
    return placed;
}

std::optional<Label> Labeller::place_at(XY point, Label label) {
    label.centre = point;
    for (const XY direction : {XY{1, 0}, XY{0, -1}}) {
        label.direction = direction;
        if (clutter(label, 0) == infinity) continue;
        occupy(label);
        return label;
    }
    return std::nullopt;
}

}  // namespace mollier::front
