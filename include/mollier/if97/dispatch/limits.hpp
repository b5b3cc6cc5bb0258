#pragma once

#include <mollier/if97/constants.hpp>
#include <mollier/numeric/math.hpp>
#include <mollier/thermo/property.hpp>

// The extremes of the regions, and the boxes around the subregions that the fast paths test first. A box that
// is too small costs time alone. One that is too large lets a fit of edges.hpp see states that it was not
// made for.
namespace mollier::if97::detail {

/// The h and s of a state, or the extremes of both along a line.
struct Landmark {
    double h, s;

    [[nodiscard]] constexpr double of(Property y) const noexcept { return y == Property::s ? s : h; }
};

/// As Secs. 2.3.3 to 2.3.5 print them: the saturated phases at 623.15 K, and the extremes of the line B23.
MOLLIER_CONSTANT Landmark liquid_13{1670.858218 * kJ, 3.778281340 * kJ};
MOLLIER_CONSTANT Landmark vapour_13{2563.592004 * kJ, 5.210887825 * kJ};
MOLLIER_CONSTANT Landmark b23_min{vapour_13.h, 5.048096828 * kJ};
MOLLIER_CONSTANT Landmark b23_max{2812.942061 * kJ, 5.260578707 * kJ};
/// Likewise s at 623.15 K and 100 MPa, and of the saturated vapour at 273.15 K.
MOLLIER_CONSTANT double s_13_min = 3.397782955 * kJ;
MOLLIER_CONSTANT double s_vapour_min_T = 9.155759395 * kJ;

/// The following are values of the basic equations, rounded outwards.
/// Above the saturated vapour, whose h peaks at 2803.3 kJ/kg and whose s is highest at 273.15 K.
MOLLIER_CONSTANT Landmark vapour_max{2804 * kJ, 9.157 * kJ};
/// Above the saturated vapour from 4 MPa up, and above B23.
MOLLIER_CONSTANT Landmark edge_2bc_max{2814 * kJ, 6.071 * kJ};
/// Below region 2, whose h is lowest at 273.15 K and whose s is lowest on B23.
MOLLIER_CONSTANT Landmark region2_min{2500 * kJ, 5.04 * kJ};
/// Above the isotherm 1073.15 K from 611.213 Pa up, and from 4 MPa up.
MOLLIER_CONSTANT Landmark region2a_max{4161 * kJ, 11.93 * kJ};
MOLLIER_CONSTANT Landmark region2b_max{4143 * kJ, 7.86 * kJ};
/// Around region 5 from 611.213 Pa up.
MOLLIER_CONSTANT Landmark region5_min{3925 * kJ, 6.52 * kJ}, region5_max{7378 * kJ, 13.91 * kJ};
/// Below region 3, at 623.15 K and 100 MPa.
MOLLIER_CONSTANT Landmark region3_min{1553 * kJ, 3.397 * kJ};
/// Above the h of every state, at 2273.15 K.
MOLLIER_CONSTANT double h_max = 7400 * kJ;

/// The temperatures at which the saturated phases of region 3 are stored.
MOLLIER_CONSTANT numeric::Interval high_dome{T_13 + 1e-9, T_critical - 0.1};

/// Below this temperature, a liquid's (p,v) and (T,s) may have two roots.
MOLLIER_CONSTANT double T_anomaly = 282;

/// A measure of a liquid's density in which T is smooth: its volume rises about as a parabola from the least.
template <Number Real>
MOLLIER_INLINE constexpr Real swelling(const Real& p, const Real& rho) noexcept {
    return numeric::sqrt(numeric::greater(1000.0 + 4.6e-7 * p - rho, 0.0));
}

/// Beside p or T, a density, u, h or s beyond these is left to the search.
MOLLIER_CONSTANT numeric::Interval usual_values{1e-9, 1e7};

/// u, h or s at a pressure or a density, as a measure that in a gas mostly depends on T.
template <Property y, Number Real>
MOLLIER_INLINE constexpr Real heat(const Real& p_or_rho, const Real& value) noexcept {
    // What the s of an ideal gas loses when either doubles.
    constexpr double R_ln2 = R * 0.6931471805599453;
    return y == Property::s ? Real(value + R_ln2 * numeric::detail::rough_log2(p_or_rho)) : value;
}

/// The double that follows a positive one.
constexpr double above(double x) noexcept {
    return std::bit_cast<double>(std::bit_cast<std::uint64_t>(x) + 1);
}

/// The ranges of two inputs, ends included and not negative.
struct Box {
    numeric::Interval first, second;

