#include "log/annotator.hpp"

#include "common/error.hpp"
#include "common/text.hpp"
#include "common/uncertainty.hpp"
#include "log/datum.hpp"
#include "options.hpp"

#include <algorithm>

namespace mollier::cli {

Annotator::Annotator(std::istream& bytes, const Arguments& arguments)
    : settings_(settings_of(arguments)), keep_layout_(arguments.keep_layout),
      constant_(parse_constant(arguments, settings_)), columns_(parse_columns(arguments.props, settings_)),
      log_(bytes, arguments.file, wanted(arguments), settings_.units) {
    if (!constant_ && layout().inputs.size() == 1) {
        const Given implied = implied_input(settings_);
        constant_ = {implied.property, parse_quantity(implied.value, Kind::pressure, settings_.units)};
        columns_ = lone_input_columns(input(0), arguments.props, false, settings_);
    }
    if (columns_.empty()) {
        columns_ = rows_choose() ? parse_columns({"p,T,v,h,s,x"}, settings_)
                                 : default_columns(input(0), input(1), settings_);
    }
    columns_ = with_uncertainties(columns_, settings_);
    gauge_results_ =
        std::any_of(columns_.begin(), columns_.end(), [](const Column& c) { return is_gauge(c.unit); });
    if (rows_choose()) return;
    check_phase_option(Pair(input(0), input(1), settings_), settings_);
    only_block_ = &block_for(input(0), input(1));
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
    if (constant_ && wanted.mappings.size() > 1) throw Error("a state takes two inputs, and more are given");
    wanted.T_suffices = settings_.ideal_gas && !constant_;
    for (const Mapping& mapping : wanted.mappings) {
        if (contains(wanted.constant, mapping.property))
            throw Error("{} is given as a column and as a constant", name(mapping.property));
    }
    for (const Column& column : columns_) {
        if (column.is(column.property)) wanted.results.push_back(column.property);
    }
    return wanted;
}

/// The constant comes after the columns.
Property Annotator::input(std::size_t position) const {
    return constant_ && position == layout().inputs.size() ? constant_->property
                                                           : layout().inputs[position].property;
}

Block& Annotator::block_for(Property first, Property second) {
    const auto known = blocks_.find({first, second});
    if (known != blocks_.end()) return known->second;
    return blocks_.try_emplace({first, second}, Pair(first, second, settings_), columns_, settings_)
        .first->second;
}

/// Finds the two inputs that the row has, and the block for them.
Block* Annotator::choose_inputs(const Record& row, std::array<std::size_t, 2>& positions,
                                std::string& fault) {
    std::vector<std::size_t> filled;
    for (std::size_t i = 0; i < layout().inputs.size(); ++i) {
        if (is_filled(row[layout().inputs[i].index])) filled.push_back(i);
    }
    if (constant_) filled.push_back(layout().inputs.size());
    if (filled.size() != 2) {
        fault = formatted("a state needs two values and the row has {}", filled.size());
        return nullptr;
    }
    positions = {filled[0], filled[1]};
    try {
        return &block_for(input(filled[0]), input(filled[1]));
    } catch (const Error& error) {
        fault = error.what();
        return nullptr;
    }
}

std::string Annotator::header() const {
    std::vector<std::string> headings = log_.layout().headings;
    const auto add = [&](const std::string& name, std::string_view symbol) {
        std::string heading = heading_text(name, symbol);
        const auto same = [&](const std::string& other) { return lower(other) == lower(heading); };
        for (int copy = 2; std::any_of(headings.begin(), headings.end(), same); ++copy) {
            heading = heading_text(formatted("{}_{}", name, copy), symbol);
        }
        headings.push_back(heading);
    };
    for (const Column& column : columns_)
        add(column.title(), column.symbol);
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
    for (const Title& methods : log_.method_rows()) {
        if (keep_layout_) text += methods.text + '\n';
    }
    return text;
}

void Annotator::add(const Record& row) {
    const Layout& layout = log_.layout();
    std::string fault = log_.shape_fault(row);
    std::array<std::size_t, 2> positions = {0, 1};
    Block* block = !fault.empty()           ? nullptr
                   : only_block_ != nullptr ? only_block_
                                            : choose_inputs(row, positions, fault);
    double ambient = undefined;
    if (block != nullptr) {
        const Quantity first = log_.read(row, positions[0], fault);
        Quantity second = constant_ ? constant_->value : log_.read(row, positions[1], fault);
        if (constant_ && is_gauge(second.unit)) second.unit.offset = log_.ambient(row, fault);
        if (gauge_results_) ambient = log_.ambient(row, fault);
        if (fault.empty()) block->add(first, second);
        if (!fault.empty()) block = nullptr;
    }

    for (std::size_t i = 0; i < layout.headings.size(); ++i) {
        append_cell(cells_, row[i], layout.delimiter);
        cells_ += layout.delimiter;
    }
    const std::size_t cells_end = cells_.size();
    for (std::size_t i = layout.headings.size(), end = row.filled_size(); i < end; ++i) {
        cells_ += layout.delimiter;
        append_cell(cells_, row[i], layout.delimiter);
    }
    pending_.push_back({row.line(), log_.blank_rows(), cells_end, cells_.size(), std::move(fault), block,
                        block != nullptr ? block->size() - 1 : 0, ambient});
}

void Annotator::append_results(std::string& text, const Pending& pending, bool has_values) {
    const char delimiter = log_.layout().delimiter;
    const char mark = log_.decimal_mark();
    const bool quoted = mark == delimiter;
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        if (quoted) text += '"';
        if (has_values) {
            if (gauge_results_ && is_gauge(columns_[i].unit)) columns_[i].unit.offset = pending.ambient;
            columns_[i].append(text, pending.block->value(pending.row, i), settings_.digits, mark);
        }
        if (quoted) text += '"';
        text += delimiter;
    }
}

