#include "common/csv.hpp"

#include "common/decimal.hpp"
#include "common/text.hpp"

#include <algorithm>
#include <array>

namespace mollier::front {
namespace {

/// Whether the sign at `at` is alone or begins a number, in a cell that `separator` opened.
bool is_signed_number(std::string_view text, std::size_t at, bool quoted, char separator, char delimiter) {
    std::size_t end = quoted ? std::min(text.find('"', at), text.size()) : at;
    while (end < text.size() && text[end] != separator && text[end] != delimiter && !is_line_end(text[end]))
        ++end;
    if (is_number(text.substr(at, end - at))) return true;
    std::string cell(text.substr(at, end - at));
    cell.erase(cell.find_last_not_of("\" ") + 1);
    // In any encoding, these may set thousands apart.
    std::erase_if(cell, [](char c) { return (c & 0x80) != 0; });
    return cell.size() == 1 || is_number(cell);
}

/// Where the next sign is that could open a formula; the size of the text if there is none.
std::size_t next_sign(std::string_view text, std::size_t at) {
    static constexpr auto signs = [] {
        std::array<bool, 256> table{};
        table['='] = table['@'] = table['+'] = table['-'] = true;
        return table;
    }();
    while (at < text.size() && !signs[static_cast<unsigned char>(text[at])])
        ++at;
    return at;
}

}  // namespace

void append_harmless(std::string& line, std::string_view text, char delimiter) {
    std::size_t copied = 0;
    for (std::size_t at = next_sign(text, 0); at < text.size(); at = next_sign(text, at + 1)) {
        if (at > 0 && is_digit(text[at - 1])) continue;
        const auto separates = [&](char c) {
            return c == delimiter || c == ',' || c == ';' || c == '\t' || is_line_end(c);
        };
        // A spreadsheet that splits at another delimiter sees no quotes around a cell, so they protect
        // nothing.
        std::size_t start = at;
        bool quoted = false;
        for (; start > 0 && !separates(text[start - 1]) &&
               contains(std::string_view("\" \0", 3), text[start - 1]);
             --start)
            quoted = quoted || text[start - 1] == '"';
        if (start > 0 && !separates(text[start - 1])) continue;
        const char separator = start == 0 ? delimiter : text[start - 1];
        if ((text[at] == '+' || text[at] == '-') && is_signed_number(text, at, quoted, separator, delimiter))
            continue;
        line.append(text, copied, at - copied) += '\'';
        copied = at;
    }
    line.append(text, copied);
}

void append_cell(std::string& line, std::string_view cell, char delimiter) {
    const auto special = [&](char c) { return c == delimiter || c == '"' || is_line_end(c); };
    if (std::none_of(cell.begin(), cell.end(), special) && !(cell.empty() && delimiter == ' '))
        return append_harmless(line, cell, delimiter);
    std::string inside(cell);
    replace_all(inside, "\"", "\"\"");
    append_harmless(line, '"' + inside + '"', ',');
}

}  // namespace mollier::front
