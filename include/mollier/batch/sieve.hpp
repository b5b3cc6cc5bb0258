#pragma once

#include <mollier/batch/outputs.hpp>
#include <mollier/thermo/flash.hpp>

// Sorts a chunk by the model's routes and runs each on vector lanes.
namespace mollier::detail {

/// The open states that a route takes.
template <numeric::Vector V, Route R, Property first, Property second>
Positions taken_by(const double* chunk_a, const double* chunk_b, const Positions& open) noexcept {
    return V::run([&]() MOLLIER_INLINE_LAMBDA {
        Positions taken;
        for (std::size_t w = 0; w < Positions::words; ++w) {
            const double* const a = chunk_a + 64 * w;
            const double* const b = chunk_b + 64 * w;
            std::uint64_t bits = 0;
            for (std::uint64_t rest = open.word[w]; rest != 0;) {
                const auto i = static_cast<unsigned>(std::countr_zero(rest)) & ~unsigned{V::size - 1};
                bits |= std::uint64_t{R::takes(solver_input<first>(V::load(a + i)),
                                               solver_input<second>(V::load(b + i)))
                                          .bits()}
                        << i;
                rest &= ~(((std::uint64_t{1} << V::size) - 1) << i);
            }
            taken.word[w] = bits & open.word[w];
        }
        return taken;
    });
}

/// Fills in the sites of a bucket, and returns those that do not stand.
template <numeric::Vector V, Route R, Property first, Property second>
Positions locate_bucket(Bucket& whole) noexcept {
    return V::run([&]() MOLLIER_INLINE_LAMBDA {
        Bucket& bucket = whole;
        const double* const a = bucket.a;
        const double* const b = bucket.b;
        Positions rejected;
        for (std::size_t i = 0, end = bucket.count; i < end; i += V::size) {
            Site<V> site;
            const unsigned failed =
                (!R::locate(solver_input<first>(V::load(a + i)), solver_input<second>(V::load(b + i)), site))
                    .bits();
            if (failed != 0) rejected.word[i / 64] |= std::uint64_t{failed} << (i % 64);
            site.p.store(bucket.p.at + i);
            site.T.store(bucket.T.at + i);
            site.rho.store(bucket.rho.at + i);
            site.x.store(bucket.x.at + i);
            site.rho_vapour.store(bucket.rho_vapour.at + i);
        }
        return rejected;
    });
}

/// Writes the results of the open states that have a route, and returns the others. `a` and `b` are readable
/// for a whole chunk.
template <numeric::Vector V, Inputs inputs, Outputs Out, Route... Routes>
Positions sieve(RouteList<Routes...> /*routes*/, [[maybe_unused]] const double* a,
                [[maybe_unused]] const double* b, Positions open, std::size_t offset,
                [[maybe_unused]] const Out& outputs) noexcept {
    // Only a volume needs converting, so the pairs with a density share their kernels with any other.
    constexpr Property first = first_input(inputs) == Property::v ? Property::v : Property::p;
    constexpr Property second = second_input(inputs) == Property::v ? Property::v : Property::p;
    Bucket bucket;
    bucket.offset = offset;
    bool untouched = open.word[Positions::words - 1] >> 63U != 0;
    [[maybe_unused]] const auto run = [&]<Route R>(R) {
        if (R::wet && outputs.wants(Property::equilibrium_speed_of_sound)) return false;
        const Positions taken = taken_by<V, R, first, second>(a, b, open);
        if (taken.empty()) return false;
        bucket.fill(a, b, taken, untouched);
        untouched = false;
        const Positions rejected = locate_bucket<V, R, first, second>(bucket);
        outputs.template write<V, R::branch, R::wet>(bucket);
        open = open.without(taken.without(bucket.in_chunk(rejected)));
        return open.empty();
    };
    static_cast<void>((... || run(Routes{})));
    return open;
}

}  // namespace mollier::detail
