#pragma once

#include <mollier/thermo/values.hpp>

// Saturation in any number type, and where a single phase lies against that of its own isobar.
namespace mollier::detail {

/// Each step doubles the number of correct orders, and adds one.
template <Number Real>
inline constexpr int lift_steps = 3;
template <std::size_t N>
inline constexpr int lift_steps<numeric::Dual<double, N>> = 1;
template <Number Real>
inline constexpr int lift_steps<numeric::detail::Compact<Real>> = lift_steps<Real>;

/// A residual without its value, unless that is only the rounding of `double` in a wider type.
template <Number Real>
constexpr Real variation(const Real& residual, const Real& scale) noexcept {
    const auto value = numeric::primal(residual);
    if constexpr (!std::same_as<decltype(value), const double>) {
        constexpr double double_noise = 1e-10;
        if (numeric::abs(value) < double_noise * numeric::abs(numeric::primal(scale))) return residual;
    }
    return residual - value;
}

/// Makes the pressure and the densities of a wet solution follow its temperature.
template <Description D, Number Real>
constexpr void saturate(Solution<Real>& solution) noexcept {
    const bool by_density = takes_density<D>(solution.branch);
    for (int i = 0; i < (by_density ? lift_steps<Real> : 1); ++i) {
        Linearisation<Real> liquid, vapour;
        if (by_density) {
            liquid = linearise_phase<D>(solution.liquid());
            vapour = linearise_phase<D>(solution.vapour());
        }
        Real p = vapour.p.value;
        if constexpr (!D::maxwell) {
            p = D::saturation_pressure(solution.T);
        } else if (numeric::primal(solution.rho) > numeric::primal(solution.rho_vapour)) {
            // The rule of equal areas. It is stationary in both densities.
            p = (vapour.get(Property::f).value - liquid.get(Property::f).value) /
                (liquid.v.value - vapour.v.value);
        }
        solution.p = solution.p + variation(Real(p - solution.p), p);
        if (!by_density) return;
        solution.rho = solution.rho * (1.0 + over(variation(Real(solution.p - liquid.p.value), liquid.p.by_a),
                                                  liquid.p.by_a));
        solution.rho_vapour =
            solution.rho_vapour *
            (1.0 + over(variation(Real(solution.p - vapour.p.value), vapour.p.by_a), vapour.p.by_a));
    }
}

/// Saturation at a pressure within its range, with x = 0.
template <Description D, Number Real>
constexpr Solution<Real> saturation_on_isobar(const Real& p) noexcept {
    Solution<Real> line = D::saturation_at_p(numeric::to_double(p)).template as<Real>();
    if constexpr (!std::same_as<Real, double>) {
        for (int i = 0; i < lift_steps<Real>; ++i) {
            const Real slope = linearise_state<D>(line).p.by_T;
            line.T = line.T + line.T * variation(Real(p - line.p), p) / slope;
            saturate<D>(line);
        }
    }
    return line;
}

template <Description D>
constexpr Status status_on_isobar(Property property, double p) noexcept {
    return status_on_isobar(property, p, {D::p_sat_min, D::p_critical});
}

/// A property of a single phase that is `of_isobar`. Only the equilibrium quality reads h.
template <Description D, Number Real>
constexpr Real isobar_value(Property property, Real p, Real T, Real h) noexcept {
    if (status_on_isobar<D>(property, numeric::to_double(p)) != Status::ok)
        return Real(numeric::not_a_number);
    const auto compute = [&](const Real& held) MOLLIER_INLINE_LAMBDA {
        const Solution<Real> line = saturation_on_isobar<D>(held);
        if (property == Property::equilibrium_quality) {
            const Real liquid = linearise_phase<D>(line.liquid()).h.value;
            const Real vapour = linearise_phase<D>(line.vapour()).h.value;
            return Real((h - liquid) / (vapour - liquid));
        }
        return property == Property::superheat ? Real(T - line.T) : Real(line.T - T);
    };
    return untrapped<Real>(compute, p);
}

}  // namespace mollier::detail
