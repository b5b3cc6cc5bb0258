#pragma once

/// What the options and inputs of the command line mean. Every function throws `Error`.

#include "arguments.hpp"
#include "common/column.hpp"
#include "common/pair.hpp"

namespace mollier::front {

Settings settings_of(const Arguments& arguments);

/// Those of `--props`. Throws if there is an outlet, and all are of the inlet.
std::vector<Column> asked_columns(const Arguments& arguments, const Settings& settings);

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

/// The value of one `--column`.
struct Mapping {
    Property property = Property::p;
    std::string place;  ///< a heading or a number from 1, perhaps with a unit; empty to look for the property
};

/// Which columns give one state. Whatever is empty is found from the file.
struct Sought {
    std::size_t count() const { return constant ? 1 : 2; }

    std::vector<Mapping> mappings;
    std::string words;    ///< what their headings have and no other
    std::string ambient;  ///< the place of a barometer, as in a `Mapping`
    std::optional<InputValue> constant;
    std::vector<Property> results;  ///< taken only if the file has too few others
    bool or_more = false;           ///< than `count` columns
    bool T_suffices = false;
};

/// How to read a delimited file, and the columns of its first state.
struct Wanted : Sought {
    Wanted(const Arguments& arguments, const Settings& settings);

    const FileArguments& file;
    const UnitContext& units;
    std::string delimiter;
    char decimal_mark;
    bool is_water;
    std::optional<Sought> outlet;
};

}  // namespace mollier::front
