#include "common/text.hpp"

#include "common/format.hpp"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace mollier::front {
namespace {

/// What `{:g}` gives for a number of a usual size, in a fifth of the time, which decides the speed of a log.
/// False for other numbers, and for those so near to a tie that the rounding of the product below could
/// decide.
bool append_usual(std::string& text, double value, int digits, char decimal_mark) {
    static constexpr double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,
                                        1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19};
    const double size = std::abs(value);
    if (digits < 1 || digits > 11 || !(size > 1e-9)) return false;
    std::size_t decimals = 0;
    while (decimals + 1 < std::size(powers) && size * powers[decimals] < powers[digits - 1])
        ++decimals;
    const double scaled = size * powers[decimals];
    if (!(scaled < powers[digits] - 1) || std::abs(scaled - std::rint(scaled)) > 0.4999) return false;
    auto whole = static_cast<std::int64_t>(std::rint(scaled));
    const auto after_first = static_cast<std::size_t>(digits - 1);
    const std::size_t exponent = decimals > after_first + 4 ? decimals - after_first : 0;
    for (decimals -= exponent; decimals > 0 && whole % 10 == 0; whole /= 10)
        --decimals;

    const fmt::format_int figures(whole);
    if (value < 0) text += '-';
    const std::size_t before = figures.size() - std::min(figures.size(), decimals);
    before > 0 ? text.append(figures.data(), before) : text += '0';
    if (decimals > 0) text += decimal_mark;
    if (figures.size() < decimals) text.append(decimals - figures.size(), '0');
    text.append(figures.data() + before, figures.size() - before);
    if (exponent > 0) text.append("e-0").append(fmt::format_int(exponent).c_str());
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
    if (append_usual(text, value, digits, decimal_mark)) return;
    if (value == 0) value = 0;  // not "-0"
    std::string number = digits == 0 ? fmt::to_string(value) : fmt::format("{:.{}g}", value, digits);
    std::replace(number.begin(), number.end(), '.', decimal_mark);
    text += number;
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
