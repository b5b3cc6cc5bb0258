#pragma once

#include <mollier/numeric/gather.hpp>

namespace mollier::numeric::detail {

/// A function from 2^first to 2^(last + 1) in pieces, eight to an octave, which the bits of x select. Each is
/// a polynomial in the distance of the mantissa from the middle of the piece.
template <unsigned first, unsigned last>
struct Octaves {
    static constexpr double lowest = std::uint64_t{1} << first;
    /// With a power of two, any x reads some row and no other memory.
    static constexpr std::size_t rows = std::bit_ceil(8 * (last - first + 1));

    double n[rows][10];

    [[nodiscard]] MOLLIER_INLINE constexpr double operator()(double x) const noexcept {
        const auto word = std::bit_cast<std::uint64_t>(x);
        const double(&c)[10] = n[((word >> 49U) - first_row) % rows];
        const double t = std::bit_cast<double>((word & in_piece) | one) - middle;
        const double t2 = t * t;
        const double t4 = t2 * t2;
        // Estrin's scheme. The constant comes last, so that only one rounding has its size.
        const double low = (c[1] * t + t2 * (c[2] + c[3] * t)) + t4 * (c[4] + c[5] * t);
        const double high = (c[6] + c[7] * t) + t2 * (c[8] + c[9] * t);
        return c[0] + (low + (t4 * t2) * high);
    }

    /// The even and the odd powers of each lane are summed side by side, as they lie in the table.
    template <Vector V>
    [[nodiscard]] MOLLIER_INLINE V operator()(const V& x) const noexcept {
        using Two = typename V::Pair;
        const auto row = ((reinterpret_cast<typename V::Words>(x.values) >> 49U) - first_row) % rows;
        const auto offset = sizeof(n[0]) * row;
        const V t = x.with_bits(in_piece, one) - middle, square = t * t;
        const auto [even, odd] = gather_pairs<V>([&](std::size_t lane) MOLLIER_INLINE_LAMBDA {
            const double* const c =
                reinterpret_cast<const double*>(reinterpret_cast<const char*>(n) + offset[lane]);
            const Two t2(square.values[lane]);
            return Two::load(c) +
                   t2 * (Two::load(c + 2) +
                         t2 * (Two::load(c + 4) + t2 * (Two::load(c + 6) + t2 * Two::load(c + 8))));
        });
        return even + t * odd;
    }

private:
    static constexpr std::uint64_t first_row = std::uint64_t{8} * (1023 + first);
    static constexpr std::uint64_t in_piece = 0x0001'ffff'ffff'ffffU, one = 0x3ff0'0000'0000'0000U;
    static constexpr double middle = 1.0625;
};

}  // namespace mollier::numeric::detail
