// The corners and extremes of the regions that the book quotes in its text.

#include "equations.hpp"
#include "support/catch.hpp"
#include "support/table.hpp"

#include <map>
#include <string>

namespace mollier::test {
namespace {

/// The value of f at its one extremum between a and b.
double extreme_value(const std::function<double(double)>& f, double a, double b) {
    const double step = 1e-4 * (b - a);
    return f(bisect([&](double x) { return f(x + step) - f(x - step); }, a, b));
}

double pressure_where_saturation_meets(const std::string& boundary, double low, double high) {
    return bisect([&](double p) { return equation(boundary, p) - equation("Ts_p", p); }, low, high);
}

std::map<std::string, double> computed_corners() {
    const double p_273 = equation("ps_T", 273.15);
    const double p_623 = equation("ps_T", 623.15);
    const auto s_on_273 = [](double p) { return region1(p, 273.15).s(); };
    const auto s_on_b23 = [](double T) { return region2(equation("pB23_T", T), T).s(); };
    const auto h_vapour = [](double p) { return region2(p, equation("Ts_p", p)).h(); };
    const double p_2bc = bisect([&](double p) { return equation("p2bc_h", h_vapour(p)) - p; }, 6e6, 7e6);
    return {
        {"ps_273", p_273},
        {"ps_623", p_623},
        {"ps_643", equation("ps_T", 643.15)},
        {"h_liq_triple", region1(611.657, 273.16).h()},
        {"h_liq_273", region1(p_273, 273.15).h()},
        {"s_liq_273", region1(p_273, 273.15).s()},
        {"h_vap_273", region2(p_273, 273.15).h()},
        {"s_vap_273", region2(p_273, 273.15).s()},
        {"s_max_273", extreme_value(s_on_273, 15e6, 25e6)},
        {"h_liq_623", region1(p_623, 623.15).h()},
        {"s_liq_623", region1(p_623, 623.15).s()},
        {"h_vap_623", region2(p_623, 623.15).h()},
        {"s_vap_623", region2(p_623, 623.15).s()},
        {"s_B13_100", region1(100e6, 623.15).s()},
        {"s_B23_min", extreme_value(s_on_b23, 740, 820)},
        {"s_B23_max", extreme_value(s_on_b23, 630, 670)},
        {"h_B23_max", region2(100e6, 863.15).h()},
        {"h_crit", region3(322, 647.096).h()},
        {"s_crit", region3(322, 647.096).s()},
        {"h_3ab_100", equation("h3ab_p", 100e6)},
        {"p_2bc_sat", p_2bc},
        {"h_2bc_sat", h_vapour(p_2bc)},
        {"p_3cd", pressure_where_saturation_meets("T3cd_p", 18e6, 20e6)},
        {"p_3uv", pressure_where_saturation_meets("T3uv_p", 21.8e6, 22e6)},
        {"p_3wx", pressure_where_saturation_meets("T3wx_p", 21.8e6, 22e6)},
    };
}

TEST_CASE("The equations give the corner values of the book", "[table]") {
    const auto computed = computed_corners();
    Comparison printed("Corner values");
    for (const Row& row : read_table("if97/corner_values.csv")) {
        const std::string& name = row.text("name");
        if (name == "s_max_273") {
            // Its 11 digits round by 0.49 units, more than `double` can spare. The same half unit is taken
            // around the value from 40-digit arithmetic.
            printed.check(row, name, Printed("4.75161005675e-4", row.text("unit")), computed.at(name), 5);
        } else {
            const Printed expected(row.text(row.has("recomputed") ? "recomputed" : "value"),
                                   row.text("unit"));
            printed.check(row, name, expected, computed.at(name), 0.5);
        }
    }
    CHECK(printed.count() == 25);
}

}  // namespace
}  // namespace mollier::test
