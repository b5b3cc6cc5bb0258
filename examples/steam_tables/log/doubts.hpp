#pragma once

#include "common/settings.hpp"
#include "log/reader.hpp"

namespace mollier::front {

/// Whether the heading of the input says steam, or its description in a row above the data.
bool expects_vapour(const Layout& layout, const InputColumn& input);

/// Throws what could make every row wrong, each with the arguments that settle it. Returns harmless things to
/// know. `gauge` says that some value other than an input column counts from the ambient pressure.
std::vector<std::string> check_doubts(const LogReader& log, const Settings& settings, bool gauge);

}  // namespace mollier::front
