#pragma once

// The names of an enumeration's values, read from the compiler so that no list repeats the library's.

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace mollier::python {

/// The name of an enumerator, or nothing for a number that has none.
template <auto value>
requires std::is_enum_v<decltype(value)>
constexpr auto enumerator_name() noexcept {
#if defined(_MSC_VER) && !defined(__clang__)
    std::string_view text = __FUNCSIG__;  // ...<mollier::Phase::wet>(void) noexcept
    text = text.substr(0, text.rfind('>'));
#else
    std::string_view text = __PRETTY_FUNCTION__;  // ... value = mollier::Phase::wet]
    text = text.substr(0, text.rfind(']'));
#endif
    text.remove_prefix(text.find_last_of(":) <") + 1);
    // Compilers write a number without a name in digits, or as a character in quotes.
    return text.front() <= '9' ? std::string_view() : text;
}

template <class Enum>
concept ByteEnum = std::is_same_v<std::underlying_type_t<Enum>, std::uint8_t>;

/// Every enumerator below `limit`, with its name.
template <ByteEnum Enum, std::size_t limit = 128>
std::vector<std::pair<Enum, std::string_view>> enumerators() {
    constexpr auto names = []<std::size_t... i>(std::index_sequence<i...>) {
        return std::array<std::string_view, limit>{enumerator_name<static_cast<Enum>(i)>()...};
    }
    (std::make_index_sequence<limit>{});
    std::vector<std::pair<Enum, std::string_view>> found;
    for (std::size_t i = 0; i < limit; ++i) {
        if (!names[i].empty()) found.emplace_back(static_cast<Enum>(i), names[i]);
    }
    return found;
}

template <ByteEnum Enum>
std::vector<std::string> enumerator_names() {
    std::vector<std::string> names;
    for (const auto& enumerator : enumerators<Enum>())
        names.emplace_back(enumerator.second);
    return names;
}

}  // namespace mollier::python
