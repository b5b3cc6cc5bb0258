#pragma once

#include "log/encoding.hpp"

#include <iosfwd>
#include <vector>

namespace mollier::front {

inline constexpr std::size_t longest_line = 1'000'000;  ///< bytes

/// One row of a delimited file.
struct Record {
    std::size_t size() const { return cells.size(); }
    /// Empty beyond the last cell.
    std::string_view operator[](std::size_t i) const { return i < size() ? cells[i] : std::string_view(); }

    std::size_t line = 0;              ///< where the row starts, from 1
    std::string_view bytes, line_end;  ///< until the window on the file moves
    std::vector<std::string> cells;  ///< without their quotes and outer spaces; decoded by whoever reads them
    std::vector<std::size_t> ends;   ///< of the cells, in `bytes`
    std::size_t filled = 0;          ///< the number of cells without the empty ones at the end
    bool open_quote = false;         ///< nothing closes it, so it is taken as text and swallows no row
};

/// Cuts text into rows after RFC 4180, with any delimiter and with CR, LF, CR LF or CR CR LF as the end of a
/// line. A delimiter of one or two spaces stands for at least so many, though not before a bracket.
struct Splitter {
    /// Takes the next row from the front of `unread`. False if that could be too short to hold it.
    bool next(Record& row);

    const Encoding* encoding;
    std::string delimiter;
    std::string_view unread;
    bool complete;  ///< the file ends with `unread`
    std::size_t line = 1;

private:
    std::size_t take_quoted(std::string_view text, std::size_t start, Record& row, std::string& cell);
    std::size_t end_of_cell(std::string_view text, std::size_t start) const;
};

/// A window on the text of a file of any length.
class LogFile {
    std::string_view read_piece();
    void append(std::string_view piece);

    static constexpr std::size_t piece_size = 1 << 20;
    std::istream& bytes_;
    std::unique_ptr<char[]> piece_{new char[piece_size]};
    std::string text_;

public:
    LogFile(std::istream& bytes, const std::string& typed_encoding);

    /// Splits at least the first megabyte, until the window moves.
    Splitter head(const std::string& delimiter) const;
    /// Moves the window on from the `rows` that are unread. False at the end of the file.
    bool refill(Splitter& rows);

    std::size_t bytes_read = 0;
    const Encoding encoding;
    std::string_view byte_order_mark = "\xEF\xBB\xBF";  ///< or empty
};

}  // namespace mollier::front
