#include "log/records.hpp"

#include "common/csv.hpp"
#include "common/error.hpp"
#include "output_file.hpp"

#include <istream>

namespace mollier::front {
namespace {

bool ends_row(std::string_view text, std::size_t at) {
    return at == text.size() || is_line_end(text[at]);
}

std::size_t after_spaces(std::string_view text, std::size_t at) {
    while (at < text.size() && text[at] == ' ')
        ++at;
    return at;
}

}  // namespace

/// Returns where the cell ends, or `start` if its quotes do not enclose it.
std::size_t Splitter::take_quoted(std::string_view text, std::size_t start, Record& row, std::string& cell) {
    std::size_t closing = text.find('"', start + 1);
    while (closing != text.npos && text.substr(closing).starts_with("\"\""))
        closing = text.find('"', closing + 2);
    const std::string_view inside = text.substr(start + 1, closing - start - 1);
    const std::size_t end = delimiter[0] == ' ' ? closing + 1 : after_spaces(text, closing + 1);
    if (closing == text.npos || (!ends_row(text, end) && text[end] != delimiter[0])) {
        row.open_quote = row.open_quote || closing == text.npos || std::ranges::any_of(inside, is_line_end);
        return start;
    }
    replace_all(cell = trim(inside), "\"\"", "\"");
    line += static_cast<std::size_t>(
        std::max(std::ranges::count(inside, '\n'), std::ranges::count(inside, '\r')));
    return end;
}

std::size_t Splitter::end_of_cell(std::string_view text, std::size_t start) const {
    const char mark = delimiter[0];
    const auto stops = [mark](char c) { return c == mark || is_line_end(c); };
    for (std::size_t at = start;; at = after_spaces(text, at + 1)) {
        at = static_cast<std::size_t>(std::find_if(text.begin() + at, text.end(), stops) - text.begin());
        if (ends_row(text, at) || (mark != ' ' && (mark != '|' || at == start || is_ascii(text[at - 1]))))
            return at;
        const std::size_t next = after_spaces(text, at);
        // The second byte of an Asian character can be that of a bar.
        if (mark == '|' ? encoding->read(std::string(text.substr(start, at + 1 - start))).ends_with('|')
                        : next == text.size() ||
                              (next - at >= delimiter.size() && text[next] != '[' && text[next] != '('))
            return at;
    }
}

bool Splitter::next(Record& row) {
    const std::string_view text = unread.substr(0, longest_line + 1);
    if (unread.size() <= (complete ? 0 : longest_line + 3)) return false;
    row.line = line++;
    row.ends.clear();
    row.filled = 0;
    row.open_quote = false;
    std::size_t at = text.starts_with("\uFEFF") ? 3 : 0;  // the mark of a file that was joined on
    for (;; ++at) {
        const std::size_t start = at = after_spaces(text, at);
        std::string& cell =
            row.size() == row.ends.size() ? row.cells.emplace_back() : row.cells[row.ends.size()];
        if (at < text.size() && text[at] == '"') at = take_quoted(text, start, row, cell);
        if (at == start) {
            at = end_of_cell(text, start);
            cell = trim(text.substr(start, at - start));
        }
        row.ends.push_back(at);
        if (!cell.empty()) row.filled = row.ends.size();
        if (delimiter[0] == ' ' && ends_row(text, after_spaces(text, at))) at = after_spaces(text, at);
        if (ends_row(text, at)) break;
    }
    if (at > longest_line) throw Error("line {} is longer than the limit of 1 MB", row.line);
    row.cells.resize(row.ends.size());
    row.bytes = text.substr(0, at);
    static constexpr std::string_view ends[] = {"\n", "\r\n", "\r\r\n", "\r", ""};
    unread.remove_prefix(at);
    row.line_end = *std::ranges::find_if(ends, [&](auto one) { return unread.starts_with(one); });
    unread.remove_prefix(row.line_end.size());
    return true;
}

LogFile::LogFile(std::istream& bytes, const std::string& typed_encoding)
    : bytes_(bytes), encoding(read_piece(), typed_encoding) {
    const std::string_view start(piece_.get(), bytes_read);
    if (is_workbook(start)) throw Error("the file is a workbook or a zip archive; save the sheet as CSV");
    if (start.starts_with("\x1F\x8B")) throw Error("the file is compressed; pipe it through zcat");
    if (!encoding.wide && contains(start.substr(0, start.find('\n') + 2), '\0'))
        throw Error("the first line has NUL bytes, as UTF-16 has; give --encoding utf-16le or utf-16be");
    for (append(start); bytes_ && text_.size() < 2 * longest_line;)
        append(read_piece());
    if (!text_.starts_with(byte_order_mark)) byte_order_mark = "";
}

std::string_view LogFile::read_piece() {
    const auto size = static_cast<std::size_t>(bytes_.read(piece_.get(), piece_size).gcount());
    if (bytes_.bad()) throw Error("the file cannot be read after byte {}", bytes_read);
    bytes_read += size;
    return {piece_.get(), size};
}

void LogFile::append(std::string_view piece) {
    if (!encoding.wide)
        text_ += piece;
    else if (const std::optional<std::string> text = encoding.decode(piece, !bytes_))
        text_ += *text;
    else
        throw Error("the file is not valid {}: it is cut short, damaged or needs --encoding", encoding.name);
}

Splitter LogFile::head(const std::string& delimiter) const {
    return {&encoding, delimiter, std::string_view(text_).substr(byte_order_mark.size()), !bytes_};
}

bool LogFile::refill(Splitter& rows) {
    if (rows.complete) return false;
    text_.erase(0, text_.size() - rows.unread.size());
    append(read_piece());
    rows.unread = text_;
    rows.complete = !bytes_;
    return true;
}

}  // namespace mollier::front
