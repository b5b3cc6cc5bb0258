// What docs/compiled.md promises of every model.

#include "support/catch.hpp"

#include <mollier/any_model.hpp>
#include <mollier/numeric/dual.hpp>
#include <mollier/units.hpp>

#include <cmath>
#include <cstring>
#include <set>
#include <string>
#include <type_traits>
#include <vector>

namespace mollier::test {
namespace {

static_assert(std::is_trivially_copyable_v<AnyModel> && std::is_trivially_copyable_v<AnyState> &&
              std::is_trivially_copyable_v<AnyProperties>);

template <class A, class B>
concept TakesAsPT = requires(const AnyModel& model, A p, B T) {
    model.from_pT(p, T);
};
static_assert(TakesAsPT<int, float> && TakesAsPT<decltype(1_bar), decltype(20_degC)>);
static_assert(!TakesAsPT<decltype(20_degC), decltype(1_bar)> && !TakesAsPT<double, numeric::Dual<>>);

AnyModel each_model() {
    return AnyModel::all()[GENERATE(range(std::size_t{0}, AnyModel::count))];
}

TEST_CASE("A model is found by its name, however that is written", "[compiled]") {
    std::string names;
    for (const AnyModel& model : AnyModel::all()) {
        names += std::string(model.name) + (model.is_water ? " water" : "") +
                 (model.has_regions ? " regions," : ",");
        CHECK(AnyModel::named(model.name) == model);
    }
    CHECK(names ==
          "IF97 water regions,IAPWS95 water,R32,Sato1966 water regions,Sato1966Canonical water regions,D2O,");
    CHECK(AnyModel::named("if97") == AnyModel::numbered(0));
    CHECK(AnyModel::named("IAPWS-IF97") == AnyModel::numbered(0));
    CHECK(AnyModel::named("Iapws-95") == AnyModel::numbered(1));
    CHECK(AnyModel::named("r-32    ") == AnyModel::numbered(2));
    CHECK(AnyModel::named("SATO_1966") == AnyModel::numbered(3));
    CHECK(AnyModel::named("sato1966") != AnyModel::named("sato1966 canonical"));
    for (const char* unknown : {"", "-", "IF", "IF977", "water", "R32\xff"})
        CHECK(!AnyModel::named(unknown));
    CHECK(!AnyModel::named(std::string_view("R32\0x", 5)));
    CHECK(!AnyModel::numbered(AnyModel::count));
}

TEST_CASE("A model tells the pairs that docs/batch.md lists as running on vectors", "[compiled]") {
    const AnyModel model = each_model();
    std::set<std::string> found;
    for (std::size_t pair = 0; pair < input_count; ++pair) {
        const auto inputs = static_cast<Inputs>(pair);
        if (model.on_vectors(inputs))
            found.insert(std::string(name(first_input(inputs))) + name(second_input(inputs)));
    }
    std::set<std::string> listed{"pT"};
    const bool if97 = model == AnyModel::named("IF97");
    if (model.has_regions) listed.insert({"px", "Tx"});
    if (if97 || !model.has_regions)
        listed.insert({"ph", "ps", "pu", "hs", "vu", "rhou", "vh", "vs", "Tv", "Trho"});
    if (if97) listed.insert({"pv", "prho"});
    CHECK(found == listed);
    CHECK(!model.on_vectors(static_cast<Inputs>(input_count)));
}

TEST_CASE("Every named pair of every model finds a state again", "[compiled]") {
    const AnyModel m = each_model();
    INFO(m.name);
    const AnyState gas = m.from_pT(0.05 * m.p_critical, 1.1 * m.T_critical);
    const auto [p, T, rho, v, u, h, s] = gas.get<Property::p, Property::T, Property::rho, Property::v,
                                                 Property::u, Property::h, Property::s>();
    for (const AnyState& found :
         {m.from_ph(p, h, exact), m.from_ps(p, s, exact), m.from_hs(h, s, exact), m.from_pv(p, v),
          m.from_pu(p, u), m.from_Tv(T, v), m.from_Ts(T, s), m.from_Th(T, h), m.from_vu(v, u),
          m.from_vh(v, h), m.from_vs(v, s), m.from_prho(p, rho), m.from_Trho(T, rho), m.from_rhou(rho, u)}) {
        CHECK_THAT(found.p(), WithinRel(p, 1e-9));
        CHECK_THAT(found.T(), WithinRel(T, 1e-9));
    }
    const AnyState wet = m.from_Tx(0.7 * m.T_critical, 0.2);
    for (const AnyState& found :
         {m.from_px(wet.p(), 0.2), m.from_hx(wet.h(), 0.2), m.from_sx(wet.s(), 0.2), m.from_vx(wet.v(), 0.2)})
        CHECK_THAT(found.T(), WithinRel(wet.T(), 1e-9));
}

TEST_CASE("Options and hints follow the inputs in any order", "[compiled]") {
    const AnyModel model = each_model();
    INFO(model.name);
    const double p = 0.05 * model.p_critical;
    const double T = 1.1 * model.T_critical;
    const AnyState state = model.from_pT(p, T);
    std::vector<AnyState> hints{AnyState(), model.from_pT(-1, T), model.from_pT(1.01 * p, T + 1)};
    for (const AnyModel& other : AnyModel::all())
        hints.push_back(other.from_px(1e6, 0.5));
    for (const AnyState& hint : hints) {
        CHECK_THAT(model.from_vu(state.v(), state.u(), hint).T(), WithinRel(T, 1e-11));
        CHECK_THAT(model.from_ph(p, state.h(), exact, hint).T(), WithinRel(T, 1e-11));
        CHECK_THAT(model.from(Inputs::ph, p, state.h(), hint, exact).T(), WithinRel(T, 1e-11));
        CHECK(model.from_pT(p, 1e4, hint, clamp).T() == model.T_max);
    }
}

TEST_CASE("An option or a hint chooses between two roots", "[compiled]") {
    // The enthalpy of saturated steam peaks near 3 MPa.
    const AnyModel water = AnyModel::named("IF97").value();
    CHECK(water.from_hx(2750e3, 1).status() == Status::ambiguous);
    CHECK(water.from_hx(2750e3, 1, first_root).p() < 3e6);
    CHECK(water.from_hx(2750e3, 1, water.from_px(9e6, 1)).p() > 3e6);
    CHECK(water.from_hx(2750e3, 1, other_root).p() > 3e6);
}

TEST_CASE("Literals carry their units into an AnyModel", "[compiled]") {
    const AnyModel water = AnyModel::named("IF97").value();
    CHECK_THAT(water.from_pT(30_bar, 26.85_degC).h(), WithinAbs(115331.273, 0.0005));  // Table 2.5
    CHECK_THAT(water.T_sat(1_bar), WithinAbs(372.755919, 5e-7));                       // Table 2.21
}

TEST_CASE("What an AnyState lacks is NaN, and its status says why", "[compiled]") {
    const AnyModel refrigerant = AnyModel::named("R32").value();
    const AnyState gas = refrigerant.from_pT(1e6, 350);
    constexpr Conductivity old = Conductivity::industrial_1985;
    for (const AnyState& state : {gas, AnyState()}) {
        for (const double value :
             {state.dielectric_constant(), state.viscosity(Viscosity::scientific), state.conductivity(old),
              state.prandtl(old), state.thermal_diffusivity(old), state.refractive_index(),
              state.refractive_index(5e-7), state.get(Property::prandtl_1985),
              state.get<Property::h, Property::dielectric_constant>()[1]})
            CHECK(std::isnan(value));
        CHECK(state.region() == 0);
    }
    CHECK(gas.ok());
    CHECK(gas.status(Property::dielectric_constant) == Status::undefined_for_model);
    CHECK(gas.status(Property::refractive_index, 5e-7) == Status::undefined_for_model);

    const AnyState unknown = refrigerant.from(static_cast<Inputs>(input_count), 1e6, 350, clamp);
    CHECK(unknown.status() == Status::invalid_options);
    CHECK(std::isnan(unknown.p()));
}

/// Enough states for threads, in all phases. Every hundredth has no pressure.
struct Field {
    std::vector<double> p, T;

