#pragma once

#include <mollier/helmholtz/phase_diagram.hpp>
#include <mollier/solve/target.hpp>

// Where a state lies beside the outline of the saturation line, and rough starts from there.
namespace mollier::helmholtz::detail {

/// The wet states of one temperature, as a straight line in the plane of two properties.
struct TieLine {
    double from, to, start, slope;

    [[nodiscard]] constexpr double at(double a) const noexcept { return start + slope * (a - from); }

    /// Not negative if the line passes below a point or through it.
    [[nodiscard]] constexpr double clearance(double a, double value) const noexcept {
        return numeric::lesser(numeric::lesser(a - from, to - a), value - at(a));
    }
};

/// What the outline tells of a state in the plane of v or s, and u, h or s.
struct Place {
    /// How far it lies above the edge of the dome, roughly and in steps of the outline. -1 if it is wet.
    double height;
    /// The start for a wet state.
    double T;
    /// The tie line below it, or the coldest.
    std::size_t line;
    bool liquid;
};

template <mollier::detail::Solvable D>
class FromOutline {
    using F = typename D::Substance;
    using Dome = typename D::Dome;
    using P = Property;

    /// The vapour's u and h may peak between two nodes.
    template <Property y>
    static constexpr double margin = 0.01 * mollier::detail::caloric_scale<D>(y);

public:
    /// `along` is v or s, whose value is `a`.
    template <Property along, Property y>
    static constexpr Place place(double a, double value) noexcept {
        const TieLine* lines = MOLLIER_LOCAL(tie_lines<along, y>).data();
        const std::size_t above = tie_line_above<along, y>(a, value);
        const TieLine& warm = lines[above];
        const TieLine& cool = lines[above + 1];
        Place place{-1, node(above + 1).T, above + 1, a < lines[0].from};
        if (above + 1 == outline_steps && cool.clearance(a, value) < 0) {
            place.height = 0;
        } else if (a >= warm.from && a <= warm.to) {
            const double over_cool = value - cool.at(a);
            place.T += (node(above).T - place.T) * over_cool / (over_cool + (warm.at(a) - value));
        } else {
            const double cool_end = place.liquid ? cool.from : cool.to;
            const double warm_end = place.liquid ? warm.from : warm.to;
            const double rise = warm.at(warm_end) - cool.at(cool_end);
            place.height = (value - cool.at(cool_end) - rise * (a - cool_end) / (warm_end - cool_end)) /
                           numeric::abs(rise);
        }
        return place;
    }

    /// The u, h or s above which no state is near the dome.
    template <Property y>
    static constexpr double top = [] {
        double highest = -mollier::detail::largest_caloric;
        for (const Coexistence& line : Dome::nodes)
            highest = numeric::greater(highest, line.span<y>().high);
        return highest + margin<y>;
    }();

    /// Whether u, h or s is within the dome or near it, at a pressure of the saturation line.
    template <Property y>
    MOLLIER_INLINE static constexpr bool may_be_wet(double p, double value) noexcept {
        constexpr std::size_t last = band_of(D::p_critical);
        return MOLLIER_LOCAL(around_dome<y>)[band_of(p) < last ? band_of(p) : last].contains(value);
    }

    /// One phase from p and u, h or s.
    template <Property y>
    MOLLIER_NOINLINE static constexpr Solution<> by_pressure(double p, double value) noexcept {
        const Coexistence line =
            p < D::p_sat_min ? node(outline_steps) : (p < D::p_critical ? Dome::at_p(p) : node(0));
        const auto [liquid, vapour] = line.span<y>();
        if (value < liquid + (vapour - liquid) / 2) {
            // Compression adds some of v dp to the enthalpy of a liquid.
            const Coexistence start =
                liquid_with<y>(y == P::h ? value - 0.6 * (p - line.p) / triple.rho.liquid : value);
            const bool soft = p > D::p_critical && start.T > 0.85 * D::T_critical;
            return single(p, start.T, soft ? D::at(Branch::liquid, p, start.T).rho : start.rho.liquid);
        }
        const double z = line.p / (line.rho.vapour * D::R * line.T);
        double rise = value - vapour;
        if (y == P::s && p != line.p) rise += z * D::R * numeric::log(p / line.p);
        // The nearer a gas is to the critical point, the more heat it takes.
        const double capacity = (cv_gas + (y == P::u ? 0 : D::R)) * (1.6 - 0.6 * z);
        const double T = heated<y>(line.T, rise, capacity);
        return single(p, T,
                      p > D::p_critical ? D::at(Branch::vapour, p, T).rho
                                        : p / (D::R * T * (1 - (1 - z) * numeric::power<4>(line.T / T))));
    }

