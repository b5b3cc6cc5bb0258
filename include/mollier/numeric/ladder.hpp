#pragma once

#include <cstddef>
#include <mollier/numeric/math.hpp>
#include <utility>

namespace mollier::numeric::detail {

/// A recipe, worked out at compile time, for a set of powers of one number at one multiplication each. Rungs
/// 0, 1 and 2 are the powers 0, 1 and -1. Each later one is the product of two earlier ones.
struct Ladder {
    static constexpr int seeds = 3;
    static constexpr int capacity = 72;

    int exponent[capacity] = {0, 1, -1};
    int left[capacity] = {};
    int right[capacity] = {};
    int depth[capacity] = {};  ///< The longest chain of dependent multiplications.
    int size = seeds;
    int root = 1;  ///< Exponents count in steps of 1/root, a power of two.
    bool inverts = false;

    [[nodiscard]] constexpr int find(int power) const noexcept {
        int i = 0;
        while (i < size && exponent[i] != power)
            ++i;
        return i;
    }

    /// Adds a power as the product of least depth, and returns its rung.
    constexpr int add(int power) noexcept {
        if (power < 0) inverts = true;
        if (const int known = find(power); known < size) return known;
        int a = 0, b = 0, least = capacity, nearest = power < 0 ? -1 : 1;
        for (int i = 1; i < size; ++i) {
            const int part = exponent[i];
            if (part * power < 0 || (power - part) * power < 0) continue;
            if ((part - nearest) * power > 0) nearest = part;
            if (depth[i] >= least) continue;
            if (const int j = find(power - part); j < size && depth[j] < least) {
                a = i;
                b = j;
                least = depth[i] > depth[j] ? depth[i] : depth[j];
            }
        }
        if (a == 0) {
            a = add(2 * nearest * nearest < power * nearest ? power / 2 : nearest);
            b = add(power - exponent[a]);
        }
        exponent[size] = power;
        left[size] = a;
        right[size] = b;
        depth[size] = 1 + (depth[a] > depth[b] ? depth[a] : depth[b]);
        return size++;
    }

    /// Adds the powers `multiples/unit`, the small ones first so that the large ones can build on them.
    template <std::size_t N>
    constexpr void add_all(const int (&multiples)[N], int unit = 1, int used = int{N}) noexcept {
        int ranks[N + 1] = {};
        int count = 1;
        for (int k = 0; k < used; ++k) {
            if (multiples[k] == 0) continue;
            const int power = multiples[k] / unit;
            const int rank = power < 0 ? 1 - 2 * power : 2 * power;
            int at = 1;
            while (at < count && ranks[at] < rank)
                ++at;
            if (ranks[at] == rank) continue;
            for (int i = count++; i > at; --i)
                ranks[i] = ranks[i - 1];
            ranks[at] = rank;
        }
        for (int i = 1; i < count; ++i)
            add(ranks[i] % 2 == 0 ? ranks[i] / 2 : -(ranks[i] / 2));
    }
};

/// The root of a variable that its exponents count in.
template <Number Real>
MOLLIER_INLINE constexpr Real rooted(Real x, int root) noexcept {
    if (root >= 2) x = numeric::sqrt(x);
    if (root >= 4) x = numeric::sqrt(x);
    if (root >= 8) x = numeric::sqrt(x);
    return x;
}

/// Every power of a ladder, for one number.
template <const Ladder& ladder, Number Real, int... i>
MOLLIER_INLINE constexpr void climb(Real step, Real* rung,
                                    std::integer_sequence<int, i...> /*rungs*/) noexcept {
    if constexpr (ladder.root > 1) step = rooted(step, ladder.root);
    rung[0] = Real(1.0);
    rung[1] = step;
    rung[2] = rung[0];
    if constexpr (ladder.inverts) rung[2] = Real(1.0 / step);
    constexpr int s = Ladder::seeds;
    ((rung[s + i] = rung[ladder.left[s + i]] * rung[ladder.right[s + i]]), ...);
}

template <const Ladder& ladder, Number Real>
struct Powers {
    Real rung[ladder.size];

    MOLLIER_INLINE constexpr explicit Powers(const Real& x) noexcept {
        climb<ladder>(x, rung, std::make_integer_sequence<int, ladder.size - Ladder::seeds>{});
    }
};

}  // namespace mollier::numeric::detail
