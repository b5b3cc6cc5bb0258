#pragma once

#include <mollier/numeric/number.hpp>

#if !defined(__CUDA_ARCH__) && !defined(__wasm__)
#include <cfenv>
#define MOLLIER_HAS_TRAPS 1
#else
#define MOLLIER_HAS_TRAPS 0
#endif

// Whether `double` is computed by SSE2 alone, whose state is the register MXCSR.
#if MOLLIER_HAS_GNU ? defined(__SSE2_MATH__) : defined(_M_X64) && !defined(_M_ARM64EC)
#define MOLLIER_HAS_MXCSR 1
#else
#define MOLLIER_HAS_MXCSR 0
#endif

#if MOLLIER_HAS_TRAPS && !MOLLIER_HAS_GNU
#include <atomic>
#if MOLLIER_HAS_MXCSR
#include <xmmintrin.h>
#endif
#endif

// An iteration may overshoot, a lane may compute with another path's inputs, and NaN is compared. None of
// that may reach a caller who traps invalid operations, division by zero or overflow, or who tests their
// flags.
namespace mollier::numeric::detail {

#if MOLLIER_HAS_TRAPS

/// While it lives nothing traps, and afterwards the environment is as it was.
class HeldEnvironment {
public:
    HeldEnvironment() noexcept { std::feholdexcept(&saved_); }
    HeldEnvironment(const HeldEnvironment&) = delete;
    HeldEnvironment& operator=(const HeldEnvironment&) = delete;
    ~HeldEnvironment() { std::fesetenv(&saved_); }

private:
    std::fenv_t saved_;
};

#if MOLLIER_HAS_MXCSR
/// The same for `double` alone. It writes the register only if something traps or one of the flags has risen,
/// and so costs a few cycles where the C library takes hundreds.
class HeldForDouble {
public:
    MOLLIER_INLINE HeldForDouble() noexcept : saved_(read()) {
        if ((saved_ & masks) != masks) [[unlikely]]
            write(saved_ | masks);
    }
    HeldForDouble(const HeldForDouble&) = delete;
    HeldForDouble& operator=(const HeldForDouble&) = delete;
    MOLLIER_INLINE ~HeldForDouble() {
        if (((read() ^ saved_) & (flags | masks)) != 0) [[unlikely]]
            write(saved_);
    }

private:
    /// In MXCSR: the flags of invalid, divide-by-zero and overflow, and the masks of all exceptions.
    static constexpr unsigned flags = 0x0d, masks = 0x1f80;

#if MOLLIER_HAS_GNU
    MOLLIER_INLINE static unsigned read() noexcept {
        unsigned value;
        __asm__ volatile("stmxcsr %0" : "=m"(value) : : "memory");
        return value;
    }
    MOLLIER_INLINE static void write(unsigned value) noexcept {
        __asm__ volatile("ldmxcsr %0" : : "m"(value) : "memory");
    }
#else
    MOLLIER_INLINE static unsigned read() noexcept {
        return _mm_getcsr();
    }
    MOLLIER_INLINE static void write(unsigned value) noexcept {
        _mm_setcsr(value);
    }
#endif

    unsigned saved_;
};
#elif MOLLIER_HAS_GNU && defined(__aarch64__)
class HeldForDouble {
public:
    MOLLIER_INLINE HeldForDouble() noexcept {
        __asm__ volatile("mrs %0, fpcr\n\tmrs %1, fpsr" : "=r"(control_), "=r"(status_) : : "memory");
        if ((control_ & traps) != 0) __asm__ volatile("msr fpcr, %0" : : "r"(control_ & ~traps) : "memory");
    }
    HeldForDouble(const HeldForDouble&) = delete;
    HeldForDouble& operator=(const HeldForDouble&) = delete;
    MOLLIER_INLINE ~HeldForDouble() {
        std::uint64_t status;
        __asm__ volatile("mrs %0, fpsr" : "=r"(status) : : "memory");
        if (((status ^ status_) & flags) != 0) __asm__ volatile("msr fpsr, %0" : : "r"(status_) : "memory");
        if ((control_ & traps) != 0) __asm__ volatile("msr fpcr, %0" : : "r"(control_) : "memory");
    }

private:
    static constexpr std::uint64_t flags = 0x07, traps = 0x9f00;
    std::uint64_t control_, status_;
};
#else
using HeldForDouble = HeldEnvironment;
#endif

/// Keeps the compiler from moving arithmetic on a value across this place.
template <Value T>
MOLLIER_INLINE void pin(T& value) noexcept {
#if MOLLIER_HAS_GNU
    __asm__ volatile("" : : "r"(&value) : "memory");
#else
    [[maybe_unused]] const void* volatile escaped = &value;
    std::atomic_signal_fence(std::memory_order_seq_cst);
#endif
}

#if MOLLIER_HAS_GNU && defined(__SSE2_MATH__)
MOLLIER_INLINE void pin(double& value) noexcept {
    __asm__ volatile("" : "+x"(value));
}
#endif

template <Number Real, class F, Value... Arguments>
requires Callable<F, Arguments&...> MOLLIER_INLINE auto call_held(const F& f,
                                                                  Arguments... arguments) noexcept {
    const std::conditional_t<std::same_as<Real, double>, HeldForDouble, HeldEnvironment> held;
    (pin(arguments), ...);
    auto result = f(arguments...);
    pin(result);
    return result;
}

#endif

/// f(arguments...), from which no trap fires and no flag of the three is left. f computes in `Real`, and
/// takes all numbers through its arguments or from memory.
template <Number Real = double, class F, Value... Arguments>
requires Callable<F, Arguments&...> MOLLIER_INLINE constexpr auto untrapped(const F& f,
                                                                            Arguments... arguments) noexcept {
#if MOLLIER_HAS_TRAPS
    if (MOLLIER_IN_CONSTANT_EXPRESSION) return f(arguments...);
    return call_held<std::remove_cv_t<decltype(primal(std::declval<Real>()))>>(f, arguments...);
#else
    return f(arguments...);
#endif
}

}  // namespace mollier::numeric::detail
