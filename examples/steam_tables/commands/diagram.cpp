#include "diagram/drawing.hpp"
#include "error.hpp"
#include "input_file.hpp"
#include "output_file.hpp"
#include "progress.hpp"
#include "text.hpp"

#include <algorithm>

namespace mollier::cli {

int run_diagram(const Arguments& arguments) {
    for (const std::string_view ending : {".png", ".pdf", ".jpg", ".csv"}) {
        if (!lower(arguments.output).ends_with(ending)) continue;
        throw Error("a diagram is SVG, not {}; `rsvg-convert` makes PNG or PDF of it", ending);
    }
    const Settings settings(arguments);
    Cycle cycle;
    if (!arguments.file.path.empty()) {
        InputFile states(arguments.file.path);
        if (states.is_output(arguments.output))
            throw Error("the diagram would replace the file of states; give -o another file");
        cycle = read_cycle(states.stream(), arguments.file, settings);
    }
    const Chart chart(arguments.diagram, settings, cycle.states);
    const Drawing drawing(arguments.diagram, settings, chart, cycle);
    const bool no_lines = std::all_of(drawing.families.begin(), drawing.families.end(),
                                      [](const Family& family) { return family.lines.empty(); });
    if (no_lines && drawing.saturation.empty() && drawing.states.empty()) {
        throw Error("{} has nothing to draw in this range", settings.fluid.name);
    }
    const std::string title = fmt::format(
        "{}{}, {}", chart.name, settings.fluid.is_water ? " of water and steam" : "", settings.fluid.name);
    OutputFile output(arguments.output);
    if (output.is_terminal()) throw Error("name a file for the diagram, as in -o chart.svg");
    output.write(to_svg(drawing, chart, arguments.diagram.title.value_or(title)));
    output.commit();
    for (const std::string& warning : drawing.warnings)
        tell(warning);
    return 0;
}

}  // namespace mollier::cli
