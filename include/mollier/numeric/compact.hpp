#pragma once

#include <mollier/numeric/math.hpp>

namespace mollier::numeric::detail {

/// A number each of whose operations is one call. Every formula of a model compiles for it in a fraction of
/// the time that it takes with the operations expanded, and runs a few times slower.
template <Number T>
class Compact {
public:
    constexpr Compact() noexcept = default;
    template <class From>
    requires std::is_arithmetic_v<From> || std::same_as<From, T>
    constexpr Compact(const From& x) noexcept : value_(x) {}

    [[nodiscard]] constexpr const T& value() const noexcept { return value_; }

#define MOLLIER_OPERATOR(op)                                                                                 \
    MOLLIER_NOINLINE friend constexpr Compact operator op(const Compact& a, const Compact& b) noexcept {     \
        return a.value_ op b.value_;                                                                         \
    }                                                                                                        \
    MOLLIER_NOINLINE friend constexpr Compact operator op(const Compact& a, double b) noexcept {             \
        return a.value_ op b;                                                                                \
    }                                                                                                        \
    MOLLIER_NOINLINE friend constexpr Compact operator op(double a, const Compact& b) noexcept {             \
        return a op b.value_;                                                                                \
    }
    MOLLIER_OPERATOR(+)
    MOLLIER_OPERATOR(-)
    MOLLIER_OPERATOR(*)
    MOLLIER_OPERATOR(/)
#undef MOLLIER_OPERATOR

    friend constexpr Compact operator-(const Compact& x) noexcept {
        return x * -1.0;
    }
    MOLLIER_NOINLINE friend constexpr Compact sqrt(const Compact& x) noexcept {
        return numeric::sqrt(x.value_);
    }
    MOLLIER_NOINLINE friend constexpr Compact log(const Compact& x) noexcept {
        return numeric::log(x.value_);
    }
    MOLLIER_NOINLINE friend constexpr Compact exp(const Compact& x) noexcept {
        return numeric::exp(x.value_);
    }
    MOLLIER_NOINLINE friend constexpr Compact atan(const Compact& x) noexcept {
        return numeric::atan(x.value_);
    }

private:
    T value_{};
};

template <class T>
inline constexpr bool is_compact = false;
template <Number T>
inline constexpr bool is_compact<Compact<T>> = true;

/// The number for code that is compiled only once, and so can afford its operations.
template <Number T>
MOLLIER_INLINE constexpr const auto& expanded(const T& x) noexcept {
    if constexpr (is_compact<T>) {
        return x.value();
    } else {
        return x;
    }
}

}  // namespace mollier::numeric::detail
