#pragma once

/// A finished chart in one call.

#include "common/diagram/cycle.hpp"

namespace mollier::front {

struct Diagram {
    std::string svg;
    std::vector<std::string> warnings;  ///< such as a state that is outside the chart
    Chart chart;                        ///< where things are on it
};

/// Throws `Error` at a request that cannot be drawn.
Diagram draw_diagram(const ChartRequest& request, const Settings& settings, const Cycle& cycle);

/// The same with the default settings. `unit_set` is book, si, us or base.
Diagram draw_diagram(const AnyModel& fluid, const DiagramArguments& arguments, std::string_view unit_set,
                     const Cycle& cycle = {});

}  // namespace mollier::front
