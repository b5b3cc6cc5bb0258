#pragma once

#include "harness/table.hpp"

#include <string>
#include <vector>

namespace mollier::bench {

struct Bar {
    std::string label;
    /// In ns per state.
    Figure time;
    bool ours;
};

/// Horizontal bars of states per second as SVG, the fastest first. Bars that were not measured are left out.
std::string chart(const std::string& title, std::vector<Bar> bars);

}  // namespace mollier::bench
