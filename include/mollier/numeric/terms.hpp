#pragma once

#include <array>
#include <cstddef>
#include <mollier/numeric/ladder.hpp>

namespace mollier::numeric {

/// n x^I y^J. The exponents are multiples of 1/8.
struct Term {
    double I;
    double J;
    double n;
};

/// A table of terms, in the order of its publication.
template <std::size_t N>
constexpr std::array<Term, N> terms(const Term (&rows)[N]) noexcept {
    std::array<Term, N> table{};
    for (std::size_t i = 0; i < N; ++i)
        table[i] = rows[i];
    return table;
}

/// Which members of `Derivatives` to compute, joined by `|`.
using Orders = unsigned;
namespace order {
inline constexpr Orders f = 1, x = 2, y = 4, xx = 8, xy = 16, yy = 32, yyy = 64;
inline constexpr Orders up_to_second = f | x | y | xx | xy | yy;
}  // namespace order

namespace detail {

/// The factor that `order` differentiations give a power: e (e - 1) ...
constexpr double falling(double exponent, int order) noexcept {
    double product = 1;
    for (int k = 0; k < order; ++k)
        product *= exponent - k;
    return product;
}

/// The orders of differentiation by x and by y of a single member of `Derivatives`.
constexpr int by_x(Orders member) noexcept {
    return member == order::xx ? 2 : (member == order::x || member == order::xy ? 1 : 0);
}

constexpr int by_y(Orders member) noexcept {
    return member == order::yyy
               ? 3
               : (member == order::yy ? 2 : (member == order::y || member == order::xy ? 1 : 0));
}

/// A table whose sum is formed from rows of one J, not of one I. That suits an x which is known before y, as
/// the rows need not wait for y.
template <std::size_t N>
struct RowsOfJ : std::array<Term, N> {};

template <const auto& table>
inline constexpr RowsOfJ<table.size()> rows_of_J{table};

/// What a node of a `Tree` computes for one derivative, or for a pair of them.
struct Step {
    static constexpr unsigned uses_left = 1, uses_right = 2, uses_both = 3, uses_x = 4, uses_y = 8,
                              uses_factor = 16;

    unsigned uses = 0;
    std::size_t left = 0, right = 0, x = 0, y = 0;
    double factor[2] = {};
};

/// A table as a balanced tree of sums. Each sum has its common powers factored out, so that a term costs one
/// multiplication and only the small differences between exponents are ever raised.
template <std::size_t N>
struct Tree {
    struct Node {
        double I = 0;  ///< The exponents that are factored out.
        double J = 0;
        double n = 0;  ///< The coefficient of a leaf.
        std::size_t left = 0;
        std::size_t right = 0;
        std::size_t x_rung = 0;  ///< The powers by which the node enters its parent.
        std::size_t y_rung = 0;
        Orders survives = 0;  ///< The derivatives that are not 0.
        bool row = false;     ///< Whether it is the sum of all the terms of one I.
        bool in_row = false;  ///< Whether it is a part of such a sum.
    };

    /// The first N nodes are the leaves, and the last is the root.
    Node node[2 * N - 1]{};
    Ladder x_ladder, y_ladder;

    constexpr explicit Tree(const RowsOfJ<N>& table) noexcept : Tree(table, &Node::J, &Node::I) {}

    constexpr explicit Tree(const std::array<Term, N>& table, double Node::*outer = &Node::I,
                            double Node::*inner = &Node::J) noexcept
        : outer_(outer), inner_(inner) {
        for (std::size_t i = 0; i < N; ++i) {
            const Node term{table[i].I, table[i].J, table[i].n};
            std::size_t k = i;
            for (; k > 0 && precedes(term, node[k - 1]); --k)
                node[k] = node[k - 1];
            node[k] = term;
            for (Orders member = 1; member <= order::yyy; member *= 2) {
                if (falling(term.I, by_x(member)) * falling(term.J, by_y(member)) != 0)
                    node[k].survives |= member;
            }
        }
        std::size_t leaves[N]{};
        std::size_t row[N]{};
        std::size_t rows = 0;
        for (std::size_t i = 0, first = 0; i < N; ++i) {
            leaves[i] = i;
            if (i + 1 < N && node[i + 1].*outer == node[i].*outer) continue;
            row[rows] = join(leaves + first, i + 1 - first, outer == &Node::I);
            node[row[rows++]].row = i > first && outer == &Node::I;
            first = i + 1;
        }
        join(row, rows, false);
        x_ladder = climb(&Node::I, &Node::x_rung);
        y_ladder = climb(&Node::J, &Node::y_rung);
    }

