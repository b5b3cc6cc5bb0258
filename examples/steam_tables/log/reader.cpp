#include "log/reader.hpp"

#include "common/error.hpp"
#include "common/point.hpp"
#include "common/text.hpp"
#include "log/datum.hpp"
#include "log/heading.hpp"

#include <algorithm>

namespace mollier::cli {
namespace {

char parse_decimal_mark(std::string_view text) {
    const std::string key = lower(text);
    if (key == "point" || key == "dot" || key == ".") return '.';
    if (key == "comma" || key == ",") return ',';
    throw Error("--decimal takes point or comma, not {}", excerpt(text));
}

/// No value of the property is larger, in any of its units.
double largest_number(Property property) {
    return property == Property::T   ? 5000
           : property == Property::x ? 100
                                     : std::numeric_limits<double>::max();
}

/// A row with a cell too many may end in an empty one, and still have a number cut at its decimal comma.
bool may_be_shifted(const Record& row, const Layout& layout) {
    if (layout.delimiter != ',' || row.size() <= layout.row_size) return false;
    std::size_t last = 0;
    for (const InputColumn& input : layout.inputs) {
        if (row[input.index].find('.') != std::string_view::npos) return false;
        last = std::max(last, input.index);
    }
    return is_number(row[last + 1]);
}

/// Whether the row has the headings of all inputs, and one of them in a new place.
bool moves_inputs(const Record& row, const Layout& layout, const std::vector<InputColumn>& columns) {
    bool moved = false;
    for (const InputColumn& input : columns) {
        const std::string& heading = layout.headings[input.index];
        // One name alone, such as T, could be a flag in a bad row.
        const auto key = [&](std::string_view cell) {
            return lower(layout.inputs.size() > 1 ? split_unit(cell).name : cell);
        };
        const std::string wanted = key(heading);
        if (wanted.empty()) return false;
        if (key(row[input.index]) == wanted) continue;
        std::size_t place = 0;
        while (place < row.size() && key(row[place]) != wanted)
            ++place;
        if (place == row.size()) return false;
        moved = true;
    }
    return moved;
}

[[noreturn]] void refuse_change(std::size_t line, std::string_view heading, std::string_view cell) {
    throw Error("line {}: a second header changes {} to {}; split the file there", line, in_quotes(heading),
                in_quotes(cell));
}

/// Whether the words of a cell below `heading` turn an absolute pressure into a gauge one, or the reverse.
bool changes_datum(std::string_view cell, const std::string& heading, const InputColumn& input) {
    if (input.property != Property::p || cell.empty() || is_digit(cell[0])) return false;
    if (find_unit(cell, Kind::pressure, 1)) return false;  // a row of units is compared as units
    const Datum now = datum_in(cell);
    if (now == Datum::unstated && input.unit.offset == 0) return false;
    const Datum before = datum_in(heading);
    if (now == before || lower(cell) == lower(split_unit(heading).name)) return false;
    if (input.unit.offset == 0) return now == Datum::gauge || lower(cell) == "gauge";
    const auto unit = unit_in_heading(cell, Property::p, 1);
    // A unit that is gauge by itself is compared as a unit.
    const auto headed = unit_in_heading(heading, Property::p, 1);
    if (before != Datum::gauge || (headed && headed->offset != 0)) return false;
    return unit ? unit->offset == 0 : now == Datum::absolute || find_property(cell) == Property::p;
}

Wanted with_ambient(Wanted wanted, const FileArguments& arguments) {
    wanted.ambient = arguments.ambient;
    return wanted;
}

}  // namespace

LogReader::LogReader(std::istream& bytes, const FileArguments& arguments, const Wanted& wanted,
                     const UnitContext& context)
    : file_(bytes, arguments.encoding),
      layout_(find_layout(file_, arguments.delimiter, with_ambient(wanted, arguments), context)),
      columns_(layout_.inputs), ambient_(context.ambient), molar_mass_(context.molar_mass) {
    if (layout_.ambient) columns_.push_back(*layout_.ambient);
    file_.set_delimiter(layout_.delimiter);
    pass_header();
    if (arguments.decimal.empty()) {
        detect_notation();
    } else {
        file_mark_ = parse_decimal_mark(arguments.decimal);
        notations_.assign(columns_.size(), {file_mark_, false});
    }
}

void LogReader::pass_header() {
    Record row;
    for (std::size_t i = 0; i < layout_.title_rows + layout_.header_rows && file_.next(row); ++i) {
        if (i < layout_.title_rows)
            titles_.push_back({row.line(), blank_rows(), harmless_copy(row, layout_.delimiter)});
        if (i <= layout_.title_rows) blank_rows_above_header_ = blank_rows();
    }
    if (layout_.method_rows > 0 && file_.next(row))
        method_rows_.push_back({row.line(), blank_rows(), harmless_copy(row, layout_.delimiter)});
}

std::vector<std::string> LogReader::warnings(bool is_water) const {
    std::vector<std::string> lines = doubts(layout_.inputs);
    for (const InputColumn& input : layout_.inputs) {
        const std::string& heading = layout_.headings[input.index];
        const std::string medium = other_medium(heading, is_water);
        if (medium.empty()) continue;
        lines.push_back(formatted("warning: {} was read from {}, which names another medium than {}: {}",
                                  name(input.property), in_quotes(heading),
                                  is_water ? "water" : "the refrigerant", medium));
    }
    std::vector<std::string> others;
    for (const auto& [index, property] : layout_.passed_over)
        others.push_back(
            formatted("{} as {}={}", in_quotes(layout_.headings[index]), name(property), index + 1));
    if (!others.empty()) lines.push_back("not read, but --column could take " + join(others));
    const bool stated = ambient_ || layout_.ambient;
    if (stated && !ambient_needed_)
        lines.emplace_back("warning: --ambient changes no input, as none is a gauge pressure");
    for (std::size_t i = 0; ambient_needed_ && !stated && i < layout_.headings.size(); ++i) {
        const auto is_here = [&](const InputColumn& input) { return input.index == i; };
        if (!is_barometer(layout_.headings[i]) || std::any_of(columns_.begin(), columns_.end(), is_here))
            continue;
        lines.push_back(
            formatted("warning: gauge pressure counts from 101325 Pa, but {} looks like a barometer; "
                      "--ambient {} takes it",
                      in_quotes(layout_.headings[i]), i + 1));
    }
    return lines;
}

/// A column's own cells count first, then those of the other inputs, then all others.
void LogReader::detect_notation() {
    std::vector<DecimalEvidence> own(columns_.size());
    DecimalEvidence others;
    Splitter splitter = file_.splitter();
    std::string_view text = file_.head();
    for (Record row; splitter.next(text, file_.head_is_whole_file(), row);) {
        if (!shape_fault(row).empty()) continue;
        for (std::size_t i = 0; i < own.size(); ++i) {
            const InputColumn& input = columns_[i];
            own[i].add(split_number(row[input.index]).first, largest_number(input.property));
        }
        for (std::size_t i = 0; i < row.size(); ++i)
            others.add(row[i]);
    }
    DecimalEvidence inputs;
    for (const DecimalEvidence& column : own)
        inputs = {inputs.points + column.points, inputs.commas + column.commas};
    file_mark_ = inputs.mark() != '\0'                ? inputs.mark()
                 : others.points * others.commas == 0 ? others.mark()
                                                      : '\0';
    // Between semicolons, a point in another column may be that of a date such as 15.03.
    const bool doubtful = layout_.delimiter == ';' && file_mark_ == '.' && inputs.mark() == '\0';
    const char fallback = doubtful ? '\0' : file_mark_;
    for (const DecimalEvidence& column : own) {
        notations_.push_back(
            {column.mark() != '\0' ? column.mark() : fallback, column.points * column.commas > 0});
    }
}

bool LogReader::next(Record& row) {
    if (!file_.next(row)) return false;
    const auto has_number = [&](const InputColumn& input) {
        const std::string_view cell = row[input.index];
        return !cell.empty() && is_digit(cell[0]) && is_digit(cell.back());
    };
    if (std::none_of(layout_.inputs.begin(), layout_.inputs.end(), has_number)) refuse_other_header(row);
    return true;
}

/// A header may come again, as where logs were joined, but the rows after another one would be misread.
void LogReader::refuse_other_header(const Record& row) const {
    if (moves_inputs(row, layout_, layout_.inputs) || moves_inputs(row, layout_, columns_))
        throw Error("line {}: a second header moves the columns; split the file there", row.line());
    for (const InputColumn& input : layout_.inputs) {
        const std::string& heading = layout_.headings[input.index];
        if (changes_datum(row[input.index], heading, input))
            refuse_change(row.line(), heading, row[input.index]);
    }
    std::string change;
    for (const InputColumn& input : columns_) {
        const std::string_view cell = row[input.index];
        if (cell.empty() || cell == "-") continue;
        const auto unit = unit_in_cell(cell, input.property, molar_mass_);
        if (!unit || is_number(split_number(cell).first)) {
            if (layout_.ambient && &input == &columns_.back()) break;
            return;
        }
        const auto headed = unit_in_heading(layout_.headings[input.index], input.property, molar_mass_);
        if (*unit == input.unit || (headed ? *unit == *headed : input.unit_by_flag) || !change.empty())
            continue;
        change =
            formatted("{} to {}", heading_text(name(input.property), input.unit.symbol), in_quotes(cell));
    }
    if (!change.empty())
        throw Error(
            "line {}: a second header changes {}; split the file there, or write the units in the first",
            row.line(), change);
}

std::string LogReader::shape_fault(const Record& row) const {
    if (row.has_open_quote()) return "a quote opens and does not close";
    if (row.size() <= layout_.headings.size()) return {};
    const bool surplus = row.filled_size() > layout_.headings.size();
    if (!surplus && !may_be_shifted(row, layout_)) return {};
    return formatted("{} cells under {} headings{}", surplus ? row.filled_size() : row.size(),
                     layout_.headings.size(),
                     layout_.delimiter == ',' ? " (a decimal comma or text with a comma needs quotes)" : "");
}

std::optional<double> LogReader::read_number(std::string_view cell, std::size_t input, std::size_t line) {
    Notation& notation = notations_[input];
    if (notation.mark != '\0' && !notation.mixed) return read_decimal(cell, notation.mark);
    const std::optional<double> with_point = read_decimal(cell, '.');
    const std::optional<double> with_comma = read_decimal(cell, ',');
    if (with_point == with_comma) return with_point;
    if (notation.mark == '\0') {
        DecimalEvidence evidence;
        evidence.add(cell, largest_number(columns_[input].property));
        notation.mark = evidence.mark();
    }
    const bool plain_csv =
        layout_.delimiter == ',' && notation.mark != ',' && cell.find(',') == std::string_view::npos;
    if (plain_csv) return with_point;
    if (with_point && with_comma && (notation.mark == '\0' || notation.mixed)) {
        throw Error("line {}: {} could be {} or {}; give --decimal point or --decimal comma", line,
                    excerpt(cell), *with_point, *with_comma);
    }
    return notation.mark == ',' ? with_comma : with_point;
}

std::string LogReader::cell_fault(std::string_view cell, std::size_t input, std::size_t line) const {
    const InputColumn& column = columns_[input];
    const std::string_view input_name =
        input < layout_.inputs.size() ? name(column.property) : "the ambient pressure";
    if (cell.empty()) return formatted("{} is empty", input_name);
    if (is_number(cell)) {
        return formatted("{} = {} lacks the decimal {} of its column", input_name, excerpt(cell),
                         notations_[input].mark == ',' ? "comma" : "point");
    }
    const std::string& heading = layout_.headings[column.index];
    const auto unit = unit_in_heading(cell, column.property, molar_mass_);
    if (unit && *unit != column.unit && unit != unit_in_heading(heading, column.property, molar_mass_) &&
        lower(split_unit(cell).name) == lower(split_unit(heading).name))
        refuse_change(line, heading, cell);
    return formatted("{} = {} is not a number", input_name, excerpt(cell));
}

double LogReader::ambient(const Record& row, std::string& fault) {
    ambient_needed_ = true;
    if (!layout_.ambient) return ambient_.value_or(standard_atmosphere);
    const Quantity pressure = read_cell(row, layout_.inputs.size(), fault);
    std::string reason = ambient_fault(pressure);
    if (reason.empty()) return pressure.si();
    if (fault.empty()) fault = std::move(reason);
    return undefined;
}

Quantity LogReader::read(const Record& row, std::size_t input, std::string& fault) {
    Quantity quantity = read_cell(row, input, fault);
    if (is_gauge(quantity.unit)) quantity.unit.offset = ambient(row, fault);
    return quantity;
}

Quantity LogReader::read_cell(const Record& row, std::size_t input, std::string& fault) {
    const InputColumn& column = columns_[input];
    const std::string_view cell = row[column.index];
    if (const auto number = read_number(cell, input, row.line())) return {*number, column.unit};
    if (const auto [digits, symbol] = split_number(cell); !digits.empty() && !symbol.empty()) {
        const auto unit = find_unit(symbol, units::kind_of(column.property), molar_mass_);
        const auto number = unit ? read_number(digits, input, row.line()) : std::nullopt;
        if (unit && number) {
            // Under the heading `p [barg]`, the cell `10 bar` could mean either.
            if (column.property != Property::p || column.unit.offset == 0 || unit->offset != 0 ||
                is_marked_absolute(symbol))
                return {*number, *unit};
            if (fault.empty()) fault = formatted("p = {} could be gauge or absolute", excerpt(cell));
        }
    }
    std::string reason = cell_fault(cell, input, row.line());
    if (fault.empty()) fault = std::move(reason);
    return {undefined, column.unit};
}

}  // namespace mollier::cli
