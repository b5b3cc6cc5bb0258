#include "log/cycle_file.hpp"

#include "common/error.hpp"
#include "common/pair.hpp"
#include "common/text.hpp"
#include "log/reader.hpp"
#include "progress.hpp"

#include <algorithm>

namespace mollier::cli {
namespace {

/// The column headed like a label, or else the first that is no input; beyond the last if there is none.
std::size_t label_column(const Layout& layout) {
    std::size_t found = layout.headings.size();
    for (std::size_t i = found; i-- > 0;) {
        const std::string heading = lower(layout.headings[i]);
        if (heading == "label" || heading == "name" || heading == "state" || heading == "point") return i;
        const bool input = std::any_of(layout.inputs.begin(), layout.inputs.end(),
                                       [&](const InputColumn& column) { return column.index == i; });
        if (!input && split_unit(heading).unit.empty() && heading != "status") found = i;
    }
    return found;
}

/// Where a row has more than two inputs, those that fix a wet state as well come first.
std::size_t precedence(Property property) {
    using P = Property;
    constexpr P order[] = {P::p, P::x, P::h, P::s, P::v, P::rho, P::u, P::T};
    return static_cast<std::size_t>(std::find(std::begin(order), std::end(order), property) - order);
}

AnyState read_state(LogReader& log, const Record& row, const Settings& settings) {
    std::string fault = log.shape_fault(row);
    std::vector<std::pair<Property, Quantity>> given;
    for (std::size_t i = 0; i < log.layout().inputs.size(); ++i) {
        const InputColumn& column = log.layout().inputs[i];
        if (row[column.index].empty() || row[column.index] == "-") continue;
        given.emplace_back(column.property, log.read(row, i, fault));
    }
    if (fault.empty() && given.size() < 2) fault = "a state needs two values";
    if (!fault.empty()) throw Error("line {}: {}", row.line(), fault);
    std::sort(given.begin(), given.end(),
              [](const auto& a, const auto& b) { return precedence(a.first) < precedence(b.first); });
    // Without the pressure, the temperature is the surest partner of any other input.
    if (given[0].first != Property::p && given.back().first == Property::T) given[1] = given.back();
    const Pair pair(given[0].first, given[1].first, settings);
    const AnyState state = pair.point(given[0].second.si(), given[1].second.si()).state;
    if (state.ok()) return state;
    throw Error("line {}: {}", row.line(),
                pair.explain(state.status(), given[0].second, given[1].second).cause);
}

}  // namespace

Cycle read_cycle(std::istream& bytes, const FileArguments& arguments, const Settings& settings) {
    Wanted wanted;
    wanted.or_more = true;
    wanted.mappings = parse_mappings(arguments.columns);
    LogReader log(bytes, arguments, wanted, settings.units);
    const std::size_t labels = label_column(log.layout());
    Cycle cycle;
    for (Record row; log.next(row);) {
        if (cycle.states.size() == most_cycle_states)
            throw Error("a diagram takes at most {} states", most_cycle_states);
        cycle.states.push_back(read_state(log, row, settings));
        cycle.labels.push_back(labels < log.layout().headings.size() ? state_label(row[labels])
                                                                     : std::to_string(cycle.states.size()));
    }
    if (cycle.states.empty()) throw Error("the file has a header but no states");
    for (const std::string& warning : log.warnings(settings.fluid.is_water))
        tell(warning);
    return cycle;
}

}  // namespace mollier::cli
