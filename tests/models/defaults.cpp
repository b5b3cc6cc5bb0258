#include "defaults.hpp"

#include "iapws95_seams.hpp"
#include "if97_seams.hpp"

#include <mollier/r32.hpp>
#include <mollier/sato1966.hpp>

using namespace mollier;
using namespace mollier::test;

// Expected values are from iapws 1.5.5 and CoolProp 8.2, or are the inputs of a state that is found again.

TEST_CASE("Inputs that several states fit need a choice", "[defaults]") {
    check_choice_of_root<IF97>(if97_seams(), 1000);
    check_choice_of_root<IAPWS95>(iapws95_seams(), 200);
    check_choice_of_root<R32>({}, 200);
    check_choice_of_root<Sato1966>({{}, 3.5}, 200);
    check_choice_of_root<Sato1966Canonical>({{}, 3.5}, 200);
}

TEST_CASE("A forced phase lies on the branch that joins its saturated state", "[defaults]") {
    check_forced_from_wet<IF97>(if97_seams(), 1500);
    check_forced_from_wet<IAPWS95>(iapws95_seams(), 1500);
    check_forced_from_wet<R32>({}, 500);
    check_forced_from_wet<Sato1966>({{}, 3.5}, 300);
    for (const auto& state : {IAPWS95::from_pv(13239.632527894617, 0.002910801429658144, metastable_liquid),
                              IAPWS95::from_ph(21e6, 2.03e6, metastable_liquid),
                              IAPWS95::from_vu(0.004, 1.9e6, metastable_liquid)})
        CHECK((state.status() == Status::beyond_metastable_limit && std::isnan(state.h())));
    CHECK(IAPWS95::from_ph(21e6, 1.933e6, metastable_liquid).ok());
}

TEST_CASE("`clamp` is continuous", "[defaults]") {
    check_clamp_is_continuous<IF97>(if97_seams(), 3000);
    check_clamp_is_continuous<IAPWS95>(iapws95_seams(), 500);
    check_clamp_is_continuous<R32>({}, 500);
    check_clamp_is_continuous<Sato1966>({{}, 3.5}, 500);
}

TEST_CASE("In a notch of the range, `clamp` keeps the enthalpy or the density", "[defaults]") {
    for (const double p : {611.0, -1e4}) {
        for (const Options options : {Options(clamp), clamp | extrapolate}) {
            const auto state = IF97::from_ph(p, 1e5, options);
            CHECK(state.status() == IF97::from_ph(p, 1e5).status());
            CHECK_THAT(state.h(), WithinRel(1e5, 1e-12));
            CHECK_THAT(state.p(), WithinRel(611.212677, 1e-9));
        }
    }
    const auto hot = IF97::from_ph(51e6, numeric::Dual<>::variable(6e6), clamp);
    CHECK((hot.p().value() == 50e6 && hot.p().derivative() == 0));
    CHECK_THAT(hot.h().value(), WithinRel(6e6, 1e-12));
    CHECK_THAT(hot.h().derivative(), WithinRel(1.0, 1e-9));
    const auto thin = IAPWS95::from_Trho(273.15, 1e-3, clamp);
    CHECK(thin.T() == 273.16);
    CHECK_THAT(thin.rho(), WithinRel(1e-3, 1e-10));
}

TEST_CASE("In a notch of an isotherm, `clamp` moves T no further than it must", "[defaults]") {
    for (const double T : {1200.0, 2000.0}) {
        const double h = IF97::from_pT(50e6, T).h() - 1e3;
        const auto state = IF97::from_Th(T, h, clamp);
        CHECK_THAT(state.p(), WithinRel(50e6, 1e-6));
        CHECK_THAT(state.T(), WithinAbs(IF97::from_ph(50e6, h).T(), 1e-3));
    }
    CHECK_THAT(IAPWS95::from_Ts(260.65, -267.6, clamp).T(), WithinAbs(260.65, 1e-9));
}

TEST_CASE("A hint keeps its phase", "[defaults]") {
    const double h = IF97::from_pT(12e5, 450).h();
    CHECK_THAT(IF97::from_Th(450, h, IF97::from_pT(10e5, 450)).p(), WithinRel(12e5, 1e-9));
    CHECK(IF97::from_Th(450, h, IF97::from_Tx(450, 1e-9)).phase() == Phase::wet);
}

TEMPLATE_TEST_CASE("Beside Sato's saturated liquid, (h,s) makes no silent choice", "[defaults]", Sato1966,
                   Sato1966Canonical) {
    using M = TestType;
    Random random(81);
    Faults faults;
    int ambiguous = 0;
    for (int i = sweep_size(300); i > 0; --i) {
        const double T = random.uniform(273.16, i % 2 == 0 ? 320 : 620);
        const auto state = i % 3 == 0 ? M::from_pT(M::p_sat(T) + random.logarithmic(1, 1e4), T)
                                      : M::from_Tx(T, i % 3 == 1 ? 0 : random.logarithmic(1e-6, 0.05));
        const auto from = [&](const auto&... more) { return M::from_hs(state.h(), state.s(), more...); };
        const auto is_own = [&](const auto& found) { return std::abs(found.T() - T) < 2e-4; };
        const bool several = from().status() == Status::ambiguous;
        ambiguous += several ? 1 : 0;
        faults.unless(several ? std::abs(from(first_root).T() - from(other_root).T()) > 1e-5 : is_own(from()),
                      "a silent choice, or a needless one", [&] { return describe(state); });
        faults.unless(is_own(from(state)), "a hint missed its root", [&] { return describe(state); });
    }
    CHECK(faults.count() == 0);
    CHECK(ambiguous > 0);
}

