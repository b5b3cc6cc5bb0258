#pragma once

#include <mollier/numeric/dual.hpp>
#include <mollier/thermo/description.hpp>

namespace mollier::detail {

/// A value with its derivatives by two variables. `by_T` is by ln T. `by_a` is by ln p for a Gibbs function,
/// by ln rho for a Helmholtz function, and by the quality for a wet mixture.
template <Number Real>
struct Sloped {
    Real value{}, by_a{}, by_T{};

    MOLLIER_INLINE friend constexpr Sloped operator-(const Sloped& a, const Sloped& b) noexcept {
        return {a.value - b.value, a.by_a - b.by_a, a.by_T - b.by_T};
    }
    MOLLIER_INLINE friend constexpr Sloped operator*(const Sloped& a, const Sloped& b) noexcept {
        return {a.value * b.value, a.by_a * b.value + a.value * b.by_a, a.by_T * b.value + a.value * b.by_T};
    }
};

template <Number Real>
MOLLIER_INLINE constexpr Real jacobian(const Sloped<Real>& a, const Sloped<Real>& b) noexcept {
    return a.by_a * b.by_T - a.by_T * b.by_a;
}

/// a/b, or 0 where b is 0, as it is in several places at the critical point.
template <Number Real>
MOLLIER_INLINE constexpr Real over(const Real& a, const Real& b) noexcept {
    const auto zero = numeric::primal(b) == 0.0;
    return numeric::select(zero, 0.0, a / numeric::select(zero, 1.0, b));
}

/// A state with its first derivatives, from which every other first derivative follows: International Steam
/// Tables (2008), Sec. 2.4.
template <Number Real = double>
struct Linearisation {
    Sloped<Real> p, T, v, u, h, s, x;

    /// For the properties from `p` to `x`.
    [[nodiscard]] MOLLIER_INLINE constexpr Sloped<Real> get(Property property) const noexcept {
        switch (property) {
        case Property::p: return p;
        case Property::T: return T;
        case Property::v: return v;
        case Property::u: return u;
        case Property::h: return h;
        case Property::s: return s;
        case Property::g: return h - T * s;
        case Property::f: return u - T * s;
        case Property::rho: {
            const Real rho = 1.0 / v.value;
            return {rho, -(v.by_a * rho) * rho, -(v.by_T * rho) * rho};
        }
        default: return x;
        }
    }

    /// The one whose members are f of the members of two others.
    template <Callable<Sloped<Real>, Sloped<Real>> F>
    [[nodiscard]] MOLLIER_INLINE static constexpr Linearisation
    zip(const Linearisation& a, const Linearisation& b, const F& f) noexcept {
        return {f(a.p, b.p), f(a.T, b.T), f(a.v, b.v), f(a.u, b.u), f(a.h, b.h), f(a.s, b.s), f(a.x, b.x)};
    }
};

template <Number Real>
MOLLIER_INLINE constexpr Linearisation<Real> linearise(const Gibbs<Real>& phase) noexcept {
    const auto& [gamma, pi_gamma_pi, tau_gamma_tau, pi2_gamma_pipi, pi_tau_gamma_pitau, tau2_gamma_tautau,
                 third_by_tau] = phase.d;
    const double R = phase.R;
    const Real& p = phase.pressure;
    const Real& T = phase.temperature;
    const Real zero(0.0), RT = R * T, ideal_volume = RT / p, X = phase.X();
    return {
        .p = {p, p, zero},
        .T = {T, zero, T},
        .v = {ideal_volume * pi_gamma_pi, ideal_volume * pi2_gamma_pipi, ideal_volume * X},
        .u = {RT * (tau_gamma_tau - pi_gamma_pi), -RT * (X + pi2_gamma_pipi), -RT * (X + tau2_gamma_tautau)},
        .h = {RT * tau_gamma_tau, RT * pi_tau_gamma_pitau, -RT * tau2_gamma_tautau},
        .s = {R * (tau_gamma_tau - gamma), -R * X, -R * tau2_gamma_tautau},
        .x = {zero, zero, zero}};
}

template <Number Real>
MOLLIER_INLINE constexpr Linearisation<Real> linearise(const Helmholtz<Real>& phase) noexcept {
    const auto& [phi, delta_phi_delta, tau_phi_tau, delta_z_delta, delta_tau_phi_deltatau, tau2_phi_tautau,
                 third_by_tau] = phase.d;
    const double R = phase.R;
    const Real& rho = phase.density;
    const Real& T = phase.temperature;
    const Real zero(0.0), RT = R * T, v = 1.0 / rho, X = phase.X();
    return {.p = {rho * RT * delta_phi_delta, rho * RT * phase.Y(), rho * RT * X},
            .T = {T, zero, T},
            .v = {v, -v, zero},
            .u = {RT * tau_phi_tau, RT * delta_tau_phi_deltatau, -RT * tau2_phi_tautau},
            .h = {RT * (tau_phi_tau + delta_phi_delta), RT * (delta_tau_phi_deltatau + delta_z_delta),
                  RT * (X - tau2_phi_tautau)},
            .s = {R * (tau_phi_tau - phi), -R * X, -R * tau2_phi_tautau},
            .x = {zero, zero, zero}};
}

/// Without `entropy` a pass is spared its logarithm. Then s is not right, but its derivatives are.
template <bool entropy>
inline constexpr numeric::Orders orders_to_linearise = numeric::order::up_to_second &
                                                       ~(entropy ? 0U : numeric::order::f);

/// On an equation that is known at compile time.
template <Equation E, bool entropy = true, Number Real>
MOLLIER_INLINE constexpr Linearisation<Real> linearise_on(const Real& p_or_rho, const Real& T) noexcept {
    Linearisation<Real> linear = linearise(evaluate<E, orders_to_linearise<entropy>>(p_or_rho, T));
    if constexpr (!E::consistent) linear.s.by_T = linear.s.by_T - E::entropy_defect(T);
    return linear;
}

/// What a liquid whose equation is not `consistent` has in the place of the slopes of its potential.
template <Description D, Number Real>
MOLLIER_INLINE constexpr Linearisation<Real> less_defect(Linearisation<Real> linear,
                                                         [[maybe_unused]] Branch branch) noexcept {
    using Liquid = EquationOf<D, Branch::liquid>;
    if constexpr (!Liquid::consistent) {
        if (branch == Branch::liquid) linear.s.by_T = linear.s.by_T - Liquid::entropy_defect(linear.T.value);
    }
    return linear;
}

/// On the equation of a branch.
template <Description D, bool entropy = true, Number Real>
MOLLIER_INLINE constexpr Linearisation<Real> linearise_on(const Solution<Real>& phase) noexcept {
    return with_relations<D>(phase, derivatives_at<D, orders_to_linearise<entropy>>(phase),
                             [&](const auto& relations) MOLLIER_INLINE_LAMBDA {
                                 return less_defect<D>(linearise(relations), phase.branch);
                             });
}

template <Description D, Number Real>
MOLLIER_NOINLINE constexpr Linearisation<Real> linearise_phase(const Solution<Real>& phase) noexcept {
    return linearise_on<D>(phase);
}

/// Two saturated phases, whose `by_T` follow the saturation line.
template <Number Real = double>
struct SaturatedPhases {
    Linearisation<Real> liquid, vapour;

