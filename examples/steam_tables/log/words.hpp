#pragma once

/// What the words of a heading or a title say about the measurement.

#include "common/text.hpp"

#include <cstdint>

namespace mollier::front {

/// In lower case, with a space before and after each word. A bracket, a comma and the end are the word ",".
std::string spaced_words(std::string_view text);

/// Whether the text holds one of the phrases, which are joined by bars.
bool has_any(std::string_view text, std::string_view phrases);

/// Whether a word could be any word, as its code page does not fit, or is `assumed` and it looks foreign. One
/// with hardly a letter of ASCII counts from so many bytes on.
bool is_illegible(std::string_view text, std::size_t bytes, bool assumed);

/// From where a pressure counts. `doubtful` is "Pressure gauge 2", which may be an instrument, and
/// `contradictory` is "Gauge pressure [psia]".
enum class Datum : std::uint8_t { unstated, absolute, gauge, doubtful, vacuum, contradictory };
Datum datum_in(std::string_view text);

/// `barometer [inHg]`, `Ambient pressure`, `p_atm [hPa]`.
bool is_barometer(std::string_view heading);

/// The word by which a heading speaks of something other than the fluid, such as "fuel"; usually empty.
std::string other_medium(std::string_view heading, bool is_water);

/// Whether its last medium before the quantity rules out a liquid: `Feed steam pressure`, `Turbine exhaust`.
bool says_steam(std::string_view heading);

}  // namespace mollier::front
