#include "arguments.hpp"

#include <mollier/if97/basic/b23.hpp>

using namespace mollier;
using namespace mollier::c_api;

namespace {

constexpr numeric::Interval b23_temperatures{if97::T_13, if97::T_23_max};
/// The lower end is the verification value of IAPWS-IF97, which is rounded down.
constexpr numeric::Interval b23_pressures{16.52916425e6, if97::p_max};

/// The statuses of a quantity: not a number, too low, too high.
using Faults = std::array<int, 3>;

int along_b23(double (*equation)(double), double input, numeric::Interval from, numeric::Interval to,
              const Faults& faults, int options, double* result) noexcept {
    if (result == nullptr) return MOLLIER_NULL_POINTER;
    *result = none;
    if (!are_options(options)) return MOLLIER_UNKNOWN_OPTION;
    if (numeric::is_nan(input)) return faults[0];
    const int status = from.contains(input) ? MOLLIER_OK : faults[input < from.low ? 1 : 2];
    if (status == MOLLIER_OK || (options & MOLLIER_CLAMP) != 0)
        *result = to.nearest(equation(from.nearest(input)));
    return status;
}

}  // namespace

int MOLLIER_CALL mollier_p_b23(double T, int options, double* p) {
    return along_b23(
        [](double x) { return if97::b23::p_T(x); }, T, b23_temperatures, b23_pressures,
        {MOLLIER_TEMPERATURE_NOT_A_NUMBER, MOLLIER_TEMPERATURE_TOO_LOW, MOLLIER_TEMPERATURE_TOO_HIGH},
        options, p);
}

int MOLLIER_CALL mollier_T_b23(double p, int options, double* T) {
    return along_b23([](double x) { return if97::b23::T_p(x); }, p, b23_pressures, b23_temperatures,
                     {MOLLIER_PRESSURE_NOT_A_NUMBER, MOLLIER_PRESSURE_TOO_LOW, MOLLIER_PRESSURE_TOO_HIGH},
                     options, T);
}
