#pragma once

#include <mollier/numeric/compiler.hpp>

// What each instruction set does in its own way. All else about vector lanes is written once, in lanes.hpp.

#ifdef MOLLIER_HAS_LANES
// Defined as 0, it leaves the scalar loop that other compilers get.
#elif MOLLIER_HAS_GNU && !defined(__CUDACC__) && (defined(__x86_64__) || defined(__aarch64__))
#define MOLLIER_HAS_LANES 1
#else
#define MOLLIER_HAS_LANES 0
#endif

// GCC for Windows does not align the stack for registers of more than 16 bytes (GCC bug 54412).
#if MOLLIER_HAS_LANES && defined(__x86_64__) &&                                                              \
    (defined(__clang__) || !(defined(_WIN32) || defined(__CYGWIN__)))
#define MOLLIER_HAS_WIDE_LANES 1
#else
#define MOLLIER_HAS_WIDE_LANES 0
#endif

#if MOLLIER_HAS_LANES

#include <concepts>
#include <cstddef>
#include <cstdint>

// On x86-64 the compilers' built-in functions stand for the intrinsics, whose header takes as long to compile
// as all of ours.
#if !defined(__x86_64__)
#include <arm_neon.h>
#elif defined(__clang__) && __has_builtin(__builtin_elementwise_sqrt)
#define MOLLIER_SQRT(x, ...) __builtin_elementwise_sqrt(x)
#else
#define MOLLIER_SQRT(x, ...) __VA_ARGS__
#endif

namespace mollier::numeric::detail {

/// Vectors go by reference: by value, their calling convention would depend on the caller's instruction set.
/// `run<function>` compiles a function, and all that it calls, for the set.
template <class T>
concept Instructions = requires(typename T::Values values, typename T::Flags flags) {
    { T::size } -> std::convertible_to<std::size_t>;
    T::broadcast(values, 1.0);
    T::less(flags, values, values);
    T::select(values, flags, values, values);
    { T::bits(flags) } -> std::same_as<unsigned>;
};

/// SSE2 or NEON.
struct Baseline {
    static constexpr std::size_t size = 2;
    using Values [[gnu::vector_size(16)]] = double;
    using Words [[gnu::vector_size(16)]] = std::uint64_t;
    using Flags = Words;

    static void broadcast(Values& out, double x) noexcept { out = Values{x, x}; }
    static void less(Flags& out, const Values& a, const Values& b) noexcept {
        out = reinterpret_cast<Flags>(a < b);
    }
    static void less_equal(Flags& out, const Values& a, const Values& b) noexcept {
        out = reinterpret_cast<Flags>(a <= b);
    }
    static void equal(Flags& out, const Values& a, const Values& b) noexcept {
        out = reinterpret_cast<Flags>(a == b);
    }
    static void select(Values& out, const Flags& flags, const Values& a, const Values& b) noexcept {
        out = reinterpret_cast<Values>((flags & reinterpret_cast<Words>(a)) |
                                       (~flags & reinterpret_cast<Words>(b)));
    }
#if defined(__x86_64__)
    static unsigned bits(const Flags& flags) noexcept {
        return static_cast<unsigned>(__builtin_ia32_movmskpd(reinterpret_cast<Values>(flags)));
    }
    static void sqrt(Values& out, const Values& x) noexcept {
        out = MOLLIER_SQRT(x, __builtin_ia32_sqrtpd(x));
    }
#else
    static unsigned bits(const Flags& flags) noexcept {
        return static_cast<unsigned>((flags[0] & 1U) | (flags[1] & 2U));
    }
    static void sqrt(Values& out, const Values& x) noexcept {
        out = vsqrtq_f64(x);
    }
#endif

    template <auto function, class... Arguments>
    requires Callable<decltype(function), Arguments...>
    [[gnu::flatten, gnu::noinline]] static auto run(Arguments... arguments) noexcept {
        return function(arguments...);
    }
};

#if MOLLIER_HAS_WIDE_LANES

#define MOLLIER_AVX2 gnu::target("avx2,fma")
#define MOLLIER_AVX512 gnu::target("avx512f,avx512dq,avx2,fma")

/// The quiet predicates of a comparison, and the argument that keeps the current rounding.
namespace compare {
inline constexpr int equal = 0x00, less = 0x11, less_equal = 0x12;
}  // namespace compare
inline constexpr int current_rounding = 4;

struct Avx2 {
    static constexpr std::size_t size = 4;
    using Values [[gnu::vector_size(32)]] = double;
    using Words [[gnu::vector_size(32)]] = std::uint64_t;
    using Flags = Words;

