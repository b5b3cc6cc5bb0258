#pragma once

#include <mollier/if97/dispatch/isoline_starts.hpp>
#include <mollier/if97/dispatch/wet.hpp>

// (p,u), (p,v) and (T,v), by Newton's method from a fit. The wet states are taken first, since the fits say
// nothing of them.
namespace mollier::if97::detail {

/// The intervals keep a fit near the values of its region.
template <Inputs inputs, Branch B>
struct SingleFromFit : PathTo<B> {
    using Fits = IsolineStarts<inputs>;
    static constexpr bool by_density = second_input(inputs) == Property::v;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& a, const Real& b) noexcept {
        // Both lie between the saturated phases at 623.15 K.
        const auto dense = by_density ? b > rho_critical : b < 2000 * kJ;
        const auto usual = between(b, usual_values.low, usual_values.high);
        if constexpr (inputs == Inputs::Tv) {
            if constexpr (B == Branch::liquid) return usual && between(a, T_min, T_13) && dense;
            if constexpr (B == Branch::hot_vapour) return usual && between(a, T_25, T_max);
            const auto region3 = a > T_13 && a < T_23_max && b > Fits::b23()(a);
            return usual && between(a, T_min, T_25) &&
                   (B == Branch::vapour ? !region3 && (a > T_13 || !dense) : region3);
        } else {
            return both(usual && between(a, usual_values.low, p_max), [&]() MOLLIER_INLINE_LAMBDA {
                const Real q = heat(a, b);
                const auto low = a <= p_sat_13;
                const auto cold = (low && dense) || (!low && q < Fits::b13()(a));
                if constexpr (B == Branch::liquid) return cold;
                const auto hot = a <= p_max_region5 && q > Fits::hot()(a);
                if constexpr (B == Branch::hot_vapour) return hot;
                const auto region3 = !low && q < Fits::b23()(a);
                return !cold && !hot && (B == Branch::vapour ? !region3 : region3);
            });
        }
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& a, const Real& b,
                                                     Solution<Real>& solution) noexcept {
        if constexpr (inputs == Inputs::Tv) {
            solution = Solution<Real>::single(B, pressure(a, b), a, b);
        } else {
            solution = Solution<Real>::single(B, a, temperature(a, b), b);
            if constexpr (!by_density && B == Branch::critical_liquid)
                solution.rho = numeric::Interval{110, 770}.nearest(Fits::rho3()(b, a));
        }
        constexpr double coldest = B == Branch::liquid && inputs == Inputs::pv ? T_anomaly : 0;
        const Mask<Real> inside = ends_inside<B, inputs>(a, b, solution);
        return inside && solution.T > coldest;
    }

private:
    /// In a gas, mostly a function of T.
    template <Number Real>
    MOLLIER_INLINE static constexpr Real heat(const Real& p, const Real& b) noexcept {
        return by_density ? p / b : b;
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Real temperature(const Real& p, const Real& b) noexcept {
        using numeric::Interval;
        if constexpr (B == Branch::liquid) {
            return Interval{270, 630}.nearest(Fits::T1()(by_density ? swelling(p, b) : b, p));
        } else if constexpr (B == Branch::vapour) {
            return Interval{270, 1100}.nearest(Fits::T2()(heat(p, b), p));
        } else if constexpr (B == Branch::hot_vapour) {
            return Interval{1000, 2400}.nearest(Fits::T5()(heat(p, b), p));
        } else {
            return Interval{620, 880}.nearest(Fits::T3()(b, p));
        }
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Real pressure(const Real& T, const Real& rho) noexcept {
        using numeric::Interval;
        if constexpr (B == Branch::liquid) {
            return Interval{1e3, 110 * MPa}.nearest(Fits::p1()(T, rho));
        } else if constexpr (B == Branch::critical_liquid) {
            return Real(p_critical);
        } else {
            const Real B_virial = B == Branch::vapour ? Fits::B2()(1.0 / T, rho) : Fits::B5()(1.0 / T, rho);
            return rho * R * T * Interval{0.4, 1.1}.nearest(1.0 + rho * B_virial);
        }
    }
};

template <Inputs inputs>
struct FromFit : SearchOnly {
    static constexpr Property given = first_input(inputs), y = second_input(inputs);
    template <Branch B>
    using Single = SingleFromFit<inputs, B>;
    using Paths = FastPaths<Lever<Branch::liquid, y, given>, Lever<Branch::critical_liquid, y, given>,
                            Single<Branch::liquid>, Single<Branch::vapour>, Single<Branch::critical_liquid>,
                            Single<Branch::hot_vapour>>;

    /// The saturated phase, which of two roots of a liquid's density is nearer to the warmer. On an isotherm
    /// a vapour starts in proportion to it, and past saturation gives way more easily.
    static constexpr Solution<> forced_start(double a, double b, bool liquid) noexcept {
        if (!on_line<Branch::liquid, given>(a) || !usual_values.contains(b)) return {};
        Solution<> start = saturated_at<Branch::liquid, given>(a).liquid();
        if (liquid) return given == Property::T || start.T > T_anomaly ? start : Solution<>{};
        const double saturated = property_of<Region2, y>(start.p, start.T);
        const double share = y == Property::v ? b * saturated : saturated / b;
        if (given == Property::T) start.p *= share > 1 ? numeric::sqrt(share) : share;
        start.branch = share > 1 && start.p <= p_max_metastable ? Branch::metastable_vapour : Branch::vapour;
        return start;
    }
};

}  // namespace mollier::if97::detail
