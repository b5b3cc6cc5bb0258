#pragma once

#include <mollier/solve/target.hpp>
#include <mollier/thermo/stored_line.hpp>

// The pairs that several states may fit, and the choice among those states.
namespace mollier::detail {

constexpr bool has_one_root(Inputs pair) noexcept {
    return !traits(pair).several_roots;
}

MOLLIER_CONSTANT Options any_root = first_root | middle_root | other_root;

/// Water is densest within so many kelvin of its triple point. Only there do v on an isobar and s on an
/// isotherm turn round.
inline constexpr double anomaly = 25;

/// What the caller says about several states. An option counts before a hint.
struct Choice {
    Options options = first_root;
    const Solution<>* hint = nullptr;

    [[nodiscard]] constexpr bool contradicts_itself() const noexcept {
        return std::popcount(options.bits() & any_root.bits()) > 1;
    }
    [[nodiscard]] constexpr bool by_hint() const noexcept {
        return !options.has(any_root) && hint != nullptr && hint->exists();
    }
};

/// A state on a line: its parameter t, its miss, and the derivative of the miss by t.
struct Sample {
    Solution<> solution;
    double t = 0;
    double miss = far_off;
    double slope = 0;

    [[nodiscard]] constexpr double distance() const noexcept { return numeric::abs(miss); }
    [[nodiscard]] constexpr bool opposite(const Sample& other) const noexcept {
        return (miss < 0) != (other.miss < 0);
    }
};

/// Where a walk along a line ends.
struct Walk {
    enum class End : std::uint8_t {
        root,
        gap,      ///< The value lies between two pieces. The sample ends the later of them.
        outside,  ///< The sample is the nearest approach.
    };
    Sample sample;
    End end = End::outside;
};

/// Takes the roots of a line in their order, and keeps the one that is chosen.
template <Solvable D>
class Roots {
public:
    /// `anomalous` says that only a cold liquid can give the line a second root.
    constexpr Roots(const Choice& choice, bool anomalous) noexcept : choice_(choice), anomalous_(anomalous) {}

    /// `rises` is whether the miss does so in the direction of the walk.
    constexpr void add(const Walk& root, bool rises) noexcept {
        const Solution<>& solution = root.sample.solution;
        if (done_) return;
        if (any() && choice_.by_hint() && from_hint(solution) < from_hint(chosen_.sample.solution))
            chosen_ = root;
        if (any() && repeats_last(solution, rises)) return;
        const Options options = choice_.options;
        if (++count_ == 1 || options.has(other_root)) chosen_ = root;
        if (count_ == 3 && options.has(middle_root)) chosen_ = last_;
        last_ = root;
        last_rises_ = rises;
        done_ = options.has(first_root) || ambiguous() || (count_ == 3 && options.has(middle_root)) ||
                (anomalous_ && solution.T > D::T_sat_min + anomaly);
    }

    [[nodiscard]] constexpr bool any() const noexcept { return count_ > 0; }
    /// Whether no further root could change the result.
    [[nodiscard]] constexpr bool done() const noexcept { return done_; }
    [[nodiscard]] constexpr const Walk& chosen() const noexcept { return chosen_; }

    /// The state that the chosen root has led to, with the status that the others give it.
    [[nodiscard]] constexpr Solution<> judged(const Solution<>& solution) const noexcept {
        return solution.ok() && ambiguous() ? solution.with(Status::ambiguous) : solution;
    }

private:
    [[nodiscard]] constexpr bool ambiguous() const noexcept {
        return count_ > 1 && !choice_.options.has(any_root) && !choice_.by_hint();
    }

    /// A line turns between two roots. Without a turn they are one that two pieces share, or twins in the
    /// overlap at a seam.
    [[nodiscard]] constexpr bool repeats_last(const Solution<>& solution, bool rises) const noexcept {
        constexpr double same = 1e-7;
        const Solution<>& last = last_.sample.solution;
        const double warmer = numeric::abs(solution.T - last.T);
        const bool across_seam = solution.branch != last.branch || solution.wet != last.wet;
        if (rises == last_rises_) return warmer <= (across_seam ? D::seam_width : same * last.T);
        return warmer < same * last.T && logarithmic_gap(volume(solution), volume(last)) < same;
    }

    static constexpr double volume(const Solution<>& solution) noexcept {
        return linearise_stored<D>(solution).v.value;
    }
    static constexpr double logarithmic_gap(double a, double b) noexcept {
        return numeric::abs(numeric::log(numeric::greater(a, p_floor)) -
                            numeric::log(numeric::greater(b, p_floor)));
    }
    /// The phase counts first: a liquid and a mixture with a trace of vapour are near in all else.
    [[nodiscard]] constexpr double from_hint(const Solution<>& root) const noexcept {
        constexpr double other_phase = 1e4;
        const Solution<>& hint = *choice_.hint;
        const bool mixture = root.wet && root.x > 0, liquid_hint = hint.wet ? hint.x == 0 : is_dense<D>(hint);
        return (mixture == liquid_hint ? other_phase : 0) + logarithmic_gap(root.p, hint.p) +
               logarithmic_gap(root.T, hint.T) + logarithmic_gap(volume(root), volume(hint));
    }

    Choice choice_;
    bool anomalous_;
    bool done_ = false, last_rises_ = false;
    int count_ = 0;
    Walk chosen_, last_;
};

}  // namespace mollier::detail
