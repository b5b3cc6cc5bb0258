#pragma once

#include <mollier/if97/backward/boundaries_hs.hpp>
#include <mollier/if97/dispatch/hs_wet.hpp>
#include <mollier/if97/dispatch/pT.hpp>
#include <mollier/if97/dispatch/subregions.hpp>

// (h,s), Sec. 2.3.5.
namespace mollier::if97::detail {

/// The backward equations of a subregion. In 2c, T comes from the equation that B2bc chooses for (p,h): the
/// book's choice of 2c throughout misses its own limit of 25 mK.
template <Subregion subregion, Number Real>
MOLLIER_INLINE constexpr Solution<Real> backward_hs(const Real& h, const Real& s) noexcept {
    using S = Subregion;
    constexpr Property y = Property::h;
    if constexpr (subregion == S::r1) {
        return backward<S::r1, y>(shared<region1::p_hs<Real, Real>>(h, s), h);
    } else if constexpr (subregion == S::r2a) {
        return backward<S::r2a, y>(shared<region2a::p_hs<Real, Real>>(h, s), h);
    } else if constexpr (subregion == S::r2b) {
        return backward<S::r2b, y>(shared<region2b::p_hs<Real, Real>>(h, s), h);
    } else if constexpr (subregion == S::r2c) {
        const Real p = shared<region2c::p_hs<Real, Real>>(h, s);
        const auto other = in_2b<y>(p, h);
        Solution<Real> solution = backward<S::r2c, y>(p, h);
        if (numeric::any(other)) solution.T = numeric::select(other, backward<S::r2b, y>(p, h).T, solution.T);
        return solution;
    } else if constexpr (subregion == S::r3a) {
        const Real p = shared<region3a::p_hs<Real, Real>>(h, s);
        return Solution<Real>::single(branch_of(subregion), p, shared<region3a::T_ph<Real, Real>>(p, h),
                                      1.0 / shared<region3a::v_ps<Real, Real>>(p, s));
    } else {
        const Real p = shared<region3b::p_hs<Real, Real>>(h, s);
        return Solution<Real>::single(branch_of(subregion), p, shared<region3b::T_ph<Real, Real>>(p, h),
                                      1.0 / shared<region3b::v_ps<Real, Real>>(p, s));
    }
}

/// Which side of B23 a vapour is on, with the book's correction for the error of its equations.
template <Number Real>
MOLLIER_INLINE constexpr Mask<Real> beyond_b23(const Real& h, const Real& s) noexcept {
    constexpr double p_error = 4.5e-5;
    return either(s >= b23_max.s || (h > b23_max.h && s >= b23_min.s), [&]() MOLLIER_INLINE_LAMBDA {
        return both(s >= b23_min.s && h >= b23_min.h, [&]() MOLLIER_INLINE_LAMBDA {
            return shared<region2c::p_hs<Real, Real>>(h, s) <=
                   b23::p_T(shared<b23::T_hs<Real, Real>>(h, s)) * (1 + p_error);
        });
    });
}

/// The same for 623.15 K, up to the entropy of the saturated liquid there.
template <Number Real>
MOLLIER_INLINE constexpr Mask<Real> before_b13(const Real& h, const Real& s) noexcept {
    constexpr double h_error = 0.018 * kJ;
    return either(s <= s_13_min, [&]() MOLLIER_INLINE_LAMBDA { return h <= b13::h_s(s) + h_error; });
}

/// From a backward state to the exact one.
template <Branch B>
struct ExactByEntropy {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> refine(const Real& h, const Real& s,
                                                      Solution<Real>& solution) noexcept {
        return ends_inside<B, Inputs::hs>(h, s, solution);
    }
};

/// States of a subregion, by the boundary equations. Those that turn out to be near saturation or beyond the
/// range are left to the book.
template <Subregion subregion>
struct BackwardByEntropy : PathTo<branch_of(subregion)> {
    static constexpr bool has_box = true;
    using Exact = ExactByEntropy<branch_of(subregion == Subregion::r3b ? Subregion::r3a : subregion)>;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_box(const Real& h, const Real& s) noexcept {
        constexpr Box box = box_by_entropy(subregion);
        return box.holds(h, s);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& h, const Real& s) noexcept {
        using S = Subregion;
        if constexpr (subregion == S::r1) {
            // The pressure, less its error, will tell the side of saturation.
            return h > Outline::liquid().below(s) && below_top(h, s) && before_b13(h, s);
        } else if constexpr (subregion == S::r2a) {
            return both(h <= region2::h2ab(s), [&]() MOLLIER_INLINE_LAMBDA {
                return dry(h, s) && (s <= s_vapour_min_T || h > Outline::lowest_pressure().below(s));
            });
        } else if constexpr (subregion == S::r2b) {
            // The isotherm 1073.15 K is concave from 100 MPa to 4 MPa, and the backward equation fails not
            // far beyond it. This straight line passes above it, from just above its end at 100 MPa.
            constexpr Landmark corner{3730 * kJ, 6.04 * kJ};
            constexpr double dh_ds = 640, s_past_corner = 6.05 * kJ;
            return h > region2::h2ab(s) && dry(h, s) && (s > s_past_corner || below_top(h, s)) &&
                   h < corner.h + dh_ds * (s - corner.s);
        } else if constexpr (subregion == S::r2c) {
            return dry(h, s) && below_top(h, s) && beyond_b23(h, s);
        } else if constexpr (subregion == S::r3a) {
            const auto low = s <= liquid_13.s;
            return below_top(h, s) && (both(low, [&]() MOLLIER_INLINE_LAMBDA { return !before_b13(h, s); }) ||
                                       both(!low, [&]() MOLLIER_INLINE_LAMBDA {
                                           return h > shared<region4::h_liquid3a_s<Real>>(s);
                                       }));
        } else {
            return dry(h, s) && below_top(h, s) && !beyond_b23(h, s);
        }
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& h, const Real& s,
                                                     Solution<Real>& solution) noexcept {
        constexpr double T_margin = 2 * backward_error;
        solution = backward_hs<subregion>(h, s);
        const Real& p = solution.p;
        const Real& T = solution.T;
        if constexpr (subregion == Subregion::r1) {
            // Eq. (2.46) errs by up to 0.6 %.
            constexpr double less_error = 0.993;
            return p <= p_max && T >= T_min + T_margin && T <= T_13 && surely_liquid(Real(less_error * p), T);
        } else if constexpr (subregion == Subregion::r3a) {
            return p <= p_max && (p > p_critical || surely_liquid(p, T)) && clear_of_critical_point(solution);
        } else {
            const auto vapour = T > T_critical + 2 * T_margin || surely_vapour(p, T) ||
                                (subregion == Subregion::r3b && p > p_critical);
            return p <= p_max && p >= p_sat_min && T <= T_25 - T_margin && vapour &&
                   (subregion != Subregion::r3b || clear_of_critical_point(solution)) &&
                   (subregion != Subregion::r2c || T <= T_13 || p <= b23::p_T(T));
        }
    }

private:
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> below_top(const Real& h, const Real& s) noexcept {
        return h < Outline::highest_pressure().above(s);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> dry(const Real& h, const Real& s) noexcept {
        const auto surely = subregion <= Subregion::r2b
                                ? s > s_vapour_min_T || h > Outline::vapour().above(s) + 2 * h_vapour_error
                                : h > vapour_max.h;
        return either(surely,
                      [&]() MOLLIER_INLINE_LAMBDA { return h > shared<h_vapour<Real>>(s) + h_vapour_error; });
    }
};

template <mollier::detail::FastPath... More>
using BackwardAnd = FastPaths<BackwardByEntropy<Subregion::r1>, BackwardByEntropy<Subregion::r2a>,
                              BackwardByEntropy<Subregion::r2b>, BackwardByEntropy<Subregion::r2c>,
                              BackwardByEntropy<Subregion::r3a>, BackwardByEntropy<Subregion::r3b>, More...>;

template <Description D>
struct FromHS : SearchOnly {
    using Paths = BackwardAnd<BackwardWetByEntropy, WetByEntropy<Branch::liquid>,
                              WetByEntropy<Branch::critical_liquid>>;

