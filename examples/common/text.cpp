#include "common/text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>

namespace mollier::cli {
namespace {

/// What %g gives for a number that it writes without an exponent, only faster. False for other
/// numbers, and for those so near to a tie that the rounding of the product below could decide.
bool append_plain(std::string& text, double value, int digits, char decimal_mark) {
    constexpr double powers[] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6, 1e7,
                                 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14};
    const double size = std::abs(value);
    if (digits < 1 || digits > 11 || !(size >= 1e-4 && size < powers[digits] - 1)) return false;
    std::size_t decimals = 0;
    while (decimals < 14 && size * powers[decimals] < powers[digits - 1])
        ++decimals;
    const double scaled = size * powers[decimals];
    auto whole = static_cast<std::uint64_t>(scaled);
    const double rest = scaled - static_cast<double>(whole);
    if (std::abs(rest - 0.5) < 1e-4) return false;
    if (rest > 0.5) ++whole;
    for (; decimals > 0 && whole % 10 == 0; whole /= 10)
        --decimals;

    char buffer[24];
    char* start = std::end(buffer);
    for (std::size_t place = 0; whole > 0 || place <= decimals; ++place, whole /= 10) {
        if (place == decimals && place > 0) *--start = decimal_mark;
        *--start = static_cast<char>('0' + whole % 10);
    }
    if (value < 0) *--start = '-';
    text.append(start, static_cast<std::size_t>(std::end(buffer) - start));
    return true;
}

}  // namespace

std::string_view trim(std::string_view text) {
    constexpr std::string_view no_break_space = "\xC2\xA0";
    const auto blank = [](char c) { return c == ' ' || c == '\t' || c == '\0'; };
    while (!text.empty() && (blank(text.front()) || text.starts_with(no_break_space))) {
        text.remove_prefix(blank(text.front()) ? 1 : 2);
    }
    while (!text.empty() && (blank(text.back()) || text.ends_with(no_break_space))) {
        text.remove_suffix(blank(text.back()) ? 1 : 2);
    }
    return text;
}

std::string lower(std::string_view text) {
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return result;
}

void replace_all(std::string& text, std::string_view from, std::string_view to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    std::size_t start = 0;
    bool in_brackets = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '[' || text[i] == ']') in_brackets = text[i] == '[';
        if (text[i] == separator && !in_brackets) {
            parts.push_back(trim(text.substr(start, i - start)));
            start = i + 1;
        }
    }
    parts.push_back(trim(text.substr(start)));
    return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i > 0) text += separator;
        text += parts[i];
    }
    return text;
}

std::size_t utf8_length(std::string_view bytes) {
    const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(bytes[i]); };
    const std::size_t length = byte(0) < 0xC2 ? 0 : byte(0) < 0xE0 ? 2 : byte(0) < 0xF0 ? 3 : 4;
    if (length == 0 || byte(0) > 0xF4 || bytes.size() < length) return 0;
    const int lowest = byte(0) == 0xE0 ? 0xA0 : byte(0) == 0xF0 ? 0x90 : 0x80;
    const int highest = byte(0) == 0xED ? 0x9F : byte(0) == 0xF4 ? 0x8F : 0xBF;
    if (byte(1) < lowest || byte(1) > highest) return 0;
    for (std::size_t i = 2; i < length; ++i) {
        if ((byte(i) & 0xC0) != 0x80) return 0;
    }
    return length;
}

std::string excerpt(std::string_view text, std::size_t limit) {
    std::size_t size = std::min(text.size(), limit);
    while (size > 0 && size < text.size() && (text[size] & 0xC0) == 0x80)
        --size;  // inside a UTF-8 character
    std::string result = "'";
    for (const char c : text.substr(0, size)) {
        result += static_cast<unsigned char>(c) < ' ' || c == '\x7F' ? ' ' : c;
    }
    return result + (size < text.size() ? "...'" : "'");
}

std::size_t character_count(std::string_view utf8) {
    const auto begins_one = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; };
    return static_cast<std::size_t>(std::count_if(utf8.begin(), utf8.end(), begins_one));
}

std::string flush_right(std::string_view text, std::size_t width) {
    return std::string(width - std::min(width, character_count(text)), ' ').append(text);
}

std::string flush_left(std::string_view text, std::size_t width) {
    return std::string(text).append(width - std::min(width, character_count(text)), ' ');
}

std::from_chars_result read_double(std::string_view text, double& value) {
#ifdef __cpp_lib_to_chars
    return std::from_chars(text.data(), text.data() + text.size(), value);
#else
    // strtod gets digits and an exponent alone, since its decimal mark is that of the locale.
    const auto at = [&](std::size_t i) { return i < text.size() ? text[i] : '\0'; };
    std::size_t end = at(0) == '-' ? 1 : 0;
    std::string digits;
    long long exponent = 0;
    for (bool fraction = false; is_digit(at(end)) || (at(end) == '.' && !fraction); ++end) {
        fraction = fraction || at(end) == '.';
        if (at(end) == '.') continue;
        digits += at(end);
        if (fraction) --exponent;
    }
    if (digits.empty()) return {text.data(), std::errc::invalid_argument};
    const char sign = at(end + 1);
    const std::size_t first = end + (sign == '-' || sign == '+' ? 2 : 1);
    if ((at(end) == 'e' || at(end) == 'E') && is_digit(at(first))) {
        long long size = 0;
        for (end = first; is_digit(at(end)); ++end)
            size = std::min(10 * size + (at(end) - '0'), 1'000'000'000LL);
        exponent += sign == '-' ? -size : size;
    }
    const double size = std::strtod((digits + 'e' + std::to_string(exponent)).c_str(), nullptr);
    if (std::isinf(size) || (size == 0 && digits.find_first_not_of('0') != std::string::npos))
        return {text.data() + end, std::errc::result_out_of_range};
    value = at(0) == '-' ? -size : size;
    return {text.data() + end, std::errc{}};
#endif
}

void append_number(std::string& text, double value, int digits, char decimal_mark) {
    if (append_plain(text, value, digits, decimal_mark)) return;
    char buffer[32];
    if (value == 0) value = 0;  // not "-0"
    const bool moderate = std::abs(value) >= 1 && std::abs(value) < 1e15;
    const std::chars_format shortest = moderate ? std::chars_format::fixed : std::chars_format::general;
    char* const end =
        digits == 0 ? std::to_chars(buffer, std::end(buffer), value, shortest).ptr
                    : std::to_chars(buffer, std::end(buffer), value, std::chars_format::general, digits).ptr;
    if (decimal_mark != '.') std::replace(buffer, end, '.', decimal_mark);
    text.append(buffer, static_cast<std::size_t>(end - buffer));
}

std::string number_text(double value, int digits) {
    std::string text;
    append_number(text, value, digits);
    return text;
}

std::string full_number_text(double value, int digits) {
    std::string text = number_text(value, digits);
    const std::string_view mantissa = std::string_view(text).substr(0, text.find('e'));
    const std::string_view significant =
        value == 0 ? mantissa : mantissa.substr(mantissa.find_first_not_of("-0."));
    const auto missing = digits - std::count_if(significant.begin(), significant.end(), is_digit);
    if (missing <= 0) return text;
    const std::string point = contains(mantissa, '.') ? "" : ".";
    return text.insert(mantissa.size(), point + std::string(static_cast<std::size_t>(missing), '0'));
}

}  // namespace mollier::cli
