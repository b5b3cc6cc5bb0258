#pragma once

#include "common/diagram/geometry.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>

namespace mollier::front {

/// A text with the rectangle that it covers.
struct Label {
    std::string text;
    XY centre;
    XY size;
    XY direction{1, 0};
    std::optional<XY> anchor = std::nullopt;  ///< where a thin line from the label points to

    /// The point of a level label that is nearest to `point`.
    XY nearest(XY point) const {
        const XY offset = point - centre;
        return centre + XY{std::clamp(offset.x, -size.x / 2, size.x / 2),
                           std::clamp(offset.y, -size.y / 2, size.y / 2)};
    }
};

/// Remembers what is on each pixel of the frame, and finds free places for labels. A label never touches
/// another label or a blocked line, and hides as little of other lines as it can.
class Labeller {
public:
    explicit Labeller(const Box& frame);

    /// `line` identifies an isoline, from 1, and `family` the kind of it.
    void add_line(const Curve& curve, std::size_t line, std::size_t family);
    void block(const Curve& curve, double radius);

    /// A place on the line between two distances from its start, near the distance `preferred`. `tolerance`
    /// is the share of the label that may lie over other lines.
    struct Wish {
        double from, to, preferred, tolerance;
    };
    std::optional<Label> place_on(const Polyline& piece, std::size_t line, Label label, const Wish& wish);

    /// A level place near the point, and if possible clearly nearer to it than to the `rivals`.
    std::optional<Label> place_beside(XY point, const Polyline& rivals, Label label, double tolerance = 2);

    /// The same, with a thin line to the point.
    std::optional<Label> point_at(XY point, Label label);

    /// Centred on the point, level or else upright.
    std::optional<Label> place_at(XY point, Label label);

private:
    /// The share of the label that lies over lines other than `line`, or infinity if it is not free.
    double clutter(const Label& label, std::size_t line) const;
    void occupy(const Label& label);
    std::size_t pixel(XY point) const;

    Box frame_;
    std::size_t columns_;
    std::vector<std::uint16_t> pixels_;
    std::vector<std::size_t> families_;  ///< of each line
};

}  // namespace mollier::front
