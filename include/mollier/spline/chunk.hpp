#pragma once

#include <mollier/spline/look_up.hpp>

// `look_up` for up to 64 states, in stages. One look-up is a long chain in which each step waits for the
// last, and whose branches are hard to predict; a short loop over like states lets the processor work on
// several at a time. Where a stage reads the splines, the lanes hold the properties of one state, which lie
// side by side in memory. In the other stages they hold several states.
namespace mollier::detail::spline {

/// Bit i stands for state i of a chunk.
using States = std::uint64_t;

template <std::invocable<std::size_t> F>
MOLLIER_INLINE void for_each_state(States states, const F& f) noexcept {
    for (; states != 0; states &= states - 1)
        f(static_cast<std::size_t>(std::countr_zero(states)));
}

MOLLIER_INLINE States state_if(bool condition, std::size_t i) noexcept {
    return static_cast<States>(condition) << i;
}

/// The members of the points, each as an array.
struct Chunk {
    static constexpr std::size_t size = 64;
    using Column = std::array<double, size>;

    alignas(32) Column a, b, p, T, rho, v, u, h, w, s;
    States wet;
    Inputs inputs;

    /// For a state that the splines gave.
    [[nodiscard]] MOLLIER_INLINE Point<> point(const Data& data, std::size_t i) const noexcept {
        const Phase phase = (wet >> i & 1U) != 0 ? Phase::wet : single_phase(data, p[i], T[i], rho[i]);
        return {p[i], T[i], rho[i], v[i], u[i], h[i], w[i], s[i], Status::ok, Origin::splines, inputs, phase};
    }

