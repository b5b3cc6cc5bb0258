#pragma once

#include <mollier/batch/outputs.hpp>

// Sorts a chunk by the model's routes and runs each on vector lanes.
namespace mollier::detail {

/// The open states that pass a test which is too short to be worth a branch.
template <numeric::Vector V, auto bounds>
Positions bounded_by(const double* chunk_a, const double* chunk_b, const Positions& open) noexcept {
    return V::run([&]() MOLLIER_INLINE_LAMBDA {
        Positions inside;
        for (std::size_t w = 0; w < Positions::words; ++w) {
            if (open.word[w] == 0) continue;
            const double* const a = chunk_a + 64 * w;
            const double* const b = chunk_b + 64 * w;
            std::uint64_t bits = 0;
            for (std::size_t i = 64; i != 0; i -= 2 * V::size) {
                const auto at = [&](std::size_t k) MOLLIER_INLINE_LAMBDA {
                    return bounds(V::load(a + k), V::load(b + k)).bits();
                };
                bits = bits << (2 * V::size) | at(i - V::size) << V::size | at(i - 2 * V::size);
            }
            inside.word[w] = bits & open.word[w];
        }
        return inside;
    });
}

/// The same for a longer test, which skips the vectors without an open state.
template <numeric::Vector V, auto takes>
Positions taken_by(const double* chunk_a, const double* chunk_b, const Positions& open) noexcept {
    return V::run([&]() MOLLIER_INLINE_LAMBDA {
        Positions taken;
        for (std::size_t w = 0; w < Positions::words; ++w) {
            const double* const a = chunk_a + 64 * w;
            const double* const b = chunk_b + 64 * w;
            std::uint64_t bits = 0;
            // One bit for each vector that has an open state, at the place of its first lane.
            std::uint64_t vectors = open.word[w];
            for (unsigned shift = 1; shift < V::size; shift *= 2)
                vectors |= vectors >> shift;
            for (vectors &= ~std::uint64_t{0} / ((1U << V::size) - 1); vectors != 0; vectors &= vectors - 1) {
                const auto i = static_cast<unsigned>(std::countr_zero(vectors));
                bits |= std::uint64_t{takes(V::load(a + i), V::load(b + i)).bits()} << i;
            }
            taken.word[w] = bits & open.word[w];
        }
        return taken;
    });
}

/// The open states that pass the whole test of a route.
template <numeric::Vector V, Route R>
Positions admitted(const double* a, const double* b, const Positions& open) noexcept {
    if constexpr (Bounded<R>) {
        return taken_by<V, &R::template takes<V>>(a, b, bounded_by<V, &R::template bounds<V>>(a, b, open));
    } else {
        return taken_by<V, &R::template takes<V>>(a, b, open);
    }
}

/// Fills in the sites of a bucket, and returns those that do not stand.
template <numeric::Vector V, Route R>
Positions locate_bucket(Bucket& whole) noexcept {
    return V::run([&]() MOLLIER_INLINE_LAMBDA {
        Bucket& bucket = whole;
        const double* const a = bucket.a;
        const double* const b = bucket.b;
        Positions rejected;
        for (std::size_t i = 0, end = bucket.count; i < end; i += V::size) {
            Site<V> site;
            const unsigned failed = (!R::locate(V::load(a + i), V::load(b + i), site)).bits();
            if (failed != 0) rejected.word[i / 64] |= std::uint64_t{failed} << (i % 64);
            site.p.store(bucket.p.at + i);
            site.T.store(bucket.T.at + i);
            site.rho.store(bucket.rho.at + i);
            if constexpr (R::wet) {
                site.x.store(bucket.x.at + i);
                site.rho_vapour.store(bucket.rho_vapour.at + i);
            }
        }
        return rejected;
    });
}

/// One route on one instruction set.
template <Outputs Out>
struct Kernel {
    Positions (*taken)(const double*, const double*, const Positions&) noexcept;
    Positions (*locate)(Bucket&) noexcept;
    void (Out::*write)(const Bucket&) const noexcept;
    bool wet;
    bool iterates;
};

template <numeric::Vector V, Outputs Out, Route... Routes>
std::span<const Kernel<Out>> kernels_of(RouteList<Routes...> /*routes*/) noexcept {
    static constexpr std::array<Kernel<Out>, sizeof...(Routes)> kernels{Kernel<Out>{
        &admitted<V, Routes>, &locate_bucket<V, Routes>,
        &Out::template write_bucket<V, Routes::branch, Routes::wet>, Routes::wet, Routes::iterates}...};
    return kernels;
}

/// Writes the results of the open states that have a route, and returns the others. `a` and `b` are readable
/// up to a multiple of 64.
template <Outputs Out>
Positions sieve(std::span<const Kernel<Out>> kernels, const double* a, const double* b, Positions open,
                std::size_t offset, const Out& outputs) noexcept {
    Bucket bucket;
    bucket.offset = offset;
    bool untouched = open.word[Positions::words - 1] >> 63U != 0;
    // Of all properties, this one has no vector form in the wet region.
    bool wet_too = true;
    for (const Property property : outputs.wanted())
        wet_too = wet_too && property != Property::equilibrium_speed_of_sound;
    for (const Kernel<Out>& kernel : kernels) {
        if (kernel.wet && !wet_too) continue;
        const Positions taken = kernel.taken(a, b, open);
        if (taken.empty()) continue;
        bucket.fill(a, b, taken, untouched, kernel.iterates);
        untouched = false;
        const Positions rejected = kernel.locate(bucket);
        (outputs.*kernel.write)(bucket);
        open = open.without(taken.without(bucket.in_chunk(rejected)));
        if (open.empty()) break;
    }
    return open;
}

}  // namespace mollier::detail
