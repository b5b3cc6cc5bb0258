#pragma once

#include <mollier/thermo/derivative.hpp>
#include <mollier/thermo/values.hpp>

// The first derivatives of a solution.
namespace mollier::detail {

/// Whether 0 < x < 1. It reads bits, because the quality of a single phase is NaN.
template <Number Real>
MOLLIER_INLINE constexpr bool in_dome(const Solution<Real>& solution) noexcept {
    return solution.wet &&
           within(numeric::to_double(solution.x), std::numeric_limits<double>::denorm_min(), 1 - 0x1p-53);
}

/// The one phase of a solution that is not in the dome.
template <Number Real>
MOLLIER_INLINE constexpr Solution<Real> only_phase(const Solution<Real>& solution) noexcept {
    return solution.wet && numeric::primal(solution.x) == 1 ? solution.vapour() : solution.liquid();
}

MOLLIER_INLINE constexpr bool proportional(Property a, Property b) noexcept {
    return a == b || (a == Property::rho && b == Property::v) || (a == Property::v && b == Property::rho);
}

/// a/b, or NaN where b is 0.
template <Number Real>
MOLLIER_INLINE constexpr Real quotient(const Real& a, const Real& b) noexcept {
    return numeric::select(numeric::primal(b) == 0.0, Real(numeric::not_a_number), Real(a / b));
}

/// A derivative among the properties of a `Linearisation`, which is that of a mixture or of one phase.
template <Number Real>
MOLLIER_INLINE constexpr Real partial(const Linearisation<Real>& linear, Derivative wanted,
                                      bool mixture) noexcept {
    const auto [z, x, y] = wanted;
    const auto varies = [mixture](Property property) MOLLIER_INLINE_LAMBDA {
        return is_variable(property) || (mixture && property == Property::x);
    };
    const auto follows_T = [](Property property) MOLLIER_INLINE_LAMBDA {
        return is_shared(property) || property == Property::g;
    };
    if (!varies(z) || !varies(x) || !varies(y) || proportional(x, y) ||
        (mixture && follows_T(x) && follows_T(y)))
        return Real(numeric::not_a_number);
    if (proportional(z, y)) return Real(0.0);
    const Sloped<Real> held = linear.get(y);
    return quotient(jacobian(linear.get(z), held), jacobian(linear.get(x), held));
}

/// At x = 0 and x = 1 a state has the derivatives of its one phase.
template <Description D, Number Real>
MOLLIER_INLINE constexpr Linearisation<Real> linearise_for_partials(const Solution<Real>& solution) noexcept {
    return linearise_state<D>(in_dome(solution) ? solution : only_phase(solution));
}

/// The slope in the middle of five values that are one step apart. It keeps to one side if the other has a
/// jump or NaN: the industrial conductivity is pieced together.
template <Number Real>
constexpr Real slope_per_step(const std::array<Real, 5>& f) noexcept {
    constexpr double much = 3;
    const Real below = f[0] - 2.0 * f[1] + f[2], above = f[2] - 2.0 * f[3] + f[4];
    const double bend_below = numeric::abs(numeric::to_double(below));
    const double bend_above = numeric::abs(numeric::to_double(above));
    if (numeric::is_nan(bend_below) || bend_below > much * bend_above) return f[3] - f[2] - 0.5 * above;
    if (numeric::is_nan(bend_above) || bend_above > much * bend_below) return f[2] - f[1] + 0.5 * below;
    return (8.0 * (f[3] - f[1]) - (f[4] - f[0])) / 12.0;
}

/// The viscosity or the conductivity of a phase with its slopes. Their critical enhancements hold second
/// derivatives of the potential, whose own derivatives would take seconds to compile in every file that calls
/// `derivative`. So these are differences, on the phase's own equation.
template <Description D, Number Real>
constexpr Sloped<Real> transport_slopes(const Solution<Real>& phase, const Linearisation<Real>& linear,
                                        Property property, bool extrapolates) noexcept {
    // Steps in kg/m3 and in K. They shrink towards the critical point, and the first in a thin gas.
    const double T = numeric::to_double(phase.T);
    const double step = numeric::Interval{1e-5, 1e-3}.nearest(numeric::abs(T - D::T_critical) / 3000);
    const double v = numeric::to_double(linear.v.value);
    const double a_step = numeric::lesser(3 * step * v, 0.01) * v / numeric::to_double(linear.v.by_a);
    const double T_step = step / T;
    std::array<std::array<Real, 5>, 2> f{};
    for (std::size_t i = 0; i < 10; ++i) {
        const std::size_t along = i / 5, k = i % 5;
        const double steps = static_cast<double>(k) - 2;
        const double a_factor = 1 + (along == 0 ? steps * a_step : 0);
        // A Helmholtz function does not read p, nor a Gibbs function rho.
        const Real p_k = k == 2 ? phase.p : Real(phase.p * a_factor), rho_k = phase.rho * a_factor;
        const Real T_k = phase.T * (1 + (along == 1 ? steps * T_step : 0));
        const bool beyond = extrapolates || k != 2;
        f[along][k] = property == Property::viscosity
                          ? phase_value<D, Property::viscosity>(phase.branch, p_k, T_k, rho_k, beyond)
                          : phase_value<D, Property::conductivity>(phase.branch, p_k, T_k, rho_k, beyond);
    }
    return {f[0][2], Real(slope_per_step(f[0]) / a_step), Real(slope_per_step(f[1]) / T_step)};
}

/// A derivative of, by or at constant viscosity or conductivity.
template <Description D, Number Real>
constexpr Real transport_partial(const Solution<Real>& solution, const Linearisation<Real>& linear,
                                 Derivative wanted) noexcept {
    if (in_dome(solution) || proportional(wanted.x, wanted.y)) return Real(numeric::not_a_number);
    const Solution<Real> phase = only_phase(solution);
    const Property properties[] = {wanted.z, wanted.x, wanted.y};
    Sloped<Real> of[3];
    for (std::size_t k = 0; k < 3; ++k) {
        if (!is_variable(properties[k]) && !(is_transport(properties[k]) && model_has<D>(properties[k])))
            return Real(numeric::not_a_number);
        of[k] = is_transport(properties[k])
                    ? transport_slopes<D>(phase, linear, properties[k], solution.extrapolates)
                    : linear.get(properties[k]);
    }
    return quotient(jacobian(of[0], of[2]), jacobian(of[1], of[2]));
}

/// Any derivative of a solution, from its `linearise_for_partials`. Only `with_transport` is the
/// code for the viscosity and the conductivity compiled.
template <Description D, bool with_transport = true, Number Real>
MOLLIER_INLINE constexpr Real partial_of(const Solution<Real>& solution, const Linearisation<Real>& linear,
                                         Derivative wanted) noexcept {
    if (!solution.exists()) return Real(numeric::not_a_number);
    if constexpr (with_transport && model_has<D>(Property::viscosity)) {
        if (has_transport(wanted)) return transport_partial<D>(solution, linear, wanted);
    }
    return partial(linear, wanted, in_dome(solution));
}

}  // namespace mollier::detail
