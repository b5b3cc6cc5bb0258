#pragma once

#include <array>
#include <concepts>
#include <mollier/thermo/inputs.hpp>
#include <mollier/thermo/options.hpp>
#include <mollier/thermo/potential.hpp>
#include <mollier/thermo/route.hpp>

namespace mollier::detail {

/// What a model tells the solvers and the states about itself. Arguments are within the model's range, or at
/// most `seam_width` kelvin past a seam: a line where two equations meet without quite agreeing.
template <class D>
concept Description = requires(double p, double T, Branch branch, Site<> site) {
    // The equation of each branch, and the branches by priority where they overlap.
    { D::template equation<Branch::vapour>() } -> Equation;
    D::branches();
    // The range. T_range(p) has no jump inside any of the pressure_intervals().
    { D::T_range(p) } -> std::same_as<numeric::Interval>;
    { D::p_range(T) } -> std::same_as<numeric::Interval>;
    D::pressure_intervals();
    // The stable branch, and the state on a given branch.
    { D::branch_at(p, T) } -> std::same_as<Branch>;
    { D::at(branch, p, T) } -> std::same_as<Site<>>;
    // Whether a site's density is the root that at() gives.
    { D::genuine(site) } -> std::same_as<bool>;
    // Whether a single-phase site, which may be anywhere, is stable, in range and clear of every boundary.
    { D::interior(site) } -> std::same_as<bool>;
    // Saturation, with x = 0. Each of the wet_branches() covers a range of temperature.
    { D::p_sat(T) } -> std::same_as<double>;
    { D::T_sat(p) } -> std::same_as<double>;
    { D::saturation(branch, T) } -> std::same_as<Site<>>;
    { D::saturation_at_p(p) } -> std::same_as<Site<>>;
    { D::saturation_range(branch) } -> std::same_as<numeric::Interval>;
    // The single-phase pieces of a line. `site` is its saturation, or does not exist.
    { D::isobar(p, site) } -> std::same_as<Pieces>;
    { D::isotherm(T, site) } -> std::same_as<Pieces>;
    // The liquid (true) or the vapour continued past saturation. It does not exist beyond its limit.
    { D::metastable(true, p, T) } -> std::same_as<Site<>>;
};

/// The parts of a description that a model may leave out.
struct DescriptionDefaults {
    static constexpr double seam_width = 0.25;
    /// A temperature at which the saturated phases have a kink or a sharp inflection, if there is one.
    static constexpr double T_cut = 0;
    /// How far below the lowest temperature the metastable vapour may reach.
    static constexpr double subcooling = 0;
    /// False for a model with an equation of its own, `saturation_pressure(T)` for any number type.
    static constexpr bool maxwell = true;
    /// Whether p_sat and T_sat accept vector lanes.
    static constexpr bool vector_saturation = false;

    static constexpr std::array<Branch, 1> wet_branches() noexcept { return {Branch::liquid}; }

    /// The branch whose `IdealGas<Equation>` is the model's ideal gas at a temperature.
    static constexpr Branch ideal_branch(double /*T*/) noexcept { return Branch::vapour; }

    /// The routes of a pair. Here, as below, (p,rho), (T,rho) and (rho,u) go by the names pv, Tv and vu.
    template <Inputs inputs, bool exact>
    static constexpr RouteList<> routes() noexcept {
        return {};
    }

    /// Those of the default routes that are expanded where a flash without options is called. They are short,
    /// and what the caller does not ask of the state is then not computed.
    template <Inputs inputs>
    static constexpr RouteList<> inline_routes() noexcept {
        return {};
    }

    /// A scalar way to a state that no route gave, for finite inputs. A site that is not ok leaves the work
    /// to the general search.
    template <Inputs inputs>
    static constexpr Site<> shortcut(double /*a*/, double /*b*/, Options /*options*/) noexcept {
        return {};
    }

    /// Whether a hint is a better start than the model's own.
    static constexpr bool takes_hint(Inputs /*inputs*/, Options /*options*/) noexcept { return true; }
};

template <Description D, Branch branch>
using EquationOf = decltype(D::template equation<branch>());

/// Calls f with the equation of a branch that exists.
template <Description D, class F>
requires std::invocable<F, EquationOf<D, Branch::vapour>> MOLLIER_INLINE constexpr auto
visit(Branch branch, const F& f) noexcept {
    using Vapour = EquationOf<D, Branch::vapour>;
    using Liquid = EquationOf<D, Branch::liquid>;
    using Critical = EquationOf<D, Branch::critical_liquid>;
    using Supercritical = EquationOf<D, Branch::supercritical>;
    using Hot = EquationOf<D, Branch::hot_vapour>;
    using Metastable = EquationOf<D, Branch::metastable_vapour>;
    if constexpr (!std::same_as<Liquid, Vapour>) {
        if (branch == Branch::liquid) return f(Liquid{});
    }
    if (branch != Branch::vapour) {
        if constexpr (!std::same_as<Critical, Vapour>) {
            if (branch == Branch::critical_liquid || branch == Branch::critical_vapour) return f(Critical{});
        }
        if constexpr (!std::same_as<Supercritical, Vapour>) {
            if (branch == Branch::supercritical) return f(Supercritical{});
        }
        if constexpr (!std::same_as<Hot, Vapour>) {
            if (branch == Branch::hot_vapour) return f(Hot{});
        }
        if constexpr (!std::same_as<Metastable, Vapour>) {
            if (branch == Branch::metastable_vapour) return f(Metastable{});
        }
    }
    return f(Vapour{});
}

template <Description D>
constexpr bool takes_density(Branch branch) noexcept {
    return visit<D>(branch, []<Equation E>(E) { return E::takes_density; });
}

template <Description D>
constexpr bool same_equation(Branch a, Branch b) noexcept {
    return visit<D>(
        a, [b]<Equation A>(A) { return visit<D>(b, []<Equation B>(B) { return std::same_as<A, B>; }); });
}

/// The lowest temperature that is taken for the triple point, which 0.01 + 273.15 misses by rounding.
template <Description D>
inline constexpr double T_sat_lowest = D::T_sat_min*(D::maxwell ? 1 - 5e-16 : 1);

/// Whether a state is on the liquid's side of saturation, as the line itself is by either of its equations.
/// `T_sat()` is asked only where they could disagree.
template <std::invocable Temperature>
constexpr bool is_liquid(double p, double T, double p_sat, const Temperature& T_sat) noexcept {
    return p >= p_sat * (1 - 4e-15) || (p >= p_sat * (1 - 1e-9) && T <= T_sat() * (1 + 3e-16));
}

/// Saturation at a temperature in its range, with x = 0.
template <Description D>
constexpr Site<> saturation_at_T(double T) noexcept {
    Branch branch = Branch::none;
    for (const Branch candidate : D::wet_branches()) {
        branch = candidate;
        if (T <= D::saturation_range(branch).high) break;
    }
    return D::saturation(branch, T);
}

}  // namespace mollier::detail
