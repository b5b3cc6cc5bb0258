#pragma once

#include <cstdint>
#include <limits>
#include <mollier/thermo/quantity.hpp>
#include <string_view>

namespace mollier::units {

/// The molar counterpart of a kind that is based on mass. Any other kind is returned as it is.
MOLLIER_PER_TARGET constexpr Kind molar(Kind kind) noexcept {
    switch (kind) {
    case Kind::specific_volume: return Kind::molar_volume;
    case Kind::density: return Kind::molar_density;
    case Kind::specific_energy: return Kind::molar_energy;
    case Kind::specific_entropy: return Kind::molar_entropy;
    default: return kind;
    }
}

namespace detail {

constexpr double magnitude(double x) noexcept {
    return x < 0 ? -x : x;
}

/// `x`, or the number of six decimals that it misses only by the rounding of terms of the size `scale`.
/// In binary 0.01 + 273.15 is below 273.16, and the triple point would be out of range without this.
constexpr double nearest_decimal(double x, double scale) noexcept {
    if (!(magnitude(x) < 1e9)) return x;
    const auto millionths = static_cast<std::int64_t>(x * 1e6 + (x < 0 ? -0.5 : 0.5));
    const double decimal = static_cast<double>(millionths) / 1e6;
    return magnitude(decimal - x) <= 2 * std::numeric_limits<double>::epsilon() * scale ? decimal : x;
}

}  // namespace detail

/// A number in this unit is `number * factor + offset` in base SI, with the mole for amount of substance.
struct Unit {
    std::string_view symbol;
    Kind kind = Kind::none;
    double factor = 1;
    double offset = 0;

    MOLLIER_PER_TARGET constexpr double to_si(double number) const noexcept {
        if (factor == 1 && offset == 0) return number;
        const double scaled = number * factor;
        return detail::nearest_decimal(scaled + offset, detail::magnitude(scaled) + offset);
    }

    MOLLIER_PER_TARGET constexpr double from_si(double si) const noexcept {
        if (factor == 1 && offset == 0) return si;
        return detail::nearest_decimal((si - offset) / factor, (detail::magnitude(si) + offset) / factor);
    }

    /// A molar unit as a unit of the mass-based quantity, for a fluid of `molar_mass` in kg/mol.
    /// Any other unit is returned as it is.
    MOLLIER_PER_TARGET constexpr Unit per_mass(double molar_mass) const noexcept {
        switch (kind) {
        case Kind::molar_volume: return {symbol, Kind::specific_volume, factor / molar_mass};
        case Kind::molar_density: return {symbol, Kind::density, factor * molar_mass};
        case Kind::molar_energy: return {symbol, Kind::specific_energy, factor / molar_mass};
        case Kind::molar_entropy: return {symbol, Kind::specific_entropy, factor / molar_mass};
        default: return *this;
        }
    }

    friend constexpr bool operator==(const Unit&, const Unit&) noexcept = default;
};

}  // namespace mollier::units
