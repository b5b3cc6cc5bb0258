#pragma once

#include <mollier/numeric/fit.hpp>
#include <mollier/numeric/instructions.hpp>

#if MOLLIER_HAS_LANES

namespace mollier::numeric::detail {

template <Instructions Set>
class Lanes;

/// A truth value for each lane. Like `Lanes`, it has a copy constructor of its own so that it never travels
/// in a register between functions, and states its alignment, which GCC would let depend on the instruction
/// set.
template <Instructions Set>
struct alignas(sizeof(typename Set::Flags)) LaneMask {
    using Lanes = detail::Lanes<Set>;
    using Flags = typename Set::Flags;

    Flags flags;

    MOLLIER_INLINE explicit LaneMask(bool value = false) noexcept
        : flags(value ? static_cast<Flags>(~Flags{}) : Flags{}) {}
    MOLLIER_INLINE LaneMask(const LaneMask& other) noexcept
        : flags(other.flags) {}  // NOLINT(modernize-use-equals-default)
    MOLLIER_INLINE LaneMask&
    operator=(const LaneMask& other) noexcept {  // NOLINT(modernize-use-equals-default)
        flags = other.flags;
        return *this;
    }

    /// Bit i is lane i.
    [[nodiscard]] MOLLIER_INLINE unsigned bits() const noexcept { return Set::bits(flags); }

    [[nodiscard]] MOLLIER_INLINE Lanes select(const Lanes& a, const Lanes& b) const noexcept {
        Lanes result;
        Set::select(result.values, flags, a.values, b.values);
        return result;
    }

    MOLLIER_INLINE friend LaneMask operator!(LaneMask a) noexcept {
        a.flags = static_cast<Flags>(~a.flags);
        return a;
    }
    MOLLIER_INLINE friend LaneMask operator&&(LaneMask a, const LaneMask& b) noexcept {
        a.flags &= b.flags;
        return a;
    }
    MOLLIER_INLINE friend LaneMask operator||(LaneMask a, const LaneMask& b) noexcept {
        a.flags |= b.flags;
        return a;
    }
    MOLLIER_INLINE friend LaneMask operator&&(bool a, const LaneMask& b) noexcept { return LaneMask(a) && b; }
    MOLLIER_INLINE friend LaneMask operator||(bool a, const LaneMask& b) noexcept { return LaneMask(a) || b; }
};

/// Several doubles that compute as one number. Code that uses them belongs inside `Target::run`.
template <Instructions Set>
class alignas(8 * Set::size) Lanes {
    using Mask = LaneMask<Set>;

public:
    using Values = typename Set::Values;
    using Words = typename Set::Words;
    using Target = Set;
    using Pair = Lanes<Baseline>;
    static constexpr std::size_t size = Set::size;

    Values values;

    MOLLIER_INLINE Lanes() noexcept : values{} {}
    MOLLIER_INLINE Lanes(double x) noexcept : Lanes(x, std::make_index_sequence<size>{}) {
        // GCC folds a list of constants, but would assemble any other in pieces.
        if (!__builtin_constant_p(x)) Set::broadcast(values, x);
    }
    MOLLIER_INLINE Lanes(const Lanes& other) noexcept
        : values(other.values) {}  // NOLINT(modernize-use-equals-default)
    // GCC would copy the default one in pieces.
    MOLLIER_INLINE Lanes& operator=(const Lanes& other) noexcept {  // NOLINT(modernize-use-equals-default)
        values = other.values;
        return *this;
    }

    [[nodiscard]] MOLLIER_INLINE static Lanes load(const double* from) noexcept {
        Lanes result;
        __builtin_memcpy(&result.values, from, sizeof(Values));
        return result;
    }
    MOLLIER_INLINE void store(double* to) const noexcept { __builtin_memcpy(to, &values, sizeof(Values)); }

    MOLLIER_INLINE friend Lanes primal_value(const Lanes& x) noexcept { return x; }

    MOLLIER_INLINE friend Lanes operator+(const Lanes& a, const Lanes& b) noexcept {
        MOLLIER_FUSE
        return {a.values + b.values, {}};
    }
    MOLLIER_INLINE friend Lanes operator-(const Lanes& a, const Lanes& b) noexcept {
        MOLLIER_FUSE
        return {a.values - b.values, {}};
    }
    MOLLIER_INLINE friend Lanes operator*(const Lanes& a, const Lanes& b) noexcept {
        MOLLIER_FUSE
        return {a.values * b.values, {}};
    }
    MOLLIER_INLINE friend Lanes operator*(double a, const Lanes& b) noexcept {
        MOLLIER_FUSE
        return {a * b.values, {}};
    }
    MOLLIER_INLINE friend Lanes operator/(const Lanes& a, const Lanes& b) noexcept {
        return {a.values / b.values, {}};
    }
    MOLLIER_INLINE friend Lanes operator-(const Lanes& a) noexcept { return {-a.values, {}}; }
    MOLLIER_INLINE Lanes& operator+=(const Lanes& other) noexcept { return *this = *this + other; }
    MOLLIER_INLINE Lanes& operator-=(const Lanes& other) noexcept { return *this = *this - other; }
    MOLLIER_INLINE Lanes& operator*=(const Lanes& other) noexcept { return *this = *this * other; }