    /// For a state that is not yet marked as wet.
    MOLLIER_INLINE void set(std::size_t i, const Point<>& point) noexcept {
        p[i] = point.p;
        T[i] = point.T;
        rho[i] = point.rho;
        v[i] = point.v;
        u[i] = point.u;
        h[i] = point.h;
        w[i] = point.w;
        s[i] = point.s;
        wet |= state_if(point.phase == Phase::wet, i);
    }
};

/// The states that the sheet spans. The others get inputs with which it is safe to compute.
template <Vector V, bool by_p>
MOLLIER_INLINE States begin_chunk(const Sheet& sheet, Chunk& chunk) noexcept {
    const numeric::Interval first = sheet.axes[0].range(), second = sheet.axes[1].range();
    const bool by_v = chunk.inputs == Inputs::vu;
    States spanned = 0;
    for (std::size_t i = 0; i < Chunk::size; i += V::size) {
        V a = V::load(&chunk.a[i]);
        const V b = V::load(&chunk.b[i]);
        if constexpr (!by_p) {
            const V positive = (a >= 1e-100 && a <= 1e100).select(a, 1e-100), inverse = 1.0 / positive;
            (by_v ? positive : inverse).store(&chunk.v[i]);
            a = by_v ? inverse : positive;
        }
        const auto inside = a >= first.low && a <= first.high && b >= second.low && b <= second.high;
        inside.select(a, first.low).store(&(by_p ? chunk.p : chunk.rho)[i]);
        inside.select(b, second.low).store(&(by_p ? chunk.h : chunk.u)[i]);
        spanned |= States{inside.bits()} << i;
    }
    return spanned;
}

/// Gives some states the values of the sheet. Returns those that are plainly within the limits.
template <Vector V, bool by_p>
MOLLIER_INLINE States set_singles(const Data& data, const Sheet::Cell* cells, States states,
                                  Chunk& chunk) noexcept {
    const Sheet& sheet = by_p ? data.by_ph : data.by_rhou;
    const Chunk::Column &a = by_p ? chunk.p : chunk.rho, &b = by_p ? chunk.h : chunk.u;
    alignas(32) Chunk::Column product;
    for_each_state(~states, [&](std::size_t i) MOLLIER_INLINE_LAMBDA { product[i] = chunk.T[i] = 0; });
    for_each_state(states, [&](std::size_t i) MOLLIER_INLINE_LAMBDA {
        const Quad values = sheet.values<V>(basic::layer, cells[i], a[i], b[i]);
        product[i] = values.at[basic::pv];
        chunk.T[i] = values.at[basic::T];
        chunk.w[i] = values.at[basic::w];
        chunk.s[i] = values.at[basic::reduced_s];
    });
    const Limits limits = data.accepted;
    const double T_low = numeric::greater(limits.T.low, data.T_thawed);
    States within = 0;
    for (std::size_t i = 0; i < Chunk::size; i += V::size) {
        const V T = V::load(&chunk.T[i]);
        V pv = V::load(&product[i]), p = V::load(&a[i]);
        if constexpr (by_p) {
            pv = numeric::greater(pv, least_pv);
            (pv / p).store(&chunk.v[i]);
            (p / pv).store(&chunk.rho[i]);
            (V::load(&b[i]) - pv).store(&chunk.u[i]);
        } else {
            p = p * pv;
            p.store(&chunk.p[i]);
            (V::load(&b[i]) + pv).store(&chunk.h[i]);
        }
        within |= States{(p >= limits.p.low && p <= limits.p.high && T >= T_low && T <= limits.T.high).bits()}
                  << i;
    }
    return within & states;
}

/// Looks up those of the wanted states that are plainly in range, and returns them.
template <Vector V, bool by_p>
MOLLIER_INLINE States look_up_chunk(const Data& data, Chunk& chunk, States wanted) noexcept {
    const Sheet& sheet = by_p ? data.by_ph : data.by_rhou;
    wanted &= begin_chunk<V, by_p>(sheet, chunk);
    std::array<Sheet::Cell, Chunk::size> cells;
    States inside = 0, edge = 0;
    for (std::size_t i = Chunk::size; i-- > 0;) {
        cells[i] = by_p ? sheet.cell(chunk.p[i], chunk.h[i]) : sheet.cell(chunk.rho[i], chunk.u[i]);
        inside = 2 * inside + (static_cast<States>(cells[i].cover) & static_cast<States>(Cover::inside)) / 2;
        edge = 2 * edge + (static_cast<States>(cells[i].cover) & static_cast<States>(Cover::edge));
    }
    const States covered = wanted & (inside | edge);
    States done = covered == 0 ? 0 : set_singles<V, by_p>(data, cells.data(), covered, chunk);
    const auto finish_wet = [&](std::size_t i, const Point<>& point) MOLLIER_INLINE_LAMBDA {
        chunk.set(i, point);
        done |= state_if(in_limits(data, data.accepted, point), i);
    };
    if constexpr (by_p) {
        Chunk::Column T_sat;
        for_each_state(wanted & ~inside, [&](std::size_t i) MOLLIER_INLINE_LAMBDA {
            T_sat[i] = data.T_sat(0, numeric::lesser(chunk.p[i], data.T_sat.axis.range().high));
        });
        for_each_state(wanted & ~inside, [&](std::size_t i) MOLLIER_INLINE_LAMBDA {
            Point<> point{};
            point.p = chunk.p[i];
            point.h = chunk.h[i];
            const Side side = boils(data, point.p) ? try_wet_ph(data, T_sat[i], point) : Side::single;
            if (side == Side::single) return;
            done &= ~state_if(true, i);
            if (side == Side::wet) finish_wet(i, point);
        });
    } else {
        States wet = wanted & ~covered;
        for_each_state(wanted & edge, [&](std::size_t i) MOLLIER_INLINE_LAMBDA {
            const double slack = line_slack(data, chunk.p[i], chunk.rho[i], chunk.w[i]);
            wet |= state_if(!is_stable(data, chunk.p[i], chunk.T[i], chunk.rho[i], slack), i);
        });
        done &= ~wet;
        std::array<Guess, Chunk::size> guesses;
        for_each_state(wet, [&](std::size_t i) MOLLIER_INLINE_LAMBDA {
            guesses[i] = guess_tie(data, cells[i], chunk.v[i], chunk.u[i]);
        });
        std::array<Tie, Chunk::size> lines;
        States found = 0;
        for_each_state(wet, [&](std::size_t i) MOLLIER_INLINE_LAMBDA {
            found |= state_if(find_tie(data, chunk.v[i], chunk.u[i], guesses[i], lines[i]), i);
        });
        for_each_state(found, [&](std::size_t i) MOLLIER_INLINE_LAMBDA {
            Point<> point{};
            point.rho = chunk.rho[i];
            point.v = chunk.v[i];
            point.u = chunk.u[i];
            if (!lines[i].holds(point.v, lines[i].margins->wet_vu)) return;
            set_wet_vu(lines[i], point);
            finish_wet(i, point);
        });
    }
    chunk.wet &= done;
    return done;
}

}  // namespace mollier::detail::spline
