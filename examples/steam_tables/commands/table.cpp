#include "block.hpp"
#include "error.hpp"
#include "log/records.hpp"
#include "output_file.hpp"
#include "progress.hpp"

#include <algorithm>
#include <cmath>

namespace mollier::cli {
namespace {

constexpr double most_states = 100e6;

/// Lays out rows in one of the formats. The first two columns are the inputs.
class TablePrinter {
public:
    TablePrinter(std::vector<Column> columns, const Settings& settings)
        : columns_(std::move(columns)), format_(settings.format), digits_(settings.digits) {}

    std::string header() const {
        if (format_ == Format::json) return "[";
        std::string names;
        std::string symbols;
        for (const Column& column : columns_) {
            if (format_ == Format::csv) names += column.heading() + ',';
            if (format_ == Format::text) names += fmt::format("{:>{}}", column.name, width(column));
            symbols += fmt::format("{:>{}}", column.symbol, width(column));
        }
        symbols.erase(symbols.find_last_not_of(' ') + 1);
        return format_ == Format::csv ? names + "status\n" : names + '\n' + symbols + '\n';
    }

    /// `fault` is empty for a good row.
    void append_row(std::string& text, const std::vector<double>& values, const std::string& fault) {
        if (format_ == Format::json) text += std::exchange(first_row_, false) ? "\n  {" : ",\n  {";
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            if (format_ == Format::text) {
                append_aligned(text, i, values[i]);
            } else if (format_ == Format::csv) {
                columns_[i].append(text, values[i], i < 2 ? std::max(digits_, 12) : digits_);
                text += ',';
            } else {
                append_json_member(text, columns_[i], values[i], digits_);
                text += ", ";
            }
        }
        const std::string_view status = fault.empty() ? std::string_view("ok") : fault;
        if (format_ == Format::json) text += fmt::format(R"("status": "{}"}})", status);
        if (format_ == Format::csv) append_cell(text, status, ',');
        if (format_ == Format::text && !fault.empty()) text += "  " + fault;
        if (format_ != Format::json) text += '\n';
    }

    std::string_view footer() const { return format_ == Format::json ? "\n]\n" : ""; }

private:
    std::size_t width(const Column& column) const {
        const std::size_t value =
            column.source == Column::Source::phase ? 13 : static_cast<std::size_t>(digits_) + 5;
        return 2 + std::max({value, column.name.size(), column.symbol.size()});
    }

    /// A computed number keeps its trailing zeros, as in a printed table.
    void append_aligned(std::string& text, std::size_t i, double si) const {
        const Column& column = columns_[i];
        std::string cell;
        column.append(cell, si, i < 2 ? std::max(digits_, 9) : digits_);
        const bool measured =
            column.source != Column::Source::phase && column.source != Column::Source::region;
        if (i >= 2 && measured && !cell.empty())
            cell = fmt::format("{:#.{}g}", column.unit.from_si(si), digits_);
        if (cell.ends_with('.')) cell.pop_back();
        text += fmt::format(" {:>{}}", cell.empty() ? "-" : cell, width(column) - 1);
    }

    std::vector<Column> columns_;
    Format format_;
    int digits_;
    bool first_row_ = true;
};

/// Moves an input that `--props` names again, perhaps with a unit, out of the results.
Column take_input_column(Property property, std::vector<Column>& results, const Settings& settings) {
    const auto named =
        std::find_if(results.begin(), results.end(), [&](const Column& c) { return c.is(property); });
    if (named == results.end()) return property_column(property, settings);
    Column column = *named;
    results.erase(named);
    return column;
}

}  // namespace

int run_table(const Arguments& arguments) {
    Settings settings(arguments);
    const auto [first, second] = parse_given(arguments.inputs);
    const Pair pair(first.property, second.property, settings);
    const Series outer(first.value, units::kind_of(first.property), settings.units);
    const Series inner(second.value, units::kind_of(second.property), settings.units);
    const double count = static_cast<double>(outer.size()) * static_cast<double>(inner.size());
    if (count > most_states) {
        throw Error("{} x {} states are more than the limit of 100 million; take larger steps", outer.size(),
                    inner.size());
    }
    settings.prefer(first.property, outer[outer.size() - 1].unit);
    settings.prefer(second.property, inner[inner.size() - 1].unit);

    std::vector<Column> results = arguments.props.empty()
                                      ? default_columns(first.property, second.property, settings)
                                      : parse_columns(arguments.props, settings);
    std::vector<Column> columns = {take_input_column(first.property, results, settings),
                                   take_input_column(second.property, results, settings)};
    columns.insert(columns.end(), results.begin(), results.end());
    std::vector<double> values(columns.size());
    TablePrinter printer(std::move(columns), settings);

    OutputFile output(arguments.output);
    Progress progress(output.is_terminal());
    Block block(pair, results, settings);
    Tally tally;
    std::string text = printer.header();
    for (const std::uint64_t total = outer.size() * inner.size(); tally.rows < total;) {
        block.clear();
        for (std::uint64_t i = tally.rows; i < total && block.size() < Block::capacity; ++i) {
            block.add(outer[i / inner.size()], inner[i % inner.size()]);
        }
        block.compute();
        for (std::size_t row = 0; row < block.size(); ++row, ++tally.rows) {
            for (std::size_t i = 0; i < values.size(); ++i) {
                values[i] = i < 2 ? block.given(row)[i].si() : block.value(row, i - 2);
            }
            const std::string fault = block.ok(row) ? "" : block.reason(row);
            if (!fault.empty() && tally.bad++ == 0)
                tally.first_fault = fmt::format("row {}: {}", tally.rows + 1, fault);
            printer.append_row(text, values, fault);
        }
        output.write(text);
        text.clear();
        progress.show(tally.rows, static_cast<double>(tally.rows) / count);
    }
    output.write(printer.footer());
    output.commit();
    progress.clear();
    if (tally.bad > 0) tell(tally.summary());
    return tally.exit_status(arguments.strict);
}

}  // namespace mollier::cli
