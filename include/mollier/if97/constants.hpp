#pragma once

#include <mollier/numeric/polynomial.hpp>

/// The equations of IAPWS-IF97, each callable alone, in base SI and without any check of their range. Tables,
/// equations and sections are numbered as in Wagner and Kretzschmar, International Steam Tables, 2nd ed.
/// (2008).
namespace mollier::if97 {

using numeric::ratio;

inline constexpr double MPa = 1e6;
inline constexpr double kJ = 1e3;

/// Chap. 1.
inline constexpr double R = 461.526;
inline constexpr double molar_mass = 18.015257e-3;
inline constexpr double T_critical = 647.096;
inline constexpr double p_critical = 22.064e6;
inline constexpr double rho_critical = 322;

/// The range of validity and the isotherms between regions, Sec. 2.2.
inline constexpr double T_min = 273.15;
inline constexpr double T_13 = 623.15;
inline constexpr double T_23_max = 863.15;
inline constexpr double T_25 = 1073.15;
inline constexpr double T_max = 2273.15;
inline constexpr double p_max = 100e6;
inline constexpr double p_max_region5 = 50e6;

/// The saturation pressure at T_min, as the book rounds it (down).
inline constexpr double p_sat_min = 611.212677;
/// The saturation pressure at T_13.
inline constexpr double p_sat_13 = 16529164.2526046;

/// The boundaries between subregions 2a and 2b, 2b and 2c, and 3a and 3b (Eq. (2.35)).
inline constexpr double p_2ab = 4e6;
inline constexpr double s_2bc = 5.85e3;
inline constexpr double s_critical = 4412.02148223476;

}  // namespace mollier::if97