    /// Unless derivatives are paired, those by x share the sum of each row and apply their factor to it.
    [[nodiscard]] constexpr std::array<Step, 2 * N - 1> steps(Orders first, Orders second,
                                                              bool paired) const noexcept {
        std::array<Step, 2 * N - 1> result{};
        for (std::size_t k = 0; k < 2 * N - 1; ++k) {
            const Node& at = node[k];
            const auto survives = [&](std::size_t i) { return (node[i].survives & (first | second)) != 0; };
            if (!survives(k)) continue;
            Step& step = result[k];
            step = {(at.x_rung != 0 ? Step::uses_x : 0) | (at.y_rung != 0 ? Step::uses_y : 0), at.left,
                    at.right, at.x_rung, at.y_rung};
            if (k < N) {
                step.factor[0] = at.n * falling(at.J, by_y(first)) *
                                 (at.in_row && !paired ? 1 : falling(at.I, by_x(first)));
                step.factor[1] = at.n * falling(at.J, by_y(second)) * falling(at.I, by_x(second));
            } else {
                step.factor[0] = at.row && !paired ? falling(at.I, by_x(first)) : 1;
                step.uses |= (survives(at.left) ? Step::uses_left : 0) |
                             (survives(at.right) ? Step::uses_right : 0) |
                             (step.factor[0] != 1 ? Step::uses_factor : 0);
            }
        }
        return result;
    }

private:
    double Node::*outer_;  ///< The exponent that the terms of a row share.
    double Node::*inner_;
    std::size_t size_ = N;

    static constexpr bool nearer_zero(double a, double b) noexcept { return a * a < b * b; }

    [[nodiscard]] constexpr bool precedes(const Node& a, const Node& b) const noexcept {
        return a.*outer_ != b.*outer_ ? a.*outer_ < b.*outer_ : nearer_zero(a.*inner_, b.*inner_);
    }

    /// Halves at a power of two, which makes the same differences recur.
    constexpr std::size_t join(const std::size_t* parts, std::size_t count, bool in_row) noexcept {
        if (count == 1) return parts[0];
        std::size_t half = 1;
        while (2 * half < count)
            half *= 2;
        const std::size_t left = join(parts, half, in_row);
        const std::size_t right = join(parts + half, count - half, in_row);
        node[left].in_row = node[right].in_row = in_row;
        node[size_] = {
            node[left].I, node[left].J, 0, left, right, 0, 0, node[left].survives | node[right].survives};
        if (nearer_zero(node[right].*inner_, node[left].*inner_)) node[size_].*inner_ = node[right].*inner_;
        return size_++;
    }

    /// The ladder for one variable's differences, with each node given its rung.
    constexpr Ladder climb(double Node::*exponent, std::size_t Node::*rung) noexcept {
        double difference[2 * N - 1]{};
        difference[2 * N - 2] = node[2 * N - 2].*exponent;
        for (std::size_t k = N; k < 2 * N - 1; ++k) {
            difference[node[k].left] = node[node[k].left].*exponent - node[k].*exponent;
            difference[node[k].right] = node[node[k].right].*exponent - node[k].*exponent;
        }
        Ladder ladder;
        for (const double d : difference) {
            while (ladder.root <= 8 && d * ladder.root != static_cast<int>(d * ladder.root))
                ladder.root *= 2;
        }
        std::array<int, 2 * N - 1> steps{};
        for (std::size_t k = 0; k < 2 * N - 1; ++k)
            steps[k] = static_cast<int>(difference[k] * ladder.root);
        ladder.add_all(steps);
        for (std::size_t k = 0; k < 2 * N - 1; ++k)
            node[k].*rung = ladder.find(steps[k]);
        return ladder;
    }
};

}  // namespace detail
}  // namespace mollier::numeric
