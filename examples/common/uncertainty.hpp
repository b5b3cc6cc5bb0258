#pragma once

/// The published uncertainties of results.

#include "common/column.hpp"

namespace mollier::front {

/// If the settings ask for it, each result that can have one is followed by a column of its half-width.
/// Throws if no result can.
std::vector<Column> with_uncertainties(const std::vector<Column>& results, const Settings& settings);

/// What is published about the result that a column of uncertainty belongs to.
Estimate estimate_of(const Column& column, const Point& point, const Settings& settings);

/// `0.15`, or `≤ 25` for an upper limit, in the column's unit; empty if there is no half-width.
std::string half_width_text(const Estimate& estimate, const Column& column);

/// Why there is no half-width, with the chart's figure if it has one; empty if there is no chart.
std::string missing_half_width(const Estimate& estimate, const Column& column);

}  // namespace mollier::front
