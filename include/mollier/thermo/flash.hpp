#pragma once

#include <mollier/thermo/metastable.hpp>
#include <mollier/thermo/search.hpp>

// From two inputs to a site: by a hint, a route, the model's shortcut or the general search, whichever is
// first.
namespace mollier::detail {

/// Where the compiler may assume that there is no NaN, a comparison does not keep one off the routes.
#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
inline constexpr bool assumes_finite = true;
#else
inline constexpr bool assumes_finite = false;
#endif

/// Nor does Clang compute with a NaN in a constant expression.
MOLLIER_INLINE constexpr bool comparable(double a, double b) noexcept {
    return !(assumes_finite || std::is_constant_evaluated()) ||
           (numeric::is_finite(a) && numeric::is_finite(b));
}

/// Makes a result the caller's: only `clamp` lets the nearest state through, and a volume is named as one.
template <Inputs inputs>
constexpr Site<> reported(Site<> site, Options options) noexcept {
    if (site.status == Status::ok) return site;
    if constexpr (first_input(inputs) == Property::v || second_input(inputs) == Property::v) {
        if (site.status == Status::density_too_low) site.status = Status::volume_too_high;
        if (site.status == Status::density_too_high) site.status = Status::volume_too_low;
    }
    return options.has(clamp) ? site : Site<>::refused(site.status);
}

template <Description D, Inputs inputs>
constexpr Site<> solve(double a, double b, Options options) noexcept {
    const Site<> site = D::template shortcut<inputs>(a, b, options);
    return site.ok() ? site : search<D, inputs>(a, b, options);
}

template <Description D, Inputs inputs>
MOLLIER_NOINLINE constexpr Site<> off_route(double a, double b, Options options) noexcept {
    constexpr Property first = first_input(inputs);
    constexpr Property second = second_input(inputs);
    if (numeric::is_nan(a)) return Site<>::refused(status_of(first, Fault::not_a_number));
    if (numeric::is_nan(b)) return Site<>::refused(status_of(second, Fault::not_a_number));
    const auto finite = [](double x) {
        return numeric::is_finite(x) ? x : (numeric::detail::bits(x) >> 63U != 0 ? -1e308 : 1e308);
    };
    return reported<inputs>(
        solve<D, canonical(inputs)>(solver_input<first>(finite(a)), solver_input<second>(finite(b)), options),
        options);
}

/// A flash without the metastable options. Options that are given include `exact` if `exactly` is set.
template <Description D, Inputs inputs, bool exactly>
MOLLIER_NOINLINE constexpr Site<> stable_flash(double a, double b, Options options) noexcept {
    Site<> site;
    if (comparable(a, b) &&
        follow(D::template routes<canonical(inputs), exactly>(), solver_input<first_input(inputs)>(a),
               solver_input<second_input(inputs)>(b), site))
        return site;
    return off_route<D, inputs>(a, b, options);
}

template <Description D, Inputs inputs>
inline constexpr bool has_two_paths = !std::same_as<decltype(D::template routes<canonical(inputs), true>()),
                                                    decltype(D::template routes<canonical(inputs), false>())>;

template <Description D, Inputs inputs>
MOLLIER_NOINLINE constexpr Site<> metastable_flash([[maybe_unused]] double a, [[maybe_unused]] double b,
                                                   [[maybe_unused]] Options options) noexcept {
    if constexpr (inputs == Inputs::pT || inputs == Inputs::ph || inputs == Inputs::ps) {
        const bool liquid = options.has(metastable_liquid);
        if (liquid == options.has(metastable_vapour)) return Site<>::refused(Status::invalid_options);
        const Site<> stable = off_route<D, inputs>(a, b, options | exact | clamp);
        if (!stable.exists()) return stable;
        // Two metastable states have inputs that are too low for a stable one: the liquid below the pressure
        // of the triple point, and the vapour below the lowest temperature.
        const bool too_low = stable.status == status_of(second_input(inputs), Fault::too_low) &&
                             numeric::within(numeric::abs(b), 0, 1e9);
        const bool may_exist =
            inputs == Inputs::pT ? !liquid && stable.p >= D::p_sat_min : liquid && stable.p < D::p_sat_min;
        if (!stable.ok() && !(too_low && may_exist)) return reported<inputs>(stable, options);
        const Site<> site = continue_phase<D>(stable, {second_input(inputs), b}, liquid);
        return reported<inputs>(site, options);
    } else {
        return Site<>::refused(Status::invalid_options);
    }
}

template <Description D, Inputs inputs>
MOLLIER_INLINE constexpr Site<> flash(double a, double b) noexcept {
    if (Site<> site; comparable(a, b) && follow(D::template inline_routes<inputs>(), a, b, site)) return site;
    return stable_flash<D, inputs, false>(a, b, {});
}

template <Description D, Inputs inputs>
MOLLIER_INLINE constexpr Site<> flash(double a, double b, Options options) noexcept {
    if (options.has(metastable_liquid | metastable_vapour)) return metastable_flash<D, inputs>(a, b, options);
    if constexpr (has_two_paths<D, inputs>) {
        if (options.has(exact)) return stable_flash<D, inputs, true>(a, b, options);
    }
    return stable_flash<D, inputs, false>(a, b, options);
}

/// A hint serves the pairs that have one root, and only where the result is clear of every boundary. So it
/// cannot change which state is found.
template <Description D, Inputs inputs>
constexpr Site<> flash(double a, double b, Options options, const Site<>& hint) noexcept {
    constexpr Inputs pair = canonical(inputs);
    constexpr bool in_plane =
        pair == Inputs::hs || pair == Inputs::vu || pair == Inputs::vh || pair == Inputs::vs;
    if constexpr (in_plane || pair == Inputs::ph || pair == Inputs::ps || pair == Inputs::pu) {
        if (hint.ok() && D::takes_hint(pair, options) &&
            !options.has(metastable_liquid | metastable_vapour) && numeric::is_finite(a) &&
            numeric::is_finite(b)) {
            const Target<> target = target_of<pair>(solver_input<first_input(inputs)>(a), b);
            if (!hint.wet) [[likely]] {
                Site<> site = Site<>::single(hint.branch, in_plane ? hint.p : a, hint.T, hint.rho);
                const bool converged = visit<D>(site.branch, [&]<Equation E>(E) MOLLIER_INLINE_LAMBDA {
                    return refine_on<E, second_input(pair) == Property::s>(site, target);
                });
                if (converged && D::interior(site)) [[likely]]
                    return Site<>::single(site.branch, site.p, site.T, site.rho);
            } else if constexpr (in_plane) {
                Site<> site = hint;
                if (refine_wet_inline<D, second_input(pair) == Property::s>(site, target) &&
                    well_inside_dome<D>(site))
                    return site;
            }
        }
    }
    return flash<D, inputs>(a, b, options);
}

}  // namespace mollier::detail
