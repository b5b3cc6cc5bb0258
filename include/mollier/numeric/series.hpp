#pragma once

#include <concepts>
#include <mollier/numeric/number.hpp>

#ifdef __NVCC__
// Device code has no long double, and never runs these.
#pragma nv_diagnostic push
#pragma nv_diag_suppress 20208
#endif

/// Elementary functions for constant evaluation, where C++20 has none. Good to a few units in the last place.
namespace mollier::numeric::detail::series {

inline constexpr long double ln2 = 0.693147180559945309417232121458176568L;

/// Scales x > 0 into [0.5, 2] by a power of 4 and returns that power's exponent.
constexpr int normalise(long double& x) noexcept {
    int exponent = 0;
    for (; x > 0x1p32L; exponent += 16)
        x *= 0x1p-32L;
    for (; x < 0x1p-32L; exponent -= 16)
        x *= 0x1p32L;
    for (; x > 2; ++exponent)
        x /= 4;
    for (; x < 0.5L; --exponent)
        x *= 4;
    return exponent;
}

constexpr long double scale(long double x, int exponent) noexcept {
    for (; exponent >= 32; exponent -= 32)
        x *= 0x1p32L;
    for (; exponent < 0; exponent += 32)
        x *= 0x1p-32L;
    return x * static_cast<long double>(1ULL << static_cast<unsigned>(exponent));
}

constexpr long double sqrt(long double x) noexcept {
    if (!(x > 0) || !is_finite(static_cast<double>(x))) return x < 0 ? not_a_number : x;
    const int exponent = normalise(x);
    long double root = (1 + x) / 2;
    for (int i = 0; i < 5; ++i)
        root = (root + x / root) / 2;
    return scale(root, exponent);
}

/// z + sign z^3/3 + z^5/5 + ...: artanh for sign = 1, arctan for sign = -1. For |z| <= 1/3.
constexpr long double odd_series(long double z, long double sign) noexcept {
    long double sum = 0;
    for (int k = 41; k > 0; k -= 2)
        sum = 1.0L / static_cast<long double>(k) + sign * z * z * sum;
    return z * sum;
}

constexpr long double log(long double x) noexcept {
    if (x == 0) return -infinity;
    if (!(x > 0) || !is_finite(static_cast<double>(x))) return x < 0 ? not_a_number : x;
    const auto exponent = static_cast<long double>(normalise(x));
    return 2 * (exponent * ln2 + odd_series((x - 1) / (x + 1), 1));
}

constexpr long double exp(long double x) noexcept {
    if (x < -745) return 0;
    if (!(x < 709.78L)) return x > 0 ? infinity : x;
    const int exponent = static_cast<int>(x / ln2);
    const long double rest = x - static_cast<long double>(exponent) * ln2;
    long double sum = 1;
    for (int k = 20; k > 0; --k)
        sum = 1 + sum * rest / static_cast<long double>(k);
    return scale(sum, exponent);
}

constexpr long double atan(long double x) noexcept {
    for (int i = 0; i < 3; ++i)
        x /= 1 + sqrt(1 + x * x);
    return 8 * odd_series(x, -1);
}

}  // namespace mollier::numeric::detail::series

#ifdef __NVCC__
#pragma nv_diagnostic pop
#endif
