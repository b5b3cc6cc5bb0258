#pragma once

#include <mollier/solve/search_1d.hpp>
#include <mollier/solve/settle.hpp>

// Flashes for the pairs that hold none of p, T and x: the density with u, h or s, and (h,s).
namespace mollier::detail {

/// A state on a line that keeps one input, or follows a limit of temperature where it cannot. The slope is by
/// ln p.
template <Solvable D>
constexpr Sample on_contour(const Solution<>& solution, const Condition<>& kept, const Condition<>& sought,
                            double t) noexcept {
    const Linearisation<> linear = linearise_stored<D>(solution);
    if (kept.property == Property::h && sought.property == Property::s) {
        // From T ds = dh - v dp, which also carries s past the limit of temperature.
        const double scale = numeric::greater(numeric::abs(sought.value), caloric_scale<D>(Property::s));
        const double s = linear.s.value + (kept.value - linear.h.value) / solution.T;
        return {solution, t, (sought.value - s) / scale, solution.p * linear.v.value / solution.T / scale};
    }
    const Sloped<double> y = miss<D>(linear, sought);
    const Sloped<double> held = linear.get(solution.ok() ? kept.property : Property::T);
    return {solution, t, y.value, over(solution.p * jacobian(y, held), jacobian(linear.p, held))};
}

/// The line on which u, h or s has its value, with ln p as its parameter. Where that value is out of reach it
/// follows the limit of temperature. The miss of the other input rises along it.
template <Solvable D>
struct Contour {
    static constexpr bool wavy = false;

    Condition<> kept, sought;

    [[nodiscard]] constexpr Sample end(const Piece& /*piece*/, double p) const noexcept {
        return sample(p, numeric::log(p));
    }

    [[nodiscard]] constexpr Sample at(const Piece& piece, double t) const noexcept {
        return sample(numeric::Interval{piece.begin, piece.end}.nearest(numeric::exp(t)), t);
    }

private:
    [[nodiscard]] constexpr Sample sample(double p, double t) const noexcept {
        const Solution<> solution = search_isobar<D>({{Property::p, p}, kept}, {});
        if (!solution.exists()) return {solution, t};
        return on_contour<D>(solution, kept, sought, t);
    }
};

/// Beside the critical point rounding blurs the saturated densities, so that no iteration settles on them.
/// They then stay as they are, and T and x take the last step. The mixture and the single phase may also each
/// place a state on the other's side. The single phase then serves.
template <Solvable D>
constexpr Solution<> at_top_of_dome(const Solution<>& start, const Target<>& target) noexcept {
    constexpr double top = 1e-3, unmoved = 1e-9;
    if (!(numeric::abs(start.T / D::T_critical - 1) < top)) return {};
    Solution<> solution = start;
    if (start.wet) {
        const Linearisation<> mixture =
            SaturatedPhases<>{linearise_phase<D>(start.liquid()), linearise_phase<D>(start.vapour())}.mixture(
                start.x);
        const Step<double> step =
            newton_step(target.first.shortfall(mixture), target.second.shortfall(mixture));
        solution.x += step.a;
        solution.T += solution.T * step.T;
        solution.p += mixture.p.by_T * step.T;
        if (numeric::abs(step.T) < unmoved && is_wet(solution.x) && solution.T <= D::T_critical)
            return solution;
    }
    solution = start.wet && start.x > 0.5 ? start.vapour() : start.liquid();
    return refine<D>(solution, target) && numeric::abs(solution.T / start.T - 1) < unmoved ? solution
                                                                                           : Solution<>{};
}

/// Needs no starting value. Where the inputs are out of reach, the result is the nearest state with a status.
template <Solvable D>
MOLLIER_NOINLINE constexpr Solution<> search_2d(const Target<>& target) noexcept {
    const bool hs = target.first.property == Property::h;
    const Contour<D> line{hs ? target.first : target.second, hs ? target.second : target.first};
    Solution<> nearest = Solution<>::refused(Status::no_convergence);
    double least = far_off;
    // A miss from which Newton's method is still worth a try.
    constexpr double within_reach = 0.05;
    // A pressure that is clearly too low.
    double passed = 0;
    for (const numeric::Interval& interval : D::pressure_intervals()) {
        if (interval.high < passed) continue;
        const Piece piece{Branch::none, interval.low, interval.high};
        const Sample high = line.end(piece, piece.end);
        const Sample low = high.miss < 0 ? high : line.end(piece, piece.begin);
        if (low.miss < -within_reach) passed = interval.low;
        const bool crossed = low.opposite(high);
        const Sample sample = crossed ? root_between(line, piece, low, high) : low;
        if (!sample.solution.exists()) continue;
        const Linearisation<> linear = linearise_stored<D>(sample.solution);
        const double distance =
            numeric::abs(miss<D>(linear, line.kept).value) + numeric::abs(miss<D>(linear, line.sought).value);
        const bool valid = crossed && sample.solution.ok();
        if (valid || distance < within_reach) {
            if (const Solution<> solution =
                    settle<D>(sample.solution.with(Status::ok), target, valid || distance < widest_gap);
                solution.exists())
                return solution;
            // The isobar lets the kept input pass a limit by its tolerance, which moves the other by up to
            // twice that.
            if (distance <= 3 * limit_tolerance) return sample.solution.with(Status::ok);
            if (const Solution<> solution = valid ? at_top_of_dome<D>(sample.solution, target) : Solution<>{};
                solution.exists())
                return solution;
        }
        // Where the range goes on into another interval, the end of this one is no limit.
        const bool goes_on = !crossed && low.miss < 0 && D::p_range(sample.solution.T).high > piece.end;
        if (distance >= least || valid || goes_on) continue;
        least = distance;
        nearest =
            sample.solution.ok()
                ? sample.solution.with(unreachable(line.sought.property, hs ? -sample.miss : sample.miss))
                : sample.solution;
    }
    return nearest;
}

}  // namespace mollier::detail