    MOLLIER_INLINE friend Mask operator<(const Lanes& a, const Lanes& b) noexcept {
        Mask result;
        Set::less(result.flags, a.values, b.values);
        return result;
    }
    MOLLIER_INLINE friend Mask operator<=(const Lanes& a, const Lanes& b) noexcept {
        Mask result;
        Set::less_equal(result.flags, a.values, b.values);
        return result;
    }
    MOLLIER_INLINE friend Mask operator==(const Lanes& a, const Lanes& b) noexcept {
        Mask result;
        Set::equal(result.flags, a.values, b.values);
        return result;
    }
    MOLLIER_INLINE friend Mask operator>(const Lanes& a, const Lanes& b) noexcept { return b < a; }
    MOLLIER_INLINE friend Mask operator>=(const Lanes& a, const Lanes& b) noexcept { return b <= a; }

    /// Keeps some bits of each number, and sets others.
    [[nodiscard]] MOLLIER_INLINE Lanes with_bits(std::uint64_t kept, std::uint64_t set = 0) const noexcept {
        return {reinterpret_cast<Values>((reinterpret_cast<Words>(values) & kept) | set), {}};
    }

    MOLLIER_INLINE friend Lanes magnitude(const Lanes& x) noexcept {
        return x.with_bits(0x7fff'ffff'ffff'ffffU);
    }

    MOLLIER_INLINE friend Lanes sqrt(const Lanes& x) noexcept {
        Lanes result;
        Set::sqrt(result.values, x.values);
        return result;
    }

    MOLLIER_INLINE friend auto split(const Lanes& x) noexcept {
        const auto words = reinterpret_cast<Words>(x.values);
        // The exponent field, moved into the mantissa of 2048, where it counts in units.
        const auto biased =
            reinterpret_cast<Values>(((words >> 11U) & 0x000f'fe00'0000'0000U) | 0x40a0'0000'0000'0000U);
        return Split<Lanes>{x.with_bits(0x000f'ffff'ffff'ffffU, 0x3ff0'0000'0000'0000U),
                            {biased - (2048.0 + 1023.0), {}}};
    }

    /// For finite x > 0.
    MOLLIER_INLINE friend Lanes log(const Lanes& x) noexcept {
        const Mask tiny = x < 0x1p-1000;
        const auto [mantissa, exponent] = split(x * tiny.select(0x1p64, 1.0));
        const Mask high = mantissa > 1.4142135623730951;
        const Lanes centre = high.select(2.0, 1.0);
        const Lanes z = (mantissa - centre) / (mantissa + centre);
        const Lanes octaves = exponent + centre - tiny.select(65.0, 1.0);
        return octaves * 0.6931471805599453 + 2.0 * z * odd_series<10>(z * z);
    }

    /// 0 below -708, and no more than exp(709).
    MOLLIER_INLINE friend Lanes exp(const Lanes& argument) noexcept {
        const Mask underflow = argument < -708.0;
        const Lanes x = (argument > 709.0).select(709.0, underflow.select(0.0, argument));
        // Adding 1.5 2^52 leaves x/ln(2), rounded, in the lowest bits. Reading them back survives
        // -ffast-math.
        const Words scale = (reinterpret_cast<Words>((x * 1.4426950408889634 + 0x1.8p52).values) + 1023U)
                            << 52U;
        const Lanes power{reinterpret_cast<Values>(scale), {}};
        const Lanes octaves = split(power).exponent;
        const Lanes r = (x - 0x1.62e42feep-1 * octaves) - 0x1.a39ef35793c76p-33 * octaves;
        const Lanes square = r * r;
        const Lanes even =
            Fit1d<7>{{1, 1 / 2.0, 1 / 24.0, 1 / 720.0, 1 / 40320.0, 1 / 3628800.0, 1 / 479001600.0}}(square);
        const Lanes odd = Fit1d<6>{{1, 1 / 6.0, 1 / 120.0, 1 / 5040.0, 1 / 362880.0, 1 / 39916800.0}}(square);
        return underflow.select(0.0, (even + r * odd) * power);
    }

    MOLLIER_INLINE friend Lanes atan(const Lanes& x) noexcept {
        constexpr double quarter_pi = 0.7853981633974483;
        const Lanes a = magnitude(x);
        const Mask middle = a > 0.41421356237309503;
        const Mask large = a > 2.414213562373095;
        const Lanes z =
            large.select(-1.0, middle.select(a - 1.0, a)) / large.select(a, middle.select(a + 1.0, 1.0));
        const Lanes angle =
            large.select(2 * quarter_pi, middle.select(quarter_pi, 0.0)) + z * odd_series<20>(-(z * z));
        return (x < 0.0).select(-angle, angle);
    }

private:
    struct Raw {};
    MOLLIER_INLINE Lanes(const Values& raw, Raw /*tag*/) noexcept : values(raw) {}

    template <std::size_t... i>
    MOLLIER_INLINE Lanes(double x, std::index_sequence<i...> /*lanes*/) noexcept
        : values{(static_cast<void>(i), x)...} {}

    /// 1 + w/3 + w^2/5 + ..., as two chains that run side by side.
    template <std::size_t terms>
    MOLLIER_INLINE static Lanes odd_series(const Lanes& w) noexcept {
        return [&]<std::size_t... k>(std::index_sequence<k...>) MOLLIER_INLINE_LAMBDA {
            const Lanes square = w * w;
            return Fit1d<terms / 2>{{1.0 / (4 * k + 1)...}}(square) +
                   w * Fit1d<terms / 2>{{1.0 / (4 * k + 3)...}}(square);
        }
        (std::make_index_sequence<terms / 2>{});
    }
};

}  // namespace mollier::numeric::detail

#endif
