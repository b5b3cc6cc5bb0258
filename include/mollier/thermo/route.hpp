#pragma once

#include <concepts>
#include <mollier/thermo/site.hpp>

namespace mollier::detail {

/// A quick way to the states of one branch, for `double` and for vector lanes alike. `takes(a, b)` is a cheap
/// test of any two numbers. `locate(a, b, site)` then fills in the site and says whether it stands. A route
/// gets the density where its pair has the specific volume.
template <class R>
concept Route = requires(double a, Site<> site) {
    { R::branch } -> std::convertible_to<Branch>;
    { R::wet } -> std::convertible_to<bool>;
    { R::takes(a, a) } -> std::same_as<bool>;
    { R::locate(a, a, site) } -> std::same_as<bool>;
};

/// A route whose test begins with `bounds(a, b)`: a few comparisons, which a batch makes without a branch.
/// Outside them the answer of `takes` does not count.
template <class R>
concept Bounded = Route<R> && requires(double a) {
    { R::bounds(a, a) } -> std::same_as<bool>;
};

template <Branch B, bool is_wet = false>
struct RouteTo {
    static constexpr Branch branch = B;
    static constexpr bool wet = is_wet;
    /// Whether a lane with inputs that the route does not take could hold up the others.
    static constexpr bool iterates = true;
};

/// The route of (p,T) to a Gibbs function, whose variables they are.
template <Branch B>
struct GibbsRoute : RouteTo<B> {
    static constexpr bool iterates = false;

    template <Number Real>
    MOLLIER_INLINE static constexpr numeric::Mask<Real> locate(const Real& p, const Real& T,
                                                               Site<Real>& site) noexcept {
        site = Site<Real>::single(B, p, T);
        return numeric::Mask<Real>(true);
    }
};

template <Route... Routes>
struct RouteList {};

/// The whole test of a route.
template <Route R>
MOLLIER_INLINE constexpr bool admits(double a, double b) noexcept {
    if constexpr (Bounded<R>) {
        return R::bounds(a, b) && R::takes(a, b);
    } else {
        return R::takes(a, b);
    }
}

/// Tries each route in turn. After a failure, `site` is as the last route that took the inputs left it.
template <Route... Routes>
MOLLIER_INLINE constexpr bool follow(RouteList<Routes...> /*routes*/, [[maybe_unused]] double a,
                                     [[maybe_unused]] double b, [[maybe_unused]] Site<>& site) noexcept {
    return (... || (admits<Routes>(a, b) && Routes::locate(a, b, site)));
}

}  // namespace mollier::detail
