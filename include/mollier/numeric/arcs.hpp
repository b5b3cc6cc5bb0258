#pragma once

#include <mollier/numeric/dual.hpp>
#include <mollier/numeric/gather.hpp>

// Functions of one variable in pieces, as tests/generators/arcs.hpp writes them.
namespace mollier::numeric {

/// Chebyshev interpolants of N curves from `low` to `high`, as power series in a variable from -1 to 1.
template <std::size_t N>
struct Arc {
    static constexpr std::size_t curves = N, terms = 16;
    double low, high;
    double n[N][terms];
};

namespace detail {

/// The value of a power series, in four chains that run side by side.
MOLLIER_INLINE constexpr double series_at(const double (&n)[Arc<1>::terms], double x) noexcept {
    const double x2 = x * x;
    const double x4 = x2 * x2;
    const auto chain = [&](std::size_t k) MOLLIER_INLINE_LAMBDA {
        return n[k] + x4 * (n[k + 4] + x4 * (n[k + 8] + x4 * n[k + 12]));
    };
    return (chain(0) + x2 * chain(2)) + x * (chain(1) + x2 * chain(3));
}

/// Every second term of a series as a function of x^2, with its derivative.
template <Number Real, Callable<std::size_t> Term>
MOLLIER_INLINE constexpr Dual<Real> half_series(const Term& term, const Real& square) noexcept {
    constexpr std::size_t last = Arc<1>::terms - 2;
    Real slope = term(last), sum = slope * square + term(last - 2);
    [&]<std::size_t... k>(std::index_sequence<k...>) MOLLIER_INLINE_LAMBDA {
        ((slope = slope * square + sum, sum = sum * square + term(last - 4 - 2 * k)), ...);
    }
    (std::make_index_sequence<last / 2 - 1>{});
    return {sum, slope};
}

/// Reads a table of arcs that run downwards, for a variable within its range.
template <const auto& arcs>
class Lookup {
public:
    using Row = std::remove_cvref_t<decltype(arcs[0])>;

    template <std::size_t... curve>
    MOLLIER_INLINE static constexpr std::array<double, sizeof...(curve)> at(double t) noexcept {
        const std::size_t i = find(t);
        const Row& arc = MOLLIER_LOCAL(arcs)[i];
        const double x = ((t - arc.low) - (arc.high - t)) * MOLLIER_LOCAL(per_widths)[i];
        return {series_at(arc.n[curve], x)...};
    }

    /// Every curve with its derivative, also on lanes.
    template <Number Real>
    MOLLIER_INLINE static constexpr std::array<Dual<Real>, Row::curves> with_slopes(const Real& t) noexcept {
        return shared<sloped<Real>>(t);
    }

private:
    static constexpr std::size_t cells = 128;
    static constexpr double cells_per_unit = cells / arcs[0].high;
    /// The first arc that reaches into each cell.
    static constexpr auto first = [] {
        std::array<std::uint8_t, cells + 1> result{};
        for (std::size_t cell = 0; cell < cells; ++cell) {
            while (result[cell] + 1U < std::size(arcs) &&
                   arcs[result[cell]].low * cells_per_unit >= static_cast<double>(cell + 1) - 1e-9)
                ++result[cell];
        }
        return result;
    }();

    static constexpr auto per_widths = [] {
        std::array<double, std::size(arcs)> result{};
        for (std::size_t i = 0; i < result.size(); ++i)
            result[i] = 1 / (arcs[i].high - arcs[i].low);
        return result;
    }();

    /// A lane may hold any number.
    MOLLIER_INLINE static constexpr std::size_t find(double t) noexcept {
        constexpr double low = arcs[std::size(arcs) - 1].low, high = arcs[0].high;
        if (!within(t, low, high)) return 0;
        std::size_t i = MOLLIER_LOCAL(first)[static_cast<std::size_t>(static_cast<int>(t * cells_per_unit))];
        while (t < MOLLIER_LOCAL(arcs)[i].low)
            ++i;
        return i;
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Dual<Real> joined(const Dual<Real>& even, const Dual<Real>& odd,
                                                      const Real& x, const Real& per_width) noexcept {
        return {even.value() + x * odd.value(),
                (odd.value() + 2.0 * x * (even.derivative() + x * odd.derivative())) * (2.0 * per_width)};
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr std::array<Dual<Real>, Row::curves> sloped(const Real& t) noexcept {
        if constexpr (Vector<Real>) {
            std::array<Dual<Real>, Row::curves> result;
            // The even and the odd terms of each lane are summed side by side, as they lie in the table.
            using Two = typename Real::Pair;
            const Row* arc[Real::size];
            for (std::size_t lane = 0; lane < Real::size; ++lane)
                arc[lane] = &arcs[find(t.values[lane])];
            const auto [low, high] = gather_pairs<Real>([&](std::size_t lane) MOLLIER_INLINE_LAMBDA {
                return Two::load(reinterpret_cast<const double*>(arc[lane]));
            });
            const Real per_width = 1.0 / (high - low), x = ((t - low) - (high - t)) * per_width;
            const Real square = x * x;
            for (std::size_t curve = 0; curve < Row::curves; ++curve) {
                const auto halves = [&](std::size_t lane) MOLLIER_INLINE_LAMBDA {
                    const double* const n = arc[lane]->n[curve];
                    return half_series([n](std::size_t k) MOLLIER_INLINE_LAMBDA { return Two::load(n + k); },
                                       Two(square.values[lane]));
                };
                const auto sum = gather_pairs<Real>(
                    [&](std::size_t lane) MOLLIER_INLINE_LAMBDA { return halves(lane).value(); });
                const auto slope = gather_pairs<Real>(
                    [&](std::size_t lane) MOLLIER_INLINE_LAMBDA { return halves(lane).derivative(); });
                result[curve] = joined<Real>({sum[0], slope[0]}, {sum[1], slope[1]}, x, per_width);
            }
            return result;
        } else {
            const std::size_t i = find(t);
            const Row& arc = MOLLIER_LOCAL(arcs)[i];
            const double per_width = MOLLIER_LOCAL(per_widths)[i];
            const double x = ((t - arc.low) - (arc.high - t)) * per_width;
            // Kept apart from the rest, the two halves go into one vector register.
            double sum[Row::curves][2], slope[Row::curves][2];
            for (std::size_t curve = 0; curve < Row::curves; ++curve) {
                for (std::size_t odd = 0; odd < 2; ++odd) {
                    const double* const n = arc.n[curve] + odd;
                    const Dual<> half =
                        half_series([n](std::size_t k) MOLLIER_INLINE_LAMBDA { return n[k]; }, x * x);
                    sum[curve][odd] = half.value();
                    slope[curve][odd] = half.derivative();
                }
            }
            return [&]<std::size_t... k>(std::index_sequence<k...>) MOLLIER_INLINE_LAMBDA {
                return std::array{
                    joined<double>({sum[k][0], slope[k][0]}, {sum[k][1], slope[k][1]}, x, per_width)...};
            }
            (std::make_index_sequence<Row::curves>{});
        }
    }
};

}  // namespace detail
}  // namespace mollier::numeric
