// Built twice into one program: for a new processor with NEWER defined, and for the oldest. The linker keeps
// one copy of each inline function, so the program fails on an old processor if the two builds share any.

#include <mollier/batch.hpp>
#include <mollier/if97.hpp>
#include <mollier/r32.hpp>

namespace {

using namespace mollier;

bool is_close(double T, double expected) {
    return T > expected - 1e-6 && T < expected + 1e-6;
}

template <class Model>
bool finds_again(double p, double T) {
    const auto state = Model::from_pT(p, T, exact);
    const double pressures[] = {p, p, p};
    const double enthalpies[] = {state.h(), state.h(), state.h()};
    double temperatures[3] = {};
    return batch<Model, Inputs::ph, Property::T>(pressures, enthalpies, {temperatures}, exact) == 0 &&
           is_close(temperatures[2], T) && is_close(Model::from_vu(state.v(), state.u()).T(), T) &&
           is_close(Model::from_hs(state.h(), state.s(), exact).T(), T) && state.get(Property::w) > 0;
}

bool works(double scale) {
    return finds_again<IF97>(3e6 * scale, 300) && finds_again<IF97>(1e5 * scale, 700) &&
           finds_again<IF97>(25e6 * scale, 650) && finds_again<R32>(1e6 * scale, 350);
}

}  // namespace

bool newer_works(double scale, const IF97::State& water, const R32::State& refrigerant);

#ifdef NEWER
bool newer_works(double scale, const IF97::State& water, const R32::State& refrigerant) {
    return works(scale) && is_close(water.T(), 300) && is_close(refrigerant.T(), 350);
}
#else
int main(int argc, char** /*argv*/) {
    return works(argc) && (!__builtin_cpu_supports("avx2") ||
                           newer_works(argc, IF97::from_pT(1e5, 300), R32::from_pT(1e5, 350)))
               ? 0
               : 1;
}
#endif
