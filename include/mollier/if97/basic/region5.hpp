#pragma once

#include <mollier/if97/basic/ideal_gas.hpp>
#include <mollier/if97/constants.hpp>

namespace mollier::if97 {
namespace region5 {

/// Table 2.22.
// clang-format off
inline constexpr auto ideal_terms = numeric::terms({
    {0, 0, -0.13179983674201e2},   {0, 1, 0.68540841634434e1},    {0, -3, -0.24805148933466e-1},
    {0, -2, 0.36901534980333},     {0, -1, -0.31161318213925e1},  {0, 2, -0.32961626538917},
});
// clang-format on

/// Table 2.23.
// clang-format off
inline constexpr auto residual_terms = numeric::terms({
    {1, 1, 0.15736404855259e-2},  {1, 2, 0.90153761673944e-3},  {1, 3, -0.50270077677648e-2},
    {2, 3, 0.22440037409485e-5},  {2, 9, -0.41163275453471e-5}, {3, 7, 0.37919454822955e-7},
});
// clang-format on

}  // namespace region5

namespace detail {

/// The Gibbs function of hot steam, Eqs. (2.15) to (2.17).
template <const auto& residual>
struct HotSteamForm : mollier::detail::GibbsEquation {
    static constexpr double R = if97::R;

    template <numeric::Orders wanted, Number Real>
    MOLLIER_INLINE static constexpr numeric::Derivatives<Real> derivatives(const Real& p,
                                                                           const Real& T) noexcept {
        const Real pi = ratio(p, MPa);
        const Real tau = 1000.0 / T;
        auto gamma = numeric::derivatives<residual, wanted>(pi, tau);
        gamma.template add<wanted>(ideal_part<region5::ideal_terms, wanted>(log_of_pi<wanted>(p), tau));
        return gamma;
    }
};

struct Region5 : HotSteamForm<region5::residual_terms> {};

/// Eq. (2.16) alone.
struct IdealGas5 : IdealGas<region5::ideal_terms, 1000> {};

}  // namespace detail

namespace region5 {

/// For 1073.15 K <= T <= 2273.15 K and p <= 50 MPa.
template <Number A, Number B>
MOLLIER_PER_TARGET constexpr Gibbs<Common<A, B>> properties(const A& p, const B& T) noexcept {
    return mollier::detail::single_equation<detail::Region5>(p, T);
}

}  // namespace region5
}  // namespace mollier::if97

namespace mollier::if97::region5_1997 {

/// IAPWS-IF97 release (1997), Table 38.
inline constexpr auto residual_terms = numeric::terms({
    {1, 0, -0.12563183589592e-3},
    {1, 1, 0.21774678714571e-2},
    {1, 3, -0.45942820899910e-2},
    {2, 9, -0.39724828359569e-5},
    {3, 3, 0.12919228289784e-6},
});

/// The equation that the revision of 2007 replaced. No state uses it.
/// For 1073.15 K <= T <= 2273.15 K and p <= 10 MPa.
template <Number A, Number B>
MOLLIER_PER_TARGET constexpr Gibbs<Common<A, B>> properties(const A& p, const B& T) noexcept {
    return mollier::detail::single_equation<detail::HotSteamForm<residual_terms>>(p, T);
}

}  // namespace mollier::if97::region5_1997
