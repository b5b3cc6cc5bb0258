#include "log/annotator.hpp"

#include "error.hpp"
#include "log/datum.hpp"
#include "text.hpp"

#include <algorithm>

namespace mollier::cli {

Annotator::Annotator(std::istream& bytes, const Arguments& arguments)
    : settings_(arguments), keep_layout_(arguments.keep_layout),
      constant_(parse_constant(arguments, settings_)), columns_(parse_columns(arguments.props, settings_)),
      log_(bytes, arguments.file, wanted(arguments), settings_.units), pair_(input(0), input(1), settings_),
      block_(pair_, complete_columns(), settings_) {}

/// The default columns depend on the inputs, which the header has now given.
const std::vector<Column>& Annotator::complete_columns() {
    if (columns_.empty()) columns_ = default_columns(input(0), input(1), settings_);
    return columns_;
}

std::optional<Annotator::Constant> Annotator::parse_constant(const Arguments& arguments,
                                                             const Settings& settings) {
    if (arguments.inputs.empty()) return std::nullopt;
    if (arguments.inputs.size() > 1)
        throw Error("batch takes one file and at most one constant, such as x=1");
    const Assignment assignment = parse_assignment(arguments.inputs[0], "x=1");
    const Property property = parse_input(assignment.name);
    return Constant{property, parse_quantity(assignment.value, units::kind_of(property), settings.units)};
}

Wanted Annotator::wanted(const Arguments& arguments) const {
    Wanted wanted;
    wanted.mappings = parse_mappings(arguments.file.columns);
    if (constant_) wanted.constant = {constant_->property};
    wanted.count -= wanted.constant.size();
    if (wanted.mappings.size() > wanted.count) throw Error("a state takes two inputs, and more are given");
    for (const Column& column : columns_) {
        if (column.is(column.property)) wanted.results.push_back(column.property);
    }
    return wanted;
}

Property Annotator::input(std::size_t position) const {
    return position == 1 && constant_ ? constant_->property : log_.layout().inputs[position].property;
}

std::string Annotator::header() const {
    std::vector<std::string> headings = log_.layout().headings;
    const auto add = [&](const std::string& name, std::string_view symbol) {
        std::string heading = heading_text(name, symbol);
        const auto same = [&](const std::string& other) { return lower(other) == lower(heading); };
        for (int copy = 2; std::any_of(headings.begin(), headings.end(), same); ++copy) {
            heading = heading_text(fmt::format("{}_{}", name, copy), symbol);
        }
        headings.push_back(heading);
    };
    for (const Column& column : columns_)
        add(column.name, column.symbol);
    add("status", "");
    std::string text;
    if (keep_layout_) {
        std::size_t blank_rows = 0;
        for (const Title& title : log_.titles()) {
            text.append(title.blank_rows - blank_rows, '\n');
            blank_rows = title.blank_rows;
            text += title.text + '\n';
        }
        text.append(log_.blank_rows_above_header() - blank_rows, '\n');
    }
    for (const std::string& heading : headings) {
        append_cell(text, heading, log_.layout().delimiter);
        text += &heading == &headings.back() ? '\n' : log_.layout().delimiter;
    }
    return text;
}

void Annotator::add(const Record& row) {
    const Layout& layout = log_.layout();
    std::string fault = log_.shape_fault(row);
    const bool readable = fault.empty();
    const Quantity unknown{undefined, {}};
    const Quantity first = readable ? log_.read(row, 0, fault) : unknown;
    block_.add(first, constant_ ? constant_->value : readable ? log_.read(row, 1, fault) : unknown);

    for (std::size_t i = 0; i < layout.headings.size(); ++i) {
        append_cell(cells_, row[i], layout.delimiter);
        cells_ += layout.delimiter;
    }
    const std::size_t cells_end = cells_.size();
    for (std::size_t i = layout.headings.size(), end = row.filled_size(); i < end; ++i) {
        cells_ += layout.delimiter;
        append_cell(cells_, row[i], layout.delimiter);
    }
    pending_.push_back({row.line(), log_.blank_rows(), cells_end, cells_.size(), std::move(fault)});
}

void Annotator::append_blank_rows(std::string& text, std::size_t total) {
    if (keep_layout_) text.append(total - blank_rows_, '\n');
    blank_rows_ = total;
}

bool Annotator::append_rows(std::string& text) {
    block_.clear();
    cells_.clear();
    pending_.clear();
    for (Record row; pending_.size() < Block::capacity && cells_.size() < longest_line && log_.next(row);)
        add(row);
    if (pending_.empty()) {
        append_blank_rows(text, log_.blank_rows());
        return false;
    }
    block_.compute();

    const char delimiter = log_.layout().delimiter;
    const char mark = log_.decimal_mark();
    const bool quoted = mark == delimiter;
    std::size_t start = 0;
    for (std::size_t row = 0; row < pending_.size(); ++row) {
        auto& [line, blank_rows, cells_end, surplus_end, fault] = pending_[row];
        append_blank_rows(text, blank_rows);
        if (fault.empty() && !block_.ok(row)) fault = block_.reason(row);
        text.append(cells_, start, cells_end - start);
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            if (quoted) text += '"';
            if (fault.empty()) columns_[i].append(text, block_.value(row, i), settings_.digits, mark);
            if (quoted) text += '"';
            text += delimiter;
        }
        append_cell(text, fault.empty() ? std::string_view("ok") : fault, delimiter);
        text.append(cells_, cells_end, surplus_end - cells_end);
        text += '\n';
        start = surplus_end;
        ++tally_.rows;
        if (!fault.empty() && tally_.bad++ == 0) tally_.first_fault = fmt::format("line {}: {}", line, fault);
    }
    return true;
}

std::string Annotator::interpretation() const {
    const Layout& layout = log_.layout();
    std::vector<std::string> parts;
    for (const InputColumn& column : layout.inputs) {
        parts.push_back(fmt::format("{} from {}", heading_text(name(column.property), column.unit.symbol),
                                    excerpt(layout.headings[column.index])));
    }
    if (log_.decimal_mark() == ',') parts.emplace_back("decimal commas");
    if (decoder().assumed_windows_1252()) parts.emplace_back("text taken as Windows-1252");
    if (!keep_layout_ && layout.title_rows > 0)
        parts.push_back(fmt::format("rows above the header left out: {}", layout.title_rows));
    if (!keep_layout_ && blank_rows_ > 0)
        parts.push_back(fmt::format("empty rows left out: {}", blank_rows_));
    return join(parts);
}

std::vector<std::string> Annotator::remarks() const {
    const bool absolute =
        std::any_of(layout().inputs.begin(), layout().inputs.end(), [](const InputColumn& input) {
            return input.property == Property::p && input.unit.offset == 0;
        });
    std::vector<std::string> lines = doubts(layout().inputs);
    for (const Title& title : log_.titles()) {
        if (!keep_layout_) {
            lines.push_back(fmt::format("line {} is left out, as --keep-layout is not given: {}", title.line,
                                        excerpt(title.text, title.text.size())));
        }
        if (absolute && datum_in(title.text) >= Datum::gauge)
            lines.push_back(fmt::format("p was read as absolute, but line {} may say otherwise", title.line));
    }
    return lines;
}

}  // namespace mollier::cli
