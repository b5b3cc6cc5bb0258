#include "common/diagram/diagram.hpp"

#include "binding.hpp"

namespace mollier::python {
namespace {

using Texts = std::vector<std::string>;

/// The SVG and the warnings. It keeps the GIL, which guards the command's table of gauge units.
std::tuple<std::string, Texts> draw(const AnyModel& model, const std::string& kind,
                                    const std::vector<Single<AnyModel>>& states, const Texts& labels,
                                    bool joined, bool closed, const std::string& unit_set,
                                    const std::string& view, const Texts& ranges, const Texts& lines,
                                    const std::string& uncertainty, const std::string& size,
                                    const std::optional<std::string>& title) {
    front::DiagramArguments arguments;
    arguments.kind = kind;
    arguments.view = view;
    arguments.uncertainty = uncertainty;
    arguments.size = size;
    arguments.title = title;
    arguments.ranges = ranges;
    arguments.lines = lines;
    arguments.open = !closed;
    front::Cycle cycle;
    for (const Single<AnyModel>& single : states)
        cycle.states.push_back(single.state);
    for (const std::string& label : labels)
        cycle.labels.push_back(front::state_label(label));
    cycle.loose = joined ? 0 : states.size();
    const front::Diagram diagram = front::draw_diagram(model, arguments, unit_set, cycle);
    return {diagram.svg, diagram.warnings};
}

}  // namespace

void bind_diagram(nb::module_& module) {
    using namespace nb::literals;
    module.attr("MOST_MARKED_STATES") = front::most_cycle_states;
    module.def("draw", draw, "model"_a, "kind"_a, nb::kw_only(), "states"_a, "labels"_a, "joined"_a,
               "closed"_a, "units"_a, "view"_a, "ranges"_a, "lines"_a, "uncertainty"_a, "size"_a,
               "title"_a.none());
}

}  // namespace mollier::python
