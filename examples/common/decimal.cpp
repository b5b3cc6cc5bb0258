#include "common/decimal.hpp"

#include "common/point.hpp"
#include "common/text.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>
#include <string>

namespace mollier::front {
namespace {

double read_plain(std::string_view text, char decimal_mark) {
    double value = 0;
    const char* const last = text.data() + text.size();
    const fast_float::parse_options options(fast_float::chars_format::general, decimal_mark);
    const auto [end, error] = fast_float::from_chars_advanced(text.data(), last, value, options);
    if (error != std::errc{} || end != last || !std::isfinite(value)) return undefined;
    return value;
}

/// The length of the thousands separator at the start of `text`, or 0.
std::size_t separator_length(std::string_view text, char decimal_mark) {
    if (text.starts_with(decimal_mark == '.' ? ',' : '.')) return 1;
    // Space, no-break space in UTF-8 and in a code page, narrow and thin space, and the two Swiss
    // apostrophes.
    for (const std::string_view separator :
         {" ", "\xC2\xA0", "\xA0", "\xE2\x80\xAF", "\xE2\x80\x89", "'", "\xE2\x80\x99"}) {
        if (text.starts_with(separator)) return separator.size();
    }
    return 0;
}

std::string_view take_digits(std::string_view& text) {
    std::size_t count = 0;
    while (count < text.size() && is_digit(text[count]))
        ++count;
    const std::string_view digits = text.substr(0, count);
    text.remove_prefix(count);
    return digits;
}

/// With a plus sign, thousands set apart, or signs and digits beyond ASCII.
double read_ornate(std::string_view cell, char decimal_mark) {
    std::string narrow;
    if (cell.size() <= 200 && cell.find('\xEF') != std::string_view::npos) {
        narrow = narrowed(cell);
        cell = narrow;
    }
    constexpr std::string_view minus_sign = "\xE2\x88\x92";
    std::string plain;
    if (cell.starts_with('-') || cell.starts_with(minus_sign)) plain = "-";
    if (!plain.empty() || cell.starts_with('+')) cell.remove_prefix(cell.starts_with(minus_sign) ? 3 : 1);

    const std::string_view first = take_digits(cell);
    plain += first;
    while (!cell.starts_with(decimal_mark) && !cell.empty()) {
        const std::size_t length = separator_length(cell, decimal_mark);
        if (length == 0) break;
        cell.remove_prefix(length);
        const std::string_view group = take_digits(cell);
        if (first.empty() || first.size() > 3 || first[0] == '0' || group.size() != 3) return undefined;
        plain += group;
        if (cell.starts_with('e') || cell.starts_with('E')) return undefined;
    }
    if (cell.starts_with(decimal_mark)) {
        cell.remove_prefix(1);
        plain += '.';
        plain += take_digits(cell);
    }
    if (!cell.empty() && cell[0] != 'e' && cell[0] != 'E') return undefined;
    plain += cell;
    return read_plain(plain, '.');
}

}  // namespace

double decimal_value(std::string_view cell, char decimal_mark) {
    const double value = read_plain(cell, decimal_mark);
    return std::isnan(value) ? read_ornate(cell, decimal_mark) : value;
}

std::pair<std::string_view, std::string_view> split_number(std::string_view cell) {
    const std::size_t end = std::min(cell.find_first_not_of("0123456789+-.,eE' "), cell.size());
    return {trim(cell.substr(0, end)), trim(cell.substr(end))};
}

void DecimalEvidence::add(std::string_view cell, double largest) {
    const double with_point = decimal_value(cell, '.');
    const double with_comma = decimal_value(cell, ',');
    const auto rules_out = [&](double reading, double other) {
        return !std::isnan(reading) && (std::isnan(other) || (other > largest && reading <= largest));
    };
    if (rules_out(with_point, with_comma)) ++points;
    if (rules_out(with_comma, with_point)) ++commas;
}

}  // namespace mollier::front
