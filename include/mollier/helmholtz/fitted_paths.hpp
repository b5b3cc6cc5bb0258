#pragma once

#include <mollier/helmholtz/isochore.hpp>
#include <mollier/helmholtz/outline.hpp>
#include <mollier/solve/search_1d.hpp>

// A fluid's own backward equations: fitted starts, from which Newton's method mostly takes two steps. The
// paths that run them on lanes follow.
namespace mollier::helmholtz::detail {

using mollier::detail::Placement;
using numeric::detail::atlas;

template <Description D>
inline constexpr bool fitted = HasStarts<typename D::Dome::Tables>;

/// Takes a start to the inputs, and says whether it got there.
template <Description D, Inputs inputs, Number Real>
MOLLIER_INLINE constexpr Mask<Real> converge(Solution<Real>& solution, const Real& a,
                                             const Real& b) noexcept {
    using F = typename D::Substance;
    const Property y = second_input(inputs);
    if constexpr (first_input(inputs) == Property::v) {
        return shared<along_isochore<F, Real>>(b, &y, &solution);
    } else {
        return newton(mollier::detail::On<Equation<F>, second_input(inputs) == Property::s>{}, solution,
                      mollier::detail::target_of<inputs>(a, b));
    }
}

/// A start that is colder is none.
inline constexpr double least_start = 1.5;

/// The logarithms that a table has for the inputs of its pair.
template <const auto& table, Inputs inputs, Number Real>
MOLLIER_INLINE constexpr auto look_up(const Real& a, const Real& b) noexcept {
    return inputs == Inputs::hs ? atlas<table>(b, a) : atlas<table>(numeric::log(a), b);
}

template <Description D, Inputs inputs, Number Real>
MOLLIER_INLINE constexpr Solution<Real> fitted_start(const Real& a, const Real& b) noexcept {
    if constexpr (fitted<D>) {
        using numeric::detail::quick_exp;
        const auto logs = look_up<D::Dome::Tables::template one_phase<inputs>(), inputs>(a, b);
        return Solution<Real>::single(Branch::vapour, a, quick_exp(numeric::lesser(logs.front(), 10.0)),
                                      logs.size() == 1 ? a : quick_exp(numeric::lesser(logs.back(), 10.0)));
    } else {
        return Solution<Real>::single(Branch::vapour, a, Real(0.0));
    }
}

/// Whether a fitted start is not clearly inside the dome.
template <Description D, Number Real>
MOLLIER_INLINE constexpr Mask<Real> may_be_stable([[maybe_unused]] const Solution<Real>& start) noexcept {
    if constexpr (fitted<D>) {
        const typename D::Dome::template Sides<Real> sides(start.T);
        return !sides.cold() || sides.dense(start.rho) || sides.thin(start.rho);
    } else {
        return Mask<Real>(true);
    }
}

/// The heights between which a state may be on either side of the dome's edge. Without a start that tells
/// the side, the outline alone says which to try first.
template <Description D>
inline constexpr double deepest_single = fitted<D> ? -0.5 : -0.05;
inline constexpr double highest_wet = 2;

template <Description D, Inputs inputs>
MOLLIER_NOINLINE constexpr Place place_of(double a, double b) noexcept {
    if constexpr (inputs == Inputs::hs) {
        return FromOutline<D>::template place<Property::s, Property::h>(b, a);
    } else {
        return FromOutline<D>::template place<Property::v, second_input(inputs)>(1 / a, b);
    }
}

/// The same, without the search where only the height counts and is plainly great.
template <Description D, Inputs inputs>
MOLLIER_INLINE constexpr Place rough_place(double a, double b) noexcept {
    constexpr bool hs = inputs == Inputs::hs;
    constexpr Property y = hs ? Property::h : second_input(inputs);
    constexpr double top = FromOutline<D>::template top<y>;
    return fitted<D> && (hs ? a : b) > top ? Place{highest_wet, 0, 0, false} : place_of<D, inputs>(a, b);
}

/// In the h-s plane the tie lines fold over just beyond the saturated liquid. No polynomial follows that, and
/// the outline's start stays on this side.
template <Description D, Inputs inputs, Number Real, std::invocable FromPlace>
MOLLIER_INLINE constexpr Real wet_start([[maybe_unused]] const Real& a, [[maybe_unused]] const Real& b,
                                        const FromPlace& from_place) noexcept {
    if constexpr (fitted<D> && inputs != Inputs::hs) {
        const Real log_T = look_up<D::Dome::Tables::template wet<inputs>(), inputs>(a, b)[0];
        return numeric::detail::quick_exp(numeric::lesser(log_T, 10.0));
    } else {
        return from_place();
    }
}

/// The quality at which v, u, h or s has a value on a tie line.
template <Description D, Property y>
MOLLIER_INLINE constexpr double quality_on(const Coexistence& line, double value) noexcept {
    const auto [liquid, vapour] = line.span<y>();
    return mollier::detail::lever_quality<D>(y, value, liquid, vapour);
}

template <Description D, Inputs inputs>
struct SingleFromStart : PathTo<Branch::vapour> {
    static constexpr Placement placement = Placement::batch_only;

