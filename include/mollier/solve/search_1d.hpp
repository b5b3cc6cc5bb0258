#pragma once

#include <mollier/solve/lever.hpp>
#include <mollier/solve/walk.hpp>
#include <mollier/solve/wet_newton.hpp>

// Flashes for the pairs that hold p, T or x, which is within its range. Where the other input is out of
// reach, the result is the nearest state with a status.
namespace mollier::detail {

/// With `forced`, that of a liquid which goes on past saturation.
template <Solvable D, bool forced = false>
struct IsobarLine {
    static constexpr bool wavy = false;

    Target<> target;
    Solution<> saturation;

    [[nodiscard]] constexpr Sample end(const Piece& piece, double T) const noexcept { return at(piece, T); }

    [[nodiscard]] constexpr Sample at(const Piece& piece, double T) const noexcept {
        Solution<> solution = liquid_side(piece.branch) ? saturation.liquid() : saturation.vapour();
        if constexpr (forced) {
            solution = D::template metastable<D>(true, target.first.value, T);
        } else if (!saturation.exists() || T != solution.T || piece.branch != solution.branch) {
            solution = D::at(piece.branch, target.first.value, T);
        }
        const Linearisation<> linear = linearise_phase<D>(solution);
        const Sloped<double> y = miss<D>(linear, target.second);
        return {solution, T, y.value,
                (y.by_T - y.by_a * over(linear.p.by_T, numeric::abs(linear.p.by_a))) / T};
    }
};

/// Its parameter is the equation's own variable, or the logarithm where the property is linear in that.
template <Solvable D>
struct IsothermLine {
    static constexpr bool wavy = false;

    Target<> target;
    Solution<> saturation;

    [[nodiscard]] constexpr Sample end(const Piece& piece, double p) const noexcept {
        Solution<> solution = liquid_side(piece.branch) ? saturation.liquid() : saturation.vapour();
        if (!saturation.exists() || p != solution.p || piece.branch != solution.branch)
            solution = D::at(piece.branch, p, target.first.value);
        const double a = takes_density<D>(solution.branch) ? solution.rho : solution.p;
        return sample(solution, linearise_phase<D>(solution), a,
                      logarithmic(piece.branch) ? numeric::log(a) : a);
    }

    [[nodiscard]] constexpr Sample at(const Piece& piece, double t) const noexcept {
        const double a = logarithmic(piece.branch) ? numeric::exp(t) : t;
        Solution<> solution = Solution<>::single(piece.branch, a, target.first.value, a);
        const Linearisation<> linear = linearise_phase<D>(solution);
        solution.p = numeric::Interval{piece.begin, piece.end}.nearest(linear.p.value);
        return sample(solution, linear, a, t);
    }

private:
    [[nodiscard]] constexpr bool logarithmic(Branch branch) const noexcept {
        return (target.has(Property::rho) || target.has(Property::s)) && !liquid_side(branch);
    }

    [[nodiscard]] constexpr Sample sample(const Solution<>& solution, const Linearisation<>& linear, double a,
                                          double t) const noexcept {
        const Sloped<double> y = miss<D>(linear, target.second);
        return {solution, t, y.value, logarithmic(solution.branch) ? y.by_a : y.by_a / a};
    }
};

/// Its parameter is sqrt(T_critical - T), in which the saturated phases are smooth.
template <Solvable D>
struct ConstantQuality {
    static constexpr bool wavy = true;

    Target<> target;

    [[nodiscard]] constexpr Sample end(const Piece& piece, double T) const noexcept {
        return sample(piece, T, numeric::sqrt(D::T_critical - T));
    }

    [[nodiscard]] constexpr Sample at(const Piece& piece, double t) const noexcept {
        return sample(piece, numeric::Interval{piece.begin, piece.end}.nearest(D::T_critical - t * t), t);
    }

    /// Whether a branch reaches the value if it is continued past the seam at which it begins.
    static constexpr bool bridges(const Sample& begin) noexcept {
        return 2 * begin.t * begin.distance() < 0.5 * D::seam_width * numeric::abs(begin.slope);
    }

