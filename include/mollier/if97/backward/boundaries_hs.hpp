#pragma once

#include <mollier/if97/constants.hpp>

namespace mollier::if97::b13 {

/// Table 2.73.
// clang-format off
inline constexpr auto h_s_terms = numeric::terms({
    {0, 0, 0.913965547600543},       {1, -2, -0.430944856041991e-4},  {1, 2, 0.603235694765419e2},
    {3, -12, 0.117518273082168e-17}, {5, -4, 0.220000904781292},      {6, -3, -0.690815545851641e2},
});
// clang-format on

/// The enthalpy between regions 1 and 3, Eq. (2.44).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> h_s(const Real& s) noexcept {
    const auto sigma = ratio(s, 3.8 * kJ);
    return 1700 * kJ * numeric::polynomial<h_s_terms>(sigma - 0.884, sigma - 0.864);
}

}  // namespace mollier::if97::b13

namespace mollier::if97::b23 {

/// Table 2.75.
// clang-format off
inline constexpr auto T_hs_terms = numeric::terms({
    {-12, 10, 0.629096260829810e-3},  {-10, 8, -0.823453502583165e-3},  {-8, 3, 0.515446951519474e-7},
    {-4, 4, -0.117565945784945e1},    {-3, 3, 0.348519684726192e1},     {-2, -6, -0.507837382408313e-11},
    {-2, 2, -0.284637670005479e1},    {-2, 3, -0.236092263939673e1},    {-2, 4, 0.601492324973779e1},
    {0, 0, 0.148039650824546e1},      {1, -3, 0.360075182221907e-3},    {1, -2, -0.126700045009952e-1},
    {1, 10, -0.122184332521413e7},    {3, -2, 0.149276502463272},       {3, -1, 0.698733471798484},
    {5, -5, -0.252207040114321e-1},   {6, -6, 0.147151930985213e-1},    {6, -3, -0.108618917681849e1},
    {8, -8, -0.936875039816322e-3},   {8, -2, 0.819877897570217e2},     {8, -1, -0.182041861521835e3},
    {12, -12, 0.261907376402688e-5},  {12, -1, -0.291626417025961e5},   {14, -12, 0.140660774926165e-4},
    {14, 1, 0.783237062349385e7},
});
// clang-format on

/// The temperature between regions 2 and 3, Eq. (2.45).
template <Number A, Number B>
MOLLIER_INLINE constexpr Common<A, B> T_hs(const A& h, const B& s) noexcept {
    const auto eta = ratio(h, 3000 * kJ);
    const auto sigma = ratio(s, 5.3 * kJ);
    return 900.0 * numeric::polynomial<T_hs_terms>(eta - 0.727, sigma - 0.864);
}

}  // namespace mollier::if97::b23
