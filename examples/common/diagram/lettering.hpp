#pragma once

#include <string>
#include <string_view>

namespace mollier::front {

/// A unit's symbol as it is printed: `°C`, `m³/kg`, `µPa s`.
std::string typeset(std::string_view symbol);

/// Such as `10⁻⁶`.
std::string power_of_ten_text(int exponent);

/// Eight digits at most, with a true minus sign, and `2·10⁻⁵` for a very small or large number.
std::string lettered_number(double number);

/// A multiple of three that suits numbers of this size, or 0 if they are not small.
int exponent_for(double size);

/// The width of the text in Helvetica or Arial of this size, erring on the wide side.
double text_width(std::string_view text, double size);

/// The text as XML character data. What XML cannot hold becomes a space or a question mark.
std::string escape_xml(std::string_view text);

}  // namespace mollier::front
