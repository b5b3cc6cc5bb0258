#pragma once

#include <concepts>
#include <mollier/thermo/given.hpp>

namespace mollier::detail {

/// Where the code of a fast path goes. A batch has a kernel for each path.
enum class Placement : std::uint8_t {
    /// Into the caller of a flash. It is short, and what the caller does not ask of the state is not
    /// computed. Nothing guards it against floating-point traps, so it has a box in which it cannot cause
    /// one.
    at_call,
    out_of_line,
    /// Scalar calls leave its states to a later path.
    batch_only,
};

/// Takes an approximate solution to the exact one, and says whether that stands.
template <class R>
concept Refinement = requires(double a, Solution<> solution) {
    { R::refine(a, a, solution) } -> std::same_as<bool>;
};

/// A quick way to the states of one branch, for `double` and for vector lanes alike. It gets the density
/// where its pair has the specific volume. `PathTo` explains the other members.
template <class P>
concept FastPath = requires(double a, Solution<> solution) {
    // A few comparisons of any two numbers, which a batch makes without a branch.
    { P::in_box(a, a) } -> std::same_as<bool>;
    // A cheap test that the state is well inside the path's region. Outside the box its answer does not
    // count.
    { P::in_region(a, a) } -> std::same_as<bool>;
    // Fills in the solution, and says whether it stands.
    { P::solve(a, a, solution) } -> std::same_as<bool>;
    { P::branch } -> std::convertible_to<Branch>;
    { P::placement } -> std::convertible_to<Placement>;
    { P::wet&& P::iterates&& P::has_box } -> std::same_as<bool>;
}
&&(std::is_void_v<typename P::Exact> || Refinement<typename P::Exact>);

/// The defaults of a fast path.
template <Branch B, bool is_wet = false>
struct PathTo {
    static constexpr Branch branch = B;
    static constexpr bool wet = is_wet;
    static constexpr Placement placement = Placement::out_of_line;
    /// Whether a lane with inputs that are not the path's could hold up the others.
    static constexpr bool iterates = true;
    /// The `Refinement` of a path that uses backward equations. Any other path is exact.
    using Exact = void;

    /// A path with an `in_box` of its own sets this.
    static constexpr bool has_box = false;
    template <Number Real>
    MOLLIER_INLINE static constexpr numeric::Mask<Real> in_box(const Real& /*a*/,
                                                               const Real& /*b*/) noexcept {
        return numeric::Mask<Real>(true);
    }
};

/// The path of (p,T) to a Gibbs function, whose variables they are.
template <Branch B>
struct GibbsPath : PathTo<B> {
    static constexpr bool iterates = false;

    template <Number Real>
    MOLLIER_INLINE static constexpr numeric::Mask<Real> solve(const Real& p, const Real& T,
                                                              Solution<Real>& solution) noexcept {
        solution = Solution<Real>::single(B, p, T);
        return numeric::Mask<Real>(true);
    }
};

/// Paths in the order in which they are tried.
template <FastPath... Paths>
struct FastPaths {
    static constexpr bool approximate = (... || !std::is_void_v<typename Paths::Exact>);
    static constexpr bool has([[maybe_unused]] Placement placement) noexcept {
        return (... || (Paths::placement == placement));
    }
};

template <Placement placement, FastPath P>
MOLLIER_INLINE constexpr bool try_path([[maybe_unused]] double a, [[maybe_unused]] double b,
                                       [[maybe_unused]] Solution<>& solution) noexcept {
    if constexpr (P::placement == placement) {
        if (!P::in_box(a, b)) return false;
        if constexpr (placement == Placement::at_call) {
            a = unspeculated(a);
            b = unspeculated(b);
        }
        if (P::in_region(a, b) && P::solve(a, b, solution)) {
            solution.approximate = !std::is_void_v<typename P::Exact>;
            return true;
        }
    }
    return false;
}

/// Tries each path that has a placement. After a failure, `solution` is as the last that applied left it.
template <Placement placement, FastPath... Paths>
MOLLIER_INLINE constexpr bool try_paths(FastPaths<Paths...> /*paths*/, [[maybe_unused]] double a,
                                        [[maybe_unused]] double b,
                                        [[maybe_unused]] Solution<>& solution) noexcept {
    return (... || try_path<placement, Paths>(a, b, solution));
}

template <Refinement R>
MOLLIER_NOINLINE constexpr bool refine_by(double a, double b, Solution<>& solution) noexcept {
    return untrapped([&](double first, double second)
                         MOLLIER_INLINE_LAMBDA { return R::refine(first, second, solution); },
                     a, b);
}

/// Refines an approximate solution as the path that gave it says.
template <FastPath First, FastPath... Paths>
MOLLIER_INLINE constexpr bool make_exact(FastPaths<First, Paths...> /*paths*/, [[maybe_unused]] double a,
                                         [[maybe_unused]] double b,
                                         [[maybe_unused]] Solution<>& solution) noexcept {
    if constexpr (!std::is_void_v<typename First::Exact>) {
        if (solution.branch == First::branch && solution.wet == First::wet)
            return refine_by<typename First::Exact>(a, b, solution);
    }
    if constexpr (FastPaths<Paths...>::approximate) return make_exact(FastPaths<Paths...>{}, a, b, solution);
    return false;
}

}  // namespace mollier::detail
