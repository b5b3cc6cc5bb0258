#include "iapws95_seams.hpp"

using namespace mollier;
using namespace mollier::test;

static_assert(Model<IAPWS95>);

TEST_CASE("IAPWS95: every valid state comes back through every pair", "[iapws95][round-trip]") {
    check_round_trips<IAPWS95>(iapws95_seams(), 2500);
}

TEST_CASE("IAPWS95: a hint changes the result only by rounding", "[iapws95][hint]") {
    check_hints<IAPWS95, Inputs::rhou, Inputs::vh, Inputs::vs, Inputs::hs, Inputs::ps, Inputs::ph>(
        iapws95_seams(), 2500);
}

TEST_CASE("IAPWS95: arbitrary numbers give a true state or a status", "[iapws95][bad-input]") {
    check_arbitrary_inputs<IAPWS95>(iapws95_seams(), 500);
}
