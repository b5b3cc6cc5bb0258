#pragma once

#include <mollier/helmholtz/critical_terms.hpp>
#include <mollier/helmholtz/power_terms.hpp>
#include <mollier/numeric/dual.hpp>
#include <mollier/thermo/equation.hpp>

namespace mollier::helmholtz {

/// A part of phi with its derivatives, as the publications list them: `dt` is by delta and by tau.
template <Number Real>
struct Phi {
    Real value, d, dd, t, tt, dt;
};

namespace detail {

/// The ideal-gas part without ln(delta).
template <Fluid F, Orders wanted, Number Real>
MOLLIER_INLINE constexpr Derivatives<Real> ideal_terms([[maybe_unused]] const Real& tau) noexcept {
    Derivatives<Real> phi;
    if constexpr ((wanted & (order::f | order::y | order::yy)) != 0) {
        constexpr IdealTerms lead = F::ideal;
        constexpr bool value = (wanted & order::f) != 0;
        if constexpr (value) phi.f = lead.constant + lead.linear * tau + lead.logarithmic * numeric::log(tau);
        phi.y = lead.linear * tau + lead.logarithmic;
        phi.yy = Real(-lead.logarithmic);
        phi.yyy = Real(2 * lead.logarithmic);
        if constexpr (requires { F::einstein; }) {
            const auto add = [&](double n, double gamma) MOLLIER_INLINE_LAMBDA {
                const Real x = gamma * tau;
                const Real E = numeric::detail::quick_exp(Real(-x));
                const Real ratio = x / (1.0 - E);
                if constexpr (value) phi.f = phi.f + n * numeric::log(Real(1.0 - E));
                phi.y = phi.y + n * E * ratio;
                phi.yy = phi.yy - n * E * ratio * ratio;
                if constexpr ((wanted & order::yyy) != 0)
                    phi.yyy = phi.yyy + n * E * (1.0 + E) * ratio * ratio * ratio;
            };
            [&]<std::size_t... i>(std::index_sequence<i...>) MOLLIER_INLINE_LAMBDA {
                (add(F::einstein[i].n, F::einstein[i].gamma), ...);
            }
            (std::make_index_sequence<F::einstein.size()>{});
        }
        if constexpr (requires { F::ideal_power; }) {
            const Real log_tau = numeric::log(tau);
            constexpr auto powers = F::ideal_power;
            for (const auto [n, t] : powers) {
                const Real v = n * numeric::exp(Real(t * log_tau));
                phi.template add<wanted>(
                    {.f = v, .y = t * v, .yy = t * (t - 1) * v, .yyy = t * (t - 1) * (t - 2) * v});
            }
        }
    }
    return phi;
}

/// The same from one of two shared copies: with the value and its logarithms, and without.
template <Fluid F, Orders wanted, Number Real>
MOLLIER_INLINE constexpr Derivatives<Real> ideal_part([[maybe_unused]] const Real& tau) noexcept {
    if constexpr ((wanted & (order::f | order::y | order::yy)) != 0) {
        return shared<ideal_terms<F, (wanted & order::f) | order::y | order::yy | order::yyy, Real>>(tau);
    } else {
        return {};
    }
}

/// The residual part. Its `xx` is delta phi_delta + delta^2 phi_delta_delta.
template <Fluid F, Orders wanted, Number Real>
MOLLIER_INLINE constexpr Derivatives<Real> residual_terms(const Real& delta, const Real& tau) noexcept {
    static_assert((wanted & order::yyy) == 0);
    Derivatives<Real> critical;
    if constexpr (has_critical_terms<F>) critical = shared<critical_terms<F, Real>>(delta, tau);
    const DeltaPowers<F, Real> deltas(delta);
    const TauPowers<F, Real> taus(tau);
    constexpr bool plain = (wanted & (order::f | order::x | order::xx)) != 0,
                   once = (wanted & (order::y | order::xy)) != 0;
    constexpr unsigned top = (wanted & order::xx) != 0 ? 2 : ((wanted & order::x) != 0 ? 1 : 0);
    constexpr unsigned top_once = (wanted & order::xy) != 0 ? 1 : 0;
    std::array<ByDensity<Real>, 2> sum;
    if constexpr (plain && once) sum = deltas.template two_sums<0, top, top_once>(taus);
    if constexpr (plain && !once) sum[0] = deltas.template sum<top>(taus.template sums<0>());
    if constexpr (once && !plain) sum[1] = deltas.template sum<top_once>(taus.template sums<1>());
    Derivatives<Real> phi{.f = sum[0].f, .x = sum[0].D, .y = sum[1].f, .xx = sum[0].D2, .xy = sum[1].D};
    if constexpr ((wanted & order::yy) != 0) phi.yy = deltas.template sum<0>(taus.template sums<2>()).f;
    if constexpr (has_critical_terms<F>) phi.template add<wanted>(critical);
    return phi;
}

template <Fluid F>
struct Equation : mollier::detail::HelmholtzEquation {
    static constexpr double R = F::R;
    static constexpr double T_singular = has_non_analytic_terms<F> ? F::T_reducing : 0;

