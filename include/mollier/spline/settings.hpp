#pragma once

#include <array>
#include <cstdio>
#include <mollier/numeric/number.hpp>
#include <optional>
#include <stdexcept>
#include <string>

// What a user asks of a table, and the checks on it.
namespace mollier {

/// What a table is to cover, in base SI. Without a limit it takes the model's, from the triple-point pressure
/// up to at most 100 MPa and 1073.15 K.
struct SplineSettings {
    std::optional<double> p_min = {}, p_max = {}, T_min = {}, T_max = {};
    /// The relative error in p from (v,u) and in rho from (p,h). The other limits of error scale with it.
    double tolerance = 1e-5;
};

/// Says why a table cannot be built.
class SplineError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

namespace detail::spline {

inline std::string number_text(double value) {
    std::array<char, 32> digits{};
    std::snprintf(digits.data(), digits.size(), "%.9g", value);
    return digits.data();
}

inline double setting(const char* name, double value, double low, double high) {
    if (numeric::detail::within(value, low, high)) return value;
    throw SplineError(name + (" is " + number_text(value) + ", but must be from " + number_text(low) +
                              " to " + number_text(high)));
}

inline void check_order(const std::string& name, numeric::Interval limits, bool has_low, bool has_high) {
    if (limits.low < limits.high) return;
    const auto limit = [&](const char* suffix, double value, bool given) {
        return name + suffix + (given ? "" : " (by default " + number_text(value) + ")");
    };
    throw SplineError(limit("_min", limits.low, has_low) + " must be below " +
                      limit("_max", limits.high, has_high));
}

}  // namespace detail::spline
}  // namespace mollier
