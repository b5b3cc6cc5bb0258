#pragma once

#include <mollier/solve/target.hpp>
#include <mollier/thermo/stored_line.hpp>

// The wet state of a given pressure or temperature.
namespace mollier::detail {

/// The quality at which v, u, h or s has a value, continued beyond 0 and 1. A value that misses a phase by
/// rounding is that phase's.
template <Description D, Number Real>
MOLLIER_INLINE constexpr Real lever_quality(Property y, const Real& value, const Real& liquid,
                                            const Real& vapour) noexcept {
    const numeric::Interval scales{y == Property::v ? 0 : caloric_scale<D>(y), largest_caloric};
    const Real slack = saturation_tolerance * scales.nearest(numeric::abs(value));
    const auto is_liquid = numeric::abs(value - liquid) <= slack,
               is_vapour = numeric::abs(value - vapour) <= slack;
    const Real x = (value - liquid) / numeric::greater(vapour - liquid, slack);
    if (!numeric::any(is_liquid || is_vapour)) return x;
    return numeric::select(is_liquid, 0.0, numeric::select(is_vapour, 1.0, x));
}

/// Whether a quality is one that a state can have.
template <Number Real>
MOLLIER_INLINE constexpr numeric::Mask<Real> is_wet(const Real& x) noexcept {
    return x >= 0.0 && x <= 1.0;
}

/// A saturation, if it exists, with the quality that meets a condition.
template <Solvable D>
constexpr Solution<> lever(Solution<> saturation, const Condition<>& condition) noexcept {
    if (!saturation.exists()) return {};
    const auto [liquid, vapour] = phases_of<D>(saturation);
    const bool density = condition.property == Property::rho;
    const Property y = density ? Property::v : condition.property;
    saturation.x = lever_quality<D>(y, density ? 1 / condition.value : condition.value, liquid.get(y).value,
                                    vapour.get(y).value);
    return saturation;
}

}  // namespace mollier::detail
