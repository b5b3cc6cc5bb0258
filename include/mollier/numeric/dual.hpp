#pragma once

#include <array>
#include <compare>
#include <cstddef>
#include <mollier/numeric/math.hpp>
#include <utility>

namespace mollier::numeric {

/// A value with its derivatives in N directions. `Dual<Dual<double>>` carries second derivatives.
template <Number Real = double, std::size_t N = 1>
class Dual {
public:
    MOLLIER_INLINE constexpr Dual() noexcept = default;

    /// A constant.
    template <class Constant>
    requires std::is_arithmetic_v<Constant> || std::same_as<Constant, Real>
        MOLLIER_INLINE constexpr Dual(const Constant& value) noexcept : value_(static_cast<Real>(value)) {}

    /// A value and its N derivatives.
    template <Number... Slopes>
    requires(sizeof...(Slopes) == N) MOLLIER_INLINE
        constexpr Dual(const Real& value, const Slopes&... slopes) noexcept
        : value_(value), slopes_{static_cast<Real>(slopes)...} {}

    /// The independent variable of a direction.
    [[nodiscard]] MOLLIER_PER_TARGET static constexpr Dual variable(const Real& value,
                                                                    std::size_t direction = 0) noexcept {
        Dual result(value);
        result.slopes_[direction] = Real(1.0);
        return result;
    }

    [[nodiscard]] MOLLIER_INLINE constexpr Real value() const noexcept { return value_; }
    [[nodiscard]] MOLLIER_INLINE constexpr Real derivative(std::size_t direction = 0) const noexcept {
        return slopes_[direction];
    }

    MOLLIER_INLINE friend constexpr Dual operator+(const Dual& a, const Dual& b) noexcept {
        return build(a.value_ + b.value_,
                     [&](std::size_t i) MOLLIER_INLINE_LAMBDA { return a.slopes_[i] + b.slopes_[i]; });
    }
    MOLLIER_INLINE friend constexpr Dual operator-(const Dual& a, const Dual& b) noexcept {
        return build(a.value_ - b.value_,
                     [&](std::size_t i) MOLLIER_INLINE_LAMBDA { return a.slopes_[i] - b.slopes_[i]; });
    }
    MOLLIER_INLINE friend constexpr Dual operator*(const Dual& a, const Dual& b) noexcept {
        return build(a.value_ * b.value_, [&](std::size_t i) MOLLIER_INLINE_LAMBDA {
            return a.slopes_[i] * b.value_ + a.value_ * b.slopes_[i];
        });
    }
    MOLLIER_INLINE friend constexpr Dual operator/(const Dual& a, const Dual& b) noexcept {
        const Real quotient = a.value_ / b.value_;
        return build(quotient, [&](std::size_t i) MOLLIER_INLINE_LAMBDA {
            return (a.slopes_[i] - quotient * b.slopes_[i]) / b.value_;
        });
    }
    template <std::floating_point Factor>
    MOLLIER_INLINE friend constexpr Dual operator*(const Dual& a, Factor b) noexcept {
        return a.chain(a.value_ * b, b);
    }
    template <std::floating_point Factor>
    MOLLIER_INLINE friend constexpr Dual operator*(Factor a, const Dual& b) noexcept {
        return b * a;
    }
    MOLLIER_INLINE friend constexpr Dual operator-(const Dual& a) noexcept { return a * -1.0; }
    MOLLIER_PER_TARGET friend constexpr Dual operator+(const Dual& a) noexcept { return a; }

    MOLLIER_PER_TARGET constexpr Dual& operator+=(const Dual& other) noexcept {
        return *this = *this + other;
    }
    MOLLIER_PER_TARGET constexpr Dual& operator-=(const Dual& other) noexcept {
        return *this = *this - other;
    }
    MOLLIER_PER_TARGET constexpr Dual& operator*=(const Dual& other) noexcept {
        return *this = *this * other;
    }
    MOLLIER_PER_TARGET constexpr Dual& operator/=(const Dual& other) noexcept {
        return *this = *this / other;
    }

    /// For `numeric::select` with a mask of vector lanes.
    template <class Mask>
    requires requires { typename Mask::Lanes; }
    [[nodiscard]] MOLLIER_INLINE static Dual select(const Mask& mask, const Dual& a, const Dual& b) noexcept {
        return build(numeric::select(mask, a.value_, b.value_), [&](std::size_t i) MOLLIER_INLINE_LAMBDA {
            return numeric::select(mask, a.slopes_[i], b.slopes_[i]);
        });
    }

    /// Comparisons look at the values alone.
    MOLLIER_PER_TARGET friend constexpr bool operator==(const Dual& a, const Dual& b) noexcept {
        return a.value_ == b.value_;
    }
    MOLLIER_PER_TARGET friend constexpr std::partial_ordering operator<=>(const Dual& a,
                                                                          const Dual& b) noexcept {
        return numeric::primal(a) <=> numeric::primal(b);
    }

    MOLLIER_INLINE friend constexpr Dual sqrt(const Dual& x) noexcept {
        const Real root = numeric::sqrt(x.value_);
        return x.chain(root, 0.5 / root);
    }
    MOLLIER_INLINE friend constexpr Dual exp(const Dual& x) noexcept {
        const Real result = numeric::exp(x.value_);
        return x.chain(result, result);
    }
    MOLLIER_INLINE friend constexpr Dual log(const Dual& x) noexcept {
        return x.chain(numeric::log(x.value_), 1.0 / x.value_);
    }
    MOLLIER_PER_TARGET friend constexpr Dual atan(const Dual& x) noexcept {
        return x.chain(numeric::atan(x.value_), 1.0 / (1.0 + x.value_ * x.value_));
    }
    MOLLIER_PER_TARGET friend constexpr Dual abs(const Dual& x) noexcept { return numeric::abs(x); }
    /// For x >= 0.
    MOLLIER_PER_TARGET friend constexpr Dual pow(const Dual& x, const Dual& y) noexcept {
        return numeric::pow(x, y);
    }

private:
    template <detail::Callable<std::size_t> Slope>
    MOLLIER_INLINE static constexpr Dual build(const Real& value, const Slope& slope) noexcept {
        return [&]<std::size_t... i>(std::index_sequence<i...>) MOLLIER_INLINE_LAMBDA {
            return Dual(value, slope(i)...);
        }
        (std::make_index_sequence<N>{});
    }

    template <Number Factor>
    [[nodiscard]] MOLLIER_INLINE constexpr Dual chain(const Real& value,
                                                      const Factor& factor) const noexcept {
        return build(value, [&](std::size_t i) MOLLIER_INLINE_LAMBDA { return slopes_[i] * factor; });
    }

    Real value_{};
    std::array<Real, N> slopes_{};
};

}  // namespace mollier::numeric
