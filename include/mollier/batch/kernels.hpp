#pragma once

#include <mollier/batch/chunk.hpp>
#include <mollier/solve/fast_path.hpp>

// A fast path on vector lanes: which states of a chunk it applies to, and their solutions. Each function that
// is MOLLIER_INLINE here is compiled for its instruction set by `kernel`.
namespace mollier::detail {

/// A function that computes with the lanes V, as one that any code may call.
template <Vector V, auto function>
inline constexpr auto kernel = []<class Result, class... Arguments>(Result (*)(Arguments...) noexcept) {
    return &V::Target::template run<function, Arguments...>;
}(decltype(function){});

/// The open states in the box of a path, without a branch.
template <Vector V, FastPath P>
MOLLIER_INLINE Positions boxed(const double* chunk_a, const double* chunk_b, const Positions& open) noexcept {
    Positions inside;
    for (std::size_t w = 0; w < Positions::words; ++w) {
        if (open.word[w] == 0) continue;
        const double* const a = chunk_a + 64 * w;
        const double* const b = chunk_b + 64 * w;
        std::uint64_t bits = 0;
        for (std::size_t i = 64; i != 0; i -= 2 * V::size) {
            const std::size_t high = i - V::size, low = i - 2 * V::size;
            bits = bits << (2 * V::size) | P::in_box(V::load(a + high), V::load(b + high)).bits() << V::size |
                   P::in_box(V::load(a + low), V::load(b + low)).bits();
        }
        inside.word[w] = bits & open.word[w];
    }
    return inside;
}

/// The open states that a path applies to. The longer test skips the vectors without a candidate.
template <Vector V, FastPath P>
MOLLIER_INLINE Positions select_states(const double* chunk_a, const double* chunk_b,
                                       const Positions& open) noexcept {
    Positions taken = open;
    if constexpr (P::has_box) taken = boxed<V, P>(chunk_a, chunk_b, open);
    for (std::size_t w = 0; w < Positions::words; ++w) {
        const double* const a = chunk_a + 64 * w;
        const double* const b = chunk_b + 64 * w;
        std::uint64_t bits = 0;
        // One bit for each vector that has a candidate, at the place of its first lane.
        std::uint64_t vectors = taken.word[w];
        for (unsigned shift = 1; shift < V::size; shift *= 2)
            vectors |= vectors >> shift;
        for (vectors &= ~std::uint64_t{0} / ((1U << V::size) - 1); vectors != 0; vectors &= vectors - 1) {
            const auto i = static_cast<unsigned>(std::countr_zero(vectors));
            bits |= std::uint64_t{P::in_region(V::load(a + i), V::load(b + i)).bits()} << i;
        }
        taken.word[w] &= bits;
    }
    return taken;
}

/// Runs the `solve` of a path or, with `resume`, the `refine` that follows it. Returns the states that do not
/// stand.
template <Vector V, auto step, bool wet, bool resume>
MOLLIER_INLINE Positions solve_bucket(Bucket& bucket) noexcept {
    const double* const a = bucket.a;
    const double* const b = bucket.b;
    Positions rejected;
    for (std::size_t i = 0, end = bucket.count; i < end; i += V::size) {
        Solution<V> solution;
        if constexpr (resume)
            solution = {V::load(bucket.p.at + i), V::load(bucket.T.at + i), V::load(bucket.rho.at + i)};
        const unsigned failed = (!step(V::load(a + i), V::load(b + i), solution)).bits();
        if (failed != 0) rejected.word[i / 64] |= std::uint64_t{failed} << (i % 64);
        solution.p.store(bucket.p.at + i);
        solution.T.store(bucket.T.at + i);
        solution.rho.store(bucket.rho.at + i);
        if constexpr (wet) {
            solution.x.store(bucket.x.at + i);
            solution.rho_vapour.store(bucket.rho_vapour.at + i);
        }
    }
    return rejected;
}

}  // namespace mollier::detail
