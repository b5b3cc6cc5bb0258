#include "models/sampler.hpp"
#include "support/catch.hpp"

#include <mollier/iapws95.hpp>
#include <mollier/r32.hpp>

using namespace mollier;
using numeric::Dual;
using namespace mollier::test;

TEMPLATE_TEST_CASE("The derivatives of phi are those of its value", "[helmholtz]", r32::Fluid,
                   iapws95::Fluid) {
    using F = TestType;
    Random random(2);
    for (int i = 0; i < 2000; ++i) {
        // Half of the states are where the Gaussian and the non-analytic terms count, some at delta = 1.
        const double rho =
            F::rho_reducing * (i % 2 == 0 ? random.uniform(0.01, 3.5) : 1 + random.offset(0.5));
        const double T =
            F::T_reducing * (i % 2 == 0 ? random.uniform(0.8, 2) : 1 + random.logarithmic(1e-6, 0.2));
        INFO("rho = " << rho << ", T = " << T);
        const auto by_delta = helmholtz::detail::Unchecked<F>::properties(Dual<>(rho, rho), T).d;
        const auto by_tau = helmholtz::detail::Unchecked<F>::properties(rho, Dual<>(T, -T)).d;
        const auto same = [](const Dual<>& stated, const Dual<>& differentiated) {
            return std::abs(stated.value() - differentiated.derivative()) <=
                   1e-10 * (1 + std::abs(stated.value()));
        };
        REQUIRE(same(by_delta.x, by_delta.f));
        REQUIRE(same(by_delta.xx, by_delta.x));
        REQUIRE(same(by_delta.xy, by_delta.y));
        REQUIRE(same(by_tau.y, by_tau.f));
        REQUIRE(same(by_tau.yy + by_tau.y, by_tau.y));
    }
}

TEMPLATE_TEST_CASE("The ideal gas is the limit of the fluid at zero pressure", "[helmholtz]", R32, IAPWS95) {
    using M = TestType;
    for (const double T : {M::T_sat_min, M::T_critical, M::T_max}) {
        const auto gas = M::from_pT(1e-9, T);
        const auto ideal = M::ideal_gas(1e-9, T);
        CHECK(ideal.h() == Approx(gas.h()).epsilon(1e-12));
        CHECK(ideal.s() == Approx(gas.s()).epsilon(1e-12));
        CHECK(ideal.cp() == Approx(gas.cp()).epsilon(1e-11));
        CHECK(ideal.w() == Approx(gas.w()).epsilon(1e-12));
        CHECK(gas.fugacity() == Approx(1e-9).epsilon(1e-12));
    }
}

TEMPLATE_TEST_CASE("Dual numbers pass through a flash", "[helmholtz]", R32, IAPWS95) {
    using M = TestType;
    Sampler<M> sampler(3, {});
    for (int i = 0; i < 300; ++i) {
        const auto state = sampler.any();
        if (std::abs(state.T() / M::T_critical - 1) < 1e-3) continue;
        INFO(describe(state));
        // dh = T ds + v dp
        const auto by_h = M::from_hs(Dual<>::variable(state.h()), state.s());
        const auto by_s = M::from_hs(state.h(), Dual<>::variable(state.s()));
        const double rho = M::from_hs(state.h(), state.s()).rho();
        REQUIRE(by_h.p().derivative() == Approx(rho).epsilon(1e-6));
        REQUIRE(by_s.p().derivative() == Approx(-rho * state.T()).epsilon(1e-6));
    }
}

TEMPLATE_TEST_CASE("A metastable phase goes on to its spinodal and no further", "[helmholtz]", R32, IAPWS95) {
    using M = TestType;
    Random random(4);
    for (int i = 0; i < 400; ++i) {
        const bool liquid = i % 2 == 0;
        const Options option = liquid ? metastable_liquid : metastable_vapour;
        const double T_sat = random.uniform(0.7, 0.999) * M::T_critical;
        const double p = M::p_sat(T_sat);
        const auto limit = M::from_pT(p, liquid ? M::T_critical : M::T_sat_min, option | clamp);
        INFO("p = " << p << ", limit " << describe(limit));
        REQUIRE(limit.status() == Status::beyond_metastable_limit);
        const double stiffness = 1 / (limit.isothermal_compressibility() * limit.rho() * M::R * limit.T());
        REQUIRE(stiffness < 1e-3);

        const auto state = M::from_pT(p, T_sat + random.uniform(0.01, 0.99) * (limit.T() - T_sat), option);
        INFO(describe(state));
        REQUIRE(state.phase() == (liquid ? Phase::liquid : Phase::vapour));
        REQUIRE(state.z() * state.rho() * M::R * state.T() == Approx(p).epsilon(1e-9));
        REQUIRE(state.g() > M::from_pT(p, state.T()).g());
        REQUIRE(M::from_ph(p, state.h(), option).T() == Approx(state.T()).epsilon(1e-10));
    }
}