    explicit Field(const AnyModel& model) {
        for (int i = 0; i < 5000; ++i) {
            p.push_back(i % 100 == 0 ? -1 : model.p_critical * (0.01 + 0.013 * (i % 97)));
            T.push_back(model.T_critical * (0.5 + 0.007 * (i % 101)));
        }
    }
};

TEST_CASE("A batch of any model gives what its scalar calls give, with threads or without", "[compiled]") {
    const AnyModel model = each_model();
    INFO(model.name);
    const auto [p, T] = Field(model);
    std::vector<double> rho(p.size()), cp(p.size());
    std::vector<Status> statuses(p.size());
    CHECK(model.batch<Inputs::pT, Property::rho, Property::cp>(p, T, {rho, cp}, statuses) == 50);
    for (std::size_t i = 0; i < p.size(); ++i) {
        INFO("p = " << p[i] << ", T = " << T[i]);
        const AnyState state = model.from_pT(p[i], T[i]);
        REQUIRE(statuses[i] == state.status());
        REQUIRE((state.ok() ? std::abs(rho[i] / state.rho() - 1) < 1e-9 : std::isnan(rho[i])));
        REQUIRE((state.ok() ? std::abs(cp[i] / state.cp() - 1) < 1e-9 : std::isnan(cp[i])));
    }

    const auto identical = [](const std::vector<double>& a, const std::vector<double>& b) {
        return std::memcmp(a.data(), b.data(), a.size() * sizeof(double)) == 0;
    };
    std::vector<double> in_place = p, other(p.size());
    std::vector<Status> other_statuses(p.size());
    const Property wanted[] = {Property::rho, Property::cp};
    const std::span<double> outputs[] = {in_place, other};
    CHECK(model.batch(Inputs::pT, in_place, T, wanted, outputs, parallel, other_statuses) == 50);
    CHECK((identical(in_place, rho) && identical(other, cp) && other_statuses == statuses));

    std::vector<double> T_sat(p.size());
    CHECK(model.batch_T_sat(p, T_sat) == model.batch_T_sat(p, other, parallel));
    CHECK(identical(T_sat, other));
    CHECK_THAT(T_sat[4001], WithinRel(model.T_sat(p[4001]), 1e-12));
}

TEST_CASE("A batch of an AnyModel writes nothing if its arrays differ in length", "[compiled]") {
    const AnyModel water = AnyModel::named("IF97").value();
    const Options options = GENERATE(Options{}, parallel);
    const auto [p, T] = Field(water);
    std::vector<double> h(p.size() - 1, 7.0);
    std::vector<Status> statuses(p.size());
    CHECK(water.batch<Inputs::pT, Property::h>(p, T, {h}, options, statuses) == p.size());
    CHECK(water.batch_p_sat(T, h, options) == T.size());
    CHECK(statuses == std::vector(p.size(), Status::size_mismatch));
    CHECK(h == std::vector(h.size(), 7.0));
}

}  // namespace
}  // namespace mollier::test
