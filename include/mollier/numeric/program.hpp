#pragma once

#include <mollier/numeric/ladder.hpp>
#include <mollier/numeric/terms.hpp>

// Turns a table of terms into a list of steps, at compile time. Compilers interpret this code slowly, and
// plain arrays with few calls are what keeps it quick.
namespace mollier::numeric::detail {

/// The factor that `order` differentiations give a power: e (e - 1) ...
constexpr double falling(double exponent, int order) noexcept {
    double product = 1;
    for (int k = 0; k < order; ++k)
        product *= exponent - k;
    return product;
}

/// A table whose sum is formed from rows of one J, not of one I. That suits an x which is known before y, as
/// the rows need not wait for y.
template <std::size_t N>
struct RowsOfJ : std::array<Term, N> {
    static constexpr bool of_J = true;
};

template <const auto& table>
inline constexpr RowsOfJ<table.size()> rows_of_J{table};

/// A program fills numbered lines. These come first: x and y stand for the root of each that the exponents
/// count in. The other powers follow, each the product of two earlier lines, and then the sums.
namespace line {
inline constexpr int zero = 0, one = 1, x = 2, inverse_x = 3, y = 4, inverse_y = 5, first_product = 6;
}  // namespace line

/// Tables of about one size share a `Tree` and a `Program`, whose code is then instantiated once.
constexpr std::size_t room_for(std::size_t terms) noexcept {
    return (terms + 47) / 48 * 48;
}

/// Two ladders, and for each node the product of a power of x and one of y.
template <std::size_t N>
inline constexpr std::size_t most_products = 2 * (Ladder::capacity + N);

/// How the first lines come from a variable.
struct Seed {
    int root;
    bool inverts;
};

/// A table as a balanced tree of sums. Each sum has its common powers factored out, so that a term costs one
/// multiplication and only the small differences between exponents are ever raised. The first nodes are the
/// leaves, at most N, and the last is the root.
template <std::size_t N>
struct Tree {
    int leaves;
    int nodes = 2 * leaves - 1;

    int I[2 * N - 1] = {};  ///< The exponents that are factored out, in eighths.
    int J[2 * N - 1] = {};
    double n[N] = {};
    int left[2 * N - 1] = {};
    int right[2 * N - 1] = {};
    int power[2 * N - 1] = {};  ///< The line of the power by which a node enters its parent.
    bool row[2 * N - 1] = {};   ///< Whether a node is the sum of all terms of one I.
    bool by_I;
    bool in_eighths = true;  ///< Whether every exponent is a multiple of 1/8.

    Seed x_seed{1, false}, y_seed{1, false};
    int products = 0;
    int operands[2 * most_products<N>] = {};  ///< The two lines of each product.

    constexpr Tree(const Term* term, std::size_t terms, bool rows_of_I) noexcept
        : leaves(static_cast<int>(terms)), by_I(rows_of_I) {
        int* const outer = by_I ? I : J;
        int* const inner = by_I ? J : I;
        for (int i = 0; i < leaves; ++i) {
            const double along = 8 * (by_I ? term[i].I : term[i].J),
                         across = 8 * (by_I ? term[i].J : term[i].I);
            const int a = static_cast<int>(along), b = static_cast<int>(across);
            if (a != along || b != across) in_eighths = false;
            int k = i;
            for (; k > 0 && (a != outer[k - 1] ? a < outer[k - 1] : b * b < inner[k - 1] * inner[k - 1]);
                 --k) {
                outer[k] = outer[k - 1];
                inner[k] = inner[k - 1];
                n[k] = n[k - 1];
            }
            outer[k] = a;
            inner[k] = b;
            n[k] = term[i].n;
        }
        int parts[N] = {};
        int rows[N] = {};
        int count = 0;
        for (int i = 0, first = 0; i < leaves; ++i) {
            parts[i] = i;
            if (i + 1 < leaves && outer[i + 1] == outer[i]) continue;
            rows[count] = join(parts + first, i + 1 - first, outer, inner);
            row[rows[count++]] = by_I;
            first = i + 1;
        }
        join(rows, count, outer, inner);
        for (int k = 0; k < nodes; ++k)
            power[k] = line::one;
        x_seed = climb(I, line::x);
        y_seed = climb(J, line::y);
    }

private:
    int size_ = leaves;

    /// Halves at a power of two, which makes the same differences recur.
    constexpr int join(const int* parts, int count, int* outer, int* inner) noexcept {
        if (count == 1) return parts[0];
        int half = 1;
        while (2 * half < count)
            half *= 2;
        const int a = half == 1 ? parts[0] : join(parts, half, outer, inner);
        const int b = count - half == 1 ? parts[half] : join(parts + half, count - half, outer, inner);
        left[size_] = a;
        right[size_] = b;
        outer[size_] = outer[a];
        inner[size_] = inner[b] * inner[b] < inner[a] * inner[a] ? inner[b] : inner[a];
        return size_++;
    }

    constexpr int multiply(int a, int b) noexcept {
        operands[2 * products] = a;
        operands[2 * products + 1] = b;
        return line::first_product + products++;
    }

