#pragma once

/// What the options and inputs of the command line mean. Every function throws `Error`.

#include "arguments.hpp"
#include "common/pair.hpp"

namespace mollier::front {

Settings settings_of(const Arguments& arguments);

/// Throws if `--phase` is given and can have no effect.
void check_phase_option(const Pair& pair, const Settings& settings);

/// One of the `name=value` arguments of `state` and `table`.
struct Given {
    Property property;
    std::string_view value;
};

/// Two inputs, or p or T alone.
std::vector<Given> parse_given(const std::vector<std::string>& inputs);
[[noreturn]] void refuse_input_count(std::size_t count);

/// The partner of a lone input, on which no result may depend: a quality, or for the ideal gas a pressure.
Given implied_input(const Settings& settings);

}  // namespace mollier::front
