#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace mollier::front {

/// A chart as the user names it, in a notation that all front ends share.
struct DiagramArguments {
    std::string kind, view, uncertainty, size = "report";
    std::optional<std::string> title;
    std::vector<std::string> ranges, lines;
    std::optional<std::array<double, 2>> x_range, y_range;  ///< the ends of an axis in base SI, not as text
    bool open = false;                                      ///< the last state is not joined to the first
};

}  // namespace mollier::front
