#pragma once

#include <array>
#include <mollier/solve/fast_path.hpp>
#include <mollier/solve/tolerances.hpp>
#include <mollier/thermo/description.hpp>
#include <mollier/thermo/estimate.hpp>
#include <mollier/thermo/inputs.hpp>
#include <mollier/thermo/options.hpp>

namespace mollier::detail {

/// The part of an isobar (in T), an isotherm (in p) or a line of constant quality (in T) that one branch
/// covers. Of two roots, the one nearer to `begin` is the first.
struct Piece {
    Branch branch;
    double begin;
    double end;
};

/// Pieces, in the order in which they are asked for a root.
struct Pieces {
    Piece piece[16]{};
    std::size_t count = 0;

    constexpr Pieces& add(Branch branch, double begin, double end) noexcept {
        piece[count++] = {branch, begin, end};
        return *this;
    }
};

/// A model's own ways to the states of one input pair, in the order in which a flash tries them.
template <class W>
concept Dispatch = requires(double a, Options options) {
    // Whether a hint is a better start than the model's own.
    { W::takes_hint(options) } -> std::same_as<bool>;
    // A start for the liquid (true) or the vapour when it is forced. It need not exist.
    { W::forced_start(a, a, true) } -> std::same_as<Solution<>>;
    { W::Paths::approximate } -> std::convertible_to<bool>;
    // The formulation's whole logic for finite inputs, for the states that are too near a boundary for a fast
    // path. A solution that does not exist leaves the work to the bracketed search, as it must where a second
    // may fit.
    { W::by_own_logic(a, a, options) } -> std::same_as<Solution<>>;
    // The result in the place of the search's, where a flaw of the formulation gives the pair further states.
    { W::among_twins(Solution<>{}, a, a, options, nullptr) } -> std::same_as<Solution<>>;
};

/// The dispatch that leaves everything to the bracketed search, and the defaults of any other.
struct SearchOnly {
    using Paths = FastPaths<>;
    static constexpr bool takes_hint(Options /*options*/) noexcept { return true; }
    static constexpr Solution<> forced_start(double /*a*/, double /*b*/, bool /*liquid*/) noexcept {
        return {};
    }
    static constexpr Solution<> by_own_logic(double /*a*/, double /*b*/, Options /*options*/) noexcept {
        return {};
    }
    MOLLIER_INLINE static constexpr Solution<> among_twins(const Solution<>& found, double /*a*/,
                                                           double /*b*/, Options /*options*/,
                                                           const Solution<>* /*hint*/) noexcept {
        return found;
    }
};

/// What a model tells the solvers about itself. Arguments are within the model's range, or at most
/// `seam_width` kelvin past a seam: a line where two equations meet without quite agreeing.
///
/// `dispatch` and `metastable` get the model's own type, and hand it on to the solvers that they call. So
/// each solver is compiled once for a model, and only in a file that needs it.
template <class D>
concept Solvable = Description<D> && requires(double p, double T, Branch branch, Solution<> solution) {
    { D::T_min + D::T_max + D::p_max + D::T_sat_min + D::p_sat_min } -> std::same_as<double>;
    { D::seam_width + D::T_cut + D::subcooling + D::overpressure } -> std::same_as<double>;
    { D::maxwell&& D::quick } -> std::same_as<bool>;
    { D::widest_saturation } -> std::convertible_to<InstructionSet>;
    // The branches, by priority where they overlap.
    { D::branches()[0] } -> std::convertible_to<Branch>;
    { D::ideal_branch(T) } -> std::same_as<Branch>;
    // The range. T_range(p) has no jump inside any of the pressure_intervals().
    { D::T_range(p) } -> std::same_as<numeric::Interval>;
    { D::p_range(T) } -> std::same_as<numeric::Interval>;
    { D::pressure_intervals()[0] } -> std::convertible_to<numeric::Interval>;
    // The outer limits of `extrapolate` for the liquid (true) or the vapour. at() holds up to them.
    { D::outer_T_range(true, p) } -> std::same_as<numeric::Interval>;
    // Those of the ideal gas.
    { D::ideal_T_range() } -> std::same_as<numeric::Interval>;
    // The stable branch, and the state on a given branch.
    { D::branch_at(p, T) } -> std::same_as<Branch>;
    { D::at(branch, p, T) } -> std::same_as<Solution<>>;
    // Whether a solution's density is the root that at() gives.
    { D::genuine(solution) } -> std::same_as<bool>;
    // Whether a single phase, which may be anywhere, is stable, in range and clear of every boundary.
    { D::interior(solution) } -> std::same_as<bool>;
    // Saturation, with x = 0. Each of the wet_branches() covers a range of temperature.
    { D::p_sat(T) } -> std::same_as<double>;
    { D::T_sat(p) } -> std::same_as<double>;
    { D::saturation(branch, T) } -> std::same_as<Solution<>>;
    { D::saturation_at_p(p) } -> std::same_as<Solution<>>;
    { D::wet_branches()[0] } -> std::convertible_to<Branch>;
    { D::saturation_range(branch) } -> std::same_as<numeric::Interval>;
    // The single-phase pieces of a line. `solution` is its saturation, or does not exist.
    { D::isobar(p, solution) } -> std::same_as<Pieces>;
    { D::isotherm(T, solution) } -> std::same_as<Pieces>;
    // The liquid (true) or the vapour continued past saturation. It does not exist beyond its limit.
    { D::template metastable<D>(true, p, T) } -> std::same_as<Solution<>>;
    // A cheap test that a mechanically stable solution past saturation is the one that metastable() gives,
    // and far from any seam.
    { D::surely_metastable(true, solution) } -> std::same_as<bool>;
    // The `Dispatch` of a pair. (p,rho), (T,rho) and (rho,u) go by the names pv, Tv and vu.
    D::template dispatch<D, Inputs::hx>();
};

/// The parts of a `Solvable` that a model may leave out.
struct SolvableDefaults {
    static constexpr double seam_width = 0.25;
    /// A temperature at which the saturated phases have a kink or a sharp inflection, if there is one.
    static constexpr double T_cut = 0;
    /// How far below the lowest temperature the metastable vapour may reach.
    static constexpr double subcooling = 0;
    /// How far above p_max `extrapolate` may reach.
    static constexpr double overpressure = 0;
    /// False for a model with an equation of its own, `saturation_pressure(T)` for any number type.
    static constexpr bool maxwell = true;
    /// Whether its equations are so quick that code of its own for each pair and property repays compiling.
    static constexpr bool quick = false;
    /// Whether (p,T), (p,h), (p,s) and (h,s) may give a state that meets the equations only nearly.
    static constexpr bool has_backward_equations = false;
    /// The widest lanes on which p_sat and T_sat run, and gain.
    static constexpr InstructionSet widest_saturation = InstructionSet::scalar;
    using Transport = NoTransport;
    /// Whose published uncertainties are those of the model.
    static constexpr Charted charted = Charted::none;

