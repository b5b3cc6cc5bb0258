#pragma once

#include <mollier/thermo/lines.hpp>

// Flashes for the pairs that hold none of p, T and x: the density with u, h or s, and (h,s).
namespace mollier::detail {

/// Moves a value onto an interval that it misses by rounding alone.
constexpr bool snap(double& value, numeric::Interval range, double tolerance) noexcept {
    const double nearest = range.nearest(value);
    if (!(numeric::abs(value - nearest) <= tolerance * nearest)) return false;
    value = nearest;
    return true;
}

/// How well a solution of one branch's equations stands as a state of the model.
enum class Standing : std::uint8_t { none, past_seam, stable };

template <Description D>
constexpr Standing judge_wet(Site<>& site, const Target<>& target) noexcept {
    const bool inside = site.x >= 0 && site.x <= 1;
    if (const double end = site.x > 0.5 ? 1 : 0; numeric::abs(site.x - end) < 1e-6) {
        // A saturated state must come back as one, for it has properties that a mixture lacks. It is found
        // by the input that is monotonic along its line.
        const Condition<>& guide =
            end == 1 && target.first.property == Property::rho ? target.first : target.second;
        Site<> saturated = site;
        saturated.x = end;
        const Point<> edge = point_at<D>(saturated);
        // A Helmholtz function rounds more in the liquid than a Gibbs function does.
        constexpr double noise = (D::maxwell ? 40 : 10) * rounding;
        // At a very low pressure, a trace of vapour that h and s hardly tell can be most of the volume.
        const bool alike = !inside || point_at<D>(site).v.value < 1.05 * edge.v.value;
        if (alike && (reproduces<D>(edge, target, saturation_tolerance) ||
                      (refine_wet<D>(saturated, {{Property::x, end}, guide}) &&
                       reproduces<D>(point_at<D>(saturated), target, noise)))) {
            site = saturated;
            site.x = end;
        } else if (!inside) {
            return Standing::none;
        }
    } else if (!inside) {
        return Standing::none;
    }
    double T = site.T;
    if (!snap(T, D::saturation_range(site.branch), 1e-13)) return Standing::past_seam;
    site.T = T;
    return Standing::stable;
}

template <Description D>
constexpr Standing judge_single(Site<>& site, const Target<>& target) noexcept {
    if (site.T > D::T_sat_min - 1e-9 && site.T < D::T_critical) {
        Site<> saturated = saturation_at_T<D>(numeric::greater(site.T, double{D::T_sat_min}));
        if (numeric::abs(site.p - saturated.p) < 1e-9 * site.p + 0.01) {
            const bool dense =
                takes_density<D>(site.branch) ? site.rho > D::rho_critical : liquid_side(site.branch);
            saturated.x = dense ? 0 : 1;
            if (reproduces<D>(point_at<D>(saturated), target, saturation_tolerance)) {
                site = saturated;
                return Standing::stable;
            }
        }
    }
    // The limit of pressure may depend on the temperature, and the other way round.
    const numeric::Interval T_all{D::T_min, D::T_max};
    if (!snap(site.T, T_all, 2e-12) || !snap(site.p, {p_floor, D::p_max}, 4e-11)) return Standing::none;
    if (!snap(site.T, D::T_range(site.p), 2e-12) && !snap(site.p, D::p_range(site.T), 4e-11))
        return Standing::none;
    const numeric::Interval range = D::T_range(site.p);
    const auto belongs = [&](double T) {
        Site<> trial = site;
        trial.branch = D::branch_at(site.p, T);
        return same_equation<D>(trial.branch, site.branch) && D::genuine(trial) ? trial.branch : Branch::none;
    };
    for (const double nudge : {0.0, -1e-14, 1e-14, -1e-12, 1e-12}) {
        const double T = range.nearest(site.T * (1 + nudge));
        if (const Branch branch = belongs(T); branch != Branch::none) {
            site.branch = branch;
            site.T = T;
            return Standing::stable;
        }
    }
    const bool nearby = belongs(range.nearest(site.T - D::seam_width)) != Branch::none ||
                        belongs(range.nearest(site.T + D::seam_width)) != Branch::none;
    return nearby ? Standing::past_seam : Standing::none;
}

/// Solves on every branch that lies near a start, and takes the first solution that is stable. If there is
/// none and `bridge` vouches for the inputs, they lie in a gap, and one that is just past its seam serves.
template <Description D>
MOLLIER_NOINLINE constexpr Site<> settle(const Site<>& start, const Target<>& target, bool bridge) noexcept {
    const double p = numeric::Interval{p_floor, D::p_max}.nearest(start.p);
    const numeric::Interval range = D::T_range(p);
    const double T = range.nearest(start.T);
    const Branch nearby[] = {D::branch_at(p, range.nearest(T - D::seam_width)), D::branch_at(p, T),
                             D::branch_at(p, range.nearest(T + D::seam_width))};
    Site<> spare;
    const auto stands = [&](const Site<>& site, Standing standing) {
        // A single phase that has the inputs of a wet state is metastable.
        if (standing == Standing::past_seam && bridge && (site.wet || !spare.wet)) spare = site;
        return standing == Standing::stable;
    };
    const bool side = liquid_side(start.branch);
    if (start.wet || liquid_side(nearby[0]) != side || liquid_side(nearby[2]) != side ||
        p < 1.1 * D::p_sat_min) {
        for (const Branch branch : D::wet_branches()) {
            const numeric::Interval own = D::saturation_range(branch);
            if (start.T < own.low - 2 * D::seam_width || start.T > own.high + 2 * D::seam_width) continue;
            Site<> site = Site<>::saturated(branch, p, start.T, 0);
            if (refine_wet<D>(site, target) && stands(site, judge_wet<D>(site, target))) return site;
        }
    }
    for (const Branch branch : D::branches()) {
        Site<> site = start.wet && branch != start.branch ? start.vapour() : start.liquid();
        if (branch != site.branch) {
            if (branch != nearby[0] && branch != nearby[1] && branch != nearby[2]) continue;
            site = D::at(branch, p, T);
        }
        if (refine<D>(site, target) && stands(site, judge_single<D>(site, target))) return site;
    }
    // A branch that is thinner than a seam is wide may have been passed over.
    for (const Branch branch : D::branches()) {
        if (!spare.exists() || branch == spare.branch) continue;
        Site<> site = D::at(branch, p, T);
        if (refine<D>(site, target) && judge_single<D>(site, target) == Standing::stable) return site;
    }
    return spare;
}

/// Whether a wet site is clear of the saturation line, the seams and the critical point.
template <Description D, Number Real>
MOLLIER_INLINE constexpr numeric::Mask<Real> well_inside_dome(const Site<Real>& site) noexcept {
    const numeric::Interval own = D::saturation_range(site.branch);
    const double low = own.low == D::T_sat_min ? own.low : own.low + D::seam_width;
    // Towards the critical point the inputs tell the quality less and less.
    const Real margin = numeric::select(site.T < 0.9 * D::T_critical, quality_margin, 1e-6);
    return site.T >= low && site.T < own.high - D::seam_width && clearly_wet(site.x, margin);
}

/// The stable state that Newton's method reaches from a guess, if it does.
template <Description D>
constexpr Site<> from_guess(const Site<>& guess, const Target<>& target) noexcept {
    Site<> site = guess;
    if (guess.wet) {
        if (refine_wet<D>(site, target) && well_inside_dome<D>(site)) return site;
    } else if (!refine<D>(site, target)) {
        site = guess;
    } else if (D::interior(site)) {
        return site;
    }
    return numeric::is_finite(site.T + site.p) ? settle<D>(site, target, false) : Site<>{};
}

/// The line on which u, h or s has its value, with ln p as its parameter. Where that value is out of reach it
/// follows the limit of temperature. The miss of the other input rises along it.
template <Description D>
struct Contour {
    Condition<> kept, sought;

