#include "common/csv.hpp"

#include "common/decimal.hpp"
#include "common/text.hpp"

#include <algorithm>

namespace mollier::cli {

bool looks_like_formula(std::string_view cell) {
    const std::size_t start = cell.find_first_not_of(" \t\r\n");
    if (start == std::string_view::npos) return false;
    if (cell[start] == '=' || cell[start] == '@') return true;
    if (cell[start] != '+' && cell[start] != '-') return false;
    return cell.size() > start + 1 && !is_number(cell);
}

void append_cell(std::string& line, std::string_view cell, char delimiter) {
    const bool quote = std::any_of(cell.begin(), cell.end(),
                                   [&](char c) { return c == delimiter || c == '"' || is_line_end(c); });
    if (quote) line += '"';
    if (!cell.empty() && !is_digit(cell[0]) && looks_like_formula(cell)) line += '\'';
    if (!quote) {
        line += cell;
        return;
    }
    for (const char c : cell)
        line.append(c == '"' ? 2 : 1, c);
    line += '"';
}

}  // namespace mollier::cli
