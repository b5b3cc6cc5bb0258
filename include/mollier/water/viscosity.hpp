#pragma once

#include <mollier/transport/critical.hpp>
#include <mollier/transport/forms.hpp>
#include <mollier/water/constants.hpp>

namespace mollier::water {

/// IAPWS R12-08, Table 1.
// clang-format off
inline constexpr auto viscosity_dilute_terms = numeric::terms({
    {0, 0, 1.67752},   {1, 0, 2.20462},   {2, 0, 0.6366564},
    {3, 0, -0.241605},
});
// clang-format on

/// IAPWS R12-08, Table 2.
// clang-format off
inline constexpr auto viscosity_density_terms = numeric::terms({
    {0, 0, 5.20094e-1},  {1, 0, 8.50895e-2},  {2, 0, -1.08374},
    {3, 0, -2.89555e-1}, {0, 1, 2.22531e-1},  {1, 1, 9.99115e-1},
    {2, 1, 1.88797},     {3, 1, 1.26613},     {5, 1, 1.20573e-1},
    {0, 2, -2.81378e-1}, {1, 2, -9.06851e-1}, {2, 2, -7.72479e-1},
    {3, 2, -4.89837e-1}, {4, 2, -2.57040e-1}, {0, 3, 1.61913e-1},
    {1, 3, 2.57399e-1},  {0, 4, -3.25372e-2}, {3, 4, 6.98452e-2},
    {4, 5, 8.72102e-3},  {3, 6, -4.35673e-3}, {5, 6, -5.93264e-4},
});
// clang-format on

/// Dynamic viscosity in Pa s by IAPWS R12-08, without the critical enhancement: the book's Eq. (3.1).
template <Number A, Number B>
MOLLIER_INLINE constexpr Common<A, B> viscosity(const A& rho, const B& T) noexcept {
    const auto delta = numeric::ratio(rho, rho_critical);
    const detail::Working<B> tau = T_critical / T;
    const auto dilute = 100e-6 * numeric::sqrt(numeric::ratio(T, T_critical)) /
                        numeric::polynomial<viscosity_dilute_terms>(tau);
    return dilute *
           transport::density_factor<numeric::detail::rows_of_J<viscosity_density_terms>>(delta, tau);
}

namespace detail {

/// IAPWS R12-08, Table 3.
inline constexpr transport::CriticalViscosity critical_viscosity{
    .x = 0.068, .qC_inverse = 1.9e-9, .qD_inverse = 1.1e-9, .series_limit = 0.3817016416e-9};

}  // namespace detail
}  // namespace mollier::water
