// The printed values of International Steam Tables (2008) through whole states on the exact path: the tables
// of Part B, and the worked examples of Sec. 2.4.4.

#include "support/catch.hpp"
#include "support/table.hpp"

#include <mollier/if97.hpp>

#include <map>
#include <string>

namespace mollier::test {
namespace {

constexpr double printing_tolerance = 0.51;

/// The first column is the input of a saturated row.
IF97::State saturated(const Row& row, double x) {
    return row.columns().front().name == "p" ? IF97::from_px(row.si("p"), x, exact)
                                             : IF97::from_Tx(row.si("t"), x, exact);
}

IF97::State tabulated_state(const Row& row) {
    if (row.has("phase")) return saturated(row, row.text("phase") == "liquid" ? 0 : 1);
    return IF97::from_pT(row.si("p"), row.si("t"), exact);
}

double value_of(const std::string& column, const IF97::State& state, const Row& row) {
    static const std::map<std::string, Property> properties = {
        {"t", Property::T},
        {"T", Property::T},
        {"p", Property::p},
        {"v", Property::v},
        {"h", Property::h},
        {"s", Property::s},
        {"cp", Property::cp},
        {"cv", Property::cv},
        {"w", Property::w},
        {"z", Property::z},
        {"kappa", Property::isentropic_exponent},
        {"alpha_v", Property::cubic_expansion},
        {"kappa_T", Property::isothermal_compressibility},
        {"eta", Property::viscosity},
        {"nu", Property::kinematic_viscosity},
        {"epsilon", Property::dielectric_constant},
        {"sigma", Property::surface_tension},
    };
    if (column == "lambda") return state.conductivity(Conductivity::industrial_1985);
    if (column == "Pr") return state.prandtl(Conductivity::industrial_1985);
    if (column == "n") return state.refractive_index(row.si("wavelength"));
    if (column == "dh_v") return saturated(row, 1).h() - saturated(row, 0).h();
    if (column == "ds_v") return saturated(row, 1).s() - saturated(row, 0).s();
    return state.get(properties.at(column));
}

std::size_t check_real_fluid(const std::string& name) {
    Comparison printed(name, printing_tolerance);
    for (const Row& row : read_table("steam-tables/" + name + ".csv")) {
        const IF97::State state = tabulated_state(row);
        const auto& columns = row.columns();
        for (std::size_t i = row.has("phase") ? 1 : 2; i < columns.size(); ++i) {
            const std::string& column = columns[i].name;
            if (column != "phase" && column != "wavelength")
                printed.check(row, column, value_of(column, state, row));
        }
    }
    return printed.count();
}

std::size_t check_ideal_gas() {
    Comparison printed("table05_ideal_gas", printing_tolerance);
    for (const Row& row : read_table("steam-tables/table05_ideal_gas.csv")) {
        const auto gas = IF97::ideal_gas(611.2127, row.si("t"));
        printed.check(row, "cp0", gas.cp());
        printed.check(row, "cv0", gas.cv());
        printed.check(row, "h0", gas.h());
        printed.check(row, "s0", gas.s());
        printed.check(row, "w0", gas.w());
        printed.check(row, "kappa0", gas.isentropic_exponent());
        printed.check(row, "cpm0", IF97::mean_ideal_cp(row.si("t")));
    }
    return printed.count();
}

TEST_CASE("All 34,958 printed values of the steam tables", "[table]") {
    std::size_t count = check_ideal_gas();
    for (const char* name : {
             "table01_saturation_by_temperature",
             "table02_saturation_by_pressure",
             "table03_single_phase",
             "table04_high_temperature",
             "table06_saturation_z_cv_alpha_kappaT",
             "table07_compression_factor",
             "table08_isochoric_heat_capacity",
             "table09_cubic_expansion",
             "table10_isothermal_compressibility",
             "table11_saturation_nu_Pr_epsilon_sigma",
             "table12_kinematic_viscosity",
             "table13_prandtl_number",
             "table14_dielectric_constant",
             "table15_saturation_refractive_index",
             "table16_refractive_index",
         })
        count += check_real_fluid(name);
    CHECK(count == 34958);
}

TEST_CASE("The worked examples of (dh/ds) at constant v", "[table]") {
    Comparison printed("Sec. 2.4.4, partial derivatives");
    for (const Row& row : read_table("if97/partial_derivatives.csv")) {
        const IF97::State state = IF97::from_pT(row.si("p"), row.si("T"), exact);
        for (const char* column : {"v", "cp", "alpha_v", "kappa_T"})
            printed.check(row, column, value_of(column, state, row));
        // The book works out its first example from rounded properties. This is the result without rounding.
        const Printed expected =
            row.text("dh_ds_v") == "846.95" ? Printed("846.9967", "K") : row.printed("dh_ds_v");
        printed.check(row, "dh_ds_v", expected, state.derivative(Property::h, Property::s, Property::v), 0.5);
    }
    CHECK(printed.count() == 10);
}

}  // namespace
}  // namespace mollier::test
