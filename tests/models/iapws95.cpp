#include "derivatives.hpp"
#include "hard_cases.hpp"
#include "iapws95_seams.hpp"

using namespace mollier;
using namespace mollier::test;

static_assert(Model<IAPWS95>);

TEST_CASE("IAPWS95: every valid state comes back through every pair", "[iapws95][round-trip]") {
    check_round_trips<IAPWS95>(iapws95_seams(), 1000);
}

TEST_CASE("IAPWS95: a hint changes the result only by rounding", "[iapws95][hint]") {
    check_hints<IAPWS95, Inputs::rhou, Inputs::vh, Inputs::vs, Inputs::hs, Inputs::ps, Inputs::ph>(
        iapws95_seams(), 1000);
}

TEST_CASE("IAPWS95: arbitrary numbers give a true state or a status", "[iapws95][bad-input]") {
    check_arbitrary_inputs<IAPWS95>(iapws95_seams(), 200);
}

TEST_CASE("IAPWS95: the states on which other libraries fail", "[iapws95][hard-cases]") {
    CHECK(check_hard_cases<IAPWS95>("iapws95") == 23);
}

TEST_CASE("IAPWS95: analytic, dual and difference derivatives agree", "[iapws95][derivatives]") {
    using I = Inputs;
    check_derivatives<IAPWS95, I::pT, I::ph, I::hs, I::px, I::Trho, I::rhou>(200);
}

TEST_CASE("IAPWS95: states beside the triple point and the critical point", "[iapws95]") {
    CHECK(stable<IAPWS95>(IAPWS95::from(Inputs::prho, 611.65477102007958, 999.79252003350473), {}));
    for (const double rho : {321.99686195485867, 321.99999946215172, 322.0}) {
        const auto state = IAPWS95::from_Trho(647.096, rho);
        CHECK(IAPWS95::from(Inputs::ph, 22.064e6, state.h()).rho() == Approx(rho).epsilon(1e-8));
        CHECK(IAPWS95::from(Inputs::rhou, rho, state.u()).T() == Approx(647.096).epsilon(1e-13));
    }
}

TEST_CASE("IAPWS95: where two ices meet, an isotherm holds every state that (p,T) gives", "[iapws95]") {
    for (const Place corner : {Place{208.5663e6, 251.165}, {350.10005e6, 256.164}, {632.3997e6, 273.31}}) {
        CHECK(IAPWS95::from_pT(corner.p, corner.T).ok());
        for (int i = -20; i <= 20; ++i) {
            const auto state = IAPWS95::from_pT(corner.p, corner.T * (1 + 2e-16 * i));
            if (state.ok()) CHECK(IAPWS95::from(Inputs::Trho, state.T(), state.rho()).ok());
        }
    }
}

TEST_CASE("IAPWS95: a saturated state comes back saturated", "[iapws95][saturated]") {
    check_saturated_round_trips<IAPWS95>(iapws95_seams(), 100);
    const auto cold = IAPWS95::from_Tx(275.82119249127993, 0);
    CHECK(IAPWS95::from_hs(cold.h(), cold.s()).x() == 0);
    CHECK(IAPWS95::from_Tx(0.01 + 273.15, 0).p() == IAPWS95::p_sat(IAPWS95::T_sat_min));
}

TEST_CASE("IAPWS95: no state beside the top of the dome is refused", "[iapws95][critical]") {
    check_top_of_dome<IAPWS95>(100);
}
