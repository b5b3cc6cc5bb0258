#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <mollier/numeric/expression.hpp>
#include <type_traits>
#include <utility>

namespace mollier {

/// A built-in number, or a type that computes like one: a dual number, an expression of such numbers, or
/// vector lanes.
template <class T>
concept Number = std::is_arithmetic_v<T> ||(
    std::is_constructible_v<numeric::detail::Plain<T>, double> && !requires { T::dimension; } &&
    requires(const T& x) {
        x + x;
        x * 1.0;
        1.0 / x;
    });

/// The type of a result from arguments of these types. Integers and `float` become `double`, and an
/// expression becomes the number that it stands for.
template <Number... Types>
using Common = numeric::detail::Plain<decltype((... * (1.0 * std::declval<Types>())))>;

namespace numeric {

namespace detail {

/// A number whose arithmetic gives expressions.
template <class T>
concept Lazy = !std::same_as<std::remove_cvref_t<decltype(std::declval<T>() * std::declval<T>())>, T>;

template <class T, class Of>
concept Operand = std::is_arithmetic_v<T> || std::same_as<Plain<T>, Of>;

template <Number T>
class Eager;

template <Number T>
struct WorkingOf {
    using Type = T;
};
template <Number T>
requires Lazy<T>
struct WorkingOf<T> {
    using Type = Eager<T>;
};

}  // namespace detail
}  // namespace numeric

namespace detail {
/// Like `std::invocable`, which instantiates dozens of traits for each lambda.
template <class F, class... Arguments>
concept Callable = requires(F&& f, Arguments&&... arguments) {
    f(static_cast<Arguments&&>(arguments)...);
};

/// What a function may take by value and keep. `std::copyable` would be as slow to check.
template <class T>
concept Value = requires(T& x) {
    T(x);
};

/// The type in which the library computes a `Common`, and which converts to it.
template <Number... Types>
using Working = typename numeric::detail::WorkingOf<Common<Types...>>::Type;
}  // namespace detail

namespace numeric {

namespace detail {
using mollier::detail::Callable, mollier::detail::Value, mollier::detail::Working;
}  // namespace detail

MOLLIER_CONSTANT double not_a_number = std::numeric_limits<double>::quiet_NaN();
MOLLIER_CONSTANT double infinity = std::numeric_limits<double>::infinity();

namespace detail {

/// The value in a plain struct of doubles, which is where its constructor puts a constant.
template <Number Real>
MOLLIER_INLINE constexpr double value_by_layout(const Real& x) noexcept {
    static_assert(std::is_trivially_copyable_v<Real> && sizeof(Real) % sizeof(double) == 0,
                  "give this number type a function primal_value(x) in its own namespace");
    struct Doubles {
        double at[sizeof(Real) / sizeof(double)];
    };
    constexpr double marker = 0.8125;
    const auto constant = std::bit_cast<Doubles>(Real(marker));
    for (std::size_t i = 0; i < sizeof(Real) / sizeof(double); ++i) {
        if (constant.at[i] == marker) return std::bit_cast<Doubles>(x).at[i];
    }
    return not_a_number;
}

}  // namespace detail

/// The value of a number without its derivatives. Knows `.value()`, `.val()`, `.a` (Ceres), a conversion to
/// `double` (Boost.Math) and any plain struct of doubles; give another type a function `primal_value(x)` in
/// its own namespace.
template <Number Real>
MOLLIER_INLINE constexpr auto primal(const Real& x) noexcept {
    if constexpr (std::is_arithmetic_v<Real>) {
        return static_cast<Common<Real>>(x);
    } else if constexpr (requires { primal_value(x); }) {
        return primal_value(x);
    } else if constexpr (requires { x.value(); }) {
        return primal(x.value());
    } else if constexpr (requires { x.val(); }) {
        return primal(x.val());
    } else if constexpr (requires { x.a; }) {
        return primal(x.a);
    } else if constexpr (requires { static_cast<double>(x); }) {
        return static_cast<double>(x);
    } else if constexpr (!std::same_as<detail::Plain<Real>, Real>) {
        return primal(detail::Plain<Real>(x));
    } else {
        return detail::value_by_layout(x);
    }
}

template <Number Real>
MOLLIER_INLINE constexpr double to_double(const Real& x) noexcept {
    return static_cast<double>(primal(x));
}

namespace detail {

inline constexpr std::uint64_t exponent_bits = 0x7ff0'0000'0000'0000;

/// The tests below read bits, so that they survive -ffast-math.
MOLLIER_INLINE constexpr std::uint64_t bits(double x) noexcept {
#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
    if (!MOLLIER_IN_CONSTANT_EXPRESSION) {
        return [x] {
            const volatile auto opaque = std::bit_cast<std::uint64_t>(x);
            return std::uint64_t{opaque};
        }();
    }
#endif
    return std::bit_cast<std::uint64_t>(x);
}

}  // namespace detail

MOLLIER_INLINE constexpr bool is_nan(double x) noexcept {
    return detail::bits(x) << 1U > detail::exponent_bits << 1U;
}

MOLLIER_INLINE constexpr bool is_finite(double x) noexcept {
    return detail::bits(x) << 1U < detail::exponent_bits << 1U;
}

/// `condition ? a : b`, lane by lane where the condition is a mask.
template <class Condition, Number A, Number B>
requires std::same_as<Condition, bool> || requires {
    typename Condition::Lanes;
}
MOLLIER_INLINE constexpr auto select(const Condition& condition, const A& a, const B& b) noexcept {
    if constexpr (std::same_as<Condition, bool>) {
        return condition ? detail::Working<A, B>(a) : detail::Working<A, B>(b);
    } else if constexpr (requires { Common<A, B>::select(condition, a, b); }) {
        return Common<A, B>::select(condition, a, b);
    } else {
        return condition.select(typename Condition::Lanes(a), typename Condition::Lanes(b));
    }
}

/// Whether the condition holds in any lane.
MOLLIER_PER_TARGET constexpr bool any(bool condition) noexcept {
    return condition;
}

template <class Mask>
requires requires {
    typename Mask::Lanes;
}
MOLLIER_INLINE bool any(const Mask& condition) noexcept {
    return condition.bits() != 0;
}

/// What comparing two numbers gives: `bool`, or a mask of lanes.
template <Number Real>
using Mask = decltype(primal(std::declval<Real>()) < 0.0);

namespace detail {

template <class T>
concept Vector = Number<T> && !std::same_as<Mask<T>, bool>;

/// Whether low <= x <= high, for limits that are not negative. False for NaN and for -0.
MOLLIER_INLINE constexpr bool within(double x, double low, double high) noexcept {
    const auto first = std::bit_cast<std::uint64_t>(low);
    return bits(x) - first <= std::bit_cast<std::uint64_t>(high) - first;
}

template <class T>
concept NumberOrPointer = std::is_pointer_v<T> || Number<T>;

template <auto function, NumberOrPointer... Arguments>
constexpr auto shared_copy(Arguments... arguments) noexcept {
    return function(arguments...);
}

/// With `double`, the compiler may drop a call whose result is not used.
template <auto function, std::same_as<double>... Reals>
MOLLIER_PURE constexpr auto shared_pure_copy(Reals... arguments) noexcept {
    return function(arguments...);
}

/// Calls a MOLLIER_INLINE function through one copy that all its callers share, which keeps their
/// code and their compile time small. For vector lanes that copy is built for their instruction set.
template <auto function, Number Real, NumberOrPointer... More>
MOLLIER_INLINE constexpr auto shared(const Real& first, const More&... more) noexcept {
    if constexpr (Vector<Real>) {
        return decltype(primal(first))::Target::template run<function, const Real&, const More&...>(first,
                                                                                                    more...);
    } else if constexpr ((std::same_as<Real, double> && ... && std::same_as<More, double>)) {
        return shared_pure_copy<function>(first, more...);
    } else {
        return shared_copy<function>(first, more...);
    }
}

/// A function of doubles, applied to each lane in turn.
template <class F, Number Real, std::same_as<Real>... More>
requires std::is_class_v<F> MOLLIER_INLINE constexpr Real lanewise(const F& f, const Real& first,
                                                                   const More&... more) noexcept {
    if constexpr (Vector<Real>) {
        const auto lane = [&](std::size_t i)
                              MOLLIER_INLINE_LAMBDA { return f(first.values[i], more.values[i]...); };
        Real result;
        [&]<std::size_t... i>(std::index_sequence<i...>) MOLLIER_INLINE_LAMBDA {
            result.values = decltype(result.values){lane(i)...};
        }
        (std::make_index_sequence<Real::size>{});
        return result;
    } else {
        return f(first, more...);
    }
}

/// `within` for lanes too. One number is compared as an integer, which leaves the floating-point unit free.
template <Number Real>
MOLLIER_INLINE constexpr Mask<Real> between(const Real& x, double low, double high) noexcept {
    if constexpr (std::same_as<Real, double>) {
        return within(x, low, high);
    } else {
        return x >= low && x <= high;
    }
}

/// `first && second()`, which spares the call if no lane needs it.
template <class Condition, Callable Second>
MOLLIER_INLINE constexpr Condition both(const Condition& first, const Second& second) noexcept {
    return any(first) ? first && second() : first;
}

/// `first || second()`, likewise.
template <class Condition, Callable Second>
MOLLIER_INLINE constexpr Condition either(const Condition& first, const Second& second) noexcept {
    return any(!first) ? first || second() : first;
}

}  // namespace detail

template <Number A, Number B>
MOLLIER_INLINE constexpr detail::Working<A, B> lesser(const A& a, const B& b) noexcept {
    return select(primal(b) < primal(a), b, a);
}

template <Number A, Number B>
MOLLIER_INLINE constexpr detail::Working<A, B> greater(const A& a, const B& b) noexcept {
    return select(primal(a) < primal(b), b, a);
}

/// A closed interval.
struct Interval {
    double low;
    double high;

    [[nodiscard]] MOLLIER_PER_TARGET constexpr bool contains(double x) const noexcept {
        return low <= x && x <= high;
    }

    template <Number Real>
    [[nodiscard]] MOLLIER_INLINE constexpr Real nearest(const Real& x) const noexcept {
        return lesser(greater(x, low), high);
    }
};

}  // namespace numeric

namespace detail {
using numeric::detail::Vector;
using numeric::detail::within;
}  // namespace detail
}  // namespace mollier
