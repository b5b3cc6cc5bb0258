#include "log/doubts.hpp"

#include "common/ice.hpp"
#include "log/heading.hpp"
#include "log/words.hpp"

namespace mollier::front {
namespace {

/// With either decimal mark; NaN for text.
double number_in(std::string_view cell) {
    const std::string_view digits = split_number(cell).first;
    return decimal_value(digits, contains(digits, ',') ? ',' : '.');
}

/// A historian exports the quality of its signal as a whole number or a word.
bool may_be_flag(const Layout& layout, const InputColumn& input) {
    const std::string words = spaced_words(layout.headings[input.index]);
    if (input.property != Property::x || input.named || layout.inputs.size() > 2) return false;
    if (!has_any(words, " quality ") || has_any(words, " steam quality | vapo| x ")) return false;
    const auto has_fraction = [&](auto& row) { return std::fmod(number_in(row[input.index]), 1) > 0; };
    return std::ranges::none_of(layout.first_rows, has_fraction);
}

/// A unit other than that which `--units` has given to the input, if the next column holds only units.
std::string_view unit_beside(const Layout& layout, const InputColumn& input) {
    if (!input.typed_unit.empty() || unit_in_heading(layout.headings[input.index], input.property)) return {};
    std::string_view other;
    for (const Record& row : layout.first_rows) {
        if (row.line < layout.data_line || !input.takes(row[input.index])) continue;
        const std::optional<Unit> unit = find_unit(row[input.index + 1], input.unit.kind, 1);
        if (!unit) return {};
        if (unit != input.unit) other = row[input.index + 1];
    }
    return other;
}

/// Why it is open whether a pressure is gauge or absolute, with advice; usually empty.
std::string datum_doubt(const Layout& layout, const InputColumn& input, bool assumed) {
    const std::string& heading = layout.headings[input.index];
    const bool gauge = is_gauge(input.unit);
    const bool stated = gauge || is_marked_absolute(input.typed_unit) ||
                        is_gauge(unit_in_heading(heading, Property::p).value_or(input.unit));
    Datum said = datum_in(heading);
    if (said == Datum::unstated && has_any(lower(heading) + ' ', "_g |_g_|_g[|_g(")) said = Datum::doubtful;
    // As a gauge pressure, a vacuum is negative.
    const auto is_positive = [&](const Record& row) { return number_in(row[input.index]) > 0; };
    const bool odd =
        said == Datum::vacuum && input.unit.factor > 0 && std::ranges::any_of(layout.first_rows, is_positive);
    const bool agrees = !odd && said != Datum::contradictory && gauge != (said == Datum::absolute);
    if (agrees || (stated && !input.typed_unit.empty())) return {};
    std::string source = "under " + in_quotes(heading);
    for (const Record& title : layout.first_rows) {
        if (said >= Datum::gauge || gauge || title.line >= layout.header_line) break;
        const std::string text = join(title.cells);
        if (is_illegible(text, 6, assumed))
            return fmt::format("line {} could be misread; give the file's --encoding", title.line);
        said = datum_in(text);
        if (said == Datum::doubtful && !has_any(lower(text), "press|gauge|druck")) said = Datum::unstated;
        if (said >= Datum::gauge) source += fmt::format(", by what line {} says,", title.line);
    }
    if (!gauge && said < Datum::gauge) return {};
    const Unit absolute = as_absolute(input.unit);
    const std::string vacuum = said == Datum::vacuum ? input.argument(as_vacuum(absolute).symbol) + ", " : "";
    const std::string mark = is_marked_absolute(absolute.symbol) ? "" : " abs";
    return fmt::format("the pressure {} could be {}gauge or absolute; give {}{} or {}", source,
                       vacuum.empty() ? "" : "a vacuum, ", vacuum, input.argument(as_gauge(absolute).symbol),
                       input.argument(std::string(absolute.symbol) + mark));
}

}  // namespace

bool expects_vapour(const Layout& layout, const InputColumn& input) {
    const std::string& heading = layout.headings[input.index];
    for (const Record& row : layout.first_rows) {
        if (row.line >= layout.data_line && (input.takes(row[input.index]) || has_time(row[0]))) break;
        if (row.filled > 1 && says_steam(fmt::format("{} {}", row[input.index], heading))) return true;
    }
    return says_steam(heading);
}

std::vector<std::string> check_doubts(const LogReader& log, const Settings& settings, bool gauge) {
    const Layout& layout = log.layout;
    const bool assumed = log.file.encoding.assumed;
    // Unlike a title, a row that groups the columns has a cell over each input.
    const auto above = std::ranges::find_if(layout.first_rows, [&](const Record& row) {
        return row.line + 1 == layout.header_line && row[0].empty() &&
               std::ranges::none_of(layout.inputs, [&](auto& c) { return row[c.index].empty(); });
    });
    std::vector<std::string> all;
    for (const InputColumn& input : layout.inputs) {
        const std::string& heading = layout.headings[input.index];
        if (input.property == Property::p) all.push_back(datum_doubt(layout, input, assumed));
        const auto doubt = [&](const std::string& text, const std::string& cause) {
            all.push_back(fmt::format("{} {}, or {} {}={} to take it", in_quotes(text), cause, input.option,
                                      name(input.property), input.index + 1));
        };
        const std::string group =
            (above == layout.first_rows.end() ? "" : above->cells[input.index] + ' ') + heading;
        const std::string medium = input.placed ? "" : other_medium(group, is_aqueous(settings.fluid));
        if (!medium.empty()) doubt(group, "names another medium, " + medium + "; give the right column");
        if (may_be_flag(layout, input))
            doubt(heading, "could be a historian's flag; give a constant such as x=1");
        if (const std::string_view beside = unit_beside(layout, input); !beside.empty())
            all.push_back(
                fmt::format("{} has a unit beside it; give {}", in_quotes(heading), input.argument(beside)));
        const auto [words, unit] = split_unit(heading);
        const std::string_view stem = unit.empty() ? words.substr(0, words.find_last_of(" _/")) : words;
        if (is_illegible(unit_in_heading(heading, input.property) ? stem : heading, 1, assumed))
            all.push_back(in_quotes(heading) + " could be misread; give the file's --encoding");
    }
    gauge = gauge || std::ranges::any_of(layout.inputs, is_gauge, &InputColumn::unit);
    const bool has_ambient = settings.units.ambient || layout.ambient;
    const bool placed = std::ranges::all_of(layout.inputs, &InputColumn::placed);
    std::vector<std::string> others;
    for (std::size_t i = 0; i < layout.headings.size(); ++i) {
        const std::string& heading = layout.headings[i];
        if (layout.reads(i)) continue;
        if (gauge && !has_ambient && is_barometer(heading))
            all.push_back(
                fmt::format("{} looks like a barometer; give --ambient {} to take it, or --ambient 1atm",
                            in_quotes(heading), i + 1));
        if (placed || heading == "t" || is_barometer(heading) ||
            !other_medium(heading, is_aqueous(settings.fluid)).empty())
            continue;
        const std::optional<Candidate> found = recognise(heading, settings.units);
        if (const auto property = found ? found->property : hinted_input(heading))
            others.push_back(fmt::format("{} as {}={}", in_quotes(heading), name(*property), i + 1));
    }
    std::erase(all, "");
    if (!all.empty()) log.stop(join(all, "\n"));
    if (!others.empty()) all.push_back("not read, but --column could take " + join(others));
    if (has_ambient && !gauge)
        all.emplace_back("warning: --ambient changes no input, as no column is a gauge pressure");
    return all;
}

}  // namespace mollier::front
