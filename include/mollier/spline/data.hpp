#pragma once

#include <mollier/spline/sheet.hpp>
#include <mollier/thermo/inputs.hpp>
#include <mollier/thermo/status.hpp>

namespace mollier::detail::spline {

/// The first layer of both sheets. p v and s + R ln(rho) are smooth down to the ideal gas.
namespace basic {
inline constexpr std::size_t layer = 0, pv = 0, T = 1, w = 2, reduced_s = 3;
}
/// The second layer, over (rho,u) alone. What diverges at the critical point is stored as its inverse.
/// `dp_drho` is at constant T.
namespace further {
inline constexpr std::size_t layer = 1, over_cp = 0, over_cv = 1, viscosity = 2, dp_drho = 3;
}
/// Along the saturation line, by T_critical - T. On a tie line u = u0 + v du_dv and s = s0 + v ds_dv.
namespace tie {
inline constexpr std::size_t u0 = 0, du_dv = 1, p = 2, v_liquid = 3, rho_vapour = 4, s0 = 5, ds_dv = 6,
                             count = 7;
}
/// The ends of an isobar of the sheets, by p.
namespace isobar {
inline constexpr std::size_t T_cold = 0, h_cold = 1, h_hot = 2, count = 3;
}

/// The errors that a table may have.
struct Accuracy {
    /// Relative, in p from (v,u) and in rho from (p,h).
    double relative;

    [[nodiscard]] double T() const noexcept { return 100 * relative; }
    /// In Pa: what the pressure of a liquid may be off by, however low it is.
    [[nodiscard]] double p_liquid() const noexcept { return 2e6 * relative; }
};

struct Limits {
    numeric::Interval p, T;
    /// In K: how far a state may lie below the melting line.
    double below_melting = 0;
};

inline constexpr Limits unlimited{{-1e300, 1e300}, {0, 1e300}, 1e300};

struct SpineState {
    double v, u, p, T;
};

/// All that a table knows. It never changes once it is built.
struct Data {
    double R, T_critical, p_critical, rho_critical;
    bool is_water;
    Accuracy accuracy;
    /// The range, and the range with room for the table's own error.
    Limits range, accepted;
    /// How far, in Pa, the table's own error may put a liquid from (v,u) below the lowest pressure.
    double liquid_room;
    /// No state above this temperature is frozen.
    double T_thawed;
    /// From this temperature up to the critical one, the dome is narrower than the sheet can tell.
    double T_blurred;
    /// In K: by how much the sheet and a tie line may disagree on a state near the critical point.
    double blur;

    Sheet by_rhou, by_ph;
    Curves<tie::count> ties;
    Curves<1> T_sat;
    Curves<isobar::count> isobars;
    /// For each cell of `by_rhou`, the cell of `ties` in which to start looking.
    std::vector<std::uint16_t> first_tie;
    /// States in the range, from its least volume to its greatest. The chords between them are in it too.
    std::vector<SpineState> spine;

    /// The lowest temperature of the range at a pressure.
    [[nodiscard]] double T_low(double p) const noexcept {
        return numeric::Interval{range.T.low, (std::max)(range.T.low, T_thawed)}.nearest(
            isobars(isobar::T_cold, p));
    }

    [[nodiscard]] std::size_t bytes() const noexcept {
        return sizeof(Data) + by_rhou.bytes() + by_ph.bytes() + ties.bytes() + T_sat.bytes() +
               isobars.bytes() + first_tie.size() * sizeof(std::uint16_t) + spine.size() * sizeof(SpineState);
    }
};

/// A state as a look-up leaves it.
template <Number Real = double>
struct Point {
    Real p, T, rho, v, u, h;
    /// With the phases in equilibrium.
    Real w;
    /// The entropy from (p,s); else `basic::reduced_s` for a single phase, and unused for a wet state.
    Real s;
    Status status;
    Phase phase;
    Inputs inputs;

    [[nodiscard]] MOLLIER_INLINE static Point refused(Status status) noexcept {
        const Real none(numeric::not_a_number);
        return {none, none, none, none, none, none, none, none, status, Phase::none, Inputs::vu};
    }
};

}  // namespace mollier::detail::spline