    template <Orders wanted, Number Real>
    MOLLIER_INLINE static constexpr Derivatives<Real> derivatives(const Real& rho, const Real& T) noexcept {
        // Taken apart, the logarithm holds down to the smallest density.
        constexpr double log_reducing = numeric::log(1.0 * F::rho_reducing);
        const Real tau = 1.0 * F::T_reducing / T;
        Derivatives<Real> ideal = ideal_part<F, wanted>(tau);
        if constexpr ((wanted & order::f) != 0) ideal.f = ideal.f + (numeric::log(rho) - log_reducing);
        ideal.x = Real(1.0);
        Derivatives<Real> phi = residual_terms<F, wanted>(Real(numeric::ratio(rho, F::rho_reducing)), tau);
        phi.template add<wanted & ~(order::xx | order::xy)>(ideal);
        return phi;
    }
};

/// The ideal-gas part as a Gibbs function, gamma = phi + 1 at rho = p/(R T).
template <Fluid F>
struct IdealGas : mollier::detail::GibbsEquation {
    static constexpr double R = F::R;

    template <Orders wanted, Number Real>
    MOLLIER_INLINE static constexpr Derivatives<Real> derivatives(const Real& p, const Real& T) noexcept {
        const Derivatives<Real> phi = ideal_part<F, wanted>(Real(1.0 * F::T_reducing / T));
        const Real log_delta = numeric::log(p) - numeric::log(Real(F::rho_reducing * R * T));
        return {phi.f + log_delta + 1.0, Real(1.0), phi.y + 1.0, Real(-1.0), Real(0.0), phi.yy - 1.0};
    }
};

/// The equation of a fluid at any density and temperature above 0, in range and stable or not.
template <Fluid F>
struct Unchecked {
    template <Number A, Number B>
    MOLLIER_PER_TARGET static constexpr Helmholtz<Common<A, B>> properties(const A& rho,
                                                                           const B& T) noexcept {
        return mollier::detail::single_equation<detail::Equation<F>>(rho, T);
    }

    template <Number Real>
    MOLLIER_PER_TARGET static constexpr Phi<Common<Real>> ideal(const Real& delta, const Real& tau) noexcept {
        auto phi = detail::ideal_terms<F, numeric::order::up_to_second>(Work<Real>(tau));
        phi.f = phi.f + numeric::log(Work<Real>(delta));
        phi.x = Work<Real>(1.0);
        return listed<Real>(phi, delta, tau);
    }

    template <Number Real>
    MOLLIER_PER_TARGET static constexpr Phi<Common<Real>> residual(const Real& delta,
                                                                   const Real& tau) noexcept {
        return listed<Real>(detail::residual_terms<F, numeric::order::up_to_second, Work<Real>>(delta, tau),
                            delta, tau);
    }

    /// B in z = 1 + B rho + C rho^2 + ..., m3/kg.
    template <Number Real>
    MOLLIER_PER_TARGET static constexpr Common<Real> second_virial(const Real& T) noexcept {
        return dilute<Work<Real>>(T).value().derivative();
    }

    /// C, m6/kg2.
    template <Number Real>
    MOLLIER_PER_TARGET static constexpr Common<Real> third_virial(const Real& T) noexcept {
        return dilute<Work<Real>>(T).derivative().derivative();
    }

private:
    template <Number Real>
    using Work = mollier::detail::Working<Real>;

    template <Number Real>
    MOLLIER_PER_TARGET static constexpr Phi<Common<Real>> listed(const numeric::Derivatives<Work<Real>>& phi,
                                                                 const Work<Real>& delta,
                                                                 const Work<Real>& tau) noexcept {
        return {phi.f,       phi.x / delta,        (phi.xx - phi.x) / (delta * delta),
                phi.y / tau, phi.yy / (tau * tau), phi.xy / (delta * tau)};
    }

    /// The residual part at rho = 0, with two derivatives by rho.
    template <Number Real>
    MOLLIER_PER_TARGET static constexpr numeric::Dual<numeric::Dual<Real>> dilute(const Real& T) noexcept {
        using Once = numeric::Dual<Real>;
        const Real slope(1.0 / F::rho_reducing);
        return detail::residual_terms<F, numeric::order::f>(
                   numeric::Dual<Once>(Once(Real(0.0), slope), Once(slope)),
                   numeric::Dual<Once>(Once(Real(1.0 * F::T_reducing / T))))
            .f;
    }
};

}  // namespace detail
}  // namespace mollier::helmholtz
