#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace mollier::front {

inline constexpr std::string_view true_minus = "−";

/// Without the spaces, no-break spaces, tabs and NULs at either end.
std::string_view trim(std::string_view text);

/// With ASCII letters in lower case, whatever the locale.
std::string lower(std::string_view text);

void replace_all(std::string& text, std::string_view from, std::string_view to);

/// With ASCII for the full-width signs, digits and spaces of East Asian keyboards.
std::string narrowed(std::string_view text);

/// The trimmed parts between the separators. A separator inside square brackets does not count.
std::vector<std::string_view> split(std::string_view text, char separator);

std::string join(const std::vector<std::string>& parts, std::string_view separator = ", ");

/// The length of the well-formed character of several bytes at the start, or 0 (Unicode, Table 3-7).
std::size_t utf8_length(std::string_view bytes);

/// The user's text for a message: in quotes, shortened, valid UTF-8 and without control characters.
std::string excerpt(std::string_view text, std::size_t limit = 40);

/// The same for a heading, of which the end may matter most.
inline std::string in_quotes(std::string_view text) {
    return excerpt(text, text.size());
}

std::size_t character_count(std::string_view utf8);

/// Appends `value` with at most `digits` significant digits; with 0, the fewest that read back exactly.
void append_number(std::string& text, double value, int digits, char decimal_mark = '.');

std::string number_text(double value, int digits);

/// With its trailing zeros, as in a printed table.
std::string full_number_text(double value, int digits);

template <class Range, class Value>
bool contains(const Range& range, const Value& value) {
    return std::find(std::begin(range), std::end(range), value) != std::end(range);
}

constexpr bool is_ascii(char c) {
    return (c & 0x80) == 0;
}

constexpr bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

}  // namespace mollier::front
