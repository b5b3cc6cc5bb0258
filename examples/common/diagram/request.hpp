#pragma once

#include "common/diagram/arguments.hpp"
#include "common/diagram/geometry.hpp"

#include <mollier/thermo/property.hpp>

namespace mollier::front {

/// `against_T` has any property on its vertical axis.
enum class Plane : std::uint8_t { hs, Ts, ph, pT, against_T };

enum class View : std::uint8_t { full, turbine, compressor };

/// The options of a diagram, with their spellings and shorthands resolved.
struct ChartRequest {
    explicit ChartRequest(const DiagramArguments& arguments);

    /// Whether the chart is shaded by region or by uncertainty.
    bool is_map() const { return regions || !uncertainty.empty(); }

    Plane plane = Plane::hs;
    Property x = Property::s, y = Property::h;
    std::string name;
    std::optional<std::string> title;
    View view = View::full;
    XY millimetres;
    std::vector<std::string> ranges;
    std::optional<std::array<double, 2>> x_range, y_range;  ///< base SI
    std::vector<std::string> lines;  ///< one for each family: a property, or one with its values
    bool regions = false;
    std::string uncertainty;
    bool open;
};

}  // namespace mollier::front
