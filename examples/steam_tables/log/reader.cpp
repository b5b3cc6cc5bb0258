#include "log/reader.hpp"

#include "common/decimal.hpp"
#include "common/error.hpp"
#include "common/point.hpp"
#include "log/delimiter.hpp"
#include "log/heading.hpp"
#include "log/words.hpp"

#include <utility>

namespace mollier::front {
namespace {

/// No value of the property is larger, in any of its units.
double largest_number(Property property) {
    return property == Property::T ? 5000 : property == Property::x ? 100 : HUGE_VAL;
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
        return (starts_with_digit(cell) && is_digit(cell.back())) ||
               has_number(file_.encoding().read(cell), input);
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
            advice += ' ' + c.argument(c.unit.symbol);
        stop(fmt::format("line {} ends a header block; remove it, or give {}", block_end_, advice));
    }
    const std::string_view first = row[layout_.inputs.front().index];
    const std::string_view last = row[layout_.inputs.back().index];
    block_has_numbers_ = block_has_numbers_ || is_number(first);
    const auto is_word = [](auto cell) { return is_filled(cell) && !is_number(split_number(cell).first); };
    const bool headings = is_word(first) && is_word(last) && (first != last || layout_.inputs.size() == 1);
    const bool repeated = layout_.header_line > 1 && layout_.headings[0].starts_with(row[0]);
    block_end_ = block_has_numbers_ && headings && (repeated || !header_sure_) ? row.line : 0;
}

/// A header may come again, as where logs were joined, but the rows after another one would be misread.
void LogReader::check_second_header(const Record& row) {
    std::string words;
    for (const InputColumn& input : columns_)
        words += row[input.index];
    if (!words.empty() && std::exchange(last_words_, words) == words) return;
    const auto cell = [&](std::size_t i) { return narrow_brackets(file_.encoding().read(row[i])); };
    const auto key = [](const std::string& text) { return lower(split_unit(text).name); };
    const auto place = [&](const InputColumn& input) {
        const std::string own = key(layout_.headings[input.index]);
        std::size_t i = 0;
        while (i < row.size() &&
               (row[i].empty() || is_digit(row[i][0]) != is_digit(own[0]) || key(cell(i)) != own))
            ++i;
        return i;
    };
    const auto is_named = [&](auto& c) { return place(c) < row.size(); };
    const auto is_swapped = [&](auto& c) {
        return hinted_input(cell(c.index)).value_or(c.property) != c.property;
    };
    const auto is_word = [&](auto& c) {
        return row[c.index].size() > 1 && !unit_in_cell(cell(c.index), c.property);
    };
    const std::vector<InputColumn>& inputs = layout_.inputs;
    const bool header = std::ranges::all_of(inputs, is_named) ||
                        (inputs.size() > 1 && std::ranges::all_of(inputs, is_swapped));
    for (const InputColumn& input : columns_) {
        const std::string& heading = layout_.headings[input.index];
        const std::string text = cell(input.index);
        // Beside an error such as Bad, one letter is a flag.
        if (!header && (text.empty() || (text.size() == 1 && std::ranges::any_of(inputs, is_word)))) continue;
        const std::size_t moved = key(text) == key(heading) ? row.size() : place(input);
        if (contradicts(text, heading, input) || (key(text) != key(heading) && header) ||
            (row[moved].size() > 1 && layout_.reads(moved)))
            stop(fmt::format("line {}: a second header changes {} to {}; split the file there", row.line,
                             heading_text(name(input.property), input.unit.symbol), in_quotes(text)));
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
