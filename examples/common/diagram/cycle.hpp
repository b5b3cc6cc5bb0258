#pragma once

#include "common/diagram/chart.hpp"

#include <string>

namespace mollier::front {

inline constexpr std::size_t most_cycle_states = 1000;

/// The user's states, in the order of the process.
struct Cycle {
    std::vector<AnyState> states;
    std::vector<std::string> labels;  ///< one for each state; it may be empty
    std::size_t loose = 0;  ///< how many states at the end are marked, but are no part of the process
};

/// The text shortened for a chart, and without control characters.
std::string state_label(std::string_view text);

/// The line from one state to the next: the isobar, isentrope, isenthalp, isochore or isotherm that they
/// share; for a turbine or compressor, a straight line on the h-s chart; otherwise with s linear in the
/// logarithm of p.
Curve process_line(const AnyState& from, const AnyState& to, const AnyModel& fluid, const Chart& chart);

}  // namespace mollier::front
