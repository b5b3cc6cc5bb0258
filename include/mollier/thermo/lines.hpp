#pragma once

#include <mollier/thermo/newton.hpp>
#include <mollier/thermo/walk.hpp>

// Flashes for the pairs that hold p, T or x, which is within its range. Where the other input is out of
// reach, the result is the nearest state with a status.
namespace mollier::detail {

template <Description D>
struct IsobarLine {
    Target<> target;
    Site<> saturation;

    [[nodiscard]] constexpr Stop end(const Piece& piece, double T) const noexcept { return at(piece, T); }

    [[nodiscard]] constexpr Stop at(const Piece& piece, double T) const noexcept {
        Site<> site = liquid_side(piece.branch) ? saturation.liquid() : saturation.vapour();
        if (!saturation.exists() || T != site.T || piece.branch != site.branch)
            site = D::at(piece.branch, target.first.value, T);
        const Point<> point = phase_point<D>(site);
        const Sloped<double> y = miss<D>(point, target.second);
        return {site, T, y.value, (y.by_T - y.by_a * over(point.p.by_T, numeric::abs(point.p.by_a))) / T};
    }
};

/// Its parameter is the equation's own variable, or the logarithm where the property is linear in that.
template <Description D>
struct IsothermLine {
    Target<> target;
    Site<> saturation;

    [[nodiscard]] constexpr Stop end(const Piece& piece, double p) const noexcept {
        Site<> site = liquid_side(piece.branch) ? saturation.liquid() : saturation.vapour();
        if (!saturation.exists() || p != site.p || piece.branch != site.branch)
            site = D::at(piece.branch, p, target.first.value);
        const double a = takes_density<D>(site.branch) ? site.rho : site.p;
        return stop(site, phase_point<D>(site), a, logarithmic(piece) ? numeric::log(a) : a);
    }

    [[nodiscard]] constexpr Stop at(const Piece& piece, double t) const noexcept {
        const double a = logarithmic(piece) ? numeric::exp(t) : t;
        Site<> site = Site<>::single(piece.branch, a, target.first.value, a);
        const Point<> point = phase_point<D>(site);
        site.p = numeric::Interval{piece.begin, piece.end}.nearest(point.p.value);
        return stop(site, point, a, t);
    }

private:
    [[nodiscard]] constexpr bool logarithmic(const Piece& piece) const noexcept {
        return target.second.property != Property::h && !liquid_side(piece.branch);
    }

    [[nodiscard]] constexpr Stop stop(const Site<>& site, const Point<>& point, double a,
                                      double t) const noexcept {
        const Sloped<double> y = miss<D>(point, target.second);
        return {site, t, y.value, logarithmic({site.branch}) ? y.by_a : y.by_a / a};
    }
};

/// Its parameter is sqrt(T_critical - T), in which the saturated phases are smooth.
template <Description D>
struct ConstantQuality {
    static constexpr bool wavy = true;

    Target<> target;

    [[nodiscard]] constexpr Stop end(const Piece& piece, double T) const noexcept {
        return stop(piece, T, numeric::sqrt(D::T_critical - T));
    }

    [[nodiscard]] constexpr Stop at(const Piece& piece, double t) const noexcept {
        return stop(piece, numeric::Interval{piece.begin, piece.end}.nearest(D::T_critical - t * t), t);
    }

