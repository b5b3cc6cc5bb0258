#pragma once

// The industry mix: the 16 functions of Table 45 of the IAPWS-IF97 release (1997), weighted by their
// frequency of use in per cent, through the entry points that find the region themselves.

#include "harness/calls.hpp"

#include <string>
#include <vector>

namespace mollier::bench {

template <Inputs inputs, Property output>
struct Flash {};
struct SaturationPressure {};
struct SaturationTemperature {};

/// Calls `visit(function, states, weight)` for each function of the mix.
template <class Visit>
void for_each_of_mix(Visit visit) {
    using enum Inputs;
    using enum Property;
    visit(Flash<pT, v>(), region(1), 2.9);
    visit(Flash<pT, h>(), region(1), 9.7);
    visit(Flash<ph, T>(), region(1), 3.5);
    visit(Flash<ps, h>(), region(1), 1.2);
    visit(Flash<pT, v>(), region(2), 6.1);
    visit(Flash<pT, h>(), region(2), 12.1);
    visit(Flash<pT, s>(), region(2), 1.4);
    visit(Flash<ph, T>(), region(2), 8.5);
    visit(Flash<ph, v>(), region(2), 3.1);
    visit(Flash<ph, s>(), region(2), 1.7);
    visit(Flash<ps, T>(), region(2), 1.7);
    visit(Flash<ps, h>(), region(2), 4.9);
    visit(SaturationPressure(), saturated_by_temperature(), 8.0);
    visit(SaturationTemperature(), saturated(0), 30.7);
    visit(Flash<px, h>(), saturated(0), 2.25);
    visit(Flash<px, h>(), saturated(1), 2.25);
}

template <class Model, Inputs inputs, Property output>
Task mix_task(Flash<inputs, output> /*function*/, const States& states) {
    return task<Model, inputs, output>(states);
}

template <class Model>
Task mix_task(SaturationPressure /*function*/, const States& states) {
    const auto& T = states[Property::T];
    return {Model::name, "T", "", "p",
            "p_sat(T)",  T,   T,  each_state<[](double a, double) { return Model::p_sat(a); }>};
}

template <class Model>
Task mix_task(SaturationTemperature /*function*/, const States& states) {
    const auto& p = states[Property::p];
    return {Model::name, "p", "", "T",
            "T_sat(p)",  p,   p,  each_state<[](double a, double) { return Model::T_sat(a); }>};
}

/// The 16 functions of one model.
struct Mix {
    std::vector<Contest*> contests;
    std::vector<double> weights;
};

/// The times that one library takes for the 16 functions.
struct Column {
    std::string name;
    std::vector<Figure> times;
};

template <class Model>
Mix add_mix(Suite& suite) {
    Mix mix;
    for_each_of_mix([&](auto function, const States& states, double weight) {
        mix.contests.push_back(&suite.add(mix_task<Model>(function, states)));
        mix.weights.push_back(weight);
    });
    return mix;
}

/// `add_mix<IF97>`, compiled once.
Mix add_if97_mix(Suite& suite);

Column time_scalar(const Mix& mix, const std::string& name);
/// The textbook baseline, then each peer.
std::vector<Column> time_others(const Suite& suite, const Mix& mix);

/// A table of the times by function, and one of how many times as long each of `others` takes for the mix.
void tabulate(Suite& suite, const Mix& mix, const std::string& title, const std::vector<Column>& ours,
              const std::vector<Column>& others);

/// The equations as printed, term by term with `std::pow`.
Peer textbook();

}  // namespace mollier::bench
