#pragma once

#include <mollier/thermo/linearisation.hpp>
#include <mollier/thermo/mixture.hpp>
#include <mollier/thermo/phase_values.hpp>
#include <mollier/thermo/stored_line.hpp>

// The properties of a solution, wet or not.
namespace mollier::detail {

/// Whether 0 < x < 1. It reads bits, because the quality of a single phase is NaN.
template <Number Real>
MOLLIER_INLINE constexpr bool in_dome(const Solution<Real>& solution) noexcept {
    return solution.wet &&
           within(numeric::to_double(solution.x), std::numeric_limits<double>::denorm_min(), 1 - 0x1p-53);
}

/// Each phase keeps its mass and its entropy, so (dv/dp) = -(v/w)^2 follows the lever rule.
template <Number Real>
constexpr Real frozen_speed(const Real& x, const Real& v_liquid, const Real& w_liquid, const Real& v_vapour,
                            const Real& w_vapour) noexcept {
    const Real liquid = v_liquid * w_vapour, vapour = v_vapour * w_liquid;
    const Real root = numeric::sqrt(mix(Property::v, Real(liquid * liquid), Real(vapour * vapour), x));
    return over(Real(mix(Property::v, v_liquid, v_vapour, x) * w_liquid * w_vapour), root);
}

template <Description D, Property property, Number Real>
MOLLIER_INLINE constexpr Real whole_mixture_value(const Solution<Real>& solution) noexcept {
    if constexpr (property == Property::p) {
        return solution.p;
    } else if constexpr (property == Property::T) {
        return solution.T;
    } else if constexpr (property == Property::x || property == Property::equilibrium_quality ||
                         property == Property::vapour_fraction) {
        return solution.x;
    } else if constexpr (property == Property::superheat || property == Property::subcooling) {
        return Real(0.0);
    } else if constexpr (property == Property::void_fraction) {
        return void_share(solution.x, linearise_phase<D>(solution.liquid()).v.value,
                          linearise_phase<D>(solution.vapour()).v.value);
    } else if constexpr (property == Property::equilibrium_speed_of_sound) {
        const Linearisation<Real> linear = linearise_stored<D>(solution);
        const Real square = -over(jacobian(linear.p, linear.s), jacobian(linear.v, linear.s));
        return linear.v.value * numeric::sqrt(numeric::greater(square, 0.0));
    } else if constexpr (property == Property::frozen_speed_of_sound) {
        const auto [v_liquid, w_liquid] =
            phase_values<D, Property::v, Property::w>(solution.branch, solution.p, solution.T, solution.rho);
        const auto [v_vapour, w_vapour] = phase_values<D, Property::v, Property::w>(
            vapour_of(solution.branch), solution.p, solution.T, solution.rho_vapour);
        return frozen_speed(solution.x, v_liquid, w_liquid, v_vapour, w_vapour);
    } else if constexpr (property == Property::surface_tension && model_has<D>(property)) {
        return D::Transport::surface_tension(solution.T);
    } else {
        return Real(numeric::not_a_number);
    }
}

/// A property of a wet solution that is chosen at run time, from its values in the phases.
template <Description D, Number Real, std::size_t... i>
MOLLIER_INLINE constexpr Real wet_value(const Solution<Real>& wet, Property property, const Real& liquid,
                                        const Real& vapour, std::index_sequence<i...> /*all*/) noexcept {
    Real result = mix(property, liquid, vapour, wet.x);
    [[maybe_unused]] const auto replace_if = [&]<Property candidate>() MOLLIER_INLINE_LAMBDA {
        // What a mixture has only as a whole has no vector form.
        if constexpr (of_whole_mixture(candidate) &&
                      !(Vector<Real> && traits(candidate).in_dome == InDome::whole)) {
            if (property == candidate) result = whole_mixture_value<D, candidate>(wet);
        }
    };
    (replace_if.template operator()<nth_property<i>>(), ...);
    return result;
}

/// The density, v, u, h or s of a mixture from the stored phases.
template <StoresPhases D, Property property>
MOLLIER_INLINE constexpr double stored_mixture(double p, double T, double x) noexcept {
    constexpr Property y = property == Property::rho ? Property::v : property;
    const auto [liquid, vapour] = D::Stored::template span<y>(unspeculated(p), unspeculated(T));
    return y == property ? mix(y, liquid, vapour, x) : 1 / mix(y, liquid, vapour, x);
}

/// `phase_values`, or the one `phase_value`.
template <Description D, Property... properties, Number Real>
MOLLIER_INLINE constexpr std::array<Real, sizeof...(properties)>
values_of_phase(Branch branch, const Real& p, const Real& T, const Real& rho, bool extrapolates) noexcept {
    if constexpr (sizeof...(properties) == 1) {
        return {phase_value<D, properties>(branch, p, T, rho, extrapolates)...};
    } else {
        return phase_values<D, properties...>(branch, p, T, rho, extrapolates);
    }
}

/// The same through one copy, for the phases of a wet solution.
template <Description D, Property... properties, Number Real>
constexpr std::array<Real, sizeof...(properties)> values_of_end(Branch branch, Real p, Real T, Real rho,
                                                                bool extrapolates) noexcept {
    return values_of_phase<D, properties...>(branch, p, T, rho, extrapolates);
}

/// `phase_values` for a wet solution.
template <Description D, Property... properties, Number Real>
constexpr std::array<Real, sizeof...(properties)> wet_values(Branch branch, Real p, Real T, Real x, Real rho,
                                                             Real rho_vapour,
                                                             bool extrapolates = false) noexcept {
    using Values = std::array<Real, sizeof...(properties)>;
    constexpr bool all_stored = (... && (mixes(properties) && is_input(properties)));
    if constexpr (all_stored && StoresPhases<D> && std::same_as<Real, double>) {
        if (x > 0.0 && x < 1.0 && D::stored_range(branch).contains(T))
            return {stored_mixture<D, properties>(p, T, x)...};
    }
    const auto phase = [&](bool liquid) MOLLIER_INLINE_LAMBDA {
        return values_of_end<D, properties...>(liquid ? branch : vapour_of(branch), p, T,
                                               liquid ? rho : rho_vapour, extrapolates);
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
    if constexpr ((... || of_whole_mixture(properties))) {
        const auto complete = [&](const Solution<Real>& wet) MOLLIER_INLINE_LAMBDA {
            std::size_t i = 0;
            return Values{(++i, of_whole_mixture(properties) ? whole_mixture_value<D, properties>(wet)
                                                             : values[i - 1])...};
        };
        values = untrapped<Real>(complete, Solution<Real>::saturated(branch, p, T, x, rho, rho_vapour));
    }
    return values;
}

/// Whether a solution is a mixture that counts as one fluid.
template <Number Real>
MOLLIER_INLINE constexpr bool is_blended(const Solution<Real>& solution) noexcept {
    return solution.as_one && in_dome(solution);
}

/// A property of such a solution. One that does not blend keeps its `own` value.
template <Description D, Property property, Number Real>
MOLLIER_INLINE constexpr Real blended_value([[maybe_unused]] const Solution<Real>& wet,
                                            [[maybe_unused]] const Real& own) noexcept {
    if constexpr (blends(property)) {
        const auto compute = [](const Solution<Real>& held) MOLLIER_INLINE_LAMBDA {
            return blended<property>(held.x, [&]<Property part>(Fixed<part>) MOLLIER_INLINE_LAMBDA {
                return std::array{
                    values_of_end<D, part>(held.branch, held.p, held.T, held.rho, held.extrapolates)[0],
                    values_of_end<D, part>(vapour_of(held.branch), held.p, held.T, held.rho_vapour,
                                           held.extrapolates)[0]};
            });
        };
        return untrapped<Real>(compute, wet);
    } else {
        return own;
    }
}

template <Description D, Property... properties, Number Real>
MOLLIER_INLINE constexpr std::array<Real, sizeof...(properties)>
values_at(const Solution<Real>& at) noexcept {
    const bool extrapolates = !(... && of_potential(properties)) && at.extrapolates;
    if (at.wet) {
        auto values =
            wet_values<D, properties...>(at.branch, at.p, at.T, at.x, at.rho, at.rho_vapour, extrapolates);
        if constexpr ((... || blends(properties))) {
            std::size_t i = 0;
            if (is_blended(at)) ((values[i] = blended_value<D, properties>(at, values[i]), ++i), ...);
        }
        return values;
    }
    return values_of_phase<D, properties...>(at.branch, at.p, at.T, at.rho, extrapolates);
}

}  // namespace mollier::detail
