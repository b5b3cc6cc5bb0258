// Inputs that several states fit, through the C interface.

#include "support/catch.hpp"

#include <cmath>
#include <mollier.h>

namespace {

/// The pressure from (T,s) by each of the three ways to ask, which must agree.
double pressure_at(double kelvin, double s, int options, int expected_status) {
    const int p = MOLLIER_PROPERTY_P;
    double of_state = 0, alone = 0, in_batch = 0;
    int status = 0;
    mollier_state state;
    CHECK(mollier_state_from(MOLLIER_IF97, MOLLIER_INPUTS_TS, kelvin, s, options, &state) == expected_status);
    CHECK(mollier_state_get(&state, p, &of_state) == expected_status);
    CHECK(mollier_value(MOLLIER_IF97, MOLLIER_INPUTS_TS, kelvin, s, options, p, &alone) == expected_status);
    CHECK(mollier_batch(MOLLIER_IF97, MOLLIER_INPUTS_TS, 1, &kelvin, &s, options, 1, &p, &in_batch,
                        &status) == expected_status);
    CHECK(status == expected_status);
    for (const double other : {alone, in_batch})
        CHECK((other == of_state || (std::isnan(other) && std::isnan(of_state))));
    return of_state;
}

}  // namespace

TEST_CASE("C: of several states none is chosen silently, and an option reaches each", "[c_api]") {
    // The entropy of the liquid at 2 MPa, by the iapws package.
    const double kelvin = 274.15, s = 15.352887732673317;
    CHECK(std::isnan(pressure_at(kelvin, s, 0, MOLLIER_AMBIGUOUS)));
    CHECK_THAT(pressure_at(kelvin, s, MOLLIER_CLAMP, MOLLIER_AMBIGUOUS), WithinRel(657.0, 1e-3));
    CHECK_THAT(pressure_at(kelvin, s, MOLLIER_FIRST_ROOT, MOLLIER_OK), WithinRel(657.0, 1e-3));
    CHECK_THAT(pressure_at(kelvin, s, MOLLIER_MIDDLE_ROOT, MOLLIER_OK), WithinRel(2e6, 1e-6));
    CHECK_THAT(pressure_at(kelvin, s, MOLLIER_OTHER_ROOT, MOLLIER_OK), WithinRel(27.07e6, 1e-3));
}

TEST_CASE("C: a hint reaches a state that no option does", "[c_api]") {
    // Four states have this entropy and quality, and it is the third of them.
    const double kelvin = 646.07, x = 0.41911;
    double s = 0, found = 0;
    mollier_state state;
    mollier_value(MOLLIER_IAPWS95, MOLLIER_INPUTS_TX, kelvin, x, 0, MOLLIER_PROPERTY_S, &s);
    for (const int root : {MOLLIER_FIRST_ROOT, MOLLIER_MIDDLE_ROOT, MOLLIER_OTHER_ROOT}) {
        mollier_value(MOLLIER_IAPWS95, MOLLIER_INPUTS_SX, s, x, root, MOLLIER_PROPERTY_T, &found);
        CHECK(std::abs(found - kelvin) > 0.5);
    }
    const auto from_hint = [&](const mollier_state* hint) {
        return mollier_state_near(MOLLIER_IAPWS95, MOLLIER_INPUTS_SX, s, x, 0, hint, &state);
    };
    mollier_state_from(MOLLIER_IAPWS95, MOLLIER_INPUTS_TX, 646, 0.42, 0, &state);
    CHECK(from_hint(&state) == MOLLIER_OK);
    mollier_state_get(&state, MOLLIER_PROPERTY_T, &found);
    CHECK_THAT(found, WithinAbs(kelvin, 1e-6));

    mollier_state_from(MOLLIER_IF97, MOLLIER_INPUTS_TX, 646, 0.42, 0, &state);
    CHECK(from_hint(&state) == MOLLIER_AMBIGUOUS);
    CHECK(from_hint(&state) == MOLLIER_AMBIGUOUS);  // now a refused one
    CHECK(from_hint(nullptr) == MOLLIER_AMBIGUOUS);
    const mollier_state never_filled{};
    CHECK(from_hint(&never_filled) == MOLLIER_NOT_A_STATE);
}
