// The basic equations against each other where they meet: 1997 release, Sec. 6.2 and Tables 43 and 44.

#include "equations.hpp"
#include "inconsistencies.hpp"

#include <string>

namespace mollier::test {
namespace {

template <class A, class B>
void compare_properties(Inconsistencies& found, const std::string& boundary, const A& a, const B& b) {
    found.at(a.p(), a.T());
    found.record(boundary + ",v", a.v(), b.v());
    found.record(boundary + ",h", a.h(), b.h());
    found.record(boundary + ",cp", a.cp(), b.cp());
    found.record(boundary + ",s", a.s(), b.s());
    found.record(boundary + ",g", a.g(), b.g());
    found.record(boundary + ",w", a.w(), b.w());
}

/// Where the Gibbs energies of two phases become equal, one Newton step from the line of region 4.
struct Maxwell {
    template <class Phase>
    Maxwell(const Phase& liquid, const Phase& vapour)
        : p(liquid.p() - (vapour.g() - liquid.g()) / (vapour.v() - liquid.v())),
          T(liquid.T() + (vapour.g() - liquid.g()) / (vapour.s() - liquid.s())),
          g(liquid.g() + liquid.v() * (p - liquid.p())) {}

    double p;  ///< at the same temperature
    double T;  ///< at the same pressure
    double g;  ///< at p
};

template <class Phase>
void compare_saturation(Inconsistencies& found, const std::string& line, const Phase& liquid,
                        const Phase& vapour) {
    const Maxwell maxwell(liquid, vapour);
    found.at(liquid.p(), liquid.T());
    found.record(line + ",ps", maxwell.p, liquid.p());
    found.record(line + ",Ts", maxwell.T, liquid.T());
    found.record(line + ",g", liquid.g(), vapour.g());
}

void sweep_boundaries(Inconsistencies& found, Random& random) {
    for (int i = 0; i < 2000; ++i) {
        const auto b13 = region1(with_ends(random, equation("ps_T", 623.15), 100e6), 623.15);
        compare_properties(found, "regions 1/3", b13, region3_at(b13.p(), b13.T(), b13.rho()));

        const double T = with_ends(random, 623.15, 863.15);
        const auto b23 = region2(equation("pB23_T", T), T);
        compare_properties(found, "regions 2/3", region3_at(b23.p(), T, b23.rho()), b23);

        const double p = with_ends(random, 611.657, 10e6);
        compare_properties(found, "regions 2/5 (superseded 1997 region 5)", region2(p, 1073.15),
                           region5_1997(p, 1073.15));
        compare_properties(found, "regions 2/5", region2(5 * p, 1073.15), region5(5 * p, 1073.15));
    }
}

void sweep_saturation(Inconsistencies& found, Random& random) {
    for (int i = 0; i < 2000; ++i) {
        const double T = with_ends(random, 273.16, 623.15);
        const double p = equation("ps_T", T);
        compare_saturation(found, "saturation up to 623.15 K: regions 1 and 2 against region 4",
                           region1(p, T), region2(p, T));
        if (p <= 10e6)
            compare_properties(found, "saturated vapour: metastable equation against region 2",
                               metastable_region2(p, T), region2(p, T));

        const double hot = with_ends(random, 623.15, 647.095);
        compare_saturation(found, "saturation above 623.15 K: region 3 against region 4",
                           region3_saturated_liquid(hot), region3_saturated_vapour(hot));
    }

    const double T = 623.15;
    const double p = equation("ps_T", T);
    const Maxwell below(region1(p, T), region2(p, T));
    const Maxwell above(region3_saturated_liquid(T), region3_saturated_vapour(T));
    const std::string point = "saturation at 623.15 K: regions 1 and 2 against region 3";
    found.at(p, T);
    found.record(point + ",ps", below.p, above.p);
    found.record(point + ",Ts", below.T, above.T);
    found.record(point + ",g", below.g, above.g);
}

TEST_CASE("The basic equations meet within their published inconsistencies", "[consistency]") {
    Inconsistencies found;
    Random random(97);
    sweep_boundaries(found, random);
    sweep_saturation(found, random);

    const auto rows = read_table("if97/consistency_basic.csv");
    CHECK(rows.size() == 39);
    for (const Row& row : rows) {
        const double limit = rounded_limit(row, row.has("recomputed_max") ? "recomputed_max" : "max");
        const double worst = found.check(row.text("boundary") + "," + row.text("quantity"), row, limit);
        // The jumps are facts of the equations, so a sweep that finds none is at fault.
        INFO(row);
        CHECK(worst > 0.7 * limit);
    }
}

}  // namespace
}  // namespace mollier::test
