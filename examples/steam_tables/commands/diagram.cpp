#include "common/diagram/diagram.hpp"
#include "commands/commands.hpp"
#include "common/error.hpp"
#include "common/text.hpp"
#include "input_file.hpp"
#include "log/cycle_file.hpp"
#include "options.hpp"
#include "output_file.hpp"
#include "progress.hpp"

namespace mollier::front {
namespace {

constexpr std::string_view list_of_kinds = R"(The kinds of diagram:
  hs, mollier   enthalpy against entropy; --view turbine is the classic sheet
  Ts            temperature against entropy
  ph            log pressure against enthalpy; --view compressor has close isentropes
  pT            pressure against temperature, with the lines of any property: --lines cp
  cp-T, w-T     any property against temperature, along isobars
  regions       the regions of the formulation, the same as pT --lines region
  uncertainty   the zones of a published uncertainty, with --uncertainty h

For example: mollier diagram hs --view turbine --size a2 -o chart.svg
`mollier diagram --help` has the options.
)";

int list_kinds(const Arguments& arguments) {
    if (!arguments.output.empty() || !arguments.file.path.empty())
        throw Error("name the kind of diagram: hs, Ts, ph, pT, or another that `mollier diagram` lists");
    OutputFile output("");
    output.write(list_of_kinds);
    output.commit();
    return 0;
}

}  // namespace

int run_diagram(const Arguments& arguments) {
    if (arguments.diagram.kind.empty()) return list_kinds(arguments);
    for (const std::string_view ending : {".png", ".pdf", ".jpg", ".csv"}) {
        if (!lower(arguments.output).ends_with(ending)) continue;
        throw Error("a diagram is SVG, not {}; `rsvg-convert` makes PNG or PDF of it", ending);
    }
    const Settings settings = settings_of(arguments);
    const ChartRequest request(arguments.diagram);
    Cycle cycle;
    if (!arguments.file.path.empty()) {
        InputFile states(arguments.file.path);
        if (states.is_output(arguments.output))
            throw Error("the diagram would replace the file of states; give -o another file");
        cycle = read_cycle(states.stream(), arguments, settings);
    }
    const Diagram diagram = draw_diagram(request, settings, cycle);
    OutputFile output(arguments.output);
    if (output.is_terminal()) throw Error("name a file for the diagram, as in -o chart.svg");
    output.write(diagram.svg);
    output.commit();
    for (const std::string& warning : diagram.warnings)
        tell(warning);
    return 0;
}

}  // namespace mollier::front
