#pragma once

#include "common/diagram/chart.hpp"

#include <functional>

namespace mollier::front {

/// A state for each value of a parameter from 0 to 1.
using StatePath = std::function<AnyState(double)>;

/// The path on the chart, to a twentieth of a pixel. It has a corner exactly where it meets the saturation
/// line, and ends exactly where the model does. A jump from liquid to vapour becomes a straight line, as
/// isobars and isotherms are in the wet region.
Curve trace(const StatePath& path, const Chart& chart);

/// The line of constant quality, up to the critical point.
Curve quality_line(double x, const AnyModel& fluid, const Chart& chart);

/// The line on which an input property has a value, on any chart but p-T.
Curve isoline(Property property, double value, const AnyModel& fluid, const Chart& chart);

}  // namespace mollier::front
