#pragma once

#include "common/csv.hpp"
#include "log/decoder.hpp"

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace mollier::cli {

inline constexpr std::size_t longest_line = 1'000'000;  ///< bytes of UTF-8

/// One row of a delimited file, without its quotes and the spaces around its cells.
class Record {
public:
    /// The number of cells, with and without the empty ones at the end.
    std::size_t size() const { return ends_.size(); }
    std::size_t filled_size() const;

    /// Empty beyond the last cell.
    std::string_view operator[](std::size_t i) const {
        if (i >= ends_.size()) return {};
        const std::size_t start = i == 0 ? 0 : ends_[i - 1];
        return {text_.data() + start, ends_[i] - start};
    }

    bool blank() const { return text_.empty(); }

    /// Where the row starts, from 1.
    std::size_t line() const { return line_; }

    /// The row as it stands in the file. It is valid until the next row is read.
    std::string_view source() const { return source_; }

    /// A cell opens a quote that nothing closes. The quote is then kept as text and swallows no other row.
    bool has_open_quote() const { return open_quote_; }

private:
    friend class Splitter;

    std::string text_;
    std::string_view source_;
    std::vector<std::uint32_t> ends_;
    std::size_t line_ = 0;
    bool open_quote_ = false;
};

/// Cuts text into rows after RFC 4180, with any delimiter and with CR, LF or both as the end of a line.
class Splitter {
public:
    explicit Splitter(char delimiter) : delimiter_(delimiter) {}

    /// Moves the next row that is not blank from the front of `text` to `record`. False when `text` holds no
    /// such row in full; `complete` says that the file ends with `text`.
    bool next(std::string_view& text, bool complete, Record& record);

    /// How many blank rows `next` has passed over.
    std::size_t blank_rows() const { return blank_rows_; }

private:
    std::size_t split(std::string_view text, bool complete, Record& record) const;

    char delimiter_;
    std::size_t line_ = 1;
    std::size_t blank_rows_ = 0;
};

/// The rows of a file of any length, in constant memory.
class RecordReader {
public:
    RecordReader(std::istream& bytes, const std::string& encoding);

    /// What is in memory and not yet read. At first it is the whole file, or longer than any line.
    std::string_view head() const { return unread_; }
    bool head_is_whole_file() const { return complete_; }

    void set_delimiter(char delimiter) { splitter_ = Splitter(delimiter); }

    /// The next row that is not blank; false at the end of the file.
    bool next(Record& record);

    const Splitter& splitter() const { return splitter_; }
    const Decoder& decoder() const { return decoder_; }

private:
    Decoder decoder_;
    Splitter splitter_{','};
    std::string text_;
    std::string_view unread_;
    bool complete_ = false;
};

/// The row as it stands in the file, or by `append_cell` if it has a formula or an open quote.
std::string harmless_copy(const Record& row, char delimiter);

}  // namespace mollier::cli
