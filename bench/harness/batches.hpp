#pragma once

// Mollier's batch calls as loops.

#include "harness/calls.hpp"

#include <mollier/batch.hpp>

#include <string>
#include <vector>

namespace mollier::bench {

struct Width {
    InstructionSet set;
    std::string name;
};

/// The vector widths of this processor, the narrowest first.
inline std::vector<Width> widths() {
    std::vector<Width> all{{InstructionSet::baseline, "2 lanes"},
                           {InstructionSet::avx2, "AVX2"},
                           {InstructionSet::avx512, "AVX-512"}};
    std::erase_if(all, [](const Width& width) { return !supported(width.set); });
    return all;
}

template <class Model, Inputs inputs, Property output>
Loop batch_loop(Options options) {
    return [=](std::span<const double> a, std::span<const double> b, std::span<double> out) {
        static_cast<void>(batch<Model, inputs, output>(a, b, {out}, options));
    };
}

/// Adds a row with the scalar time, and the time and the gain of each width.
template <class Model, Inputs inputs, Property output, std::uint32_t options = 0>
void compare_with_scalar(Suite& suite, Table& table, const States& states) {
    Contest& contest = suite.add(task<Model, inputs, output, options>(states));
    const Figure scalar = contest.time_reference();
    table.row(contest.name()).cell("Scalar", scalar);
    for (const Width& width : widths()) {
        const Figure time =
            contest.time(width.name, batch_loop<Model, inputs, output>(Options(options) | width.set));
        table.cell(width.name, time).cell("Gain, " + width.name, scalar / time);
    }
}

}  // namespace mollier::bench
