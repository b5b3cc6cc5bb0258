#include "support/catch.hpp"
#include "support/table.hpp"

#include <cmath>
#include <mollier/iapws95.hpp>

using namespace mollier;
using numeric::Dual;
using namespace mollier::test;

namespace {

void check_part(Comparison& printed, const Row& row, const std::string& part,
                const helmholtz::Phi<double>& phi) {
    printed.check(row, part, phi.value);
    printed.check(row, part + "_d", phi.d);
    printed.check(row, part + "_dd", phi.dd);
    printed.check(row, part + "_t", phi.t);
    printed.check(row, part + "_tt", phi.tt);
    printed.check(row, part + "_dt", phi.dt);
}

IAPWS95::State state_of(const Row& row) {
    return IAPWS95::from_Trho(row.si("T"), row.si("rho"));
}

}  // namespace

TEST_CASE("IAPWS-95 Table 6 and the article's near-critical state: both parts of phi", "[iapws95]") {
    Comparison printed("IAPWS-95 Table 6 and near-critical phi");
    for (const char* file : {"iapws/iapws95_table6.csv", "iapws/iapws95_helmholtz_near_critical.csv"}) {
        for (const Row& row : read_table(file)) {
            const double delta = row.si("rho") / 322;
            const double tau = 647.096 / row.si("T");
            check_part(printed, row, "phi0", iapws95::Equation::ideal(delta, tau));
            check_part(printed, row, "phir", iapws95::Equation::residual(delta, tau));
        }
    }
    CHECK(printed.count() == 24);
}

TEST_CASE("IAPWS-95 Table 7: one phase", "[iapws95]") {
    Comparison printed("IAPWS-95 Table 7");
    for (const Row& row : read_table("iapws/iapws95_table7.csv")) {
        for (const Property property : {Property::p, Property::cv, Property::w, Property::s})
            printed.check(row, name(property), state_of(row).get(property));
    }
    CHECK(printed.count() == 44);
}

TEST_CASE("IAPWS-95 Table 8: saturation", "[iapws95]") {
    Comparison printed("IAPWS-95 Table 8");
    for (const Row& row : read_table("iapws/iapws95_table8.csv")) {
        printed.check(row, "p", IAPWS95::p_sat(row.si("T")));
        for (const double x : {0, 1}) {
            for (const Property property : {Property::rho, Property::h, Property::s}) {
                printed.check(row, name(property) + std::string(x == 0 ? "_liq" : "_vap"),
                              IAPWS95::from_Tx(row.si("T"), x).get(property));
            }
        }
    }
    CHECK(printed.count() == 21);
}

TEST_CASE("IAPWS-95: the virial coefficients", "[iapws95]") {
    Comparison printed("IAPWS-95 virial coefficients");
    for (const Row& row : read_table("iapws/iapws95_virial.csv")) {
        printed.check(row, "B", iapws95::Equation::second_virial(row.si("T")));
        printed.check(row, "C", iapws95::Equation::third_virial(row.si("T")));
    }
    CHECK(printed.count() == 2);
}

TEST_CASE("IAPWS SR1-86 Table 1: the auxiliary saturation equations", "[iapws95]") {
    Comparison printed("IAPWS SR1-86 Table 1");
    for (const Row& row : read_table("iapws/saturation_table1.csv")) {
        const Dual<> p = iapws95::ancillary::p_sat(Dual<>::variable(row.si("T")));
        printed.check(row, "p", p.value());
        printed.check(row, "dp/dT", p.derivative());
        printed.check(row, "rho_liq", iapws95::ancillary::rho_liquid(row.si("T")));
        printed.check(row, "rho_vap", iapws95::ancillary::rho_vapour(row.si("T")));
    }
    CHECK(printed.count() == 12);
}