    /// They crowd towards the critical point, as the extrema do.
    static constexpr Pieces pieces() noexcept {
        Pieces result;
        for (const Branch branch : D::wet_branches()) {
            const numeric::Interval range = D::saturation_range(branch);
            double begin = range.low;
            for (const double share : {0.7, 0.45, 0.25, 0.12, 0.04, 8e-3, 1e-3, 5e-5, 1e-6, 1e-8, 1e-10}) {
                const double cut = D::T_critical - share * (D::T_critical - D::T_sat_min);
                if (cut <= begin || cut >= range.high) continue;
                if (begin < D::T_cut && D::T_cut < cut)
                    result.add(branch, std::exchange(begin, double{D::T_cut}), D::T_cut);
                result.add(branch, begin, cut);
                begin = cut;
            }
            result.add(branch, begin, range.high);
        }
        return result;
    }

private:
    [[nodiscard]] constexpr Stop stop(const Piece& piece, double T, double t) const noexcept {
        Site<> site = D::saturation(piece.branch, T);
        site.x = target.first.value;
        const Sloped<double> y = miss<D>(point_at<D>(site), target.second);
        return {site, t, y.value, -2 * t * y.by_T / T};
    }
};

/// The wet state that meets a condition, if there is one.
template <Description D>
constexpr Site<> lever(Site<> saturation, const Condition<>& condition) noexcept {
    if (!saturation.exists()) return {};
    const Phases<> phases = phases_at<D>(saturation);
    const double x = phases.quality(condition.property, condition.value);
    saturation.x = x > 0.5 ? 1 : 0;
    if (numeric::abs(miss<D>(x > 0.5 ? phases.vapour : phases.liquid, condition).value) <=
        saturation_tolerance)
        return saturation;
    saturation.x = x;
    return x > 0 && x < 1 ? saturation : Site<>{};
}

/// Brings the end of a walk that found a root or a gap onto its target.
template <Description D>
constexpr Site<> polished(const Walk& walked, const Target<>& target, const Site<>& saturation) noexcept {
    const auto& [stop, end] = walked;
    // An isotherm is walked in the equation's own variable, and refining would only carry it past an end.
    const bool indirect = takes_density<D>(stop.site.branch) && target.has(Property::p);
    if (stop.distance() <= (indirect ? 10 * rounding : limit_tolerance)) return stop.site;
    // A gap is bridged by continuing an equation. Near the critical point, p and T do not resolve the
    // density.
    Site<> site = stop.site;
    const bool converged = refine<D>(site, target);
    const bool metastable = saturation.exists() && stop.distance() <= limit_tolerance &&
                            (site.T > saturation.T) == liquid_side(site.branch);
    if (end == Walk::End::root &&
        (!converged || metastable || !D::T_range(site.p).contains(site.T) || site.p > D::p_max))
        site = stop.site;
    // Where cv diverges too, Newton's method cannot settle T. The walk has, so the density alone moves.
    for (int i = 0; indirect && !converged && i < 4; ++i) {
        const Sloped<double> y = miss<D>(phase_point<D>(site), target.second);
        site.rho -= site.rho * numeric::Interval{-0.01, 0.01}.nearest(over(y.value, y.by_a));
    }
    if (reproduces<D>(phase_point<D>(site), target, 5 * limit_tolerance)) return site;
    // Where a model closes its dome by a formula, the saturated densities give p only as saturated states.
    Site<> saturated = saturation;
    saturated.x = liquid_side(stop.site.branch) ? 0 : 1;
    const bool on_line = saturation.exists() && stop.site.T == saturation.T && stop.site.p == saturation.p;
    return on_line && stop.distance() <= limit_tolerance ? saturated
                                                         : Site<>::refused(Status::no_convergence);
}

/// Solves along an isobar or an isotherm.
template <Description D, Line L>
constexpr Site<> across_dome(const L& line, const Pieces& pieces, bool backwards) noexcept {
    const Target<>& target = line.target;
    const Site<> wet = lever<D>(line.saturation, target.second);
    if (wet.exists() && !backwards) return wet;
    const Walk walked = walk(line, pieces, backwards);
    const auto& [stop, end] = walked;
    if (wet.exists() && (end != Walk::End::root || (stop.site.p == wet.p && stop.site.T == wet.T)))
        return wet;
    if (end == Walk::End::outside) return stop.site.with(unreachable(target.second.property, stop.miss));
    return polished<D>(walked, target, line.saturation);
}

template <Description D>
MOLLIER_NOINLINE constexpr Site<> along_isobar(const Target<>& target, bool backwards) noexcept {
    const double p = target.first.value;
    const Site<> saturation = p >= D::p_sat_min && p <= D::p_critical ? D::saturation_at_p(p) : Site<>{};
    const Site<> site =
        across_dome<D>(IsobarLine<D>{target, saturation}, D::isobar(p, saturation), backwards);
    if (site.exists() || !saturation.exists()) return site;
    // A model may round the pressure at the foot of its dome. A value between the two isobars is wet on this
    // one.
    Site<> unrounded = saturation;
    unrounded.p = p;
    const Site<> wet = lever<D>(unrounded, target.second);
    return wet.exists() ? wet : site;
}

template <Description D>
MOLLIER_NOINLINE constexpr Site<> along_isotherm(const Target<>& target, bool backwards) noexcept {
    const double T = target.first.value;
    const Site<> saturation = T >= D::T_sat_min && T <= D::T_critical ? saturation_at_T<D>(T) : Site<>{};
    return across_dome<D>(IsothermLine<D>{target, saturation}, D::isotherm(T, saturation), backwards);
}

/// The first condition is the quality.
template <Description D>
MOLLIER_NOINLINE constexpr Site<> along_quality(const Target<>& target, bool backwards) noexcept {
    const auto [stop, end] = walk(ConstantQuality<D>{target}, ConstantQuality<D>::pieces(), backwards);
    if (end == Walk::End::root && stop.distance() <= saturation_tolerance) return stop.site;
    Site<> site = stop.site;
    if (const double distance = D::T_critical - site.T; distance < 1 && takes_density<D>(site.branch)) {
        // Here rounding leaves the saturated densities uncertain. They move, within that, to meet the input.
        const double uncertainty = distance < 0.01 ? 2e-5 : 1e-9;
        for (int i = 0; i < 2; ++i) {
            const Phases<> phases = phases_at<D>(site);
            const double slope = (1 - site.x) * miss<D>(phases.liquid, target.second).by_a +
                                 site.x * miss<D>(phases.vapour, target.second).by_a;
            const double step = -miss<D>(phases.mixture(site.x), target.second).value / slope;
            if (!(numeric::abs(step) <= uncertainty)) break;
            site.rho += site.rho * step;
            site.rho_vapour += site.rho_vapour * step;
        }
    } else if (end == Walk::End::gap) {
        refine_wet<D>(site, target);
    }
    if (reproduces<D>(point_at<D>(site), target, limit_tolerance)) return site;
    return end == Walk::End::outside ? stop.site.with(unreachable(target.second.property, stop.miss))
                                     : Site<>::refused(Status::no_convergence);
}

}  // namespace mollier::detail