    /// On an isobar, the wet states have been taken.
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& a, const Real& b) noexcept {
        const Mask<Real> usual = inputs == Inputs::hs || a > mollier::detail::quick_floor;
        if constexpr (first_input(inputs) == Property::p) {
            return usual;
        } else {
            const auto height = [](double first, double second) MOLLIER_INLINE_LAMBDA {
                return rough_place<D, inputs>(first, second).height;
            };
            return usual && numeric::detail::lanewise(height, a, b) > deepest_single<D>;
        }
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& a, const Real& b,
                                                     Solution<Real>& solution) noexcept {
        solution = fitted_start<D, inputs>(a, b);
        // A lane with NaN does not hold up the others.
        const Mask<Real> promising = solution.T >= D::T_sat_min && may_be_stable<D>(solution);
        solution.T = numeric::select(promising, solution.T, numeric::not_a_number);
        const Mask<Real> converged = numeric::detail::both(
            promising, [&]() MOLLIER_INLINE_LAMBDA { return converge<D, inputs>(solution, a, b); });
        return converged && D::in_core(solution.p, solution.T) && solution.rho < D::Substance::rho_max &&
               typename D::Dome::template Sides<Real>(solution.T).stable(solution.p, solution.rho);
    }
};

template <Description D, Property y>
struct WetByPressure : PathTo<Branch::liquid, true> {
    static constexpr Placement placement = Placement::batch_only;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& p, const Real& value) noexcept {
        const auto nearby = [](double a, double b) MOLLIER_INLINE_LAMBDA {
            return FromOutline<D>::template may_be_wet<y>(a, b) ? 1.0 : 0.0;
        };
        return p >= pressures.low && p <= pressures.high && numeric::detail::lanewise(nearby, p, value) > 0.0;
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& p, const Real& value,
                                                     Solution<Real>& wet) noexcept {
        wet = Solution<Real>::saturated(branch, p, D::Dome::T_sat_inside(p), Real(0.0));
        wet.x = mollier::detail::saturate_from_store<D>(wet).quality(y, value);
        wet.p = p;
        return mollier::detail::clearly_wet(wet.x);
    }

private:
    static constexpr Interval pressures{D::p_sat_min * (1 + 1e-9), D::p_sat(D::stored_range(branch).high)};
};

/// Takes what the single phase has left.
template <Description D, Inputs inputs>
struct WetInPlane : PathTo<Branch::liquid, true> {
    static constexpr Placement placement = Placement::batch_only;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& a, const Real& b) noexcept {
        return (inputs == Inputs::hs || a > mollier::detail::quick_floor) &&
               numeric::abs(a) + numeric::abs(b) < mollier::detail::largest_caloric;
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& a, const Real& b,
                                                     Solution<Real>& wet) noexcept {
        const auto from_place = [](double h, double s)
                                    MOLLIER_INLINE_LAMBDA { return place_of<D, inputs>(h, s).T; };
        const Real T = wet_start<D, inputs>(
            a, b, [&]() MOLLIER_INLINE_LAMBDA { return numeric::detail::lanewise(from_place, a, b); });
        return mollier::detail::ends_wet<D, branch, inputs>(T, a, b, wet);
    }
};

template <Description D, Inputs inputs>
using FittedPaths = std::conditional_t<
    first_input(inputs) == Property::p,
    mollier::detail::FastPaths<WetByPressure<D, second_input(inputs)>, SingleFromStart<D, inputs>>,
    mollier::detail::FastPaths<SingleFromStart<D, inputs>, WetInPlane<D, inputs>>>;

}  // namespace mollier::helmholtz::detail
