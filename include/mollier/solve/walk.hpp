#pragma once

#include <mollier/numeric/roots.hpp>
#include <mollier/solve/choice.hpp>

// The search for a value along a line of states. It needs no starting value and cannot leave the range.
namespace mollier::detail {

/// `end` takes `begin` or `end` of a piece, and `at` a parameter between those of its ends.
template <class L>
concept Line = requires(const L& line, Piece piece, double t) {
    // Whether a piece may have more than one extremum.
    { L::wavy } -> std::convertible_to<bool>;
    { line.end(piece, t) } -> std::same_as<Sample>;
    { line.at(piece, t) } -> std::same_as<Sample>;
};

template <Line L>
constexpr Sample root_between(const L& line, const Piece& piece, const Sample& a, const Sample& b) noexcept {
    const double span = b.t - a.t;
    const double rise = b.miss - a.miss;
    double share = -a.miss / rise;
    // Where both slopes resemble the secant's, the inverse cubic is the better start.
    constexpr double resemblance = 0.4;
    if (a.slope * span / rise > resemblance && b.slope * span / rise > resemblance) {
        const double bend_a = rise / (a.slope * span) - 1;
        const double bend_b = rise / (b.slope * span) - 1;
        share += share * (1 - share) * ((1 - share) * bend_a - share * bend_b);
    }
    const numeric::Interval bracket{numeric::lesser(a.t, b.t), numeric::greater(a.t, b.t)};
    Sample last;
    const auto residual = [&](double t) {
        last = line.at(piece, t);
        return numeric::detail::Tangent{last.miss, last.slope};
    };
    double t = a.t + share * span;
    // The first pass trusts a small Newton step. Near the critical point the slope can betray that trust.
    constexpr double tiny = 1e-8;
    for (const double step : {tiny * numeric::abs(span), 0.0}) {
        t = numeric::detail::find_root(residual, a.miss < 0 ? a.t : b.t, a.miss < 0 ? b.t : a.t, t,
                                       {step > 0 ? rounding / 10 : 10 * rounding, step, tiny});
        if (t != last.t) last = line.at(piece, bracket.nearest(t));
        if (last.distance() <= saturation_tolerance) break;
        t = last.t;
    }
    return last;
}

/// The root nearest to `from` on a piece with at most one extremum, or else its nearest approach.
template <Line L>
constexpr Sample approach(const L& line, const Piece& piece, const Sample& from, const Sample& to,
                          bool& crossed) noexcept {
    Sample nearest = from.distance() <= to.distance() || from.distance() <= rounding ? from : to;
    const auto closing = [&](const Sample& sample) {
        return sample.miss * sample.slope * (to.t - from.t) < 0;
    };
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
    // Enough to place an extremum so closely that its value is right to rounding.
    constexpr int bisections = 36;
    for (int i = 0; i < bisections; ++i) {
        const Sample middle = line.at(piece, (before + after) / 2);
        crossed = from.opposite(middle);
        if (crossed) return root_between(line, piece, from, middle);
        if (middle.distance() < nearest.distance()) nearest = middle;
        (closing(middle) ? before : after) = middle.t;
    }
    return nearest;
}

/// Adds the roots of a piece with at most one extremum, and returns its nearest approach.
template <Solvable D, Line L>
constexpr Sample add_roots(const L& line, const Piece& piece, const Sample& from, const Sample& to,
                           Roots<D>& roots) noexcept {
    const auto rises = [&](const Sample& sample) { return sample.slope * (to.t - from.t) > 0; };
    const auto add = [&](const Sample& sample, bool crossed) {
        if (crossed || sample.distance() <= limit_tolerance)
            roots.add({sample, Walk::End::root}, rises(sample));
    };
    const bool turns = !(from.slope * to.slope > 0);
    // An end that all but touches the value is a root, even if the line turns and crosses further on.
    if (turns && rises(from) == (from.miss > 0)) add(from, false);
    bool crossed = false;
    const Sample nearest = approach(line, piece, from, to, crossed);
    add(nearest, crossed);
    if (!turns || roots.done() || !(crossed || nearest.distance() <= limit_tolerance)) return nearest;
    if (!from.opposite(to) || from.distance() <= limit_tolerance) {
        const Sample second = approach(line, piece, to, from, crossed);
        add(second, crossed);
    }
    add(to, false);
    return nearest;
}

/// The same for any piece. A wavy one is cut up, unless it is nearly straight or far from the value.
template <Solvable D, Line L>
constexpr Sample search_piece(const L& line, const Piece& piece, const Sample& from, const Sample& to,
                              Roots<D>& roots) noexcept {
    const double span = to.t - from.t, rise = to.miss - from.miss;
    const double reach = numeric::abs(from.slope * span) + numeric::abs(to.slope * span) + numeric::abs(rise);
    const bool remote = numeric::lesser(from.distance(), to.distance()) > reach + limit_tolerance;
    if (remote && roots.any()) return from;
    const auto straight = [&](const Sample& end) {
        return numeric::abs(end.slope * span - rise) < 0.4 * numeric::abs(rise);
    };
    const int parts = L::wavy && !remote && !(straight(from) && straight(to)) ? 24 : 1;
    Sample nearest, left = from;
    for (int i = 1; i <= parts && !roots.done(); ++i) {
        const Sample right = i == parts ? to : line.at(piece, from.t + span * i / parts);
        const Sample sample = add_roots(line, piece, left, right, roots);
        if (sample.distance() < nearest.distance()) nearest = sample;
        left = right;
    }
    return nearest;
}

/// Ends at the root that is chosen, if there is any.
template <Solvable D, Line L>
constexpr Walk walk(const L& line, const Pieces& pieces, Roots<D>& roots) noexcept {
    // The nearest approach from below and from above, and the piece of each.
    Sample nearest[2];
    std::size_t owner[2] = {};
    Sample to;
    for (std::size_t i = 0; i < pieces.count && !roots.done(); ++i) {
        const Piece& piece = pieces.piece[i];
        const bool follows = i > 0 && piece.begin == pieces.piece[i - 1].end;
        const Sample before = to;
        const Sample from =
            follows && pieces.piece[i - 1].branch == piece.branch ? before : line.end(piece, piece.begin);
        to = line.end(piece, piece.end);
        if constexpr (L::wavy) {
            // Such a line may have roots beside the one in a gap.
            const bool rises = from.slope * (to.t - from.t) > 0;
            if (follows && before.opposite(from) && rises == (from.miss > 0) && L::bridges(from))
                roots.add({from, Walk::End::gap}, rises);
        }
        const Sample sample = search_piece(line, piece, from, to, roots);
        if (const std::size_t side = sample.miss < 0 ? 0 : 1; sample.distance() < nearest[side].distance()) {
            nearest[side] = sample;
            owner[side] = i;
        }
    }
    if (roots.any()) return roots.chosen();
    if (nearest[0].solution.exists() && nearest[1].solution.exists())
        return {nearest[owner[0] > owner[1] ? 0 : 1], Walk::End::gap};
    return {nearest[nearest[0].solution.exists() ? 0 : 1], Walk::End::outside};
}

}  // namespace mollier::detail
