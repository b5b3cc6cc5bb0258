#include "log/reader.hpp"

#include "common/point.hpp"

namespace mollier::front {
namespace {

/// No value of the property is larger, in any of its units.
double largest_number(Property property) {
    return property == Property::T ? 5000 : property == Property::x ? 100 : HUGE_VAL;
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
    const char* const what = input.is_ambient() ? "the ambient pressure" : name(input.property);
    if (fault.empty())
        fault = fmt::format("{}{} {}", input.is_outlet() ? "at the outlet, " : "", what, what_is);
    return {undefined, input.unit};
}

}  // namespace mollier::front
