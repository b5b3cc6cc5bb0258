#include "models/sweeps.hpp"
#include "propane.hpp"

using namespace mollier;
using namespace mollier::test;

static_assert(Model<Propane>);

TEST_CASE("A fluid from outside agrees with CoolProp 8.1", "[helmholtz][own-fluid]") {
    CHECK(Propane::T_critical == Approx(369.8900089509634).epsilon(1e-12));
    CHECK(Propane::p_critical == Approx(4251165.328013042).epsilon(1e-11));
    CHECK(Propane::rho_critical == Approx(220.47812749).epsilon(1e-8));
    struct Expected {
        double T, rho, p, h, s;
    };
    // A gas, a liquid, a supercritical state and three wet ones.
    for (const Expected& expected : {Expected{300, 1.79596215294, 100000, 633496.262384, 2857.48450267},
                                     {200, 630.181165739, 20000000, 54220.3575447, 240.730325315},
                                     {375, 157.54037605, 4500000, 613376.180954, 2204.28147641},
                                     {180, 0.4994761517, 5067.83800772, 132859.725333, 862.253433817},
                                     {273.15, 20.3034899948, 474457.542806, 387433.046136, 1686.1908981},
                                     {369.8, 210.115269611, 4244202.38302, 560851.821235, 2066.89883699}}) {
        const Propane::State state = Propane::from(Inputs::ph, expected.p, expected.h);
        INFO(describe(state));
        CHECK(state.T() == Approx(expected.T).epsilon(1e-10));
        CHECK(state.rho() == Approx(expected.rho).epsilon(1e-9));
        CHECK(state.s() == Approx(expected.s).epsilon(1e-10));
    }
}

TEST_CASE("A fluid from outside keeps the promises of every model", "[helmholtz][own-fluid]") {
    check_round_trips<Propane>({}, 200);
    check_arbitrary_inputs<Propane>({}, 40);
}

TEST_CASE("A superheated liquid comes back where a stable vapour has its inputs", "[helmholtz][own-fluid]") {
    for (const double p : {1e-6, 1e-4, 1e-3, 1e-2}) {
        const double T_spinodal = Propane::from_pT(p, Propane::T_critical, metastable_liquid | clamp).T();
        for (const double T : {335.0, 337.6, T_spinodal - 1e-5}) {
            const auto liquid = Propane::from_pT(p, T, metastable_liquid);
            for (const Inputs inputs : {Inputs::ph, Inputs::pu}) {
                const double b = liquid.get(second_input(inputs));
                CAPTURE(T, describe(inputs, p, b));
                CHECK(Propane::from(inputs, p, b).phase() == Phase::vapour);
                CHECK_THAT(Propane::from(inputs, p, b, metastable_liquid).T(), WithinAbs(T, 1e-6));
            }
        }
        CHECK(Propane::from(Inputs::pu, p, 450e3, metastable_liquid).status() ==
              Status::beyond_metastable_limit);
    }
}

namespace {

/// Made-up transport equations, whose values are easy to work out.
struct ViscousPropane : PropaneFluid {
    template <Number Real>
    static constexpr Real viscosity(const Real& rho, const Real& T) {
        return 2e-8 * T + 1e-7 * rho;
    }
    template <Number Real>
    static constexpr Real conductivity(const Real& /*rho*/, const Real& T) {
        return 5e-5 * T;
    }
    template <Number Real>
    static constexpr Real surface_tension(const Real& T) {
        return 1e-4 * (370.0 - T);
    }
    /// The Simon equation.
    static constexpr std::array melting{MeltingCurve{T_triple, 100, 1.8e-4, {{-718e6 / 1.8e-4, 1.283}}}};
};

}  // namespace

TEST_CASE("A fluid from outside brings its own transport equations and melting line",
          "[helmholtz][own-fluid]") {
    using Fluid = helmholtz::Model<ViscousPropane>;
    using P = Property;
    STATIC_REQUIRE(
        (Fluid::has(P::prandtl) && !Fluid::has(P::dielectric_constant) && !Propane::has(P::viscosity)));
    const auto gas = Fluid::from_Trho(300, 2);
    CHECK_THAT(gas.viscosity(), WithinRel(6.2e-6, 1e-12));
    CHECK_THAT(gas.kinematic_viscosity(), WithinRel(3.1e-6, 1e-12));
    CHECK_THAT(gas.prandtl(), WithinRel(6.2e-6 * gas.cp() / 0.015, 1e-12));
    CHECK_THAT(gas.get(P::thermal_diffusivity), WithinRel(0.0075 / gas.cp(), 1e-12));
    CHECK_THAT(gas.derivative(P::viscosity, P::T, P::rho), WithinRel(2e-8, 1e-6));
    CHECK(gas.status(P::conductivity_1985) == Status::undefined_for_model);
    const auto wet = Fluid::from_Tx(270, 0.5);
    CHECK_THAT(wet.surface_tension(), WithinRel(0.01, 1e-12));
    CHECK(wet.status(P::viscosity) == Status::undefined_in_wet_region);
    // At 90 K it melts at 718 MPa ((90/85.525)^1.283 - 1), which is 48.55 MPa.
    CHECK(Fluid::from_pT(48.5e6, 90).ok());
    CHECK(Fluid::from_pT(48.6e6, 90).status() == Status::pressure_too_high);
}