    [[nodiscard]] constexpr Stop end(const Piece& /*piece*/, double p) const noexcept {
        return stop(p, numeric::log(p));
    }

    [[nodiscard]] constexpr Stop at(const Piece& piece, double t) const noexcept {
        return stop(numeric::Interval{piece.begin, piece.end}.nearest(numeric::exp(t)), t);
    }

private:
    [[nodiscard]] constexpr Stop stop(double p, double t) const noexcept {
        const Site<> site = along_isobar<D>({{Property::p, p}, kept}, false);
        if (!site.exists()) return {site, t};
        const Point<> point = point_at<D>(site);
        if (sought.property == Property::s) {
            // From T ds = dh - v dp, which also carries s past the limit of temperature.
            const double scale = numeric::greater(numeric::abs(sought.value), 2 * D::R);
            const double s = point.s.value + (kept.value - point.h.value) / site.T;
            return {site, t, (sought.value - s) / scale, p * point.v.value / site.T / scale};
        }
        const Sloped<double> y = miss<D>(point, sought);
        const Sloped<double> held = point.get(site.ok() ? kept.property : Property::T);
        return {site, t, y.value, over(p * jacobian(y, held), jacobian(point.p, held))};
    }
};

/// Beside the critical point the edge of the dome is blurred by rounding, so that the mixture and the single
/// phase may each place a state on the other's side. The single phase then serves.
template <Description D>
constexpr Site<> at_top_of_dome(const Site<>& start, const Target<>& target) noexcept {
    Site<> site = start.wet && start.x > 0.5 ? start.vapour() : start.liquid();
    const bool beside = numeric::abs(start.T / D::T_critical - 1) < 1e-6;
    return beside && refine<D>(site, target) && numeric::abs(site.T / start.T - 1) < 1e-9 ? site : Site<>{};
}

/// Needs no starting value. Where the inputs are out of reach, the result is the nearest state with a status.
template <Description D>
MOLLIER_NOINLINE constexpr Site<> across_plane(const Target<>& target) noexcept {
    const bool hs = target.first.property == Property::h;
    const Contour<D> line{hs ? target.first : target.second, hs ? target.second : target.first};
    Site<> nearest = Site<>::refused(Status::no_convergence);
    double least = 1e300;
    for (const numeric::Interval& interval : D::pressure_intervals()) {
        const Piece piece{Branch::none, interval.low, interval.high};
        const Stop low = line.end(piece, piece.begin);
        const Stop high = low.miss >= 0 ? low : line.end(piece, piece.end);
        const bool crossed = low.opposite(high);
        const Stop stop = crossed ? root_between(line, piece, low, high) : high;
        if (!stop.site.exists()) continue;
        const Point<> point = point_at<D>(stop.site);
        const double distance =
            numeric::abs(miss<D>(point, line.kept).value) + numeric::abs(miss<D>(point, line.sought).value);
        const bool valid = crossed && stop.site.ok();
        if (valid || distance < 0.05) {
            if (const Site<> site = settle<D>(stop.site.with(Status::ok), target, valid || distance < 1e-3);
                site.exists())
                return site;
            // The isobar lets the kept input pass a limit by its tolerance, which moves the other by up to
            // twice that.
            if (distance <= 3 * limit_tolerance) return stop.site.with(Status::ok);
            if (const Site<> site = valid ? at_top_of_dome<D>(stop.site, target) : Site<>{}; site.exists())
                return site;
        }
        if (distance >= least || valid) continue;
        least = distance;
        nearest = stop.site.ok()
                      ? stop.site.with(unreachable(line.sought.property, hs ? -stop.miss : stop.miss))
                      : stop.site;
    }
    return nearest;
}

}  // namespace mollier::detail
