#pragma once

#include <string>
#include <string_view>

namespace mollier::cli {

constexpr bool is_line_end(char c) {
    return c == '\n' || c == '\r';
}

/// Whether a spreadsheet would run the cell.
bool looks_like_formula(std::string_view cell);

/// Appends a cell, in quotes if it needs them. Text that a spreadsheet would run as a formula gets an
/// apostrophe before it; a number with a sign does not.
void append_cell(std::string& line, std::string_view cell, char delimiter);

}  // namespace mollier::cli
