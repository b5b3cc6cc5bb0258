// A table on the saturation line, at the critical point, and on and past its limits.

#include "support/catch.hpp"
#include "tables.hpp"

#include <cfenv>

using namespace mollier;
using namespace mollier::test;

namespace {

/// Whether every property that a state claims to have is a number, without a floating-point exception.
bool has_its_properties(const SplineState<>& state) {
    std::feclearexcept(FE_ALL_EXCEPT);
    bool finite = true;
    for (std::size_t i = 0; i < all_properties.size(); ++i) {
        const auto property = all_properties[i];
        finite = finite && std::isfinite(state.get(property)) == (state.status(property) == Status::ok);
    }
    return finite && std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0;
}

template <class Table>
bool returns_by_vu(const Table& table, const SplineState<>& state) {
    const SplineState<> back = table.from_vu(state.v(), state.u());
    const double stiffness = back.rho() * std::pow(back.equilibrium_speed_of_sound(), 2);
    return std::abs(back.T() / state.T() - 1) < 1e-11 &&
           std::abs(back.p() - state.p()) < 1e-11 * (state.p() + stiffness);
}

}  // namespace

TEMPLATE_TEST_CASE("On the model's saturation line, a table is liquid from (p,T)", "[spline]", IF97, IAPWS95,
                   R32) {
    using M = TestType;
    const SplineTable<M>& table = default_table<M>();
    Random random(4);
    for (int i = 0; i < 300; ++i) {
        const double T = i == 0 ? M::T_sat_min : random.uniform(M::T_sat_min, M::T_critical - 0.1);
        const double p = random.logarithmic(M::p_sat_min, 0.99 * M::p_critical);
        const auto by_T = table.from_pT(M::p_sat(T), T), by_p = table.from_pT(p, M::T_sat(p));
        CAPTURE(p, T);
        REQUIRE((by_T.phase() == Phase::liquid && by_p.phase() == Phase::liquid));
        REQUIRE((returns_by_vu(table, by_T) && returns_by_vu(table, by_p)));
        REQUIRE(table.from_pT(M::p_sat(T) * (1 - 1e-6), T).phase() == Phase::vapour);
    }
}

TEST_CASE("Within millikelvins of the critical point, a table's states come back", "[spline]") {
    const auto check = [](const auto& table, const auto& model) {
        Random random(5);
        for (int i = 0; i < 1500; ++i) {
            const auto truth = model.from_Trho(
                model.T_critical * (1 + random.uniform(-1, 1) * random.logarithmic(1e-8, 1e-5)),
                model.rho_critical * random.uniform(0.9, 1.1));
            const auto by_T = table.from_pT(truth.p(), truth.T()), by_s = table.from_ps(truth.p(), truth.s());
            CAPTURE(model.name, truth.p(), truth.T(), truth.s());
            REQUIRE((by_T.ok() && by_s.ok() && returns_by_vu(table, by_T) && returns_by_vu(table, by_s)));
            REQUIRE((by_T.get(Property::isothermal_compressibility) > 0 &&
                     by_T.get(Property::cubic_expansion) > 0));
        }
    };
    check(default_table<IAPWS95>(), IAPWS95{});
    check(default_table<R32>(), R32{});
    check(SplineTable<IF97>({.tolerance = 1e-3}), IF97{});
}

TEST_CASE("A table's liquid at the lowest pressure is whole, and every pair accepts it", "[spline]") {
    using P = Property;
    const auto& table = default_table<IAPWS95>();
    const double p_min = *table.settings().p_min;
    CHECK(table.from_ph(600.0, 0.0).status() == Status::pressure_too_low);
    CHECK(has_its_properties(table.from_ph(600.0, 0.0, mollier::clamp)));
    Random random(6);
    for (int i = 0; i < 1000; ++i) {
        const auto truth = IAPWS95::from_Tx(IAPWS95::T_sat_min + random.logarithmic(1e-4, 5), 0.0);
        const auto state = table.from_vu(
            truth.v() * (1 + random.uniform(-1, 1) * random.logarithmic(1e-11, 1e-7)), truth.u());
        CAPTURE(truth.T(), state.v());
        REQUIRE(state.p() > p_min * (1 - 1e-5));
        REQUIRE((table.from_ph(state.p(), state.h()).ok() && table.from_ps(state.p(), state.s()).ok()));
        // A pressure-based solver needs this slope.
        const auto liquid = IAPWS95::from_pT(truth.p() * random.logarithmic(1.01, 100), truth.T());
        const auto by_ph = table.from_ph(liquid.p(), liquid.h());
        REQUIRE_THAT(by_ph.derivative(P::rho, P::p, P::h),
                     WithinRel(liquid.derivative(P::rho, P::p, P::h), 1e-3));
        REQUIRE((has_its_properties(state) && has_its_properties(by_ph)));
    }
}

TEST_CASE("A table of a narrow range clamps into that range", "[spline]") {
    // The path from its cold corner to its hot one crosses the dome close to T_min.
    const SplineTable<IF97> thin({.T_min = 600, .T_max = 620});
    const auto check = [](const auto& table, const auto& model) {
        const SplineSettings range = table.settings();
        const auto within = [&](const auto& state, double room) {
            return state.T() > *range.T_min * (1 - room) && state.T() < *range.T_max * (1 + room) &&
                   state.p() > *range.p_min * (1 - 100 * room) && state.p() < *range.p_max * (1 + 100 * room);
        };
        Random random(7);
        for (int i = 0; i < 600; ++i) {
            const double T = random.uniform(*range.T_min - 20, std::min(*range.T_max + 20, model.T_max));
            const auto truth = i % 3 != 0 && T < model.T_critical
                                   ? model.from_Tx(T, random.logarithmic(1e-3, 1))
                                   : model.from_pT(random.logarithmic(1e4, model.p_max), T);
            for (const Inputs inputs : {Inputs::vu, Inputs::ph, Inputs::ps}) {
                const double a = truth.get(first_input(inputs)), b = truth.get(second_input(inputs));
                const auto state = table.from(inputs, a, b, mollier::clamp);
                CAPTURE(model.name, inputs, truth.p(), truth.T(), truth.x(), state.status());
                REQUIRE((within(state, 1e-5) && has_its_properties(state)));
                REQUIRE(table.from_vu(state.v(), state.u()).ok());
                REQUIRE(table.from(inputs, a, b).status() == state.status());
                REQUIRE((state.ok() ? within(truth, 1e-5) : !within(truth, 0)));
                REQUIRE(state.status() !=
                        (T < *range.T_min ? Status::energy_too_high : Status::no_convergence));
            }
        }
    };
    check(thin, IF97{});
    check(narrow_table(), R32{});
}
