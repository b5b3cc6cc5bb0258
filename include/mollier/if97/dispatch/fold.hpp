#pragma once

#include <mollier/numeric/number.hpp>

namespace mollier::if97::detail {

/// The argument of `T_sat_table` is p up to 2^24 Pa. Eq. (2.14) has a singularity near 22.9 MPa, towards
/// which the pieces must shrink again. So the higher octaves hold a multiple of the distance from a point
/// beyond it.
struct Fold {
    static constexpr double start = 0x1p24, point = 23.125e6, scale = 16;

    template <Number Real>
    MOLLIER_INLINE static constexpr Real argument(const Real& p) noexcept {
        return numeric::select(p < double{start}, p, scale * point - scale * p);
    }

    static constexpr long double pressure(long double argument) noexcept {
        return argument < start ? argument : point - argument / scale;
    }
};

}  // namespace mollier::if97::detail
