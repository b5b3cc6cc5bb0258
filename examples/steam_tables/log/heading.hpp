#pragma once

/// What a single heading says.

#include "common/quantity.hpp"

namespace mollier::cli {

/// How clearly a heading names an input, the clearest first. `loose` is by a short form such as `pres`, or
/// with a unit such as hPa, which in a plant is likelier to be that of the air.
enum class Clarity : std::uint8_t { name_and_unit, name, described, described_as_gauge, loose };

struct Candidate {
    Property property;
    std::size_t index;
    Clarity clarity;
    std::optional<Unit> unit;
    bool plain = false;  ///< p or T and no further word, as in `Temp. (°C)`, so that it may count as a name
};

/// The input that the heading of the column `index` names, if any.
std::optional<Candidate> recognise(std::string_view heading, std::size_t index, const UnitContext& context);

/// p or T, if a heading that `recognise` does not take has its unit or its word: `TT-101 [degC]`.
std::optional<Property> hinted_input(std::string_view heading);

/// `barometer [inHg]`, `Ambient pressure`, `p_atm [hPa]`.
bool is_barometer(std::string_view heading);

/// The word by which a heading speaks of something other than the fluid, such as "fuel"; usually empty.
std::string other_medium(std::string_view heading, bool is_water);

/// The unit that a heading such as `p [bar]`, `T (°C)`, `p_bar` or `T in K` gives to the property.
std::optional<Unit> unit_in_heading(std::string_view heading, Property property, double molar_mass);

/// The unit that a cell of a header gives, alone or after a name.
std::optional<Unit> unit_in_cell(std::string_view cell, Property property, double molar_mass);

}  // namespace mollier::cli
