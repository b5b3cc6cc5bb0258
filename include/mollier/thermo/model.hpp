#pragma once

#include <mollier/thermo/state.hpp>

namespace mollier {

/// What IF97, IAPWS95, R32 and Sato1966 have in common. Every `from_*` is there if `from_pT` is.
template <class M>
concept Model = requires(double a, Inputs inputs, Options options, typename M::State state) {
    { M::from_pT(a, a) } -> std::same_as<typename M::State>;
    { M::from_ph(a, a, options, state) } -> std::same_as<typename M::State>;
    { M::template from<Inputs::vu>(a, a, options) } -> std::same_as<typename M::State>;
    { M::from(inputs, a, a, options) } -> std::same_as<typename M::State>;
    { M::p_sat(a) } -> std::same_as<double>;
    { M::T_sat(a) } -> std::same_as<double>;
    { M::ideal_gas(a, a).cp() } -> std::same_as<double>;
    { state.status() } -> std::same_as<Status>;
    { state.phase() } -> std::same_as<Phase>;
    { state.get(Property::h) } -> std::same_as<double>;
    { M::has(Property::h) } -> std::same_as<bool>;
    { M::name } -> std::convertible_to<const char*>;
    { M::is_water&& M::has_regions } -> std::same_as<bool>;
    { M::R + M::molar_mass + M::T_critical + M::p_critical + M::rho_critical } -> std::same_as<double>;
    { M::T_min + M::T_max + M::p_max + M::T_sat_min + M::p_sat_min } -> std::same_as<double>;
};

}  // namespace mollier
