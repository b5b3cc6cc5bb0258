#include "json.hpp"

#include "common/text.hpp"

#include <cmath>

namespace mollier::web {

Json::Json(std::string_view text) : text_("\"") {
    for (const char c : text) {
        if (c == '"' || c == '\\') text_ += '\\';
        if (static_cast<unsigned char>(c) >= ' ') {
            text_ += c;
        } else {
            text_ += c < 16 ? "\\u000" : "\\u001";
            text_ += "0123456789abcdef"[c % 16];
        }
    }
    text_ += '"';
}

Json::Json(double number) : text_(std::isfinite(number) ? cli::number_text(number, 0) : "null") {}

Json Json::array(const std::vector<Json>& items) {
    Json all;
    all.text_ = "[";
    for (const Json& item : items)
        all.text_ += (&item == items.data() ? "" : ",") + item.text_;
    all.text_ += ']';
    return all;
}

Json Json::object(std::initializer_list<std::pair<std::string_view, Json>> members) {
    Json all;
    all.text_ = "{";
    for (const auto& [key, value] : members)
        all.text_ += (all.text_.size() == 1 ? "" : ",") + Json(key).text_ + ':' + value.text_;
    all.text_ += '}';
    return all;
}

}  // namespace mollier::web
