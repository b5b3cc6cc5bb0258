// The industry mix in batches of each vector width. Draws the chart.

#include "harness/batches.hpp"
#include "industry_mix.hpp"

#include <mollier/if97.hpp>

namespace mollier::bench {
namespace {

template <Inputs inputs, Property output>
Loop mix_loop(Flash<inputs, output> /*function*/, Options options) {
    return batch_loop<IF97, inputs, output>(options);
}

Loop mix_loop(SaturationPressure /*function*/, Options options) {
    return [=](auto T, auto, auto p) { static_cast<void>(batch_p_sat<IF97>(T, p, options)); };
}

Loop mix_loop(SaturationTemperature /*function*/, Options options) {
    return [=](auto p, auto, auto T) { static_cast<void>(batch_T_sat<IF97>(p, T, options)); };
}

}  // namespace

void describe(Suite& suite) {
    const Mix mix = add_if97_mix(suite);
    std::vector<Column> ours{time_scalar(mix, "scalar")};
    for (const Width& width : widths()) {
        Column& column = ours.emplace_back(Column{"batch, " + width.name, {}});
        for_each_of_mix([&](auto function, const States&, double) {
            Contest* contest = mix.contests[column.times.size()];
            column.times.push_back(contest->time(width.name, mix_loop(function, width.set)));
        });
    }
    const std::vector<Column> others = time_others(suite, mix);
    tabulate(suite, mix, "Industry mix, batch", ours, others);

    suite.chart_title = "IAPWS-IF97 industry mix";
    for (const Column& column : ours)
        suite.bars.push_back({"Mollier " + column.name, weighted_mean(column.times, mix.weights), true});
    for (const Column& column : others)
        suite.bars.push_back({column.name, weighted_mean(column.times, mix.weights), false});
}

}  // namespace mollier::bench
