// (h,s) at the cold end of the range, where the inputs tell the state least.

#include "models/if97_seams.hpp"

using namespace mollier;
using namespace mollier::test;

TEST_CASE("(h,s) on either side of 273.15 K gives or clamps to the state at its pressure",
          "[if97][dispatch]") {
    Random random(31);
    Faults faults;
    for (int i = sweep_size(1500); i > 0; --i) {
        const double p = random.logarithmic(1e4, 99e6);
        const auto limit = if97::region1::properties(p, 273.15 - random.logarithmic(3e-10, 2e-9));
        const auto found = IF97::from_hs(limit.h(), limit.s(), exact | clamp);
        faults.unless(std::abs(found.p() - p) < 1 && std::abs(found.T() - 273.15) < 1e-8,
                      "not the nearest state",
                      [&] { return describe(Inputs::hs, limit.h(), limit.s()) + " is " + describe(found); });
    }
    CHECK(faults.count() == 0);
    CHECK(IF97::from_hs(2694.6559593145103, 0.014835211073476276).ok());
}

TEST_CASE("(h,s) finds a barely wet state just above 273.15 K", "[if97][dispatch]") {
    Random random(32);
    Faults faults;
    for (int i = sweep_size(1500); i > 0; --i) {
        const double T = 273.15 + random.logarithmic(1e-3, 1);
        const double x = random.logarithmic(5e-9, 1e-4);
        const auto state = IF97::from_Tx(T, x);
        const auto found = IF97::from_hs(state.h(), state.s());
        faults.unless(std::abs(found.x() - x) < 1e-9, "another state",
                      [&] { return describe(state) + " is " + describe(found); });
    }
    CHECK(faults.count() == 0);
}
