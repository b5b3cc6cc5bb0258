// Published values, through the C interface.

#include "support/catch.hpp"
#include "support/table.hpp"

#include <mollier.h>

using namespace mollier::test;

namespace {

mollier_state state_of(int model, int inputs, double a, double b) {
    mollier_state state;
    REQUIRE(mollier_state_from(model, inputs, a, b, 0, &state) == MOLLIER_OK);
    return state;
}

double get(const mollier_state& state, int property) {
    double value = 0;
    REQUIRE(mollier_state_get(&state, property, &value) == MOLLIER_OK);
    return value;
}

/// Checks the columns that are named like the properties.
void check(Comparison& printed, const Row& row, const mollier_state& state,
           std::initializer_list<int> properties) {
    for (const int property : properties)
        printed.check(row, mollier_property_name(property), get(state, property));
}

}  // namespace

TEST_CASE("C: IF97 region 5, also from (p,h) and (p,s)", "[c_api]") {
    Comparison printed("C interface, IF97 region 5");
    for (const Row& row : read_table("if97/region5.csv")) {
        const mollier_state state = state_of(MOLLIER_IF97, MOLLIER_INPUTS_PT, row.si("p"), row.si("T"));
        check(printed, row, state,
              {MOLLIER_PROPERTY_V, MOLLIER_PROPERTY_H, MOLLIER_PROPERTY_S, MOLLIER_PROPERTY_W});
        double cp = 0;
        CHECK(mollier_state_derivative(&state, MOLLIER_PROPERTY_H, MOLLIER_PROPERTY_T, MOLLIER_PROPERTY_P,
                                       &cp) == MOLLIER_OK);
        printed.check(row, "cp", cp);
        for (const auto& [inputs, y] : {std::pair{MOLLIER_INPUTS_PH, "h"}, {MOLLIER_INPUTS_PS, "s"}}) {
            const mollier_state back = state_of(MOLLIER_IF97, inputs, row.si("p"), row.si(y));
            int region = 0;
            CHECK(mollier_state_region(&back, &region) == MOLLIER_OK);
            CHECK(region == 5);
            CHECK_THAT(get(back, MOLLIER_PROPERTY_T), WithinRel(row.si("T"), 1e-8));
        }
    }
    CHECK(printed.count() == 15);
}

TEST_CASE("C: saturated liquid and vapour in IF97 region 3", "[c_api]") {
    Comparison printed("C interface, steam table 1 from 351 C to 373 C", 0.51);
    for (const Row& row : read_table("steam-tables/table01_saturation_by_temperature.csv")) {
        if (row.number("t") <= 350 || row.number("t") > 373) continue;
        const double x = row.text("phase") == "liquid" ? 0 : 1;
        const mollier_state state = state_of(MOLLIER_IF97, MOLLIER_INPUTS_TX, row.si("t"), x);
        check(printed, row, state,
              {MOLLIER_PROPERTY_P, MOLLIER_PROPERTY_V, MOLLIER_PROPERTY_H, MOLLIER_PROPERTY_CP});
        printed.check(row, "eta", get(state, MOLLIER_PROPERTY_VISCOSITY_INDUSTRIAL));
        printed.check(row, "lambda", get(state, MOLLIER_PROPERTY_CONDUCTIVITY_1985));
        int phase = 0;
        CHECK(mollier_state_phase(&state, &phase) == MOLLIER_OK);
        CHECK(phase == MOLLIER_PHASE_WET);
        CHECK(get(state, MOLLIER_PROPERTY_X) == x);
    }
    CHECK(printed.count() > 20);
}

TEST_CASE("C: the saturation line and B23", "[c_api]") {
    Comparison printed("C interface, IF97 lines");
    double value = 0;
    for (const Row& row : read_table("if97/Ts_p.csv")) {
        CHECK(mollier_T_sat(MOLLIER_IF97, row.si("p"), 0, &value) == MOLLIER_OK);
        printed.check(row, "T", value);
    }
    for (const Row& row : read_table("if97/b23.csv")) {
        CHECK(mollier_p_b23(row.si("T"), 0, &value) == MOLLIER_OK);
        printed.check(row, "p", value);
        CHECK(mollier_T_b23(row.si("p"), 0, &value) == MOLLIER_OK);
        printed.check(row, "T", value);
    }
    CHECK(printed.count() == 7);
}

TEST_CASE("C: IAPWS-95, with its scientific viscosity", "[c_api]") {
    Comparison printed("C interface, IAPWS-95");
    for (const Row& row : read_table("iapws/iapws95_table7.csv")) {
        check(printed, row, state_of(MOLLIER_IAPWS95, MOLLIER_INPUTS_TRHO, row.si("T"), row.si("rho")),
              {MOLLIER_PROPERTY_P, MOLLIER_PROPERTY_CV, MOLLIER_PROPERTY_W, MOLLIER_PROPERTY_S});
    }
    CHECK(printed.count() == 44);
    // IAPWS R12-08, Table 5.
    const mollier_state critical = state_of(MOLLIER_IAPWS95, MOLLIER_INPUTS_TRHO, 647.35, 322);
    CHECK_THAT(get(critical, MOLLIER_PROPERTY_VISCOSITY_SCIENTIFIC), WithinAbs(42.961579e-6, 1e-12));
}

TEST_CASE("C: the reference state of R-32, and both forms of Sato's liquid", "[c_api]") {
    const auto h = [](int model, int inputs, double a, double b) {
        return get(state_of(model, inputs, a, b), MOLLIER_PROPERTY_H);
    };
    CHECK_THAT(h(MOLLIER_R32, MOLLIER_INPUTS_TX, 273.15, 0), WithinAbs(200e3, 5));
    CHECK_THAT(h(MOLLIER_SATO1966, MOLLIER_INPUTS_PT, 6e6, 398.15), WithinRel(528955.28, 1e-6));
    CHECK_THAT(h(MOLLIER_SATO1966_CANONICAL, MOLLIER_INPUTS_PT, 6e6, 398.15), WithinRel(525970.17, 1e-6));
}

TEST_CASE("C: the constants of IF97", "[c_api]") {
    const double published[] = {461.526, 18.015257e-3, 647.096, 22.064e6, 322,
                                273.15,  611.212677,   273.15,  2273.15,  100e6};
    for (int constant = 0; constant <= MOLLIER_CONSTANT_P_MAX; ++constant) {
        double value = 0;
        CHECK(mollier_model_constant(MOLLIER_IF97, constant, &value) == MOLLIER_OK);
        CHECK(value == published[constant]);
    }
}

TEST_CASE("C: the refractive index and the slope of the saturation line", "[c_api]") {
    Comparison printed("C interface, refractive index");
    double value = 0;
    for (const Row& row : read_table("if97/refractive_index.csv")) {
        const mollier_state state = state_of(MOLLIER_IF97, MOLLIER_INPUTS_TRHO, row.si("T"), row.si("rho"));
        CHECK(mollier_state_refractive_index(&state, row.si("wavelength"), &value) == MOLLIER_OK);
        printed.check(row, "index", value);
    }
    // Clausius and Clapeyron, with IAPWS R6-95, Table 8, at 450 K.
    const mollier_state wet = state_of(MOLLIER_IAPWS95, MOLLIER_INPUTS_TX, 450, 0.5);
    CHECK(mollier_state_saturation_derivative(&wet, MOLLIER_PROPERTY_P, MOLLIER_PROPERTY_T, &value) ==
          MOLLIER_OK);
    CHECK_THAT(value, WithinRel((6609.21221 - 2108.65845) / (1 / 4.81200360 - 1 / 890.341250), 1e-8));
}
