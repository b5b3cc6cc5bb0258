#pragma once

#include <cstddef>
#include <mollier/numeric/math.hpp>
#include <utility>

namespace mollier::numeric::detail {

/// A polynomial, by rising power, that stays within `margin` of the function that it stands for.
template <std::size_t N>
struct Curve {
    double n[N];
    double margin = 0;

    template <Number Real>
    [[nodiscard]] MOLLIER_INLINE constexpr Real operator()(const Real& x) const noexcept {
        return shifted(x, n[0]);
    }
    template <Number Real>
    [[nodiscard]] MOLLIER_INLINE constexpr Real above(const Real& x) const noexcept {
        return shifted(x, n[0] + margin);
    }
    template <Number Real>
    [[nodiscard]] MOLLIER_INLINE constexpr Real below(const Real& x) const noexcept {
        return shifted(x, n[0] - margin);
    }

private:
    template <Number Real>
    [[nodiscard]] MOLLIER_INLINE constexpr Real shifted(const Real& x, double constant) const noexcept {
        Real sum(n[N - 1]);
        [&]<std::size_t... i>(std::index_sequence<i...>) MOLLIER_INLINE_LAMBDA {
            ((sum = sum * x + n[N - 2 - i]), ...);
        }
        (std::make_index_sequence<N - 2>{});
        return sum * x + constant;
    }
};

/// A polynomial in x whose coefficients are polynomials in y.
template <std::size_t NX, std::size_t NY>
struct Surface {
    Curve<NY> n[NX];

    template <Number Real>
    [[nodiscard]] MOLLIER_INLINE constexpr Real operator()(const Real& x, const Real& y) const noexcept {
        Real sum = n[NX - 1](y);
        [&]<std::size_t... i>(std::index_sequence<i...>) MOLLIER_INLINE_LAMBDA {
            ((sum = sum * x + n[NX - 2 - i](y)), ...);
        }
        (std::make_index_sequence<NX - 1>{});
        return sum;
    }
};

}  // namespace mollier::numeric::detail
