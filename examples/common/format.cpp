#include "common/format.hpp"

#include "common/text.hpp"

#include <charconv>

namespace mollier::cli {

void Field::append_to(std::string& text, std::string_view style) const {
    if (!is_number_) {
        text += text_;
    } else if (style.empty()) {
        append_number(text, number_, 0);
    } else {
        int precision = 0;
        std::from_chars(style.data() + 1, &style.back(), precision);
        const auto notation = style.back() == 'f' ? std::chars_format::fixed : std::chars_format::general;
        char buffer[400];  // the largest double has 309 digits
        text.append(buffer, std::to_chars(buffer, std::end(buffer), number_, notation, precision).ptr);
    }
}

std::string fill_in(std::string_view pattern, std::initializer_list<Field> fields) {
    std::string text;
    for (std::size_t next = 0;; ++next) {
        const std::size_t open = pattern.find('{');
        text += pattern.substr(0, open);
        if (open == std::string_view::npos) return text;
        const std::size_t close = pattern.find('}', open);
        const std::string_view inside = pattern.substr(open + 1, close - open - 1);
        const bool styled = inside.starts_with(':');
        const std::size_t position =
            inside.empty() || styled ? next : static_cast<std::size_t>(inside[0] - '0');
        fields.begin()[position].append_to(text, styled ? inside.substr(1) : "");
        pattern.remove_prefix(close + 1);
    }
}

}  // namespace mollier::cli
