#include "continued.hpp"

#include "iapws95_seams.hpp"
#include "if97_seams.hpp"
#include "support/table.hpp"

#include <mollier/r32.hpp>
#include <mollier/sato1966.hpp>

using namespace mollier;
using namespace mollier::test;

TEST_CASE("IF97: forced phases and extrapolated states come back", "[if97][continued]") {
    check_forced_round_trips<IF97>(if97_seams(), 800);
    check_extrapolated_round_trips<IF97>(if97_seams(), {268.15, IF97::T_max}, 100);
    check_continued_inputs<IF97>(if97_seams(), 800);
}

TEST_CASE("IAPWS-95: forced phases and extrapolated states come back", "[iapws95][continued]") {
    check_forced_round_trips<IAPWS95>(iapws95_seams(), 200);
    check_extrapolated_round_trips<IAPWS95>(iapws95_seams(), {240, 2273.15}, 24);
    check_continued_inputs<IAPWS95>(iapws95_seams(), 150);
}

TEST_CASE("R-32: forced phases and extrapolated states come back", "[r32][continued]") {
    check_forced_round_trips<R32>({}, 200);
    check_extrapolated_round_trips<R32>({}, {R32::T_min, 700}, 24);
    check_continued_inputs<R32>({}, 150);
}

TEST_CASE("Sato 1966: forced phases and extrapolated states come back", "[sato1966][continued]") {
    const Seams seams{{}, 3.5};
    check_forced_round_trips<Sato1966>(seams, 200);
    check_extrapolated_round_trips<Sato1966>(seams, {271.15, Sato1966::T_max}, 24);
    check_continued_inputs<Sato1966>(seams, 150);
}

TEST_CASE("Forced and extrapolated states have the values of CoolProp's equations", "[continued]") {
    const auto check = []<Model M>(const Row& row, M /*model*/) {
        const std::string& phase = row.text("phase");
        const Options options =
            extrapolate |
            (phase == "liquid" ? metastable_liquid : (phase == "vapour" ? metastable_vapour : Options{}));
        const auto value = [&](Property property) {
            return property == Property::v ? 1 / row.number("rho") : row.number(name(property));
        };
        for (const Inputs inputs :
             {Inputs::pT, Inputs::ph, Inputs::pu, Inputs::hs, Inputs::vu, Inputs::vs, Inputs::Trho}) {
            CAPTURE(row, name(first_input(inputs)), name(second_input(inputs)));
            const auto state =
                M::from(inputs, value(first_input(inputs)), value(second_input(inputs)), options);
            for (const Property property : {Property::T, Property::rho, Property::cp, Property::w})
                CHECK_THAT(state.get(property), WithinRel(value(property), 1e-8));
            CHECK(state.ok() == (row.text("range") == "valid"));
        }
    };
    for (const Row& row : read_table("continued-states.csv")) {
        if (row.text("model") == "R32") {
            check(row, R32{});
        } else {
            check(row, IAPWS95{});
        }
    }
}

TEST_CASE("`extrapolate` gives the rows that printed tables have beyond the range", "[continued]") {
    const auto supercooled = IAPWS95::from_pT(101325, 268.15, extrapolate);
    CHECK_THAT(supercooled.rho(), WithinAbs(999.2623, 5e-5));
    CHECK(supercooled.status() == Status::temperature_too_low);
    CHECK_THAT(IAPWS95::from_pT(101325, 273.15, extrapolate).rho(), WithinAbs(999.8431, 5e-5));
    CHECK_THAT(IAPWS95::from_pT(1e6, 1273.15, extrapolate).h(), WithinAbs(4639.95e3, 5));
    const auto stretched = IAPWS95::from_Trho(300, 996, metastable_liquid | extrapolate);
    CHECK_THAT(stretched.p(), WithinAbs(-1.1375e6, 50));
    CHECK(stretched.status() == IAPWS95::from_Trho(300, 996, metastable_liquid).status());
    CHECK(stretched.status() == Status::density_too_low);
}

TEST_CASE("The outer limits refuse a state, and with `clamp` they hold it", "[continued]") {
    CHECK(IAPWS95::from_pT(1e5, 239.9, extrapolate).phase() == Phase::none);
    CHECK_THAT(IAPWS95::from_pT(1e5, 200, extrapolate | clamp).T(), WithinAbs(240, 1e-9));
    CHECK_THAT(IAPWS95::from_ph(1e5, 1e8, extrapolate | clamp).T(), WithinAbs(2273.15, 1e-6));
    CHECK_THAT(R32::from_pT(1e5, 800, extrapolate | clamp).T(), WithinAbs(700, 1e-9));
    CHECK_THAT(IF97::from_ps(1e5, -500, extrapolate | clamp).T(), WithinAbs(268.15, 1e-6));
    CHECK(IF97::from_pT(-20e6, 300, metastable_liquid | extrapolate).phase() == Phase::none);
    CHECK(IF97::from_pT(-20e6, 300, metastable_liquid | extrapolate | clamp).p() == -10e6);
    CHECK(IF97::from_pT(-1e6, 300, extrapolate).phase() == Phase::none);
    CHECK(IF97::from_Tx(270, 0.5, extrapolate).status() == Status::temperature_too_low);
    CHECK(IF97::from_Tx(270, 0.5, extrapolate).phase() == Phase::none);
}

