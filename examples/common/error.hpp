#pragma once

#include "common/format.hpp"

#include <stdexcept>

namespace mollier::cli {

/// A fault in what the user gave. The command prints the message and exits with status 1.
class Error : public std::runtime_error {
public:
    template <std::convertible_to<Field>... Values>
    explicit Error(Pattern<sizeof...(Values)> pattern, const Values&... values)
        : std::runtime_error(formatted(pattern, values...)) {}
};

}  // namespace mollier::cli
