#pragma once

#include "log/reader.hpp"

namespace mollier::front {

/// What is copied of a log. Only when it is `exact` does text that a spreadsheet would run stay as it is.
enum class Fidelity : std::uint8_t { plain_table, layout, exact };

/// The copy of a log, in its own encoding: its rows as they came, under new headings too.
class Copy {
public:
    Copy(const LogReader& log, Fidelity fidelity, const std::vector<std::string>& new_headings);

    /// Returns the place in `text` for the new cells, which is after so many old ones.
    std::size_t add(const Record& row, std::size_t width);
    /// Whether cells of the row stand where its results belong, and must stay there.
    bool displaces(const Record& row) const {
        return fidelity_ == Fidelity::exact && row.size() > layout_.width;
    }
    /// A title, a part of the header or a blank row.
    void add_other(const Record& row);

    /// A line for what was left out.
    std::vector<std::string> remarks() const;

    std::string text;  ///< what was added and not yet taken

private:
    const Layout& layout_;
    const Encoding& encoding_;
    Fidelity fidelity_;
    std::string new_headings_, line_end_ = "\n";
    std::size_t blank_rows_ = 0;
    std::vector<std::string> left_out_;
};

}  // namespace mollier::front