TEST_CASE("`clamp` keeps a forced liquid at no pressure", "[continued]") {
    for (const double p : {0.0, -1e5}) {
        const auto state = IF97::from_pT(p, 300, metastable_liquid | clamp);
        CHECK(state.status() == Status::pressure_too_low);
        CHECK_THAT(state.rho(), WithinAbs(996.513, 5e-4));
        CHECK_THAT(IF97::from_ph(p, 112e3, metastable_liquid | clamp).T(), WithinAbs(299.863, 5e-4));
    }
}

TEST_CASE("A hint does not choose between two equations of a forced phase", "[continued]") {
    const auto check = [](double v, double u, Options phase, double p, double T) {
        const auto hinted = IF97::from_vu(v, u, phase, IF97::from_pT(p, T, phase));
        CHECK_THAT(hinted.p(), WithinRel(IF97::from_vu(v, u, phase).p(), 1e-9));
    };
    check(0.00184411249672, 1678095.36858, metastable_liquid, 14e6, 623.148);
    check(0.00186982715516, 1685812.15425, metastable_liquid, 14e6, 622.95);
    check(0.0170335686574, 2507665.26474, metastable_vapour, 10.001e6, 578);
}

TEST_CASE("A forced liquid has no hole at its seam, nor where it is densest", "[continued]") {
    for (double h = 1700e3; h < 1720e3; h += 500)
        CHECK(IF97::from_ph(14e6, h, metastable_liquid).ok());
    for (double T = 276.2; T < 279; T += 0.4) {
        const double v = IAPWS95::from_pT(756.585, T, metastable_liquid).v();
        CHECK(IAPWS95::from_pv(756.585, v, metastable_liquid | first_root).ok());
    }
    CHECK(IF97::from_ph(209, 2370e3, metastable_liquid).status() == Status::beyond_metastable_limit);
}

TEST_CASE("A forced phase comes back from where its limit meets a seam", "[continued]") {
    const auto check = []<Model M>(M /*model*/, double p, double T, Options options, double overlap) {
        const auto state = M::from_pT(p, T, options);
        REQUIRE(state.phase() != Phase::none);
        for (const Inputs inputs : forced_pairs) {
            const double a = state.get(first_input(inputs)), b = state.get(second_input(inputs));
            CAPTURE(M::name, p, T, describe(inputs, a, b));
            const auto back = M::from(inputs, a, b, options);
            CHECK(meets<M>(back, inputs, a, b));
            CHECK_THAT(back.T(), WithinAbs(T, overlap));
        }
    };
    // The seams of IF97 widen to 0.4 K past saturation.
    check(IF97{}, 13.5256e6, 623.41, metastable_liquid, 0.4);
    check(IF97{}, 13.435e6, 623.19, metastable_liquid, 0.4);
    check(IF97{}, 16.539e6, 620.909, metastable_vapour, 0.4);
    check(IF97{}, 10.0001e6, 576.43, metastable_vapour, 0.4);
    check(IAPWS95{}, 613, 236, metastable_vapour | extrapolate, 1e-6);
}

TEST_CASE("A forced liquid comes back from its lowest temperature, and from no pressure", "[continued]") {
    const auto check = []<Model M>(M /*model*/, double p, double T, Options options) {
        const auto state = M::from_pT(p, T, options);
        for (const Inputs inputs : {Inputs::ph, Inputs::ps, Inputs::pu}) {
            const double b = state.get(second_input(inputs));
            CAPTURE(M::name, describe(inputs, p, b));
            const auto back = M::from(inputs, p, b, options);
            CHECK(back.ok() == state.ok());
            CHECK_THAT(back.T(), WithinAbs(T, 1e-8));
        }
    };
    for (const double p : {1e-300, 1e-6, 10.0, 300.0, 400.0, 500.0}) {
        check(IF97{}, p, IF97::T_sat_min, metastable_liquid);
        check(IAPWS95{}, p, IAPWS95::T_sat_min, metastable_liquid);
        check(IAPWS95{}, p, 320, metastable_liquid);
        check(R32{}, p, R32::T_sat_min, metastable_liquid);
    }
    check(IAPWS95{}, 0, 320, metastable_liquid | extrapolate);
    check(R32{}, 0, 200, metastable_liquid | extrapolate);
}

