#pragma once

#include "diagram/geometry.hpp"

#include <cstddef>

namespace mollier::cli {

/// Takes lines one by one for as long as they find room between those taken before.
class Spacing {
public:
    /// `room` is the distance that a line should keep from all others over much of its length.
    Spacing(const Box& frame, double room);

    /// False if the line finds no room.
    bool take(const Polyline& line);

private:
    float& distance(XY point);

    Box frame_;
    double room_;
    std::size_t columns_;
    std::vector<float> distances_;  ///< to the nearest line, if that is within `room_`
};

}  // namespace mollier::cli
