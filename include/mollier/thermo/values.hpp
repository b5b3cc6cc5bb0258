#pragma once

#include <array>
#include <mollier/thermo/point.hpp>
#include <utility>

// The properties of a site. `D::Water` supplies those that the potential does not give.
namespace mollier::detail {

/// The other equations for some properties, numbered on from `Property`.
namespace variant {
inline constexpr Property industrial_viscosity{64};
inline constexpr Property scientific_viscosity{65};
inline constexpr Property conductivity_1985{66};
inline constexpr Property prandtl_1985{67};
inline constexpr Property thermal_diffusivity_1985{68};
}  // namespace variant

/// Whether the property of a wet mixture follows from the lever rule.
constexpr bool mixes(Property property) noexcept {
    return property >= Property::rho && property <= Property::f;
}

template <Description D, Equation E, Property property>
constexpr numeric::Orders orders_needed() noexcept {
    if constexpr (!water_only(property)) {
        return orders_for<E, property>;
    } else if constexpr (D::is_water) {
        return D::Water::needs_only_density(property) ? orders_for<E, Property::rho>
                                                      : orders_for<E, Property::w>;
    } else {
        return 0;
    }
}

/// A property of one phase, from a pass over its equation.
template <Description D, Equation E, Property property, Number Real>
MOLLIER_INLINE constexpr Real phase_value(const typename E::template Relations<Real>& phase,
                                          const Real& p) noexcept {
    if constexpr (property == Property::fugacity) {
        const Real ideal = property_of<typename D::template IdealGas<E>, Property::g>(p, phase.T());
        return p * numeric::exp(Real((phase.g() - ideal) / (E::R * phase.T())));
    } else if constexpr (!water_only(property)) {
        return phase.template value<property>();
    } else if constexpr (D::is_water && property != Property::surface_tension) {
        return D::Water::template value<property>(phase);
    } else {
        return Real(numeric::not_a_number);
    }
}

template <Description D, Equation E, Property... properties, Number Real>
MOLLIER_INLINE constexpr std::array<Real, sizeof...(properties)> values_on(const Real& p, const Real& T,
                                                                           const Real& rho) noexcept {
    const auto phase =
        expand<E, (0U | ... | orders_needed<D, E, properties>())>(E::takes_density ? rho : p, T);
    return {phase_value<D, E, properties, Real>(phase, p)...};
}

/// The same in a function that its callers share.
template <Description D, Equation E, Property... properties, Number Real>
constexpr std::array<Real, sizeof...(properties)> shared_values(Real p, Real T, Real rho) noexcept {
    if constexpr (sizeof...(properties) < 4) {
        return values_on<D, E, properties...>(p, T, rho);
    } else {
        const auto phase = evaluate<E>(E::takes_density ? rho : p, T);
        return {phase_value<D, E, properties, Real>(phase, p)...};
    }
}

/// All NaN for a branch that does not exist.
template <Description D, Property... properties, Number Real>
MOLLIER_INLINE constexpr std::array<Real, sizeof...(properties)>
phase_values(Branch branch, const Real& p, const Real& T, const Real& rho) noexcept {
    if (branch == Branch::none) return {(static_cast<void>(properties), Real(numeric::not_a_number))...};
    return visit<D>(branch, [&]<Equation E>(E) MOLLIER_INLINE_LAMBDA {
        if constexpr (sizeof...(properties) == 1 && (... && (properties < Property::fugacity))) {
            return std::array<Real, 1>{property_of<E, properties>(E::takes_density ? rho : p, T)...};
        } else {
            return shared_values<D, E, properties...>(p, T, rho);
        }
    });
}

/// A property of a wet mixture from its values in the phases.
template <Number Real>
MOLLIER_INLINE constexpr Real mix(Property property, const Real& liquid, const Real& vapour,
                                  const Real& x) noexcept {
    if (property == Property::rho) {
        // The value of a saturated phase must come back as it is.
        const Real rho = liquid * vapour / (vapour * (1.0 - x) + liquid * x);
        const auto end = numeric::primal(numeric::select(numeric::primal(x) < 0.5, liquid, vapour));
        const auto saturated = numeric::primal(x) == 0.0 || numeric::primal(x) == 1.0;
        return numeric::select(saturated, rho - numeric::primal(rho) + end, rho);
    }
    if (mixes(property)) return liquid * (1.0 - x) + vapour * x;
    return numeric::select(numeric::primal(x) == 0.0, liquid,
                           numeric::select(numeric::primal(x) == 1.0, vapour, numeric::not_a_number));
}

/// Whether a wet site has the property as a whole, not through its phases.
constexpr bool of_whole_mixture(Property property) noexcept {
    return property == Property::p || property == Property::T || property == Property::x ||
           property == Property::surface_tension || property == Property::equilibrium_speed_of_sound;
}

template <Description D, Property property, Number Real>
MOLLIER_INLINE constexpr Real whole_mixture_value(const Site<Real>& site) noexcept {
    if constexpr (property == Property::p) {
        return site.p;
    } else if constexpr (property == Property::T) {
        return site.T;
    } else if constexpr (property == Property::x) {
        return site.x;
    } else if constexpr (property == Property::equilibrium_speed_of_sound) {
        const Point<Real> point = point_at<D>(site);
        const Real square = -over(jacobian(point.p, point.s), jacobian(point.v, point.s));
        return point.v.value * numeric::sqrt(numeric::greater(square, 0.0));
    } else if constexpr (property == Property::surface_tension && D::is_water) {
        return D::Water::surface_tension(site.T);
    } else {
        return Real(numeric::not_a_number);
    }
}

/// Takes the members of a wet site one by one, so that the site of the caller can stay in registers.
template <Description D, Property... properties, Number Real>
constexpr std::array<Real, sizeof...(properties)> wet_values(Branch branch, Real p, Real T, Real x, Real rho,
                                                             Real rho_vapour) noexcept {
    using Values = std::array<Real, sizeof...(properties)>;
    const auto phase = [&](bool liquid) {
        return phase_values<D, properties...>(liquid ? branch : vapour_of(branch), p, T,
                                              liquid ? rho : rho_vapour);
    };
    const auto quality = numeric::primal(x);
    Values values{(static_cast<void>(properties), Real(numeric::not_a_number))...};
    // A number with derivatives needs both phases even at x = 0 and x = 1.
    if (std::floating_point<Real> && (quality == 0 || quality == 1)) {
        values = phase(quality == 0);
    } else if ((... || mixes(properties)) || quality == 0 || quality == 1) {
        const Values liquid = phase(true);
        const Values vapour = phase(false);
        std::size_t i = 0;
        ((values[i] = mix(properties, liquid[i], vapour[i], x), ++i), ...);
    }
    const Site<Real> site = Site<Real>::saturated(branch, p, T, x, rho, rho_vapour);
    std::size_t i = 0;
    ((values[i] = of_whole_mixture(properties) ? whole_mixture_value<D, properties>(site) : values[i], ++i),
     ...);
    return values;
}

template <Description D, Property... properties, Number Real>
MOLLIER_INLINE constexpr std::array<Real, sizeof...(properties)> values_at(const Site<Real>& site) noexcept {
    if (site.wet)
        return wet_values<D, properties...>(site.branch, site.p, site.T, site.x, site.rho, site.rho_vapour);
    return phase_values<D, properties...>(site.branch, site.p, site.T, site.rho);
}

/// Calls f with a run-time property as a `std::integral_constant`. An unknown one gives NaN.
template <Number Real, class F>
requires std::invocable<F, std::integral_constant<Property, Property::p>> MOLLIER_INLINE constexpr Real
with_property(Property property, const F& f) noexcept {
    Real result(numeric::not_a_number);
    [&]<std::size_t... i>(std::index_sequence<i...>) MOLLIER_INLINE_LAMBDA {
        static_cast<void>(
            (... || (property == static_cast<Property>(i) &&
                     (result = f(std::integral_constant<Property, static_cast<Property>(i)>{}), true))));
    }
    (std::make_index_sequence<property_count>{});
    return result;
}

/// But for the fugacity, all equations of a kind share their relations. This one stands for its kind.
template <Description D, bool by_density>
using RepresentativeOf = EquationOf<D, by_density ? Branch::critical_liquid : Branch::vapour>;

template <Description D, Equation E, Number Real>
MOLLIER_INLINE constexpr Real shared_relation(const typename E::template Relations<Real>& phase,
                                              const Real& p, Property property) noexcept {
    return with_property<Real>(property, [&](auto which) MOLLIER_INLINE_LAMBDA {
        constexpr Property asked = decltype(which)::value;
        constexpr Property wanted = asked == Property::fugacity ? Property::x : asked;
        return phase_value<D, E, wanted, Real>(phase, p);
    });
}

/// One phase after a full pass over its equation, ready for properties that are chosen at run time.
template <Description D, Number Real>
class EvaluatedPhase {
public:
    constexpr explicit EvaluatedPhase(const Site<Real>& site) noexcept : site_(site) {
        if (!site.exists()) return;
        d_ = visit<D>(site.branch,
                      [&]<Equation E>(E) { return evaluate<E>(site.template variable<E>(), site.T).d; });
    }

    [[nodiscard]] constexpr Real get(Property property) const noexcept {
        if (!site_.exists()) return Real(numeric::not_a_number);
        if (property == Property::fugacity) {
            return visit<D>(site_.branch, [&]<Equation E>(E) {
                return phase_value<D, E, Property::fugacity, Real>(relations<E>(), site_.p);
            });
        }
        if (takes_density<D>(site_.branch)) return get_as<RepresentativeOf<D, true>>(property);
        return get_as<RepresentativeOf<D, false>>(property);
    }

private:
    template <Equation E>
    [[nodiscard]] constexpr typename E::template Relations<Real> relations() const noexcept {
        return {D::R, site_.template variable<E>(), site_.T, d_};
    }

    template <Equation E>
    [[nodiscard]] constexpr Real get_as(Property property) const noexcept {
        return shared_relation<D, E>(relations<E>(), site_.p, property);
    }

    Site<Real> site_;
    numeric::Derivatives<Real> d_;
};

}  // namespace mollier::detail
