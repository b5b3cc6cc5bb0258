/// Watches for headers among the data.

#include "log/heading.hpp"
#include "log/reader.hpp"
#include "log/words.hpp"

#include <utility>

namespace mollier::front {
namespace {

/// In any letter case, but `t` is not `T`.
bool same_name(std::string_view cell, std::string_view heading) {
    const std::string_view one = split_unit(cell).name, other = split_unit(heading).name;
    return one.size() > 1 ? lower(one) == lower(other) : !cell.empty() && one == other;
}

/// Whether a cell gives the input under `heading` another unit, datum or property than it is read with.
bool contradicts(std::string_view cell, std::string_view heading, const InputColumn& input) {
    if (lower(cell) == lower(heading) || lower(cell) == lower(split_unit(heading).name)) return false;
    const Unit own = unit_in_heading(heading, input.property).value_or(input.unit);
    const std::optional<Unit> unit = unit_in_cell(cell, input.property);
    const std::optional<Property> named = find_property(split_unit(cell).name);
    if (unit ? unit != own : named && cell.size() > 1 && (named != input.property || has_any(cell, "]|)")))
        return true;
    if (input.property != Property::p || is_marked_absolute(input.typed_unit)) return false;
    const Datum datum = lower(cell) == "gauge" ? Datum::gauge : datum_in(cell);
    if (!is_gauge(input.unit)) return datum == Datum::gauge;
    return datum == Datum::absolute ||
           (named == Property::p && datum != Datum::gauge && !is_gauge(own) && input.typed_unit.empty());
}

/// The rows of units or descriptions next to the header come again with it.
bool adjoins_header(const Record& row, const Layout& layout) {
    bool found = false;
    for (const Record& other : layout.first_rows) {
        const bool numbers = layout.numbers_in(other) > 0;
        if (numbers && other.line > layout.header_line) break;
        found = !numbers && (found || other.cells == row.cells);
    }
    return found;
}

/// Whether a row of words names all inputs, repeats a heading, or gives each input a unit in brackets.
bool is_header(const Record& row, const Layout& layout) {
    const auto all = [&](const auto& test) { return std::ranges::all_of(layout.inputs, test); };
    const auto named = [&](auto& c) {
        return std::ranges::any_of(row.cells,
                                   [&](auto& cell) { return same_name(cell, layout.headings[c.index]); });
    };
    const auto swapped = [&](auto& c) {
        return hinted_input(row[c.index]).value_or(c.property) != c.property;
    };
    if (all(named) || (layout.inputs.size() > 1 && all(swapped))) return true;
    const auto is_new = [&](auto& c) {
        return row[c.index].size() == 1 ||
               all([&](auto& own) { return !same_name(row[c.index], layout.headings[own.index]); });
    };
    const auto has_unit = [&](auto& c) {
        return row[c.index].ends_with(']') ||
               (row[c.index].ends_with(')') && unit_in_heading(row[c.index], c.property));
    };
    return !adjoins_header(row, layout) && all([&](auto& c) { return !row[c.index].empty(); }) &&
           ((!row[0].empty() && row[0] == layout.headings[0]) || !all(is_new) || all(has_unit));
}

}  // namespace

/// Some loggers list their settings in the columns of the data. Such a block has labels where the data have
/// a count, numbers that would pass as a state, and at its end a row of headings. If the header is sure, only
/// a repeat of what stood above it can be one.
void LogReader::check_header_block(const Record& row) {
    if (row[0].empty() || is_digit(row[0][0])) {
        block_has_numbers_ = false;
        if (block_end_ == 0) return;
        std::string advice = fmt::format("--header {}", block_end_);
        for (const InputColumn& c : layout.inputs)
            advice += ' ' + c.argument(c.unit.symbol);
        stop(fmt::format("line {} ends a header block; remove it, or give {}", block_end_, advice));
    }
    const std::string_view first = row[layout.inputs.front().index], last = row[layout.inputs.back().index];
    block_has_numbers_ = block_has_numbers_ || is_number(first);
    const auto is_word = [](auto cell) { return is_filled(cell) && !is_number(split_number(cell).first); };
    const bool headings = is_word(first) && is_word(last) && (first != last || layout.inputs.size() == 1);
    const bool sure = wanted_.file.header || !std::ranges::all_of(layout.inputs, &InputColumn::placed);
    const bool repeated = layout.header_line > 1 && layout.headings[0].starts_with(row[0]);
    block_end_ = block_has_numbers_ && headings && (repeated || !sure) ? row.line : 0;
}

/// A header may come again, as where logs were joined, but the rows after another one would be misread.
void LogReader::check_second_header(const Record& raw) {
    std::string words;
    for (const InputColumn& input : columns_)
        words += raw[input.index];
    if (!words.empty() && std::exchange(last_words_, words) == words) return;
    Record row = raw;
    for (std::size_t i = 0; i < row.size(); ++i) {
        if (!layout.reads(i)) file.encoding.regularise(row.cells[i]);
    }
    const bool header = is_header(row, layout);
    // Beside an error such as Bad, one letter is a flag.
    const bool flags = !header && std::ranges::any_of(layout.inputs, [&](auto& c) {
        return row[c.index].size() > 1 && !unit_in_cell(row[c.index], c.property);
    });
    for (const InputColumn& input : columns_) {
        const std::string_view cell = row[input.index], heading = layout.headings[input.index];
        const bool moved = header && cell != heading && !same_name(cell, heading);
        if (!moved && (cell.size() <= (flags ? 1 : 0) || !contradicts(cell, heading, input))) continue;
        changed_ = fmt::format("line {}: a second header changes {} to {}; split the file there", row.line,
                               heading_text(name(input.property), input.unit.symbol), in_quotes(cell));
        if (row.line == layout.data_line && input.property == Property::p && has_any(lower(cell), "gauge"))
            changed_ += ", or give " + input.argument(as_gauge(input.unit).symbol);
        return;
    }
}

}  // namespace mollier::front
