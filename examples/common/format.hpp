#pragma once

/// The little of std::format that is needed here, which GCC has only from version 13.

#include <concepts>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>

namespace mollier::cli {

/// A value for a pair of braces.
class Field {
public:
    Field(std::string_view text) : text_(text) {}
    Field(const std::string& text) : text_(text) {}
    Field(const char* text) : text_(text) {}
    Field(const char& character) : text_(&character, 1) {}
    Field(double number) : number_(number), is_number_(true) {}
    template <std::integral Integer>
    Field(Integer number) : Field(static_cast<double>(number)) {}

    /// `style` is empty, or for a number such as `.2f` or `.10g`.
    void append_to(std::string& text, std::string_view style) const;

private:
    std::string_view text_;
    double number_ = 0;
    bool is_number_ = false;
};

/// Text with `{}`, `{0}` or `{:.2f}` for each of `count` values. Another count does not compile.
template <std::size_t count>
struct Pattern {
    consteval Pattern(const char* pattern) : text(pattern) {
        std::size_t needed = 0;
        for (; *pattern != '\0'; ++pattern) {
            if (*pattern != '{') continue;
            const bool numbered = pattern[1] >= '0' && pattern[1] <= '9';
            const std::size_t position = numbered ? static_cast<std::size_t>(pattern[1] - '0') : needed;
            if (position >= needed) needed = position + 1;
        }
        if (needed != count) throw std::logic_error("the braces do not match the values");
    }

    const char* text;
};

std::string fill_in(std::string_view pattern, std::initializer_list<Field> fields);

template <std::convertible_to<Field>... Values>
std::string formatted(Pattern<sizeof...(Values)> pattern, const Values&... values) {
    return fill_in(pattern.text, {Field(values)...});
}

}  // namespace mollier::cli
