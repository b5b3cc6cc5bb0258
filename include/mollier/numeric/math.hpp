#pragma once

#include <cmath>
#include <mollier/numeric/eager.hpp>
#include <mollier/numeric/series.hpp>

namespace mollier::numeric {

namespace detail {

/// Finds each function in std:: or, by argument-dependent lookup, beside the number type.
namespace lookup {
using std::atan;
using std::exp;
using std::log;
using std::sqrt;
MOLLIER_INLINE constexpr auto call_sqrt(const Number auto& x) noexcept {
    return sqrt(x);
}
MOLLIER_INLINE constexpr auto call_log(const Number auto& x) noexcept {
    return log(x);
}
MOLLIER_INLINE constexpr auto call_exp(const Number auto& x) noexcept {
    return exp(x);
}
template <class Real>
concept HasAtan = requires(const Real& x) {
    requires std::is_same_v<decltype(atan(x)), Real>;
};
template <Number Real>
MOLLIER_INLINE constexpr auto call_atan(const Real& x) noexcept {
    if constexpr (HasAtan<Real>) {
        return atan(x);
    } else {
        // Many a dual number has none. In the addition theorem z is 0, so a short series has its derivatives.
        const auto value = primal(x);
        const auto z = (x - value) / (1.0 + x * value);
        return atan(value) + z * (1.0 - z * z * (1.0 / 3 - z * z * (1.0 / 5 - z * z * (1.0 / 7))));
    }
}
}  // namespace lookup

#if defined(__SSE2__) && defined(__GNUC__) && !defined(__clang__) && !defined(__CUDACC__)
/// The bare instruction: std::sqrt adds a branch and a call in order to set errno.
MOLLIER_INLINE double hardware_sqrt(double x) noexcept {
    using Pair [[gnu::vector_size(16)]] = double;
    return __builtin_ia32_sqrtsd(Pair{x, x})[0];
}
#else
MOLLIER_INLINE constexpr double hardware_sqrt(double x) noexcept {
    return lookup::call_sqrt(x);
}
#endif

}  // namespace detail

template <Number Real>
MOLLIER_INLINE constexpr detail::Working<Real> sqrt(const Real& x) noexcept {
    if constexpr (std::is_floating_point_v<Real>) {
        if (MOLLIER_IN_CONSTANT_EXPRESSION) return static_cast<Common<Real>>(detail::series::sqrt(x));
    }
    if constexpr (std::same_as<Common<Real>, double>) {
        return detail::hardware_sqrt(primal(x));
    } else if constexpr (detail::Lazy<Common<Real>>) {
        return detail::lookup::call_sqrt(detail::Working<Real>(x));
    } else {
        return detail::lookup::call_sqrt(x);
    }
}

template <Number Real>
MOLLIER_INLINE constexpr Real log(const Real& x) noexcept {
    if constexpr (std::is_floating_point_v<Real>) {
        if (MOLLIER_IN_CONSTANT_EXPRESSION) return static_cast<Real>(detail::series::log(x));
    }
    return detail::lookup::call_log(x);
}

template <Number Real>
MOLLIER_INLINE constexpr Real exp(const Real& x) noexcept {
    if constexpr (std::is_floating_point_v<Real>) {
        if (MOLLIER_IN_CONSTANT_EXPRESSION) return static_cast<Real>(detail::series::exp(x));
    }
    return detail::lookup::call_exp(x);
}

template <Number Real>
MOLLIER_INLINE constexpr Real atan(const Real& x) noexcept {
    if constexpr (std::is_floating_point_v<Real>) {
        if (MOLLIER_IN_CONSTANT_EXPRESSION) return static_cast<Real>(detail::series::atan(x));
    }
    return detail::lookup::call_atan(x);
}

template <Number Real>
MOLLIER_INLINE constexpr Real abs(const Real& x) noexcept {
    if constexpr (std::same_as<Real, double>) {
        return MOLLIER_IN_CONSTANT_EXPRESSION ? (x < 0 ? -x : x) : std::fabs(x);
    } else if constexpr (requires { magnitude(x); }) {
        return magnitude(x);
    } else {
        return select(primal(x) < 0.0, -x, x);
    }
}

/// x^y for x >= 0 and, at x = 0, y > 0. Negative x counts as 0.
template <Number A, Number B>
MOLLIER_INLINE constexpr detail::Working<A, B> pow(const A& x, const B& y) noexcept {
    const auto zero = primal(x) <= 0.0;
    return select(zero, 0.0, numeric::exp(y * numeric::log(select(zero, 1.0, x))));
}

/// x/unit for a constant unit, as a multiplication, which costs a fraction of a division.
template <Number Real>
MOLLIER_INLINE constexpr detail::Working<Real> ratio(const Real& x, double unit) noexcept {
    return x * (1 / unit);
}

/// x^N by repeated squaring.
template <unsigned N, Number Real>
MOLLIER_INLINE constexpr Real power(const Real& x) noexcept {
    if constexpr (N == 0) {
        return Real(1.0);
    } else if constexpr (N == 1) {
        return x;
    } else if constexpr (N % 2 == 0) {
        return power<N / 2>(Real(x * x));
    } else {
        return x * power<N - 1>(x);
    }
}

namespace detail {
template <Number Real>
MOLLIER_INLINE constexpr Real squared(const Real& x) noexcept {
    return x * x;
}

/// x = mantissa 2^exponent with 1 <= mantissa < 2, for a normal x > 0.
template <Number Real>
struct Split {
    Real mantissa;
    Real exponent;
};

MOLLIER_INLINE constexpr Split<double> split(double x) noexcept {
    const auto bits = std::bit_cast<std::uint64_t>(x);
    return {std::bit_cast<double>((bits & 0x000f'ffff'ffff'ffffU) | 0x3ff0'0000'0000'0000U),
            static_cast<double>(static_cast<std::int64_t>(bits >> 52U) - 1023)};
}

/// log2(x) within 0.008, for a normal x > 0.
template <Number Real>
MOLLIER_INLINE constexpr Real rough_log2(const Real& x) noexcept {
    const auto [mantissa, exponent] = split(x);
    return (exponent - 1.693) + mantissa * (2.0395 - 0.3465 * mantissa);
}

}  // namespace detail
}  // namespace mollier::numeric
