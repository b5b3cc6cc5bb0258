// Exergy and the processes on arrays.

#include "samples.hpp"

namespace mollier::test {
namespace {

using Numbers = std::vector<double>;

TEST_CASE("Batches of processes give the values of iapws and CoolProp", "[compiled][processes]") {
    using P = Property;
    for (const Row& row : read_table("processes/outlets.csv")) {
        INFO(row);
        const AnyModel model = model_named(row.text("model"));
        const AnyState inlet = model.from_Trho(inlet_of(row).T(), inlet_of(row).rho());
        const Numbers T_in{inlet.T()}, rho_in{inlet.rho()}, p{row.number("p_out")},
            share{row.number("efficiency")};
        Numbers T(1), rho(1), found(1);
        CHECK((p[0] < inlet.p()
                   ? batch_expand<Inputs::Trho, P::T, P::rho>(model, T_in, rho_in, p, share, {T, rho})
                   : batch_compress<Inputs::Trho, P::T, P::rho>(model, T_in, rho_in, p, share, {T, rho})) ==
              0);
        CHECK_THAT(T[0], WithinRel(row.number("T_out"), 1e-8));
        CHECK_THAT(rho[0], WithinRel(row.number("rho_out"), 1e-7));
        CHECK(batch_isentropic_efficiency<Inputs::Trho>(model, T_in, rho_in, T, rho, found) == 0);
        if (std::abs(row.number("dh")) > 1e4) CHECK_THAT(found[0], WithinAbs(share[0], 1e-6));
    }
    for (const Row& row : read_table("processes/critical_flow.csv")) {
        INFO(row);
        const AnyModel model = model_named(row.text("model"));
        const Numbers p{row.number("p_in")}, second{row.number(row.has("T_in") ? "T_in" : "x_in")};
        Numbers flux(1), throat(1);
        CHECK((row.has("T_in")
                   ? batch_critical_flow<Inputs::pT, P::p>(model, p, second, flux, {throat})
                   : batch_critical_flow<Inputs::px, P::p>(model, p, second, flux, {throat})) == 0);
        CHECK_THAT(flux[0], WithinRel(row.number("mass_flux"), 1e-7));
        CHECK_THAT(throat[0], WithinRel(row.number("p_throat"), 1e-4));
    }
}

TEST_CASE("A batch of exergy has each state's, under any reference state", "[compiled][processes]") {
    for (const AnyModel& own : {model_named("IF97"), model_named("R32")}) {
        const AnyState dead = own.from_pT(101325, 298.15);
        const AnyModel model = own.with_reference(own.is_water ? Reference::own : Reference::ashrae);
        const std::vector<AnyState> states = any_states(model, 4200);
        Numbers v, u, exergy(states.size());
        for (const AnyState& state : states) {
            v.push_back(state.v());
            u.push_back(state.u());
        }
        CHECK(batch_exergy<Inputs::vu>(model, v, u, dead, exergy, parallel) == 0);
        double worst = 0;
        for (std::size_t i = 0; i < states.size(); ++i)
            worst = (std::max)(std::abs(exergy[i] - model.from_vu(v[i], u[i]).exergy(dead)), worst);
        CHECK(worst < 1e-3);
        CHECK(batch_exergy<Inputs::vu>(model, v, u, dead, v) == 0);
        CHECK(v == exergy);
    }
}

TEST_CASE("A batch of processes names each fault, and writes nothing if an array is short",
          "[compiled][processes]") {
    using S = Status;
    const AnyModel water = model_named("IF97");
    const Numbers p{1e6, 1e6, -1, 1e6}, T(4, 500), p_out{1e5, 2e6, 1e5, 1e5}, share{0.8, 0.8, 0.8, 80},
        three(3);
    Numbers out(4, 7), short_out(3);
    std::vector<Status> statuses(4);
    CHECK(batch_expand<Inputs::pT, Property::h>(water, p, T, three, share, {out}, {}, statuses) == 4);
    CHECK(batch_compress<Inputs::pT, Property::h>(water, p, T, p_out, three, {out}) == 4);
    CHECK(batch_critical_flow<Inputs::pT, Property::h>(water, p, T, short_out, {out}) == 4);
    CHECK(batch_isentropic_efficiency<Inputs::pT>(water, p, T, p_out, three, out) == 4);
    CHECK(batch_exergy<Inputs::pT>(water, p, T, water.from_pT(1e5, 300), short_out) == 4);
    CHECK(out == Numbers(4, 7));
    CHECK(statuses == std::vector(4, S::size_mismatch));

    CHECK(batch_expand<Inputs::pT, Property::h>(water, p, T, p_out, share, {out}, {}, statuses) == 3);
    CHECK(statuses ==
          std::vector{S::ok, S::pressure_above_inlet, S::pressure_too_low, S::efficiency_too_high});
    CHECK((out[0] > 0 && std::isnan(out[1]) && std::isnan(out[2]) && std::isnan(out[3])));
    CHECK(batch_critical_flow<Inputs::pT>(water, p, T, out) == 1);
    CHECK(batch_isentropic_efficiency<Inputs::pT>(water, p, T, Numbers{1e6, 1e5, 1e5, 1e5}, T, out) == 2);

    const AnyState foreign = model_named("R32").from_pT(1e5, 300);
    CHECK(batch_exergy<Inputs::pT>(water, p, T, foreign, out, {}, statuses) == 4);
    CHECK(statuses == std::vector(4, S::state_of_another_model));
    CHECK(std::isnan(out[0]));
}

TEST_CASE("Saturated steam stays dry in a batch that forces the vapour", "[compiled][processes]") {
    const AnyModel water = model_named("IF97");
    Numbers v(1);
    CHECK(batch_expand<Inputs::px, Property::v>(water, Numbers{1e6}, Numbers{1}, Numbers{7e5}, Numbers{1},
                                                {v}, metastable_vapour) == 0);
    // Supersaturated steam keeps p v^1.3. In equilibrium the exponent is 1.135, and v is 4 % larger.
    CHECK_THAT(v[0], WithinRel(0.19435 * std::pow(0.7, -1 / 1.3), 0.005));
}

}  // namespace
}  // namespace mollier::test
