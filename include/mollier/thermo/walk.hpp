#pragma once

#include <mollier/numeric/roots.hpp>
#include <mollier/thermo/target.hpp>

// The search for a value along a line of states. It needs no starting value and cannot leave the range.
namespace mollier::detail {

/// A state on a line: its parameter t, its miss, and the derivative of the miss by t.
struct Stop {
    Site<> site;
    double t = 0;
    double miss = 1e300;
    double slope = 0;

    [[nodiscard]] constexpr double distance() const noexcept { return numeric::abs(miss); }
    [[nodiscard]] constexpr bool opposite(const Stop& other) const noexcept {
        return (miss < 0) != (other.miss < 0);
    }
};

/// `end` takes `begin` or `end` of a piece, and `at` a parameter between those of its ends.
template <class L>
concept Line = requires(const L& line, Piece piece, double t) {
    { line.end(piece, t) } -> std::same_as<Stop>;
    { line.at(piece, t) } -> std::same_as<Stop>;
};

template <Line L>
constexpr Stop root_between(const L& line, const Piece& piece, const Stop& a, const Stop& b) noexcept {
    const double span = b.t - a.t;
    const double rise = b.miss - a.miss;
    double share = -a.miss / rise;
    // Where both slopes resemble the secant's, the inverse cubic is the better start.
    if (a.slope * span / rise > 0.4 && b.slope * span / rise > 0.4) {
        const double bend_a = rise / (a.slope * span) - 1;
        const double bend_b = rise / (b.slope * span) - 1;
        share += share * (1 - share) * ((1 - share) * bend_a - share * bend_b);
    }
    const numeric::Interval bracket{numeric::lesser(a.t, b.t), numeric::greater(a.t, b.t)};
    Stop last;
    const auto residual = [&](double t) {
        last = line.at(piece, t);
        return numeric::detail::Tangent{last.miss, last.slope};
    };
    double t = a.t + share * span;
    // The first pass trusts a small Newton step. Near the critical point the slope can betray that trust.
    for (const double step : {1e-8 * numeric::abs(span), 0.0}) {
        t = numeric::detail::find_root(residual, a.miss < 0 ? a.t : b.t, a.miss < 0 ? b.t : a.t, t,
                                       {step > 0 ? rounding / 10 : 10 * rounding, step, 1e-8});
        if (t != last.t) last = line.at(piece, bracket.nearest(t));
        if (last.distance() <= saturation_tolerance) break;
        t = last.t;
    }
    return last;
}

/// The root nearest to `from` on a piece with at most one extremum, or else its nearest approach.
template <Line L>
constexpr Stop approach(const L& line, const Piece& piece, const Stop& from, const Stop& to,
                        bool& crossed) noexcept {
    Stop nearest = from.distance() <= to.distance() || from.distance() <= rounding ? from : to;
    const auto closing = [&](const Stop& stop) { return stop.miss * stop.slope * (to.t - from.t) < 0; };
    // A root at the far end that is reached from beyond an extremum has another before it.
    const bool dips = to.distance() <= rounding && closing(from) && to.slope * from.slope < 0;
    crossed = from.opposite(to) && !dips;
    if (from.distance() <= rounding) return from;
    if (crossed)
        return to.distance() <= rounding && closing(from) == (to.slope * from.slope > 0)
                   ? to
                   : root_between(line, piece, from, to);
    if (!dips && (!closing(from) || closing(to))) return nearest;
    double before = from.t;
    double after = to.t;
    for (int i = 0; i < 36; ++i) {
        const Stop middle = line.at(piece, (before + after) / 2);
        crossed = from.opposite(middle);
        if (crossed) return root_between(line, piece, from, middle);
        if (middle.distance() < nearest.distance()) nearest = middle;
        (closing(middle) ? before : after) = middle.t;
    }
    return nearest;
}

/// The same where two extrema may hide between ends whose slopes are steeper than their secant.
template <Line L>
constexpr Stop approach_wavy(const L& line, const Piece& piece, const Stop& from, const Stop& to,
                             bool& crossed) noexcept {
    // The slopes of a cubic with two extrema add up to at least three times its secant.
    const double steepness = numeric::abs((from.slope + to.slope) * (to.t - from.t));
    const bool wavy = from.slope * to.slope > 0 && (steepness > 2.6 * numeric::abs(to.miss - from.miss) ||
                                                    (to.miss - from.miss) * from.slope * (to.t - from.t) < 0);
    Stop nearest;
    if (!wavy || from.distance() >= steepness) {
        nearest = approach(line, piece, from, to, crossed);
        // A shallow extremum that just misses may be one of three.
        const double span = (numeric::abs(from.slope) + numeric::abs(to.slope)) * numeric::abs(to.t - from.t);
        if (crossed || from.slope * to.slope >= 0 || nearest.distance() > 0.05 * span ||
            nearest.distance() <= limit_tolerance)
            return nearest;
    }
    constexpr int parts = 32;
    Stop left = from;
    for (int i = 1; i <= parts; ++i) {
        const Stop right = i == parts ? to : line.at(piece, from.t + (to.t - from.t) * i / parts);
        const Stop stop = approach(line, piece, left, right, crossed);
        if (crossed) return stop;
        if (stop.distance() < nearest.distance()) nearest = stop;
        left = right;
    }
    return nearest;
}

struct Walk {
    enum class End : std::uint8_t {
        root,
        gap,      ///< The value lies between two pieces. The stop ends the later of them.
        outside,  ///< The stop is the nearest approach.
    };
    Stop stop;
    End end;
};

template <Line L>
constexpr Walk walk(const L& line, const Pieces& pieces, bool backwards) noexcept {
    // The nearest approach from below and from above, and the piece of each.
    Stop nearest[2];
    std::size_t owner[2] = {};
    Stop to;
    for (std::size_t i = 0; i < pieces.count; ++i) {
        const std::size_t index = backwards ? pieces.count - 1 - i : i;
        const Piece& piece = pieces.piece[index];
        const Piece& previous = pieces.piece[i == 0 ? index : (backwards ? index + 1 : index - 1)];
        const double start = backwards ? piece.end : piece.begin;
        const bool joined =
            i > 0 && previous.branch == piece.branch && start == (backwards ? previous.begin : previous.end);
        const Stop from = joined ? to : line.end(piece, start);
        to = line.end(piece, backwards ? piece.begin : piece.end);
        bool crossed = false;
        Stop stop;
        if constexpr (requires { L::wavy; }) {
            stop = approach_wavy(line, piece, from, to, crossed);
        } else {
            stop = approach(line, piece, from, to, crossed);
        }
        if (crossed || stop.distance() <= limit_tolerance) return {stop, Walk::End::root};
        if (const std::size_t side = stop.miss < 0 ? 0 : 1; stop.distance() < nearest[side].distance()) {
            nearest[side] = stop;
            owner[side] = index;
        }
    }
    if (nearest[0].site.exists() && nearest[1].site.exists())
        return {nearest[owner[0] > owner[1] ? 0 : 1], Walk::End::gap};
    return {nearest[nearest[0].site.exists() ? 0 : 1], Walk::End::outside};
}

}  // namespace mollier::detail
