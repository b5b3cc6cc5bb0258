#pragma once

#include <mollier/sato1966/regions.hpp>
#include <mollier/solve/choice.hpp>
#include <mollier/solve/settle.hpp>

// The quick ways to the states of functions A and B. The bracketed search finds the rest.
namespace mollier::sato1966::detail {

using mollier::detail::SearchOnly;
using numeric::Mask;

template <Branch B>
struct SingleByPT : mollier::detail::GibbsPath<B> {
    static constexpr bool iterates = true;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& p, const Real& T) noexcept {
        const auto valid = T >= T_min && T <= T_max && p >= p_floor && p <= p_max;
        const auto cool = valid && T <= T_max_A;
        const auto beside_saturation = numeric::detail::both(cool, [&]() MOLLIER_INLINE_LAMBDA {
            const Real saturation = function_S(numeric::select(cool, T, T_max_A));
            return B == Branch::liquid ? p > saturation * (1 + 1e-9) : p < saturation * (1 - 1e-9);
        });
        if constexpr (B == Branch::liquid) {
            return beside_saturation;
        } else {
            return beside_saturation || numeric::detail::both(valid && !cool, [&]() MOLLIER_INLINE_LAMBDA {
                       return T >= T_max_C || p < boundary_pressure(T) * (1 - 1e-12);
                   });
        }
    }
};

/// Sub-region 7 from the quality and the pressure or the temperature.
template <Property given>
struct Wet : mollier::detail::PathTo<Branch::liquid, true> {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& a, const Real& x) noexcept {
        constexpr auto range = given == Property::p ? numeric::Interval{p_sat_min, p_sat_A - 1}
                                                    : numeric::Interval{T_min, T_max_A};
        return a >= range.low && a <= range.high && x >= 0.0 && x <= 1.0;
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& a, const Real& x,
                                                     Solution<Real>& solution) noexcept {
        if constexpr (given == Property::p) {
            solution = Solution<Real>::saturated(Branch::liquid, a, T_sat(a), x);
        } else {
            solution = Solution<Real>::saturated(Branch::liquid, p_sat(a), a, x);
        }
        return Mask<Real>(true);
    }
};

/// (p,h) or (p,s).
template <mollier::detail::Description D, Property y>
struct FromPressure : SearchOnly {
    using FunctionA = mollier::detail::EquationOf<D, Branch::liquid>;

    /// Looks at the ends of A and B on the isobar, and iterates from the one whose side the value is on. The
    /// numbers in the starts are rough properties of cold water and of steam at 1 bar.
    static constexpr Solution<> by_own_logic(double p, double value, Options /*options*/) noexcept {
        using mollier::detail::linearise_on;
        constexpr bool entropy = y == Property::s;
        if (!(p >= p_sat_min && p <= p_max && value > -100 && value < (entropy ? 12e3 : 4.2e6))) return {};
        const bool dome = p <= p_sat_A;
        const double T_liquid = dome ? D::saturation_at_p(p).T : T_max_A;
        const double slack = entropy ? 1e-7 : 1e-4;
        const auto low = linearise_on<FunctionA, entropy>(p, T_liquid).get(y);
        if (value < low.value - slack) {
            // The heat capacity rises with T, so the start from either end is too warm.
            const double cp = entropy ? low.by_T : low.by_T / T_liquid;
            const double warm = from_end(T_liquid, value - low.value, cp);
            const double cold = from_end(T_min, value - (entropy ? 0 : 9.7e-4 * p), 4200 - 1.6e-6 * p);
            return iterate(Branch::liquid, p, value, numeric::lesser(warm, cold), {T_min, T_liquid});
        }
        const double T_vapour = dome ? T_liquid : boundary_temperature(p);
        const auto high = linearise_on<FunctionB, entropy>(p, T_vapour).get(y);
        if (value > high.value + slack) {
            const double cp = entropy ? high.by_T : high.by_T / T_vapour;
            const double real = from_end(T_vapour, value - high.value, numeric::greater(cp, 2000.0));
            const double ideal =
                from_end(373.15, value - (entropy ? 7390 - R * numeric::log(p / 1e5) : 2690e3), 2050);
            return iterate(Branch::vapour, p, value, numeric::greater(real, ideal), {T_vapour, T_max});
        }
        if (!dome || value < low.value + slack || value > high.value - slack) return {};
        return Solution<>::saturated(Branch::liquid, p, T_liquid,
                                     (value - low.value) / (high.value - low.value));
    }

private:
    /// The temperature at which h or s has changed by so much, if the heat capacity is constant.
    static constexpr double from_end(double T, double change, double cp) noexcept {
        return y == Property::h ? T + change / cp : T * numeric::exp(change / cp);
    }

