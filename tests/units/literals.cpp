#include "support/catch.hpp"

#include <mollier/if97.hpp>
#include <mollier/units.hpp>

#include <type_traits>

using mollier::IF97;
using namespace mollier::literals;

namespace {

template <class A, class B>
constexpr bool is_pT = requires(A a, B b) {
    IF97::from_pT(a, b);
};

}  // namespace

TEST_CASE("A literal is its value in base SI") {
    STATIC_REQUIRE((160_bar).si() == 16e6);
    STATIC_REQUIRE((1.5_MPa).si() == 1.5e6);
    STATIC_REQUIRE((540_degC).si() == 813.15);
    STATIC_REQUIRE((212_degF).si() == 373.15);
    STATIC_REQUIRE((6.5_kJ_per_kgK).si() == 6500);
    STATIC_REQUIRE((1000_Btu_per_lb).si() == 2326e3);
}

TEST_CASE("A minus sign belongs to the number as written") {
    STATIC_REQUIRE((-10_degC).si() == 263.15);
    STATIC_REQUIRE((-40_degF).si() == (-40_degC).si());
    STATIC_REQUIRE((-0.5_barg).si() == 51325);
}

TEST_CASE("Literals give the state of IF97 Table 5") {
    CHECK_THAT(IF97::from_pT(30_bar, 26.85_degC).h(), WithinAbs(115.331273e3, 0.5e-3));
    CHECK_THAT(IF97::from_pT(3_MPa, 500.0, mollier::exact).h(), WithinAbs(975.542239e3, 0.5e-3));
}

TEST_CASE("A literal fits only the argument of its dimension") {
    using Pressure = decltype(1_bar);
    using Temperature = decltype(1_K);
    STATIC_REQUIRE(is_pT<Pressure, Temperature>);
    STATIC_REQUIRE(is_pT<double, Temperature>);
    STATIC_REQUIRE_FALSE(is_pT<Temperature, Pressure>);
    STATIC_REQUIRE_FALSE(is_pT<Temperature, double>);
    STATIC_REQUIRE_FALSE(std::is_convertible_v<Pressure, double>);
}
