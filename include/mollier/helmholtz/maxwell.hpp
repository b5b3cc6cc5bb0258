#pragma once

#include <mollier/helmholtz/equation.hpp>
#include <mollier/helmholtz/isotherm.hpp>

// The critical point and the saturated phases, from the equation alone.
namespace mollier::helmholtz::detail {

/// Where the first two derivatives of p by rho vanish. The search starts at the reducing point.
template <Fluid F>
constexpr CriticalPoint find_critical_point() noexcept {
    using Wide = long double;
    constexpr Wide h = 4e-6L;
    Wide T = F::T_reducing;
    Wide rho = F::rho_reducing;
    for (int i = 0; i < 30; ++i) {
        const Isotherm<F, Wide> isotherm(T);
        const Wide Y = isotherm.at(rho).Y;
        const Wide below = isotherm.at(rho * (1 - h)).Y;
        const Wide above = isotherm.at(rho * (1 + h)).Y;
        const Wide rho_step = h * (below - above) / (2 * (below - 2 * Y + above));
        const Wide T_step = h * Y / (Y - Isotherm<F, Wide>(T * (1 + h)).at(rho).Y);
        rho += rho * numeric::Interval{-0.05, 0.05}.nearest(rho_step);
        T += T * numeric::Interval{-0.02, 0.02}.nearest(T_step);
        if (numeric::abs(rho_step) < 1e-9L && numeric::abs(T_step) < 1e-13L) break;
    }
    return {static_cast<double>(T), static_cast<double>(rho),
            static_cast<double>(rho * F::R * T * Isotherm<F, Wide>(T).at(rho).z)};
}

template <Fluid F>
inline constexpr CriticalPoint critical = [] {
    if constexpr (requires { F::critical; }) {
        return F::critical;
    } else {
        return find_critical_point<F>();
    }
}();

template <Number Real>
struct Densities {
    Real liquid, vapour;
};

/// Newton's method for equal pressure and Gibbs energy, from densities outside the spinodals.
template <Fluid F, Number Real>
constexpr Densities<Real> maxwell(const Real& T, Densities<Real> rho) noexcept {
    const Isotherm<F, Real> isotherm(T);
    for (int i = 0; i < 50; ++i) {
        const Compression<Real> liquid = isotherm.at(rho.liquid);
        const Compression<Real> vapour = isotherm.at(rho.vapour);
        const Real ratio = rho.vapour / rho.liquid;
        const Real p_gap = ratio * vapour.z - liquid.z;
        const Real g_gap = (vapour.phi - liquid.phi) + (vapour.z - liquid.z) + numeric::log(ratio);
        const Real p_change = (p_gap - g_gap) / (1.0 - ratio);
        const Real liquid_step = (p_gap + ratio * p_change) / liquid.Y;
        const Real vapour_step = p_change / vapour.Y;
        rho = {rho.liquid + rho.liquid * liquid_step, rho.vapour * numeric::exp(vapour_step)};
        if (numeric::abs(liquid_step) + numeric::abs(vapour_step) < 1e-8 * (1.0 - ratio)) break;
    }
    return rho;
}

/// The two saturated phases.
struct Coexistence {
    double T = 0, p = 0;
    Densities<double> rho{};
    double h_liquid = 0, h_vapour = 0, s_liquid = 0;

    /// v, u, h or s from the liquid to the vapour.
    template <Property y>
    [[nodiscard]] MOLLIER_INLINE constexpr numeric::Interval span() const noexcept {
        if constexpr (y == Property::v) return {1 / rho.liquid, 1 / rho.vapour};
        if constexpr (y == Property::u) return {h_liquid - p / rho.liquid, h_vapour - p / rho.vapour};
        if constexpr (y == Property::s) return {s_liquid, s_liquid + (h_vapour - h_liquid) / T};
        return {h_liquid, h_vapour};
    }
};

template <Fluid F, std::floating_point Real>
constexpr Coexistence coexistence(double T, const Densities<Real>& found) noexcept {
    const Densities<double> rho{static_cast<double>(found.liquid), static_cast<double>(found.vapour)};
    const Helmholtz<double> liquid = Unchecked<F>::properties(rho.liquid, T);
    const Helmholtz<double> vapour = Unchecked<F>::properties(rho.vapour, T);
    // The pressure of a liquid is a small difference, so the vapour's stands for both.
    return {T, vapour.p(), rho, liquid.h(), vapour.h(), liquid.s()};
}

}  // namespace mollier::helmholtz::detail
