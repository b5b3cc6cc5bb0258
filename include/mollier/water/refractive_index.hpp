#pragma once

#include <mollier/water/constants.hpp>

namespace mollier::water {

/// The refractive index for a wavelength in m, from 0.2 um to 1.1 um: the book's Eq. (3.10).
template <Number A, Number B, Number C>
MOLLIER_INLINE constexpr Common<A, B, C> refractive_index(const A& rho, const B& T,
                                                          const C& wavelength) noexcept {
    // The book's Table 3.12.
    constexpr double a0 = 0.244257733;
    constexpr double a1 = 0.974634476e-2;
    constexpr double a2 = -0.373234996e-2;
    constexpr double a3 = 0.268678472e-3;
    constexpr double a4 = 0.158920570e-2;
    constexpr double a5 = 0.245934259e-2;
    constexpr double a6 = 0.900704920;
    constexpr double a7 = -0.166626219e-1;
    constexpr double ultraviolet = 0.229202;
    constexpr double infrared = 5.432937;
    const auto delta = numeric::ratio(rho, 1000);
    const auto theta = numeric::ratio(T, 273.15);
    const auto L2 = numeric::power<2>(numeric::ratio(wavelength, 0.589e-6));
    const auto sum = delta * (a0 + a1 * delta + a2 * theta + a3 * L2 * theta + a4 / L2 +
                              a5 / (L2 - ultraviolet * ultraviolet) + a6 / (L2 - infrared * infrared) +
                              a7 * delta * delta);
    return numeric::sqrt((2.0 * sum + 1.0) / (1.0 - sum));
}

}  // namespace mollier::water
