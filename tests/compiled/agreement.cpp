// AnyModel against the headers on seeded states. IF97 stands for all models, which share their binding.

#include "support/catch.hpp"

#include <mollier/any_model.hpp>
#include <mollier/if97.hpp>

#include <cmath>
#include <random>
#include <utility>

namespace mollier::test {
namespace {

bool agree(double a, double b) {
    return a == b || (std::isnan(a) && std::isnan(b)) || std::abs(a - b) <= 1e-11 * std::abs(b);
}

template <std::size_t... i>
std::array<double, all_properties.size()> each_value(const AnyState& state,
                                                     std::index_sequence<i...> /*properties*/) {
    return {state.value<all_properties[i]>()...};
}

void check_agreement(const AnyState& state, const IF97::State& expected) {
    using P = Property;
    REQUIRE(state.status() == expected.status());
    REQUIRE(state.phase() == expected.phase());
    REQUIRE(state.region() == expected.region());
    const auto values = each_value(state, std::make_index_sequence<all_properties.size()>{});
    const AnyProperties all = state.properties();
    for (std::size_t i = 0; i < all_properties.size(); ++i) {
        const auto property = all_properties[i];
        const double value = expected.get(property);
        INFO(name(property) << " = " << value);
        REQUIRE(agree(values[i], value));
        REQUIRE(agree(state.get(property), value));
        REQUIRE(agree(all.get(property), value));
        REQUIRE(state.status(property) == expected.status(property));
    }
    constexpr Conductivity old = Conductivity::industrial_1985;
    REQUIRE(state.status(P::prandtl, old) == expected.status(P::prandtl, old));
    REQUIRE(state.status(P::refractive_index, 2e-6) == expected.status(P::refractive_index, 2e-6));
    REQUIRE(agree(state.derivative(P::p, P::u, P::v), expected.derivative(P::p, P::u, P::v)));
    REQUIRE(agree(state.saturation_derivative(P::h, P::p), expected.saturation_derivative(P::h, P::p)));
}

TEST_CASE("AnyModel gives the states of the headers, valid or not, with every option", "[compiled]") {
    const AnyModel water = AnyModel::named("IF97").value();
    const Options options = GENERATE(Options{}, exact, exact | clamp, metastable_liquid, metastable_vapour);
    std::mt19937_64 bits(1997);
    const auto uniform = [&](double low, double high) {
        return low + (high - low) * static_cast<double>(bits() >> 11U) * 0x1p-53;
    };
    for (int i = 0; i < 200; ++i) {
        const double p = std::exp(uniform(std::log(300.0), std::log(130e6)));
        const double T = uniform(250, i % 4 == 0 ? 2400 : 750);
        const double h = uniform(-100e3, 4500e3);
        const double x = i % 2 == 0 ? uniform(-0.1, 1.1) : std::round(uniform(0, 1));
        INFO("p = " << p << ", T = " << T << ", h = " << h << ", x = " << x << ", options "
                    << options.bits());
        check_agreement(water.from_pT(p, T, options), IF97::from_pT(p, T, options));
        check_agreement(water.from<Inputs::ph>(p, h, options), IF97::from_ph(p, h, options));
        check_agreement(water.from(Inputs::px, p, x, options), IF97::from_px(p, x, options));
    }
    check_agreement(AnyState(), IF97::State());
}

TEST_CASE("AnyModel has the constants of the headers", "[compiled]") {
    const auto constants = [](const auto& m) {
        return std::array{m.R,         m.molar_mass, m.T_critical, m.p_critical, m.rho_critical,
                          m.T_sat_min, m.p_sat_min,  m.T_min,      m.T_max,      m.p_max};
    };
    CHECK(constants(AnyModel::named("IF97").value()) == constants(IF97{}));
}

}  // namespace
}  // namespace mollier::test
