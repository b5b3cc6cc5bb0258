#pragma once

#include <algorithm>
#include <array>
#include <mollier/numeric/math.hpp>
#include <span>
#include <vector>

namespace mollier::detail::spline {

/// A table owns its arrays, and a view reads them wherever they were copied. What a view calls is constexpr,
/// which is what lets device code call it.
template <class T>
using Owned = std::vector<T>;
template <class T>
using Lent = std::span<const T>;

/// Makes a `Lent` array of an `Owned` one.
template <class F>
concept Lender = std::is_invocable_r_v<Lent<double>, F&, const Owned<double>&>;

/// Four properties side by side, or the four coefficients of a cubic.
struct alignas(32) Quad {
    double at[4];
};

template <Number Real>
MOLLIER_INLINE constexpr Real horner(const Quad& cubic, const Real& t) noexcept {
    return (cubic.at[0] + t * cubic.at[1]) + (t * t) * (cubic.at[2] + t * cubic.at[3]);
}

template <Number Real>
MOLLIER_INLINE constexpr Real slope(const Quad& cubic, const Real& t) noexcept {
    return cubic.at[1] + t * (2 * cubic.at[2] + t * (3 * cubic.at[3]));
}

/// The knots of cubic B-splines along one variable. Cell i lies between the knots i and i + 1, and B-spline i
/// has its middle at knot i. A cell is found from the leading bits of the number, without a logarithm.
template <template <class> class Array>
class AxisIn {
public:
    /// Knots beyond each end. They have no cells.
    static constexpr std::size_t pad = 4;
    /// For each power of the distance from the cell's first knot, its share in the B-splines i - 1 to i + 2.
    using Basis = std::array<Quad, 4>;

    AxisIn() = default;

    /// The knots rise, and are positive once `shift` is added.
    AxisIn(std::vector<double> knots, double shift) : knots_(std::move(knots)), shift_(shift) {
        low_ = knots_[pad];
        high_ = knots_[size() - 1 - pad];
        double finest = 1;
        for (std::size_t i = pad; i <= last_cell(); ++i)
            finest = (std::min)(finest, width(i) / (knots_[i + 1] + shift_));
        for (double step = 1; step > finest; step /= 2)
            --dropped_bits_;
        first_bucket_ = leading_bits(low_);
        std::size_t cell = pad;
        for (std::uint64_t bucket = first_bucket_; bucket <= leading_bits(high_); ++bucket) {
            while (cell < last_cell() && leading_bits(knots_[cell + 1]) < bucket)
                ++cell;
            buckets_.push_back(static_cast<std::uint16_t>(cell));
        }
        // So that the end of the last cell belongs to it.
        high_ -= 1e-15 * (high_ + shift_);
    }

    AxisIn(const AxisIn<Owned>& axis, Lender auto& lend)
        : knots_(lend(axis.knots_)), buckets_(lend(axis.buckets_)), shift_(axis.shift_), low_(axis.low_),
          high_(axis.high_), first_bucket_(axis.first_bucket_), dropped_bits_(axis.dropped_bits_) {}

    [[nodiscard]] MOLLIER_INLINE constexpr std::size_t size() const noexcept { return knots_.size(); }
    [[nodiscard]] std::size_t last_cell() const noexcept { return size() - 2 - pad; }
    [[nodiscard]] MOLLIER_INLINE constexpr double operator[](std::size_t i) const noexcept {
        return knots_[i];
    }
    [[nodiscard]] constexpr double width(std::size_t i) const noexcept { return knots_[i + 1] - knots_[i]; }
    [[nodiscard]] double shift() const noexcept { return shift_; }
    [[nodiscard]] MOLLIER_INLINE constexpr numeric::Interval range() const noexcept { return {low_, high_}; }

    /// For x in the range.
    [[nodiscard]] MOLLIER_INLINE constexpr std::size_t cell(double x) const noexcept {
        const std::size_t i = buckets_[static_cast<std::size_t>(leading_bits(x) - first_bucket_)];
        return i + (x >= knots_[i + 1] ? 1 : 0);
    }
    [[nodiscard]] MOLLIER_INLINE constexpr std::size_t nearest_cell(double x) const noexcept {
        return cell(range().nearest(x));
    }

    /// By the recurrence of Cox and de Boor, on polynomials.
    [[nodiscard]] Basis basis(std::size_t i) const noexcept {
        Basis lower{};
        lower[0].at[0] = 1;
        for (std::size_t degree = 1; degree <= 3; ++degree) {
            Basis higher{};
            for (std::size_t k = 0; k < degree; ++k) {
                const double from = knots_[i + k + 1 - degree] - knots_[i],
                             to = knots_[i + k + 1] - knots_[i];
                for (std::size_t power = 0; power < degree; ++power) {
                    const double share = lower[power].at[k] / (to - from);
                    higher[power].at[k] += to * share;
                    higher[power + 1].at[k] -= share;
                    higher[power].at[k + 1] -= from * share;
                    higher[power + 1].at[k + 1] += share;
                }
            }
            lower = higher;
        }
        return lower;
    }

    /// The shares of the values at the knots i - 2 to i + 2 in the coefficient of B-spline i. This is the
    /// functional of de Boor and Fix on the quartic through them, with a term in the fourth derivative that
    /// centres the error on zero. Being local, it keeps a jump or a cusp from spreading.
    [[nodiscard]] std::array<double, 5> shares(std::size_t i) const noexcept {
        const double a = knots_[i - 1] - knots_[i], b = knots_[i + 1] - knots_[i];
        std::array<double, 5> result{};
        for (std::size_t k = 0; k < 5; ++k) {
            std::array<double, 5> lagrange{1};
            for (std::size_t other = 0; other < 5; ++other) {
                if (other == k) continue;
                const double root = knots_[i + other - 2] - knots_[i];
                const double gap = knots_[i + k - 2] - knots_[i + other - 2];
                for (std::size_t power = 5; power-- > 0;)
                    lagrange[power] = ((power > 0 ? lagrange[power - 1] : 0) - root * lagrange[power]) / gap;
            }
            result[k] = lagrange[0] + (a + b) / 3 * lagrange[1] + a * b / 3 * lagrange[2] +
                        a * a * b * b * (1.0 / 3 + 1.0 / 32) * lagrange[4];
        }
        return result;
    }

private:
    friend AxisIn<Lent>;

    [[nodiscard]] MOLLIER_INLINE constexpr std::uint64_t leading_bits(double x) const noexcept {
        return std::bit_cast<std::uint64_t>(x + shift_) >> dropped_bits_;
    }

    Array<double> knots_;
    /// The cell in which each bucket begins. No bucket has two knots.
    Array<std::uint16_t> buckets_;
    double shift_ = 0, low_ = 0, high_ = 0;
    std::uint64_t first_bucket_ = 0;
    unsigned dropped_bits_ = 52;
};

using Axis = AxisIn<Owned>;

/// N functions of one variable, as a cubic for each cell. The outer cubics go on past the range.
template <std::size_t N, template <class> class Array = Owned>
struct Curves {
    AxisIn<Array> axis;
    Array<std::array<Quad, N>> cubics;

    [[nodiscard]] Curves<N, Lent> lent(Lender auto& lend) const { return {{axis, lend}, lend(cubics)}; }

    template <Number Real>
    [[nodiscard]] MOLLIER_INLINE constexpr Real operator()(std::size_t which, const Real& x) const noexcept {
        const std::size_t i = axis.nearest_cell(numeric::to_double(x));
        return horner(cubics[i][which], Real(x - axis[i]));
    }
};

}  // namespace mollier::detail::spline
