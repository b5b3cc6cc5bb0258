#include "common/diagram/diagram.hpp"

#include "common/diagram/drawing.hpp"
#include "common/error.hpp"
#include "common/text.hpp"

#include <algorithm>

namespace mollier::front {
namespace {

/// The kind and the fluid, and then whatever the kind leaves open.
std::string chart_title(const ChartRequest& request, const Drawing& drawing, const Settings& settings) {
    const std::string fluid =
        fmt::format("{}{}", settings.fluid.is_water ? "water and steam, " : "", settings.fluid.name);
    if (request.plane == Plane::against_T) {
        std::string subject = chart_subject(request.y, settings);
        if (subject[0] >= 'a') subject[0] = static_cast<char>(subject[0] - 'a' + 'A');
        return fmt::format("{} of {}", subject, fluid);
    }
    std::vector<std::string> subjects;
    if (request.is_map()) subjects.push_back(drawing.shading.subject);
    for (const Family& family : drawing.families) {
        const std::string subject = chart_subject(family.property, settings);
        if (request.plane == Plane::pT && !contains(subjects, subject)) subjects.push_back(subject);
    }
    return fmt::format("{}{} {}{}{}", request.name, settings.fluid.is_water ? " of" : ",", fluid,
                       subjects.empty() ? "" : ": ", join(subjects));
}

void check_cycle(const Cycle& cycle) {
    const std::size_t count = cycle.states.size();
    if (count > most_cycle_states) throw Error("a diagram takes at most {} states", most_cycle_states);
    if (cycle.labels.size() != count)
        throw Error("there are {} labels for {} states", cycle.labels.size(), count);
    if (cycle.loose > count) throw Error("{} of {} states cannot be loose", cycle.loose, count);
    for (std::size_t i = 0; i < count; ++i) {
        if (std::isnan(cycle.states[i].h()))
            throw Error("state {}: {}", i + 1, message(cycle.states[i].status()));
    }
}

}  // namespace

Diagram draw_diagram(const ChartRequest& request, const Settings& settings, const Cycle& cycle) {
    check_cycle(cycle);
    const Chart chart(request, settings, cycle.states);
    const Drawing drawing(request, settings, chart, cycle);
    const bool no_lines = std::all_of(drawing.families.begin(), drawing.families.end(),
                                      [](const Family& family) { return family.lines.empty(); });
    if (no_lines && drawing.saturation.empty() && drawing.states.empty() && drawing.shading.areas.empty()) {
        throw Error("{} has nothing to draw in this range", settings.fluid.name);
    }
    return {to_svg(drawing, chart, request.title.value_or(chart_title(request, drawing, settings))),
            drawing.warnings, chart};
}

Diagram draw_diagram(const AnyModel& fluid, const DiagramArguments& arguments, std::string_view unit_set,
                     const Cycle& cycle) {
    Settings settings(fluid);
    settings.units.set = parse_unit_set(unit_set);
    return draw_diagram(ChartRequest(arguments), settings, cycle);
}

}  // namespace mollier::front
