#pragma once

#include <mollier/if97/constants.hpp>

namespace mollier::if97::region1 {

/// Table 2.31.
// clang-format off
inline constexpr auto T_ph_terms = numeric::terms({
    {0, 0, -0.23872489924521e3},    {0, 1, 0.40421188637945e3},     {0, 2, 0.11349746881718e3},
    {0, 6, -0.58457616048039e1},    {0, 22, -0.15285482413140e-3},  {0, 32, -0.10866707695377e-5},
    {1, 0, -0.13391744872602e2},    {1, 1, 0.43211039183559e2},     {1, 2, -0.54010067170506e2},
    {1, 3, 0.30535892203916e2},     {1, 4, -0.65964749423638e1},    {1, 10, 0.93965400878363e-2},
    {1, 32, 0.11573647505340e-6},   {2, 10, -0.25858641282073e-4},  {2, 32, -0.40644363084799e-8},
    {3, 10, 0.66456186191635e-7},   {3, 32, 0.80670734103027e-10},  {4, 32, -0.93477771213947e-12},
    {5, 32, 0.58265442020601e-14},  {6, 32, -0.15020185953503e-16},
});
// clang-format on

/// Temperature from pressure and enthalpy, Eq. (2.19).
template <Number A, Number B>
MOLLIER_INLINE constexpr Common<A, B> T_ph(const A& p, const B& h) noexcept {
    const auto pi = ratio(p, MPa);
    const auto eta = ratio(h, 2500 * kJ);
    return numeric::polynomial<numeric::detail::rows_of_J<T_ph_terms>>(pi, eta + 1.0);
}

/// Table 2.51.
// clang-format off
inline constexpr auto T_ps_terms = numeric::terms({
    {0, 0, 0.17478268058307e3},     {0, 1, 0.34806930892873e2},     {0, 2, 0.65292584978455e1},
    {0, 3, 0.33039981775489},       {0, 11, -0.19281382923196e-6},  {0, 31, -0.24909197244573e-22},
    {1, 0, -0.26107636489332},      {1, 1, 0.22592965981586},       {1, 2, -0.64256463395226e-1},
    {1, 3, 0.78876289270526e-2},    {1, 12, 0.35672110607366e-9},   {1, 31, 0.17332496994895e-23},
    {2, 0, 0.56608900654837e-3},    {2, 1, -0.32635483139717e-3},   {2, 2, 0.44778286690632e-4},
    {2, 9, -0.51322156908507e-9},   {2, 31, -0.42522657042207e-25}, {3, 10, 0.26400441360689e-12},
    {3, 32, 0.78124600459723e-28},  {4, 32, -0.30732199903668e-30},
});
// clang-format on

/// Temperature from pressure and entropy, Eq. (2.31).
template <Number A, Number B>
MOLLIER_INLINE constexpr Common<A, B> T_ps(const A& p, const B& s) noexcept {
    const auto pi = ratio(p, MPa);
    const auto sigma = ratio(s, kJ);
    return numeric::polynomial<numeric::detail::rows_of_J<T_ps_terms>>(pi, sigma + 2.0);
}

/// Table 2.77.
// clang-format off
inline constexpr auto p_hs_terms = numeric::terms({
    {0, 0, -0.691997014660582},    {0, 1, -0.183612548787560e2},  {0, 2, -0.928332409297335e1},
    {0, 4, 0.659639569909906e2},   {0, 5, -0.162060388912024e2},  {0, 6, 0.450620017338667e3},
    {0, 8, 0.854680678224170e3},   {0, 14, 0.607523214001162e4},  {1, 0, 0.326487682621856e2},
    {1, 1, -0.269408844582931e2},  {1, 4, -0.319947848334300e3},  {1, 6, -0.928354307043320e3},
    {2, 0, 0.303634537455249e2},   {2, 1, -0.650540422444146e2},  {2, 10, -0.430991316516130e4},
    {3, 4, -0.747512324096068e3},  {4, 1, 0.730000345529245e3},   {4, 4, 0.114284032569021e4},
    {5, 0, -0.436407041874559e3},
});
// clang-format on

/// Pressure from enthalpy and entropy, Eq. (2.46).
template <Number A, Number B>
MOLLIER_INLINE constexpr Common<A, B> p_hs(const A& h, const B& s) noexcept {
    const auto eta = ratio(h, 3400 * kJ);
    const auto sigma = ratio(s, 7.6 * kJ);
    return 100 * MPa * numeric::polynomial<p_hs_terms>(eta + 0.05, sigma + 0.05);
}

}  // namespace mollier::if97::region1
