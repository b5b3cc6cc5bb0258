#pragma once

#include <mollier/numeric/hide_macros.hpp>

#include <mollier/if97/dispatch/description.hpp>
#include <mollier/solve/model_of.hpp>
#include <mollier/water/ice.hpp>

namespace mollier {

/// The types by which states of different models differ.
namespace identity {
struct IF97 : if97::detail::Formulation {};
}  // namespace identity

/// The IAPWS Industrial Formulation 1997 for water and steam, in base SI: 273.15 K to 1073.15 K up to 100
/// MPa, and on to 2273.15 K up to 50 MPa.
///
///     auto inlet = IF97::from_pT(16e6, 813.15);
///     double work = inlet.h() - IF97::from_ps(5e3, inlet.s()).h();
///
/// (p,T), (p,h), (p,s) and (h,s) use the backward equations, unless `exact` is given: T is then within 25 mK
/// of the basic ones, and h and s within 0.01 J/kg. Every other pair is exact. Bad input gives a status and
/// NaN properties. No call throws, allocates or keeps anything, and each works in a constant expression.
struct IF97 : detail::ModelOf<identity::IF97> {};

namespace if97 {

/// Thermal conductivity in W/(m K) by the industrial form of IAPWS R15-11. Its critical term needs the state,
/// so it is NaN where `IF97::from_Trho(T, rho).conductivity()` is.
template <Number A, Number B>
MOLLIER_PER_TARGET constexpr Common<A, B> conductivity(const A& rho, const B& T) noexcept {
    return IF97::from_Trho(T, rho).conductivity();
}

}  // namespace if97
}  // namespace mollier

#include <mollier/numeric/restore_macros.hpp>
