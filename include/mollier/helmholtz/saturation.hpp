#pragma once

#include <mollier/helmholtz/sides.hpp>
#include <mollier/thermo/stored_line.hpp>

// The saturation line, from expansions or by iteration. Arguments are within its range, ends included.
namespace mollier::helmholtz::detail {

using mollier::detail::t_of;

/// Saturation at even steps of t, from the critical point to the triple point.
inline constexpr std::size_t outline_steps = 32;
using Outline = std::array<Coexistence, outline_steps + 1>;

template <Fluid F>
constexpr double outline_temperature(std::size_t k) noexcept {
    const double share = static_cast<double>(k) / outline_steps;
    return k == outline_steps ? F::T_triple : critical<F>.T - share * share * (critical<F>.T - F::T_triple);
}

template <Fluid F>
struct LineConstants {
    static constexpr double R = F::R, T_critical = critical<F>.T, p_critical = critical<F>.p;
};

/// In an alias, nvcc takes the member itself for its address.
template <Expansions E>
constexpr const auto& line_arcs() noexcept {
    return E::by_temperature;
}

template <Fluid F, Expansions E>
struct Expanded {
    static constexpr bool sketched = true;
    using Tables = E;
    using Stored = mollier::detail::StoredLine<line_arcs<E>(), LineConstants<F>>;
    template <Number Real>
    using Sides = SketchedSides<F, E, Real>;

    static constexpr double p_sat(double T) noexcept {
        return critical<F>.p * numeric::detail::quick_exp(
                                   Lookup<E::by_temperature>::template at<0>(t_of(T, critical<F>.T))[0]);
    }

    template <Number Real>
    MOLLIER_INLINE static constexpr Real T_sat_inside(const Real& p) noexcept {
        const Real root = numeric::sqrt(numeric::log(Real(critical<F>.p / p)));
        const Real excess = numeric::detail::lanewise(
            [](double x) MOLLIER_INLINE_LAMBDA { return Lookup<E::by_pressure>::template at<0>(x)[0]; },
            root);
        return critical<F>.T - critical<F>.T * excess / (1.0 + excess);
    }

    /// For a pressure and a temperature that belong together.
    static constexpr Coexistence at(double T, double p) noexcept {
        const auto [rho, z, h_liquid, h_vapour, s] =
            Lookup<E::by_temperature>::template at<1, 2, 3, 4, 5>(t_of(T, critical<F>.T));
        if (T == critical<F>.T) return {T, p, {critical<F>.rho, critical<F>.rho}, h_liquid, h_liquid, s};
        return {T, p, {rho, p / (z * F::R * T)}, h_liquid, h_vapour, s};
    }

    static constexpr Coexistence at(double T) noexcept { return at(T, p_sat(T)); }

    static constexpr Outline outline() noexcept {
        Outline nodes;
        for (std::size_t k = 0; k <= outline_steps; ++k)
            nodes[k] = at(outline_temperature<F>(k));
        return nodes;
    }
};

/// Densities a share of the way from one saturation to another, or beyond it.
constexpr Densities<double> between(const Coexistence& a, const Coexistence& b, double share) noexcept {
    return {a.rho.liquid + share * (b.rho.liquid - a.rho.liquid),
            a.rho.vapour * numeric::pow(b.rho.vapour / a.rho.vapour, share)};
}

/// By corresponding states, and rather too far apart than too close.
template <Fluid F, Number Real = double>
constexpr Densities<Real> near_critical_start(double T) noexcept {
    const double half_width = 2.2 * numeric::pow(1 - T / critical<F>.T, 0.34);
    return {Real(critical<F>.rho * (1 + half_width)), Real(critical<F>.rho * (1 - half_width))};
}

/// The compiler follows the line down from the critical point. Each node is a constant of its own, which
/// keeps it within the limits of constant evaluation.
template <Fluid F, std::size_t k>
inline constexpr Coexistence traced = [] {
    constexpr double T = outline_temperature<F>(k);
    if constexpr (k == 0) {
        return coexistence<F, double>(T, {critical<F>.rho, critical<F>.rho});
    } else if constexpr (k < 3) {
        return coexistence<F>(T, maxwell<F>(T, near_critical_start<F>(T)));
    } else {
        return coexistence<F>(T, maxwell<F>(T, between(traced<F, k - 2>, traced<F, k - 1>, 2)));
    }
}();

template <Fluid F>
struct Iterated {
    static constexpr bool sketched = false;
    using Tables = void;
    using Stored = void;

    static constexpr Outline outline() noexcept { return nodes; }

