#pragma once

#include <cmath>
#include <functional>
#include <mollier/spline/axis.hpp>

// Where the knots go, and how values reach those that lie beyond the states.
namespace mollier::detail::spline {

/// The values at a knot or a node.
using Values = std::array<double, 8>;

/// An axis over a range. `step` gives the wanted width of a cell at x, in the logarithm of x + shift.
inline Axis make_axis(numeric::Interval range, double shift, const std::function<double(double)>& step) {
    // Walks in quarters of a cell, and then spreads a whole number of cells over the way.
    const double end = std::log(range.high + shift);
    std::vector<double> way{std::log(range.low + shift)};
    while (way.back() < end)
        way.push_back(way.back() + step(std::exp(way.back()) - shift) / 4);
    const std::size_t last = way.size() - 2;
    const double length = static_cast<double>(last) + (end - way[last]) / (way[last + 1] - way[last]);
    const std::size_t cells = std::max<std::size_t>(static_cast<std::size_t>(length / 4) + 1, 8);
    std::vector<double> knots(cells + 1 + 2 * Axis::pad);
    for (std::size_t i = 0; i <= cells; ++i) {
        const double place = length * static_cast<double>(i) / static_cast<double>(cells);
        const std::size_t k = (std::min)(static_cast<std::size_t>(place), last);
        knots[Axis::pad + i] = way[k] + (place - static_cast<double>(k)) * (way[k + 1] - way[k]);
    }
    for (std::size_t k = 0, top = Axis::pad + cells; k < Axis::pad; ++k) {
        knots[Axis::pad - 1 - k] = 2 * knots[Axis::pad - k] - knots[Axis::pad + 1 - k];
        knots[top + 1 + k] = 2 * knots[top + k] - knots[top + k - 1];
    }
    for (double& knot : knots)
        knot = std::exp(knot) - shift;
    knots[Axis::pad] = range.low;
    knots[Axis::pad + cells] = range.high;
    return {std::move(knots), shift};
}

/// The polynomial through the last few points of a line, in Newton's form, from the outermost point inwards.
class Continuation {
public:
    static constexpr std::size_t most_points = 7;

    void add(double x, Values values) noexcept {
        for (std::size_t k = 0; k < count_; ++k) {
            const double over = 1 / (x - x_[k]);
            for (std::size_t lane = 0; lane < values.size(); ++lane)
                values[lane] = (values[lane] - differences_[k][lane]) * over;
        }
        x_[count_] = x;
        differences_[count_++] = values;
    }

    [[nodiscard]] std::size_t size() const noexcept { return count_; }

    /// The last divided difference, in units of the errors that are allowed.
    [[nodiscard]] double last_difference(const Values& allowed) const noexcept {
        return difference(count_ - 1, allowed);
    }

    /// Drops the last terms if they grow at x, as they do across a jump and next to the critical point.
    void truncate(double x, const Values& allowed) noexcept {
        std::size_t best = count_;
        for (std::size_t count = count_; count-- > 3;) {
            if (doubt(count, x, allowed) < 0.5 * doubt(best, x, allowed)) best = count;
        }
        count_ = best;
    }

    /// An estimate of the error at x.
    [[nodiscard]] double doubt(double x, const Values& allowed) const noexcept {
        return doubt(count_, x, allowed);
    }

    [[nodiscard]] Values operator()(double x) const noexcept {
        Values sum{};
        for (std::size_t k = count_; k-- > 0;) {
            for (std::size_t lane = 0; lane < sum.size(); ++lane)
                sum[lane] = sum[lane] * (x - x_[k]) + differences_[k][lane];
        }
        return sum;
    }

private:
    [[nodiscard]] double difference(std::size_t k, const Values& allowed) const noexcept {
        double largest = 0;
        for (std::size_t lane = 0; lane < allowed.size(); ++lane)
            largest = (std::max)(largest, std::abs(differences_[k][lane]) / allowed[lane]);
        return largest;
    }

    /// The last term, and a share of the one before in case the last is small by chance.
    [[nodiscard]] double doubt(std::size_t count, double x, const Values& allowed) const noexcept {
        double product = 1;
        for (std::size_t k = 0; k + 2 < count; ++k)
            product *= std::abs(x - x_[k]);
        return product * (0.1 * difference(count - 2, allowed) +
                          std::abs(x - x_[count - 2]) * difference(count - 1, allowed));
    }

    std::array<double, most_points> x_{};
    std::array<Values, most_points> differences_{};
    std::size_t count_ = 0;
};

inline void add_share(Values& sum, double share, const Values& values) noexcept {
    for (std::size_t lane = 0; lane < sum.size(); ++lane)
        sum[lane] += share * values[lane];
}

MOLLIER_INLINE void add_share(Quad& sum, double share, const Quad& b) noexcept {
    const auto& a = sum.at;
    sum = {{a[0] + share * b.at[0], a[1] + share * b.at[1], a[2] + share * b.at[2], a[3] + share * b.at[3]}};
}

/// The B-spline coefficients of a function that is defined on the range of the axis.
MOLLIER_NOINLINE inline std::vector<Values> fit_coefficients(const Axis& axis,
                                                             const std::function<Values(double)>& function) {
    const std::size_t first = Axis::pad, last = axis.last_cell() + 1;
    std::vector<Values> values(axis.size()), coefficients(axis.size());
    for (std::size_t i = first; i <= last; ++i)
        values[i] = function(axis[i]);
    Continuation down, up;
    for (std::size_t k = 0; k < 6; ++k) {
        down.add(axis[first + k], values[first + k]);
        up.add(axis[last - k], values[last - k]);
    }
    for (std::size_t k = 1; k <= Axis::pad; ++k) {
        values[first - k] = down(axis[first - k]);
        values[last + k] = up(axis[last + k]);
    }
    for (std::size_t i = first - 1; i <= last + 1; ++i) {
        const std::array<double, 5> shares = axis.shares(i);
        for (std::size_t k = 0; k < shares.size(); ++k)
            add_share(coefficients[i], shares[k], values[i + k - 2]);
    }
    return coefficients;
}

/// One of the values in cell i.
MOLLIER_NOINLINE inline Quad cubic_in(const Axis& axis, const std::vector<Values>& coefficients,
                                      std::size_t i, std::size_t lane) noexcept {
    const Axis::Basis basis = axis.basis(i);
    // The B-splines add up to one. Differences keep the rounding out of the slopes of a narrow cell.
    const double level = coefficients[i][lane];
    Quad cubic{};
    for (std::size_t power = 0; power < 4; ++power) {
        for (std::size_t k = 0; k < 4; ++k)
            cubic.at[power] += basis[power].at[k] * (coefficients[i + k - 1][lane] - level);
    }
    cubic.at[0] += level;
    return cubic;
}

/// The first N values of a function that is defined on the range of the axis.
template <std::size_t N>
Curves<N> fit_curves(const Axis& axis, const std::function<Values(double)>& function) {
    const std::vector<Values> coefficients = fit_coefficients(axis, function);
    Curves<N> curves{axis, std::vector<std::array<Quad, N>>(axis.last_cell() + 1)};
    for (std::size_t i = Axis::pad; i <= axis.last_cell(); ++i) {
        for (std::size_t lane = 0; lane < N; ++lane)
            curves.cubics[i][lane] = cubic_in(axis, coefficients, i, lane);
    }
    return curves;
}

}  // namespace mollier::detail::spline
