// R-32 and IAPWS-95 from (p,T), (p,h) and (rho,u), beside the peers.

#include "fluid_states.hpp"
#include "harness/calls.hpp"

#include <mollier/iapws95.hpp>
#include <mollier/r32.hpp>

namespace mollier::bench {
namespace {

template <class Model>
void add_rows(Suite& suite, Table& table, const std::string& fluid) {
    using enum Inputs;
    using enum Property;
    const States dry = single_phase<Model>(fluid);
    const States mixed = wet<Model>(fluid);
    for (const Task& work : {task<Model, pT, rho>(dry), task<Model, ph, T>(dry), task<Model, rhou, T>(dry),
                             task<Model, ph, rho>(mixed), task<Model, rhou, T>(mixed)})
        suite.compare_with_peers(table, work.name, work, "15");
}

}  // namespace

void describe(Suite& suite) {
    Table& table = suite.table("Helmholtz models, ns per call");
    add_rows<R32>(suite, table, "R-32");
    add_rows<IAPWS95>(suite, table, "IAPWS-95");
}

}  // namespace mollier::bench
