// Batches of R-32 and IAPWS-95 from (T,rho) against our scalar call.

#include "fluid_states.hpp"
#include "harness/batches.hpp"

#include <mollier/iapws95.hpp>
#include <mollier/r32.hpp>

namespace mollier::bench {

void describe(Suite& suite) {
    Table& table = suite.table("Helmholtz batches, ns per state. Goal: 2 times with AVX2, 3 with AVX-512");
    compare_with_scalar<R32, Inputs::Trho, Property::p>(suite, table, single_phase<R32>("R-32"));
    compare_with_scalar<IAPWS95, Inputs::Trho, Property::p>(suite, table, single_phase<IAPWS95>("IAPWS-95"));
}

}  // namespace mollier::bench