TEST_CASE("Beside a limit, `clamp` and `extrapolate` leave the status of a forced phase alone",
          "[continued]") {
    const auto status = []<Model M>(M /*model*/, Inputs inputs, double a, double b, Options phase) {
        const Status plain = M::from(inputs, a, b, phase).status();
        for (const Options more : {clamp, extrapolate, clamp | extrapolate}) {
            CAPTURE(M::name, describe(inputs, a, b), more.bits());
            CHECK(M::from(inputs, a, b, phase | more).status() == plain);
        }
        return plain;
    };
    // The range ends at the triple point, for a given temperature to its last bit.
    const auto at_triple_point = [&]<Model M>(M model, double p, Options phase) {
        const double v = M::from_pT(p, M::T_sat_min, phase).v();
        CHECK(status(model, Inputs::pT, p, M::T_sat_min, phase) == Status::ok);
        CHECK(status(model, Inputs::Tv, M::T_sat_min, v, phase) == Status::ok);
        for (const double below : {1e-12, 1e-9, 1e-6}) {
            CHECK(status(model, Inputs::pT, p, M::T_sat_min - below, phase) == Status::temperature_too_low);
            CHECK(status(model, Inputs::Tv, M::T_sat_min - below, v, phase) != Status::ok);
        }
    };
    at_triple_point(IAPWS95{}, IAPWS95::p_sat_min, metastable_vapour);
    at_triple_point(IAPWS95{}, 100, metastable_liquid);
    CHECK(status(IAPWS95{}, Inputs::pT, 611, 0.01 + 273.15, metastable_liquid) == Status::ok);
    at_triple_point(R32{}, 400, metastable_vapour);
    for (double p = 14e6; p < 21e6; p += 0.5e6) {
        const auto spinodal = IF97::from_pT(p, 700, metastable_liquid | clamp);
        status(IF97{}, Inputs::pu, p, spinodal.u(), metastable_liquid);
        CHECK(status(IF97{}, Inputs::pT, p, spinodal.T() + 1e-9, metastable_liquid) ==
              Status::beyond_metastable_limit);
    }
}

TEST_CASE("A forced vapour that would be too cold has too small a volume", "[continued]") {
    const double v = IAPWS95::from_pT(2000, 265, metastable_vapour | extrapolate).v();
    CHECK(IAPWS95::from_pv(2000, v, metastable_vapour).status() == Status::volume_too_low);
    CHECK(IAPWS95::from_prho(2000, 1 / v, metastable_vapour).status() == Status::density_too_high);
}

TEST_CASE("A hot forced liquid comes back on an isobar that boils below 4 C", "[continued]") {
    const auto check = []<Model M>(M /*model*/) {
        for (const double p : {612.0, 700.0, 800.0, 900.0, 3000.0, 3500.0}) {
            for (const double T : {300.0, 400.0, 580.0}) {
                CAPTURE(M::name, p, T);
                const double v = M::from_pT(p, T, metastable_liquid).v();
                CHECK_THAT(M::from_pv(p, v, metastable_liquid).T(), WithinAbs(T, 1e-6));
            }
            CHECK(M::from_pv(p, 0.01, metastable_liquid).status() == Status::beyond_metastable_limit);
        }
    };
    check(IF97{});
    check(IAPWS95{});
}

TEST_CASE("IF97 below 273.15 K and under tension stays near IAPWS-95", "[continued]") {
    const auto compare = [](double p, double T, Options options, double rho, double h, double cp, double w) {
        CAPTURE(p, T);
        const auto ours = IF97::from_pT(p, T, options | extrapolate);
        const auto reference = IAPWS95::from_pT(p, T, options | extrapolate);
        CHECK_THAT(ours.rho(), WithinRel(reference.rho(), rho));
        CHECK_THAT(ours.h(), WithinAbs(reference.h(), h));
        CHECK_THAT(ours.cp(), WithinRel(reference.cp(), cp));
        CHECK_THAT(ours.w(), WithinRel(reference.w(), w));
    };
    for (const double p : {300.0, 1e3, 1e5, 10e6, 30e6, 60e6, 100e6})
        compare(p, 268.15, {}, 4e-5, 25, 1.6e-3, 1.3e-3);
    for (const double T : {275.0, 300.0, 400.0, 500.0}) {
        // At p = 0 the speeds of sound already differ, by 0.11 % at 300 K, and drift apart as p falls.
        // Tension continues that drift, and may add a third of the bound above to it.
        const auto deviation = [T](double p) {
            return IF97::from_pT(p, T, metastable_liquid).w() /
                       IAPWS95::from_pT(p, T, metastable_liquid).w() -
                   1;
        };
        compare(-10e6, T, metastable_liquid, 4e-5, 100, 1.6e-3,
                std::abs(2 * deviation(1) - deviation(10e6)) + 1.3e-3 / 3);
    }
}

TEST_CASE("Clamping keeps a forced phase at both ends of the pressures", "[r32][continued]") {
    CHECK(R32::from_Trho(315, 1800, metastable_vapour | extrapolate | clamp).phase() != Phase::liquid);
    CHECK(R32::from_pT(1e-160, 765, metastable_liquid | clamp).phase() == Phase::liquid);
}
