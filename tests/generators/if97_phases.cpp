// Writes include/mollier/if97/dispatch/saturated_phases.hpp from the basic equations in long double:
//
//     generator_if97_phases > saturated_phases.hpp

#include "arcs.hpp"

#include <mollier/if97/basic/region1.hpp>
#include <mollier/if97/basic/region2.hpp>
#include <mollier/if97/basic/region4.hpp>
#include <mollier/if97/dispatch/density.hpp>
#include <mollier/if97/dispatch/limits.hpp>
#include <mollier/thermo/stored_line.hpp>

namespace {

using namespace mollier::if97;
using mollier::test::Vector;

/// The root of region 3 on one side of its loop.
long double density(long double p, long double T, bool liquid) {
    const detail::Isotherm3 isotherm(static_cast<double>(T));
    long double rho = isotherm.density(static_cast<double>(p), liquid, liquid ? 580 : 110);
    for (int i = 0; i < 3; ++i) {
        const auto phase = region3::properties(rho, T);
        rho -= (phase.p() - p) / (R * T * phase.Y());
    }
    return rho;
}

Vector curves(long double t, bool in_region3) {
    const long double T = T_critical * (1 - t * t), p = region4::p_sat(T);
    const auto read = [&](const auto& liquid, const auto& vapour) -> Vector {
        return {std::log(p / p_critical),
                liquid.rho(),
                p * vapour.v() / (R * T),
                liquid.h(),
                vapour.h(),
                liquid.s(),
                vapour.s()};
    };
    if (!in_region3) return read(region1::properties(p, T), region2::properties(p, T));
    return read(region3::properties(density(p, T, true), T), region3::properties(density(p, T, false), T));
}

}  // namespace

int main() {
    using namespace mollier::test;
    using mollier::detail::t_of;
    const auto tolerance = [](double t) {
        Vector errors = line_tolerance(t, R, T_critical, rho_critical);
        errors.push_back(errors.back());
        return errors;
    };
    const Curves cold{[](long double t) { return curves(t, false); }, tolerance};
    const Curves warm{[](long double t) { return curves(t, true); }, tolerance};
    const double seam = t_of((T_13 + detail::high_dome.low) / 2, T_critical);
    std::vector<FittedArc> arcs;
    fit_arcs(cold, seam, t_of(T_min - 0.01, T_critical), arcs);
    fit_arcs(warm, t_of(detail::high_dome.high + 1e-3, T_critical), seam, arcs);
    std::printf(
        "#pragma once\n\n// Written by tests/generators/if97_phases.cpp.\n\n"
        "#include <mollier/numeric/arcs.hpp>\n\nnamespace mollier::if97::detail {\n\n"
        "/// The curves of a `StoredLine`, from 273.15 K to the end of `high_dome`.\n// clang-format off\n");
    print_arcs("saturated_phases", cold, arcs);
    std::printf("// clang-format on\n\n}  // namespace mollier::if97::detail\n");
}
