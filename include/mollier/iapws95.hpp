#pragma once

#include <mollier/numeric/hide_macros.hpp>

#include <mollier/helmholtz/fluids/iapws95.hpp>
#include <mollier/helmholtz/fluids/iapws95_saturation.hpp>
#include <mollier/helmholtz/model.hpp>
#include <mollier/water/transport.hpp>

namespace mollier {

namespace iapws95 {

namespace detail {

struct PhaseDiagram : helmholtz::detail::PhaseDiagram<Fluid, helmholtz::detail::Expanded<Fluid, Expansions>> {
    static constexpr bool is_water = true;
    using Transport =
        water::detail::Transport<helmholtz::detail::OnPotential<Fluid, water::detail::ScientificForm>>;
    static constexpr auto charted = mollier::detail::Charted::iapws95;
};

/// The limit of zero density holds to the last digit at 1e-100 kg/m3, where the compressibility is finite.
template <Property property, Number Real>
constexpr Real transport(const Real& rho, const Real& T) noexcept {
    const Real thin = numeric::select(numeric::primal(rho) == 0.0, rho + 1e-100, rho);
    return PhaseDiagram::Transport::unchecked<property>(Equation::properties(thin, T));
}

}  // namespace detail

/// Dynamic viscosity in Pa s by IAPWS R12-08, with its critical enhancement. Unchecked.
template <Number A, Number B>
MOLLIER_PER_TARGET constexpr Common<A, B> viscosity(const A& rho, const B& T) noexcept {
    using Real = mollier::detail::Working<A, B>;
    return detail::transport<Property::viscosity>(Real(rho), Real(T));
}

/// Thermal conductivity in W/(m K) by the scientific form of IAPWS R15-11. Unchecked.
template <Number A, Number B>
MOLLIER_PER_TARGET constexpr Common<A, B> conductivity(const A& rho, const B& T) noexcept {
    using Real = mollier::detail::Working<A, B>;
    return detail::transport<Property::conductivity>(Real(rho), Real(T));
}

}  // namespace iapws95

namespace identity {
struct IAPWS95 : helmholtz::detail::Formulation<iapws95::detail::PhaseDiagram> {};
}  // namespace identity

/// Water by the scientific formulation IAPWS-95, in base SI: from the melting line to 1273 K, up to 1000 MPa.
/// Below the pressure of the triple point the vapour starts at 273.16 K.
///
///     double rho = IAPWS95::from_pT(700e6, 300.0).rho();
///
/// Every pair is exact, and the viscosity and the conductivity have their scientific forms. Bad input gives a
/// status and NaN properties. No call throws, allocates or keeps anything, and each works in a constant
/// expression.
struct IAPWS95 : detail::ModelOf<identity::IAPWS95> {};

}  // namespace mollier

#include <mollier/numeric/restore_macros.hpp>
