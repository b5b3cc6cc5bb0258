#include "common/diagram/cycle.hpp"

#include "common/diagram/trace.hpp"
#include "common/text.hpp"

#include <algorithm>

namespace mollier::front {
namespace {

/// The two properties that change evenly from one state to the other.
Inputs process_inputs(const AnyState& from, const AnyState& to) {
    const auto change = [&](Property property) { return std::abs(to.get(property) - from.get(property)); };
    const auto shared = [&](Property property) {
        return change(property) < 1e-4 * std::abs(to.get(property));
    };
    if (shared(Property::p) || shared(Property::s)) return Inputs::ps;
    if (shared(Property::h)) return Inputs::ph;
    if (shared(Property::v)) return Inputs::Tv;
    if (shared(Property::T)) return Inputs::Ts;
    const auto liquid = [](const AnyState& state) {
        return state.phase() == Phase::liquid || state.get(Property::x) < 0.1;
    };
    const double T = std::max(from.get(Property::T), to.get(Property::T));
    const bool mostly_work = T * change(Property::s) < 0.8 * change(Property::h);
    return mostly_work && !liquid(from) && !liquid(to) ? Inputs::hs : Inputs::ps;
}

}  // namespace

std::string state_label(std::string_view text) {
    constexpr std::size_t longest = 60;
    const std::string quoted = excerpt(text, longest);
    return quoted.substr(1, quoted.size() - 2);
}

Curve process_line(const AnyState& from, const AnyState& to, const AnyModel& fluid, const Chart& chart) {
    const Inputs inputs = process_inputs(from, to);
    const auto along = [&](Property property, double t) {
        const double start = from.get(property);
        const double end = to.get(property);
        return property == Property::p ? start * std::pow(end / start, t) : start + t * (end - start);
    };
    const Curve curve = trace(
        [&](double t) {
            return fluid.from(inputs, along(first_input(inputs), t), along(second_input(inputs), t),
                              exact | first_root);
        },
        chart);
    return curve.empty() ? visible_part({{chart.place(from), chart.place(to)}}, chart.frame) : curve;
}

}  // namespace mollier::front
