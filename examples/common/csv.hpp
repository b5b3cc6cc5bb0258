#pragma once

#include <string>
#include <string_view>

namespace mollier::front {

constexpr bool is_line_end(char c) {
    return c == '\n' || c == '\r';
}

/// Appends a row or a part of one, with an apostrophe before any text that a spreadsheet would run as a
/// formula, whether it splits at `delimiter`, commas, semicolons or tabs. A number with a sign gets none.
void append_harmless(std::string& line, std::string_view text, char delimiter);

/// Appends a cell in that way, and in quotes if it needs them.
void append_cell(std::string& line, std::string_view cell, char delimiter);

}  // namespace mollier::front
