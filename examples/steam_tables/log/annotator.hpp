#pragma once

#include "block.hpp"
#include "log/reader.hpp"

#include <map>

namespace mollier::cli {

/// Copies a log block by block, with results and a status appended to each row.
class Annotator {
public:
    Annotator(std::istream& bytes, const Arguments& arguments);

    /// With `keep_layout`, also what stands above it.
    std::string header() const;

    /// Appends the next rows. At the end of the file it is false, and may have appended blank ones.
    bool append_rows(std::string& text);

    /// How the file was read, in words.
    std::string interpretation() const;
    /// A line for each row that was left out, and for each doubt about the columns or the results.
    std::vector<std::string> remarks() const;
    const Tally& tally() const { return tally_; }
    const Layout& layout() const { return log_.layout(); }
    const Decoder& decoder() const { return log_.decoder(); }

private:
    struct Constant {
        Property property;
        Quantity value;
    };

    /// A row that waits for its results.
    struct Pending {
        std::size_t line;
        std::size_t blank_rows;   ///< all those above it
        std::size_t cells_end;    ///< in `cells_`
        std::size_t surplus_end;  ///< of the cells that have no heading, which go after the results
        std::string fault;
        const Block* block;  ///< null if there is a fault
        std::size_t row;     ///< in the block
        double ambient;      ///< Pa, if a result is a gauge pressure
    };

    static std::optional<Constant> parse_constant(const Arguments& arguments, const Settings& settings);
    Wanted wanted(const Arguments& arguments) const;
    bool rows_choose() const { return layout().inputs.size() + (constant_ ? 1 : 0) > 2; }
    Property input(std::size_t position) const;
    Block& block_for(Property first, Property second);
    Block* choose_inputs(const Record& row, std::array<std::size_t, 2>& positions, std::string& fault);
    void append_results(std::string& text, const Pending& pending, bool has_values);
    void add(const Record& row);
    void append_blank_rows(std::string& text, std::size_t total);

    Settings settings_;
    bool keep_layout_;
    std::optional<Constant> constant_;
    std::vector<Column> columns_;
    LogReader log_;
    std::map<std::pair<Property, Property>, Block> blocks_;
    Block* only_block_ = nullptr;  ///< unless each row chooses its pair
    bool gauge_results_ = false;
    std::size_t blank_rows_ = log_.blank_rows_above_header();  ///< those that have been dealt with
    std::string cells_;
    std::vector<Pending> pending_;
    Tally tally_{"line"};
};

}  // namespace mollier::cli
