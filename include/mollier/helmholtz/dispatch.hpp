#pragma once

#include <mollier/helmholtz/fast_paths.hpp>
#include <mollier/helmholtz/fitted_paths.hpp>
#include <mollier/solve/search_2d.hpp>

// The way of each input pair to its state.
namespace mollier::helmholtz::detail {

using mollier::detail::FastPaths;
using mollier::detail::is_wet;
using mollier::detail::largest_caloric;
using mollier::detail::quick_floor;
using mollier::detail::SearchOnly;
using mollier::detail::Standing;
using mollier::detail::target_of;

/// A single phase that meets its inputs, if it stands. At the top of the dome the search tells better whether
/// it is saturated.
template <Description D>
MOLLIER_INLINE constexpr Solution<> if_stable(Solution<> solution,
                                              const mollier::detail::Target<>& target) noexcept {
    const bool stands =
        D::interior(solution) || (numeric::abs(solution.T - D::T_critical) > 2 * D::seam_width &&
                                  judge_single<D>(solution, target) == Standing::stable);
    return stands ? solution : Solution<>{};
}

template <Description D>
struct FromPT : SearchOnly {
    using Paths = std::conditional_t<D::Dome::sketched,
                                     FastPaths<SingleByPT<D, Branch::vapour>, SingleByPT<D, Branch::liquid>>,
                                     FastPaths<>>;
};

template <Description D>
struct FromTRho : SearchOnly {
    using Paths = std::conditional_t<D::Dome::sketched, FastPaths<SingleByTRho<D>>, FastPaths<>>;

    static constexpr Solution<> forced_start(double T, double rho, bool /*liquid*/) noexcept {
        return D::plausible(T, rho) ? Solution<>::single(Branch::vapour, 0, T, rho) : Solution<>{};
    }

    static constexpr Solution<> by_own_logic(double T, double rho, Options /*options*/) noexcept {
        if (!D::plausible(T, rho)) return {};
        if (T < D::T_critical) {
            const Coexistence line = D::Dome::at_T(T);
            if (const double x = quality_on<D, Property::v>(line, 1 / rho); is_wet(x)) return D::wet(line, x);
        }
        const double p = mollier::detail::property_of<Equation<typename D::Substance>, Property::p>(rho, T);
        return if_stable<D>(Solution<>::single(Branch::vapour, p, T, rho), target_of<Inputs::Tv>(T, rho));
    }
};

/// The pairs that may have fitted starts, which are better than most hints.
template <Description D, Inputs inputs>
struct FromStart : SearchOnly {
    using Paths = std::conditional_t<fitted<D>, FittedPaths<D, inputs>, FastPaths<>>;

    static constexpr bool takes_hint(Options /*options*/) noexcept { return !fitted<D>; }
};

/// The pressure with u, h or s.
template <Description D, Inputs inputs>
struct FromPressure : FromStart<D, inputs> {
    static constexpr Solution<> forced_start(double p, double /*value*/, bool liquid) noexcept {
        if (!(p >= D::p_sat_min && p < D::p_critical)) return {};
        const Solution<> saturated = D::saturation_at_p(p);
        return liquid ? saturated.liquid() : saturated.vapour();
    }

    static constexpr Solution<> by_own_logic(double p, double value, Options /*options*/) noexcept {
        constexpr Property y = second_input(inputs);
        if (!(p >= quick_floor && p <= D::p_max && numeric::abs(value) < largest_caloric)) return {};
        constexpr double highest = D::p_critical * (1 - 1e-4);
        if (p >= D::p_sat_min && p < highest && FromOutline<D>::template may_be_wet<y>(p, value)) {
            const Coexistence line = D::Dome::at_p(p);
            if (const double x = quality_on<D, y>(line, value); is_wet(x)) [[likely]]
                return D::wet(line, x);
        }
        Solution<> solution = fitted_start<D, inputs>(p, value);
        if (!(solution.T >= least_start)) solution = FromOutline<D>::template by_pressure<y>(p, value);
        return converge<D, inputs>(solution, p, value) ? if_stable<D>(solution, target_of<inputs>(p, value))
                                                       : Solution<>{};
    }
};

/// The density with u, h or s, and (h,s).
template <Description D, Inputs inputs>
struct InPlane : FromStart<D, inputs> {
    static constexpr Solution<> forced_start(double a, double b, bool liquid) noexcept {
        if (!plausible(a, b)) return {};
        Place place = place_of<D, inputs>(a, b);
        place.liquid = liquid;
        Solution<> start = rough_start(a, b, place);
        // Along an isochore, its own iteration is quicker than the general one that follows.
        return inputs == Inputs::hs || converge<D, inputs>(start, a, b) ? start : Solution<>{};
    }

    /// Tries the likelier side of the dome's edge first.
    static constexpr Solution<> by_own_logic(double a, double b, Options /*options*/) noexcept {
        if (!plausible(a, b)) return {};
        const Place place = rough_place<D, inputs>(a, b);
        Solution<> single;
        if (place.height > deepest_single<D>) {
            single = start(a, b);
            if (may_be_stable<D>(single) && converge<D, inputs>(single, a, b) && D::interior(single))
                return single;
        }
        const mollier::detail::Target<> target = target_of<inputs>(a, b);
        if (place.height < highest_wet) {
            Solution<> wet = Solution<>::saturated(Branch::liquid, 0,
                                                   wet_start<D, inputs>(a, b, [&] { return place.T; }), 0);
            if (from_guess<D, mollier::detail::refine_wet_pair<D, inputs>>(wet, target)) return wet;
        }
        if (!single.exists()) single = start(a, b);
        return from_guess<D>(single, target) ? single : Solution<>{};
    }

private:
    static constexpr bool plausible(double a, double b) noexcept {
        return numeric::abs(b) < largest_caloric &&
               (inputs == Inputs::hs ? numeric::abs(a) < largest_caloric
                                     : a > quick_floor && a < D::Substance::rho_max);
    }

    static constexpr Solution<> rough_start(double a, double b, const Place& place) noexcept {
        if constexpr (inputs == Inputs::hs) {
            return FromOutline<D>::template in_plane<Property::s, Property::h>(b, a, place);
        } else {
            return FromOutline<D>::template in_plane<Property::v, second_input(inputs)>(a, b, place);
        }
    }

    static constexpr Solution<> start(double a, double b) noexcept {
        const Solution<> solution = fitted_start<D, inputs>(a, b);
        return solution.T >= least_start ? solution : rough_start(a, b, place_of<D, inputs>(a, b));
    }
};

/// A phase diagram, and the ways onto it from each input pair.
template <Description Diagram>
struct Formulation : Diagram {
    template <Description D, Inputs inputs>
    static constexpr auto dispatch() noexcept {
        using In = Inputs;
        // clang-format off
        if constexpr (inputs == In::pT) return FromPT<D>{};
        else if constexpr (inputs == In::Tv) return FromTRho<D>{};
        else if constexpr (inputs == In::ph || inputs == In::ps || inputs == In::pu) return FromPressure<D, inputs>{};
        else if constexpr (inputs == In::vu || inputs == In::vh || inputs == In::vs || inputs == In::hs) return InPlane<D, inputs>{};
        else return SearchOnly{};
        // clang-format on
    }
};

}  // namespace mollier::helmholtz::detail
