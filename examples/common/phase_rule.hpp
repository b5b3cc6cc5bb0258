#pragma once

#include <mollier/any_model.hpp>

#include <cmath>
#include <cstdint>

namespace mollier::front {

/// How a measured pressure and temperature lie to the saturation line.
enum class Side : std::uint8_t {
    clear,
    near,        ///< a sensor's error decides the phase
    unexpected,  ///< liquid where vapour is expected
    moved,       ///< just on the wrong side for the stated phase, and put on the line
    wrong,       ///< too far on the wrong side for that
};

/// The phase that the user states, and how near to saturation p and T leave it open.
struct PhaseRule {
    Phase stated = Phase::none;
    double margin = 0.5;           ///< K
    bool applies = true;           ///< not to a metastable state or the ideal gas
    bool vapour_expected = false;  ///< a log's headings say steam

    /// `T_sat` is that of `p`, and NaN where the pressure has no saturation.
    Side side(const AnyModel& fluid, double p, double T, double T_sat) const {
        if (p >= fluid.p_critical) {
            if (T >= fluid.T_critical - margin) return Side::clear;
            return stated == Phase::vapour                    ? Side::wrong
                   : stated == Phase::none && vapour_expected ? Side::unexpected
                                                              : Side::clear;
        }
        const double superheat = T - T_sat;
        if (stated == Phase::none && std::abs(superheat) < margin) return Side::near;
        if (stated == Phase::none) return vapour_expected && superheat < 0 ? Side::unexpected : Side::clear;
        constexpr double rounding = 1e-9;
        const double excess = stated == Phase::liquid ? superheat : -superheat;
        return excess > margin ? Side::wrong : excess > -rounding ? Side::moved : Side::clear;
    }
};

}  // namespace mollier::front
