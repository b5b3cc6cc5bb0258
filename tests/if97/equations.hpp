#pragma once

// The single IF97 equations for double, compiled once for all the table tests, and the plain iterations from
// which those tests take their reference states.

#include <mollier/thermo/potential.hpp>

#include <functional>
#include <string>

namespace mollier::test {

/// Evaluates the equation that has this name in the tables, such as "T2a_ph", "v3k_pT" or "hliq1_s".
double equation(const std::string& name, double a, double b = 0);

Gibbs<double> region1(double p, double T);
Gibbs<double> region2(double p, double T);
Gibbs<double> metastable_region2(double p, double T);
Helmholtz<double> region3(double rho, double T);
Gibbs<double> region5(double p, double T);
Gibbs<double> region5_1997(double p, double T);

/// The letter of the subregion of v(p,T).
char subregion3(double p, double T);

/// The root of region 3 that Newton's method reaches from `rho`. From outside the dome, that is the nearest
/// one.
Helmholtz<double> region3_at(double p, double T, double rho);
Helmholtz<double> region3_saturated_liquid(double T);
Helmholtz<double> region3_saturated_vapour(double T);

/// The root of f between a and b, where f has opposite signs.
double bisect(const std::function<double(double)>& f, double a, double b);

}  // namespace mollier::test