TEST_CASE("Two and three states of one pair", "[defaults]") {
    CHECK(IF97::from_Th(373.15, 426548.024).status() == Status::ambiguous);
    CHECK_THAT(IF97::from_Th(373.15, 426548.024, first_root).p(), WithinAbs(101418, 0.5));
    CHECK_THAT(IF97::from_Th(373.15, 426548.024, middle_root).p(), WithinAbs(101418, 0.5));
    CHECK_THAT(IF97::from_Th(373.15, 426548.024, other_root).p(), WithinAbs(10e6, 1));
    CHECK(IF97::from_Th(373.15, 426548.024, first_root | other_root).status() == Status::invalid_options);
    CHECK(IF97::from_Th(373.15, 426548.024, IF97::State()).status() == Status::ambiguous);
    CHECK(IF97::from_Th(373.15, 426548.024, extrapolate).phase() == Phase::none);
    CHECK(IF97::from_hx(2725472.566, 1).status() == Status::ambiguous);
    CHECK_THAT(IF97::from_hx(2725472.566, 1, IF97::from_px(8e6, 1)).p(), WithinAbs(10e6, 1));
    CHECK_THAT(IF97::from_hx(2725472.566, 1, first_root, IF97::from_px(8e6, 1)).p(), WithinAbs(3.04e5, 500));

    const double s = 15.352887732673317;
    CHECK(IF97::from_Ts(274.15, s).status() == Status::ambiguous);
    CHECK_THAT(IF97::from_Ts(274.15, s, first_root).p(), WithinAbs(657, 0.5));
    CHECK_THAT(IF97::from_Ts(274.15, s, other_root).p(), WithinAbs(27.07e6, 5e3));
    CHECK_THAT(IF97::from_Ts(274.15, s, middle_root).p(), WithinRel(2e6, 1e-7));
    CHECK_THAT(IF97::from_Ts(274.15, s, IF97::from_pT(3e6, 275), extrapolate).p(), WithinRel(2e6, 1e-7));
    CHECK(IF97::from_Ts(numeric::Dual<>::variable(274.15), s).status() == Status::ambiguous);
    CHECK(IF97::from_Ts(numeric::Dual<>::variable(274.15), s, clamp).T().derivative() == 1);
}

TEST_CASE("(T,u) gives the verification states of IAPWS-IF97", "[defaults]") {
    // Tables 2.5, 2.11 and 2.18 of the book, whose nine digits of u tell p only so well.
    CHECK_THAT(IF97::from_Tu(300, 106.448356e3).p(), WithinRel(80e6, 1e-6));
    CHECK_THAT(IF97::from_Tu(700, 2468.61076e3).p(), WithinRel(30e6, 1e-7));
    CHECK_THAT(IF97::from_Tu(650, 1812.26279e3).rho(), WithinRel(500.0, 1e-7));
    CHECK(IF97::from_Tu(274, IF97::from_pT(5e6, 274).u()).status() == Status::ambiguous);
}

TEST_CASE("A forced liquid has two states near its greatest density too", "[defaults]") {
    for (const double p : {100.0, 800.0, 1e5}) {
        const auto cold = IAPWS95::from_pT(p, 274, metastable_liquid);
        CHECK(IAPWS95::from_pv(p, cold.v(), metastable_liquid).status() == Status::ambiguous);
        CHECK_THAT(IAPWS95::from_pv(p, cold.v(), metastable_liquid | other_root).T(), WithinAbs(274, 1e-6));
        CHECK_THAT(IAPWS95::from_pv(p, cold.v(), metastable_liquid, cold).T(), WithinAbs(274, 1e-6));
        CHECK(IF97::from_pv(p, IF97::from_pT(p, 280, metastable_liquid).v(), metastable_liquid).status() ==
              Status::ambiguous);
    }
}

TEST_CASE("Where rounding blurs the top of the dome, a state is still found", "[defaults][critical]") {
    CHECK_THAT(IAPWS95::from_vu(0.0030572654475452036, 2008407.740445163).T(), WithinAbs(647.09503, 5e-6));
    CHECK_THAT(IF97::from_vs(0.0031086590675314454, 4412.843821522774).T(), WithinAbs(647.095958, 5e-7));
    CHECK(IAPWS95::from_pT(22063232.10686101, 647.09313440203198, metastable_liquid).ok());
    const auto wet = IF97::from_Tx(647.095998560662, 0.3338);
    CHECK(IF97::from_vu(wet.v(), wet.u()).phase() == Phase::wet);
}
