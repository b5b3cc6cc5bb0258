#pragma once

#include <mollier/solve/continued_isobar.hpp>

// The bracketed search over continued isobars, for the pairs without p.
namespace mollier::detail {

/// The line on which T, u, h or s has its value. Its parameter is ln p, or p for a forced liquid, which may
/// pass through 0. Where the value is out of reach the line follows the limit.
template <Solvable D>
struct ContinuedContour {
    static constexpr bool wavy = false;

    Condition<> kept, sought;
    Options options;

    [[nodiscard]] constexpr Sample end(const Piece& /*piece*/, double p) const noexcept {
        return sample(p, options.has(metastable_liquid) ? p : numeric::log(p));
    }

    [[nodiscard]] constexpr Sample at(const Piece& piece, double t) const noexcept {
        const double p = options.has(metastable_liquid) ? t : numeric::exp(t);
        return sample(numeric::Interval{piece.begin, piece.end}.nearest(p), t);
    }

    /// The cold limit rises with p, and cuts an isotherm short. Past it, s and h would turn once more.
    [[nodiscard]] constexpr double highest_pressure(numeric::Interval interval) const noexcept {
        const auto allows = [&](double p) {
            return kept.value >=
                   reach<D>(options.has(metastable_liquid) || interval.low >= D::p_sat_min, p, options).low;
        };
        if (kept.property != Property::T || interval.low <= 0 || allows(interval.high) ||
            !allows(interval.low))
            return interval.high;
        for (int i = 0; i < 60; ++i) {
            const double middle = numeric::sqrt(interval.low) * numeric::sqrt(interval.high);
            (allows(middle) ? interval.low : interval.high) = middle;
        }
        return interval.low;
    }

private:
    [[nodiscard]] MOLLIER_NOINLINE constexpr Sample sample(double p, double t) const noexcept {
        const Solution<> solution = continued_on_isobar<D>(p, kept, options);
        if (!solution.exists()) return {solution, t};
        const bool liquid = options.has(metastable_liquid);
        // Along its spinodal a liquid grows thinner as p rises. All that it tells there is that p is too low.
        if (liquid && solution.status == Status::beyond_metastable_limit && sought.property == Property::rho)
            return {solution, t, -1, 0};
        Sample result = on_contour<D>(solution, kept, sought, t);
        if (liquid) result.slope /= solution.p;
        return result;
    }
};

/// `stable` is the stable state with the same inputs, or the nearest to them.
template <Solvable D>
MOLLIER_NOINLINE constexpr Solution<> continued_search(const Solution<>& stable, const Target<>& given,
                                                       Options options) noexcept {
    const Target<> target{RangeCheck().finite(given.first), RangeCheck().finite(given.second)};
    const bool first_kept = target.first.property != Property::rho;
    const ContinuedContour<D> line{first_kept ? target.first : target.second,
                                   first_kept ? target.second : target.first, options | clamp};
    const bool liquid = options.has(metastable_liquid);
    Solution<> nearest = Solution<>::refused(Status::beyond_metastable_limit);
    double least = far_off;
    const double p_top = top_pressure<D>(options);
    constexpr double widest_continued_gap = 20 * widest_gap;
    // Newton's method. It returns the branch that the options have where it ends, if they reach there.
    const auto converge = [&](Solution<>& solution) {
        if (solution.wet || !refine<D>(solution, target) || solution.p > p_top ||
            continued_pressure(solution.p, options) != solution.p)
            return Branch::none;
        const Solution<> own =
            continued_on_isobar<D>(solution.p, {Property::T, solution.T}, options.without(clamp));
        return own.ok() && same_root<D>(solution, own) ? own.branch : Branch::none;
    };
    // Keeps the nearest state of the right phase, and says whether that meets the target.
    const auto consider = [&](const Solution<>& found) {
        if (!found.exists()) return false;
        const Linearisation<> linear = linearise_stored<D>(found);
        const double off = miss<D>(linear, line.sought).value;
        const double distance = numeric::abs(miss<D>(linear, line.kept).value) + numeric::abs(off);
        if (Solution<> solution = found; found.ok() && !found.wet && distance < widest_continued_gap) {
            // Newton's method takes the last digits, or bridges a gap at a seam.
            const bool refined = converge(solution) != Branch::none &&
                                 numeric::abs(solution.T - found.T) < continued_seam_width<D>;
            if (refined || distance <= 3 * limit_tolerance) {
                nearest = refined ? solution : found;
                return true;
            }
        }
        const bool right_phase =
            !options.has(any_forced_phase) || !stable.ok() || is_dense<D>(found) == liquid;
        if (distance < least && right_phase) {
            least = distance;
            const bool on_limit_of_p = found.p <= p_stand_in || found.p >= p_top;
            nearest = !found.ok() ? found
                                  : found.with(on_limit_of_p ? unreachable(line.sought.property, off)
                                                             : Status::beyond_metastable_limit);
        }
        return false;
    };
    if (Solution<> onwards = stable.with(Status::ok); !stable.ok() && converge(onwards) == stable.branch)
        return onwards;
    if (consider(continued_on_isobar<D>(stable.p, line.kept, line.options))) return nearest;
    for (numeric::Interval interval : D::pressure_intervals()) {
        if (liquid && interval.low == p_floor) interval.low = continued_pressure(p_tension, options);
        if (interval.high == D::p_max) interval.high = p_top;
        // Inputs that have a stable state have a metastable one below the critical pressure, if at all.
        if (stable.ok()) interval.high = numeric::lesser(interval.high, double{D::p_critical});
        if (interval.high <= interval.low) continue;
        const Piece piece{Branch::none, interval.low, line.highest_pressure(interval)};
        bool crossed = false;
        const Sample sample =
            approach(line, piece, line.end(piece, piece.begin), line.end(piece, piece.end), crossed);
        // Where the range goes on into another interval, the end of this one is no limit.
        const bool goes_on = !crossed && !stable.ok() && sample.miss < 0 &&
                             sample.solution.p == interval.high &&
                             D::p_range(sample.solution.T).high > interval.high;
        if (!goes_on && consider(sample.solution)) break;
    }
    return nearest;
}

}  // namespace mollier::detail
