// Every backward and boundary equation against the basic equations, within its published maximum.

#include "equations.hpp"
#include "inconsistencies.hpp"

#include <algorithm>
#include <cmath>
#include <string>

namespace mollier::test {
namespace {

constexpr double p_lowest = 611.212677;
constexpr double p_critical = 22.064e6;
constexpr double T_critical = 647.096;
constexpr double h_critical = 2087.546845e3;
constexpr double s_critical = 4.41202148223476e3;
constexpr double s_vapour_623 = 5.210887825e3;
constexpr double s_2bc = 5.85e3;

/// Uniform in p for even i and in log p for odd i.
double pressure(Random& random, int i, double low, double high) {
    return i % 2 == 0 ? with_ends(random, low, high)
                      : std::exp(with_ends(random, std::log(low), std::log(high)));
}

/// Records under the key of a subregion's own equation: "T2a_ph,subregion 2a,T".
void record(Inconsistencies& found, const std::string& output, const std::string& subregion,
            const char* inputs, double value, double reference) {
    found.record(output + subregion + inputs + ",subregion " + subregion + "," + output, value, reference);
}

void sweep_region1(Inconsistencies& found, Random& random) {
    for (int i = 0; i < 20000; ++i) {
        const double T = with_ends(random, 273.15, 623.15);
        const double p = pressure(random, i, equation("ps_T", T), 100e6);
        const double h = region1(p, T).h();
        const double s = region1(p, T).s();
        const double p_hs = equation("p1_hs", h, s);
        found.at(p, T);
        found.record("T1_ph,region 1,T", equation("T1_ph", p, h), T);
        found.record("T1_ps,region 1,T", equation("T1_ps", p, s), T);
        found.record("T1_hs,region 1,T", equation("T1_ph", p_hs, h), T);
        found.record(p <= 2.5e6 ? "p1_hs,p <= 2.5 MPa,p" : "p1_hs,p > 2.5 MPa,p", p_hs, p);
    }
}

void sweep_region2(Inconsistencies& found, Random& random) {
    for (int i = 0; i < 40000; ++i) {
        const double T = with_ends(random, 273.15, 1073.15);
        const double highest = T <= 623.15 ? equation("ps_T", T) : std::min(equation("pB23_T", T), 100e6);
        const double p = pressure(random, i, p_lowest, highest);
        const double h = region2(p, T).h();
        const double s = region2(p, T).s();
        found.at(p, T);

        const std::string by_ph = p <= 4e6 ? "2a" : p <= equation("p2bc_h", h) ? "2b" : "2c";
        const std::string by_ps = p <= 4e6 ? "2a" : s >= s_2bc ? "2b" : "2c";
        const std::string by_hs = s < s_2bc ? "2c" : h <= equation("h2ab_s", s) ? "2a" : "2b";
        record(found, "T", by_ph, "_ph", equation("T2_ph", p, h), T);
        record(found, "T", by_ps, "_ps", equation("T2_ps", p, s), T);
        const double p_hs = equation("p2_hs", h, s);
        record(found, "p", by_hs, "_hs", p_hs, p);
        // In 2c the published limit holds only if B2bc chooses the temperature equation.
        record(found, "T", by_hs, "_hs", equation(by_hs == "2c" ? "T2_ph" : "T" + by_hs + "_ph", p_hs, h), T);
    }
}

bool is_stable_in_region3(const Helmholtz<double>& state) {
    const double p = state.p();
    const double T = state.T();
    if (p < equation("pB23_T", T) || p > 100e6 || state.isothermal_stress_coefficient() <= 0) return false;
    return T >= T_critical || (state.rho() > 322) == (p > equation("ps_T", T));
}

void compare_region3(Inconsistencies& found, const Helmholtz<double>& state) {
    const double p = state.p(), T = state.T(), v = state.v(), h = state.h(), s = state.s();
    found.at(p, T);

    const std::string by_ph = h <= (p < p_critical ? h_critical : equation("h3ab_p", p)) ? "3a" : "3b";
    const std::string by_s = s <= s_critical ? "3a" : "3b";
    const double p_hs = equation("p3_hs", h, s);
    record(found, "T", by_ph, "_ph", equation("T3_ph", p, h), T);
    record(found, "v", by_ph, "_ph", equation("v3_ph", p, h), v);
    record(found, "T", by_s, "_ps", equation("T3_ps", p, s), T);
    record(found, "v", by_s, "_ps", equation("v3_ps", p, s), v);
    record(found, "p", by_s, "_hs", p_hs, p);
    record(found, "T", by_s, "_hs", equation("T" + by_s + "_ph", p_hs, h), T);
    record(found, "v", by_s, "_hs", equation("v" + by_s + "_ps", p_hs, s), v);

    const std::string subregion{'3', subregion3(p, T)};
    const std::string key = "v" + subregion + "_pT,subregion " + subregion;
    const auto backward = region3(1 / equation("v3_pT", p, T), T);
    found.record(key + ",v", backward.v(), v);
    found.record(key + ",h", backward.h(), h);
    found.record(key + ",s", backward.s(), s);
    found.record(key + ",cp", backward.cp(), state.cp());
    found.record(key + ",w", backward.w(), state.w());
}

/// Boxes in (rho, T) that close in on the critical point, where the subregions are small.
void sweep_region3(Inconsistencies& found, Random& random) {
    struct Box {
        double rho_low, rho_high, T_low, T_high;
    };
    for (const Box& box : {Box{113, 763, 623.15, 863.15}, Box{113, 620, 623.15, 680}, Box{180, 470, 642, 656},
                           Box{250, 390, 646.3, 648}}) {
        for (int i = 0; i < 25000; ++i) {
            const double rho = random.uniform(box.rho_low, box.rho_high);
            const auto state = region3(rho, random.uniform(box.T_low, box.T_high));
            if (is_stable_in_region3(state)) compare_region3(found, state);
        }
    }
}

void sweep_wet_steam(Inconsistencies& found, Random& random) {
    for (int i = 0; i < 10000; ++i) {
        const double T = with_ends(random, 273.15, 623.15);
        const double p = equation("ps_T", T);
        const auto liquid = region1(p, T);
        const auto vapour = region2(p, T);
        const double s = with_ends(random, s_vapour_623, vapour.s());
        const double x = (s - liquid.s()) / (vapour.s() - liquid.s());
        const double h = liquid.h() + x * (vapour.h() - liquid.h());

        const double T_hs = equation("Ts_hs", h, s);
        const double p_hs = equation("ps_T", T_hs);
        const double h_liquid = region1(p_hs, T_hs).h();
        const std::string domain = s >= s_2bc ? "s >= 5.85 kJ/(kg K)" : "s < 5.85 kJ/(kg K)";
        found.at(p, T);
        found.record("Ts_hs," + domain + ",T", T_hs, T);
        found.record("ps_hs," + domain + ",p", p_hs, p);
        found.record("x_hs," + domain + ",x", (h - h_liquid) / (region2(p_hs, T_hs).h() - h_liquid), x);
    }
}

void sweep_saturation_lines(Inconsistencies& found, Random& random) {
    for (int i = 0; i < 2000; ++i) {
        const double T = with_ends(random, 273.15, 623.15);
        const double p = equation("ps_T", T);
        const auto liquid = region1(p, T);
        const auto vapour = region2(p, T);
        found.at(p, T);
        found.record("hliq1_s,whole range,h", equation("hliq1_s", liquid.s()), liquid.h());
        if (vapour.s() >= s_2bc)
            found.record("hvap2ab_s,whole range,h", equation("hvap2ab_s", vapour.s()), vapour.h());
        else
            found.record("hvap2c3b_s,s >= 5.210887825 kJ/(kg K),h", equation("hvap2c3b_s", vapour.s()),
                         vapour.h());
    }
    for (int i = 0; i < 2000; ++i) {
        // Uniform in the cube root of Tc - T, which is about uniform in density.
        const double T = T_critical - (T_critical - 623.15) * std::pow(with_ends(random, 0.02, 1), 3);
        const double p = equation("ps_T", T);
        const auto liquid = region3_saturated_liquid(T);
        const auto vapour = region3_saturated_vapour(T);
        found.at(p, T);
        found.record("hliq3a_s,whole range,h", equation("hliq3a_s", liquid.s()), liquid.h());
        found.record("hvap2c3b_s,s < 5.210887825 kJ/(kg K),h", equation("hvap2c3b_s", vapour.s()),
                     vapour.h());
        for (const auto& phase : {liquid, vapour}) {
            found.record("ps3_h,whole range,p", equation("ps3_h", phase.h()), p);
            found.record("ps3_s,whole range,p", equation("ps3_s", phase.s()), p);
        }
    }
}

/// A small difference in h becomes one in T, p or s by dh = cp dT on an isobar, and dh = T ds + v dp.
void sweep_single_phase_boundaries(Inconsistencies& found, Random& random) {
    for (int i = 0; i < 1000; ++i) {
        const auto b13 = region1(with_ends(random, equation("ps_T", 623.15), 100e6), 623.15);
        const double dh = equation("hB13_s", b13.s()) - b13.h();
        found.at(b13.p(), b13.T());
        found.record("hB13_s,whole range,h", b13.h() + dh, b13.h());
        found.record("hB13_s,whole range,T", b13.T() + dh / b13.cp(), b13.T());

        const double T = with_ends(random, 623.15, 863.15);
        const auto b23 = region2(equation("pB23_T", T), T);
        found.at(b23.p(), T);
        found.record("TB23_hs,pB23(TB23) against p2c_hs on the B23 line,p",
                     equation("pB23_T", equation("TB23_hs", b23.h(), b23.s())),
                     equation("p2c_hs", b23.h(), b23.s()));

        const auto b2ab = region2(4e6, with_ends(random, equation("Ts_p", 4e6), 1073.15));
        found.at(4e6, b2ab.T());
        found.record("h2ab_s,against the isobar 4 MPa,p",
                     4e6 + (equation("h2ab_s", b2ab.s()) - b2ab.h()) / b2ab.v(), 4e6);
    }
}

void sweep_critical_isentrope(Inconsistencies& found, Random& random) {
    const auto state_at = [](double rho) {
        return region3(rho, bisect([&](double T) { return region3(rho, T).s() - s_critical; }, 640, 790));
    };
    const double densest = bisect([&](double rho) { return state_at(rho).p() - 100e6; }, 500, 560);
    for (int i = 0; i < 500; ++i) {
        const auto state = state_at(with_ends(random, 322, densest));
        const double p = state.p(), h = state.h(), s = s_critical;
        const double h_3ab = equation("h3ab_p", p);
        const double p_a = equation("p3a_hs", h, s);
        const double p_b = equation("p3b_hs", h, s);
        const std::string jump = ",jump on the 3a/3b boundary,";
        found.at(p, state.T());
        found.record("h3ab_p,against the critical isentrope,s", s + (h_3ab - h) / state.T(), s);
        found.record("v3a_ph/v3b_ph" + jump + "v", equation("v3a_ph", p, h_3ab),
                     equation("v3b_ph", p, h_3ab));
        found.record("T3a_ph/T3b_ph" + jump + "T", equation("T3a_ph", p, h_3ab),
                     equation("T3b_ph", p, h_3ab));
        found.record("v3a_ps/v3b_ps" + jump + "v", equation("v3a_ps", p, s), equation("v3b_ps", p, s));
        found.record("T3a_ps/T3b_ps" + jump + "T", equation("T3a_ps", p, s), equation("T3b_ps", p, s));
        found.record("p3a_hs/p3b_hs" + jump + "p", p_a, p_b);
        found.record("v3a_hs/v3b_hs" + jump + "v", equation("v3a_ps", p_a, s), equation("v3b_ps", p_b, s));
        found.record("T3a_hs/T3b_hs" + jump + "T", equation("T3a_ph", p_a, h), equation("T3b_ph", p_b, h));
    }
}

void compare_critical_point(Inconsistencies& found) {
    const std::string key = "subregions 3a and 3b,critical point,";
    found.at(p_critical, T_critical);
    for (const std::string side : {"3a", "3b"}) {
        found.record(key + "T", equation("T" + side + "_ph", p_critical, h_critical), T_critical);
        found.record(key + "T", equation("T" + side + "_ps", p_critical, s_critical), T_critical);
        found.record(key + "v", equation("v" + side + "_ph", p_critical, h_critical), 1 / 322.0);
        found.record(key + "v", equation("v" + side + "_ps", p_critical, s_critical), 1 / 322.0);
        found.record(key + "p", equation("p" + side + "_hs", h_critical, s_critical), p_critical);
    }
}

double limit_of(const Row& row) {
    if (!row.has("max")) return Printed(row.text("permissible"), row.text("unit")).si();
    return rounded_limit(row,
                         row.text("remark") == "published maximum not reproduced" ? "recomputed_max" : "max");
}

TEST_CASE("Backward and boundary equations stay within their published inconsistencies", "[consistency]") {
    Inconsistencies found;
    Random random(97);
    sweep_region1(found, random);
    sweep_region2(found, random);
    sweep_region3(found, random);
    sweep_wet_steam(found, random);
    sweep_saturation_lines(found, random);
    sweep_single_phase_boundaries(found, random);
    sweep_critical_isentrope(found, random);
    compare_critical_point(found);

    const auto rows = read_table("if97/consistency.csv");
    CHECK(rows.size() == 165);
    for (const Row& row : rows) {
        const std::string key = row.text("equation") + "," + row.text("domain") + "," + row.text("quantity");
        const double worst = found.check(key, row, limit_of(row));
        // A sweep that finds far less than is known to be there has missed its subregion.
        INFO(row);
        if (row.has("recomputed_max"))
            CHECK(worst > 0.4 * Printed(row.text("recomputed_max"), row.text("unit")).si());
    }
}

}  // namespace
}  // namespace mollier::test