    /// A start for `maxwell`.
    static constexpr Densities<double> start(double T) noexcept {
        const double position =
            outline_steps * t_of(T, critical<F>.T) / t_of(double{F::T_triple}, critical<F>.T);
        if (position < 1) return near_critical_start<F>(T);
        const auto k = static_cast<std::size_t>(numeric::lesser(position, outline_steps - 1.0));
        return between(node(k), node(k + 1), position - static_cast<double>(k));
    }

    static constexpr Coexistence at(double T) noexcept {
        const double t = t_of(T, critical<F>.T);
        if (t > 0.15) return coexistence<F>(T, maxwell<F>(T, start(T)));
        if (t >= t_tip) return coexistence<F>(T, wide(T));
        // Rounding would decide the iteration here. One quartic in t runs through both phases instead.
        const auto through = [&](double outer, double inner, unsigned degree) {
            const double share = t / t_tip;
            const double scaled = inner * (degree == 1 ? 2 : 4);
            return (degree == 1 ? share : share * share) *
                   (outer + (outer - scaled) * (share * share - 1) * 4 / 3);
        };
        const auto half_width = [](const Densities<Wide>& rho) {
            return static_cast<double>(rho.liquid - rho.vapour) / 2;
        };
        const auto drift = [](const Densities<Wide>& rho) {
            return static_cast<double>((rho.liquid + rho.vapour) / 2 - critical<F>.rho);
        };
        const double middle = critical<F>.rho + through(drift(tip<1>), drift(tip<2>), 2);
        const double width = through(half_width(tip<1>), half_width(tip<2>), 1);
        return coexistence<F, double>(T, {middle + width, middle - width});
    }

    static constexpr Coexistence at(double T, double p) noexcept {
        Coexistence result = at(T);
        result.p = p;
        return result;
    }

    static constexpr double p_sat(double T) noexcept { return at(T).p; }

    /// Newton's method in 1/T, with the slope of Clausius and Clapeyron.
    static constexpr double T_sat_inside(double p) noexcept {
        std::size_t k = 1;
        while (k < outline_steps && node(k).p > p)
            ++k;
        const double share = numeric::log(p / node(k).p) / numeric::log(node(k - 1).p / node(k).p);
        double T = 1 / ((1 - share) / node(k).T + share / node(k - 1).T);
        for (int i = 0; i < 8 && T < critical<F>.T; ++i) {
            const Coexistence now = at(T);
            const auto [v_liquid, v_vapour] = now.span<Property::v>();
            const double step =
                numeric::log(now.p / p) * now.p * (v_vapour - v_liquid) / (now.h_vapour - now.h_liquid);
            T -= T * step / (1 + step);
            if (numeric::abs(step) < 1e-12) break;
        }
        return T;
    }

private:
    using Wide = long double;

    static constexpr Densities<Wide> wide(double T) noexcept {
        const Densities<double> rho = start(T);
        return maxwell<F, Wide>(T, {rho.liquid, rho.vapour});
    }

    static constexpr Outline nodes = []<std::size_t... k>(std::index_sequence<k...>) {
        return Outline{traced<F, k>...};
    }
    (std::make_index_sequence<outline_steps + 1>{});

    static constexpr const Coexistence& node(std::size_t k) noexcept { return MOLLIER_LOCAL(nodes)[k]; }

    static constexpr double t_tip = sizeof(Wide) > sizeof(double) ? 0.003 : 0.01;
    template <int divisor>
    static constexpr Densities<Wide> tip = wide(critical<F>.T -
                                                critical<F>.T * t_tip * t_tip / (divisor * divisor));
};

/// Either of the two, held to the ends of the line, which they meet only to rounding.
template <Fluid F, class Source>
struct Saturation : Source {
    static constexpr Outline nodes = Source::outline();
    static constexpr double p_triple = nodes.back().p;

    static constexpr double p_sat(double T) noexcept { return held(T, Source::p_sat(T)); }

    static constexpr double T_sat(double p) noexcept {
        if (p <= p_triple || p >= critical<F>.p) return p <= p_triple ? F::T_triple : critical<F>.T;
        return numeric::Interval{F::T_triple, critical<F>.T}.nearest(Source::T_sat_inside(p));
    }

    static constexpr Coexistence at_T(double T) noexcept {
        Coexistence result = Source::at(T);
        result.p = held(T, result.p);
        return result;
    }

    static constexpr Coexistence at_p(double p) noexcept { return Source::at(T_sat(p), p); }

private:
    static constexpr double held(double T, double p) noexcept {
        if (T <= F::T_triple || T >= critical<F>.T) return T <= F::T_triple ? p_triple : critical<F>.p;
        return numeric::Interval{p_triple, critical<F>.p}.nearest(p);
    }
};

}  // namespace mollier::helmholtz::detail
