#include "log/reader.hpp"

#include "error.hpp"
#include "fluid.hpp"
#include "text.hpp"

#include <cerrno>
#include <cstring>
#include <iostream>

#include <sys/stat.h>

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

/// A cell such as `85 %` or `160 bar`, cut where its number ends.
std::pair<std::string_view, std::string_view> split_number(std::string_view cell) {
    const std::size_t end = std::min(cell.find_first_not_of("0123456789+-.,eE' "), cell.size());
    return {trim(cell.substr(0, end)), trim(cell.substr(end))};
}

}  // namespace

LogReader::LogReader(std::istream& bytes, const FileArguments& arguments, const Wanted& wanted,
                     const UnitContext& context)
    : file_(bytes, arguments.encoding), layout_(find_layout(file_, arguments.delimiter, wanted, context)),
      molar_mass_(context.molar_mass) {
    file_.set_delimiter(layout_.delimiter);
    if (arguments.decimal.empty()) {
        detect_notation();
    } else {
        file_mark_ = parse_decimal_mark(arguments.decimal);
        notations_.assign(layout_.inputs.size(), {file_mark_, false});
    }
}

/// A column's own cells count first, then those of the other inputs, then all others.
void LogReader::detect_notation() {
    std::vector<DecimalEvidence> own(layout_.inputs.size());
    DecimalEvidence others;
    Splitter splitter(layout_.delimiter);
    std::string_view text = file_.head();
    for (Record row; splitter.next(text, file_.head_is_whole_file(), row);) {
        if (row.line() <= layout_.last_header_line || !shape_fault(row).empty()) continue;
        for (std::size_t i = 0; i < own.size(); ++i) {
            const InputColumn& input = layout_.inputs[i];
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
    for (const DecimalEvidence& column : own) {
        notations_.push_back(
            {column.mark() != '\0' ? column.mark() : file_mark_, column.points * column.commas > 0});
    }
}

bool LogReader::next(Record& row) {
    while (file_.next(row)) {
        if (row.line() > layout_.last_header_line) return true;
    }
    return false;
}

std::string LogReader::shape_fault(const Record& row) const {
    if (row.has_open_quote()) return "a quote opens and does not close";
    if (row.size() <= layout_.headings.size() || row.filled_size() <= layout_.headings.size()) return {};
    return fmt::format("{} cells under {} headings{}", row.filled_size(), layout_.headings.size(),
                       layout_.delimiter == ',' ? " (a decimal comma or text with a comma needs quotes)"
                                                : "");
}

std::optional<double> LogReader::read_number(std::string_view cell, std::size_t input, std::size_t line) {
    Notation& notation = notations_[input];
    if (notation.mark != '\0' && !notation.mixed) return read_decimal(cell, notation.mark);
    const std::optional<double> with_point = read_decimal(cell, '.');
    const std::optional<double> with_comma = read_decimal(cell, ',');
    if (with_point == with_comma) return with_point;
    if (notation.mark == '\0') {
        DecimalEvidence evidence;
        evidence.add(cell, largest_number(layout_.inputs[input].property));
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
    const InputColumn& column = layout_.inputs[input];
    const std::string_view input_name = name(column.property);
    if (cell.empty()) return fmt::format("{} is empty", input_name);
    if (is_number(cell)) {
        return fmt::format("{} = {} lacks the decimal {} of its column", input_name, excerpt(cell),
                           notations_[input].mark == ',' ? "comma" : "point");
    }
    const std::string& heading = layout_.headings[column.index];
    const auto unit = cell == heading ? std::nullopt : unit_in_heading(cell, column.property, molar_mass_);
    if (unit && *unit != column.unit && lower(split_unit(cell).name) == lower(split_unit(heading).name)) {
        throw Error("line {}: a second header changes {} to {}; split the file there", line, excerpt(heading),
                    excerpt(cell));
    }
    return fmt::format("{} = {} is not a number", input_name, excerpt(cell));
}

Quantity LogReader::read(const Record& row, std::size_t input, std::string& fault) {
    const InputColumn& column = layout_.inputs[input];
    const std::string_view cell = row[column.index];
    if (const auto number = read_number(cell, input, row.line())) return {*number, column.unit};
    if (const auto [digits, symbol] = split_number(cell); !digits.empty() && !symbol.empty()) {
        const auto unit = find_unit(symbol, units::kind_of(column.property), molar_mass_);
        const auto number = unit ? read_number(digits, input, row.line()) : std::nullopt;
        // Under the heading `p [barg]`, the cell `10 bar` could mean either.
        const bool clear =
            unit && (column.property != Property::p || column.unit.offset == 0 || unit->offset != 0);
        if (unit && number && clear) return {*number, *unit};
    }
    std::string reason = cell_fault(cell, input, row.line());
    if (fault.empty()) fault = std::move(reason);
    return {undefined, column.unit};
}

InputFile::InputFile(const std::string& path) : size_(undefined) {
    if (path == "-") return;
    struct stat facts {};
    if (::stat(path.c_str(), &facts) == 0 && S_ISDIR(facts.st_mode))
        throw Error("{} is a folder, not a file", path);
    file_.open(path, std::ios::binary);
    if (!file_) throw Error("cannot read {}: {}", path, std::strerror(errno));
    if (S_ISREG(facts.st_mode)) size_ = static_cast<double>(facts.st_size);
}

std::istream& InputFile::stream() {
    return file_.is_open() ? file_ : std::cin;
}

}  // namespace mollier::cli
