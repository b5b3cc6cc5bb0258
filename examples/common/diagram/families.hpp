#pragma once

#include "common/diagram/chart.hpp"

#include <string>

namespace mollier::front {

struct Isoline {
    double value;  ///< base SI
    std::string label;
    std::string number;  ///< the label without its unit
    Curve curve;
    bool heavy = false;  ///< a round value among those that the program chose
    bool vital = false;  ///< so round that it is kept even if its label must stand beside it
};

/// The isolines of one property.
struct Family {
    Property property;
    Unit unit;
    bool values_given;  ///< by the user, so that a line is kept even if there is no room for its label
    std::vector<Isoline> lines;
    int exponent = 0;  ///< of the power of ten that the legend gives for labels that are bare numbers
};

std::vector<Family> make_families(const std::vector<std::string>& requests, const Settings& settings,
                                  const Chart& chart);

}  // namespace mollier::front
