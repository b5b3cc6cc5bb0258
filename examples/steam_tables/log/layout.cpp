#include "log/layout.hpp"

#include "log/heading.hpp"
#include "log/words.hpp"

#include <span>

namespace mollier::front {
namespace {

constexpr std::size_t most_title_rows = 200;
constexpr std::size_t most_columns = 16384;  // as in a spreadsheet

using Rows = std::span<const Record>;

/// Historians put the units in a row of their own, below the names. `alone` is what the names give.
bool gives_units(const Record& below, const std::vector<std::string>& names, const HeaderMatch& alone) {
    bool has_unit = false;
    for (std::size_t i = 0; i < below.size(); ++i) {
        if (is_number(below[i]) || (i >= names.size() && !below[i].empty())) return false;
        if (below[i].empty() || names[i].empty() || has_any(without_remark(names[i]), "]|)")) continue;
        for (const Property property : {Property::p, Property::T, Property::h, Property::s})
            has_unit = has_unit || find_unit(below[i], units::kind_of(property), 1);
    }
    // If the names do without it, it is a bad first row.
    const auto needs_it = [&](const InputColumn& input) {
        return !unit_in_heading(names[input.index], input.property) &&
               unit_in_cell(below[input.index], input.property);
    };
    return has_unit && (!alone.fault.empty() || std::ranges::any_of(alone.inputs, needs_it));
}

/// A logger may say below the header how it took each value.
bool names_methods(const Record& row, const HeaderMatch& match) {
    if (std::ranges::any_of(row.cells, starts_with_digit)) return false;
    constexpr std::string_view methods =
        " avg average mean med median smp sample min minimum max maximum inst "
        "instantaneous snapshot interpolated raw value ";
    return std::ranges::all_of(
        match.inputs, [&](auto& c) { return methods.find(' ' + lower(row[c.index]) + ' ') != methods.npos; });
}

/// Whether the rows, as a rule, fill just as many of `all` as a state needs. If `fixed` is a choice that
/// would do for the whole file, they must all do so, and some must fill other columns than those.
bool rows_choose(Rows rows, const HeaderMatch& all, const HeaderMatch& fixed, std::size_t count) {
    std::size_t fitting = 0, overfull = 0;
    bool others = false;
    for (const Record& row : rows) {
        const auto filled = [&](const InputColumn& input) { return is_filled(row[input.index]); };
        const auto given = static_cast<std::size_t>(std::ranges::count_if(all.inputs, filled));
        if (all.numbers_in(row) == 0 || given < count) continue;
        ++(given == count ? fitting : overfull);
        others = others || !std::ranges::all_of(fixed.inputs, filled);
    }
    return fixed.fault.empty() ? others && overfull == 0 : fitting > overfull;
}

/// Whether all inputs were given by number, and the row is data although it fits as the header.
bool is_data(const Record& row, const HeaderMatch& match) {
    if (!std::ranges::all_of(match.inputs, &InputColumn::numbered)) return false;
    return is_number(row[0]) || (starts_with_digit(row[0]) && has_time(row[0])) || match.numbers_in(row) > 0;
}

/// With the first of `rows` as the header.
Layout headed_by(Rows rows, const Wanted& wanted) {
    Layout layout;
    HeaderMatch& match = layout;
    layout.headings = rows[0].cells;
    // NumPy and gnuplot write the header as a comment, whose sign heads no column.
    const auto as_wide = [&](const Record& row) { return row[0] != "#" && row.size() >= rows[0].size(); };
    if (rows[0].bytes.starts_with("# ") && rows[0][0] == "#" && std::ranges::none_of(rows, as_wide))
        layout.headings.erase(layout.headings.begin());
    match = match_header(layout.headings, wanted);
    std::size_t data = 1;
    if (rows.size() > 1 && gives_units(rows[1], layout.headings, match)) {
        for (std::size_t i = 0; i < layout.headings.size(); ++i) {
            const auto [before, inside] = split_unit(rows[1][i]);
            layout.headings[i] = heading_text(layout.headings[i], before.empty() ? inside : rows[1][i]);
        }
        layout.units_line = rows[data++].line;
        match = match_header(layout.headings, wanted);
    }
    if (match.surplus && !wanted.or_more && !wanted.outlet) {
        Wanted more = wanted;
        more.or_more = true;
        const HeaderMatch all = match_header(layout.headings, more);
        if (all.fault.empty() && rows_choose(rows.subspan(1), all, match, wanted.count())) match = all;
    }
    layout.header_line = rows[0].line;
    if (data < rows.size() && names_methods(rows[data], match)) ++data;
    layout.data_line = data < rows.size() ? rows[data].line : rows.back().line + 1;
    return layout;
}

/// `rows` begin with the header, or with the first row that has all inputs.
void measure(Layout& layout, Rows rows) {
    layout.width = layout.headings.size();
    layout.shortest = most_columns;
    for (const Record& row : rows) {
        if (row.filled <= layout.headings.size()) layout.width = std::max(layout.width, row.size());
        if (layout.numbers_in(row) == 0) continue;
        if (!row.line_end.empty()) layout.shortest = std::min(layout.shortest, row.size());
        layout.timed = layout.timed || (!layout.reads(0) && has_time(row[0]));
    }
}

}  // namespace

bool has_time(std::string_view cell) {
    std::string shape;
    for (const char c : cell) {
        if (!is_digit(c) || !shape.ends_with('0')) shape += is_digit(c) ? '0' : c;
    }
    return has_any(shape, "0:0|0-0-0|0/0/0|0.0.0");
}

bool is_filled(std::string_view cell) {
    if (cell.empty() || is_digit(cell[0])) return !cell.empty();
    constexpr std::string_view signs[] = {"-", "–", "—", "na", "n/a", "#n/a", "nan", "null"};
    return !contains(signs, lower(cell));
}

std::string Layout::shape_fault(const Record& row) const {
    if (row.open_quote) return "a quote opens and does not close";
    if (row.line_end.empty() && row.size() < std::min(shortest, headings.size()) && reads(row.size() - 1))
        return "the line is cut short";
    // Between spaces, an empty cell moves those after it.
    const bool lacking = delimiter[0] == ' ' && row.size() < headings.size();
    if (row.size() <= headings.size() && !lacking) return {};
    const bool excess = row.filled > headings.size();
    // A row with a cell too many may end in an empty one, and still have a number cut at its decimal comma.
    bool cut = delimiter[0] == ',' && row.size() > shortest;
    std::size_t last = 0;
    for (const InputColumn& input : inputs) {
        cut = cut && !contains(row[input.index], '.');
        last = std::max(last, input.index);
    }
    if (!lacking && !excess && !(cut && is_number(row[last + 1]))) return {};
    return fmt::format("{} cells under {} headings{}", excess ? row.filled : row.size(), headings.size(),
                       delimiter[0] == ',' ? " (a decimal comma or text with a comma needs quotes)" : "");
}

bool Layout::is_summary(const Record& row) const {
    if (row[0].empty() || is_digit(row[0][0])) return false;
    constexpr std::string_view sums[] = {"total",       "totals", "total:", "subtotal",
                                         "grand total", "sum",    "summe"};
    return timed ? !has_time(row[0]) : contains(sums, lower(row[0]));
}

/// Of the rows above the data that would do, the widest is the header.
Layout find_header(Splitter head, const Wanted& wanted) {
    std::vector<Record> rows;
    Layout best;
    best.fault = wanted.file.header.value_or(0) > 0 ? "--header names no row" : "the file is empty";
    for (Record row; rows.size() <= most_title_rows && head.next(row);) {
        if (row.size() > most_columns) {
            best.fault = fmt::format("line {} has over {} cells", row.line, most_columns);
            break;
        }
        for (std::string& cell : row.cells)
            head.encoding->regularise(cell);
        if (row.filled > 0 && row.line >= wanted.file.header.value_or(0)) rows.push_back(row);
    }
    std::size_t place = 0;
    for (std::size_t i = 0, table_rows = 0; i < rows.size() && (i == 0 || !wanted.file.header); ++i) {
        if (best.fault.empty() && best.numbers_in(rows[i]) > 0) break;
        if (best.fault.empty() && rows[i].filled <= rows[place].filled) continue;
        const bool like_last = i > 0 && rows[i].filled == rows[i - 1].filled;
        if (like_last && std::ranges::count_if(rows[i].bytes, is_digit) > std::ssize(rows[i].bytes) / 3 &&
            ++table_rows > 4)
            continue;  // to save time
        Layout layout = headed_by(Rows(rows).subspan(i), wanted);
        if (!layout.fault.empty()) {
            const bool likelier =
                std::pair(layout.recognised, rows[i].filled) > std::pair(best.recognised, rows[place].filled);
            if (best.fault.empty() || (i > 0 && !likelier)) continue;
            layout.fault = fmt::format("line {}: {}", rows[i].line, layout.fault);
        } else if (wanted.file.header ? wanted.file.header == 0U : is_data(rows[i], layout)) {
            // If a row above has cells over the inputs, it is the header after all, and its fault stands.
            const auto heads_inputs = [&](const Record& row) {
                return std::ranges::none_of(layout.inputs, [&](auto& c) { return row[c.index].empty(); });
            };
            if (!best.fault.empty() && std::any_of(rows.data(), &rows[i], heads_inputs)) continue;
            for (std::size_t k = 0; k < layout.headings.size(); ++k)
                layout.headings[k] = fmt::format("column {}", k + 1);
            // Nothing then tells a title from a short row.
            layout.header_line = layout.units_line = 0;
            layout.data_line = 1;
        }
        best = std::move(layout);
        place = i;
    }
    best.delimiter = head.delimiter;
    if (best.fault.empty()) measure(best, Rows(rows).subspan(place));
    best.first_rows = std::move(rows);
    return best;
}

}  // namespace mollier::front
