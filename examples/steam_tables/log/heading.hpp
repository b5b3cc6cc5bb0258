#pragma once

/// What a single heading says, once it is `narrowed`.

#include "common/quantity.hpp"

namespace mollier::front {

/// How clearly a heading names an input, the clearest first. `loose` is by a short form such as `pres`, with
/// the word gauge, or with a unit such as hPa, which in a plant is likelier to be that of the air. `vague` is
/// with a remark, or in several words with the unit of `--units`.
enum class Clarity : std::uint8_t { name_and_unit, name, described, loose, vague };

struct Candidate {
    Property property;
    Clarity clarity;
    std::optional<Unit> unit;
    bool plain = false;  ///< p or T and no further word, as in `Temp. (°C)`, so that it may count as a name
    std::size_t index = 0;
};

/// Without a capitalised word in round brackets that spells no unit, as in `Inlet pressure (Design)`.
std::string_view without_remark(std::string_view heading);

/// The input that a heading names, if any. With a unit that it cannot have, as in `t [s]`, it is none.
std::optional<Candidate> recognise(std::string_view heading, const UnitContext& context);

/// p or T, if a heading that `recognise` does not take has its unit or its word: `TT-101 [degC]`.
std::optional<Property> hinted_input(std::string_view heading);

/// The unit that a heading such as `p [bar]`, `T (°C)`, `p_bar` or `T in K` gives to the property.
std::optional<Unit> unit_in_heading(std::string_view heading, Property property, double molar_mass = 1);

/// The unit that a cell of a header gives, alone or after a name.
std::optional<Unit> unit_in_cell(std::string_view cell, Property property);

}  // namespace mollier::front
