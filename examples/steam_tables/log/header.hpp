#pragma once

#include "common/quantity.hpp"

#include <string>
#include <vector>

namespace mollier::cli {

/// A column of a file that holds an input.
struct InputColumn {
    Property property = Property::p;
    std::size_t index = 0;
    Unit unit;
    bool unit_by_flag = false;
    std::string doubt;     ///< the advice to give if it is not clear whether a pressure is gauge
    bool guessed = false;  ///< taken only for want of a clearer heading, so that a doubt stops the run
};

/// A warning for each column with a doubt.
std::vector<std::string> doubts(const std::vector<InputColumn>& columns);

/// The value of one `--column`.
struct Mapping {
    Property property = Property::p;
    std::string place;  ///< a heading or a number from 1, perhaps with a unit; empty to look for the property
};
std::vector<Mapping> parse_mappings(const std::vector<std::string>& options);

/// Which columns to look for.
struct Wanted {
    std::size_t count = 2;
    bool or_more = false;
    std::vector<Mapping> mappings;
    std::vector<Property> constant;  ///< never taken from the file
    std::vector<Property> results;   ///< taken only if the file has too few others
    bool T_suffices = false;
    std::string ambient;  ///< the place of a barometer, as in a `Mapping`
};

/// What a row gives when it is read as the header.
struct HeaderMatch {
    std::vector<InputColumn> columns;
    std::optional<InputColumn> ambient;
    std::vector<std::pair<std::size_t, Property>> passed_over;  ///< other columns that could be inputs
    bool surplus = false;        ///< more properties have a column than are wanted
    std::string fault;           ///< empty if `columns` is what was wanted
    std::size_t recognised = 0;  ///< the more, the likelier it is that the row is the header
};

HeaderMatch match_header(const std::vector<std::string>& headings, const Wanted& wanted,
                         const UnitContext& context);

}  // namespace mollier::cli