    /// One phase at a place, on either side of saturation. `a` is the density or s.
    template <Property along, Property y>
    MOLLIER_NOINLINE static constexpr Solution<> in_plane(double a, double value,
                                                          const Place& place) noexcept {
        const Coexistence& line = node(place.line);
        const double rho = place.liquid ? line.rho.liquid : line.rho.vapour;
        double rise = value - (place.liquid ? line.span<y>().low : line.span<y>().high);
        if constexpr (along == P::s) {
            if (place.liquid && line.T < 0.95 * D::T_critical) {
                const Coexistence start = liquid_with<P::s>(a);
                return single(start.p, start.T, start.rho.liquid);
            }
            const double T = heated<y>(line.T, rise, cv_gas + D::R);
            const double thinning = numeric::greater(a - line.span<P::s>().high, 0.0);
            const double exponent = (cv_gas * numeric::log(T / line.T) - thinning) / D::R;
            const double start = rho * numeric::exp(numeric::greater(exponent, -600.0));
            return single(line.p, T, numeric::lesser(start, 2.2 * D::rho_critical));
        } else {
            if (y == P::s && !place.liquid) rise -= D::R * numeric::log(rho / a);
            const double share = rho / triple.rho.liquid;
            const double capacity =
                cv_gas + share * (0.7 * c_liquid - cv_gas) + (y == P::h ? D::R * (1 + 3 * share) : 0);
            return single(line.p, heated<y>(line.T, rise, capacity), a);
        }
    }

private:
    static constexpr Coexistence triple = Dome::nodes.back();

    MOLLIER_INLINE static constexpr const Coexistence& node(std::size_t k) noexcept {
        return MOLLIER_LOCAL(Dome::nodes)[k];
    }

    template <Property along, Property y>
    static constexpr auto tie_lines = [] {
        std::array<TieLine, outline_steps + 1> lines{};
        for (std::size_t k = 0; k < lines.size(); ++k) {
            const Interval a = Dome::nodes[k].template span<along>();
            const Interval b = Dome::nodes[k].template span<y>();
            lines[k] = {a.low, a.high, b.low, mollier::detail::over(b.high - b.low, a.high - a.low)};
        }
        return lines;
    }();

    /// The coldest tie line that does not pass below a state.
    template <Property along, Property y>
    static constexpr std::size_t tie_line_above(double a, double value) noexcept {
        std::size_t above = 0;
        for (std::size_t step = outline_steps / 2; step > 0; step /= 2)
            above += MOLLIER_LOCAL(tie_lines<along, y>)[above + step].clearance(a, value) >= 0 ? 0 : step;
        return above;
    }

    /// Quarters of an octave of pressure, from the triple point up.
    MOLLIER_INLINE static constexpr std::size_t band_of(double p) noexcept {
        return static_cast<std::size_t>((numeric::detail::bits(p) - numeric::detail::bits(D::p_sat_min)) >>
                                        50U);
    }

    /// Encloses the wet states of each band.
    template <Property y>
    static constexpr auto around_dome = [] {
        std::array<Interval, band_of(D::p_critical) + 1> spans{};
        spans.fill({mollier::detail::largest_caloric, -mollier::detail::largest_caloric});
        for (std::size_t k = 0; k < outline_steps; ++k) {
            const Coexistence &warm = Dome::nodes[k], &cool = Dome::nodes[k + 1];
            const double high = numeric::greater(warm.span<y>().high, cool.span<y>().high) + margin<y>;
            for (std::size_t i = band_of(cool.p); i <= band_of(warm.p) && i < spans.size(); ++i)
                spans[i] = {numeric::lesser(spans[i].low, cool.span<y>().low - margin<y>),
                            numeric::greater(spans[i].high, high)};
        }
        return spans;
    }();

    /// Typical heat capacities: cv of the ideal gas at the critical temperature, and cp of the cold liquid.
    static constexpr double cv_gas = -D::R * ideal_terms<F, order::yy>(F::T_reducing / D::T_critical).yy;
    static constexpr double c_liquid = (Dome::nodes[outline_steps - 8].h_liquid - triple.h_liquid) /
                                       (Dome::nodes[outline_steps - 8].T - triple.T);

    /// The temperature after u, h or s has risen at a constant heat capacity.
    template <Property y>
    static constexpr double heated(double T, double rise, double capacity) noexcept {
        const double after =
            y == P::s ? T * numeric::exp(Interval{-3, 3}.nearest(rise / capacity)) : T + rise / capacity;
        return Interval{D::T_sat_min, D::T_max}.nearest(after);
    }

    static constexpr Solution<> single(double p, double T, double rho) noexcept {
        return Solution<>::single(Branch::vapour, p, T, rho);
    }

    /// The saturated liquid that has about this u, h or s.
    template <Property y>
    static constexpr Coexistence liquid_with(double value) noexcept {
        std::size_t k = 0;
        for (std::size_t step = outline_steps / 2; step > 0; step /= 2)
            k += node(k + step).template span<y>().low > value ? step : 0;
        const Coexistence& warm = node(k);
        const Coexistence& cool = node(k + 1);
        const double share =
            Interval{0, 1}.nearest((warm.span<y>().low - value) / (warm.span<y>().low - cool.span<y>().low));
        return {.T = warm.T + share * (cool.T - warm.T),
                .p = warm.p + share * (cool.p - warm.p),
                .rho = {warm.rho.liquid + share * (cool.rho.liquid - warm.rho.liquid), 0}};
    }
};

}  // namespace mollier::helmholtz::detail
