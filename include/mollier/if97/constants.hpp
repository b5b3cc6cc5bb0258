#pragma once

#include <mollier/numeric/polynomial.hpp>

/// The equations of IAPWS-IF97, each callable alone, in base SI and without any check of their range. Tables,
/// equations and sections are numbered as in Wagner and Kretzschmar, International Steam Tables, 2nd ed.
/// (2008).
namespace mollier::if97 {

using numeric::ratio;

MOLLIER_CONSTANT double MPa = 1e6;
MOLLIER_CONSTANT double kJ = 1e3;

/// Chap. 1.
MOLLIER_CONSTANT double R = 461.526;
MOLLIER_CONSTANT double molar_mass = 18.015257e-3;
MOLLIER_CONSTANT double T_critical = 647.096;
MOLLIER_CONSTANT double p_critical = 22.064e6;
MOLLIER_CONSTANT double rho_critical = 322;

/// The range of validity and the isotherms between regions, Sec. 2.2.
MOLLIER_CONSTANT double T_min = 273.15;
MOLLIER_CONSTANT double T_13 = 623.15;
MOLLIER_CONSTANT double T_23_max = 863.15;
MOLLIER_CONSTANT double T_25 = 1073.15;
MOLLIER_CONSTANT double T_max = 2273.15;
MOLLIER_CONSTANT double p_max = 100e6;
MOLLIER_CONSTANT double p_max_region5 = 50e6;

/// The saturation pressure at T_min, as the book rounds it (down).
MOLLIER_CONSTANT double p_sat_min = 611.212677;
/// The saturation pressure at T_13.
MOLLIER_CONSTANT double p_sat_13 = 16529164.2526046;

/// The boundaries between subregions 2a and 2b, 2b and 2c, and 3a and 3b (Eq. (2.35)).
MOLLIER_CONSTANT double p_2ab = 4e6;
MOLLIER_CONSTANT double s_2bc = 5.85e3;
MOLLIER_CONSTANT double s_critical = 4412.02148223476;

}  // namespace mollier::if97
