#pragma once

#include <mollier/helmholtz/equation.hpp>
#include <mollier/numeric/roots.hpp>
#include <mollier/thermo/solution.hpp>

namespace mollier::helmholtz::detail {

/// Moves the T of a single phase to a value of u, h or s, by Halley's method, and says whether it got there.
/// What depends on the density alone is done once. The state need not be stable.
template <Fluid F, Number Real>
MOLLIER_INLINE constexpr numeric::Mask<Real>
along_isochore(const Real& value, const Property* sought,
               mollier::detail::Solution<Real>* solution) noexcept {
    // A step of 1e-5 is the last.
    constexpr double tolerance = 1e-15;
    const bool entropy = *sought == Property::s;
    const Real delta = numeric::ratio(solution->rho, F::rho_reducing);
    const DeltaPowers<F, Real> deltas(delta);
    const Real target = numeric::ratio(value, F::R) + (entropy ? numeric::log(delta) : Real(0.0));
    Real T = solution->T;
    numeric::Mask<Real> done(false), lost(false);
    for (int i = 0; i < 12 && numeric::any(!(done || lost)); ++i) {
        const Real tau = 1.0 * F::T_reducing / T;
        const TauPowers<F, Real> taus(tau);
        const auto [plain, once] = deltas.template two_sums<0, 1, 1>(taus);
        const auto [twice, thrice] = deltas.template two_sums<2, 1, 0>(taus);
        constexpr Orders wanted = order::x | order::y | order::xy | order::yy | order::f;
        Derivatives<Real> phi = entropy ? ideal_part<F, wanted>(tau) : ideal_part<F, order::y>(tau);
        phi.template add<wanted | order::yyy>(
            {plain.f, 1.0 + plain.D, once.f, Real(0.0), once.D, twice.f, thrice.f});
        // The critical terms have no third derivative here, so their size goes into the estimate of the
        // error.
        Real doubt(0.0);
        if constexpr (has_critical_terms<F>) {
            const Derivatives<Real> extra = shared<critical_terms<F, Real>>(delta, tau);
            phi.template add<wanted>(extra);
            doubt = 100.0 * (numeric::abs(extra.yy) + numeric::abs(extra.xy));
        }
        // The shortfall over R or R T, and the property's first two derivatives by T, times T and T^2.
        Real shortfall =
            entropy ? target - (phi.y - phi.f) : numeric::ratio(Real(target * tau), F::T_reducing) - phi.y;
        Real slope = -phi.yy;
        Real bend = (entropy ? 3.0 : 2.0) * phi.yy + phi.yyy;
        if (*sought == Property::h) {
            shortfall -= phi.x;
            slope += phi.x - phi.xy;
            bend += twice.D;
        }
        const Real step =
            numeric::Interval{-0.4, 0.6}.nearest(numeric::detail::halley_step(shortfall, slope, bend));
        solution->p = solution->rho * F::R * T * (phi.x + step * (phi.x - phi.xy + 0.5 * step * twice.D));
        T += T * step;
        lost = lost || !(slope > 0.0);
        done = numeric::detail::halley_error(step, doubt) < tolerance;
    }
    solution->T = T;
    return done && !lost;
}

}  // namespace mollier::helmholtz::detail
