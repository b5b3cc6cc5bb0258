#pragma once

#include "common/column.hpp"
#include "common/pair.hpp"
#include "tally.hpp"

#include <vector>

namespace mollier::front {

/// Collects states and computes their columns together, on the vector path wherever that has the column.
class Block {
public:
    static constexpr std::size_t capacity = 1024;

    Block(Property first, Property second, const std::vector<Column>& columns, const Settings& settings);

    /// Returns the number of the row. Its `process` stands for that of the settings.
    std::size_t add(const Quantity& first, const Quantity& second, const Process& process);
    std::size_t size() const { return given_.size(); }
    void compute();
    void clear() { given_.clear(); }

    const std::array<Quantity, 2>& given(std::size_t row) const { return given_[row]; }
    Outcome outcome(std::size_t row) const { return outcomes_[row]; }
    /// Empty for a row that is ok.
    std::string reason(std::size_t row) const;
    /// The state of the two inputs, computed anew.
    Point point(std::size_t row) const { return settings_.point(pair_.inputs(), a_[row], b_[row]); }
    /// The state that the row's values are of: that one, or where `--phase` has moved it.
    Point shown_point(std::size_t row) const {
        return outcomes_[row] == Outcome::moved ? settings_.saturated_point(a_[row]) : point(row);
    }
    /// In base SI.
    double value(std::size_t row, std::size_t column) const { return values_[column * capacity + row]; }

private:
    void compute_columns();
    void apply_phase_rule();
    void follow_rows();

    Pair pair_;
    const std::vector<Column>& columns_;
    const Settings& settings_;
    std::vector<std::array<Quantity, 2>> given_;
    std::vector<double> a_, b_, values_;
    std::vector<Status> statuses_;
    std::vector<Outcome> outcomes_;
    std::vector<Process> processes_;
    std::vector<std::string> process_faults_;
};

}  // namespace mollier::front
