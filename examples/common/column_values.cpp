/// The values of a column, as numbers and as text.

#include "common/column.hpp"
#include "common/format.hpp"
#include "common/process.hpp"
#include "common/text.hpp"
#include "common/uncertainty.hpp"

#include <cmath>

namespace mollier::front {
namespace {

// In text, the two ends of the wet region have names. These follow the enumerators of `Phase`.
constexpr int saturated_liquid_phase = static_cast<int>(Phase::wet) + 1;
constexpr int saturated_vapour_phase = saturated_liquid_phase + 1;

double phase_number(const AnyState& state, Format format) {
    if (state.phase() == Phase::none) return undefined;
    const double x = format == Format::text ? state.get(Property::x) : undefined;
    return x == 0   ? saturated_liquid_phase
           : x == 1 ? saturated_vapour_phase
                    : static_cast<int>(state.phase());
}

}  // namespace

std::string extrapolated_result(const std::vector<Column>& columns, const Point& point,
                                const Settings& settings) {
    for (const Column& column : columns) {
        if (!column.has_own_range()) continue;
        const Status status = point.status(column.property, settings.variants);
        if (status != Status::ok && !std::isnan(column.evaluate(point, settings)))
            return fmt::format("for {}, {}", column.name, message(status));
    }
    return {};
}

AnyState Column::saturated(const Point& point, double x, const AnyModel& fluid) const {
    return at == Property::p ? fluid.from_px(point.get(Property::p), x, exact)
                             : fluid.from_Tx(point.get(Property::T), x, exact);
}

double Column::evaluate(const Point& point, const Settings& settings) const {
    if (!follows()) return evaluate_state(point, settings);
    switch (source) {
    case Source::efficiency: return possible_efficiency(point.state, point.outlet, settings.fluid);
    case Source::enthalpy_rise: return point.outlet.h() - point.state.h();
    case Source::mass_flux: return point.flow.mass_flux();
    default:
        return evaluate_state({part == Part::outlet ? point.outlet : point.flow.throat(), std::nullopt},
                              settings);
    }
}

double Column::evaluate_state(const Point& point, const Settings& settings) const {
    if (!point.has_values()) return undefined;
    const AnyModel& fluid = settings.fluid;
    const auto of = [&](const AnyState& state) {
        return settings.variants.affect(property) ? settings.variants.of(state, property)
                                                  : state.get(property);
    };
    switch (source) {
    case Source::property: return point.gas ? point.get(property) : of(point.state);
    case Source::saturated_liquid: return of(saturated(point, 0, fluid));
    case Source::saturated_vapour: return of(saturated(point, 1, fluid));
    case Source::vaporisation: {
        const Saturation<AnyState> line(saturated(point, 0, fluid));
        return of(line.vapour()) - of(line.liquid());
    }
    case Source::derivative: return point.real().derivative(property, by, constant);
    case Source::saturation_derivative: return point.real().saturation_derivative(property, by);
    case Source::second_derivative:
        return point.real().second_derivative(property, by, constant, second_by, second_constant);
    case Source::exergy: return point.real().exergy(settings.dead_state);
    case Source::p_sat: return fluid.p_sat(point.get(Property::T));
    case Source::T_sat: return fluid.T_sat(point.get(Property::p));
    case Source::mean_ideal_cp: return fluid.mean_ideal_cp(point.get(Property::T), settings.past_range);
    case Source::gas_constant: return fluid.R;
    case Source::molar_mass: return fluid.molar_mass;
    case Source::region: return point.real().region() == 0 ? undefined : point.real().region();
    case Source::phase: return phase_number(point.real(), settings.format);
    case Source::uncertainty: return estimate_of(*this, point, settings).half_width;
    default: return undefined;
    }
}

void Column::append(std::string& text, double si, int digits, char decimal_mark) const {
    // Without an offset, `from_si` only mends the last bits, in a tenth of the time that a log takes.
    const double value = unit.offset == 0 && digits > 0 && digits < 15 ? si / unit.factor : unit.from_si(si);
    if (!std::isfinite(value)) return;
    if (source == Source::phase) {
        const auto number = static_cast<int>(value);
        text += number == saturated_liquid_phase   ? "saturated liquid"
                : number == saturated_vapour_phase ? "saturated vapour"
                                                   : mollier::name(static_cast<Phase>(number));
    } else {
        append_number(text, value, digits, decimal_mark);
    }
}

}  // namespace mollier::front
