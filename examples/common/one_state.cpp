#include "common/one_state.hpp"

#include "common/critical_point.hpp"
#include "common/error.hpp"
#include "common/uncertainty.hpp"

namespace mollier::front {
namespace {

std::string value_note(const Column& column, const Point& point, bool missing, const Settings& settings) {
    if (column.follows()) return {};
    if (!at_critical_point(column).empty() && is_critical(point, settings.fluid))
        return fmt::format("{} at the critical point", at_critical_point(column));
    if (missing && column.at && !column.saturated(point, 0, settings.fluid).ok())
        return fmt::format("no saturation at this {}", name(*column.at));
    const bool explained = missing ? column.is(column.property) : column.has_own_range() && point.state.ok();
    const Status why = explained ? point.status(column.property, settings.variants) : Status::ok;
    switch (why) {
    case Status::ok: return {};
    case Status::undefined_in_wet_region: return "not in a wet state";
    case Status::undefined_in_single_phase: return "only at saturation";
    default: return message(why);
    }
}

}  // namespace

CheckedPoint checked_point(const Pair& pair, const Quantity& first, const Quantity& second,
                           const Settings& settings) {
    const Point point = pair.point(first.si(), second.si());
    if (!point.state.ok()) {
        const Fault fault = pair.explain(point.state.status(), first, second);
        if (!point.has_values()) throw Error(fault);
        return {point, {fmt::format("warning: {}: {}", pair.past_range_words(first, second), fault.cause)}};
    }
    const auto [p, T] = pair.arguments(first.si(), second.si());
    if (pair.inputs() != Inputs::pT || !settings.phase_rule.applies) return {point};
    const Side side = settings.phase_rule.side(settings.fluid, p, T, settings.fluid.T_sat(p));
    if (side == Side::clear) return {point};
    const Fault fault = pair.explain_side(side, first, second);
    if (side == Side::wrong) throw Error(fault);
    if (side == Side::near) return {point, {"warning: " + fault.cause, fault.remedy}};
    return {settings.saturated_point(p), fault};
}

std::vector<Column> columns_of_fluid(const Settings& settings) {
    std::vector<Column> columns = all_columns(settings);
    std::erase_if(columns, [&](const Column& column) {
        return column.source == Column::Source::region ? !settings.fluid.has_regions
                                                       : !settings.fluid.has(column.property);
    });
    return columns;
}

std::vector<ResultLine> result_lines(const std::vector<Column>& columns, const Point& point,
                                     const Settings& settings) {
    std::vector<ResultLine> lines;
    for (const Column& column : columns) {
        if (column.source != Column::Source::uncertainty) {
            std::string value;
            column.append(value, column.evaluate(point, settings), settings.digits);
            lines.push_back({column.key(), value, "", column.symbol, column.described(),
                             value_note(column, point, value.empty(), settings), ""});
        } else if (ResultLine& line = lines.back(); !line.value.empty()) {
            const Estimate estimate = estimate_of(column, point, settings);
            const std::string number = half_width_text(estimate, column);
            if (!number.empty()) line.half_width = "± " + number;
            line.estimate = estimate.kind;
            line.half_width_note = missing_half_width(estimate, column);
        }
    }
    return lines;
}

}  // namespace mollier::front
