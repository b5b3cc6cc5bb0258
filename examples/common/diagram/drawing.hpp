#pragma once

#include "common/diagram/cycle.hpp"
#include "common/diagram/families.hpp"
#include "common/diagram/labels.hpp"
#include "common/diagram/shading.hpp"

namespace mollier::front {

inline constexpr double line_font_size = 10;
inline constexpr double marker_font_size = 12;

struct Marker {
    XY at;
    std::optional<Label> label;
};

/// Everything inside the frame of a chart, each thing in its place.
struct Drawing {
    Drawing(const ChartRequest& request, const Settings& settings, const Chart& chart, const Cycle& cycle);

    Shading shading;  ///< its borders alone, where they explain the breaks in isolines
    std::vector<Label> area_labels;
    Curve saturation;
    Curve wet_base;  ///< the lowest isotherm of the wet region
    std::optional<Marker> critical_point;
    std::vector<Family> families;
    std::vector<std::vector<Label>> line_labels;  ///< of each family
    std::vector<Curve> processes;
    std::vector<Marker> states;
    std::vector<std::string> warnings;
};

/// The finished SVG file.
std::string to_svg(const Drawing& drawing, const Chart& chart, std::string_view title);

}  // namespace mollier::front
