#pragma once

#include <cstddef>
#include <mollier/numeric/math.hpp>
#include <utility>

namespace mollier::numeric::detail {

/// A polynomial, by rising power, that stays within `margin` of the function that it stands for.
template <std::size_t N>
struct Fit1d {
    double n[N];
    double margin = 0;

    template <Number Real>
    [[nodiscard]] MOLLIER_INLINE constexpr Real operator()(const Real& x) const noexcept {
        return shifted(x, n[0], Inner{});
    }
    template <Number Real>
    [[nodiscard]] MOLLIER_INLINE constexpr Real above(const Real& x) const noexcept {
        return shifted(x, n[0] + margin, Inner{});
    }
    template <Number Real>
    [[nodiscard]] MOLLIER_INLINE constexpr Real below(const Real& x) const noexcept {
        return shifted(x, n[0] - margin, Inner{});
    }

private:
    using Inner = std::make_index_sequence<N - 2>;

    template <Number Real, std::size_t... i>
    [[nodiscard]] MOLLIER_INLINE constexpr Real shifted(const Real& x, double constant,
                                                        std::index_sequence<i...> /*powers*/) const noexcept {
        Real sum(n[N - 1]);
        ((sum = sum * x + n[N - 2 - i]), ...);
        return sum * x + constant;
    }
};

/// A polynomial in x whose coefficients are polynomials in y.
template <std::size_t NX, std::size_t NY>
struct Fit2d {
    Fit1d<NY> n[NX];

    template <Number Real>
    [[nodiscard]] MOLLIER_INLINE constexpr Real operator()(const Real& x, const Real& y) const noexcept {
        return sum(x, y, std::make_index_sequence<NX - 1>{});
    }

private:
    template <Number Real, std::size_t... i>
    [[nodiscard]] MOLLIER_INLINE constexpr Real sum(const Real& x, const Real& y,
                                                    std::index_sequence<i...> /*powers*/) const noexcept {
        Real total = n[NX - 1](y);
        ((total = total * x + n[NX - 2 - i](y)), ...);
        return total;
    }
};

}  // namespace mollier::numeric::detail
