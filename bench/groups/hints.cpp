// (v,u) and exact (p,h) from a cold start and with the previous state as a hint.

#include "harness/calls.hpp"

#include <mollier/if97.hpp>

namespace mollier::bench {
namespace {

/// Where a flow solver was one step earlier: 0.1 % away in p, and 0.1 K in T or 0.001 in x.
std::vector<IF97::State> previous_states(const States& states) {
    std::vector<IF97::State> previous;
    Random random;
    for (std::size_t i = 0; i < states.size(); ++i) {
        const double p = states[Property::p][i] * (1 + random.uniform(-1e-3, 1e-3));
        const double x = states[Property::x][i] + random.uniform(-1e-3, 1e-3);
        const double T = states[Property::T][i] + random.uniform(-0.1, 0.1);
        previous.push_back(std::isnan(x) ? IF97::from_pT(p, T, exact) : IF97::from_px(p, x, exact));
    }
    return previous;
}

template <Inputs inputs>
[[gnu::noinline]] double temperature(double a, double b, const IF97::State& hint) {
    return IF97::from<inputs>(a, b, exact, hint).T();
}

template <Inputs inputs>
void add_row(Suite& suite, Table& table, const States& states, const Figure& unit) {
    Contest& contest = suite.add(task<IF97, inputs, Property::T, exact.bits()>(states));
    const Figure cold = contest.time_reference();
    const Figure hinted = contest.time("hint", [hints = previous_states(states)](auto a, auto b, auto out) {
        for (std::size_t i = 0; i < out.size(); ++i)
            out[i] = temperature<inputs>(a[i], b[i], hints[i]);
    });
    table.row(contest.name()).cell("Cold", cold).cell("Hint", hinted).cell("Cold / hint", cold / hinted);
    table.cell("h(p,T)", unit).cell("Cold / h(p,T)", cold / unit).cell("Hint / h(p,T)", hinted / unit);
}

}  // namespace

void describe(Suite& suite) {
    Table& vu =
        suite.table("(v,u), ns per call. Goal in one phase: at most 15 times h(p,T) cold, 6 with a hint");
    Table& ph = suite.table("Exact (p,h), ns per call");
    for (int number = 1; number <= 5; ++number) {
        const States& states = region(number);
        const Figure unit = number == 4
                                ? fastest({})
                                : suite.add(task<IF97, Inputs::pT, Property::h>(states)).time_reference();
        add_row<Inputs::vu>(suite, vu, states, unit);
        add_row<Inputs::ph>(suite, ph, states, unit);
    }
}

}  // namespace mollier::bench