    /// A hint leads to the exact state.
    static constexpr bool takes_hint(Options options) noexcept { return options.has(exact); }

    /// The backward equations hold roughly for some way past saturation.
    static constexpr Solution<> forced_start(double h, double s, bool liquid) noexcept {
        if (liquid ? !box_by_entropy(Subregion::r1).holds(h, s)
                   : !(between(s, vapour_13.s, region2a_max.s) && between(h, h_subcooled, region2b_max.h)))
            return {};
        return past_saturation(h, s, liquid);
    }

    /// The basic equations find the state, and so its region. The backward equations then give the values.
    static constexpr Solution<> by_own_logic(double h, double s, Options options) noexcept {
        // The coldest liquid has h and s a little below 0, and the thinnest vapour an s of 330 kJ/(kg K).
        if (!(h > -1 * kJ && h < h_max && s > -10 && s < 400 * kJ)) return {};
        const mollier::detail::Target<> target{{Property::h, h}, {Property::s, s}};
        Solution<> solution = guess(h, s);
        if (!mollier::detail::from_guess<D>(solution, target))
            solution = mollier::detail::search_2d<D>(target);
        if (options.has(exact)) return solution;
        if (!solution.ok())
            return within_backward_error(solution, h, s) ? solution.with(Status::ok) : solution;
        const bool has_backward =
            !solution.wet && solution.branch != Branch::hot_vapour && solution.p >= p_sat_min;
        if (!clear_of_critical_point(solution)) return on_own_side(solution);
        return has_backward ? backward_for(solution, h, s) : solution;
    }

private:
    /// Below the h of any vapour with 5 % moisture, up to 623.15 K.
    static constexpr double h_subcooled = 2370 * kJ;