    [[MOLLIER_AVX2]] static void broadcast(Values& out, double x) noexcept { out = Values{x, x, x, x}; }
    [[MOLLIER_AVX2]] static void less(Flags& out, const Values& a, const Values& b) noexcept {
        out = reinterpret_cast<Flags>(__builtin_ia32_cmppd256(a, b, compare::less));
    }
    [[MOLLIER_AVX2]] static void less_equal(Flags& out, const Values& a, const Values& b) noexcept {
        out = reinterpret_cast<Flags>(__builtin_ia32_cmppd256(a, b, compare::less_equal));
    }
    [[MOLLIER_AVX2]] static void equal(Flags& out, const Values& a, const Values& b) noexcept {
        out = reinterpret_cast<Flags>(__builtin_ia32_cmppd256(a, b, compare::equal));
    }
    [[MOLLIER_AVX2]] static void select(Values& out, const Flags& flags, const Values& a,
                                        const Values& b) noexcept {
        out = __builtin_ia32_blendvpd256(b, a, reinterpret_cast<Values>(flags));
    }
    [[MOLLIER_AVX2]] static unsigned bits(const Flags& flags) noexcept {
        return static_cast<unsigned>(__builtin_ia32_movmskpd256(reinterpret_cast<Values>(flags)));
    }
    [[MOLLIER_AVX2]] static void sqrt(Values& out, const Values& x) noexcept {
        out = MOLLIER_SQRT(x, __builtin_ia32_sqrtpd256(x));
    }

    template <auto function, class... Arguments>
    requires Callable<decltype(function), Arguments...>
    [[MOLLIER_AVX2, gnu::flatten, gnu::noinline]] static auto run(Arguments... arguments) noexcept {
        return function(arguments...);
    }
};

struct Avx512 {
    static constexpr std::size_t size = 8;
    using Values [[gnu::vector_size(64)]] = double;
    using Words [[gnu::vector_size(64)]] = std::uint64_t;
    using Flags = unsigned char;

    [[MOLLIER_AVX512]] static void broadcast(Values& out, double x) noexcept {
        out = Values{x, x, x, x, x, x, x, x};
    }
    [[MOLLIER_AVX512]] static void less(Flags& out, const Values& a, const Values& b) noexcept {
        out = __builtin_ia32_cmppd512_mask(a, b, compare::less, 0xff, current_rounding);
    }
    [[MOLLIER_AVX512]] static void less_equal(Flags& out, const Values& a, const Values& b) noexcept {
        out = __builtin_ia32_cmppd512_mask(a, b, compare::less_equal, 0xff, current_rounding);
    }
    [[MOLLIER_AVX512]] static void equal(Flags& out, const Values& a, const Values& b) noexcept {
        out = __builtin_ia32_cmppd512_mask(a, b, compare::equal, 0xff, current_rounding);
    }
    [[MOLLIER_AVX512]] static void select(Values& out, const Flags& flags, const Values& a,
                                          const Values& b) noexcept {
#if defined(__clang__)
        out = __builtin_ia32_selectpd_512(flags, a, b);
#else
        out = __builtin_ia32_blendmpd_512_mask(b, a, flags);
#endif
    }
    static unsigned bits(const Flags& flags) noexcept {
        return flags;
    }
    [[MOLLIER_AVX512]] static void sqrt(Values& out, const Values& x) noexcept {
#if defined(__clang__)
        out = MOLLIER_SQRT(x, __builtin_ia32_sqrtpd512(x, current_rounding));
#else
        out = __builtin_ia32_sqrtpd512_mask(x, x, -1, current_rounding);
#endif
    }

    template <auto function, class... Arguments>
    requires Callable<decltype(function), Arguments...>
    [[MOLLIER_AVX512, gnu::flatten, gnu::noinline]] static auto run(Arguments... arguments) noexcept {
        return function(arguments...);
    }
};

#undef MOLLIER_AVX2
#undef MOLLIER_AVX512

#endif

#undef MOLLIER_SQRT

}  // namespace mollier::numeric::detail

#endif