    /// The cuts are shares of the line's length. They crowd towards the critical point, as the extrema do.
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
    [[nodiscard]] constexpr Sample sample(const Piece& piece, double T, double t) const noexcept {
        Solution<> solution = D::saturation(piece.branch, T);
        solution.x = target.first.value;
        const Sloped<double> y = miss<D>(linearise_stored<D>(solution), target.second);
        return {solution, t, y.value, -2 * t * y.by_T / T};
    }
};

/// Brings the end of a walk that found a root or a gap onto its target.
template <Solvable D>
constexpr Solution<> polished(const Walk& walked, const Target<>& target,
                              const Solution<>& saturation) noexcept {
    const auto& [sample, end] = walked;
    // An isotherm is walked in the equation's own variable, and refining would only carry it past an end.
    const bool indirect = takes_density<D>(sample.solution.branch) && target.has(Property::p);
    if (sample.distance() <= (indirect ? 10 * rounding : limit_tolerance)) return sample.solution;
    // A gap is bridged by continuing an equation. Near the critical point, p and T do not resolve the
    // density.
    Solution<> solution = sample.solution;
    const bool converged = refine<D>(solution, target);
    const bool metastable = saturation.exists() && sample.distance() <= limit_tolerance &&
                            (solution.T > saturation.T) == liquid_side(solution.branch);
    if (end == Walk::End::root &&
        (!converged || metastable || !D::T_range(solution.p).contains(solution.T) || solution.p > D::p_max))
        solution = sample.solution;
    // Where cv diverges too, Newton's method cannot settle T. The walk has, so the density alone moves.
    constexpr numeric::Interval density_step{-0.01, 0.01};
    for (int i = 0; indirect && !converged && i < 4; ++i) {
        const Sloped<double> y = miss<D>(linearise_phase<D>(solution), target.second);
        solution.rho -= solution.rho * density_step.nearest(over(y.value, y.by_a));
    }
    if (reproduces<D>(linearise_phase<D>(solution), target, 5 * limit_tolerance)) return solution;
    // Where a model closes its dome by a formula, the saturated densities give p only as saturated states.
    Solution<> saturated = saturation;
    saturated.x = liquid_side(sample.solution.branch) ? 0 : 1;
    const bool on_line =
        saturation.exists() && sample.solution.T == saturation.T && sample.solution.p == saturation.p;
    return on_line && sample.distance() <= limit_tolerance ? saturated
                                                           : Solution<>::refused(Status::no_convergence);
}

/// Solves along an isobar or an isotherm, whose saturation has the quality that `lever` gives it.
template <Solvable D, Line L>
constexpr Solution<> search_line(const L& line, const Pieces& pieces, const Choice& choice) noexcept {
    const Target<>& target = line.target;
    Roots<D> roots(choice, target.has(Property::rho) || target.has(Property::s));
    // From the vapour to the liquid only the density rises.
    if (is_wet(line.saturation.x)) roots.add({{line.saturation}, Walk::End::root}, target.has(Property::rho));
    const Walk walked = walk(line, pieces, roots);
    const auto& [sample, end] = walked;
    if (end == Walk::End::outside)
        return sample.solution.with(unreachable(target.second.property, sample.miss));
    return roots.judged(sample.solution.wet ? sample.solution : polished<D>(walked, target, line.saturation));
}

template <Solvable D>
MOLLIER_NOINLINE constexpr Solution<> search_isobar(const Target<>& target, const Choice& choice) noexcept {
    const double p = target.first.value;
    const Solution<> saturation = p >= D::p_sat_min && p <= D::p_critical
                                      ? lever<D>(D::saturation_at_p(p), target.second)
                                      : Solution<>{};
    const IsobarLine<D> line{target, saturation};
    // u, h and s rise with T, so the end on their side of the dome tells at once that they are out of reach.
    for (const bool hot : {true, false}) {
        if (target.has(Property::rho) || (hot ? saturation.x <= 1 : saturation.x >= 0)) continue;
        const double T = hot ? D::T_range(p).high : D::T_range(p).low;
        const Sample end = line.at({hot || p < D::p_sat_min ? D::branch_at(p, T) : Branch::liquid, T, T}, T);
        if ((hot ? -end.miss : end.miss) > limit_tolerance)
            return end.solution.with(unreachable(target.second.property, end.miss));
    }
    const Solution<> solution = search_line<D>(line, D::isobar(p, saturation), choice);
    if (solution.exists() || !saturation.exists()) return solution;
    // A model may round the pressure at the foot of its dome. A value between the two isobars is wet on this
    // one.
    Solution<> unrounded = saturation;
    unrounded.p = p;
    const Solution<> wet = lever<D>(unrounded, target.second);
    return is_wet(wet.x) ? wet : solution;
}

template <Solvable D>
MOLLIER_NOINLINE constexpr Solution<> search_isotherm(const Target<>& target, const Choice& choice) noexcept {
    const double T = target.first.value;
    const Solution<> saturation = T >= D::T_sat_min && T <= D::T_critical
                                      ? lever<D>(saturation_at_T<D>(T), target.second)
                                      : Solution<>{};
    return search_line<D>(IsothermLine<D>{target, saturation}, D::isotherm(T, saturation), choice);
}

/// The first condition is the quality.
template <Solvable D>
MOLLIER_NOINLINE constexpr Solution<> search_quality_line(const Target<>& target,
                                                          const Choice& choice) noexcept {
    Roots<D> roots(choice, false);
    const auto [sample, end] = walk(ConstantQuality<D>{target}, ConstantQuality<D>::pieces(), roots);
    if (end == Walk::End::root && sample.distance() <= saturation_tolerance)
        return roots.judged(sample.solution);
    Solution<> solution = sample.solution;
    constexpr double near_top = 1;  // K
    if (const double distance = D::T_critical - solution.T;
        distance < near_top && takes_density<D>(solution.branch)) {
        // Here rounding leaves the saturated densities uncertain. They move, within that, to meet the input.
        constexpr double blur_near_top = 1e-9;
        const double uncertainty = distance < top_of_dome ? blur_at_top : blur_near_top;
        for (int i = 0; i < 2; ++i) {
            const SaturatedPhases<> phases = linearise_saturation<D>(solution);
            const double slope = (1 - solution.x) * miss<D>(phases.liquid, target.second).by_a +
                                 solution.x * miss<D>(phases.vapour, target.second).by_a;
            const double step = -miss<D>(phases.mixture(solution.x), target.second).value / slope;
            if (!(numeric::abs(step) <= uncertainty)) break;
            solution.rho += solution.rho * step;
            solution.rho_vapour += solution.rho_vapour * step;
        }
    } else if (end == Walk::End::gap) {
        refine_wet<D>(solution, target);
    }
    if (reproduces<D>(linearise_stored<D>(solution), target, limit_tolerance)) return roots.judged(solution);
    return end == Walk::End::outside ? sample.solution.with(unreachable(target.second.property, sample.miss))
                                     : Solution<>::refused(Status::no_convergence);
}

}  // namespace mollier::detail
