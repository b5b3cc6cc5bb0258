#pragma once

// What each instruction set does in its own way. All else about vector lanes is written once, in lanes.hpp.

#ifdef MOLLIER_HAS_LANES
// Defined as 0, it leaves the scalar loop that other compilers get.
#elif defined(__GNUC__) && !defined(__CUDACC__) && (defined(__x86_64__) || defined(__aarch64__))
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
#include <mollier/numeric/compiler.hpp>

#if defined(__x86_64__)
#include <immintrin.h>
#else
#include <arm_neon.h>
#endif

namespace mollier::numeric::detail {

/// Vectors go by reference: by value, their calling convention would depend on the caller's instruction set.
/// `run(f)` compiles f, and all that it calls, for the set.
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
        return static_cast<unsigned>(_mm_movemask_pd(reinterpret_cast<Values>(flags)));
    }
    static void sqrt(Values& out, const Values& x) noexcept {
        out = _mm_sqrt_pd(x);
    }
#else
    static unsigned bits(const Flags& flags) noexcept {
        return static_cast<unsigned>((flags[0] & 1U) | (flags[1] & 2U));
    }
    static void sqrt(Values& out, const Values& x) noexcept {
        out = vsqrtq_f64(x);
    }
#endif

    template <std::invocable F>
    [[gnu::flatten, gnu::noinline]] static auto run(const F& f) noexcept {
        return f();
    }
};

#if MOLLIER_HAS_WIDE_LANES

#define MOLLIER_AVX2 gnu::target("avx2,fma")
#define MOLLIER_AVX512 gnu::target("avx512f,avx512dq,avx2,fma")

struct Avx2 {
    static constexpr std::size_t size = 4;
    using Values [[gnu::vector_size(32)]] = double;
    using Words [[gnu::vector_size(32)]] = std::uint64_t;
    using Flags = Words;

    [[MOLLIER_AVX2]] static void broadcast(Values& out, double x) noexcept { out = _mm256_set1_pd(x); }
    [[MOLLIER_AVX2]] static void less(Flags& out, const Values& a, const Values& b) noexcept {
        out = reinterpret_cast<Flags>(_mm256_cmp_pd(a, b, _CMP_LT_OQ));
    }
    [[MOLLIER_AVX2]] static void less_equal(Flags& out, const Values& a, const Values& b) noexcept {
        out = reinterpret_cast<Flags>(_mm256_cmp_pd(a, b, _CMP_LE_OQ));
    }
    [[MOLLIER_AVX2]] static void equal(Flags& out, const Values& a, const Values& b) noexcept {
        out = reinterpret_cast<Flags>(_mm256_cmp_pd(a, b, _CMP_EQ_OQ));
    }
    [[MOLLIER_AVX2]] static void select(Values& out, const Flags& flags, const Values& a,
                                        const Values& b) noexcept {
        out = _mm256_blendv_pd(b, a, reinterpret_cast<Values>(flags));
    }
    [[MOLLIER_AVX2]] static unsigned bits(const Flags& flags) noexcept {
        return static_cast<unsigned>(_mm256_movemask_pd(reinterpret_cast<Values>(flags)));
    }
    [[MOLLIER_AVX2]] static void sqrt(Values& out, const Values& x) noexcept { out = _mm256_sqrt_pd(x); }

    template <std::invocable F>
    [[MOLLIER_AVX2, gnu::flatten, gnu::noinline]] static auto run(const F& f) noexcept {
        return f();
    }
};

struct Avx512 {
    static constexpr std::size_t size = 8;
    using Values [[gnu::vector_size(64)]] = double;
    using Words [[gnu::vector_size(64)]] = std::uint64_t;
    using Flags = __mmask8;

    [[MOLLIER_AVX512]] static void broadcast(Values& out, double x) noexcept { out = _mm512_set1_pd(x); }
    [[MOLLIER_AVX512]] static void less(Flags& out, const Values& a, const Values& b) noexcept {
        out = _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ);
    }
    [[MOLLIER_AVX512]] static void less_equal(Flags& out, const Values& a, const Values& b) noexcept {
        out = _mm512_cmp_pd_mask(a, b, _CMP_LE_OQ);
    }
    [[MOLLIER_AVX512]] static void equal(Flags& out, const Values& a, const Values& b) noexcept {
        out = _mm512_cmp_pd_mask(a, b, _CMP_EQ_OQ);
    }
    [[MOLLIER_AVX512]] static void select(Values& out, const Flags& flags, const Values& a,
                                          const Values& b) noexcept {
        out = _mm512_mask_blend_pd(flags, b, a);
    }
    static unsigned bits(const Flags& flags) noexcept { return flags; }
    // The masked form, because GCC 12 takes the plain one for a read of an uninitialised value.
    [[MOLLIER_AVX512]] static void sqrt(Values& out, const Values& x) noexcept {
        out = _mm512_mask_sqrt_pd(x, 0xff, x);
    }

    template <std::invocable F>
    [[MOLLIER_AVX512, gnu::flatten, gnu::noinline]] static auto run(const F& f) noexcept {
        return f();
    }
};

#undef MOLLIER_AVX2
#undef MOLLIER_AVX512

#endif

}  // namespace mollier::numeric::detail

#endif
