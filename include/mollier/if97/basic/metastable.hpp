#pragma once

#include <mollier/if97/basic/region2.hpp>
#include <mollier/if97/constants.hpp>

namespace mollier::if97 {
namespace metastable {

/// Table 2.6, with n1 and n2 from its footnote.
// clang-format off
inline constexpr auto ideal_terms = numeric::terms({
    {0, 0, -0.96937268393049e1},   {0, 1, 0.10087275970006e2},    {0, -5, -0.56087911283020e-2},
    {0, -4, 0.71452738081455e-1},  {0, -3, -0.40710498223928},    {0, -2, 0.14240819171444e1},
    {0, -1, -0.43839511319450e1},  {0, 2, -0.28408632460772},     {0, 3, 0.21268463753307e-1},
});
// clang-format on

/// Table 2.12.
// clang-format off
inline constexpr auto residual_terms = numeric::terms({
    {1, 0, -0.73362260186506e-2},  {1, 2, -0.88223831943146e-1},  {1, 5, -0.72334555213245e-1},
    {1, 11, -0.40813178534455e-2}, {2, 1, 0.20097803380207e-2},   {2, 7, -0.53045921898642e-1},
    {2, 16, -0.76190409086970e-2}, {3, 4, -0.63498037657313e-2},  {3, 16, -0.86043093028588e-1},
    {4, 7, 0.75321581522770e-2},   {4, 10, -0.79238375446139e-2}, {5, 9, -0.22888160778447e-3},
    {5, 10, -0.26456501482810e-2},
});
// clang-format on

}  // namespace metastable

namespace detail {

/// The supplementary Gibbs function of subcooled vapour, Eq. (2.9).
struct Metastable : SteamForm<metastable::ideal_terms, metastable::residual_terms> {
    static constexpr bool rare = true;
};

inline constexpr double p_max_metastable = 10 * MPa;
inline constexpr double lowest_quality = 0.95;

}  // namespace detail

namespace metastable {

/// From the saturated vapour to 5 % equilibrium moisture, up to 10 MPa.
template <Number A, Number B>
MOLLIER_PER_TARGET constexpr Gibbs<Common<A, B>> properties(const A& p, const B& T) noexcept {
    return mollier::detail::single_equation<detail::Metastable>(p, T);
}

}  // namespace metastable
}  // namespace mollier::if97
