#include "derivatives.hpp"
#include "hard_cases.hpp"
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

TEST_CASE("IF97: the states on which other libraries fail", "[if97][hard-cases]") {
    CHECK(check_hard_cases<IF97>("if97") == 117);
}

TEST_CASE("IF97: analytic, dual and difference derivatives agree", "[if97][derivatives]") {
    using I = Inputs;
    check_derivatives<IF97, I::pT, I::ph, I::ps, I::hs, I::px, I::Tx, I::pv, I::pu, I::Tv, I::Ts, I::Th,
                      I::vu, I::vh, I::vs, I::hx, I::sx, I::vx, I::prho, I::Trho, I::rhou, I::Tu>(300);
}

TEST_CASE("IF97: a saturated state comes back saturated", "[if97][saturated]") {
    check_saturated_round_trips<IF97>(if97_seams(), 100);
}

TEST_CASE("IF97: no state beside the top of the dome is refused", "[if97][critical]") {
    check_top_of_dome<IF97>(300);
}
