// Region-boundary equations against iteration: the book's Table 2.136.

#include "harness/calls.hpp"
#include "newton.hpp"

namespace mollier::bench {
namespace {

using namespace if97;
using namespace newton;

/// The book's Table 2.28.
constexpr Accuracy permissible{25e-3, 1e-4};
constexpr Point liquid3{500, 638};
constexpr Point vapour3{170, 638};

/// Saturated states with T uniform, and the quality drawn from these.
States on_saturation_line(double T_low, double T_high, const std::vector<double>& qualities) {
    return sample("", [&](Random& random) {
        const double temperature = random.uniform(T_low, T_high);
        return IF97::from_Tx(temperature, qualities[random.below(qualities.size())], exact);
    });
}

template <Property given>
double p_sat3_iterated(double enthalpy, double entropy) {
    const Point start = (given == h ? enthalpy < 2087.5 * kJ : entropy < s_critical) ? liquid3 : vapour3;
    return region4::p_sat(saturated3<given>(given == h ? enthalpy : entropy, start, permissible).T);
}

template <class Equation>
double h_saturated_iterated(double /*h*/, double entropy) {
    return evaluate<Equation, h>(saturated<Equation>(entropy, 450, permissible)).h();
}

template <const Point& start>
double h_saturated3_iterated(double /*h*/, double entropy) {
    return evaluate<Region3, h>(saturated3<s>(entropy, start, permissible)).h();
}

double h_b13_iterated(double /*h*/, double entropy) {
    return evaluate<Region1, h>(on_b13(entropy, 58 * MPa, permissible)).h();
}

/// The side of B23 follows from two pressures. Their sum needs both.
double b23_direct(double enthalpy, double entropy) {
    return b23::p_T(b23::T_hs(enthalpy, entropy)) + region2c::p_hs(enthalpy, entropy);
}

double b23_iterated(double enthalpy, double entropy) {
    const Point found = from_hs<Region2>(enthalpy, entropy, {45 * MPa, 750}, permissible);
    return b23::p_T(found.T) + found.p_or_rho;
}

double p_sat3_h(double enthalpy, double /*s*/) {
    return region4::p_sat3_h(enthalpy);
}

double h_vapour(double entropy) {
    return entropy >= s_2bc ? region4::h_vapour2ab_s(entropy) : region4::h_vapour2c3b_s(entropy);
}

template <auto function>
double of_entropy(double /*h*/, double entropy) {
    return function(entropy);
}

template <auto direct, auto iterated>
void add_row(Suite& suite, Table& table, const char* label, const States& states, const char* book) {
    Task work = task("IF97", Inputs::hs, h, states, each_state<direct>);
    work.name = label;
    Contest& contest = suite.add(work);
    const Figure equation = contest.time_reference();
    const Figure iteration = contest.time("Newton", each_state<iterated>);
    table.row(label).cell("Equation", equation).cell("Newton", iteration);
    table.cell("Ratio", iteration / equation).cell("Book", book);
}

}  // namespace

void describe(Suite& suite) {
    const States both3 = on_saturation_line(T_13, T_critical, {0, 1});
    const States b13_line =
        sample("", [](Random& random) { return IF97::from_pT(random.uniform(p_sat_13, p_max), T_13); });
    const States b23_line = sample("", [](Random& random) {
        const double temperature = random.uniform(T_13, T_23_max);
        return IF97::from_pT(b23::p_T(temperature), temperature);
    });

    Table& table =
        suite.table("Table 2.136: boundary equations against Newton from a fixed start, ns", "Boundary");
    add_row<p_sat3_h, p_sat3_iterated<h>>(suite, table, "ps(h), regions 3 and 4", both3, "31");
    add_row<of_entropy<region4::p_sat3_s<double>>, p_sat3_iterated<s>>(suite, table, "ps(s), regions 3 and 4",
                                                                       both3, "50");
    add_row<of_entropy<region4::h_liquid1_s<double>>, h_saturated_iterated<Region1>>(
        suite, table, "h'(s), regions 1 and 4", on_saturation_line(T_min, T_13, {0}), "39");
    add_row<of_entropy<region4::h_liquid3a_s<double>>, h_saturated3_iterated<liquid3>>(
        suite, table, "h'(s), regions 3 and 4", on_saturation_line(T_13, T_critical, {0}), "128");
    add_row<of_entropy<h_vapour>, h_saturated_iterated<Region2>>(suite, table, "h''(s), regions 2 and 4",
                                                                 on_saturation_line(T_min, T_13, {1}), "22");
    add_row<of_entropy<region4::h_vapour2c3b_s<double>>, h_saturated3_iterated<vapour3>>(
        suite, table, "h''(s), regions 3 and 4", on_saturation_line(T_13, T_critical, {1}), "118");
    add_row<of_entropy<b13::h_s<double>>, h_b13_iterated>(suite, table, "h(s), regions 1 and 3", b13_line,
                                                          "19");
    add_row<b23_direct, b23_iterated>(suite, table, "T(h,s) and p(h,s), regions 2 and 3", b23_line, "7");
}

}  // namespace mollier::bench
