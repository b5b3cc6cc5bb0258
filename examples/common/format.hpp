#pragma once

/// {fmt} without its library, which neither WebAssembly nor a wheel could link.

#define FMT_HEADER_ONLY 1
#include <fmt/format.h>

#include <string>
#include <utility>

namespace mollier::cli {

template <class Value>
concept Formattable = fmt::is_formattable<Value>::value;

template <Formattable... Values>
std::string formatted(fmt::format_string<Values...> pattern, Values&&... values) {
    return fmt::format(pattern, std::forward<Values>(values)...);
}

}  // namespace mollier::cli
