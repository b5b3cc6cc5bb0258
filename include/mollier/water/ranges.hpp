#pragma once

#include <mollier/numeric/number.hpp>
#include <mollier/thermo/property.hpp>
#include <mollier/thermo/status.hpp>

// Where the water-only properties have a value. docs/property-ranges.md tells valid from extrapolated.
namespace mollier::water::detail {

using mollier::detail::Basis;

struct PropertyRange {
    /// The lowest temperature, and that of a liquid at one atmosphere or more.
    double T_min, T_min_compressed;
    double T_max, p_max, rho_max;
    /// The highest temperature with `extrapolate`, which sets no limit to pressure or density.
    double T_outer;
};

MOLLIER_CONSTANT double atmosphere = 101325;
/// The lowest temperature with `extrapolate`. The dielectric constant has a pole 10 K below it.
MOLLIER_CONSTANT double T_outer_min = 238.15;
/// The coldest point of the melting line, which is where the viscosity and the conductivity of 2011 start.
MOLLIER_CONSTANT double T_melting_min = 251.165;

/// The book's Secs. 3.1, 3.2, 3.4 and 3.5, with the extrapolation that they allow. The conductivity of 2011
/// goes as far as the viscosity, which it needs.
constexpr PropertyRange range_of(Basis basis) noexcept {
    // A state on a limit may come back through another pair this much beyond it.
    constexpr double rounding = 1 + 1e-9;
    constexpr double any = 1e300;
    if (basis == Basis::conductivity_1985) return {273.15, 273.15, 1073.15, 100e6 * rounding, any, 1273.15};
    if (basis == Basis::dielectric_constant) return {273.15, 238.15, 1200, 1200e6 * rounding, any, 2273.15};
    if (basis == Basis::refractive_index) return {261.15, 261.15, 773.15, any, 1060 * rounding, 1273.15};
    return {273.15, T_melting_min, 1273.15, 1000e6 * rounding, any, 2273.15};
}

/// Whether a property has a value. The arguments are numbers without derivatives, or lanes.
template <Basis basis, Number Real>
MOLLIER_INLINE constexpr numeric::Mask<Real> has_value(const Real& p, const Real& T, const Real& rho,
                                                       bool extrapolates) noexcept {
    constexpr PropertyRange range = range_of(basis);
    if (extrapolates) return T >= T_outer_min && T <= range.T_outer;
    const auto warm = T >= range.T_min || (T >= range.T_min_compressed && p >= atmosphere);
    return warm && T <= range.T_max &&
           (basis == Basis::refractive_index ? rho <= range.rho_max : p <= range.p_max);
}

/// The limit that a phase is beyond, or ok. A `continued` phase is outside its model's range, and so, if it
/// is cold, below the melting line.
constexpr Status limit_crossed(Basis basis, double p, double T, double rho, bool continued) noexcept {
    const PropertyRange range = range_of(basis);
    const bool frozen = continued && range.T_min_compressed == T_melting_min;
    if (T < (p >= atmosphere && !frozen ? range.T_min_compressed : range.T_min))
        return Status::temperature_too_low;
    if (T > range.T_max) return Status::temperature_above_property_range;
    if (p > range.p_max) return Status::pressure_above_property_range;
    if (rho > range.rho_max) return Status::density_above_property_range;
    return continued && p <= 0 && basis != Basis::refractive_index ? Status::pressure_too_low : Status::ok;
}

}  // namespace mollier::water::detail
