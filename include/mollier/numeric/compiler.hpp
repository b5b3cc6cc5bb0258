#pragma once

// Inlining decides the speed of this library: an equation must dissolve into its caller, above all into a
// kernel built for a wider instruction set, and a rare path must stay out of the common one.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define MOLLIER_INLINE [[gnu::always_inline]] inline
#define MOLLIER_INLINE_LAMBDA __attribute__((always_inline))
#else
#define MOLLIER_INLINE inline
#define MOLLIER_INLINE_LAMBDA
#endif

#if defined(__GNUC__)
#define MOLLIER_NOINLINE [[gnu::noinline]]
#define MOLLIER_PURE [[gnu::const]]
#else
#define MOLLIER_NOINLINE
#define MOLLIER_PURE
#endif

// A constant that may be passed by reference. In device code, nvcc silently turns a reference to a constant
// of the host into a trap. Class members cannot be marked: pass a copy of those, double{member}.
#ifdef __CUDA_ARCH__
#define MOLLIER_CONSTANT [[maybe_unused]] __device__ constexpr
#else
#define MOLLIER_CONSTANT inline constexpr
#endif
