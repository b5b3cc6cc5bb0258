#pragma once

#include <mollier/if97/constants.hpp>

namespace mollier::if97::region3 {

/// Table 2.100.
// clang-format off
inline constexpr auto T3ab_terms = numeric::terms({
    {0, 0, 0.154793642129415e4},   {1, 0, -0.187661219490113e3},  {2, 0, 0.213144632222113e2},
    {-1, 0, -0.191887498864292e4}, {-2, 0, 0.918419702359447e3},
});
// clang-format on

/// The temperature between subregions 3a and 3b, Eq. (2.66).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> T3ab(const Real& p) noexcept {
    return numeric::polynomial<T3ab_terms>(numeric::log(ratio(p, MPa)));
}

/// Table 2.100.
// clang-format off
inline constexpr auto T3cd_terms = numeric::terms({
    {0, 0, 0.585276966696349e3},   {1, 0, 0.278233532206915e1},   {2, 0, -0.127283549295878e-1},
    {3, 0, 0.159090746562729e-3},
});
// clang-format on

/// The temperature between subregions 3c and 3d, Eq. (2.65).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> T3cd(const Real& p) noexcept {
    return numeric::polynomial<T3cd_terms>(ratio(p, MPa));
}

/// The temperature between subregions 3e and 3f, Eq. (2.67).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> T3ef(const Real& p) noexcept {
    return 3.727888004 * (ratio(p, MPa) - 22.064) + 647.096;
}

/// Table 2.100.
// clang-format off
inline constexpr auto T3gh_terms = numeric::terms({
    {0, 0, -0.249284240900418e5},  {1, 0, 0.428143584791546e4},   {2, 0, -0.269029173140130e3},
    {3, 0, 0.751608051114157e1},   {4, 0, -0.787105249910383e-1},
});
// clang-format on

/// The temperature between subregions 3g and 3h, Eq. (2.65).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> T3gh(const Real& p) noexcept {
    return numeric::polynomial<T3gh_terms>(ratio(p, MPa));
}

/// Table 2.100.
// clang-format off
inline constexpr auto T3ij_terms = numeric::terms({
    {0, 0, 0.584814781649163e3},   {1, 0, -0.616179320924617},    {2, 0, 0.260763050899562},
    {3, 0, -0.587071076864459e-2}, {4, 0, 0.515308185433082e-4},
});
// clang-format on

/// The temperature between subregions 3i and 3j, Eq. (2.65).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> T3ij(const Real& p) noexcept {
    return numeric::polynomial<T3ij_terms>(ratio(p, MPa));
}

/// Table 2.100.
// clang-format off
inline constexpr auto T3jk_terms = numeric::terms({
    {0, 0, 0.617229772068439e3},   {1, 0, -0.770600270141675e1},  {2, 0, 0.697072596851896},
    {3, 0, -0.157391839848015e-1}, {4, 0, 0.137897492684194e-3},
});
// clang-format on

/// The temperature between subregions 3j and 3k, Eq. (2.65).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> T3jk(const Real& p) noexcept {
    return numeric::polynomial<T3jk_terms>(ratio(p, MPa));
}

/// Table 2.100.
// clang-format off
inline constexpr auto T3mn_terms = numeric::terms({
    {0, 0, 0.535339483742384e3},  {1, 0, 0.761978122720128e1},  {2, 0, -0.158365725441648},
    {3, 0, 0.192871054508108e-2},
});
// clang-format on

/// The temperature between subregions 3m and 3n, Eq. (2.65).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> T3mn(const Real& p) noexcept {
    return numeric::polynomial<T3mn_terms>(ratio(p, MPa));
}

/// Table 2.100.
// clang-format off
inline constexpr auto T3op_terms = numeric::terms({
    {0, 0, 0.969461372400213e3},   {1, 0, -0.332500170441278e3},  {2, 0, 0.642859598466067e2},
    {-1, 0, 0.773845935768222e3},  {-2, 0, -0.152313732937084e4},
});
// clang-format on

/// The temperature between subregions 3o and 3p, Eq. (2.66).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> T3op(const Real& p) noexcept {
    return numeric::polynomial<T3op_terms>(numeric::log(ratio(p, MPa)));
}

/// Table 2.100.
// clang-format off
inline constexpr auto T3qu_terms = numeric::terms({
    {0, 0, 0.565603648239126e3},  {1, 0, 0.529062258221222e1},  {2, 0, -0.102020639611016},
    {3, 0, 0.122240301070145e-2},
});
// clang-format on

/// The temperature between subregions 3q and 3u, Eq. (2.65).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> T3qu(const Real& p) noexcept {
    return numeric::polynomial<T3qu_terms>(ratio(p, MPa));
}

/// Table 2.100.
// clang-format off
inline constexpr auto T3rx_terms = numeric::terms({
    {0, 0, 0.584561202520006e3},   {1, 0, -0.102961025163669e1},  {2, 0, 0.243293362700452},
    {3, 0, -0.294905044740799e-2},
});
// clang-format on

/// The temperature between subregions 3r and 3x, Eq. (2.65).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> T3rx(const Real& p) noexcept {
    return numeric::polynomial<T3rx_terms>(ratio(p, MPa));
}

/// Table 2.126.
// clang-format off
inline constexpr auto T3uv_terms = numeric::terms({
    {0, 0, 0.528199646263062e3},  {1, 0, 0.890579602135307e1},  {2, 0, -0.222814134903755},
    {3, 0, 0.286791682263697e-2},
});
// clang-format on

/// The temperature between subregions 3u and 3v, Eq. (2.65).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> T3uv(const Real& p) noexcept {
    return numeric::polynomial<T3uv_terms>(ratio(p, MPa));
}

/// Table 2.126.
// clang-format off
inline constexpr auto T3wx_terms = numeric::terms({
    {0, 0, 0.728052609145380e1},  {1, 0, 0.973505869861952e2},  {2, 0, 0.147370491183191e2},
    {-1, 0, 0.329196213998375e3}, {-2, 0, 0.873371668682417e3},
});
// clang-format on

/// The temperature between subregions 3w and 3x, Eq. (2.66).
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> T3wx(const Real& p) noexcept {
    return numeric::polynomial<T3wx_terms>(numeric::log(ratio(p, MPa)));
}

}  // namespace mollier::if97::region3
