#pragma once

#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <mollier/numeric/number.hpp>

// A batch goes through in chunks that fit the first-level cache, so its memory does not grow with its length.
namespace mollier::detail {

inline constexpr std::size_t chunk_size = 512;
inline constexpr std::size_t widest_lanes = 8;

struct alignas(64) Column {
    double at[chunk_size];
};

/// A set of positions in a chunk.
struct Positions {
    static constexpr std::size_t words = chunk_size / 64;
    std::uint64_t word[words] = {};

    static Positions first(std::size_t count) noexcept {
        Positions result;
        for (std::size_t w = 0; 64 * w < count; ++w)
            result.word[w] =
                count - 64 * w >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << (count % 64)) - 1;
        return result;
    }

    [[nodiscard]] Positions without(const Positions& other) const noexcept {
        Positions result;
        for (std::size_t w = 0; w < words; ++w)
            result.word[w] = word[w] & ~other.word[w];
        return result;
    }

    [[nodiscard]] bool empty() const noexcept {
        std::uint64_t any = 0;
        for (const std::uint64_t bits : word)
            any |= bits;
        return any == 0;
    }

    [[nodiscard]] std::size_t count() const noexcept {
        std::size_t sum = 0;
        for (const std::uint64_t bits : word)
            sum += bits == 0 ? 0 : static_cast<std::size_t>(std::popcount(bits));
        return sum;
    }

    template <Callable<std::size_t> F>
    void for_each(const F& f) const noexcept {
        for (std::size_t w = 0; w < words; ++w) {
            for (std::uint64_t bits = word[w]; bits != 0; bits &= bits - 1)
                f(64 * w + static_cast<std::size_t>(std::countr_zero(bits)));
        }
    }
};

/// The states of a chunk that take one fast path, side by side, and where they came from.
struct Bucket {
    Column p, T, rho, x, rho_vapour;
    const double* a;
    const double* b;
    /// The number of states, which are followed by copies up to a multiple of `widest_lanes`.
    std::size_t count;
    /// The chunk's place in the batch.
    std::size_t offset;
    /// Whether each state has its position in the chunk. Those of other paths are then stand-ins.
    bool in_place;
    bool wet;
    /// Whether a property may go past the range of its own equation.
    bool extrapolates;

    /// Collects some states of a chunk. Most of a full chunk that has no results yet stays where it is. With
    /// `patch`, the others are then replaced by one that is taken.
    void fill(const double* chunk_a, const double* chunk_b, const Positions& taken, bool untouched,
              bool patch) noexcept {
        const std::size_t share = untouched ? taken.count() : 0;
        in_place = share >= (patch ? chunk_size * 7 / 8 : chunk_size * 5 / 8);
        count = chunk_size;
        const bool as_it_is = in_place && (!patch || share == chunk_size);
        a = as_it_is ? chunk_a : own_a_.at;
        b = as_it_is ? chunk_b : own_b_.at;
        if (as_it_is) return;
        if (in_place) {
            std::memcpy(own_a_.at, chunk_a, sizeof(Column));
            std::memcpy(own_b_.at, chunk_b, sizeof(Column));
            const std::size_t w = taken.word[0] != 0 ? 0 : 1;
            const std::size_t model = 64 * w + static_cast<std::size_t>(std::countr_zero(taken.word[w]));
            Positions::first(chunk_size).without(taken).for_each([&](std::size_t i) {
                put(i, chunk_a[model], chunk_b[model]);
            });
            return;
        }
        std::size_t next = 0;
        taken.for_each([&](std::size_t i) {
            position_[next] = static_cast<std::uint16_t>(i);
            put(next++, chunk_a[i], chunk_b[i]);
        });
        count = next;
        for (; next % widest_lanes != 0; ++next)
            put(next, own_a_.at[0], own_b_.at[0]);
    }

    /// The positions in the chunk of some of the bucket's states.
    [[nodiscard]] Positions in_chunk(const Positions& states) const noexcept {
        if (in_place) return states;
        Positions result;
        states.for_each([&](std::size_t i) {
            if (i < count) result.word[position_[i] / 64] |= std::uint64_t{1} << (position_[i] % 64U);
        });
        return result;
    }

    /// Where a kernel writes the results for an output of the batch, and what brings them there afterwards.
    [[nodiscard]] double* destination(double* output, Column& scratch) const noexcept {
        return in_place ? output + offset : scratch.at;
    }

    void deliver(double* output, const double* values) const noexcept {
        double* const chunk = output + offset;
        if (in_place) {
            if (values != chunk) std::memcpy(chunk, values, sizeof(Column));
            return;
        }
        for (std::size_t i = 0; i < count; ++i)
            chunk[position_[i]] = values[i];
    }

private:
    void put(std::size_t i, double first, double second) noexcept {
        own_a_.at[i] = first;
        own_b_.at[i] = second;
    }

    Column own_a_, own_b_;
    std::uint16_t position_[chunk_size];
};

}  // namespace mollier::detail
