// Every pair in a constant expression. The values are those of the release's tables and of hard-cases.csv.

#include "support/catch.hpp"

#include <mollier/if97.hpp>

using namespace mollier;
using numeric::Dual;

namespace constant_evaluation {

constexpr bool near(double value, double expected, double allowed = 5e-9) {
    return numeric::abs(value / expected - 1) <= allowed;
}

constexpr auto liquid = IF97::from_pT(3e6, 500);
constexpr auto vapour = IF97::from_pT(30e6, 700);
constexpr auto dense = IF97::from_Trho(650, 500);
constexpr auto hot = IF97::from_pT(30e6, 1500);
constexpr auto wet = IF97::from_Tx(450, 0.3);
constexpr auto critical_wet = IF97::from_px(18e6, 0.2);

template <Inputs inputs, const IF97::State& state>
constexpr bool comes_back() {
    const double a = state.value<first_input(inputs)>();
    const double b = state.value<second_input(inputs)>();
    return near(IF97::from<inputs>(a, b, exact, state).T(), state.T()) &&
           near(IF97::from<inputs>(a, b, first_root).T(), state.T(), 6e-5);
}

template <Inputs inputs>
constexpr bool everywhere =
    comes_back<inputs, liquid>() && comes_back<inputs, vapour>() && comes_back<inputs, dense>() &&
    comes_back<inputs, hot>() && comes_back<inputs, wet>() && comes_back<inputs, critical_wet>();

static_assert(near(liquid.h(), 975.542239e3) && near(liquid.w(), 1240.71337));
static_assert(near(vapour.s(), 5.17540298e3) && near(vapour.cp(), 10.3505092e3));
static_assert(near(dense.p(), 25.5837018e6) && near(hot.v(), 0.0230761299));
static_assert(near(IF97::p_sat(500), 2.63889776e6) && near(IF97::T_sat(1e6), 453.035632));
static_assert(near(IF97::from_pT(20e6, 624, exact).rho(), 597.0364359646) &&
              near(IF97::from_pT(50e6, 630).v(), 1.470853100e-3));
static_assert(near(IF97::from_pT(20e6, 620).conductivity(), 0.481485195102, 1e-6));
static_assert(near(IF97::from_ph(100, 2551372.205).T(), 300));
static_assert(everywhere<Inputs::ph>);
static_assert(everywhere<Inputs::ps>);
static_assert(everywhere<Inputs::hs>);
static_assert(everywhere<Inputs::pv>);
static_assert(everywhere<Inputs::pu>);
static_assert(everywhere<Inputs::Tv>);
static_assert(everywhere<Inputs::Ts>);
static_assert(everywhere<Inputs::Th>);
static_assert(everywhere<Inputs::vu>);
static_assert(everywhere<Inputs::vh>);
static_assert(everywhere<Inputs::vs>);
static_assert(comes_back<Inputs::hx, wet>() && comes_back<Inputs::sx, wet>() &&
              comes_back<Inputs::vx, wet>());
static_assert(IF97::from_pT(1e5, 25).status() == Status::temperature_too_low);
static_assert(IF97::from_ph(1e6, 8e6, clamp).T() == 2273.15);
static_assert(IF97::from_hs(3e6, 1e3).status() == Status::entropy_too_low ||
              IF97::from_hs(3e6, 1e3).status() == Status::enthalpy_too_high);
static_assert(IF97::from_ph(numeric::not_a_number, 1e5).status() == Status::pressure_not_a_number);
static_assert(near(IF97::from_pT(1e6, 450, metastable_vapour).h(), 2768.81115e3));
static_assert(near(IF97::from_pT(3e6, Dual<>::variable(500)).h().derivative(), 4.65580682e3));
static_assert(near(IF97::from_pT(20e6, 873.15).derivative(Property::h, Property::s, Property::v), 1124.0875,
                   5e-8));

}  // namespace constant_evaluation

TEST_CASE("A constant expression gives what the program computes", "[if97][dispatch]") {
    constexpr auto constant =
        IF97::from_pT(30e6, 700).get<Property::s, Property::fugacity, Property::prandtl>();
    const volatile double T = 700;
    const auto state = IF97::from_pT(30e6, double{T});
    CHECK_THAT(state.s(), WithinRel(constant[0], 1e-13));
    CHECK_THAT(state.fugacity(), WithinRel(constant[1], 1e-13));
    CHECK_THAT(state.prandtl(), WithinRel(constant[2], 1e-12));
}
