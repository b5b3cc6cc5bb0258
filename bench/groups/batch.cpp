// Batches within one region against our scalar call, and shuffled regions against sorted ones.

#include "harness/batches.hpp"

#include <mollier/if97.hpp>

namespace mollier::bench {
namespace {

template <Inputs inputs, Property output>
void compare_orders(Suite& suite, Table& table, const States& states) {
    Contest& in_order = suite.add(task<IF97, inputs, output>(states));
    Contest& mixed = suite.add(task<IF97, inputs, output>(shuffled(states)));
    for (const Width& width : widths()) {
        const Loop loop = batch_loop<IF97, inputs, output>(width.set);
        const Figure sorted = in_order.time(width.name, loop);
        const Figure random = mixed.time(width.name, loop);
        table.row(in_order.name() + ", " + width.name).cell("Sorted", sorted).cell("Shuffled", random);
        table.cell("Shuffled / sorted", random / sorted);
    }
}

}  // namespace

void describe(Suite& suite) {
    Table& gains =
        suite.table("Batches in one region, ns per state. Goal: 2.5 times with AVX2, 4 with AVX-512");
    for (int number = 1; number <= 3; ++number) {
        compare_with_scalar<IF97, Inputs::pT, Property::h>(suite, gains, region(number));
        compare_with_scalar<IF97, Inputs::ph, Property::T>(suite, gains, region(number));
    }

    // Too many states for the branch predictor to learn their order.
    const States states = sorted_by_region(16 * sample_size);
    Table& order = suite.table("Batches of mixed regions, ns per state. Goal: at most 1.5");
    compare_orders<Inputs::ph, Property::T>(suite, order, states);
    compare_orders<Inputs::ph, Property::rho>(suite, order, states);
    compare_orders<Inputs::ps, Property::h>(suite, order, states);
}

}  // namespace mollier::bench
