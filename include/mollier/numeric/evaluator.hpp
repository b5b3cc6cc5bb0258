#pragma once

#include <mollier/numeric/compact.hpp>
#include <mollier/numeric/program.hpp>

// Runs the program of a table: as straight code where speed counts, and otherwise in a loop that all tables
// share.
namespace mollier::numeric::detail {

#if MOLLIER_HAS_GNU && defined(__OPTIMIZE__) && !defined(__CUDACC__) &&                                      \
    (defined(__SSE2__) || defined(__aarch64__))
#define MOLLIER_HAS_PAIRS 1
/// Two doubles in the one register that every such processor has for them.
using Pair [[gnu::vector_size(16)]] = double;
#else
#define MOLLIER_HAS_PAIRS 0
#endif

/// What a line of straight code holds: a built-in number, or a built-in vector of doubles.
template <class T>
concept Cell = !std::is_class_v<T>;

template <Number Real, bool paired>
struct CellOf {
    using Type = Real;
};
template <Vector Real>
struct CellOf<Real, false> {
    using Type = typename Real::Values;
};
#if MOLLIER_HAS_PAIRS
template <>
struct CellOf<double, true> {
    using Type = Pair;
};
#endif

template <class Table>
concept ByRowsOfJ = Table::of_J;

template <const auto& table>
inline constexpr Tree<room_for(table.size())> tree_of{&table[0], table.size(),
                                                      !ByRowsOfJ<std::remove_cvref_t<decltype(table)>>};

template <const auto& table, Orders wanted, bool paired>
MOLLIER_CONSTANT
    Program<room_for(table.size()), (std::popcount(wanted) + (paired ? 1 : 0)) / (paired ? 2 : 1), paired>
        program_of{tree_of<table>, wanted};

/// Fills the two lines of a variable. A register takes lanes as they are, and one number into each lane.
template <int root, bool inverts, Cell C, Number Real>
MOLLIER_INLINE constexpr void sow(const Real& variable, C& power, C& inverse) noexcept {
    Real x = variable;
    if constexpr (root > 1) x = rooted(x, root);
    if constexpr (Vector<Real>) {
        power = x.values;
        inverse = inverts ? 1.0 / power : power;
    } else {
        power = x - C{};
        inverse = inverts ? 1 / x - C{} : power;
    }
}

/// The optimiser drops the factors of 1 and the terms of -0. Every line is read with a constant index, so
/// none is left in memory.
template <const auto& program, Cell C, Number Real, int... j, int... k, int... m>
MOLLIER_INLINE constexpr void run_unrolled(const Real& x, const Real& y, Real* results,
                                           std::integer_sequence<int, j...> /*products*/,
                                           std::integer_sequence<int, k...> /*sums*/,
                                           std::integer_sequence<int, m...> /*results*/) noexcept {
    MOLLIER_FUSE
    constexpr bool paired = !std::is_arithmetic_v<C> && !Vector<Real>;
    C at[line::first_product + sizeof...(j) + sizeof...(k)];
    at[line::zero] = -C{};
    at[line::one] = 1 - C{};
    sow<program.x_seed.root, program.x_seed.inverts>(x, at[line::x], at[line::inverse_x]);
    sow<program.y_seed.root, program.y_seed.inverts>(y, at[line::y], at[line::inverse_y]);
    // clang-format off
    ((at[line::first_product + j] = at[program.operands[2 * j]] * at[program.operands[2 * j + 1]]), ...);
    if constexpr (paired) {
        ((at[line::first_product + sizeof...(j) + k] =
              at[program.source[2 * k]] * at[program.power[2 * k]] *
                  C{program.factor[0][2 * k], program.factor[1][2 * k]} +
              at[program.source[2 * k + 1]] * at[program.power[2 * k + 1]] *
                  C{program.factor[0][2 * k + 1], program.factor[1][2 * k + 1]}), ...);
    } else {
        ((at[line::first_product + sizeof...(j) + k] =
              at[program.source[2 * k]] * at[program.power[2 * k]] * program.scalar(2 * k) +
              at[program.source[2 * k + 1]] * at[program.power[2 * k + 1]] *
                  program.scalar(2 * k + 1)), ...);
    }
    if constexpr (paired) ((results[m] = C(at[program.total[m / 2]])[m % 2]), ...);
    else if constexpr (Vector<Real>) ((results[m].values = at[program.total[m]]), ...);
    else ((results[m] = at[program.total[m]]), ...);
    // clang-format on
}

/// The parts of a program that `run_looped` reads, whatever its size.
struct Listing {
    Seed x_seed, y_seed;
    int products, sums;
    const short *operands, *source, *power;
    const double* factor;
};

/// An addend in a number type whose multiplications are too dear to spend on factors of 1.
template <Number Real>
constexpr Real addend(const Real* at, int source, int power, double factor) noexcept {
    Real value = at[source == line::one ? power : source];
    if (source != line::one && power != line::one) value = Real(value * at[power]);
    if (factor != 1) value = Real(factor * value);
    return value;
}

template <Number Real>
MOLLIER_HOT_LOOP constexpr void run_looped(const Listing& listing, const Real& x, const Real& y,
                                           Real* at) noexcept {
    const auto [x_seed, y_seed, products, sums, operands, source, power, factor] = listing;
    at[line::zero] = Real(0.0);
    at[line::one] = Real(1.0);
    at[line::x] = rooted(x, x_seed.root);
    at[line::y] = rooted(y, y_seed.root);
    if (x_seed.inverts) at[line::inverse_x] = Real(1.0 / at[line::x]);
    if (y_seed.inverts) at[line::inverse_y] = Real(1.0 / at[line::y]);
    Real* next = at + line::first_product;
    for (int i = 0; i < 2 * products; i += 2)
        *next++ = Real(at[operands[i]] * at[operands[i + 1]]);
    if constexpr (std::is_arithmetic_v<Real>) {
        for (int i = 0; i < 2 * sums; i += 2)
            *next++ = at[source[i]] * at[power[i]] * factor[i] +
                      at[source[i + 1]] * at[power[i + 1]] * factor[i + 1];
    } else {
        for (int i = 0; i < 2 * sums; i += 2)
            *next++ = Real(addend(at, source[i], power[i], factor[i]) +
                           addend(at, source[i + 1], power[i + 1], factor[i + 1]));
    }
}

/// Whether straight code pays for a number type. It takes an optimiser, and arithmetic that is built in.
template <class Real>
concept Unrollable =
#if MOLLIER_HAS_GNU && !defined(__OPTIMIZE__)
    false;
#else
    std::is_arithmetic_v<Real> || requires {
    typename Real::Values;
};
#endif

/// The derivatives of a table that are wanted, from the lowest to the highest.
template <const auto& table, Orders wanted, bool unrolled, Number Real>
MOLLIER_INLINE constexpr void run(const Real& x, const Real& y, Real* results) noexcept {
    static_assert(tree_of<table>.in_eighths, "exponents must be multiples of 1/8");
    constexpr int count = std::popcount(wanted);
    // In a pair of doubles, two derivatives cost as much as one.
    constexpr bool paired = MOLLIER_HAS_PAIRS && std::same_as<Real, double> && count > 1;
    constexpr int width = paired ? 2 : 1;
    constexpr bool straight = unrolled && Unrollable<Real>;
    constexpr const auto& program = program_of<table, wanted, paired>;
    if constexpr (!straight || paired) {
        // Clang has no pairs in a constant expression.
        if (!straight || MOLLIER_IN_CONSTANT_EXPRESSION) {
            std::remove_cvref_t<decltype(expanded(x))> at[program.first_sum() + program.sums];
            for (int lane = 0; lane < width; ++lane) {
                run_looped({program.x_seed, program.y_seed, program.products, program.sums, program.operands,
                            program.source, program.power, program.factor[lane]},
                           expanded(x), expanded(y), at);
                for (int m = lane; m < count; m += width)
                    results[m] = at[program.total[m / width]];
            }
            return;
        }
    }
    if constexpr (straight) {
        run_unrolled<program_of<table, wanted, paired>, typename CellOf<Real, paired>::Type>(
            x, y, results, std::make_integer_sequence<int, program.products>{},
            std::make_integer_sequence<int, program.sums>{}, std::make_integer_sequence<int, count>{});
    }
}

/// `polynomial` in the shared loop, for an equation that few states need. It is quicker to compile.
template <const auto& table, Number X, Number Y>
MOLLIER_INLINE constexpr Working<X, Y> rare_polynomial(const X& x, const Y& y) noexcept {
    Working<X, Y> sum;
    run<table, order::f, false>(Working<X, Y>(x), Working<X, Y>(y), &sum);
    return sum;
}

}  // namespace mollier::numeric::detail
