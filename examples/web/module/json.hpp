#pragma once

#include <concepts>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mollier::web {

/// A value, held as the text that the page reads.
class Json {
public:
    Json() = default;
    Json(std::string_view text);
    Json(const std::string& text) : Json(std::string_view(text)) {}
    Json(const char* text) : Json(std::string_view(text)) {}
    /// Null unless it is finite.
    Json(double number);
    template <std::same_as<bool> Bool>
    Json(Bool truth) : text_(truth ? "true" : "false") {}

    static Json array(const std::vector<Json>& items);
    static Json object(std::initializer_list<std::pair<std::string_view, Json>> members);

    const std::string& text() const { return text_; }

private:
    std::string text_ = "null";
};

}  // namespace mollier::web
