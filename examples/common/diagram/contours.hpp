#pragma once

#include "common/diagram/chart.hpp"

#include <map>

namespace mollier::front {

/// A property over a p-T chart, on a mesh of triangles. The mesh has a seam along the saturation line, and is
/// cut along the boundaries of the model's regions and of its range, so that no isoline is interpolated from
/// the values of two phases or two equations.
class Contours {
public:
    Contours(Property property, const Settings& settings, const Chart& chart);

    /// Each connected line on which the property has this value. It is in pieces where it leaves the frame,
    /// and where two regions' equations visibly disagree.
    std::vector<Curve> isolines(double value) const;

    /// The least and the greatest value on the mesh.
    std::pair<double, double> extremes() const;

private:
    struct Node {
        double p;
        double column;  ///< from 0 on the seam to 1 at the end of the row
        bool right;     ///< of the seam
        XY at;
        double value;
        int region;  ///< -1 where there is no value
    };
    struct Triangle {
        std::size_t corners[3];
        bool in_cut;  ///< then it has no area, and spans the jump between two regions
    };
    /// Neighbouring triangles, which an isoline outside their values passes over at once.
    struct Strip {
        double least = HUGE_VAL, greatest = -HUGE_VAL;
        std::vector<Triangle> triangles;
    };
    using Pair = std::pair<std::size_t, std::size_t>;

    Node node(double p, double T_seam, double column, bool right) const;
    Node node_between(const Node& a, const Node& b, double share) const;
    /// Where an edge has the value. Both its triangles get the very same point, so their segments join.
    XY crossing(Node below, Node above, double value) const;
    void store(const Triangle& triangle);
    void add_triangle(std::size_t a, std::size_t b, std::size_t c);
    /// The nodes just before and just after the boundary between two nodes.
    Pair cut(std::size_t from, std::size_t to);

    Property property_;
    const Settings& settings_;
    const Chart& chart_;
    std::vector<Node> nodes_;
    std::vector<Strip> strips_;
    std::map<Pair, Pair> cuts_;
};

}  // namespace mollier::front
