#include "log/records.hpp"

#include "common/csv.hpp"
#include "common/error.hpp"
#include "output_file.hpp"

#include <istream>

namespace mollier::front {
namespace {

constexpr std::size_t none = std::string_view::npos;

/// The first quote after `opening` that is not doubled.
std::size_t closing_quote(std::string_view text, std::size_t opening) {
    std::size_t at = text.find('"', opening + 1);
    while (at != none && at + 1 < text.size() && text[at + 1] == '"')
        at = text.find('"', at + 2);
    return at;
}

}  // namespace

/// Whether the delimiter at `at` ends the cell that began at `start`.
bool Splitter::ends_cell(std::string_view text, std::size_t start, std::size_t at) const {
    // The second byte of an Asian character can be that of a bar.
    const std::string_view cell = text.substr(start, at + 1 - start);
    if (text[at] != ' ')
        return text[at] != '|' || encoding->is_utf8(cell) || encoding->read(cell).ends_with('|');
    const std::size_t next = text.find_first_not_of(' ', at);
    return next == none || (next - at >= delimiter.size() && text[next] != '[' && text[next] != '(');
}

/// Returns where the row's line end is, or `none` if more text is needed to tell.
std::size_t Splitter::split(std::string_view text, Record& record) const {
    record.ends.clear();
    record.open_quote = false;
    const char mark = delimiter[0];
    const auto ends_row = [&](std::size_t i) { return i == text.size() || is_line_end(text[i]); };
    const auto after_spaces = [&](std::size_t i) {
        while (i < text.size() && text[i] == ' ')
            ++i;
        return i;
    };
    for (std::size_t at = 0;; ++at) {
        const std::size_t start = at = after_spaces(at);
        if (record.size() == record.ends.size()) record.cells.emplace_back();
        std::string& cell = record.cells[record.ends.size()];
        if (at < text.size() && text[at] == '"') {
            const std::size_t closing = closing_quote(text, at);
            if (closing == none && !complete && text.size() <= longest_line + 2) return none;
            const std::string_view inside = trim(text.substr(at + 1, closing - at - 1));
            const std::size_t end = mark == ' ' ? closing + 1 : after_spaces(closing + 1);
            if (closing != none && (ends_row(end) || text[end] == mark)) {
                replace_all(cell = inside, "\"\"", "\"");
                at = end;
            } else if (closing == none || std::ranges::any_of(inside, is_line_end)) {
                record.open_quote = true;
            }
        }
        if (at == start) {
            const auto stops = [mark](char c) { return c == mark || is_line_end(c); };
            for (;; at = after_spaces(at + 1)) {
                at = static_cast<std::size_t>(std::find_if(text.begin() + at, text.end(), stops) -
                                              text.begin());
                if (ends_row(at) || ends_cell(text, start, at)) break;
            }
            cell = trim(text.substr(start, at - start));
        }
        record.ends.push_back(at);
        if (mark == ' ' && ends_row(after_spaces(at))) at = after_spaces(at);
        if (at + 2 >= text.size() && !complete) return none;  // a CR may yet be followed by its LF
        if (ends_row(at)) return at;
    }
}

bool Splitter::next(Record& record) {
    if (unread.empty()) return false;
    const std::size_t end = split(unread, record);
    if (end == none ? unread.size() > longest_line + 2 : end > longest_line)
        throw Error("line {} is longer than the limit of 1 MB, or opens a quote that does not close", line);
    if (end == none) return false;
    record.cells.resize(record.ends.size());
    record.line = line;
    record.bytes = unread.substr(0, end);
    static constexpr std::string_view ends[] = {"\n", "\r\n", "\r\r\n", "\r", ""};
    record.line_end =
        *std::ranges::find_if(ends, [&](auto one) { return unread.substr(end).starts_with(one); });
    const auto count = [&](char c) { return static_cast<std::size_t>(std::ranges::count(record.bytes, c)); };
    line += 1 + (record.bytes.find('"') == none ? 0 : std::max(count('\n'), count('\r')));
    unread.remove_prefix(end + record.line_end.size());
    return true;
}

RecordReader::RecordReader(std::istream& bytes, const std::string& encoding)
    : bytes_(bytes), encoding_(read_piece(), encoding) {
    if (is_workbook(piece_)) throw Error("the file is a workbook or a zip archive; save the sheet as CSV");
    if (piece_.starts_with("\x1F\x8B")) throw Error("the file is compressed; pipe it through zcat");
    if (!encoding_.wide && contains(piece_.substr(0, piece_.find('\n') + 2), '\0'))
        throw Error("the first line has NUL bytes, as UTF-16 has; give --encoding utf-16le or utf-16be");
    take_piece();
    marked_ = text_.starts_with("\xEF\xBB\xBF");
    text_.erase(0, byte_order_mark().size());
}

std::string_view RecordReader::read_piece() {
    constexpr std::size_t piece_size = 1 << 20;
    piece_.resize(piece_size);
    piece_.resize(static_cast<std::size_t>(bytes_.read(piece_.data(), piece_size).gcount()));
    if (bytes_.bad()) throw Error("the file cannot be read after byte {}", bytes_read_);
    bytes_read_ += piece_.size();
    complete_ = piece_.size() < piece_size;
    return piece_;
}

void RecordReader::take_piece() {
    const std::optional<std::string> text = encoding_.wide ? encoding_.decode(piece_, complete_) : piece_;
    if (!text)
        throw Error("the file is not valid {}: it is cut short, damaged or needs --encoding", encoding_.name);
    text_ += *text;
}

bool RecordReader::next(Record& record) {
    while (!splitter_.next(record)) {
        if (complete_) return false;
        text_.erase(0, text_.size() - splitter_.unread.size());
        read_piece();
        take_piece();
        splitter_.unread = text_;
        splitter_.complete = complete_;
    }
    return true;
}

}  // namespace mollier::front
