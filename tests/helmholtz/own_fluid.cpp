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
