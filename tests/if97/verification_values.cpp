// The computer-program verification values of every single equation. Table numbers are the book's.

#include "equations.hpp"
#include "support/catch.hpp"
#include "support/table.hpp"

#include <string>
#include <utility>

namespace mollier::test {
namespace {

/// Compares every column after the two inputs.
template <class Properties>
std::size_t check_basic(const std::string& title, const std::string& file, const char* first_input,
                        Properties (*properties)(double, double)) {
    Comparison printed(title);
    for (const Row& row : read_table("if97/" + file)) {
        const Properties state = properties(row.si(first_input), row.si("T"));
        const std::pair<const char*, double> results[] = {
            {"p", state.p()},
            {"v", state.v()},
            {"h", state.h()},
            {"u", state.u()},
            {"s", state.s()},
            {"cp", state.cp()},
            {"cv", state.cv()},
            {"w", state.w()},
            {"alpha_v", state.cubic_expansion()},
            {"kappa_T", state.isothermal_compressibility()},
            {"alpha_p", state.relative_pressure_coefficient()},
            {"beta_p", state.isothermal_stress_coefficient()},
        };
        for (const auto& [column, value] : results)
            if (row.has(column) && std::string(column) != first_input) printed.check(row, column, value);
    }
    return printed.count();
}

/// Evaluates an equation on the inputs of a row: the one or two columns with a unit before the last.
double evaluate(const std::string& name, const Row& row) {
    const auto& columns = row.columns();
    const std::size_t first = columns.front().unit.empty() ? 1 : 0;
    return equation(name, row.si(columns[first].name), row.si(columns[first + 1].name));
}

/// A file whose last column is the result. The name of the equation is prefix + subregion + suffix.
struct CheckFile {
    const char* table;
    const char* file;
    const char* prefix;
    const char* suffix;
    std::size_t values;
    /// The function that finds the subregion itself, if there is one.
    const char* whole_region = nullptr;
};

constexpr CheckFile check_files[] = {
    {"Table 2.20", "ps_T", "ps", "_T", 3},
    {"Table 2.21", "Ts_p", "Ts", "_p", 3},
    {"Sec. 2.2.1", "b23", "pB23", "_T", 2},
    {"Sec. 2.3.3.3a", "b2bc", "h2bc", "_p", 1},
    {"Sec. 2.3.3.4a", "h3ab_p", "h3ab", "_p", 1},
    {"Sec. 2.3.5.4a", "h2ab_s", "h2ab", "_s", 1},
    {"Table 2.30", "ps3_h", "ps3", "_h", 3},
    {"Table 2.32", "T1_ph", "T1", "_ph", 3},
    {"Table 2.38", "T2_ph", "T", "_ph", 9, "T2_ph"},
    {"Table 2.43", "v3_ph", "v", "_ph", 6, "v3_ph"},
    {"Table 2.47", "T3_ph", "T", "_ph", 6, "T3_ph"},
    {"Table 2.50", "ps3_s", "ps3", "_s", 3},
    {"Table 2.52", "T1_ps", "T1", "_ps", 3},
    {"Table 2.57", "T2_ps", "T", "_ps", 9, "T2_ps"},
    {"Table 2.61", "v3_ps", "v", "_ps", 6, "v3_ps"},
    {"Table 2.65", "T3_ps", "T", "_ps", 6, "T3_ps"},
    {"Table 2.69", "hliq_s", "hliq", "_s", 6},
    {"Table 2.72", "hvap_s", "hvap", "_s", 6},
    {"Table 2.74", "hB13_s", "hB13", "_s", 3},
    {"Table 2.76", "TB23_hs", "TB23", "_hs", 3},
    {"Table 2.78", "p1_hs", "p1", "_hs", 3},
    {"Table 2.85", "p2_hs", "p", "_hs", 9, "p2_hs"},
    {"Table 2.90", "p3_hs", "p", "_hs", 6, "p3_hs"},
    {"Table 2.95", "Ts_hs", "Ts", "_hs", 3},
    {"Table 2.102", "T3_boundaries_3ab_3rx", "T", "_p", 10},
    {"Table 2.104", "v3_pT_3a_3t", "v", "_pT", 40, "v3_pT"},
    {"Table 2.128", "T3_boundaries_3uv_3wx", "T", "_p", 2},
    {"Table 2.130", "v3_pT_3u_3z", "v", "_pT", 12, "v3_pT"},
};

TEST_CASE("The basic equations give their verification values", "[table]") {
    CHECK(check_basic("Table 2.5, region 1", "region1.csv", "p", region1) == 27);
    CHECK(check_basic("Table 2.11, region 2", "region2.csv", "p", region2) == 27);
    CHECK(check_basic("Table 2.14, metastable vapour", "region2_metastable.csv", "p", metastable_region2) ==
          27);
    CHECK(check_basic("Table 2.18, region 3", "region3.csv", "rho", region3) == 33);
    CHECK(check_basic("Table 2.27, region 5", "region5.csv", "p", region5) == 27);
    CHECK(check_basic("1997 release, Table 42", "region5_1997_superseded.csv", "p", region5_1997) == 18);
}

TEST_CASE("The saturation, backward and boundary equations give their verification values", "[table]") {
    for (const CheckFile& check : check_files) {
        Comparison printed(std::string(check.table) + ", " + check.file);
        for (const Row& row : read_table("if97/" + std::string(check.file) + ".csv")) {
            const Column& first = row.columns().front();
            const std::string subregion = first.unit.empty() ? row.text(first.name) : "";
            const double value = evaluate(check.prefix + subregion + check.suffix, row);
            const bool misprinted = subregion == "3z" && row.text("p") == "22.064";
            printed.check(row, row.columns().back().name, value, misprinted ? 1 : 0.5);
            INFO(row);
            if (check.whole_region) CHECK_THAT(evaluate(check.whole_region, row), WithinRel(value, 1e-12));
        }
        CHECK(printed.count() == check.values);
    }
}

TEST_CASE("The points on B23 and B2bc also hold backwards", "[table]") {
    Comparison printed("Secs. 2.2.1 and 2.3.3.3a, backwards");
    for (const Row& row : read_table("if97/b23.csv"))
        printed.check(row, "T", equation("TB23_p", row.si("p")));
    for (const Row& row : read_table("if97/b2bc.csv"))
        printed.check(row, "p", equation("p2bc_h", row.si("h")));
    CHECK(printed.count() == 3);
}

TEST_CASE("The states of Tables 2.104 and 2.130 fall into their subregions", "[table]") {
    for (const char* file : {"if97/v3_pT_3a_3t.csv", "if97/v3_pT_3u_3z.csv"}) {
        for (const Row& row : read_table(file)) {
            INFO(row);
            CHECK(subregion3(row.si("p"), row.si("T")) == row.text("subregion").back());
        }
    }
}

}  // namespace
}  // namespace mollier::test
