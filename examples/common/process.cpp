#include "common/process.hpp"

#include "common/pair.hpp"
#include "common/text.hpp"

namespace mollier::front {
namespace {

Fault of_outlet(const std::string& cause) {
    return {"at the outlet, " + cause};
}

/// Within the margin there is only a bad outlet, even of one state: the efficiency would hang on its phase.
Fault take_outlet(Point& point, const Process& process, const Settings& settings) {
    const auto& [first, second] = process.given;
    const Pair pair(first.property, second.property, settings);
    point.outlet = pair.point(first.value.si(), second.value.si()).state;
    if (!point.outlet.ok()) {
        Fault fault = pair.explain(point.outlet.status(), first.value, second.value);
        fault.cause = of_outlet(fault.cause).cause;
        return fault;
    }
    PhaseRule rule = settings.phase_rule;
    rule.vapour_expected = process.vapour_expected;
    if (pair.inputs() != Inputs::pT || !rule.applies) return {};
    const double p = point.outlet.p();
    const Side side = rule.side(settings.fluid, p, point.outlet.T(), settings.fluid.T_sat(p));
    if (side == Side::moved) point.outlet = settings.saturated_point(p).state;
    if (side == Side::moved || side == Side::clear) return {};
    return of_outlet(pair.explain_side(side, first.value, second.value).cause +
                     "; p and T do not fix a wet state");
}

Fault reach_outlet(Point& point, const Process& process, const Settings& settings) {
    const Quantity& p = process.given[0].value;
    point.outlet = process.kind == Process::Kind::expansion
                       ? settings.fluid.expand(point.state, p.si(), process.efficiency, settings.options)
                       : settings.fluid.compress(point.state, p.si(), process.efficiency, settings.options);
    if (point.outlet.ok()) return {};
    return {
        fmt::format("at the outlet's {}, {}", quantity_text(p.si(), p.unit), message(point.outlet.status()))};
}

Fault check_efficiency(const Point& point, const AnyModel& fluid) {
    if (!std::isnan(possible_efficiency(point.state, point.outlet, fluid))) return {};
    const double efficiency = fluid.isentropic_efficiency(point.state, point.outlet);
    if (std::isnan(efficiency))
        return {"there is no efficiency: the pressures are equal, or the isentropic outlet is out of range"};
    return {fmt::format("the efficiency of this {} would be {} %",
                        point.outlet.p() < point.state.p() ? "expansion" : "compression",
                        number_text(100 * efficiency, 4))};
}

}  // namespace

Fault follow(Point& point, const Process& process, const std::vector<Column>& columns,
             const Settings& settings) {
    if (!point.state.ok()) return {"a process needs a state inside the range of validity"};
    Fault fault;
    if (process.kind == Process::Kind::measured) {
        fault = take_outlet(point, process, settings);
        if (fault.cause.empty() &&
            std::ranges::count(columns, Column::Source::efficiency, &Column::source) > 0)
            fault = check_efficiency(point, settings.fluid);
    } else if (process.kind != Process::Kind::none) {
        fault = reach_outlet(point, process, settings);
    }
    if (!fault.cause.empty() || std::ranges::count(columns, Column::Part::throat, &Column::part) == 0)
        return fault;
    point.flow = settings.fluid.critical_flow(point.state);
    return {point.flow.ok() ? "" : fmt::format("in the nozzle, {}", message(point.flow.status()))};
}

double possible_efficiency(const AnyState& inlet, const AnyState& outlet, const AnyModel& fluid) {
    constexpr double rounding = 1e-5;  // of an isentropic or a throttled outlet that was typed
    const double efficiency = fluid.isentropic_efficiency(inlet, outlet);
    return efficiency > rounding && efficiency < 1 + rounding ? std::min(efficiency, 1.0) : undefined;
}

double parse_efficiency(std::string_view text) {
    const double efficiency = parse_quantity(text, Kind::none, {}).si();
    if (efficiency > 0 && efficiency <= 1) return efficiency;
    throw Error("the efficiency {} must be above 0 and at most 1, or 100%", excerpt(text));
}

}  // namespace mollier::front
