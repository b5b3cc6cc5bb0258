#pragma once

#include <array>
#include <mollier/thermo/description.hpp>
#include <mollier/thermo/given.hpp>
#include <utility>

// The properties of one phase. `D::Transport` supplies those that the potential does not give.
namespace mollier::detail {

/// Whether a property that the potential does not give needs no more of it than the density.
template <Description D>
constexpr bool needs_only_density(Property property) noexcept {
    return !of_potential(property) && (traits(property).helmholtz == 0 || !model_has<D>(property) ||
                                       D::Transport::needs_only_density(property));
}

/// The derivatives that some properties need of a Helmholtz or a Gibbs function.
template <Description D, bool by_density, Property... properties>
inline constexpr numeric::Orders orders_needed =
    (0U | ... | orders_of(needs_only_density<D>(properties) ? Property::rho : properties, by_density));

/// A property from the `Gibbs` or `Helmholtz` of a phase. NaN for those that need more than the phase.
template <Description D, Property property, Number Real, template <class> class Relations>
MOLLIER_INLINE constexpr Real read(const Relations<Real>& relations, Branch branch, const Real& p,
                                   [[maybe_unused]] bool extrapolates = false) noexcept {
    if constexpr (property == Property::fugacity) {
        // The pressure of the ideal gas cancels, so a liquid under tension may take any other.
        const Real p_gas = numeric::select(numeric::primal(p) > 0.0, p, 1.0);
        const Real ideal = visit<D>(branch, [&]<Equation E>(E) MOLLIER_INLINE_LAMBDA {
            return property_of<typename D::template IdealGas<E>, Property::g>(p_gas, relations.T());
        });
        return p_gas * numeric::exp(Real((relations.g() - ideal) / (D::R * relations.T())));
    } else if constexpr (of_potential(property)) {
        return relations.template value<property>();
    } else if constexpr (property == Property::vapour_fraction || property == Property::void_fraction) {
        using numeric::primal;
        const auto dense = primal(p) >= D::p_critical || primal(relations.rho()) > D::rho_critical;
        return numeric::select(primal(relations.T()) < D::T_critical && dense, Real(0.0), Real(1.0));
    } else if constexpr (model_has<D>(property) && !of_isobar(property) &&
                         traits(property).in_dome != InDome::only) {
        return D::Transport::template value<property>(relations, p, extrapolates);
    } else {
        return Real(numeric::not_a_number);
    }
}

/// Several properties from one pass. All are NaN for a branch that does not exist. The solution comes member
/// by member, so that the caller's can stay in registers.
template <Description D, Property... properties, Number Real>
constexpr std::array<Real, sizeof...(properties)> phase_values(Branch branch, Real p, Real T, Real rho,
                                                               bool extrapolates = false) noexcept {
    if (branch == Branch::none) return {(static_cast<void>(properties), Real(numeric::not_a_number))...};
    // Many properties share the full pass that the solvers have.
    constexpr numeric::Orders all = sizeof...(properties) < 4 ? 0 : numeric::order::up_to_second;
    const auto pass = [=](const Real& p_held, const Real& T_held,
                          const Real& rho_held) MOLLIER_INLINE_LAMBDA {
        const Solution<Real> phase = Solution<Real>::single(branch, p_held, T_held, rho_held);
        const numeric::Derivatives<Real> d =
            derivatives_at<D, all | orders_needed<D, false, properties...>,
                           all | orders_needed<D, true, properties...>>(phase);
        return with_relations<D>(phase, d, [&](const auto& relations) MOLLIER_INLINE_LAMBDA {
            return std::array<Real, sizeof...(properties)>{
                read<D, properties>(relations, branch, p_held, extrapolates)...};
        });
    };
    return untrapped<Real>(pass, p, T, rho);
}

/// One property. The commonest go straight to their formula, which raises no flag at any state.
template <Description D, Property property, Number Real>
MOLLIER_INLINE constexpr Real phase_value(Branch branch, const Real& p, const Real& T, const Real& rho,
                                          [[maybe_unused]] bool extrapolates = false) noexcept {
    if constexpr (traits(property).reading == Reading::formula) {
        if (branch == Branch::none) return Real(numeric::not_a_number);
        return visit<D>(branch, [&]<Equation E>(E) MOLLIER_INLINE_LAMBDA {
            return property_of<E, property>(unspeculated(E::takes_density ? rho : p), T);
        });
    } else if constexpr (needs_only_density<D>(property)) {
        if (branch == Branch::none) return Real(numeric::not_a_number);
        const Real density = phase_value<D, Property::rho>(branch, p, T, rho);
        const auto formula = [&](const Real& rho_held, const Real& T_held) MOLLIER_INLINE_LAMBDA {
            return read<D, property>(Helmholtz<Real>(D::R, rho_held, T_held, {}), branch, p, extrapolates);
        };
        return untrapped<Real>(formula, density, T);
    } else {
        return phase_values<D, property>(branch, p, T, rho, extrapolates)[0];
    }
}

/// The property at a place of the table. On lanes the quality, which is NaN, stands for a rare one.
template <Number Real, std::size_t i>
inline constexpr Property nth_read =
    Vector<Real> && !is_read_on_lanes(nth_property<i>) ? Property::x : nth_property<i>;

/// `read` for a property that is chosen at run time. An unknown one gives NaN, as on lanes does a rare one.
template <Description D, Number Real, template <class> class Relations, std::size_t... i>
MOLLIER_INLINE constexpr Real read_any(const Relations<Real>& relations, Branch branch, const Real& p,
                                       Property property, std::index_sequence<i...> /*all*/,
                                       bool extrapolates = false) noexcept {
    Real result(numeric::not_a_number);
    static_cast<void>(
        (... || (property == nth_property<i> &&
                 (result = read<D, nth_read<Real, i>>(relations, branch, p, extrapolates), true))));
    return result;
}

/// One phase after a full pass over its equation, ready for properties that are chosen at run time.
template <Description D, Number Real>
class EvaluatedPhase {
public:
    constexpr explicit EvaluatedPhase(const Solution<Real>& phase) noexcept : phase_(phase) {
        const auto pass = [](const Solution<Real>* held) MOLLIER_INLINE_LAMBDA {
            return derivatives_at<D, numeric::order::up_to_second>(*held);
        };
        if (phase.exists()) d_ = untrapped<Real>(pass, &phase);
    }

    /// The caller keeps traps from firing.
    [[nodiscard]] constexpr Real get(Property property, bool extrapolates = false) const noexcept {
        if (!phase_.exists()) return Real(numeric::not_a_number);
        return with_relations<D>(phase_, d_, [&](const auto& relations) MOLLIER_INLINE_LAMBDA {
            return read_any<D>(relations, phase_.branch, phase_.p, property, EveryProperty{}, extrapolates);
        });
    }

private:
    Solution<Real> phase_;
    numeric::Derivatives<Real> d_;
};

}  // namespace mollier::detail
