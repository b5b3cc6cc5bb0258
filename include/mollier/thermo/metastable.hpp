#pragma once

#include <mollier/numeric/roots.hpp>
#include <mollier/thermo/newton.hpp>

namespace mollier::detail {

/// Continues the liquid or the vapour along an isobar, from the stable state that the same inputs have.
/// Beyond the limit, the result is the state on it with a status.
template <Description D>
MOLLIER_NOINLINE constexpr Site<> continue_phase(const Site<>& stable, const Condition<>& condition,
                                                 bool liquid) noexcept {
    const double p = stable.p;
    const bool dense =
        takes_density<D>(stable.branch) ? stable.rho > D::rho_critical : liquid_side(stable.branch);
    const bool unopposed = liquid ? p >= D::p_critical : stable.T >= D::T_critical || p < D::p_sat_min;
    if (unopposed || (!stable.wet && dense == liquid)) return stable;
    numeric::Interval range = D::T_range(p);
    range.low -= liquid ? 0 : D::subcooling;
    if (condition.property == Property::T) {
        if (const Site<> site =
                condition.value >= range.low ? D::metastable(liquid, p, condition.value) : Site<>{};
            site.exists())
            return site;
    }
    // The phase exists at `inner`, a little on its stable side, and has ended by `outer`.
    const double T_sat = D::T_sat(numeric::Interval{D::p_sat_min, D::p_critical}.nearest(p));
    const double inner = range.nearest(T_sat + (liquid ? -1 : 1));
    const double outer = liquid ? D::T_critical : range.low;
    Site<> last = p > D::p_critical ? D::at(D::branch_at(p, D::T_critical), p, D::T_critical)
                                    : D::metastable(liquid, p, inner);
    if (!last.exists()) return Site<>::refused(Status::beyond_metastable_limit);
    const auto residual = [&](double T) -> numeric::detail::Tangent {
        const Site<> site = D::metastable(liquid, p, T);
        if (!site.exists()) return {liquid ? 1.0 : -1.0, 0};
        last = site;
        const Point<> point = phase_point<D>(site);
        const Sloped<double> y = miss<D>(point, condition);
        return {y.value, (y.by_T - y.by_a * over(point.p.by_T, point.p.by_a)) / T};
    };
    if (p <= D::p_critical) {
        residual(numeric::detail::find_root(residual, liquid ? inner : outer, liquid ? outer : inner, T_sat,
                                            {rounding, 1e-7, 1e-9}));
    }
    const Target<> target{{Property::p, p}, condition};
    if (reproduces<D>(phase_point<D>(last), target, limit_tolerance)) return last;
    // What is left is a gap at a seam, a density that p and T do not resolve, or the limit.
    Site<> site = last;
    if (refine<D>(site, target) && range.contains(site.T) && numeric::abs(site.T - last.T) < D::seam_width &&
        D::metastable(liquid, p, site.T).exists())
        return site;
    return last.with(last.T < range.low + 1e-6 && !liquid ? status_of(condition.property, Fault::too_low)
                                                          : Status::beyond_metastable_limit);
}

}  // namespace mollier::detail
