// Ten million states against one million, and OpenMP threads against one thread.

#include "harness/batches.hpp"

#include <mollier/if97.hpp>

namespace mollier::bench {
namespace {

/// The same task with its states repeated.
Task enlarged(Task work, std::size_t millions) {
    const std::size_t period = work.a.size();
    for (std::vector<double>* input : {&work.a, &work.b}) {
        input->resize(millions * 1'000'000);
        for (std::size_t i = period; i < input->size(); ++i)
            (*input)[i] = (*input)[i - period];
    }
    work.name += ", " + std::to_string(millions) + " million";
    return work;
}

template <Inputs inputs, Property output>
void add_row(Suite& suite, Table& table, const States& states) {
    const Task work = task<IF97, inputs, output>(states);
    const Figure one = suite.add(enlarged(work, 1)).time("batch", batch_loop<IF97, inputs, output>({}));
    Contest& large = suite.add(enlarged(work, 10));
    const Figure ten = large.time("batch", batch_loop<IF97, inputs, output>({}));
    table.row(work.name).cell("1 million", one).cell("10 million", ten).cell("10 / 1 million", ten / one);
#ifdef _OPENMP
    const Figure threads = large.time("threads", batch_loop<IF97, inputs, output>(parallel));
    table.cell("10 million, threads", threads).cell("Gain of threads", ten / threads);
#endif
}

}  // namespace

void describe(Suite& suite) {
    Table& table = suite.table("Large batches, ns per state. Goal: the same cost per state, to 20 %");
    add_row<Inputs::pT, Property::h>(suite, table, region(2));
    add_row<Inputs::ph, Property::T>(suite, table, shuffled(sorted_by_region(16 * sample_size)));
}

}  // namespace mollier::bench
