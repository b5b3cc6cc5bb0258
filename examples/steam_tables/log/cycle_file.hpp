#pragma once

#include "arguments.hpp"
#include "common/diagram/cycle.hpp"

#include <iosfwd>

namespace mollier::front {

/// Each row gives a label and at least two inputs. Throws at a row that is no state.
Cycle read_cycle(std::istream& bytes, const Arguments& arguments, const Settings& settings);

}  // namespace mollier::front
