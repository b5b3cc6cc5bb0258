#include "derivatives.hpp"
#include "hard_cases.hpp"
#include "sweeps.hpp"

#include <mollier/r32.hpp>

using namespace mollier;
using namespace mollier::test;

static_assert(Model<R32>);

TEST_CASE("R32: every valid state comes back through every pair", "[r32][round-trip]") {
    check_round_trips<R32>({}, 5000);
}

TEST_CASE("R32: a hint changes the result only by rounding", "[r32][hint]") {
    check_hints<R32, Inputs::rhou, Inputs::vh, Inputs::vs, Inputs::hs, Inputs::ps, Inputs::ph>({}, 5000);
}

TEST_CASE("R32: arbitrary numbers give a true state or a status", "[r32][bad-input]") {
    check_arbitrary_inputs<R32>({}, 1000);
}

TEST_CASE("R32: the states on which other libraries fail", "[r32][hard-cases]") {
    CHECK(check_hard_cases<R32>("r32") == 14);
}

TEST_CASE("R32: analytic, dual and difference derivatives agree", "[r32][derivatives]") {
    using I = Inputs;
    check_derivatives<R32, I::pT, I::ph, I::hs, I::px, I::Trho, I::rhou>(200);
}
