#pragma once

#include "common/format.hpp"
#include "options.hpp"

namespace mollier::front {

/// A column of a file that holds an input.
struct InputColumn {
    Property property = Property::p;
    std::size_t index = 0;
    Unit unit;
    std::string typed_unit;               ///< as in `--column`
    bool named = false;                   ///< `--column` asks for the property, or all are wanted
    bool placed = false;                  ///< and says where it is
    bool numbered = false;                ///< by its number
    bool outlet = false;                  ///< of the second state, whose two columns are the last
    std::optional<double> constant = {};  ///< stands for the cell in every row

    const char* option() const { return outlet ? "--outlet" : "--column"; }
    /// What a user would type for it.
    std::string argument(std::string_view symbol) const {
        return fmt::format("{} '{}={}[{}]'", option(), name(property), index + 1, symbol);
    }
};

/// What a row gives when it is read as the header.
struct HeaderMatch {
    std::vector<InputColumn> inputs;  ///< if more than were wanted, each row fills its own choice
    std::optional<InputColumn> ambient;
    bool surplus = false;        ///< more properties have a column than are wanted
    std::string fault;           ///< empty if `inputs` is what was wanted
    std::size_t recognised = 0;  ///< the more, the likelier it is that the row is the header

    bool reads(std::size_t i) const {
        return (ambient && ambient->index == i) || std::ranges::count(inputs, i, &InputColumn::index) > 0;
    }
};

HeaderMatch match_header(const std::vector<std::string>& headings, const Wanted& wanted);

}  // namespace mollier::front
