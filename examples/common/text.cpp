#include "common/text.hpp"

#include "common/format.hpp"
#include "common/point.hpp"

#include <fmt/compile.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

namespace mollier::front {
namespace {

/// The number with so many significant digits, whose shortest text is then that of `{:g}` and takes half the
/// time. NaN if it is very small, needs an exponent for its size, or is too near a tie to be sure.
double rounded(double value, int digits) {
    static constexpr double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,
                                        1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19};
    if (digits > 11) return undefined;
    const auto fills = [&](double power) { return std::abs(value) * power >= powers[digits - 1]; };
    const double* const found = std::find_if(std::begin(powers), std::end(powers), fills);
    if (found == std::end(powers)) return undefined;
    const double scale = *found, whole = std::rint(value * scale);
    const bool sure = std::abs(whole) < powers[digits] && std::abs(whole - value * scale) < 0.4999;
    return sure ? whole / scale : undefined;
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

std::string narrowed(std::string_view text) {
    std::string result(text);
    for (const auto& [wide, narrow] : {std::pair("【", "["), {"】", "]"}, {"\u3000", " "}})
        replace_all(result, wide, narrow);
    // From U+FF01 on, the signs stand in the order of ASCII.
    for (const char c : std::string_view(text.find('\xEF') == text.npos ? "" : "()[]+,-./0123456789"))
        replace_all(result, std::string("\xEF\xBC") + static_cast<char>(c + 0x60), {&c, 1});
    return result;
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
    return fmt::to_string(fmt::join(parts, separator));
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
    for (std::size_t i = 0; i < size; ++i) {
        if (const std::size_t length = utf8_length(text.substr(i))) {
            result += text.substr(i, length);
            i += length - 1;
        } else {
            result += !is_ascii(text[i]) ? '?' : text[i] < ' ' || text[i] == '\x7F' ? ' ' : text[i];
        }
    }
    return result + (size < text.size() ? "...'" : "'");
}

std::size_t character_count(std::string_view utf8) {
    const auto begins_one = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U; };
    return static_cast<std::size_t>(std::count_if(utf8.begin(), utf8.end(), begins_one));
}

void append_number(std::string& text, double value, int digits, char decimal_mark) {
    if (value == 0) value = 0;  // not "-0"
    char number[64];
    const double shown = digits == 0 ? value : rounded(value, digits);
    char* const end = std::isnan(shown) ? fmt::format_to(number, "{:.{}g}", value, std::min(digits, 17))
                                        : fmt::format_to(number, FMT_COMPILE("{}"), shown);
    if (decimal_mark != '.') std::replace(number, end, '.', decimal_mark);
    text.append(number, static_cast<std::size_t>(end - number));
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

}  // namespace mollier::front
