#pragma once

#include <mollier/thermo/quantity.hpp>
#include <mollier/units/table.hpp>

namespace mollier::units {

/// What a literal gives: a number with its unit, which a `from_*` accepts in the place of that dimension
/// alone. It does not convert to `double` by itself, or swapped arguments would compile.
template <units::Kind D>
struct Measure {
    static constexpr units::Kind dimension = D;

    double number;
    Unit unit;

    MOLLIER_PER_TARGET constexpr double si() const noexcept { return unit.to_si(number); }

    /// The sign belongs to the number as written: -10_degC is 263.15 K, not -283.15 K.
    MOLLIER_PER_TARGET constexpr Measure operator-() const noexcept { return {-number, unit}; }
    MOLLIER_PER_TARGET constexpr Measure operator+() const noexcept { return *this; }
};

}  // namespace mollier::units

namespace mollier {
inline namespace literals {

// NOLINTBEGIN(bugprone-macro-parentheses)
#define MOLLIER_LITERAL(name, dimension, symbol)                                                             \
    MOLLIER_PER_TARGET constexpr units::Measure<units::Kind::dimension> name(long double number) noexcept {  \
        return {static_cast<double>(number), units::named(symbol)};                                          \
    }                                                                                                        \
    MOLLIER_PER_TARGET constexpr units::Measure<units::Kind::dimension> name(                                \
        unsigned long long number) noexcept {                                                                \
        return {static_cast<double>(number), units::named(symbol)};                                          \
    }
// NOLINTEND(bugprone-macro-parentheses)

MOLLIER_LITERAL(operator""_Pa, pressure, "Pa")
MOLLIER_LITERAL(operator""_kPa, pressure, "kPa")
MOLLIER_LITERAL(operator""_MPa, pressure, "MPa")
MOLLIER_LITERAL(operator""_mbar, pressure, "mbar")
MOLLIER_LITERAL(operator""_bar, pressure, "bar")
MOLLIER_LITERAL(operator""_atm, pressure, "atm")
MOLLIER_LITERAL(operator""_psia, pressure, "psia")
MOLLIER_LITERAL(operator""_kPag, pressure, "kPag")
MOLLIER_LITERAL(operator""_MPag, pressure, "MPag")
MOLLIER_LITERAL(operator""_barg, pressure, "barg")
MOLLIER_LITERAL(operator""_psig, pressure, "psig")
MOLLIER_LITERAL(operator""_K, temperature, "K")
MOLLIER_LITERAL(operator""_degC, temperature, "degC")
MOLLIER_LITERAL(operator""_degF, temperature, "degF")
MOLLIER_LITERAL(operator""_degR, temperature, "degR")
MOLLIER_LITERAL(operator""_kg_per_m3, density, "kg/m3")
MOLLIER_LITERAL(operator""_lb_per_ft3, density, "lb/ft3")
MOLLIER_LITERAL(operator""_m3_per_kg, specific_volume, "m3/kg")
MOLLIER_LITERAL(operator""_ft3_per_lb, specific_volume, "ft3/lb")
MOLLIER_LITERAL(operator""_J_per_kg, specific_energy, "J/kg")
MOLLIER_LITERAL(operator""_kJ_per_kg, specific_energy, "kJ/kg")
MOLLIER_LITERAL(operator""_Btu_per_lb, specific_energy, "Btu/lb")
MOLLIER_LITERAL(operator""_J_per_kgK, specific_entropy, "J/(kg K)")
MOLLIER_LITERAL(operator""_kJ_per_kgK, specific_entropy, "kJ/(kg K)")
MOLLIER_LITERAL(operator""_Btu_per_lbR, specific_entropy, "Btu/(lb degR)")
MOLLIER_LITERAL(operator""_nm, length, "nm")
MOLLIER_LITERAL(operator""_um, length, "um")

#undef MOLLIER_LITERAL

}  // namespace literals
}  // namespace mollier
