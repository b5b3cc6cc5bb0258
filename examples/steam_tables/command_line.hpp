#pragma once

/// A command line as a newcomer types it, put into the form that the commands read.

#include "arguments.hpp"

namespace mollier::front {

/// Puts the command first, supplies `state` or `table` before bare inputs, turns `help` into `--help`, and
/// joins the value of an option that a space has cut in two. Throws at a first word that is no command.
std::vector<std::string> regular_words(std::vector<std::string> words);

/// Joins inputs such as `p = 10 bar`, and moves an `--ambient` that names a column to the file's arguments.
void regularise(Arguments& arguments);

}  // namespace mollier::front