    template <Number Real>
    [[nodiscard]] MOLLIER_INLINE constexpr numeric::Mask<Real> holds(const Real& a,
                                                                     const Real& b) const noexcept {
        using numeric::detail::between;
        return between(a, first.low, first.high) && between(b, second.low, second.high);
    }
};

enum class Subregion : std::uint8_t { r1, r2a, r2b, r2c, r3a, r3b };

/// (p,h) or (p,s).
constexpr Box box_by_pressure(Subregion subregion, Property y) noexcept {
    constexpr double p_region3 = p_sat_13 + 1;
    // The line B2bc meets the saturated vapour at 6.5467 MPa and 2778 kJ/kg, and 100 MPa at 3516 kJ/kg. The
    // line between 3a and 3b runs from 2073 kJ/kg to 2256 kJ/kg.
    constexpr double p_2c_min = 6.5 * MPa;
    constexpr Landmark b2bc_min{2770 * kJ, s_2bc - 1}, b2bc_max{3517 * kJ, s_2bc + 1};
    constexpr Landmark b3ab_min{2070 * kJ, s_critical - 1}, b3ab_max{2257 * kJ, s_critical + 1};
    // clang-format off
    switch (subregion) {
    case Subregion::r1:  return {{0,            p_max}, {0,                 liquid_13.of(y)}};
    case Subregion::r2a: return {{p_sat_min,    p_2ab}, {region2_min.of(y), region2a_max.of(y)}};
    case Subregion::r2b: return {{above(p_2ab), p_max}, {b2bc_min.of(y),    region2b_max.of(y)}};
    case Subregion::r2c: return {{p_2c_min,     p_max}, {region2_min.of(y), b2bc_max.of(y)}};
    case Subregion::r3a: return {{p_region3,    p_max}, {region3_min.of(y), b3ab_max.of(y)}};
    default:             return {{p_region3,    p_max}, {b3ab_min.of(y),    b23_max.of(y)}};
    }
    // clang-format on
}

/// Below this entropy the liquid is within 45 mK of 273.15 K, or as cold and much compressed.
MOLLIER_CONSTANT double s_coldest = 0.5;

/// Keeps a box off an isentrope that belongs to its neighbour.
MOLLIER_CONSTANT double s_gap = 1e-9;

/// (h,s).
constexpr Box box_by_entropy(Subregion subregion) noexcept {
    constexpr double h_critical = 2087 * kJ;
    // clang-format off
    switch (subregion) {
    case Subregion::r1:  return {{0,             region2a_max.h}, {s_coldest,          liquid_13.s}};
    case Subregion::r2a: return {{region2_min.h, region2a_max.h}, {s_2bc,              region2a_max.s}};
    case Subregion::r2b: return {{region2_min.h, region2b_max.h}, {s_2bc,              region2b_max.s}};
    case Subregion::r2c: return {{region2_min.h, region2b_max.h}, {b23_min.s,          s_2bc - s_gap}};
    case Subregion::r3a: return {{region3_min.h, region2b_max.h}, {s_13_min + s_gap,   s_critical}};
    default:             return {{h_critical,    region2b_max.h}, {s_critical + s_gap, b23_max.s - s_gap}};
    }
    // clang-format on
}

/// (p,T) in four subregions of region 3, Table 2.101. The limits of T lie just beyond the line that parts
/// each from its neighbour: T3ab, T3cd or T3ef.
constexpr Box box_by_temperature(char subregion) noexcept {
    // clang-format off
    switch (subregion) {
    case 'a': return {{above(40 * MPa), p_max},    {T_13, 763}};
    case 'b': return {{above(40 * MPa), p_max},    {692,  T_23_max}};
    case 'c': return {{19.1 * MPa,      40 * MPa}, {T_13, 687}};
    default:  return {{above(25 * MPa), 40 * MPa}, {658,  T_23_max}};
    }
    // clang-format on
}

}  // namespace mollier::if97::detail
