#pragma once

#include <mollier/if97/dispatch/subregions.hpp>
#include <mollier/if97/dispatch/wet.hpp>

// (p,h) and (p,s), Secs. 2.3.3 and 2.3.4. y stands for h or s.
namespace mollier::if97::detail {

/// From a backward state to the exact one.
template <mollier::detail::Equation E, Property y>
struct ExactOnIsobar {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> refine(const Real& p, const Real& value,
                                                      Solution<Real>& solution) noexcept {
        if constexpr (E::takes_density) {
            return newton(mollier::detail::On<E, y == Property::s>{}, solution,
                          {{Property::p, p}, {y, value}});
        } else {
            solution.T = temperature(p, value, solution.T);
            return Mask<Real>(true);
        }
    }

private:
    /// A step of third order gains so much that one is mostly enough.
    template <Number Real>
    MOLLIER_INLINE static constexpr Real temperature(const Real& p, const Real& value, Real T) noexcept {
        namespace order = numeric::order;
        constexpr numeric::Orders wanted =
            order::y | order::yy | order::yyy | (y == Property::s ? order::f : 0U);
        constexpr double error_left = 2e-13;
        for (int i = 0; i < 4; ++i) {
            const numeric::Derivatives<Real> d = E::template derivatives<wanted>(p, T);
            const Real inverse = 1.0 / d.yy;
            const Real step =
                (y == Property::h ? d.y - ratio(value, R) / T : d.y - d.f - ratio(value, R)) * inverse;
            const Real bend = (y == Property::h ? 1.0 : 1.5) + 0.5 * d.yyy * inverse;
            T = T + T * step * (1.0 + bend * step);
            if (!numeric::any(numeric::abs(step) * step * step * (bend * bend + 0.3) > error_left)) break;
        }
        return T;
    }
};

/// States of a subregion that are too far from its region's boundaries to need a correction.
template <Subregion subregion, Property y>
struct BackwardByPressure : PathTo<branch_of(subregion)> {
    static constexpr Placement placement =
        subregion <= Subregion::r2a ? Placement::at_call : Placement::out_of_line;
    static constexpr bool iterates = false;
    static constexpr bool has_box = true;
    using Exact = ExactOnIsobar<EquationOn<branch_of(subregion)>, y>;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_box(const Real& p, const Real& value) noexcept {
        constexpr Box box = box_by_pressure(subregion, y);
        return box.holds(p, value);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& p, const Real& value) noexcept {
        using Edge = Edges<y>;
        using S = Subregion;
        if constexpr (subregion == S::r1) {
            return value > Edge::cold().above(p) && p > numeric::power<8>(Edge::liquid().above(value)) &&
                   (value < region3_min.of(y) || p <= p_sat_13 || value < Edge::b13().below(p));
        } else if constexpr (subregion == S::r2a) {
            // One number can take the short way. Lanes go the long one anyway.
            const bool surely_dry = !numeric::detail::Vector<Real> && numeric::any(value > vapour_max.of(y));
            return (surely_dry || value > Edge::vapour_2a().above(rough_log2(p))) &&
                   heat<y>(p, value) < Edge::hot().below(p);
        } else if constexpr (subregion == S::r2b) {
            return in_2b<y>(p, value) &&
                   (value > edge_2bc_max.of(y) || p > p_sat_13 || value > Edge::vapour_2bc().above(p)) &&
                   heat<y>(p, value) < Edge::hot().below(p);
        } else if constexpr (subregion == S::r2c) {
            // B23 lies within 2c, and 1073.15 K beyond it.
            const auto low = p <= p_sat_13;
            return !in_2b<y>(p, value) &&
                   (value > edge_2bc_max.of(y) || (low && value > Edge::vapour_2bc().above(p)) ||
                    (!low && value > Edge::b23().above(p)));
        } else if constexpr (subregion == S::r3a) {
            return in_3a<y>(p, value) && value > Edge::b13().above(p);
        } else {
            return !in_3a<y>(p, value) && value < Edge::b23().below(p);
        }
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& p, const Real& value,
                                                     Solution<Real>& solution) noexcept {
        solution = backward<subregion, y>(p, value);
        if constexpr (subregion >= Subregion::r3a) {
            // The saturation pressure rises by less than this share in 40 mK.
            constexpr double margin = 6e-4;
            return above_dome<y>(p, value, margin) && clear_of_critical_point(solution);
        } else {
            return Mask<Real>(true);
        }
    }
};

/// The temperature of an ideal gas whose h or s has risen from 1073.15 K.
template <Property y, Number Real>
MOLLIER_INLINE constexpr Real from_top(const Real& rise, double cp) noexcept {
    const Real heat = ratio(rise, cp);
    return y == Property::h ? T_25 + heat : T_25 * numeric::detail::quick_exp(numeric::lesser(heat, 1.0));
}

/// Region 5 has no backward equation.
template <Property y>
struct HotByPressure : PathTo<Branch::hot_vapour> {
    static constexpr bool has_box = true;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_box(const Real& p, const Real& value) noexcept {
        return Box{{p_sat_min, p_max_region5}, {region5_min.of(y), region5_max.of(y)}}.holds(p, value);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& p, const Real& value) noexcept {
        return heat<y>(p, value) > Edges<y>::hot().above(p);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& p, const Real& value,
                                                     Solution<Real>& solution) noexcept {
        const Real rise = heat<y>(p, value) - Edges<y>::hot().above(p);
        solution = Solution<Real>::single(branch, p, from_top<y>(rise, cp_region5));
        return ExactOnIsobar<Region5, y>::refine(p, value, solution) && Regions::inside<branch>(solution);
    }
};

template <Description D, Property y>
struct FromPressure : SearchOnly {
    template <Subregion subregion>
    using Backward = BackwardByPressure<subregion, y>;
    using Paths = FastPaths<Backward<Subregion::r1>, Backward<Subregion::r2a>, Backward<Subregion::r2b>,
                            Backward<Subregion::r2c>, Backward<Subregion::r3a>, Backward<Subregion::r3b>,
                            Lever<Branch::liquid, y>, Lever<Branch::critical_liquid, y>, HotByPressure<y>>;

