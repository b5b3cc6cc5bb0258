#pragma once

#include "common/diagram/geometry.hpp"

#include <functional>

namespace mollier::front {

/// The frame, divided by a function that gives each point the number of its zone.
struct Partition {
    /// A connected part of one zone.
    struct Patch {
        int zone;
        Curve polygons;
        Polyline inside;  ///< points that are spread over it
    };

    Partition(const Box& frame, const std::function<int(XY)>& zone_at);

    std::vector<Patch> patches;
    Curve borders;
};

}  // namespace mollier::front
