#include "log/reader.hpp"

#include "common/point.hpp"
#include "log/heading.hpp"
#include "log/words.hpp"

#include <utility>

namespace mollier::front {
namespace {

/// No value of the property is larger, in any of its units.
double largest_number(Property property) {
    return property == Property::T ? 5000 : property == Property::x ? 100 : HUGE_VAL;
}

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
    // The rows of units or descriptions that adjoin the header come again with it.
    bool adjoins = false;
    for (const Record& other : layout.first_rows) {
        const bool numbers = layout.numbers_in(other) > 0;
        if (numbers && other.line > layout.header_line) break;
        adjoins = !numbers && (adjoins || other.cells == row.cells);
    }
    const auto is_new = [&](auto& c) {
        return row[c.index].size() == 1 ||
               all([&](auto& own) { return !same_name(row[c.index], layout.headings[own.index]); });
    };
    const auto has_unit = [&](auto& c) {
        return row[c.index].ends_with(']') ||
               (row[c.index].ends_with(')') && unit_in_heading(row[c.index], c.property));
    };
    return !adjoins && all([&](auto& c) { return !row[c.index].empty(); }) &&
           ((!row[0].empty() && row[0] == layout.headings[0]) || !all(is_new) || all(has_unit));
}

}  // namespace

LogReader::LogReader(std::istream& bytes, const Wanted& wanted)
    : file(bytes, wanted.file.encoding), layout(find_layout(file, wanted)), wanted_(wanted) {
    if (layout.ambient) columns_.push_back(*layout.ambient);
    if (mark_ == '\0') detect_mark();
}

void LogReader::stop(std::string_view cause) const {
    throw Error("{}{}", cause, first_rows_text(layout, file.encoding));
}

/// The cells of the inputs count first, and then all others.
void LogReader::detect_mark() {
    DecimalEvidence inputs, others;
    Splitter head = rows_;
    for (Record row; (head.line < 3000 || inputs.mark() == '\0') && head.next(row);) {
        if (!is_data(row) || !layout.shape_fault(row).empty()) continue;
        for (const InputColumn& input : columns_)
            inputs.add(split_number(row[input.index]).first, largest_number(input.property));
        const bool time = row[0].size() <= 5 && row[0].find('.') == row[0].size() - 3;  // 10.30
        for (std::size_t i = time ? 1 : 0; i < row.size() && inputs.mark() == '\0'; ++i)
            others.add(row[i]);
    }
    mark_ = inputs.mark() != '\0' || others.points * others.commas > 0 ? inputs.mark() : others.mark();
    // Between semicolons, a point in another column may be that of a date such as 15.03.
    const bool dates = inputs.mark() != mark_ && mark_ == '.' && layout.delimiter == ";";
    mixed_ = inputs.points * inputs.commas > 0 || dates;
}

bool LogReader::next(Record& row) {
    while (!rows_.next(row)) {
        if (!file.refill(rows_)) return false;
    }
    if (!is_data(row)) return true;
    bool numbers = false;
    for (const InputColumn& input : columns_) {
        if (input.index >= row.size()) continue;
        std::string& cell = row.cells[input.index];
        file.encoding.regularise(cell);
        numbers = numbers || (starts_with_digit(cell) && std::ranges::max(cell) <= '9') || input.takes(cell);
    }
    if (!layout.timed && !layout.reads(0)) check_header_block(row);
    if (numbers && !changed_.empty()) stop(changed_);
    if (!numbers && changed_.empty()) check_second_header(row);
    return true;
}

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

double LogReader::read_number(std::string_view cell, Property property, std::size_t line) {
    if (mark_ != '\0' && !mixed_) return decimal_value(cell, mark_);
    const double with_point = decimal_value(cell, '.'), with_comma = decimal_value(cell, ',');
    if (with_point == with_comma || !is_number(cell)) return with_point;
    DecimalEvidence evidence;
    evidence.add(cell, largest_number(property));
    if (mark_ == '\0') mark_ = evidence.mark();
    if (evidence.mark() == ',') return with_comma;
    if (evidence.mark() == '.' || (layout.delimiter == "," && mark_ != ',' && !contains(cell, ',')))
        return with_point;
    stop(fmt::format("line {}: {} could be {} or {}; give --decimal point or --decimal comma", line,
                     excerpt(cell), with_point, with_comma));
}

double LogReader::ambient(const Record& row, std::string& fault) {
    if (!layout.ambient) return wanted_.units.ambient.value_or(standard_atmosphere);
    const Quantity pressure = read_cell(row, *layout.ambient, fault);
    if (fault.empty()) fault = ambient_fault(pressure);
    return pressure.si();
}

Quantity LogReader::read(const Record& row, const InputColumn& input, std::string& fault) {
    Quantity quantity = input.constant ? Quantity{*input.constant, input.unit} : read_cell(row, input, fault);
    if (is_gauge(quantity.unit)) quantity.unit.offset = ambient(row, fault);
    return quantity;
}

Quantity LogReader::read_cell(const Record& row, const InputColumn& input, std::string& fault) {
    const std::string_view cell = row[input.index];
    if (const double number = read_number(cell, input.property, row.line); !std::isnan(number))
        return {number, input.unit};
    const auto [digits, symbol] = split_number(cell);
    const double number = symbol.empty() ? undefined : read_number(digits, input.property, row.line);
    const auto unit = std::isnan(number)
                          ? std::nullopt
                          : find_unit(symbol, units::kind_of(input.property), wanted_.units.molar_mass);
    // Under the heading `p [barg]`, the cell `10 bar` could mean either.
    const bool sure = unit && (!is_gauge(input.unit) || is_gauge(*unit) || is_marked_absolute(symbol));
    if (sure) return {number, *unit};
    const char* cause = is_number(cell) ? "lacks the decimal mark of the file" : "is not a number";
    if (unit) cause = "could be gauge or absolute";
    const std::string what_is = cell.empty() ? "is empty" : fmt::format("= {} {}", excerpt(cell), cause);
    const char* const what = input.option == "--ambient" ? "the ambient pressure" : name(input.property);
    if (fault.empty())
        fault = fmt::format("{}{} {}", input.is_outlet() ? "at the outlet, " : "", what, what_is);
    return {undefined, input.unit};
}

}  // namespace mollier::front
