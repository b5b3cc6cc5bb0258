// The verification values of the water properties, each equation alone. The scientific forms of viscosity and
// conductivity need IAPWS-95 and are checked with that model.

#include "support/catch.hpp"
#include "support/table.hpp"

#include <mollier/if97/basic/region1.hpp>
#include <mollier/if97/basic/region2.hpp>
#include <mollier/if97/basic/region3.hpp>
#include <mollier/water/conductivity.hpp>
#include <mollier/water/correlation_length.hpp>
#include <mollier/water/ice.hpp>
#include <mollier/water/surface_tension.hpp>
#include <mollier/water/viscosity.hpp>

#include <map>
#include <string>

namespace mollier::test {
namespace {

/// The tables give lambda0 and lambda2 in mW/(m K).
constexpr double milli = 1e3;

template <class Properties>
void check_industrial_conductivity(Comparison& printed, const Row& row, const Properties& state) {
    const double rho = state.rho();
    const double T = state.T();
    const double drho_dp = rho * state.isothermal_compressibility();
    const double xi = transport::detail::correlation_length<water::detail::fluctuations>(
        rho, T, drho_dp, water::detail::reference_drho_dp(rho));
    const double mu = water::viscosity(rho, T);
    const double lambda0 = water::detail::conductivity_dilute(T);
    const double lambda1 = water::detail::conductivity_density_factor(rho, T);
    const double lambda2 = transport::detail::conductivity_enhancement<water::detail::fluctuations,
                                                                       water::detail::critical_conductivity>(
        rho, T, state.cp(), state.cv(), mu, xi);

    if (row.has("p")) printed.check(row, "rho", rho);
    printed.check(row, "drho_dp", drho_dp);
    printed.check(row, "drho_dp_TR", water::detail::reference_drho_dp(rho));
    printed.check(row, "xi", xi);
    printed.check(row, "cp", state.cp());
    printed.check(row, "cv", state.cv());
    printed.check(row, "Z",
                  transport::detail::crossover<water::detail::critical_conductivity>(
                      rho / water::rho_critical, state.cp() / state.cv(), xi));
    printed.check(row, "mu", mu);
    printed.check(row, "lambda0", lambda0 * milli);
    printed.check(row, "lambda1", lambda1);
    printed.check(row, "lambda2", lambda2 * milli);
    printed.check(row, "lambda", lambda0 * lambda1 + lambda2);
}

TEST_CASE("Viscosity without the critical enhancement", "[table]") {
    Comparison printed("IAPWS R12-08, Table 4");
    for (const Row& row : read_table("iapws/viscosity_table4.csv"))
        printed.check(row, "mu", water::viscosity(row.si("rho"), row.si("T")));
    CHECK(printed.count() == 11);
}

TEST_CASE("Conductivity where the critical enhancement vanishes", "[table]") {
    Comparison printed("IAPWS R15-11, Table 4");
    for (const Row& row : read_table("iapws/conductivity_table4.csv")) {
        const double T = row.si("T");
        printed.check(row, "lambda",
                      water::detail::conductivity_dilute(T) *
                          water::detail::conductivity_density_factor(row.si("rho"), T));
    }
    CHECK(printed.count() == 4);
}

TEST_CASE("The industrial conductivity of 2011, with every intermediate value", "[table]") {
    Comparison printed("IAPWS R15-11, Tables 7 to 9");
    for (const Row& row : read_table("iapws/conductivity_table7.csv"))
        check_industrial_conductivity(printed, row, if97::region1::properties(row.si("p"), row.si("T")));
    for (const Row& row : read_table("iapws/conductivity_table8.csv"))
        check_industrial_conductivity(printed, row, if97::region2::properties(row.si("p"), row.si("T")));
    for (const Row& row : read_table("iapws/conductivity_table9.csv"))
        check_industrial_conductivity(printed, row, if97::region3::properties(row.si("rho"), row.si("T")));
    CHECK(printed.count() == 70);
}

TEST_CASE("Surface tension", "[table]") {
    Comparison printed("Table 3.8, surface tension");
    for (const Row& row : read_table("if97/surface_tension.csv"))
        printed.check(row, "sigma", water::surface_tension(row.si("T")));
    CHECK(printed.count() == 3);
}

TEST_CASE("Melting and sublimation pressure", "[table]") {
    using water::Ice;
    const std::map<std::string, Ice> ices = {
        {"Ih", Ice::Ih}, {"III", Ice::III}, {"V", Ice::V}, {"VI", Ice::VI}, {"VII", Ice::VII}};
    Comparison printed("IAPWS R14-08(2011), Table 3");
    for (const Row& row : read_table("iapws/melting_sublimation_table3.csv")) {
        const double T = row.si("T");
        const bool melting = row.text("curve") == "melting";
        printed.check(row, "p",
                      melting ? water::melting_pressure(ices.at(row.text("ice")), T)
                              : water::sublimation_pressure(T));
    }
    CHECK(printed.count() == 6);
}

TEST_CASE("The melting and sublimation lines meet at the triple points and end at their limits", "[table]") {
    using water::Ice;
    CHECK_THAT(water::melting_pressure(Ice::Ih, 273.16), WithinRel(611.657, 1e-9));
    CHECK_THAT(water::sublimation_pressure(273.16), WithinRel(611.657, 1e-9));
    CHECK_THAT(water::melting_pressure(Ice::Ih, 251.165), WithinRel(208.566e6, 4e-6));
    CHECK_THAT(water::melting_pressure(Ice::III, 256.164), WithinRel(350.1e6, 4e-6));
    CHECK_THAT(water::melting_pressure(Ice::V, 273.31), WithinRel(632.4e6, 4e-6));
    CHECK_THAT(water::melting_pressure(Ice::VI, 355), WithinRel(2216e6, 4e-6));

    for (const double T : {-1.0, 0.0, 49.9, 273.17, numeric::infinity, numeric::not_a_number}) {
        CAPTURE(T);
        CHECK(numeric::is_nan(water::sublimation_pressure(T)));
        CHECK(numeric::is_nan(water::melting_pressure(Ice::Ih, T)));
    }
}

}  // namespace
}  // namespace mollier::test
