#include "log/reader.hpp"

#include "common/decimal.hpp"
#include "common/error.hpp"
#include "common/point.hpp"
#include "log/delimiter.hpp"
#include "log/heading.hpp"
#include "log/words.hpp"

namespace mollier::front {
namespace {

/// No value of the property is larger, in any of its units.
double largest_number(Property property) {
    return property == Property::T ? 5000 : property == Property::x ? 100 : HUGE_VAL;
}

/// Whether a cell heads something other than the input as it is read.
bool contradicts(std::string_view cell, const InputColumn& input) {
    if (unit_in_cell(cell, input.property)) return true;
    const bool gauge = is_gauge(input.unit);
    const auto [words, unit] = split_unit(cell);
    if (const auto named = find_property(words)) return named != input.property || gauge || !unit.empty();
    if (const auto hint = hinted_input(cell); hint && (hint != input.property || cell.ends_with(']')))
        return true;
    if (input.property != Property::p || is_marked_absolute(input.typed_unit)) return false;
    return datum_in(cell) == (gauge ? Datum::absolute : Datum::gauge) || (!gauge && lower(cell) == "gauge");
}

/// Whether one word, such as `Bad`, stands under two inputs, which no header has.
bool is_error(const Record& row, const Layout& layout) {
    const std::string_view first = row[layout.inputs[0].index];
    return layout.inputs.size() > 1 && first == row[layout.inputs[1].index] && is_filled(first);
}

/// Whether it is the first heading again, or its name or unit.
bool repeats(std::string_view cell, const Layout& layout, const InputColumn& input) {
    const std::string& heading = layout.headings[input.index];
    if (lower(cell) == lower(heading) || lower(cell) == lower(split_unit(heading).name)) return true;
    const auto unit = find_unit(cell, input.unit.kind, 1);
    return unit && unit == unit_in_heading(heading, input.property).value_or(input.unit);
}

}  // namespace

LogReader::LogReader(std::istream& bytes, const Wanted& wanted)
    : file_(bytes, wanted.encoding), layout_(find_layout(file_, wanted)), context_(wanted.units),
      mark_(wanted.decimal_mark),
      header_sure_(wanted.header || !std::ranges::all_of(columns_, &InputColumn::placed)) {
    if (layout_.ambient) columns_.push_back(*layout_.ambient);
    if (mark_ == '\0') detect_mark();
    file_.start(layout_.delimiter);
}

void LogReader::stop(std::string_view cause) const {
    throw Error("{}{}", cause, first_rows_text(layout_, file_.encoding()));
}

/// The cells of the inputs count first, and then all others.
void LogReader::detect_mark() {
    DecimalEvidence inputs;
    DecimalEvidence others;
    Splitter head = file_.head(layout_.delimiter);
    for (Record row; (head.line < 3000 || inputs.mark() == '\0') && head.next(row);) {
        if (!is_data(row) || !layout_.shape_fault(row).empty()) continue;
        for (const InputColumn& input : columns_)
            inputs.add(split_number(row[input.index]).first, largest_number(input.property));
        const bool time = row[0].size() <= 5 && row[0].find('.') == row[0].size() - 3;  // 10.30
        for (std::size_t i = time ? 1 : 0; i < row.size() && inputs.mark() == '\0'; ++i)
            others.add(row[i]);
    }
    mark_ = inputs.mark() != '\0' || others.points * others.commas > 0 ? inputs.mark() : others.mark();
    // Between semicolons, a point in another column may be that of a date such as 15.03.
    const bool dates = inputs.mark() != mark_ && mark_ == '.' && layout_.delimiter == ";";
    mixed_ = inputs.points * inputs.commas > 0 || dates;
}

bool LogReader::next(Record& row) {
    if (!file_.next(row)) return false;
    if (!is_data(row)) return true;
    check_header_block(row);
    const auto holds_number = [&](const InputColumn& input) {
        const std::string_view cell = row[input.index];
        return (starts_with_digit(cell) && is_digit(cell.back())) || has_number(cell, input);
    };
    if (std::ranges::none_of(layout_.inputs, holds_number)) check_second_header(row);
    return true;
}

/// Some loggers list their settings in the columns of the data. Such a block has labels where the data have
/// a count, numbers that would pass as a state, and at its end a row of headings. If the header is sure, only
/// a repeat of what stood above it can be one.
void LogReader::check_header_block(const Record& row) {
    if (row[0].empty() || layout_.reads(0) || layout_.timed) return;
    if (is_digit(row[0][0])) {
        block_has_numbers_ = false;
        if (block_end_ == 0) return;
        std::string advice = fmt::format("--header {}", block_end_);
        for (const InputColumn& c : layout_.inputs)
            advice +=
                fmt::format(" {} '{}={}[{}]'", c.option(), name(c.property), c.index + 1, c.unit.symbol);
        stop(fmt::format("line {} ends a header block; remove it, or give {}", block_end_, advice));
    }
    const auto is_word = [&](auto& c) { return is_filled(row[c.index]) && !has_number(row[c.index], c); };
    block_has_numbers_ = block_has_numbers_ || is_number(row[columns_[0].index]);
    const bool headings = std::ranges::all_of(layout_.inputs, is_word) && !is_error(row, layout_);
    const bool repeated = layout_.header_line > 1 && layout_.headings[0].starts_with(row[0]);
    block_end_ = block_has_numbers_ && headings && (repeated || !header_sure_) ? row.line : 0;
}

/// A header may come again, as where logs were joined, but the rows after another one would be misread.
void LogReader::check_second_header(const Record& row) {
    if (is_error(row, layout_) || (layout_.timed && has_time(row[0]))) return;
    const auto key = [](const std::string& text) { return lower(split_unit(text).name); };
    std::vector<std::string> cells(std::max(row.size(), layout_.headings.size()));
    // A single letter, such as T or F, could be a flag in a bad row.
    std::size_t known_letters = 0;
    for (std::size_t i = 0; i < row.size(); ++i) {
        cells[i] = narrow_brackets(file_.encoding().read(row[i]));
        if (std::ranges::count(layout_.headings, key(cells[i]), key) > 0)
            known_letters += key(cells[i]).size();
    }
    const auto is_other = [&](auto& c) {
        return cells[c.index].size() > 1 && !repeats(cells[c.index], layout_, c);
    };
    for (const InputColumn& input : columns_) {
        const std::string& cell = cells[input.index];
        const bool moved = std::ranges::count(cells, key(layout_.headings[input.index]), key) > 0;
        if (is_filled(cell) ? repeats(cell, layout_, input) : !moved || known_letters < 2) continue;
        const bool flag = cell.size() == 1 && std::ranges::any_of(layout_.inputs, is_other);
        if (known_letters > 1 || (!flag && contradicts(cell, input)))
            stop(fmt::format("line {}: a second header changes {} to {}; split the file there", row.line,
                             heading_text(name(input.property), input.unit.symbol), in_quotes(cell)));
    }
}

std::optional<double> LogReader::read_number(std::string_view cell, Property property, std::size_t line) {
    if (mark_ != '\0' && !mixed_) return read_decimal(cell, mark_);
    const std::optional<double> with_point = read_decimal(cell, '.');
    const std::optional<double> with_comma = read_decimal(cell, ',');
    if (with_point == with_comma) return with_point;
    DecimalEvidence evidence;
    evidence.add(cell, largest_number(property));
    if (mark_ == '\0') mark_ = evidence.mark();
    if (evidence.mark() == ',') return with_comma;
    if (evidence.mark() == '.' || (layout_.delimiter == "," && mark_ != ',' && !contains(cell, ',')))
        return with_point;
    stop(fmt::format("line {}: {} could be {} or {}; give --decimal point or --decimal comma", line,
                     excerpt(cell), with_point.value_or(0), with_comma.value_or(0)));
}

double LogReader::ambient(const Record& row, std::string& fault) {
    if (!layout_.ambient) return context_.ambient.value_or(standard_atmosphere);
    const Quantity pressure = read_cell(row, *layout_.ambient, "the ambient pressure", fault);
    if (fault.empty()) fault = ambient_fault(pressure);
    return pressure.si();
}

Quantity LogReader::read(const Record& row, const InputColumn& input, std::string& fault) {
    Quantity quantity = read_cell(row, input, name(input.property), fault);
    if (is_gauge(quantity.unit)) quantity.unit.offset = ambient(row, fault);
    return quantity;
}

Quantity LogReader::read_cell(const Record& row, const InputColumn& input, const char* what,
                              std::string& fault) {
    if (input.constant) return {*input.constant, input.unit};
    if (const auto number = read_number(row[input.index], input.property, row.line))
        return {*number, input.unit};
    const std::string cell = file_.encoding().read(row[input.index]);
    if (const auto number = read_number(cell, input.property, row.line)) return {*number, input.unit};
    const auto [digits, symbol] = split_number(cell);
    const auto number = symbol.empty() ? std::nullopt : read_number(digits, input.property, row.line);
    const Kind kind = units::kind_of(input.property);
    const auto unit = number ? find_unit(symbol, kind, context_.molar_mass) : std::nullopt;
    // Under the heading `p [barg]`, the cell `10 bar` could mean either.
    const bool sure = unit && (!is_gauge(input.unit) || is_gauge(*unit) || is_marked_absolute(symbol));
    if (sure) return {*number, *unit};
    const char* cause = is_number(cell) ? "lacks the decimal mark of the file" : "is not a number";
    if (unit) cause = "could be gauge or absolute";
    const std::string what_is = cell.empty() ? "is empty" : fmt::format("= {} {}", excerpt(cell), cause);
    if (fault.empty()) fault = fmt::format("{}{} {}", input.outlet ? "at the outlet, " : "", what, what_is);
    return {undefined, input.unit};
}

}  // namespace mollier::front
