#pragma once

#include "diagram/chart.hpp"

namespace mollier::cli {

/// A property over a p-T chart. The mesh has a seam along the saturation line, with the liquid's values on
/// one side and the vapour's on the other, so that no isoline is interpolated across it.
class Contours {
public:
    Contours(Property property, const Settings& settings, const Chart& chart);

    Curve isoline(double value) const;

private:
    struct Node {
        XY at;
        double value;
    };

    void add_row(double p, Property property, const Settings& settings);

    const Chart& chart_;
    std::size_t side_;  ///< the number of nodes in a row on each side of the seam
    std::vector<Node> nodes_;
};

}  // namespace mollier::cli
