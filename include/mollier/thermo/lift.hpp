#pragma once

#include <mollier/thermo/newton.hpp>

// Carries a site that was found in `double` over to another number type. Newton's method on the basic
// equation runs once more in that type, with the value of each residual taken out. The state then stays where
// it is, and its derivatives become those of the implicit function, whatever found it.
namespace mollier::detail {

/// Each step doubles the number of correct orders, and adds one.
template <Number Real>
inline constexpr int lift_steps = 3;
template <std::size_t N>
inline constexpr int lift_steps<numeric::Dual<double, N>> = 1;

/// A residual without its value, unless that is only the rounding of `double` in a wider type.
template <Number Real>
constexpr Real variation(const Real& residual, const Real& scale) noexcept {
    const auto value = numeric::primal(residual);
    if constexpr (!std::same_as<decltype(value), const double>) {
        if (numeric::abs(value) < 1e-10 * numeric::abs(numeric::primal(scale))) return residual;
    }
    return residual - value;
}

/// Makes the pressure and the densities of a wet site follow its temperature.
template <Description D, Number Real>
constexpr void saturate(Site<Real>& site) noexcept {
    const bool by_density = takes_density<D>(site.branch);
    for (int i = 0; i < (by_density ? lift_steps<Real> : 1); ++i) {
        Point<Real> liquid, vapour;
        if (by_density) {
            liquid = phase_point<D>(site.liquid());
            vapour = phase_point<D>(site.vapour());
        }
        Real p = vapour.p.value;
        if constexpr (!D::maxwell) {
            p = D::saturation_pressure(site.T);
        } else if (numeric::primal(site.rho) > numeric::primal(site.rho_vapour)) {
            // The rule of equal areas. It is stationary in both densities.
            p = (vapour.get(Property::f).value - liquid.get(Property::f).value) /
                (liquid.v.value - vapour.v.value);
        }
        site.p = site.p + variation(Real(p - site.p), p);
        if (!by_density) return;
        site.rho =
            site.rho * (1.0 + over(variation(Real(site.p - liquid.p.value), liquid.p.by_a), liquid.p.by_a));
        site.rho_vapour =
            site.rho_vapour *
            (1.0 + over(variation(Real(site.p - vapour.p.value), vapour.p.by_a), vapour.p.by_a));
    }
}

/// Puts the limit that stopped a clamped input in its place. False if neither input is left.
template <Description D, Number Real>
constexpr bool give_way(const Site<>& found, Target<Real>& target) noexcept {
    const Point<> point = point_at<D>(found);
    const auto kept = [&](const Condition<Real>& input) {
        const double value = numeric::to_double(input.value);
        return numeric::within(numeric::abs(value), 0, 1e9) &&
               (input.property != Property::rho || value > 0) &&
               numeric::abs(miss<D>(point, {input.property, value}).value) < 1e-9;
    };
    if (!kept(target.first)) std::swap(target.first, target.second);
    if (!kept(target.first)) return false;
    const Property held = target.first.property;
    if (found.wet && held != Property::x &&
        (held == Property::p || held == Property::T || found.x == 0 || found.x == 1)) {
        target.second = {Property::x, Real(found.x)};
    } else if (held == Property::T || (found.p == D::p_max && held != Property::p)) {
        target.second = {Property::p, Real(found.p)};
    } else {
        target.second = {Property::T, Real(found.T)};
    }
    return true;
}

template <Description D, Number Real>
constexpr Site<Real> lift(const Site<>& found, Target<Real> target) noexcept {
    Site<Real> site = found.as<Real>();
    if (!found.exists()) return site;
    if (!found.ok() && !give_way<D>(found, target)) return site;
    const bool by_density = takes_density<D>(site.branch);
    for (int i = 0; i < lift_steps<Real>; ++i) {
        const Point<Real> point = point_at<D>(site);
        Sloped<Real> first = target.first.shortfall(point);
        Sloped<Real> second = target.second.shortfall(point);
        for (Sloped<Real>* row : {&first, &second}) {
            row->value = variation(row->value, Real(numeric::abs(row->by_a) + numeric::abs(row->by_T)));
        }
        const Step<Real> step = newton_step(first, second);
        // So large a change means that the inputs do not resolve the state, as at the critical point.
        if (!(numeric::abs(numeric::to_double(step.a)) + numeric::abs(numeric::to_double(step.T)) < 1e-5))
            break;
        site.T = site.T + site.T * step.T;
        if (site.wet) {
            site.x = site.x + step.a;
            saturate<D>(site);
        } else if (by_density) {
            site.rho = site.rho + site.rho * step.a;
        } else {
            site.p = site.p + site.p * step.a;
        }
    }
    if (by_density && !site.wet) {
        const Sloped<Real> p = phase_point<D>(site).p;
        site.p =
            site.p + variation(Real(p.value - site.p), Real(numeric::abs(p.by_a) + numeric::abs(p.by_T)));
    }
    if (site.wet)
        site.x =
            site.x - (numeric::primal(site.x) - numeric::Interval{0, 1}.nearest(numeric::primal(site.x)));
    for (const Condition<Real>& input : {target.first, target.second}) {
        if (input.property == Property::p) site.p = input.value;
        if (input.property == Property::T) site.T = input.value;
        if (input.property == Property::x) site.x = input.value;
    }
    return site;
}

}  // namespace mollier::detail
