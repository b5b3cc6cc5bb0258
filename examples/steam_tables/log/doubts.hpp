#pragma once

#include "common/settings.hpp"
#include "log/layout.hpp"

namespace mollier::front {

/// Why it is open whether the pressure of an input is gauge or absolute, with advice; usually empty.
std::string datum_doubt(const Layout& layout, const InputColumn& input);

/// What could make every row wrong, each with the arguments that settle it. `gauge` says that some value
/// other than an input column counts from the ambient pressure.
std::vector<std::string> doubts(const Layout& layout, const Settings& settings, bool gauge);

/// Whether the headings of the inputs, such as `Steam pressure` or `Turbine exhaust`, rule out a liquid.
bool says_steam(const Layout& layout);

/// Whether the row adds up others, as a spreadsheet's last one may.
bool is_total(const Record& row);

/// Harmless things to know: columns that were passed over, and an `--ambient` without effect.
std::vector<std::string> notices(const Layout& layout, const Settings& settings, bool gauge);

}  // namespace mollier::front
