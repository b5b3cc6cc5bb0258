#pragma once

/// What a single heading says.

#include "quantity.hpp"

namespace mollier::cli {

/// How clearly a heading names an input, the clearest first.
enum class Clarity : std::uint8_t { name_and_unit, name, described, described_as_gauge };

struct Candidate {
    Property property;
    std::size_t index;
    Clarity clarity;
    std::optional<Unit> unit;
};

/// The input that the heading of the column `index` names, if any.
std::optional<Candidate> recognise(std::string_view heading, std::size_t index, const UnitContext& context);

/// The unit that a heading such as `p [bar]`, `T (°C)`, `p_bar` or `T in K` gives to the property.
std::optional<Unit> unit_in_heading(std::string_view heading, Property property, double molar_mass);

/// The unit that a cell of a header gives, alone or after a name.
std::optional<Unit> unit_in_cell(std::string_view cell, Property property, double molar_mass);

}  // namespace mollier::cli
