#pragma once

#include <array>
#include <cstddef>
#include <mollier/numeric/math.hpp>
#include <utility>

namespace mollier::numeric::detail {

/// A recipe, worked out at compile time, for a set of powers of one number at one multiplication each.
struct Ladder {
    /// The product of two earlier rungs. Rungs 0, 1 and 2 are the powers 0, 1 and -1.
    struct Rung {
        int exponent = 0;
        int depth = 0;
        std::size_t left = 0;
        std::size_t right = 0;
    };
    static constexpr std::size_t seeds = 3;

    Rung rungs[72] = {{0}, {1}, {-1}};
    std::size_t size = seeds;
    int root = 1;  ///< Exponents count in steps of 1/root, a power of two.
    bool inverts = false;

    [[nodiscard]] constexpr std::size_t find(int exponent) const noexcept {
        std::size_t i = 0;
        while (i < size && rungs[i].exponent != exponent)
            ++i;
        return i;
    }

    /// Adds a power as the product with the shortest chain of dependent multiplications.
    constexpr std::size_t add(int exponent) noexcept {
        inverts = inverts || exponent < 0;
        if (const std::size_t known = find(exponent); known < size) return known;
        Rung best{exponent, 99};
        for (std::size_t left = 1; left < size; ++left) {
            const int part = rungs[left].exponent;
            if (part * exponent < 0 || (exponent - part) * exponent < 0) continue;
            const std::size_t right = find(exponent - part);
            if (right < size && depth(left, right) < best.depth)
                best = {exponent, depth(left, right), left, right};
        }
        if (best.left == 0) {
            const int part = nearest_below(exponent);
            const bool halve = 2 * part * part < exponent * part;
            const std::size_t left = add(halve ? exponent / 2 : part);
            const std::size_t right = add(exponent - rungs[left].exponent);
            best = {exponent, depth(left, right), left, right};
        }
        rungs[size] = best;
        return size++;
    }

    /// Adds several powers, the small ones first so that the large ones can build on them.
    template <std::size_t N>
    constexpr void add_all(const std::array<int, N>& exponents) noexcept {
        for (int done = 0;;) {
            int next = 0;
            for (const int exponent : exponents) {
                const int rank = exponent < 0 ? 1 - 2 * exponent : 2 * exponent;
                if (rank > done && (next == 0 || rank < next)) next = rank;
            }
            if (next == 0) return;
            add(next % 2 == 0 ? next / 2 : -(next / 2));
            done = next;
        }
    }

private:
    [[nodiscard]] constexpr int depth(std::size_t left, std::size_t right) const noexcept {
        return 1 + (rungs[left].depth > rungs[right].depth ? rungs[left].depth : rungs[right].depth);
    }

    [[nodiscard]] constexpr int nearest_below(int exponent) const noexcept {
        const int sign = exponent < 0 ? -1 : 1;
        int best = 1;
        for (std::size_t i = 0; i < size; ++i) {
            const int candidate = sign * rungs[i].exponent;
            if (candidate > best && candidate < sign * exponent) best = candidate;
        }
        return sign * best;
    }
};

template <std::size_t value>
inline constexpr std::size_t constant_index = value;

#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__CUDACC__) &&                                    \
    (defined(__SSE2__) || defined(__aarch64__))
#define MOLLIER_HAS_PAIRS 1
/// Two doubles in the one register that every such processor has for them.
using Pair [[gnu::vector_size(16)]] = double;
#else
#define MOLLIER_HAS_PAIRS 0
struct Pair;
#endif

template <class T>
concept Operand = std::same_as<T, Pair> || Number<T>;

template <Operand Real, Number From>
MOLLIER_INLINE constexpr Real spread(const From& x) noexcept {
    if constexpr (Number<Real>) {
        return Real(x);
    } else {
        return Real{x, x};
    }
}

/// Every power of a ladder, for one number.
template <const Ladder& ladder, Operand Real>
struct Powers {
    Real rung[ladder.size];

    template <Number Variable>
    MOLLIER_INLINE constexpr explicit Powers(const Variable& x) noexcept {
        Variable step = x;
        if constexpr (ladder.root >= 2) step = numeric::sqrt(step);
        if constexpr (ladder.root >= 4) step = numeric::sqrt(step);
        if constexpr (ladder.root >= 8) step = numeric::sqrt(step);
        rung[0] = spread<Real>(1.0);
        rung[1] = spread<Real>(step);
        rung[2] = rung[0];
        if constexpr (ladder.inverts) rung[2] = spread<Real>(Variable(1.0 / step));
        climb(std::make_index_sequence<ladder.size - Ladder::seeds>{});
    }

private:
    template <std::size_t... i>
    MOLLIER_INLINE constexpr void climb(std::index_sequence<i...> /*steps*/) noexcept {
        ((rung[Ladder::seeds + i] = rung[constant_index<ladder.rungs[Ladder::seeds + i].left>] *
                                    rung[constant_index<ladder.rungs[Ladder::seeds + i].right>]),
         ...);
    }
};

}  // namespace mollier::numeric::detail
