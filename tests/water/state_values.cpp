// The verification values of the water properties through IF97 states. Table numbers are the book's.

#include "support/catch.hpp"
#include "support/table.hpp"

#include <mollier/if97.hpp>

#include <string>

namespace mollier::test {
namespace {

/// Compares the density and the last column.
std::size_t check_at_pT(const std::string& title, const std::string& file,
                        double (*property)(const IF97::State&, const Row&)) {
    Comparison printed(title);
    for (const Row& row : read_table("if97/" + file)) {
        const IF97::State state = IF97::from_pT(row.si("p"), row.si("T"), exact);
        printed.check(row, "rho", state.rho());
        printed.check(row, row.columns().back().name, property(state, row));
    }
    return printed.count();
}

TEST_CASE("A state gives the verification values of the book's Chapter 3", "[table]") {
    using State = const IF97::State&;
    const auto viscosity = [](State state, const Row&) { return state.viscosity(); };
    const auto conductivity = [](State state, const Row&) {
        return state.conductivity(Conductivity::industrial_1985);
    };
    const auto dielectric = [](State state, const Row&) { return state.dielectric_constant(); };
    const auto refractive = [](State state, const Row& row) {
        return state.refractive_index(row.si("wavelength"));
    };
    CHECK(check_at_pT("Table 3.3, viscosity", "viscosity.csv", viscosity) == 6);
    CHECK(check_at_pT("Table 3.7, conductivity", "thermal_conductivity.csv", conductivity) == 6);
    CHECK(check_at_pT("Table 3.11, dielectric constant", "dielectric.csv", dielectric) == 6);
    CHECK(check_at_pT("Table 3.13, refractive index", "refractive_index.csv", refractive) == 12);
}

TEST_CASE("A state gives the industrial conductivity of 2011, and so does the function of (rho,T)",
          "[table]") {
    Comparison printed("IAPWS R15-11, Tables 7 to 9, through states");
    for (const std::string number : {"7", "8", "9"}) {
        for (const Row& row : read_table("iapws/conductivity_table" + number + ".csv")) {
            const double T = row.si("T");
            const IF97::State state =
                row.has("p") ? IF97::from_pT(row.si("p"), T) : IF97::from_Trho(T, row.si("rho"));
            printed.check(row, "lambda", state.conductivity());
            printed.check(row, "lambda", if97::conductivity(state.rho(), T));
            printed.check(row, "mu", state.viscosity());
        }
    }
    CHECK(printed.count() == 18);
}

}  // namespace
}  // namespace mollier::test