void Annotator::append_blank_rows(std::string& text, std::size_t total) {
    if (keep_layout_) text.append(total - blank_rows_, '\n');
    blank_rows_ = total;
}

bool Annotator::append_rows(std::string& text) {
    for (auto& [pair, block] : blocks_)
        block.clear();
    cells_.clear();
    pending_.clear();
    for (Record row; pending_.size() < Block::capacity && cells_.size() < longest_line && log_.next(row);)
        add(row);
    if (pending_.empty()) {
        append_blank_rows(text, log_.blank_rows());
        return false;
    }
    for (auto& [pair, block] : blocks_)
        block.compute();

    std::size_t start = 0;
    for (Pending& row : pending_) {
        append_blank_rows(text, row.blank_rows);
        const Outcome outcome = row.block != nullptr ? row.block->outcome(row.row) : Outcome::bad;
        if (row.block != nullptr && outcome != Outcome::ok) row.fault = row.block->reason(row.row);
        text.append(cells_, start, row.cells_end - start);
        append_results(text, row, outcome != Outcome::bad);
        append_cell(text, row.fault.empty() ? std::string_view("ok") : row.fault, log_.layout().delimiter);
        text.append(cells_, row.cells_end, row.surplus_end - row.cells_end);
        text += '\n';
        start = row.surplus_end;
        tally_.add(outcome, row.line, row.fault);
    }
    return true;
}

std::string Annotator::interpretation() const {
    const Layout& layout = log_.layout();
    std::vector<std::string> parts;
    for (const InputColumn& column : layout.inputs) {
        parts.push_back(formatted("{} from {}", heading_text(name(column.property), column.unit.symbol),
                                  in_quotes(layout.headings[column.index])));
    }
    if (rows_choose()) parts.emplace_back("each row from those that it fills");
    if (layout.ambient)
        parts.push_back("the ambient pressure from " + in_quotes(layout.headings[layout.ambient->index]));
    if (log_.decimal_mark() == ',') parts.emplace_back("decimal commas");
    if (decoder().assumed_windows_1252()) parts.emplace_back("text taken as Windows-1252");
    if (!keep_layout_ && layout.title_rows > 0)
        parts.push_back(formatted("rows above the header left out: {}", layout.title_rows));
    if (!keep_layout_ && blank_rows_ > 0) parts.push_back(formatted("empty rows left out: {}", blank_rows_));
    return join(parts);
}

std::vector<std::string> Annotator::remarks() const {
    const bool absolute =
        std::any_of(layout().inputs.begin(), layout().inputs.end(), [](const InputColumn& input) {
            return input.property == Property::p && input.unit.offset == 0;
        });
    std::vector<std::string> lines = log_.warnings(settings_.fluid.is_water);
    for (const Title& title : log_.titles()) {
        if (!keep_layout_) {
            lines.push_back(formatted("line {} is left out, as --keep-layout is not given: {}", title.line,
                                      in_quotes(title.text)));
        }
        if (absolute && datum_in(title.text) >= Datum::gauge)
            lines.push_back(formatted("p was read as absolute, but line {} may say otherwise", title.line));
    }
    for (const Title& methods : log_.method_rows()) {
        if (keep_layout_) continue;
        lines.push_back(
            formatted("line {} is part of the header, and left out as --keep-layout is not given: {}",
                      methods.line, in_quotes(methods.text)));
    }
    for (const std::string& remark : tally_.remarks(settings_))
        lines.push_back(remark);
    return lines;
}

}  // namespace mollier::cli
