#pragma once

#include <mollier/water/constants.hpp>

namespace mollier::water {

/// The book's Table 3.4, with the factor sqrt(theta) in the exponents.
// clang-format off
inline constexpr auto conductivity_1985_dilute_terms = numeric::terms({
    {0.5, 0, 0.102811e-1},  {1.5, 0, 0.299621e-1},  {2.5, 0, 0.156146e-1},
    {3.5, 0, -0.422464e-2},
});
// clang-format on

namespace detail {

/// Eq. (3.6).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> conductivity_1985_density_term(const Real& delta) noexcept {
    // The book's Table 3.5.
    constexpr double n1 = -0.397070;
    constexpr double n2 = 0.400302;
    constexpr double n3 = 0.106000e1;
    constexpr double n4 = -0.171587;
    constexpr double n5 = 0.239219e1;
    return n1 + n2 * delta + n3 * numeric::exp(n4 * numeric::power<2>(delta + n5));
}

/// Eq. (3.7). Copies of the book that interchange A and B in Eqs. (3.7a) and (3.7b) miss its Table 3.7.
template <Number X, Number Y>
MOLLIER_INLINE constexpr Common<X, Y> conductivity_1985_critical_term(const X& delta,
                                                                      const Y& theta) noexcept {
    // The book's Table 3.6.
    constexpr double n1 = 0.701309e-1;
    constexpr double n2 = 0.118520e-1;
    constexpr double n3 = 0.642857;
    constexpr double n4 = 0.169937e-2;
    constexpr double n5 = -0.102000e1;
    constexpr double n6 = -0.411717e1;
    constexpr double n7 = -0.617937e1;
    constexpr double n8 = 0.822994e-1;
    constexpr double n9 = 0.100932e2;
    constexpr double n10 = 0.308976e-2;
    const auto distance = numeric::abs(theta - 1.0) + n10;
    const auto distance_power = numeric::pow(distance, -0.6);
    const auto A = numeric::select(numeric::primal(theta) >= 1.0, 1.0 / distance, n9 * distance_power);
    const auto B = 2.0 + n8 * distance_power;
    const auto delta_18 = numeric::pow(delta, 1.8);
    const auto delta_B = numeric::pow(delta, B);
    // The last exponential is 0 long before delta^5 underflows.
    const auto delta_5 = numeric::power<5>(numeric::greater(delta, 1e-3));
    return (n1 / numeric::power<10>(theta) + n2) * delta_18 * numeric::exp(n3 * (1.0 - delta * delta_18)) +
           n4 * A * delta_B * numeric::exp(B / (1.0 + B) * (1.0 - delta * delta_B)) +
           n5 * numeric::exp(n6 * theta * numeric::sqrt(theta) + n7 / delta_5);
}

}  // namespace detail

/// Thermal conductivity in W/(m K) by the industrial equation of 1985, revised in 1998: the book's Eq. (3.4).
template <Number X, Number Y>
MOLLIER_INLINE constexpr Common<X, Y> conductivity_1985(const X& rho, const Y& T) noexcept {
    const auto delta = numeric::ratio(rho, 317.7);
    const auto theta = numeric::ratio(T, 647.26);
    return numeric::polynomial<conductivity_1985_dilute_terms>(theta) +
           detail::conductivity_1985_density_term(delta) +
           detail::conductivity_1985_critical_term(delta, theta);
}

}  // namespace mollier::water
