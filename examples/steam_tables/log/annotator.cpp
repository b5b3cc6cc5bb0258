#include "log/annotator.hpp"

#include "common/csv.hpp"
#include "common/uncertainty.hpp"
#include "log/doubts.hpp"
#include "wording.hpp"

namespace mollier::front {

Annotator::Annotator(std::istream& bytes, const Arguments& arguments, Fidelity fidelity)
    : settings_(settings_of(arguments)), wanted_(arguments, settings_),
      columns_(asked_columns(arguments, settings_)), log_(bytes, wanted_),
      copy_(log_, fidelity, choose_results(arguments)) {
    gauge_ = std::ranges::any_of(columns_, is_gauge, &Column::unit) ||
             is_gauge(settings_.process.given[0].value.unit) ||
             (wanted_.constant && is_gauge(wanted_.constant->value.unit));
    notices_ = check_doubts(log_, settings_, gauge_);
    for (const InputColumn& input : layout().inputs)
        (input.is_outlet() ? settings_.process.vapour_expected : settings_.phase_rule.vapour_expected) |=
            expects_vapour(layout(), input);
    if (!rows_choose())
        check_phase_option(Pair(inlet_[0].property, inlet_[1].property, settings_), settings_);
}

/// Returns the new headings, none of which the log has already.
std::vector<std::string> Annotator::choose_results(const Arguments& arguments) {
    inlet_.assign(layout().inputs.begin(), layout().inputs.end() - (wanted_.outlet ? 2 : 0));
    std::optional<InputValue> constant = wanted_.constant;
    if (inlet_.size() == 1 && !constant) {
        const Given implied = implied_input(settings_);
        constant = {implied.property, parse_quantity(implied.value, Kind::pressure, settings_.units)};
        columns_ = lone_input_columns(inlet_[0].property, arguments.props, false, settings_);
    }
    if (constant)
        inlet_.emplace_back(InputColumn{constant->property, 0, constant->value.unit, ""}).constant =
            constant->value.number;
    if (columns_.empty()) {
        columns_ = rows_choose() && settings_.process.kind == Process::Kind::none
                       ? main_columns(settings_)
                       : default_columns(inlet_[0].property, inlet_[1].property, settings_);
    }
    columns_ = with_uncertainties(columns_, settings_);
    std::vector<std::string> all = layout().headings;
    const auto add = [&](const std::string& name, std::string_view symbol) {
        std::string heading = heading_text(name, symbol);
        const auto same = [&](const std::string& other) { return lower(other) == lower(heading); };
        for (int copy = 2; std::ranges::any_of(all, same); ++copy)
            heading = heading_text(fmt::format("{}_{}", name, copy), symbol);
        all.push_back(heading);
    };
    for (const Column& column : columns_)
        add(column.title(), column.symbol);
    add("status", "");
    return {all.begin() + std::ssize(layout().headings), all.end()};
}

/// Puts the row into the block for the two inputs that it has, or else gives it a fault.
void Annotator::add(const Record& row) {
    pending_.push_back({row.line, copy_.add(row, layout().width), layout().shape_fault(row)});
    Pending& pending = pending_.back();
    std::string& fault = pending.fault;
    if (fault.empty() && copy_.displaces(row)) fault = "the row has more cells than those above it";
    std::array<std::size_t, 2> chosen{};
    std::size_t count = 0;
    for (std::size_t i = 0; i < inlet_.size(); ++i) {
        if (!rows_choose() || inlet_[i].constant || is_filled(row[inlet_[i].index])) chosen[count++ % 2] = i;
    }
    if (fault.empty() && count != 2)
        fault = fmt::format("a state needs two values and the row has {}", count);
    if (!fault.empty()) return;
    const InputColumn &a = inlet_[chosen[0]], &b = inlet_[chosen[1]];
    const Quantity first = log_.read(row, a, fault), second = log_.read(row, b, fault);
    if (gauge_) pending.ambient = log_.ambient(row, fault);
    if (fault.empty() && layout().is_summary(row)) fault = excerpt(row[0]) + " labels no measurement";
    Process process = settings_.process;
    if (Unit& unit = process.given[0].value.unit; is_gauge(unit)) unit.offset = pending.ambient;
    for (std::size_t i = 0; const InputColumn& c : std::span(layout().inputs).last(wanted_.outlet ? 2 : 0))
        process.given[i++] = {c.property, log_.read(row, c, fault)};
    if (!fault.empty()) return;
    try {
        pending.block =
            &blocks_.try_emplace(chosen, a.property, b.property, columns_, settings_).first->second;
        pending.row = pending.block->add(first, second, process);
    } catch (const Error& error) {
        fault = worded(error);
    }
}

void Annotator::write_results(std::string& cells, Pending& row) {
    const Outcome outcome = row.block != nullptr ? row.block->outcome(row.row) : Outcome::bad;
    if (row.block != nullptr && outcome != Outcome::ok) row.fault = row.block->reason(row.row);
    tally_.add(outcome, row.line, row.fault);
    const std::string& delimiter = layout().delimiter;
    const char mark = log_.decimal_mark();
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        std::ranges::copy(delimiter, std::back_inserter(cells));
        const std::size_t start = cells.size();
        if (outcome < Outcome::undecided) {
            if (gauge_ && is_gauge(columns_[i].unit)) columns_[i].unit.offset = row.ambient;
            columns_[i].append(cells, row.block->value(row.row, i), settings_.digits, mark);
        }
        if (mark == delimiter[0]) cells.insert(start, 1, '"') += '"';
        if (cells.size() == start) append_cell(cells, "", delimiter[0]);
    }
    std::ranges::copy(delimiter, std::back_inserter(cells));
    if (row.fault.empty()) cells += "ok";
    if (!row.fault.empty()) append_cell(cells, log_.file.encoding.write(row.fault), delimiter[0]);
}

