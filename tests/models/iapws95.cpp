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
