#pragma once

#include "log/reader.hpp"

namespace mollier::front {

/// What is copied of a log. Only when it is `exact` does text that a spreadsheet would run stay as it is.
enum class Fidelity : std::uint8_t { plain_table, layout, exact };

/// The copy of a log, in its own encoding: its rows as they came, with new cells.
class Copy {
public:
    Copy(const LogReader& log, Fidelity fidelity, const std::vector<std::string>& new_headings);

    /// Copies so many cells of a row. The new ones are appended to the result, in the log's encoding, before
    /// `end`.
    std::string& begin(const Record& row, std::size_t width);
    void end(const Record& row);
    /// Whether cells of the row stand where its results belong, and must stay there.
    bool displaces(const Record& row) const {
        return fidelity_ == Fidelity::exact && row.size() > layout_.width;
    }
    /// A title, a part of the header or a blank row.
    void add_other(const Record& row);

    /// All that was added since the last call, ready to be written.
    void take(std::string& output);

    /// A line for what was left out.
    std::vector<std::string> remarks() const;

private:
    void append_old(std::string_view bytes);

    const Layout& layout_;
    const Encoding& encoding_;
    Fidelity fidelity_;
    std::string new_headings_, text_, line_end_ = "\n";
    std::string_view rest_;
    std::size_t blank_rows_ = 0;
    std::vector<std::string> left_out_;
};

}  // namespace mollier::front
