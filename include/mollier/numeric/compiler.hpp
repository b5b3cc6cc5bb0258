#pragma once

#include <mollier/numeric/device.hpp>
#include <mollier/version.hpp>

// A missing file stops the compiler at once, where #error would be followed by thousands of other errors.
#if __cplusplus <= 201703L && !(defined(_MSVC_LANG) && _MSVC_LANG > 201703L)
#include "Mollier needs C++20: compile with -std=c++20, or /std:c++20 for MSVC"
#endif

// Whether the compiler has the extensions of GCC. clang-cl has them without defining __GNUC__.
#if defined(__GNUC__) || defined(__clang__)
#define MOLLIER_HAS_GNU 1
#else
#define MOLLIER_HAS_GNU 0
#endif

// The linker keeps one copy of each shared function. So that a file for plain x86-64 never gets the copy of a
// file that was built for a newer processor, the functions of such a file have names of their own. Public
// types keep theirs, so that the two files can call each other.
#if defined(__GNUC__) && defined(__x86_64__) && !defined(__CUDACC__)
#if defined(__AVX512F__)
#define MOLLIER_TARGET for_avx512
#elif defined(__AVX2__) || defined(__FMA__)
#define MOLLIER_TARGET for_avx2
#elif defined(__AVX__)
#define MOLLIER_TARGET for_avx
#elif defined(__SSE3__)
#define MOLLIER_TARGET for_sse4
#endif
#endif

// The namespaces `detail` lie inside an inline one. Any other function needs MOLLIER_PER_TARGET or
// MOLLIER_INLINE.
#ifdef MOLLIER_TARGET
#define MOLLIER_QUOTE_NOW(name) #name
#define MOLLIER_QUOTE(name) MOLLIER_QUOTE_NOW(name)
#define MOLLIER_PER_TARGET [[gnu::abi_tag(MOLLIER_QUOTE(MOLLIER_TARGET))]]
#define MOLLIER_DETAIL_OF(name)                                                                              \
    namespace name {                                                                                         \
    inline namespace MOLLIER_TARGET {                                                                        \
    namespace detail {}                                                                                      \
    }                                                                                                        \
    }
MOLLIER_DETAIL_OF(mollier)
MOLLIER_DETAIL_OF(mollier::d2o)
MOLLIER_DETAIL_OF(mollier::helmholtz)
MOLLIER_DETAIL_OF(mollier::iapws95)
MOLLIER_DETAIL_OF(mollier::if97)
MOLLIER_DETAIL_OF(mollier::numeric)
MOLLIER_DETAIL_OF(mollier::sato1966)
MOLLIER_DETAIL_OF(mollier::transport)
MOLLIER_DETAIL_OF(mollier::units)
MOLLIER_DETAIL_OF(mollier::water)
#undef MOLLIER_DETAIL_OF
#else
#define MOLLIER_PER_TARGET
#endif

// Inlining decides the speed of this library: an equation must dissolve into its caller, above all into a
// kernel built for a wider instruction set, and a rare path must stay out of the common one.
#if MOLLIER_HAS_GNU && defined(__OPTIMIZE__)
#define MOLLIER_INLINE MOLLIER_PER_TARGET [[gnu::always_inline]] inline
#define MOLLIER_INLINE_LAMBDA __attribute__((always_inline))
#elif !MOLLIER_HAS_GNU && defined(_MSC_VER) && !defined(__CUDACC__)
#define MOLLIER_INLINE __forceinline
#if __has_cpp_attribute(msvc::forceinline)
#define MOLLIER_INLINE_LAMBDA [[msvc::forceinline]]
#else
#define MOLLIER_INLINE_LAMBDA
#endif
#else
#define MOLLIER_INLINE MOLLIER_PER_TARGET inline
#define MOLLIER_INLINE_LAMBDA
#endif

#if MOLLIER_HAS_GNU
#define MOLLIER_NOINLINE [[gnu::noinline]]
#define MOLLIER_PURE [[gnu::const]]
#elif defined(_MSC_VER)
#define MOLLIER_NOINLINE __declspec(noinline)
#define MOLLIER_PURE
#else
#define MOLLIER_NOINLINE
#define MOLLIER_PURE
#endif

// Unlike the standard's function, the built-in one lets the compiler drop the other branch before it inlines
// there. GCC does so only if the test is not negated.
#if MOLLIER_HAS_GNU
#define MOLLIER_IN_CONSTANT_EXPRESSION __builtin_is_constant_evaluated()
#else
#define MOLLIER_IN_CONSTANT_EXPRESSION std::is_constant_evaluated()
#endif

// A loop in which a debug build would spend most of its time. GCC can optimise it alone.
#if defined(__GNUC__) && !defined(__clang__) && !defined(__CUDACC__) && !defined(__OPTIMIZE__)
#define MOLLIER_HOT_LOOP [[gnu::noinline, gnu::optimize("O1")]]
#else
#define MOLLIER_HOT_LOOP MOLLIER_NOINLINE
#endif

// By default Clang fuses a product into a sum only within one expression.
#if defined(__clang__)
#define MOLLIER_FUSE _Pragma("clang fp contract(fast)")
#else
#define MOLLIER_FUSE
#endif

// In device code, nvcc silently gives a null address to a constant of the host that is indexed or passed by
// reference. Such a constant is declared as a MOLLIER_CONSTANT, in the way of NVIDIA's own headers. A class
// member, a template or a user's table cannot be, and is read through MOLLIER_LOCAL(constant). A reference
// variable is bound at compile time, and so to the host's: keep a pointer.
#ifdef __CUDA_ARCH__
#define MOLLIER_CONSTANT [[maybe_unused]] __device__ constexpr
#define MOLLIER_LOCAL(...) ::mollier::numeric::detail::local<__VA_ARGS__>()
#else
#define MOLLIER_CONSTANT inline constexpr
#define MOLLIER_LOCAL(...) (__VA_ARGS__)
#endif
