#include "common/diagram/lettering.hpp"

#include "common/text.hpp"

#include <cmath>

namespace mollier::front {
namespace {

/// In units of the font size.
double character_width(unsigned char first_byte) {
    const auto among = [&](std::string_view set) {
        return set.find(static_cast<char>(first_byte)) != set.npos;
    };
    if (first_byte >= 0xE0) return 1.05;
    if (first_byte >= 0xC0) return first_byte == 0xC2 ? 0.5 : 0.75;
    if (first_byte >= 0x80) return 0;
    if (among(" .,:;/!'|[]ijlftI")) return 0.28;
    if (among("()-r")) return 0.34;
    if (among("MWmw@%")) return 0.95;
    return (first_byte >= 'A' && first_byte <= 'Z') || first_byte == '&' ? 0.75 : 0.57;
}

}  // namespace

std::string typeset(std::string_view symbol) {
    std::string text(symbol);
    replace_all(text, "deg", "°");
    replace_all(text, "3", "³");
    if (text.find("H2O") == std::string::npos) replace_all(text, "2", "²");
    if (text.starts_with('u')) text.replace(0, 1, "µ");
    return text;
}

std::string power_of_ten_text(int exponent) {
    constexpr std::string_view raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    std::string text = "10";
    for (const char c : std::to_string(exponent))
        text += c == '-' ? "⁻" : raised[c - '0'];
    return text;
}

std::string lettered_number(double number) {
    std::string text = std::string(number < 0 ? true_minus : "") + number_text(std::abs(number), 8);
    const std::size_t e = text.find('e');
    if (e == std::string::npos) return text;
    return text.substr(0, e) + "·" + power_of_ten_text(std::stoi(text.substr(e + 1)));
}

int exponent_for(double size) {
    return size > 0 && size < 0.02 ? 3 * static_cast<int>(std::floor(std::log10(size) / 3)) : 0;
}

double text_width(std::string_view text, double size) {
    double width = 0;
    for (const char c : text)
        width += character_width(static_cast<unsigned char>(c));
    return width * size;
}

std::string escape_xml(std::string_view text) {
    std::string escaped;
    while (!text.empty()) {
        const auto byte = static_cast<unsigned char>(text[0]);
        const std::size_t length = byte < 0x80 ? 1 : utf8_length(text);
        const std::string_view character = text.substr(0, length == 0 ? 1 : length);
        text.remove_prefix(character.size());
        if (length == 0 || character == "\xEF\xBF\xBE" || character == "\xEF\xBF\xBF") {
            escaped += '?';
        } else {
            escaped += byte < ' '    ? " "
                       : byte == '&' ? "&amp;"
                       : byte == '<' ? "&lt;"
                       : byte == '>' ? "&gt;"
                       : byte == '"' ? "&quot;"
                                     : character;
        }
    }
    return escaped;
}

}  // namespace mollier::front
