#pragma once

#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <string_view>
#include <utility>

namespace mollier::front {

/// A finite number as a spreadsheet shows it, with `decimal_mark` '.' or ','. Thousands may be set apart by
/// the other mark, a space or an apostrophe, in groups of three. NaN for any other text.
double decimal_value(std::string_view cell, char decimal_mark);

inline std::optional<double> read_decimal(std::string_view cell, char decimal_mark) {
    const double value = decimal_value(cell, decimal_mark);
    return std::isnan(value) ? std::nullopt : std::optional(value);
}

/// Whether the cell is a number with either decimal mark.
inline bool is_number(std::string_view cell) {
    return read_decimal(cell, '.') || read_decimal(cell, ',');
}

inline bool starts_with_digit(std::string_view cell) {
    return !cell.empty() && cell[0] >= '0' && cell[0] <= '9';
}

/// A cell such as `85 %` or `160 bar`, cut where its number ends.
std::pair<std::string_view, std::string_view> split_number(std::string_view cell);

/// What the cells of a column say about its decimal mark.
struct DecimalEvidence {
    std::size_t points = 0;
    std::size_t commas = 0;

    /// Counts a cell that is a number with one mark only, or that is above `largest` with the other.
    void add(std::string_view cell, double largest = std::numeric_limits<double>::max());

    /// The mark that most cells have, or 0.
    char mark() const { return commas > points ? ',' : points > 0 ? '.' : '\0'; }
};

}  // namespace mollier::front