    /// Raises one variable to the differences between its exponents, and multiplies each node's power by its
    /// own.
    constexpr Seed climb(const int* exponent, int variable) noexcept {
        int difference[2 * N - 1] = {};
        int eighths = difference[nodes - 1] = exponent[nodes - 1];
        for (int k = leaves; k < nodes; ++k) {
            eighths |= difference[left[k]] = exponent[left[k]] - exponent[k];
            eighths |= difference[right[k]] = exponent[right[k]] - exponent[k];
        }
        if (eighths == 0) return {1, false};
        const int unit = eighths % 8 == 0 ? 8 : eighths & -eighths;
        Ladder ladder;
        ladder.add_all(difference, unit, nodes);
        int line_of[Ladder::capacity] = {line::one, variable, variable + 1};
        for (int i = Ladder::seeds; i < ladder.size; ++i)
            line_of[i] = multiply(line_of[ladder.left[i]], line_of[ladder.right[i]]);
        for (int k = 0; k < nodes; ++k) {
            if (difference[k] == 0) continue;
            const int own = line_of[ladder.find(difference[k] / unit)];
            power[k] = power[k] == line::one ? own : multiply(power[k], own);
        }
        return {8 / unit, ladder.inverts};
    }
};

/// The steps for some derivatives of a table, without the parts that are 0. A program that is `paired`
/// computes two derivatives in each of its runs, which differ in their factors.
///
/// A sum has two addends. Each is a source line, times a power, times a factor. The source of a term is
/// `one`.
template <std::size_t N, int runs, bool paired>
struct Program {
    static constexpr int capacity = 2 * runs * static_cast<int>(N);

    Seed x_seed, y_seed;
    int products;
    short operands[2 * most_products<N>] = {};
    int sums = 0;
    short source[capacity] = {};
    short power[capacity] = {};
    double factor[paired ? 2 : 1][capacity] = {};
    int total[runs] = {};  ///< The line of each run's result.

    constexpr Program(const Tree<N>& tree, Orders wanted) noexcept
        : x_seed(tree.x_seed), y_seed(tree.y_seed), products(tree.products) {
        for (int i = 0; i < 2 * products; ++i)
            operands[i] = static_cast<short>(tree.operands[i]);
        for (int& result : total) {
            const Orders first = wanted & (0U - wanted);
            wanted -= first;
            const Orders second = paired && wanted != 0 ? wanted & (0U - wanted) : first;
            wanted &= ~second;
            result = add_run(tree, first, second);
        }
    }

    [[nodiscard]] constexpr int first_sum() const noexcept { return line::first_product + products; }
    /// A factor as a call, which GCC folds before it copies it to each lane.
    [[nodiscard]] constexpr double scalar(int addend) const noexcept { return factor[0][addend]; }

private:
    static constexpr int by_x(Orders member) noexcept {
        return member == order::xx ? 2 : (member == order::x || member == order::xy ? 1 : 0);
    }

    static constexpr int by_y(Orders member) noexcept {
        return member == order::yyy
                   ? 3
                   : (member == order::yy ? 2 : (member == order::y || member == order::xy ? 1 : 0));
    }

    /// Unless derivatives are paired, those by x share the sum of each row and apply their factor to it.
    constexpr int add_run(const Tree<N>& tree, Orders first, Orders second) noexcept {
        const int dx = by_x(first), dy = by_y(first), other_dx = by_x(second), other_dy = by_y(second);
        const bool by_rows = tree.by_I && !paired;
        const int offset = first_sum();
        // How each node enters its parent. One that is 0 keeps the line `zero`.
        int from[2 * N] = {};
        double weight[2 * N] = {};
        double other_weight[2 * N] = {};
        for (int k = 0; k < tree.leaves; ++k) {
            const double of_x = dx == 0 ? 1 : falling(tree.I[k] / 8.0, dx);
            const double of_y = dy == 0 ? tree.n[k] : tree.n[k] * falling(tree.J[k] / 8.0, dy);
            weight[k] = by_rows && !tree.row[k] ? of_y : of_y * of_x;
            if constexpr (paired)
                other_weight[k] =
                    tree.n[k] * falling(tree.J[k] / 8.0, other_dy) * falling(tree.I[k] / 8.0, other_dx);
            if (of_x * of_y != 0 || (paired && other_weight[k] != 0)) from[k] = line::one;
        }
        // A last sum, of the root and nothing, applies the root's own power.
        for (int k = tree.leaves; k <= tree.nodes; ++k) {
            const int parts[] = {k < tree.nodes ? tree.left[k] : k - 1, k < tree.nodes ? tree.right[k] : k};
            if (from[parts[0]] == line::zero && from[parts[1]] == line::zero) continue;
            int at = 2 * sums;
            for (const int part : parts) {
                const bool absent = from[part] == line::zero;
                source[at] = static_cast<short>(from[part]);
                power[at] = static_cast<short>(absent ? line::one : tree.power[part]);
                if constexpr (paired) factor[1][at] = absent || part >= tree.leaves ? 1 : other_weight[part];
                factor[0][at++] = absent ? 1 : weight[part];
            }
            weight[k] =
                dx != 0 && by_rows && k < tree.nodes && tree.row[k] ? falling(tree.I[k] / 8.0, dx) : 1;
            from[k] = offset + sums++;
        }
        return from[tree.nodes];
    }
};

}  // namespace mollier::numeric::detail
