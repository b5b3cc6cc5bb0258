#pragma once

#include "block.hpp"
#include "log/copy.hpp"

#include <map>

namespace mollier::front {

/// Copies a log block by block, with results and a status appended to each row.
class Annotator {
public:
    /// Throws if anything about the file is in doubt.
    Annotator(std::istream& bytes, const Arguments& arguments, Fidelity fidelity);

    /// Gives the next bytes of the copy. False if they are the last.
    bool next(std::string& output);

    /// How the file was read, what was left out, and what became of the rows.
    std::vector<std::string> remarks() const;
    const Tally& tally() const { return tally_; }
    const LogReader& log() const { return log_; }

private:
    /// A row that waits for its results.
    struct Pending {
        std::size_t line = 0, place = 0;  ///< in the file, and of its results in the copy
        std::string fault;
        Block* block = nullptr;  ///< null if there is a fault
        std::size_t row = 0;     ///< in the block
        double ambient = 0;      ///< Pa, if `gauge_`
    };

    std::vector<std::string> choose_results(const Arguments& arguments);
    const Layout& layout() const { return log_.layout; }
    bool rows_choose() const { return inlet_.size() > 2; }
    void add(const Record& row);
    void write_results(std::string& cells, Pending& row);

    Settings settings_;
    Wanted wanted_;
    std::vector<Column> columns_;
    LogReader log_;
    std::vector<InputColumn> inlet_;  ///< the columns of the first state, and then its constant
    Copy copy_;
    std::map<std::array<std::size_t, 2>, Block> blocks_;
    bool gauge_ = false;  ///< a value other than a column counts from the ambient pressure
    std::vector<std::string> notices_;
    std::vector<Pending> pending_;
    Tally tally_{"line"};
};

}  // namespace mollier::front
