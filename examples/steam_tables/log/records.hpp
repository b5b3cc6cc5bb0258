#pragma once

#include "log/encoding.hpp"

#include <iosfwd>
#include <vector>

namespace mollier::front {

inline constexpr std::size_t longest_line = 1'000'000;  ///< bytes

/// One row of a delimited file.
struct Record {
    /// The number of cells, with and without the empty ones at the end.
    std::size_t size() const { return cells.size(); }
    std::size_t filled_size() const {
        const auto last = std::ranges::find_if_not(cells.rbegin(), cells.rend(), std::ranges::empty);
        return static_cast<std::size_t>(cells.rend() - last);
    }
    bool blank() const { return filled_size() == 0; }

    /// Empty beyond the last cell.
    std::string_view operator[](std::size_t i) const { return i < size() ? cells[i] : std::string_view(); }

    std::size_t line = 0;  ///< where the row starts, from 1
    std::string bytes;
    std::string_view line_end;
    std::vector<std::string> cells;  ///< without their quotes and outer spaces; decoded by whoever reads them
    std::vector<std::size_t> ends;   ///< of the cells, in `bytes`
    bool open_quote = false;         ///< nothing closes it, so it is taken as text and swallows no row
};

/// Cuts text into rows after RFC 4180, with any delimiter and with CR, LF, CR LF or CR CR LF as the end of a
/// line. A delimiter of one or two spaces stands for at least so many, though not before a bracket.
struct Splitter {
    /// Takes the next row from the front of `unread`. False when that holds no row in full.
    bool next(Record& record);

    const Encoding* encoding;
    std::string delimiter;
    std::string_view unread;
    bool complete = false;  ///< the file ends with `unread`
    std::size_t line = 1;

private:
    bool ends_cell(std::string_view text, std::size_t start, std::size_t at) const;
    std::size_t split(std::string_view text, Record& record) const;
};

/// The rows of a file of any length, in constant memory.
class RecordReader {
public:
    RecordReader(std::istream& bytes, const std::string& encoding);
    RecordReader(const RecordReader&) = delete;
    RecordReader& operator=(const RecordReader&) = delete;

    /// Splits the first megabyte, until `next` is called.
    Splitter head(const std::string& delimiter) const { return {&encoding_, delimiter, text_, complete_}; }

    void start(const std::string& delimiter) { splitter_ = head(delimiter); }
    /// False at the end of the file.
    bool next(Record& record);

    const Encoding& encoding() const { return encoding_; }
    std::string_view byte_order_mark() const { return marked_ ? "\xEF\xBB\xBF" : ""; }
    std::size_t bytes_read() const { return bytes_read_; }

private:
    std::string_view read_piece();
    void take_piece();

    std::istream& bytes_;
    std::size_t bytes_read_ = 0;
    bool complete_ = false, marked_ = false;
    std::string piece_, text_;
    Encoding encoding_;
    Splitter splitter_{};
};

}  // namespace mollier::front
