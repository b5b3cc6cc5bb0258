#pragma once

#include <array>
#include <mollier/numeric/number.hpp>

#if defined(__has_builtin) && !defined(__CUDACC__)
#if __has_builtin(__builtin_shufflevector)
#define MOLLIER_SHUFFLE __builtin_shufflevector
#endif
#endif

// Reading a table on vector lanes. The processors' own gather instructions are slower than this.
namespace mollier::numeric::detail {

/// Turns a `V::Pair` for each lane into the lanes of the first numbers and those of the second.
template <Vector V, Callable<std::size_t> F>
MOLLIER_INLINE std::array<V, 2> gather_pairs(const F& pair_of) noexcept {
    V first, second;
#ifdef MOLLIER_SHUFFLE
    const auto pair = [&](std::size_t lane) MOLLIER_INLINE_LAMBDA { return pair_of(lane).values; };
    if constexpr (V::size == 2) {
        const auto even = pair(0), odd = pair(1);
        first.values = MOLLIER_SHUFFLE(even, odd, 0, 2);
        second.values = MOLLIER_SHUFFLE(even, odd, 1, 3);
    } else if constexpr (V::size == 4) {
        const auto even = MOLLIER_SHUFFLE(pair(0), pair(2), 0, 1, 2, 3);
        const auto odd = MOLLIER_SHUFFLE(pair(1), pair(3), 0, 1, 2, 3);
        first.values = MOLLIER_SHUFFLE(even, odd, 0, 4, 2, 6);
        second.values = MOLLIER_SHUFFLE(even, odd, 1, 5, 3, 7);
    } else {
        const auto even =
            MOLLIER_SHUFFLE(MOLLIER_SHUFFLE(pair(0), pair(2), 0, 1, 2, 3),
                            MOLLIER_SHUFFLE(pair(4), pair(6), 0, 1, 2, 3), 0, 1, 2, 3, 4, 5, 6, 7);
        const auto odd =
            MOLLIER_SHUFFLE(MOLLIER_SHUFFLE(pair(1), pair(3), 0, 1, 2, 3),
                            MOLLIER_SHUFFLE(pair(5), pair(7), 0, 1, 2, 3), 0, 1, 2, 3, 4, 5, 6, 7);
        first.values = MOLLIER_SHUFFLE(even, odd, 0, 8, 2, 10, 4, 12, 6, 14);
        second.values = MOLLIER_SHUFFLE(even, odd, 1, 9, 3, 11, 5, 13, 7, 15);
    }
#else
    for (std::size_t lane = 0; lane < V::size; ++lane) {
        const auto pair = pair_of(lane);
        first.values[lane] = pair.values[0];
        second.values[lane] = pair.values[1];
    }
#endif
    return {first, second};
}

}  // namespace mollier::numeric::detail

#undef MOLLIER_SHUFFLE
