#pragma once

#include "common/diagram/chart.hpp"

namespace mollier::front {

/// A connected area of one region, or of one figure of uncertainty.
struct ShadedArea {
    std::string text, colour;
    Curve polygons;
    Polyline inside;  ///< points that are spread over it
};

struct Shading {
    std::string subject;  ///< for the title
    std::string legend;   ///< of the borders
    std::vector<ShadedArea> areas;
    Curve borders;
};

Shading shade_regions(const Chart& chart);

/// `quantity` names a property, `dh_isobaric` or `dh_adiabatic`.
Shading shade_uncertainty(std::string_view quantity, const Settings& settings, const Chart& chart);

}  // namespace mollier::front
