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
struct Point {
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

    /// The point whose members are f of the members of two others.
    template <std::invocable<Sloped<Real>, Sloped<Real>> F>
    [[nodiscard]] MOLLIER_INLINE static constexpr Point zip(const Point& a, const Point& b,
                                                            const F& f) noexcept {
        return {f(a.p, b.p), f(a.T, b.T), f(a.v, b.v), f(a.u, b.u), f(a.h, b.h), f(a.s, b.s), f(a.x, b.x)};
    }
};

/// Without `entropy`, s is not right but its derivatives are. An equation whose cp exceeds T ds/dT gives the
/// excess as `entropy_defect(T)`.
template <Equation E, bool entropy = true, Number Real>
MOLLIER_INLINE constexpr Point<Real> point_of(const Real& a, const Real& T) noexcept {
    constexpr numeric::Orders wanted = numeric::order::up_to_second & ~(entropy ? 0U : numeric::order::f);
    const numeric::Derivatives<Real> d = evaluate<E, wanted>(a, T).d;
    const Real zero(0.0);
    const Real RT = E::R * T;
    const Real X = d.x - d.xy;
    Point<Real> point;
    point.T = {T, zero, T};
    point.s = {E::R * (d.y - d.f), -E::R * X, -E::R * d.yy};
    if constexpr (requires { E::entropy_defect(T); }) point.s.by_T = point.s.by_T - E::entropy_defect(T);
    if constexpr (E::takes_density) {
        const Real v = 1.0 / a;
        point.p = {a * RT * d.x, a * RT * (d.x + d.xx), a * RT * X};
        point.v = {v, -v, zero};
        point.u = {RT * d.y, RT * d.xy, -RT * d.yy};
        point.h = {RT * (d.y + d.x), RT * (d.xy + d.xx), RT * (X - d.yy)};
    } else {
        const Real ideal_volume = RT / a;
        point.p = {a, a, zero};
        point.v = {ideal_volume * d.x, ideal_volume * d.xx, ideal_volume * X};
        point.u = {RT * (d.y - d.x), -RT * (X + d.xx), -RT * (X + d.yy)};
        point.h = {RT * d.y, RT * d.xy, -RT * d.yy};
    }
    return point;
}

template <Description D, Number Real>
constexpr Point<Real> phase_point(const Site<Real>& site) noexcept {
    return visit<D>(site.branch,
                    [&]<Equation E>(E) { return point_of<E>(site.template variable<E>(), site.T); });
}

/// Two saturated phases, whose `by_T` follow the saturation line.
template <Number Real = double>
struct Phases {
    Point<Real> liquid, vapour;

    /// Turns the derivatives of two single phases onto the saturation line of a model.
    template <Description D>
    [[nodiscard]] MOLLIER_INLINE static constexpr Phases of(const Point<Real>& liquid,
                                                            const Point<Real>& vapour) noexcept {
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
        const auto along = [&](const Point<Real>& phase, double x) MOLLIER_INLINE_LAMBDA {
            const Real shift = over(Real(slope - phase.p.by_T), phase.p.by_a);
            Point<Real> result = Point<Real>::zip(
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

    [[nodiscard]] MOLLIER_INLINE constexpr Point<Real> mixture(const Real& x) const noexcept {
        return Point<Real>::zip(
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
constexpr Phases<Real> phases_at(const Site<Real>& site) noexcept {
    return Phases<Real>::template of<D>(phase_point<D>(site.liquid()), phase_point<D>(site.vapour()));
}

template <Description D, Number Real>
constexpr Point<Real> point_at(const Site<Real>& site) noexcept {
    return site.wet ? phases_at<D>(site).mixture(site.x) : phase_point<D>(site);
}

}  // namespace mollier::detail