    static constexpr Solution<> iterate(Branch branch, double p, double value, double T,
                                        numeric::Interval range) noexcept {
        Solution<> solution = Solution<>::single(branch, p, range.nearest(T));
        const bool converged = mollier::detail::refine<D>(solution, {{Property::p, p}, {y, value}});
        return converged && range.contains(solution.T) ? Solution<>::single(branch, p, solution.T)
                                                       : Solution<>{};
    }
};

template <mollier::detail::FastPath... List>
struct ByPaths : SearchOnly {
    using Paths = mollier::detail::FastPaths<List...>;
};

/// The saturated phases differ in g, so the h-s plane folds over beside the saturated liquid. A liquid there
/// has the h and s of one mixture on either side of the fold.
template <mollier::detail::Description D>
struct FromHS : SearchOnly {
    static constexpr bool takes_hint(Options /*options*/) noexcept { return false; }

    static constexpr Solution<> among_twins(const Solution<>& found, double h, double s, Options options,
                                            const Solution<>* hint) noexcept {
        using namespace mollier::detail;
        // The most that twins differ in T and x, and the least.
        constexpr double T_apart = 1.5, x_apart = 0.02, T_alike = 1e-4;
        const Choice choice{options, hint};
        if (choice.contradicts_itself()) return Solution<>::refused(Status::invalid_options);
        const bool beside_fold = found.ok() && found.branch == Branch::liquid &&
                                 (found.wet ? found.x < x_apart : found.p < p_sat(found.T + T_apart));
        if (!beside_fold) return found;

        const Target<> target{{Property::h, h}, {Property::s, s}};
        Roots<D> roots(choice, false);
        bool rises = false;
        roots.add({{found}}, rises);
        // The mixtures are found from either side of the fold. The root that is farthest off comes last.
        const double sides[] = {-T_apart, T_apart, 0};
        for (std::size_t i = 0; i < 3 && !roots.done(); ++i) {
            const double side = sides[found.wet ? i : 2 - i];
            Solution<> twin =
                side == 0 ? found.liquid() : Solution<>::saturated(found.branch, found.p, found.T + side, 0);
            const bool stands =
                side == 0 ? refine<D>(twin, target) && judge_single<D>(twin, target) == Standing::stable
                          : refine_wet<D>(twin, target) && judge_wet<D>(twin, target) == Standing::stable;
            if (stands && numeric::abs(twin.T - found.T) > T_alike) roots.add({{twin}}, rises = !rises);
        }
        return roots.judged(roots.chosen().sample.solution);
    }
};

template <Form form>
struct Formulation : Regions<form> {
    template <mollier::detail::Description D, Inputs inputs>
    static constexpr auto dispatch() noexcept {
        using In = Inputs;
        // clang-format off
        if constexpr (inputs == In::pT) return ByPaths<SingleByPT<Branch::liquid>, SingleByPT<Branch::vapour>>{};
        else if constexpr (inputs == In::px || inputs == In::Tx) return ByPaths<Wet<first_input(inputs)>>{};
        else if constexpr (inputs == In::ph || inputs == In::ps) return FromPressure<D, second_input(inputs)>{};
        else if constexpr (inputs == In::hs) return FromHS<D>{};
        else return SearchOnly{};
        // clang-format on
    }
};

}  // namespace mollier::sato1966::detail
