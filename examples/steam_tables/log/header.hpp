#pragma once

#include "common/decimal.hpp"
#include "log/records.hpp"
#include "options.hpp"

namespace mollier::front {

/// A column of a file that holds an input.
struct InputColumn {
    Property property = Property::p;
    std::size_t index = 0;
    Unit unit;
    std::string typed_unit;
    std::string_view option = "--column";  ///< that chooses it
    bool named = false;                    ///< the option asks for the property, or all are wanted
    bool placed = false;                   ///< and says where it is
    bool numbered = false;                 ///< by its number
    std::optional<double> constant = {};   ///< stands for the cell in every row

    /// Whether a cell is a number, alone or with a unit of the property.
    bool takes(std::string_view cell) const {
        if (is_number(cell)) return true;
        const auto [digits, symbol] = split_number(cell);
        return is_number(digits) && find_unit(symbol, units::kind_of(property), 1);
    }
    bool is_ambient() const { return option == "--ambient"; }
    bool is_outlet() const { return option == "--outlet"; }
    /// What a user would type for it.
    std::string argument(std::string_view symbol) const {
        const std::string key = is_ambient() ? "" : fmt::format("{}=", name(property));
        return fmt::format("{} '{}{}[{}]'", option, key, index + 1, symbol);
    }
};

/// What a row gives when it is read as the header.
struct HeaderMatch {
    std::vector<InputColumn> inputs;  ///< if more than were wanted, each row fills its own choice
    std::optional<InputColumn> ambient;
    bool surplus = false;        ///< more properties have a column than are wanted
    std::string fault;           ///< empty if `inputs` is what was wanted
    std::size_t recognised = 0;  ///< the more, the likelier it is that the row is the header

    std::size_t numbers_in(const Record& row) const {
        return static_cast<std::size_t>(
            std::ranges::count_if(inputs, [&](auto& c) { return c.takes(row[c.index]); }));
    }
    bool reads(std::size_t i) const {
        return (ambient && ambient->index == i) || std::ranges::count(inputs, i, &InputColumn::index) > 0;
    }
};

/// Finds the outlet first, and the inlet among the other columns. Those of the outlet are the last two.
HeaderMatch match_header(const std::vector<std::string>& headings, const Wanted& wanted);

}  // namespace mollier::front