    static constexpr std::array<Branch, 1> wet_branches() noexcept { return {Branch::liquid}; }

    /// The branch whose `IdealGas<Equation>` is the model's ideal gas at a temperature.
    static constexpr Branch ideal_branch(double /*T*/) noexcept { return Branch::vapour; }

    static constexpr bool surely_metastable(bool /*liquid*/, const Solution<>& /*solution*/) noexcept {
        return false;
    }

    template <Description D, Inputs inputs>
    static constexpr SearchOnly dispatch() noexcept {
        return {};
    }
};

template <Solvable D, Inputs inputs>
requires Dispatch<decltype(D::template dispatch<D, inputs>())>
using DispatchOf = decltype(D::template dispatch<D, inputs>());

/// The lowest temperature that is taken for the triple point, which 0.01 + 273.15 misses by rounding.
template <Solvable D>
inline constexpr double T_sat_lowest = D::T_sat_min*(D::maxwell ? 1 - 5e-16 : 1);

/// The pressures or the temperatures that are taken for the saturation line.
template <Solvable D, Property given>
inline constexpr numeric::Interval saturation_inputs =
    given == Property::T ? numeric::Interval{T_sat_lowest<D>, D::T_critical}
                         : numeric::Interval{D::p_sat_min, D::p_critical};

/// p_sat of a temperature or T_sat of a pressure. NaN beyond the line.
template <Solvable D, Property given>
MOLLIER_INLINE constexpr double along_saturation(double a) noexcept {
    constexpr numeric::Interval range = saturation_inputs<D, given>;
    if (!within(a, range.low, range.high)) return numeric::not_a_number;
    if constexpr (given == Property::p) return D::T_sat(unspeculated(a));
    return D::p_sat(unspeculated(range.low < D::T_sat_min ? numeric::greater(a, double{D::T_sat_min}) : a));
}

/// Whether a state is on the liquid's side of saturation, as the line itself is by either of its equations.
/// `T_sat()` is asked only where they could disagree.
template <Callable Temperature>
constexpr bool is_liquid(double p, double T, double p_sat, const Temperature& T_sat) noexcept {
    constexpr double p_sat_noise = 4e-15;
    constexpr double widest_disagreement = 1e-9;
    return p >= p_sat * (1 - p_sat_noise) ||
           (p >= p_sat * (1 - widest_disagreement) && T <= T_sat() * (1 + last_digit));
}

/// Saturation at a temperature in its range, with x = 0.
template <Solvable D>
constexpr Solution<> saturation_at_T(double T) noexcept {
    Branch branch = Branch::none;
    for (const Branch candidate : D::wet_branches()) {
        branch = candidate;
        if (T <= D::saturation_range(branch).high) break;
    }
    return D::saturation(branch, T);
}

}  // namespace mollier::detail
