#pragma once

#include <array>
#include <mollier/thermo/property.hpp>

// The rules by which a wet state has a property, from the values of its saturated phases.
namespace mollier::detail {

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

/// Whether a wet solution has the property as a whole, not through its phases.
MOLLIER_INLINE constexpr bool of_whole_mixture(Property property) noexcept {
    return !mixes(property) && !blends(property) && traits(property).in_dome != InDome::undefined;
}

/// The vapour's share of the volume, where the phases move as one.
template <Number Real>
MOLLIER_INLINE constexpr Real void_share(const Real& x, const Real& v_liquid, const Real& v_vapour) noexcept {
    return x * v_vapour / mix(Property::v, v_liquid, v_vapour, x);
}

/// A property as a type, which converts to it.
template <Property property>
using Fixed = std::integral_constant<Property, property>;

/// Gives a property of the saturated liquid and of the saturated vapour.
template <class F, class Real>
concept PhasePair = requires(const F& f) {
    { f(Fixed<Property::v>{}) } -> std::same_as<std::array<Real, 2>>;
};

/// A property of a wet state as one `homogeneous` fluid.
template <Property property, Number Real, PhasePair<Real> Phases>
constexpr Real blended(const Real& x, const Phases& phases) noexcept {
    using P = Property;
    constexpr Basis basis = traits(property).basis;
    constexpr bool of_1985 = basis == Basis::conductivity_1985;
    constexpr P viscosity = of_1985 ? P::viscosity_industrial : P::viscosity;
    constexpr P conductivity = of_1985 ? P::conductivity_1985 : P::conductivity;
    if constexpr (property == P::kinematic_viscosity) {
        return blended<viscosity>(x, phases) * blended<P::v>(x, phases);
    } else if constexpr (property == P::prandtl || property == P::prandtl_1985) {
        return blended<viscosity>(x, phases) * blended<P::cp>(x, phases) / blended<conductivity>(x, phases);
    } else if constexpr (property == P::thermal_diffusivity || property == P::thermal_diffusivity_1985) {
        return blended<conductivity>(x, phases) * blended<P::v>(x, phases) / blended<P::cp>(x, phases);
    } else {
        const auto [liquid, vapour] = phases(Fixed<property>{});
        if constexpr (basis == Basis::potential) {
            return mix(P::v, liquid, vapour, x);
        } else if constexpr (property == conductivity) {
            const auto [v_liquid, v_vapour] = phases(Fixed<P::v>{});
            return mix(P::v, liquid, vapour, void_share(x, v_liquid, v_vapour));
        } else {
            // The viscosity after McAdams: its inverse follows the lever rule.
            return 1.0 / mix(P::v, Real(1.0 / liquid), Real(1.0 / vapour), x);
        }
    }
}

/// The same for a property that is chosen at run time.
template <Number Real, PhasePair<Real> Phases, std::size_t... i>
constexpr Real blended(Property property, const Real& x, const Phases& phases,
                       std::index_sequence<i...> /*all*/) noexcept {
    Real result(numeric::not_a_number);
    const auto blend_if = [&]<Property candidate>(Fixed<candidate>) MOLLIER_INLINE_LAMBDA {
        if constexpr (blends(candidate)) {
            if (property == candidate) result = blended<candidate>(x, phases);
        }
    };
    (blend_if(Fixed<nth_property<i>>{}), ...);
    return result;
}

}  // namespace mollier::detail
