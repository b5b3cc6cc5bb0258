#pragma once

#include <mollier/transport/critical.hpp>
#include <mollier/water/constants.hpp>

namespace mollier::water {

/// IAPWS R15-11, Table 6: one polynomial in rho/rho_critical for each range of density.
MOLLIER_CONSTANT double reference_limits[] = {0.310559006, 0.776397516, 1.242236025, 1.863354037};
// clang-format off
inline constexpr auto reference_terms0 = numeric::terms({
    {0, 0, 6.53786807199516},  {1, 0, -5.61149954923348}, {2, 0, 3.39624167361325},
    {3, 0, -2.27492629730878}, {4, 0, 10.2631854662709},  {5, 0, 1.97815050331519},
});
inline constexpr auto reference_terms1 = numeric::terms({
    {0, 0, 6.52717759281799},  {1, 0, -6.30816983387575}, {2, 0, 8.08379285492595},
    {3, 0, -9.82240510197603}, {4, 0, 12.1358413791395},  {5, 0, -5.54349664571295},
});
inline constexpr auto reference_terms2 = numeric::terms({
    {0, 0, 5.35500529896124},  {1, 0, -3.96415689925446}, {2, 0, 8.91990208918795},
    {3, 0, -12.0338729505790}, {4, 0, 9.19494865194302},  {5, 0, -2.16866274479712},
});
inline constexpr auto reference_terms3 = numeric::terms({
    {0, 0, 1.55225959906681},   {1, 0, 0.464621290821181},  {2, 0, 8.93237374861479},
    {3, 0, -11.0321960061126},  {4, 0, 6.16780999933360},   {5, 0, -0.965458722086812},
});
inline constexpr auto reference_terms4 = numeric::terms({
    {0, 0, 1.11999926419994},   {1, 0, 0.595748562571649},  {2, 0, 9.88952565078920},
    {3, 0, -10.3255051147040},  {4, 0, 4.66861294457414},   {5, 0, -0.503243546373828},
});
// clang-format on

namespace detail {

/// The temperature at which IAPWS R12-08 and R15-11 take the critical fluctuations to have died away.
inline constexpr double T_reference = 1.5 * T_critical;
/// Table 3 of each.
inline constexpr transport::Fluctuations fluctuations{
    .rho_c = rho_critical, .p_c = p_critical, .T_reference = T_reference, .xi0 = 0.13e-9, .Gamma0 = 0.06};

/// (drho/dp) at constant T and T_reference, for use with IAPWS-IF97.
template <Number Real>
MOLLIER_INLINE constexpr Common<Real> reference_drho_dp(const Real& rho) noexcept {
    const auto delta = numeric::ratio(rho, rho_critical);
    auto sum = numeric::polynomial<reference_terms0>(delta);
    const auto above = [&]<const auto & terms>(double limit) MOLLIER_INLINE_LAMBDA {
        const auto applies = numeric::primal(delta) > limit;
        if (numeric::any(applies)) sum = numeric::select(applies, numeric::polynomial<terms>(delta), sum);
    };
    above.template operator()<reference_terms1>(reference_limits[0]);
    above.template operator()<reference_terms2>(reference_limits[1]);
    above.template operator()<reference_terms3>(reference_limits[2]);
    above.template operator()<reference_terms4>(reference_limits[3]);
    return rho_critical / p_critical / sum;
}

}  // namespace detail
}  // namespace mollier::water
