#pragma once

#include "diagram/chart.hpp"

#include <string>

namespace mollier::cli {

struct Isoline {
    double value;  ///< base SI
    std::string label;
    std::string number;  ///< the label without its unit
    Curve curve;
};

/// The isolines of one property.
struct Family {
    Property property;
    Unit unit;
    bool values_given;  ///< by the user, so that a line is kept even if there is no room for its label
    std::vector<Isoline> lines;
    int exponent = 0;  ///< of the power of ten that the legend gives for labels that are bare numbers
};

/// The families that `--lines` asks for, or those of the book's diagram.
std::vector<Family> make_families(const std::vector<std::string>& options, const Settings& settings,
                                  const Chart& chart);

}  // namespace mollier::cli
