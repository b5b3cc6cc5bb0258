#pragma once

#include "common/diagram/chart.hpp"
#include "common/diagram/round_numbers.hpp"

namespace mollier::front {

/// A value for an isoline, in the unit of its family.
struct Level {
    double number;
    bool heavy = false;
    /// On a p-T chart, the line is drawn if it has `room` pixels to those that are `step` above and below it.
    double step = 0, room = 0;
    /// If the phases have different steps, whether the level is for lines that are mostly in the dense one.
    std::optional<bool> dense = std::nullopt;
};

/// The states on an even grid over a chart. They are found once and only if needed: on h-s, most are out of
/// range and slow to refuse.
class Survey {
public:
    explicit Survey(const Chart& chart) : chart_(chart) {}

    /// The property of the dense states, and of the others.
    std::array<Spread, 2> values(Property property, const Unit& unit);

private:
    const Chart& chart_;
    std::vector<AnyState> states_;
};

/// The even steps or ratios that readers of these charts know. For any chart but p-T.
std::vector<Level> regular_levels(Property property, const Unit& unit, Survey& survey, const Chart& chart);

/// For a p-T chart. Liquid and vapour each get even steps, or 1-2-5 if they span decades, and 1-2-5 leads on
/// to the `extremes` at the critical point. A number may come twice, with different steps.
std::vector<Level> contour_levels(Property property, const Unit& unit, std::pair<double, double> extremes,
                                  Survey& survey, const Chart& chart);

}  // namespace mollier::front
