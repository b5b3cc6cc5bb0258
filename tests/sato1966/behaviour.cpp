#include "models/sampler.hpp"
#include "support/catch.hpp"

#include <mollier/sato1966.hpp>

using namespace mollier;
using numeric::Dual;
using namespace mollier::test;

static_assert(Sato1966::from_ph(6e6, 528955.28).T() > 398.1499 &&
              Sato1966::from_ph(6e6, 528955.28).T() < 398.1501);
static_assert(Sato1966::from_pT(42e6, 683.15).region() == 3);
static_assert(Sato1966::T_sat(22.12e6) == 647.3 && Sato1966::p_sat(647.3) == 22.12e6);

TEST_CASE("Sato Table 2: to which sub-region each boundary belongs", "[sato1966]") {
    const auto region = [](double p, double T) { return Sato1966::from_pT(p, T).region(); };
    CHECK(region(50e6, 623.15) == 1);
    CHECK(region(50e6, 623.1501) == 5);
    CHECK(region(50e6, 647.2999) == 5);
    CHECK(region(20e6, 647.2999) == 4);
    CHECK(region(50e6, 647.3) == 3);
    CHECK(region(22.12e6, 647.3) == 5);
    CHECK(region(98e6, 873.1499) == 3);
    CHECK(region(98e6, 873.15) == 2);
    CHECK(region(sato1966::boundary_pressure(700), 700) == 2);
    CHECK(region(sato1966::boundary_pressure(700) + 0.01, 700) == 3);
    CHECK(Sato1966::from_pT(1e5, 273.14).status() == Status::temperature_too_low);
    CHECK(Sato1966::from_pT(1e5, 1073.16).status() == Status::temperature_too_high);
    CHECK(Sato1966::from_pT(100.1e6, 500).status() == Status::pressure_too_high);
}

TEST_CASE("Sato: the saturation line is liquid, by either of its functions", "[sato1966]") {
    Random random(1);
    for (int i = 0; i < 2000; ++i) {
        const double T = 647.3 - random.logarithmic(1e-3, 374);
        const double p = Sato1966::p_sat(T);
        CAPTURE(T);
        REQUIRE_THAT(Sato1966::T_sat(p), WithinRel(T, 1e-14));
        REQUIRE(Sato1966::from_pT(p, T).phase() == Phase::liquid);
        REQUIRE(Sato1966::from_pT(p, Sato1966::T_sat(p)).phase() == Phase::liquid);
        REQUIRE(Sato1966::from_pT(p * (1 - 1e-11), T).phase() == Phase::vapour);
    }
}

TEST_CASE("Sato: the dome closes at the critical point, on roots of function D", "[sato1966]") {
    double liquid = 1000;
    double vapour = 0;
    for (int i = 0; i < 400; ++i) {
        const double distance = 24 * std::pow(0.94, i);
        const double T = 647.3 - distance;
        const auto wet = Sato1966::from_Tx(T, 0);
        CAPTURE(distance);
        REQUIRE(wet.rho() < std::exchange(liquid, wet.rho()));
        const double rho = Sato1966::from_Tx(T, 1).rho();
        REQUIRE(rho > std::exchange(vapour, rho));
        REQUIRE(vapour < liquid);
        REQUIRE_THAT(sato1966::function_D(liquid, T).p(), WithinRel(wet.p(), 1e-10));
        REQUIRE_THAT(sato1966::function_D(vapour, T).p(), WithinRel(wet.p(), 1e-10));
        REQUIRE_THAT(wet.p(), WithinAbs(sato1966::function_S(T), distance < 0.05 ? 30 : 1e-7));
    }
    CHECK(Sato1966::from_px(22.12e6, 0.5).v() == Approx(0.00317).epsilon(1e-14));
}

TEMPLATE_TEST_CASE("Sato: derivatives agree with difference quotients", "[sato1966]", Sato1966,
                   Sato1966Canonical) {
    using P = Property;
    const auto [p, T] = GENERATE(table<double, double>({{6e6, 398.15},
                                                        {90e6, 615},
                                                        {1e3, 300},
                                                        {32e6, 793.15},
                                                        {42e6, 683.15},
                                                        {19e6, 638.15},
                                                        {42e6, 638.15}}));
    const auto state = TestType::from_pT(p, T);
    for (const P y : {P::v, P::u, P::h, P::s}) {
        CAPTURE(p, T, name(y));
        const double dp = p * 1e-5;
        const double by_T =
            (TestType::from_pT(p, T + 1e-3).get(y) - TestType::from_pT(p, T - 1e-3).get(y)) / 2e-3;
        const double by_p =
            (TestType::from_pT(p + dp, T).get(y) - TestType::from_pT(p - dp, T).get(y)) / (2 * dp);
        CHECK_THAT(state.derivative(y, P::T, P::p), WithinRel(by_T, 1e-6));
        CHECK_THAT(state.derivative(y, P::p, P::T), WithinRel(by_p, 1e-6));
    }
    const auto dual = TestType::from_ps(p, Dual<>::variable(state.s()));
    CHECK_THAT(dual.T().derivative(), WithinRel(state.derivative(P::T, P::s, P::p), 1e-9));
}

TEST_CASE("Sato: only the canonical liquid has s = -dg/dT", "[sato1966]") {
    const auto T = Dual<>::variable(398.15);
    const auto canonical = Sato1966Canonical::from_pT(6e6, T);
    const auto tabulated = Sato1966::from_pT(6e6, T);
    CHECK_THAT(canonical.s().value(), WithinRel(-canonical.g().derivative(), 1e-12));
    CHECK_THAT(tabulated.g().value(), WithinRel(canonical.g().value(), 1e-13));
    CHECK_THAT(tabulated.s().value() + tabulated.g().derivative(), WithinAbs(1575.9656 - 1568.4681, 1e-3));
}

TEST_CASE("Sato: metastable states come back through (p,h) and (p,s)", "[sato1966]") {
    Random random(2);
    int found = 0;
    for (int i = 0; i < 1000; ++i) {
        const bool liquid = i % 2 == 0;
        const Options option = liquid ? metastable_liquid : metastable_vapour;
        const double p = random.uniform(1e4, 22e6);
        const double T = Sato1966::T_sat(p) + random.logarithmic(0.01, 40) * (liquid ? 1 : -1);
        const auto state = Sato1966::from_pT(p, T, option);
        CAPTURE(p, T, liquid);
        REQUIRE((state.ok() || state.status() == Status::beyond_metastable_limit));
        if (!state.ok()) continue;
        ++found;
        REQUIRE((state.rho() > Sato1966::rho_critical) == liquid);
        const double overlap = std::abs(T - 623.15) < 1 ? 1 : 1e-6;
        REQUIRE_THAT(Sato1966::from_ph(p, state.h(), option).T(), WithinAbs(T, overlap));
        REQUIRE_THAT(Sato1966::from_ps(p, state.s(), option).T(), WithinAbs(T, overlap));
    }
    CHECK(found > 600);
}

TEST_CASE("Sato: the water-only properties are those of IAPWS at its density", "[sato1966]") {
    const auto state = Sato1966::from_pT(1e5, 298.15);
    // IAPWS R12-08, Table 4, and R15-11, Table 4, at 998 kg/m3, which is 0.1 % denser.
    CHECK_THAT(state.viscosity(), WithinRel(889.7351e-6, 1e-3));
    CHECK_THAT(state.conductivity(), WithinRel(607.712868e-3, 3e-3));
}
