#pragma once

#include <cstdint>
#include <string_view>

namespace mollier::cli {

/// From where a pressure counts.
enum class Datum : std::uint8_t {
    unstated,
    absolute,
    gauge,
    doubtful,       ///< "Pressure gauge 2" may be an instrument
    contradictory,  ///< "Gauge pressure [psia]"
};

/// What a heading or a unit says about it, as in "Gauge pressure [bar]", "p (g)" or "bar abs".
Datum datum_in(std::string_view text);

}  // namespace mollier::cli