    template <std::same_as<double> Real>
    static constexpr Solution<> past_saturation(Real h, Real s, bool liquid) noexcept {
        Solution<> start = in_subregion(liquid ? Branch::liquid : Branch::vapour, h, s);
        start.p = numeric::Interval{1, p_max}.nearest(start.p);
        start.T = numeric::Interval{T_min - D::subcooling, T_25}.nearest(start.T);
        const bool subcooled =
            !liquid && start.p < p_max_metastable && start.T < T_13 && surely_liquid(start.p, start.T);
        if (subcooled) start.branch = Branch::metastable_vapour;
        return start;
    }

    template <std::same_as<double> Real>
    static constexpr Solution<> guess(Real h, Real s) noexcept {
        // An ideal gas has this h at 1073.15 K. From a little less on, the vapour starts as one.
        constexpr double h_25 = 4160 * kJ, h_hot = 4100 * kJ;
        if (h > h_hot || s > s_vapour_min_T) {
            constexpr double s_dense = 8 * kJ, s_thin = 11 * kJ, p_thin = 1e2, p_middling = 1 * MPa;
            const double T = T_25 + (h - h_25) / (h > h_25 ? cp_region5 : cp_region2);
            return Solution<>::single(h > h_25 || s < s_dense ? Branch::hot_vapour : Branch::vapour,
                                      s > s_thin ? p_thin : p_middling, numeric::greater(T, T_min));
        }
        Solution<> start;
        mollier::detail::try_paths<Placement::out_of_line>(BackwardAnd<>{}, h, s, start);
        if (start.exists()) return Solution<>::single(start.branch, start.p, start.T, start.rho);
        if (h > vapour_max.h) return Solution<>::single(Branch::hot_vapour, p_max_region5, T_25);
        // In the coldest liquid h - T s is about v p, and less than 2 J/kg on the saturation line.
        constexpr double rho_cold = 1e3;
        if (s < 2 * s_coldest && h > T_min * s + 2)
            return Solution<>::single(Branch::liquid, rho_cold * (h - T_min * s), T_min);
        const double T = wet_temperature(h, s);
        return Solution<>::saturated(T <= T_13 ? Branch::liquid : Branch::critical_liquid, 0, T, 0);
    }

    /// The h and s of a backward state on a limit of the range miss it by an error of second order.
    static constexpr bool within_backward_error(const Solution<>& nearest, double h, double s) noexcept {
        if (!nearest.exists()) return false;
        const auto state = mollier::detail::linearise_state<D>(nearest);
        return numeric::abs(state.h.value - h) + nearest.T * numeric::abs(state.s.value - s) <=
               2 * backward_h_error;
    }

    /// The equations of the subregion that a state is in, or would be in on its branch.
    template <std::same_as<double> Real>
    static constexpr Solution<> in_subregion(Branch branch, Real h, Real s) noexcept {
        using S = Subregion;
        if (branch == Branch::liquid) return backward_hs<S::r1>(h, s);
        if (branch != Branch::vapour)
            return s <= s_critical ? backward_hs<S::r3a>(h, s) : backward_hs<S::r3b>(h, s);
        if (s < s_2bc) return backward_hs<S::r2c>(h, s);
        return h <= region2::h2ab(s) ? backward_hs<S::r2a>(h, s) : backward_hs<S::r2b>(h, s);
    }

    /// The book's limits on the backward T of a branch.
    static constexpr numeric::Interval temperature_limits(Branch branch, double p) noexcept {
        const double saturation = T_sat(numeric::lesser(p, p_critical));
        const bool sided = p <= p_critical;
        if (branch == Branch::vapour) return {p > p_sat_13 ? b23::T_p(p) : saturation, T_25};
        if (branch == Branch::critical_vapour) return {sided ? saturation : T_min, T_max};
        return {T_min, numeric::lesser(sided ? saturation : T_max, branch == Branch::liquid ? T_13 : T_max)};
    }

    /// Whether the error in p puts (p,h) or (p,s) of a state beyond a limit of temperature that it is on.
    static constexpr bool leaves_range(const Solution<>& found, double p, double h, double s) noexcept {
        const bool cold = found.T < T_min + 4 * backward_error;
        if (!cold && found.T <= T_25 - 4 * backward_error) return false;
        const auto limit =
            mollier::detail::linearise_phase<D>(Solution<>::single(found.branch, p, cold ? T_min : T_25));
        return cold ? h < limit.h.value || s < limit.s.value : h > limit.h.value || s > limit.s.value;
    }

    /// The backward state that stands for an exact one, or that itself where the error in p costs too much.
    template <std::same_as<double> Real>
    static constexpr Solution<> backward_for(const Solution<>& found, Real h, Real s) noexcept {
        Solution<> solution = in_subregion(found.branch, h, s);
        solution.p = numeric::Interval{p_sat_min, p_max}.nearest(solution.p);
        const numeric::Interval limits = temperature_limits(solution.branch, solution.p);
        // The saturation line at too low a pressure would cool a liquid by more than its equations may err.
        constexpr double most_cooling = backward_error - 1e-3;
        if (leaves_range(found, solution.p, h, s) || limits.high < found.T - most_cooling) return found;
        return limited(solution, limits.low, limits.high);
    }
};

}  // namespace mollier::if97::detail
