#pragma once

#include <mollier/if97/backward/v_pT.hpp>
#include <mollier/if97/dispatch/regions.hpp>

// (p,T), Sec. 2.3.6.
namespace mollier::if97::detail {

/// Whether a state from 273.15 K to the critical temperature is at least 40 mK to one side of saturation.
template <Number Real>
MOLLIER_INLINE constexpr Mask<Real> surely_liquid(const Real& p, const Real& T) noexcept {
    return p > numeric::power<8>(Outline::saturation().above(T));
}

template <Number Real>
MOLLIER_INLINE constexpr Mask<Real> surely_vapour(const Real& p, const Real& T) noexcept {
    return p < numeric::power<8>(Outline::saturation().below(T));
}

/// A region with a Gibbs function.
template <Branch B>
struct GibbsByTemperature : mollier::detail::GibbsPath<B> {
    static constexpr Placement placement = Placement::at_call;
    static constexpr bool has_box = true;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_box(const Real& p, const Real& T) noexcept {
        constexpr Box box = B == Branch::liquid   ? Box{{0, p_max}, {T_min, T_13}}
                            : B == Branch::vapour ? Box{{p_floor, p_max}, {T_min, T_25}}
                                                  : Box{{p_floor, p_max_region5}, {above(T_25), T_max}};
        return box.holds(p, T);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region([[maybe_unused]] const Real& p,
                                                         [[maybe_unused]] const Real& T) noexcept {
        if constexpr (B == Branch::liquid) {
            return surely_liquid(p, T);
        } else if constexpr (B == Branch::vapour) {
            const auto hot = !between(T, T_min, T_13);
            return (hot && p < b23::p_T(T)) || (!hot && surely_vapour(p, T));
        } else {
            return Mask<Real>(true);
        }
    }
};

/// Region 3 but for the highest pressures, at which a backward density may have to be held in range.
MOLLIER_CONSTANT Box region3_box{{0, 0.999 * p_max}, {above(T_13), T_23_max}};

template <Number Real>
MOLLIER_INLINE constexpr Mask<Real> clear_of_b23(const Real& p, const Real& T) noexcept {
    return p > b23::p_T(T) * (1 + line_margin);
}

/// The backward equations of region 3. A fit spares most states the logarithm in T3ab. This is a template so
/// that only its users compile the 26 equations.
template <std::same_as<double> Real>
MOLLIER_NOINLINE MOLLIER_PURE constexpr Real volume3(Real p, Real T) noexcept {
    if (p > 40 * MPa) {
        const Real excess = T - Outline::T3ab()(p);
        if (excess < -Outline::T3ab().margin) return shared<region3a::v_pT<Real, Real>>(p, T);
        if (excess > Outline::T3ab().margin) return shared<region3b::v_pT<Real, Real>>(p, T);
    }
    const char subregion = subregion_pT(p, T, p <= p_critical && T <= T_critical && is_liquid(p, T));
    const Real v = v_pT(subregion, p, T);
    // The auxiliary equations, 3u to 3z, err by up to 1.8 %, so they only start the search for the root.
    return subregion < 'u' ? v : 1 / Regions::at(Regions::branch_at(p, T), p, T, 1 / v).rho;
}

/// From the density of a backward equation to the root of the basic one, one state at a time.
struct ExactDensity {
    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> refine(const Real& p, const Real& T,
                                                      Solution<Real>& solution) noexcept {
        const auto density = [](double a, double b, double rho)
                                 MOLLIER_INLINE_LAMBDA { return root(a, b, rho); };
        solution = Solution<Real>::single(solution.branch, p, T,
                                          numeric::detail::lanewise(density, p, T, solution.rho));
        return Mask<Real>(true);
    }

private:
    MOLLIER_NOINLINE static constexpr double root(double p, double T, double rho) noexcept {
        return Regions::at(Regions::branch_at(p, T), p, T, rho).rho;
    }
};

/// Any subregion of region 3, one state at a time.
struct Region3ByTemperature : PathTo<Branch::critical_liquid> {
    static constexpr Placement placement = Placement::at_call;
    static constexpr bool has_box = true;
    using Exact = ExactDensity;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_box(const Real& p, const Real& T) noexcept {
        return region3_box.holds(p, T);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& p, const Real& T) noexcept {
        return clear_of_b23(p, T);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& p, const Real& T,
                                                     Solution<Real>& solution) noexcept {
        const auto volume = [](auto a, auto b) MOLLIER_INLINE_LAMBDA { return volume3(a, b); };
        solution = Solution<Real>::of_volume(branch, p, T, numeric::detail::lanewise(volume, p, T));
        return Mask<Real>(true);
    }
};

/// One of the four subregions that make up most of region 3, which are worth a kernel of their own.
template <char subregion>
struct BackwardByTemperature : PathTo<Branch::critical_liquid> {
    static constexpr Placement placement = Placement::batch_only;
    static constexpr bool has_box = true;
    using Exact = ExactDensity;

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_box(const Real& p, const Real& T) noexcept {
        constexpr Box box = box_by_temperature(subregion);
        return box.holds(p, T);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> in_region(const Real& p, const Real& T) noexcept {
        const auto in_region3 = region3_box.holds(p, T) && clear_of_b23(p, T);
        // clang-format off
        if constexpr (subregion == 'a') return in_region3 && T < Outline::T3ab().below(p);
        else if constexpr (subregion == 'b') return in_region3 && T > Outline::T3ab().above(p);
        else if constexpr (subregion == 'c') return in_region3 && T <= region3::T3cd(p);
        else return in_region3 && T > region3::T3ef(p);
        // clang-format on
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Mask<Real> solve(const Real& p, const Real& T,
                                                     Solution<Real>& solution) noexcept {
        // clang-format off
        Real v;
        if constexpr (subregion == 'a') v = region3a::v_pT(p, T);
        else if constexpr (subregion == 'b') v = region3b::v_pT(p, T);
        else if constexpr (subregion == 'c') v = region3c::v_pT(p, T);
        else v = region3f::v_pT(p, T);
        // clang-format on
        solution = Solution<Real>::of_volume(branch, p, T, v);
        return Mask<Real>(true);
    }
};

template <Description D>
struct FromPT : SearchOnly {
    using Paths =
        FastPaths<GibbsByTemperature<Branch::liquid>, GibbsByTemperature<Branch::vapour>,
                  BackwardByTemperature<'a'>, BackwardByTemperature<'b'>, BackwardByTemperature<'c'>,
                  BackwardByTemperature<'f'>, Region3ByTemperature, GibbsByTemperature<Branch::hot_vapour>>;

    template <std::same_as<double> Real>
    static constexpr Solution<> by_own_logic(Real p, Real T, Options options) noexcept {
        if (!(p >= p_floor && p <= p_max && D::T_range(p).contains(T))) return {};
        const Branch branch = D::branch_at(p, T);
        if (branch != Branch::critical_liquid && branch != Branch::critical_vapour)
            return Solution<>::single(branch, p, T);
        const double rho = 1 / volume3(p, T);
        if (options.has(exact)) return D::at(branch, p, T, rho);
        // The error of the backward equation must not put the density beyond the highest pressure.
        constexpr double clear_of_limit = p_max * (1 - 2e-4);
        return Solution<>::single(
            branch, p, T, p < clear_of_limit ? rho : numeric::lesser(rho, D::at(branch, p_max, T, rho).rho));
    }
};

}  // namespace mollier::if97::detail