    /// Turns the derivatives of two single phases onto the saturation line of a model.
    template <Description D>
    [[nodiscard]] MOLLIER_INLINE static constexpr SaturatedPhases
    of(const Linearisation<Real>& liquid, const Linearisation<Real>& vapour) noexcept {
        const Real& T = liquid.T.value;
        Real slope;
        if constexpr (D::maxwell) {
            const Real expansion = vapour.v.value - liquid.v.value;
            slope =
                numeric::select(numeric::primal(expansion) > 0.0,
                                T * over(Real(vapour.s.value - liquid.s.value), expansion), vapour.p.by_T);
        } else {
            slope = D::saturation_pressure(numeric::Dual<Real>(T, T)).derivative();
        }
        return with_slope(liquid, vapour, slope);
    }

    /// The same for a line with this dp/dln(T).
    [[nodiscard]] MOLLIER_INLINE static constexpr SaturatedPhases
    with_slope(const Linearisation<Real>& liquid, const Linearisation<Real>& vapour,
               const Real& slope) noexcept {
        const auto along = [&](const Linearisation<Real>& phase, double x) MOLLIER_INLINE_LAMBDA {
            const Real shift = over(Real(slope - phase.p.by_T), phase.p.by_a);
            Linearisation<Real> result = Linearisation<Real>::zip(
                phase, phase, [&](const Sloped<Real>& y, const Sloped<Real>&) MOLLIER_INLINE_LAMBDA {
                    return Sloped<Real>{y.value, y.by_a, y.by_T + y.by_a * shift};
                });
            // The pressure of a liquid is a small difference, so the vapour's stands for both.
            result.p = {vapour.p.value, phase.p.by_a, slope};
            result.x.value = Real(x);
            return result;
        };
        return {along(liquid, 0), along(vapour, 1)};
    }

    [[nodiscard]] MOLLIER_INLINE constexpr Linearisation<Real> mixture(const Real& x) const noexcept {
        return Linearisation<Real>::zip(
            liquid, vapour, [&](const Sloped<Real>& a, const Sloped<Real>& b) MOLLIER_INLINE_LAMBDA {
                const Real gap = b.value - a.value;
                return Sloped<Real>{a.value + x * gap, gap, a.by_T + x * (b.by_T - a.by_T)};
            });
    }

    /// The quality at which a property has a value, by the lever rule.
    [[nodiscard]] MOLLIER_INLINE constexpr Real quality(Property property, const Real& value) const noexcept {
        const bool density = property == Property::rho;
        const Real low = liquid.get(density ? Property::v : property).value;
        const Real high = vapour.get(density ? Property::v : property).value;
        return over(Real((density ? Real(1.0 / value) : value) - low), Real(high - low));
    }
};

template <Description D, Number Real>
constexpr SaturatedPhases<Real> linearise_saturation(const Solution<Real>& wet) noexcept {
    return SaturatedPhases<Real>::template of<D>(linearise_phase<D>(wet.liquid()),
                                                 linearise_phase<D>(wet.vapour()));
}

template <Description D, Number Real>
constexpr Linearisation<Real> linearise_state(const Solution<Real>& solution) noexcept {
    return solution.wet ? linearise_saturation<D>(solution).mixture(solution.x)
                        : linearise_phase<D>(solution);
}

}  // namespace mollier::detail