TEST_CASE("IAPWS R12-08 Tables 4 and 5: the viscosity of an IAPWS-95 state", "[iapws95]") {
    Comparison printed("IAPWS R12-08 Tables 4 and 5 on IAPWS-95");
    for (const Row& row : read_table("iapws/viscosity_table4.csv"))
        printed.check(row, "mu", state_of(row).viscosity(Viscosity::industrial));
    for (const Row& row : read_table("iapws/viscosity_table5.csv")) {
        const IAPWS95::State state = state_of(row);
        const auto drho_dp = [&](double T) {
            return state.rho() * iapws95::Equation::properties(state.rho(), T).isothermal_compressibility();
        };
        printed.check(row, "xi",
                      transport::detail::correlation_length<water::detail::fluctuations>(
                          state.rho(), state.T(), drho_dp(state.T()), drho_dp(water::detail::T_reference)));
        printed.check(row, "mu2", state.viscosity() / state.viscosity(Viscosity::industrial));
        printed.check(row, "mu", state.viscosity());
        CHECK(iapws95::viscosity(state.rho(), state.T()) == Approx(state.viscosity()).epsilon(1e-12));
    }
    CHECK(printed.count() == 29);
}

TEST_CASE("IAPWS R15-11 Tables 4 and 5: the scientific conductivity", "[iapws95]") {
    Comparison printed("IAPWS R15-11 Tables 4 and 5 on IAPWS-95");
    for (const Row& row : read_table("iapws/conductivity_table4.csv")) {
        const double lambda = iapws95::conductivity(row.si("rho"), row.si("T"));
        printed.check(row, "lambda", lambda);
        if (row.si("rho") > 0) CHECK(state_of(row).conductivity() == Approx(lambda).epsilon(1e-12));
    }
    for (const Row& row : read_table("iapws/conductivity_table5.csv")) {
        const double lambda = state_of(row).conductivity();
        const double dilute = water::detail::conductivity_dilute(row.si("T"));
        const double factor = water::detail::conductivity_density_factor(row.si("rho"), row.si("T"));
        printed.check(row, "lambda0", dilute * 1e3);
        printed.check(row, "lambda1", factor);
        printed.check(row, "lambda2", (lambda - dilute * factor) * 1e3);
        printed.check(row, "lambda", lambda);
    }
    CHECK(printed.count() == 36);
}

TEST_CASE("IAPWS-95: the range ends at the melting line, and holds its limits", "[iapws95]") {
    using water::Ice;
    for (const Ice ice : {Ice::Ih, Ice::III, Ice::V, Ice::VI}) {
        const auto [low, high] = water::melting_range(ice);
        for (int i = 0; i <= 200; ++i) {
            const double T = std::min(low + (std::min(high, 300.24) - low) * i / 200, high);
            const double p = water::melting_pressure(ice, T);
            INFO("p = " << p << ", T = " << T);
            CHECK(IAPWS95::from_pT(p, T).phase() == Phase::liquid);
            CHECK(!IAPWS95::from_pT(p, T - 1e-4).ok());
        }
    }
    CHECK(IAPWS95::from_pT(208.566e6, 251.165).ok());
    CHECK(IAPWS95::from_pT(1000e6, 1273).ok());
    CHECK(IAPWS95::from_pT(100, 273.16).phase() == Phase::vapour);
    CHECK(IAPWS95::from_pT(100, 273.15).status() == Status::temperature_too_low);
    CHECK(IAPWS95::from_pT(1e5, 260).status() == Status::temperature_too_low);
    CHECK(IAPWS95::from_pT(1000e6, 300).status() == Status::pressure_too_high);
    CHECK(IAPWS95::from_pT(1e5, 1273.01).status() == Status::temperature_too_high);
}

TEST_CASE("IAPWS-95: the critical point, also in a constant expression", "[iapws95]") {
    constexpr IAPWS95::State point = IAPWS95::from_Trho(647.096, 322);
    static_assert(point.ok() && numeric::abs(point.p() / 22.064e6 - 1) < 1e-12);
    const IAPWS95::State state = IAPWS95::from_pT(22.064e6, 647.096);
    CHECK(state.rho() == 322);
    // Both heat capacities diverge, and the speed of sound vanishes.
    CHECK(state.cv() > 1e9);
    CHECK(state.cp() > 1e9);
    CHECK(state.w() < 0.1);
    CHECK(std::isfinite(state.viscosity() + state.conductivity()));
}
