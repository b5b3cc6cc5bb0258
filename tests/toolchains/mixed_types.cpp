// Built twice into one program, with NEWER defined for a newer processor. Every public type must have one
// name in both builds, or they do not link. No function may, or the plain build could get the other's code.

#include <mollier/mollier.hpp>

using namespace mollier;
using numeric::Dual;

template <class... Types>
struct List {};

using Custom = helmholtz::Model<iapws95::Fluid>;
using PublicTypes =
    List<Dual<>, Dual<Dual<>, 2>, numeric::Derivatives<double>, numeric::Interval, numeric::Term, water::Ice,
         sato1966::Form, iapws95::Fluid, r32::Fluid, helmholtz::Phi<double>, helmholtz::PowerTerm, Custom,
         Custom::State, IF97, IF97::State, IF97::StateIn<Dual<>>, decltype(IF97::State().properties()),
         IAPWS95::State, R32::State, Sato1966::State, Sato1966Canonical::State, Saturation<IF97::State>,
         Gibbs<Dual<>>, Helmholtz<double>, Options, Status, Property, Inputs, units::Unit>;

Dual<> newer_enthalpy(const Dual<>& T, PublicTypes types);

#ifdef NEWER
Dual<> newer_enthalpy(const Dual<>& T, PublicTypes /*types*/) {
    return IF97::from_pT(3e6, T).h();
}

/// Never called. It makes the compiler emit the public functions.
Dual<> emit(Dual<> x, double y, water::Ice ice) {
    using namespace if97;
    x += abs(x) + atan(x) + pow(x, +x) + Dual<>::variable(y);
    x -= region1::properties(x, y).h() + region2::properties(x, y).h() + region3::properties(x, y).h() +
         region5::properties(x, y).h() + metastable::properties(x, y).h() + region4::p_sat(x);
    x *= region2::T_ph(x, y) + region2::T_ps(x, y) + region2::p_hs(x, y) + region3::T_ph(x, y) +
         region3::v_ps(x, y) + region3::v_pT(x, y);
    x /= water::melting_pressure(ice, x) + water::sublimation_pressure(x) + water::viscosity(x, y) +
         iapws95::viscosity(y, y) + iapws95::ancillary::p_sat(y) + r32::Equation::properties(y, y).p() +
         r32::Equation::residual(y, y).d + r32::Equation::second_virial(y) + sato1966::function_A(y, y).h();
    y = units::find(message(static_cast<Status>(ice)))->from_si(y) + units::named("bar").to_si(y);
    return x < y || x == y || water::melting_range(ice).contains(y) ? x : -x;
}
#else
/// IAPWS-IF97, Table 5.
int main() {
    const Dual<> h = newer_enthalpy(Dual<>::variable(500), {});
    return numeric::abs(h.value() - 975542.239) < 5e-4 && numeric::abs(h.derivative() - 4655.80682) < 5e-6
               ? 0
               : 1;
}
#endif
