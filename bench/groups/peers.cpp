// Region 3, (h,s), transport properties and the exact path, beside the peers.

#include "harness/calls.hpp"

#include <mollier/if97.hpp>

namespace mollier::bench {

void describe(Suite& suite) {
    using enum Inputs;
    using enum Property;
    const auto compare = [&](Table& table, const Task& work, const char* goal) {
        suite.compare_with_peers(table, work.name, work, goal);
    };

    Table& beyond = suite.table("Beyond the mix, ns per call");
    compare(beyond, task<IF97, pT, v>(region(3)), "3");
    compare(beyond, task<IF97, pT, h>(region(3)), "3");
    compare(beyond, task<IF97, ph, T>(region(3)), "3");
    compare(beyond, task<IF97, ph, v>(region(3)), "3");
    compare(beyond, task<IF97, ps, T>(region(3)), "3");
    compare(beyond, task<IF97, ps, h>(region(3)), "3");
    for (int number = 1; number <= 5; ++number)
        compare(beyond, task<IF97, hs, T>(region(number)), "3");
    compare(beyond, task<IF97, hs, T>(wet_steam()), "3");
    for (int number = 1; number <= 3; ++number)
        compare(beyond, task<IF97, pT, viscosity>(region(number)), "3");
    for (int number = 1; number <= 3; ++number)
        compare(beyond, task<IF97, pT, conductivity>(region(number)), "3");

    Table& iterated = suite.table("The exact path against the peers' backward equations, ns per call");
    for (int number = 1; number <= 2; ++number) {
        compare(iterated, task<IF97, ph, T, exact.bits()>(region(number)), "2");
        compare(iterated, task<IF97, ps, T, exact.bits()>(region(number)), "2");
    }
}

}  // namespace mollier::bench
