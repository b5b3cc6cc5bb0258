#include "log/records.hpp"

#include "common/error.hpp"
#include "common/text.hpp"

#include <algorithm>

namespace mollier::cli {
namespace {

constexpr std::size_t none = std::string_view::npos;

std::size_t count_line_ends(std::string_view text) {
    std::size_t count = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '\r' || (text[i] == '\n' && (i == 0 || text[i - 1] != '\r'))) ++count;
    }
    return count;
}

/// The first quote after `opening` that is not doubled.
std::size_t closing_quote(std::string_view text, std::size_t opening) {
    std::size_t at = text.find('"', opening + 1);
    while (at != none && at + 1 < text.size() && text[at + 1] == '"')
        at = text.find('"', at + 2);
    return at;
}

void append_unquoted(std::string& cells, std::string_view inside) {
    for (std::size_t at = inside.find('"'); at != none; at = inside.find('"')) {
        cells += inside.substr(0, at + 1);
        inside.remove_prefix(std::min(at + 2, inside.size()));
    }
    cells += inside;
}

}  // namespace

std::size_t Record::filled_size() const {
    std::size_t count = size();
    while (count > 0 && (*this)[count - 1].empty())
        --count;
    return count;
}

/// Returns where the row's line end is, or `none` if more text is needed to tell.
std::size_t Splitter::split(std::string_view text, bool complete, Record& record) const {
    record.text_.clear();
    record.ends_.clear();
    record.open_quote_ = false;
    const auto ends_cell = [&](std::size_t i) {
        return i == text.size() || text[i] == delimiter_ || is_line_end(text[i]);
    };
    const auto after_spaces = [&](std::size_t i) {
        while (i < text.size() && text[i] == ' ')
            ++i;
        return i;
    };
    for (std::size_t at = 0;; ++at) {
        at = after_spaces(at);
        bool quoted = false;
        if (at < text.size() && text[at] == '"') {
            const std::size_t closing = closing_quote(text, at);
            if (closing == none && !complete && text.size() <= longest_line + 2) return none;
            const std::string_view inside = text.substr(at + 1, closing - at - 1);
            quoted = closing != none && ends_cell(after_spaces(closing + 1));
            if (quoted) {
                append_unquoted(record.text_, trim(inside));
                at = after_spaces(closing + 1);
            } else if (closing == none || std::any_of(inside.begin(), inside.end(), is_line_end)) {
                record.open_quote_ = true;
            }
        }
        if (!quoted) {
            const std::size_t start = at;
            while (!ends_cell(at))
                ++at;
            record.text_ += trim(text.substr(start, at - start));
        }
        record.ends_.push_back(static_cast<std::uint32_t>(record.text_.size()));
        if (at + 1 >= text.size() && !complete) return none;  // a CR may yet be followed by its LF
        if (at == text.size() || text[at] != delimiter_) return at;
    }
}

bool Splitter::next(std::string_view& text, bool complete, Record& record) {
    while (!text.empty()) {
        const std::size_t end = split(text, complete, record);
        if (end == none ? text.size() > longest_line + 2 : end > longest_line) {
            const std::string_view row = text.substr(0, longest_line);
            if (count_line_ends(row) == 0) throw Error("line {} is longer than the limit of 1 MB", line_);
            throw Error("line {} opens a quote that does not close within the limit of 1 MB", line_);
        }
        if (end == none) return false;
        record.line_ = line_;
        const std::string_view row = text.substr(0, end);
        record.source_ = row;
        line_ += 1 + (row.find('"') == none ? 0 : count_line_ends(row));
        text.remove_prefix(std::min(text.size(), end + (text.substr(end, 2) == "\r\n" ? 2 : 1)));
        if (!record.blank()) return true;
        ++blank_rows_;
    }
    return false;
}

RecordReader::RecordReader(std::istream& bytes, const std::string& encoding) : decoder_(bytes, encoding) {
    while (!complete_ && text_.size() <= longest_line + 2)
        complete_ = !decoder_.append_to(text_);
    unread_ = text_;
}

bool RecordReader::next(Record& record) {
    while (!splitter_.next(unread_, complete_, record)) {
        if (complete_) return false;
        text_.erase(0, text_.size() - unread_.size());
        complete_ = !decoder_.append_to(text_);
        unread_ = text_;
    }
    return true;
}

std::string harmless_copy(const Record& row, char delimiter) {
    bool harmless = !row.has_open_quote();
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
        harmless = harmless && !looks_like_formula(row[i]);
        if (i > 0) line += delimiter;
        append_cell(line, row[i], delimiter);
    }
    return harmless ? std::string(row.source()) : line;
}

}  // namespace mollier::cli
