#include "if97_seams.hpp"

using namespace mollier;
using namespace mollier::test;

static_assert(Model<IF97>);

TEST_CASE("IF97: every valid state comes back through every pair", "[if97][round-trip]") {
    check_round_trips<IF97>(if97_seams(), 10000);
}

TEST_CASE("IF97: a hint changes the result only by rounding", "[if97][hint]") {
    check_hints<IF97, Inputs::vu, Inputs::rhou, Inputs::vh, Inputs::vs, Inputs::hs, Inputs::pu, Inputs::ph>(
        if97_seams(), 10000);
}

TEST_CASE("IF97: arbitrary numbers give a true state or a status", "[if97][bad-input]") {
    check_arbitrary_inputs<IF97>(if97_seams(), 4000);
}