bool Annotator::next(std::string& output) {
    bool more = true;
    for (Record row;
         pending_.size() < Block::capacity && copy_.text.size() < longest_line && (more = log_.next(row));)
        log_.is_data(row) ? add(row) : copy_.add_other(row);
    for (auto& [pair, block] : blocks_)
        block.compute();
    output.clear();
    std::size_t copied = 0;
    for (Pending& row : pending_) {
        write_results(output.append(copy_.text, copied, row.place - copied), row);
        copied = row.place;
    }
    output.append(copy_.text, copied);
    if (log_.file.encoding.wide) output = log_.file.encoding.encode(output);
    if (!more && tally_.rows == 0) throw Error("the file has a header but no rows");
    for (auto& [pair, block] : blocks_)
        block.clear();
    pending_.clear();
    copy_.text.clear();
    return more;
}

std::vector<std::string> Annotator::remarks() const {
    std::vector<std::string> parts;
    std::string pressure = "--column p";
    for (const InputColumn& column : layout().inputs) {
        if (column.property == Property::p && column.named && !column.is_outlet())
            pressure = column.argument(column.typed_unit.empty() ? column.unit.symbol : column.typed_unit);
        parts.push_back(fmt::format("{}{} from {}", column.is_outlet() ? "the outlet's " : "",
                                    heading_text(name(column.property), column.unit.symbol),
                                    in_quotes(layout().headings[column.index])));
    }
    if (rows_choose()) parts.emplace_back("each row from those that it fills");
    if (const auto& barometer = layout().ambient)
        parts.push_back("the ambient pressure from " + in_quotes(layout().headings[barometer->index]));
    if (log_.decimal_mark() == ',') parts.emplace_back("decimal commas");
    std::vector<std::string> lines = {join(parts)};
    for (auto& more : {notices_, copy_.remarks(), tally_.remarks(settings_, pressure)})
        lines.insert(lines.end(), more.begin(), more.end());
    lines.push_back(tally_.summary());
    return lines;
}

}  // namespace mollier::front
