// expect: deleted
#include <mollier/r32.hpp>
#include <mollier/spline_table.hpp>

int main() {
    const auto state = mollier::SplineTable(mollier::R32{}).from_ph(1e6, 6e5);
    return state.cp() > 0 ? 0 : 1;
}
