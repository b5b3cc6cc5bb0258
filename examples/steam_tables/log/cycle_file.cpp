#include "log/cycle_file.hpp"

#include "log/doubts.hpp"
#include "log/words.hpp"
#include "progress.hpp"
#include "wording.hpp"

namespace mollier::front {
namespace {

/// The column headed like a label, or else the first that is no input; beyond the last if there is none.
std::size_t label_column(const Layout& layout) {
    std::size_t found = layout.headings.size();
    for (std::size_t i = found; i-- > 0;) {
        const std::string heading = lower(layout.headings[i]);
        if (heading == "label" || heading == "name" || heading == "state" || heading == "point") return i;
        if (!layout.reads(i) && split_unit(heading).unit.empty() && heading != "status") found = i;
    }
    return found;
}

AnyState read_state(LogReader& log, const Record& row, Settings settings) {
    std::string fault = log.layout.shape_fault(row);
    std::vector<std::pair<Property, Quantity>> given;
    for (const InputColumn& column : log.layout.inputs) {
        if (is_filled(row[column.index])) given.emplace_back(column.property, log.read(row, column, fault));
    }
    if (fault.empty() && given.size() < 2) fault = "a state needs two values";
    if (!fault.empty()) throw Error("line {}: {}", row.line, fault);
    // Of more than two inputs, those that fix a wet state as well come first.
    using P = Property;
    constexpr P order[] = {P::p, P::x, P::h, P::s, P::v, P::rho, P::u, P::T};
    std::ranges::sort(given, {}, [&](const auto& one) { return std::ranges::find(order, one.first); });
    // Without the pressure, the temperature is the surest partner of any other input.
    if (given[0].first != Property::p && given.back().first == Property::T) given[1] = given.back();
    const Pair pair(given[0].first, given[1].first, settings);
    const auto [a, b] = std::pair(given[0].second, given[1].second);
    if (settings.root == Root::unchosen && pair.point(a.si(), b.si()).state.status() == Status::ambiguous) {
        tell(fmt::format("line {}: the first root is drawn; {}", row.line,
                         worded(pair.explain(Status::ambiguous, a, b))));
        settings.root = Root::first;
    }
    const AnyState state = pair.point(a.si(), b.si()).state;
    if (state.ok()) return state;
    throw Error("line {}: {}", row.line, worded(pair.explain(state.status(), a, b)));
}

}  // namespace

Cycle read_cycle(std::istream& bytes, const Arguments& arguments, const Settings& settings) {
    Wanted wanted(arguments, settings);
    wanted.or_more = true;
    LogReader log(bytes, wanted);
    for (const std::string& notice : check_doubts(log, settings, false))
        tell(notice);
    const std::size_t labels = label_column(log.layout);
    const Encoding& encoding = log.file.encoding;
    Cycle cycle;
    for (Record row; log.next(row);) {
        if (!log.is_data(row)) continue;
        if (cycle.states.size() == most_cycle_states)
            throw Error("a diagram takes at most {} states", most_cycle_states);
        cycle.states.push_back(read_state(log, row, settings));
        const std::string cell(row[labels]), label = encoding.read(cell);
        if (!(encoding.wide || encoding.decode(cell)) || is_illegible(label, 6, encoding.assumed))
            throw Error("line {}: the label could be misread; give the file's --encoding", row.line);
        cycle.labels.push_back(labels < log.layout.headings.size() ? state_label(label)
                                                                   : std::to_string(cycle.states.size()));
    }
    if (cycle.states.empty()) throw Error("the file has a header but no states");
    return cycle;
}

}  // namespace mollier::front
