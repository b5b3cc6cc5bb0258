#pragma once

#include <mollier/if97/basic/ideal_gas.hpp>
#include <mollier/if97/constants.hpp>

namespace mollier::if97 {
namespace region2 {

/// Table 2.6.
// clang-format off
inline constexpr auto ideal_terms = numeric::terms({
    {0, 0, -0.96927686500217e1},   {0, 1, 0.10086655968018e2},    {0, -5, -0.56087911283020e-2},
    {0, -4, 0.71452738081455e-1},  {0, -3, -0.40710498223928},    {0, -2, 0.14240819171444e1},
    {0, -1, -0.43839511319450e1},  {0, 2, -0.28408632460772},     {0, 3, 0.21268463753307e-1},
});
// clang-format on

/// Table 2.7.
// clang-format off
inline constexpr auto residual_terms = numeric::terms({
    {1, 0, -0.17731742473213e-2},    {1, 1, -0.17834862292358e-1},    {1, 2, -0.45996013696365e-1},
    {1, 3, -0.57581259083432e-1},    {1, 6, -0.50325278727930e-1},    {2, 1, -0.33032641670203e-4},
    {2, 2, -0.18948987516315e-3},    {2, 4, -0.39392777243355e-2},    {2, 7, -0.43797295650573e-1},
    {2, 36, -0.26674547914087e-4},   {3, 0, 0.20481737692309e-7},     {3, 1, 0.43870667284435e-6},
    {3, 3, -0.32277677238570e-4},    {3, 6, -0.15033924542148e-2},    {3, 35, -0.40668253562649e-1},
    {4, 1, -0.78847309559367e-9},    {4, 2, 0.12790717852285e-7},     {4, 3, 0.48225372718507e-6},
    {5, 7, 0.22922076337661e-5},     {6, 3, -0.16714766451061e-10},   {6, 16, -0.21171472321355e-2},
    {6, 35, -0.23895741934104e2},    {7, 0, -0.59059564324270e-17},   {7, 11, -0.12621808899101e-5},
    {7, 25, -0.38946842435739e-1},   {8, 8, 0.11256211360459e-10},    {8, 36, -0.82311340897998e1},
    {9, 13, 0.19809712802088e-7},    {10, 4, 0.10406965210174e-18},   {10, 10, -0.10234747095929e-12},
    {10, 14, -0.10018179379511e-8},  {16, 29, -0.80882908646985e-10}, {16, 50, 0.10693031879409},
    {18, 57, -0.33662250574171},     {20, 20, 0.89185845355421e-24},  {20, 35, 0.30629316876232e-12},
    {20, 48, -0.42002467698208e-5},  {21, 21, -0.59056029685639e-25}, {22, 53, 0.37826947613457e-5},
    {23, 39, -0.12768608934681e-14}, {24, 26, 0.73087610595061e-28},  {24, 40, 0.55414715350778e-16},
    {24, 58, -0.94369707241210e-6},
});
// clang-format on

}  // namespace region2

namespace detail {

/// The Gibbs function of steam, Eqs. (2.6) to (2.8). The metastable vapour has the same form.
template <const auto& ideal, const auto& residual>
struct SteamForm : mollier::detail::GibbsEquation {
    static constexpr double R = if97::R;

    template <numeric::Orders wanted, Number Real>
    MOLLIER_INLINE static constexpr numeric::Derivatives<Real> derivatives(const Real& p,
                                                                           const Real& T) noexcept {
        const Real pi = ratio(p, MPa);
        const Real tau = 540.0 / T;
        const Real y = tau - 0.5;
        // The call comes first, where it has no registers to put aside.
        const Real log_pi = log_of_pi<wanted>(p);
        auto gamma =
            numeric::derivatives<numeric::detail::rows_of_J<residual>, wanted>(pi, y).stretched(1.0, tau / y);
        gamma.template add<wanted>(ideal_part<ideal, wanted>(log_pi, tau));
        return gamma;
    }
};

struct Region2 : SteamForm<region2::ideal_terms, region2::residual_terms> {};

/// Eq. (2.7) alone.
struct IdealGas2 : IdealGas<region2::ideal_terms, 540> {};

}  // namespace detail

namespace region2 {

/// For 273.15 K <= T <= 1073.15 K, up to the saturation line, the line B23 or 100 MPa.
template <Number A, Number B>
MOLLIER_PER_TARGET constexpr Gibbs<Common<A, B>> properties(const A& p, const B& T) noexcept {
    return mollier::detail::single_equation<detail::Region2>(p, T);
}

}  // namespace region2
}  // namespace mollier::if97
