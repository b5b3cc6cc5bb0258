#pragma once

/// Faults as the user of the command reads them: with the option or the command that mends each.

#include <exception>
#include <string>

namespace mollier::front {

struct Fault;

std::string worded(const Fault& fault);
std::string worded(const std::exception& error);

}  // namespace mollier::front