    /// A backward equation is a better start than any hint.
    static constexpr bool takes_hint(Options /*options*/) noexcept { return false; }

    static constexpr Solution<> by_own_logic(double p, double value, Options options) noexcept {
        if (!(p >= p_floor && p <= p_max && numeric::abs(value) < h_max)) return {};
        const double slack = mollier::detail::saturation_tolerance *
                             numeric::greater(numeric::abs(value), mollier::detail::caloric_scale<D>(y));
        const double top = property_of<Region2, y>(p, double{T_25});
        const double excess =
            options.has(exact) ? 10 * slack : backward_h_error / (y == Property::h ? 1 : T_min);
        const bool has_backward = p >= p_sat_min && value <= top + excess;
        Solution<> solution =
            has_backward ? near_boundary(p, value, slack, excess) : dilute_start(p, value, top);
        const bool by_default = has_backward && !options.has(exact);
        if (!solution.exists() || solution.wet || (by_default && clear_of_critical_point(solution)))
            return solution;
        const mollier::detail::Target<> target{{Property::p, p}, {y, value}};
        const bool converged = mollier::detail::refine<D>(solution, target);
        if (by_default)
            return on_own_side(converged ? solution : mollier::detail::search_isobar<D>(target, {}));
        return converged && D::interior(solution) ? solution : Solution<>{};
    }

private:
    /// The backward equations with the book's limits on T. The basic equations decide the region, as they do
    /// the side of the dome wherever its boundary equation could be wrong. Nothing below 273.15 K.
    static constexpr Solution<> near_boundary(double p, double value, double slack, double excess) noexcept {
        const double at = within_dome(p);
        const auto liquid = [at](double T) { return property_of<Region1, y>(at, T); };
        const auto vapour = [at](double T) { return property_of<Region2, y>(at, T); };
        const bool dome = p <= p_sat_13;
        const double saturation = T_sat(numeric::lesser(p, p_critical));
        const double T_liquid = dome ? numeric::lesser(saturation, T_13) : T_13;
        const double T_vapour = dome ? T_liquid : b23::T_p(p);
        const double low = liquid(T_liquid);
        if (value < low - (dome ? slack : -slack)) {
            if (value < liquid(T_min) - excess) return {};
            return limited(backward<Subregion::r1, y>(p, value), T_min, saturation);
        }
        const double high = vapour(T_vapour);
        if (value > high + (dome ? slack : -slack)) {
            return limited(in_region2(p, value), saturation, T_25);
        }
        if (dome)
            return Solution<>::saturated(Branch::liquid, at, T_liquid, lever_quality<D>(y, value, low, high));
        // A little more than the largest errors of Eqs. (2.18) and (2.30).
        constexpr double p_sat3_error = y == Property::h ? 5e-6 : 4e-5;
        if (p <= p_critical && !above_dome<y>(p, value, p_sat3_error)) {
            if (const Solution<> wet = mollier::detail::lever<D>(saturation_at_p(p), {y, value});
                is_wet(wet.x))
                return wet;
        }
        const bool dense = in_3a<y>(p, value);
        const Solution<> solution =
            dense ? backward<Subregion::r3a, y>(p, value) : backward<Subregion::r3b, y>(p, value);
        return p > p_critical ? solution
                              : limited(solution, dense ? T_min : saturation, dense ? saturation : T_max);
    }

    static constexpr Solution<> in_region2(double p, double value) noexcept {
        if (p <= p_2ab) return backward<Subregion::r2a, y>(p, value);
        return in_2b<y>(p, value) ? backward<Subregion::r2b, y>(p, value)
                                  : backward<Subregion::r2c, y>(p, value);
    }

    /// Region 5 and the vapour below the triple point have no backward equation. They start as an ideal gas
    /// from `top`, the value at 1073.15 K.
    static constexpr Solution<> dilute_start(double p, double value, double top) noexcept {
        constexpr numeric::Interval worth_trying{200, 2500};
        const double T = from_top<y>(value - top, value > top ? cp_region5 : cp_region2);
        if (!worth_trying.contains(T)) return {};
        return Solution<>::single(value > top ? Branch::hot_vapour : Branch::vapour, p, T);
    }
};

}  // namespace mollier::if97::detail
