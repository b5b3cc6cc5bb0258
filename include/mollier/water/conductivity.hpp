#pragma once

#include <mollier/transport/critical.hpp>
#include <mollier/transport/forms.hpp>
#include <mollier/water/constants.hpp>

namespace mollier::water {

/// IAPWS R15-11, Table 1.
// clang-format off
inline constexpr auto conductivity_dilute_terms = numeric::terms({
    {0, 0, 2.443221e-3},  {1, 0, 1.323095e-2},  {2, 0, 6.770357e-3},
    {3, 0, -3.454586e-3}, {4, 0, 4.096266e-4},
});
// clang-format on

/// IAPWS R15-11, Table 2.
// clang-format off
inline constexpr auto conductivity_density_terms = numeric::terms({
    {0, 0, 1.60397357},     {0, 1, -0.646013523},   {0, 2, 0.111443906},
    {0, 3, 0.102997357},    {0, 4, -0.0504123634},  {0, 5, 0.00609859258},
    {1, 0, 2.33771842},     {1, 1, -2.78843778},    {1, 2, 1.53616167},
    {1, 3, -0.463045512},   {1, 4, 0.0832827019},   {1, 5, -0.00719201245},
    {2, 0, 2.19650529},     {2, 1, -4.54580785},    {2, 2, 3.55777244},
    {2, 3, -1.40944978},    {2, 4, 0.275418278},    {2, 5, -0.0205938816},
    {3, 0, -1.21051378},    {3, 1, 1.60812989},     {3, 2, -0.621178141},
    {3, 3, 0.0716373224},   {4, 0, -2.7203370},     {4, 1, 4.57586331},
    {4, 2, -3.18369245},    {4, 3, 1.1168348},      {4, 4, -0.19268305},
    {4, 5, 0.012913842},
});
// clang-format on

namespace detail {

/// The thermal conductivity of the dilute gas in W/(m K), lambda0 of IAPWS R15-11.
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> conductivity_dilute(const Real& T) noexcept {
    return 1e-3 * numeric::sqrt(numeric::ratio(T, T_critical)) /
           numeric::polynomial<conductivity_dilute_terms>(T_critical / T);
}

/// The factor lambda1.
template <Number A, Number B>
MOLLIER_INLINE constexpr Common<A, B> conductivity_density_factor(const A& rho, const B& T) noexcept {
    return transport::density_factor<conductivity_density_terms>(numeric::ratio(rho, rho_critical),
                                                                 T_critical / T);
}

/// IAPWS R15-11, Table 3, for the term lambda2 of lambda0 lambda1 + lambda2. Its Lambda is for mW/(m K) and
/// uPa s.
inline constexpr transport::CriticalConductivity critical_conductivity{
    .amplitude = 1e-3 * 1e-6 * 177.8514 / (rho_critical * R * T_critical), .qD_inverse = 0.40e-9};

}  // namespace detail
}  // namespace mollier::water
