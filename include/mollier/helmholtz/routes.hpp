#pragma once

#include <mollier/helmholtz/surface.hpp>

// (p,T) and (T,rho) for the single-phase states that the sketch of the saturation line can place.
namespace mollier::helmholtz::detail {

using mollier::detail::Description;
using mollier::detail::RouteTo;
using numeric::Mask;

/// The sketch at one temperature. Its tests are false where it cannot tell.
template <Description D, Number Real>
struct Sides {
    static constexpr const Sketch& sketch = D::Dome::sketch;
    /// The error of `rough_log2`.
    static constexpr double slack = 0.009;

    Real reduced, t;

    MOLLIER_INLINE constexpr explicit Sides(const Real& T) noexcept
        : reduced(numeric::ratio(T, D::T_critical)), t(numeric::sqrt(numeric::greater(1.0 - reduced, 0.0))) {}

    [[nodiscard]] MOLLIER_INLINE constexpr Mask<Real> hot() const noexcept { return reduced > 1.0001; }
    [[nodiscard]] MOLLIER_INLINE constexpr Mask<Real> cold() const noexcept { return t > Sketch::first; }

    [[nodiscard]] MOLLIER_INLINE constexpr Mask<Real> compressed(const Real& p) const noexcept {
        return cold() && reduced * (octaves(p, D::p_critical) - slack) > sketch.pressure.above(t);
    }
    [[nodiscard]] MOLLIER_INLINE constexpr Mask<Real> expanded(const Real& p) const noexcept {
        return cold() && reduced * (octaves(p, D::p_critical) + slack) < sketch.pressure.below(t);
    }

    /// Whether a density is on the liquid's or the vapour's part of the isotherm, or little past it.
    [[nodiscard]] MOLLIER_INLINE constexpr Mask<Real> dense(const Real& rho) const noexcept {
        return cold() && rho > sketch.liquid.below(t);
    }
    [[nodiscard]] MOLLIER_INLINE constexpr Mask<Real> thin(const Real& rho) const noexcept {
        return cold() && reduced * octaves(rho, D::rho_critical) < sketch.vapour.above(t) + slack;
    }

private:
    MOLLIER_INLINE static constexpr Real octaves(const Real& value, double unit) noexcept {
        return numeric::rough_log2(numeric::ratio(value, unit));
    }
};

template <Description D, Branch B>
struct ByPressure : RouteTo<B> {
    using F = typename D::Substance;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& p, const Real& T) noexcept {
        return numeric::both(D::in_core(p, T), [&]() MOLLIER_INLINE_LAMBDA {
            const Sides<D, Real> sides(T);
            return B == Branch::liquid ? sides.compressed(p) : sides.hot() || sides.expanded(p);
        });
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& p, const Real& T,
                                                      Site<Real>& site) noexcept {
        const Sides<D, Real> sides(T);
        const Isotherm<F, Real> isotherm(T);
        const Real ideal = p / (D::R * T);
        Real rho = B == Branch::liquid ? D::Dome::sketch.liquid(sides.t)
                                       : numeric::lesser(isotherm.dilute_density(ideal), 2 * D::rho_critical);
        const Mask<Real> converged = isotherm.converge(ideal, rho);
        site = Site<Real>::single(B, p, T, rho);
        return converged && rho < F::rho_max &&
               (B == Branch::liquid ? sides.dense(rho) : sides.hot() || sides.thin(rho));
    }
};

template <Description D>
struct ByTemperature : RouteTo<Branch::vapour> {
    using F = typename D::Substance;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> takes(const Real& T, const Real& rho) noexcept {
        const Mask<Real> plausible = T >= D::T_sat_min && T <= D::T_max && rho > 1e-290 && rho < F::rho_max;
        return numeric::both(plausible, [&]() MOLLIER_INLINE_LAMBDA {
            const Sides<D, Real> sides(T);
            return numeric::either(
                sides.hot(), [&]() MOLLIER_INLINE_LAMBDA { return sides.dense(rho) || sides.thin(rho); });
        });
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> locate(const Real& T, const Real& rho,
                                                      Site<Real>& site) noexcept {
        const Real p = mollier::detail::property_of<Equation<F>, Property::p>(rho, T);
        site = Site<Real>::single(branch, p, T, rho);
        const Sides<D, Real> sides(T);
        return D::in_core(p, T) && numeric::either(sides.hot(), [&]() MOLLIER_INLINE_LAMBDA {
                   const Mask<Real> liquid = rho > D::rho_critical;
                   return (liquid && sides.compressed(p)) || (!liquid && sides.expanded(p));
               });
    }
};

}  // namespace mollier::helmholtz::detail
