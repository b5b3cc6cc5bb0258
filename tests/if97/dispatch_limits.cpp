// States on the limits and seams, where rounding could decide between roots.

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

TEST_CASE("(s,x) gives the coldest root even if another lies on 623.15 K", "[if97][dispatch]") {
    int with_colder_root = 0;
    for (int i = 0; i <= 100; ++i) {
        const double x = 0.47 + 4e-4 * i;
        const double s = IF97::from_Tx(623.15, x).s();
        const bool below = IF97::from_Tx(273.15, x).s() < s;
        int step = 1;
        while (step < 1400 && (IF97::from_Tx(273.15 + 0.25 * step, x).s() < s) == below)
            ++step;
        if (step == 1400) continue;
        ++with_colder_root;
        CAPTURE(x);
        CHECK_THAT(IF97::from_sx(s, x, first_root).T(), WithinAbs(273.15 + 0.25 * (step - 0.5), 0.125));
    }
    CHECK(with_colder_root > 50);
}
