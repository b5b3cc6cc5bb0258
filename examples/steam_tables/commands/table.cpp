#include "block.hpp"
#include "commands/commands.hpp"
#include "common/critical_point.hpp"
#include "common/error.hpp"
#include "common/text.hpp"
#include "common/uncertainty.hpp"
#include "options.hpp"
#include "output_file.hpp"
#include "progress.hpp"
#include "table_printer.hpp"

#include <algorithm>
#include <cmath>

namespace mollier::front {
namespace {

constexpr double most_states = 100e6;

/// Moves an input that `--props` names again, perhaps with a unit, out of the results.
Column take_input_column(Property property, std::vector<Column>& results, const Settings& settings) {
    const auto named =
        std::find_if(results.begin(), results.end(), [&](const Column& c) { return c.is(property); });
    if (named == results.end()) return property_column(property, settings);
    Column column = *named;
    results.erase(named);
    return column;
}

bool reaches_saturation(Property property, const Series& series) {
    for (std::uint64_t i = 0; property == Property::x && i < series.size(); ++i) {
        if (series[i].si() == 0 || series[i].si() == 1) return true;
    }
    return false;
}

}  // namespace

int run_table(const Arguments& arguments) {
    Settings settings = settings_of(arguments);
    // Nothing in a table was measured.
    if (arguments.phase.empty()) settings.phase_rule.applies = false;
    const std::vector<Given> given = parse_given(arguments.inputs);
    const std::size_t inputs = given.size();
    const Given first = given[0];
    const Given second = inputs == 2 ? given[1] : implied_input(settings);
    const Series outer(first.value, units::kind_of(first.property), settings.units);
    const Series inner(second.value, units::kind_of(second.property), settings.units);
    const double count = static_cast<double>(outer.size()) * static_cast<double>(inner.size());
    if (count > most_states) {
        throw Error("{} x {} states are more than the limit of 100 million; take larger steps", outer.size(),
                    inner.size());
    }
    settings.prefer(first.property, outer[outer.size() - 1].unit);
    if (inputs == 2) settings.prefer(second.property, inner[inner.size() - 1].unit);

    std::vector<Column> results =
        inputs == 1               ? lone_input_columns(first.property, arguments.props, false, settings)
        : arguments.props.empty() ? default_columns(first.property, second.property, settings)
                                  : asked_columns(arguments, settings);
    results = with_uncertainties(results, settings);
    std::vector<Column> columns = {take_input_column(first.property, results, settings)};
    if (inputs == 2) columns.push_back(take_input_column(second.property, results, settings));
    columns.insert(columns.end(), results.begin(), results.end());
    std::vector<double> values(columns.size());
    TablePrinter printer(std::move(columns), inputs,
                         !arguments.phase.empty() || reaches_saturation(first.property, outer) ||
                             reaches_saturation(second.property, inner),
                         settings);
    check_phase_option(Pair(first.property, second.property, settings), settings);
    const std::string critical = settings.format == Format::text ? critical_point_remark(results) : "";
    const bool needs_points = settings.uncertainty && settings.format == Format::text;

    OutputFile output(arguments.output);
    Progress progress(output.is_terminal());
    Block block(first.property, second.property, results, settings);
    Tally tally("row");
    std::string text = printer.header();
    for (const std::uint64_t total = outer.size() * inner.size(); tally.rows < total;) {
        block.clear();
        for (std::uint64_t i = tally.rows; i < total && block.size() < Block::capacity; ++i) {
            block.add(outer[i / inner.size()], inner[i % inner.size()], settings.process);
        }
        block.compute();
        for (std::size_t row = 0; row < block.size(); ++row) {
            for (std::size_t i = 0; i < values.size(); ++i) {
                values[i] = i < inputs ? block.given(row)[i].si() : block.value(row, i - inputs);
            }
            std::string fault = block.reason(row);
            tally.add(block.outcome(row), tally.rows + 1, fault);
            if (fault.empty() && !critical.empty() && is_critical(block.point(row), settings.fluid))
                fault = critical;
            printer.append_row(text, values, needs_points ? block.shown_point(row) : Point{}, fault);
        }
        output.write(text);
        text.clear();
        progress.show(tally.rows, static_cast<double>(tally.rows) / count);
    }
    output.write(printer.footer());
    output.commit();
    progress.clear();
    for (const std::string& remark : tally.remarks(settings))
        tell(remark);
    if (tally.count(Outcome::bad) > 0) tell(tally.summary());
    return tally.exit_status(arguments.strict);
}

}  // namespace mollier::front
