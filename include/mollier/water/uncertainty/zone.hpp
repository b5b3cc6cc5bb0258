#pragma once

#include <cstddef>
#include <mollier/numeric/math.hpp>
#include <mollier/thermo/estimate.hpp>
#include <mollier/water/constants.hpp>

/// The published charts of uncertainties as tables, with T in K, p in MPa and rho in kg/m3. The first row
/// that holds a state counts.
namespace mollier::water::detail::charts {

using Kind = Estimate::Kind;

/// With both ends, and with what rounding has put just beyond them.
struct Span {
    double low, high;

    [[nodiscard]] constexpr bool holds(double x) const noexcept {
        constexpr double rounding = 1e-9;
        return numeric::detail::within(x, low * (1 - rounding), high * (1 + rounding));
    }
};

inline constexpr double top = 1e300;
MOLLIER_CONSTANT Span all = {0, top};

/// A polygon whose edges are straight in ln T and ln p.
struct Outline {
    struct Corner {
        double T, p;
    };
    std::size_t count;
    Corner corners[12];

    /// By the number of edges at this pressure and a higher temperature.
    [[nodiscard]] constexpr bool holds(double T, double p) const noexcept {
        bool inside = false;
        for (std::size_t i = 0; i < count; ++i) {
            const Corner& a = corners[i];
            const Corner& b = corners[(i + 1) % count];
            if ((a.p < p) == (b.p < p)) continue;
            const double share = numeric::log(p / a.p) / numeric::log(b.p / a.p);
            if (numeric::log(T / a.T) < share * numeric::log(b.T / a.T)) inside = !inside;
        }
        return inside;
    }
};

/// Liquid is what is denser than the critical point, at any temperature.
enum class Side : std::uint8_t { liquid, vapour, either };

struct Zone {
    Side side;
    Span T, p;
    double figure;
    Kind kind = Kind::published;
    Span rho = {0, top};
    const Outline* outline = nullptr;

    [[nodiscard]] constexpr bool holds(const mollier::detail::ChartedState& state) const noexcept {
        const double MPa = state.p / 1e6;
        if (side != Side::either && (side == Side::liquid) != (state.rho > rho_critical)) return false;
        if (!T.holds(state.T) || !p.holds(MPa) || !rho.holds(state.rho)) return false;
        // An edge of the outline that lies on a bound of the zone belongs to it.
        constexpr double inset = 1e-8;
        return outline == nullptr ||
               outline->holds(numeric::Interval{T.low * (1 + inset), T.high * (1 - inset)}.nearest(state.T),
                              numeric::Interval{p.low * (1 + inset), p.high * (1 - inset)}.nearest(MPa));
    }
};

struct OpticalZone {
    Zone zone;
    Span wavelength;  ///< um
    Span p_over_p_sat = {0, top};
};

/// A part of the saturation line, along which the figure is linear in T.
struct Segment {
    Span T;
    double first, last;
    Kind kind = Kind::published;
};

}  // namespace mollier::water::detail::charts
