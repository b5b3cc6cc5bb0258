#pragma once

#include <mollier/numeric/lanes.hpp>
#include <mollier/spline/axis.hpp>

namespace mollier::detail::spline {

#if MOLLIER_HAS_LANES
using PlainLanes = numeric::detail::Lanes<numeric::detail::Baseline>;
#else
using PlainLanes = double;
#endif

/// How a cell lies to the single-phase states. A cell outside has no spline, and a doubted one has a spline
/// that may miss the limits of error.
enum class Cover : std::uint8_t { outside = 0, edge = 1, inside = 2, doubted = 4 };

struct SheetCell {
    std::size_t i, j;
    Cover cover;

    [[nodiscard]] MOLLIER_INLINE constexpr bool is_trusted() const noexcept {
        return cover == Cover::inside || cover == Cover::edge;
    }
};

/// Properties of the single phase as one bicubic spline over two variables. There are no blocks and so no
/// joins: the grid is a plain rectangle, of which the part near the states is kept.
template <template <class> class Array>
struct SheetIn {
    using Cell = SheetCell;

    std::array<AxisIn<Array>, 2> axes;
    std::array<Array<Axis::Basis>, 2> bases;
    /// Of cell (i, j), at `index`.
    Array<Cover> covers;
    /// The coefficient (i, j) is at rows[i] + j, in unsigned arithmetic.
    Array<std::size_t> rows;
    /// The coefficients of four properties each.
    std::array<Array<Quad>, 2> layers;

    [[nodiscard]] SheetIn<Lent> lent(Lender auto& lend) const {
        return {{{{axes[0], lend}, {axes[1], lend}}},
                {lend(bases[0]), lend(bases[1])},
                lend(covers),
                lend(rows),
                {lend(layers[0]), lend(layers[1])}};
    }

    [[nodiscard]] MOLLIER_INLINE constexpr std::size_t index(std::size_t i, std::size_t j) const noexcept {
        return i * axes[1].size() + j;
    }

    [[nodiscard]] MOLLIER_INLINE constexpr bool spans(double a, double b) const noexcept {
        return axes[0].range().contains(a) && axes[1].range().contains(b);
    }

    /// For a point that the sheet spans.
    [[nodiscard]] MOLLIER_INLINE constexpr Cell cell(double a, double b) const noexcept {
        const std::size_t i = axes[0].cell(a), j = axes[1].cell(b);
        return {i, j, covers[index(i, j)]};
    }

    [[nodiscard]] constexpr Cell find(double a, double b) const noexcept {
        return spans(a, b) ? cell(a, b) : Cell{};
    }

    /// The four B-splines of a cell along variable d.
    template <Number V>
    [[nodiscard]] MOLLIER_INLINE constexpr Quad weights(std::size_t d, std::size_t i,
                                                        double x) const noexcept {
        const V t(x - axes[d][i]);
        const Axis::Basis& basis = bases[d][i];
        Quad result;
        each_part<V>([&](std::size_t k) MOLLIER_INLINE_LAMBDA {
            store((load<V>(basis[0], k) + t * load<V>(basis[1], k)) +
                      (t * t) * (load<V>(basis[2], k) + t * load<V>(basis[3], k)),
                  result, k);
        });
        return result;
    }

    /// The properties of a layer, which share the lanes of V.
    template <Number V>
    [[nodiscard]] MOLLIER_INLINE constexpr Quad values(std::size_t layer, const Cell& cell, double a,
                                                       double b) const noexcept {
        const Quad across = weights<V>(0, cell.i, a), along = weights<V>(1, cell.j, b);
        const Quad* const column = layers[layer].data();
        const std::size_t* const row = &rows[cell.i - 1];
        const std::size_t j = cell.j - 1;
        Quad result;
        each_part<V>([&](std::size_t k) MOLLIER_INLINE_LAMBDA {
            const auto line = [&](std::size_t r) MOLLIER_INLINE_LAMBDA {
                const Quad* const c = column + (row[r] + j);
                return V(across.at[r]) *
                       ((V(along.at[0]) * load<V>(c[0], k) + V(along.at[1]) * load<V>(c[1], k)) +
                        (V(along.at[2]) * load<V>(c[2], k) + V(along.at[3]) * load<V>(c[3], k)));
            };
            store((line(0) + line(1)) + (line(2) + line(3)), result, k);
        });
        return result;
    }

    /// The same in any number type.
    template <Number Real>
    [[nodiscard]] constexpr std::array<Real, 4> lifted(std::size_t layer, const Cell& cell, const Real& a,
                                                       const Real& b) const noexcept {
        std::array<std::array<Real, 4>, 2> weight;
        for (std::size_t d = 0; d < 2; ++d) {
            const std::size_t i = d == 0 ? cell.i : cell.j;
            const Real t = (d == 0 ? a : b) - axes[d][i];
            const Axis::Basis& basis = bases[d][i];
            for (std::size_t k = 0; k < 4; ++k)
                weight[d][k] = horner({{basis[0].at[k], basis[1].at[k], basis[2].at[k], basis[3].at[k]}}, t);
        }
        std::array<Real, 4> result;
        for (std::size_t lane = 0; lane < 4; ++lane) {
            result[lane] = Real(0.0);
            for (std::size_t r = 0; r < 4; ++r) {
                const Quad* const c = &layers[layer][rows[cell.i - 1 + r] + cell.j - 1];
                result[lane] = result[lane] +
                               weight[0][r] * (weight[1][0] * c[0].at[lane] + weight[1][1] * c[1].at[lane] +
                                               weight[1][2] * c[2].at[lane] + weight[1][3] * c[3].at[lane]);
            }
        }
        return result;
    }

private:
    template <Number V, std::invocable<std::size_t> F>
    MOLLIER_INLINE static constexpr void each_part(const F& f) noexcept {
        f(0);
        if constexpr (sizeof(V) < sizeof(Quad)) f(2);
        if constexpr (std::same_as<V, double>) {
            f(1);
            f(3);
        }
    }

    template <Number V>
    MOLLIER_INLINE static constexpr V load(const Quad& quad, std::size_t k) noexcept {
        if constexpr (std::same_as<V, double>) {
            return quad.at[k];
        } else {
            return V::load(quad.at + k);
        }
    }

    template <Number V>
    MOLLIER_INLINE static constexpr void store(const V& value, Quad& quad, std::size_t k) noexcept {
        if constexpr (std::same_as<V, double>) {
            quad.at[k] = value;
        } else {
            value.store(quad.at + k);
        }
    }
};

using Sheet = SheetIn<Owned>;

}  // namespace mollier::detail::spline
