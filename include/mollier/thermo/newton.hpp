#pragma once

#include <mollier/thermo/target.hpp>

// Newton's method from a nearby state. It solves the equations of one branch, and does not ask whether the
// branch is the stable one there.
namespace mollier::detail {

template <Number Real>
struct Step {
    Real a, T;
};

/// The change in the two variables of a point that makes up two shortfalls.
template <Number Real>
MOLLIER_INLINE constexpr Step<Real> newton_step(const Sloped<Real>& first,
                                                const Sloped<Real>& second) noexcept {
    const Real inverse = over(Real(1.0), jacobian(first, second));
    return {(first.value * second.by_T - second.value * first.by_T) * inverse,
            (second.value * first.by_a - first.value * second.by_a) * inverse};
}

/// Moves a single-phase site to a target, and says whether it got there and is mechanically stable.
template <Equation E, bool entropy, Number Real>
MOLLIER_INLINE constexpr numeric::Mask<Real> refine_on(Site<Real>& site,
                                                       const Target<Real>& target) noexcept {
    using numeric::abs;
    // The last step is not followed by an evaluation: it leaves an error of about its square.
    constexpr double tolerance = E::takes_density ? 3e-8 : 2e-7;
    const bool logarithmic =
        !E::condensed && target.has(Property::s) && !target.has(Property::rho) && !target.has(Property::p);
    Real a = site.template variable<E>();
    Real T = site.T;
    Real previous(0.0);
    for (int i = 0;; ++i) {
        const Point<Real> point = point_of<E, entropy>(a, T);
        const Sloped<Real> first = target.first.shortfall(point);
        const Sloped<Real> second = target.second.shortfall(point);
        const Step<Real> step = newton_step(first, second);
        // In a liquid, a step in p counts by the compression that it makes.
        Real size =
            abs(step.T) + abs(E::condensed ? Real(3.0 * step.a * (point.v.by_a / point.v.value)) : step.a);
        if constexpr (requires { E::singular(T); }) {
            // Where cv diverges, a small step leaves more than its square.
            size = numeric::select(E::singular(T), 1e4 * (size + abs(step.T * point.s.by_T) / E::R), size);
        }
        Real change = E::condensed ? step.a : numeric::greater(step.a, -0.9);
        if (logarithmic && numeric::any(abs(step.a) > 0.05)) {
            change = numeric::exp(numeric::Interval{-30, 30}.nearest(step.a)) - 1.0;
        }
        a = a + a * change;
        T = T + T * numeric::Interval{-0.3, 0.3}.nearest(step.T);
        // The last two steps show how fast the error falls, which often spares an evaluation.
        const auto converged =
            size < tolerance || (size < 4 * tolerance && size * size * size < 1e-12 * previous * previous);
        if constexpr (!requires { E::sharply_curved; }) previous = size;
        if (i < 15 && numeric::any(!converged && size < 1e4)) continue;
        site.T = T;
        const auto regular = converged && abs(jacobian(first, second)) > 0.0;
        if constexpr (E::takes_density) {
            site.rho = a;
            if (target.first.property == Property::p) {
                site.p = target.first.value;
            } else {
                site.p = point.p.value + point.p.by_a * step.a + point.p.by_T * step.T;
            }
            return regular && point.p.by_a > -E::critical_slope_error * site.p;
        } else {
            site.p = a;
            return regular;
        }
    }
}

/// The same for any branch and target, in a function that its callers share.
template <Description D>
MOLLIER_NOINLINE constexpr bool refine(Site<>& site, const Target<>& target) noexcept {
    return visit<D>(site.branch, [&]<Equation E>(E) { return refine_on<E, true>(site, target); });
}

/// Moves a wet site to a target, within a range of temperature, and says whether it got there. The quality,
/// which follows from the first condition, may end outside 0 to 1. `saturate(site)` fills in the site for its
/// temperature and returns the phases.
template <Description D, Number Real, std::invocable<Site<Real>&> Saturate>
MOLLIER_INLINE constexpr numeric::Mask<Real> refine_in_dome(Site<Real>& site, const Target<Real>& target,
                                                            numeric::Interval range,
                                                            const Saturate& saturate) noexcept {
    using numeric::abs;
    const double least = target.second.property == Property::s ? 2 * D::R : D::R * D::T_critical;
    const Real scale =
        target.second.property == Property::rho ? Real(1.0) : Real(abs(target.second.value) + least);
    site.T = range.nearest(site.T);
    for (int i = 0;; ++i) {
        const Phases<Real> phases = saturate(site);
        site.x = phases.quality(target.first.property, target.first.value);
        const Point<Real> point = phases.mixture(site.x);
        const Sloped<Real> second = target.second.shortfall(point);
        const Step<Real> both = newton_step(target.first.shortfall(point), second);
        const Real& step = both.T;
        // The slope is infinite at the critical point, which a step must therefore not reach.
        const Real next = numeric::lesser(
            range.nearest(Real(site.T + site.T * numeric::Interval{-0.15, 0.15}.nearest(step))),
            0.1 * site.T + 0.9 * D::T_critical);
        const auto close = abs(second.value) <= saturation_tolerance * scale;
        const auto moving = abs(next - site.T) > numeric::select(close, 1e-10, 1e-15) * site.T;
        // Away from the ends of the dome, the tangent serves for a last small step.
        const auto last = abs(step) < 1e-8 && (target.first.property == Property::x || site.x > 1e-4) &&
                          site.T > range.low * (1 + 1e-7) && site.T < 0.99 * D::T_critical;
        if (i == 24 || !numeric::any(moving && !last)) {
            const Real rest = numeric::select(last, step, 0.0);
            site.T = site.T + site.T * rest;
            site.p = site.p + point.p.by_T * rest;
            site.x = site.x + numeric::select(last, both.a, 0.0);
            site.rho = site.rho - site.rho * site.rho * phases.liquid.v.by_T * rest;
            site.rho_vapour =
                site.rho_vapour - site.rho_vapour * site.rho_vapour * phases.vapour.v.by_T * rest;
            return close || last;
        }
        site.T = numeric::select(moving, next, site.T);
    }
}

/// The same on the branch of the site, up to a seam's width past it.
template <Description D, bool entropy>
MOLLIER_INLINE constexpr bool refine_wet_inline(Site<>& site, const Target<>& target) noexcept {
    const numeric::Interval own = D::saturation_range(site.branch);
    const numeric::Interval range{numeric::greater(own.low - D::seam_width, double{D::T_sat_min}),
                                  numeric::lesser(own.high + D::seam_width, D::T_critical * (1 - 1e-14))};
    return refine_in_dome<D>(site, target, range, [](Site<>& at) MOLLIER_INLINE_LAMBDA {
        at = D::saturation(at.branch, at.T);
        const auto phase = [&]<Branch branch>(double rho) MOLLIER_INLINE_LAMBDA {
            using E = EquationOf<D, branch>;
            constexpr bool with_s = entropy || D::maxwell;
            return point_of<E, with_s>(E::takes_density ? rho : at.p, at.T);
        };
        if (entropy || at.branch != Branch::liquid) return phases_at<D>(at);
        return Phases<>::of<D>(phase.template operator()<Branch::liquid>(at.rho),
                               phase.template operator()<Branch::vapour>(at.rho_vapour));
    });
}

template <Description D>
MOLLIER_NOINLINE constexpr bool refine_wet(Site<>& site, const Target<>& target) noexcept {
    return refine_wet_inline<D, true>(site, target);
}

}  // namespace mollier::detail
