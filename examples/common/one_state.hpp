#pragma once

/// A single state, and its results as a person reads them.

#include "common/column.hpp"
#include "common/pair.hpp"

namespace mollier::front {

struct CheckedPoint {
    Point point;
    Fault doubt{};  ///< usually without a cause
};

/// The state after the phase rule. Throws if there is none.
CheckedPoint checked_point(const Pair& pair, const Quantity& first, const Quantity& second,
                           const Settings& settings);

/// All results, without those that the fluid never has.
std::vector<Column> columns_of_fluid(const Settings& settings);

/// One result in text. Its uncertainty stands on the same line.
struct ResultLine {
    std::string name, value, half_width, symbol, description;
    std::string value_note;       ///< why the value is missing, extrapolated or without meaning
    std::string half_width_note;  ///< why that is missing
    Estimate::Kind estimate = Estimate::Kind::no_chart;
};

std::vector<ResultLine> result_lines(const std::vector<Column>& columns, const Point& point,
                                     const Settings& settings);

}  // namespace mollier::front
