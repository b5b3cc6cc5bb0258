#include "block.hpp"

#include "common/process.hpp"
#include "wording.hpp"

#include <algorithm>
#include <functional>

namespace mollier::front {

Block::Block(Property first, Property second, const std::vector<Column>& columns, const Settings& settings)
    : pair_(first, second, settings), columns_(columns), settings_(settings), a_(capacity), b_(capacity),
      values_(columns.size() * capacity), statuses_(capacity), outcomes_(capacity), processes_(capacity),
      process_faults_(capacity) {}

std::size_t Block::add(const Quantity& first, const Quantity& second, const Process& process) {
    const auto [a, b] = pair_.arguments(first.si(), second.si());
    a_[size()] = a;
    b_[size()] = b;
    if (process.kind != Process::Kind::none) processes_[size()] = process;
    given_.push_back({first, second});
    return size() - 1;
}

void Block::compute() {
    compute_columns();
    const bool own_ranges =
        settings_.past_range.has(extrapolate) &&
        std::any_of(columns_.begin(), columns_.end(), std::mem_fn(&Column::has_own_range));
    for (std::size_t row = 0; row < size(); ++row) {
        const bool valid = statuses_[row] == Status::ok;
        const bool past_range =
            valid ? own_ranges && !extrapolated_result(columns_, point(row), settings_).empty()
                  : settings_.past_range != Options{} && point(row).has_values();
        outcomes_[row] = past_range ? Outcome::past_range : valid ? Outcome::ok : Outcome::bad;
        // With --clamp, the batch has given the first of several states.
        for (std::size_t i = 0; statuses_[row] == Status::ambiguous && i < columns_.size(); ++i)
            values_[i * capacity + row] = undefined;
    }
    if (pair_.inputs() == Inputs::pT && settings_.phase_rule.applies) apply_phase_rule();
    if (std::ranges::any_of(columns_, &Column::follows)) follow_rows();
}

void Block::follow_rows() {
    for (std::size_t row = 0; row < size(); ++row) {
        process_faults_[row].clear();
        if (outcomes_[row] >= Outcome::undecided) continue;
        Point one = shown_point(row);
        process_faults_[row] = worded(follow(one, processes_[row], columns_, settings_));
        if (!process_faults_[row].empty()) outcomes_[row] = Outcome::bad;
        for (std::size_t i = 0; i < columns_.size(); ++i) {
            double& value = values_[i * capacity + row];
            if (columns_[i].follows()) value = columns_[i].evaluate(one, settings_);
            if (outcomes_[row] == Outcome::bad) value = undefined;
        }
    }
}

void Block::apply_phase_rule() {
    std::array<double, capacity> T_sat;
    settings_.fluid.batch_T_sat({a_.data(), size()}, {T_sat.data(), size()});
    for (std::size_t row = 0; row < size(); ++row) {
        const Side side = settings_.phase_rule.side(settings_.fluid, a_[row], b_[row], T_sat[row]);
        if (side == Side::clear || outcomes_[row] != Outcome::ok) continue;
        outcomes_[row] = side == Side::moved   ? Outcome::moved
                         : side == Side::wrong ? Outcome::bad
                                               : Outcome::undecided;
        const Point moved = side == Side::moved ? settings_.saturated_point(a_[row]) : Point{};
        for (std::size_t i = 0; i < columns_.size(); ++i)
            values_[i * capacity + row] = columns_[i].evaluate(moved, settings_);
    }
}

std::string Block::reason(std::size_t row) const {
    if (outcomes_[row] < Outcome::past_range) return {};
    if (!process_faults_[row].empty()) return process_faults_[row];
    const auto& [first, second] = given_[row];
    const bool valid = statuses_[row] == Status::ok;
    if (valid && outcomes_[row] >= Outcome::undecided) {
        const Side side =
            settings_.phase_rule.side(settings_.fluid, a_[row], b_[row], settings_.fluid.T_sat(a_[row]));
        return worded(pair_.explain_side(side, first, second));
    }
    if (valid) return "extrapolated: " + extrapolated_result(columns_, point(row), settings_);
    const std::string cause = worded(pair_.explain(statuses_[row], first, second));
    return outcomes_[row] == Outcome::bad ? cause : pair_.past_range_words(first, second) + (": " + cause);
}

void Block::compute_columns() {
    std::vector<Property> properties;
    std::vector<std::span<double>> results;
    std::vector<std::size_t> one_by_one;
    for (std::size_t i = 0; i < columns_.size(); ++i) {
        const Property property = columns_[i].property;
        const bool repeated = std::find(properties.begin(), properties.end(), property) != properties.end();
        if (!columns_[i].is(property) || repeated || settings_.ideal_gas ||
            settings_.variants.affect(property)) {
            one_by_one.push_back(i);
            continue;
        }
        properties.push_back(property);
        results.emplace_back(&values_[i * capacity], size());
    }
    if (!properties.empty()) {
        settings_.fluid.batch(pair_.inputs(), {a_.data(), size()}, {b_.data(), size()}, properties, results,
                              settings_.chosen_options() | settings_.past_range, {statuses_.data(), size()});
        if (one_by_one.empty()) return;
    }
    for (std::size_t row = 0; row < size(); ++row) {
        const Point one = point(row);
        statuses_[row] = one.state.status();
        for (const std::size_t i : one_by_one)
            values_[i * capacity + row] = columns_[i].evaluate(one, settings_);
    }
}

}  // namespace mollier::front
