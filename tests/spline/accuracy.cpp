// The limits of error that docs/tables.md states.

#include "helmholtz/propane.hpp"
#include "support/catch.hpp"
#include "tables.hpp"

#include <mollier/sato1966.hpp>

using namespace mollier;
using namespace mollier::test;

namespace {

using ErrorLimits = std::map<std::string, double>;

/// The limits away from the critical point and from seams, as multiples of the default ones.
ErrorLimits ordinary_limits(double factor = 1) {
    ErrorLimits limits{{"T", 1e-3},  {"p", 1e-5},  {"rho", 1e-5},   {"x", 1e-5},
                       {"s", 0.02},  {"w", 1e-4},  {"w wet", 1e-4}, {"viscosity", 1e-4},
                       {"cp", 1e-3}, {"cv", 1e-3}, {"rho(p,T)", 1}};
    for (auto& [kind, limit] : limits)
        limit *= factor;
    // These are not splines of their own, and do not gain from a smaller tolerance.
    limits["conductivity"] = 1e-3 * std::max(factor, 1.0);
    limits["w wet"] = 1e-4 * std::max(factor, 1.0);
    limits["kappa"] = 1e-2 * std::max(factor, 1.0);
    return limits;
}

void check_errors(const char* where, const Errors& errors, ErrorLimits limits) {
    limits.insert({{"refused", 0},
                   {"T falls", 0},
                   {"no sound", 0},
                   {"kappa < 0", 0},
                   {"phase", 0},
                   {"round trip", 1e-11}});
    for (const auto& [kind, worst] : errors.all()) {
        INFO(where << ": " << kind << " at " << worst.state);
        if (std::getenv("MOLLIER_SWEEP") != nullptr)
            std::printf("%-16s %-14s %.1e\n", where, kind.c_str(), worst.error);
        // The density from (p,T) has a limit of its own in the critical zone, and none along IF97's seams.
        CHECK(worst.error <= (kind == "rho(p,T)" && !limits.contains(kind) ? 1e100 : limits.at(kind)));
    }
}

ErrorLimits critical_limits(double factor) {
    ErrorLimits limits{{"T", 10e-3 * factor}, {"p", 1e-4 * factor}, {"s", 0.02 * factor}};
    for (const char* kind :
         {"rho", "x", "w", "w wet", "viscosity", "cp", "cv", "conductivity", "kappa", "rest"})
        limits[kind] = 0.01;
    return limits;
}

ErrorLimits if97_seam_limits(double factor) {
    ErrorLimits limits{{"T", 0.05},  {"p", 1e-3},  {"rho", 2e-4},          {"x", 2e-4},
                       {"s", 0.2},   {"w", 0.01},  {"w wet", 0.01},        {"viscosity", 1e-4},
                       {"cp", 0.01}, {"cv", 0.01}, {"conductivity", 0.01}, {"kappa", 0.02}};
    for (auto& [kind, limit] : limits)
        limit = std::max(limit, ordinary_limits(factor).at(kind));
    return limits;
}

bool in_if97_band(double p, double T) {
    constexpr double p_corner = 16.53e6;
    return p > 14e6 && (std::abs(T - 623.15) < 8 || std::abs(T - if97::b23::T_p(std::max(p, p_corner))) < 10);
}

bool in_sato_band(double p, double T) {
    constexpr double p_corner = 16.6e6, reach = 40;
    return p > 10e6 && ((T > 623.15 - reach && T < 647.3 + reach) ||
                        std::abs(T - sato1966::detail::boundary_temperature(std::max(p, p_corner))) < reach);
}

/// Holds a table to its limits on seeded states.
template <class M>
void check_table(const SplineTable<M>& table, int count) {
    const SplineSettings range = table.settings();
    CAPTURE(M::name, *range.p_min, *range.p_max, *range.T_min, *range.T_max, range.tolerance);
    const double factor = range.tolerance / 1e-5;
    const Boundary isotherm = [](double t) { return Place{16.53e6 + t * 83.47e6, 623.15}; };
    ErrorLimits critical = critical_limits(factor), along_seams = ordinary_limits(factor);
    Survey found;
    if constexpr (std::same_as<M, IF97>) {
        const Boundary b23 = [](double t) {
            return Place{if97::b23::p_T(623.15 + 240 * t), 623.15 + 240 * t};
        };
        found = survey(M{}, table, count, {isotherm, b23}, in_if97_band);
        along_seams = if97_seam_limits(factor);
        // Next to the critical zone the model answers along B23, and may take a (v,u) for the other region's.
        critical["round trip"] = along_seams["round trip"] = 1e-4;
    } else if constexpr (M::has_regions) {
        const Boundary hot = [](double t) { return Place{19e6 + t * 81e6, 647.3}; };
        const Boundary steam = [](double t) {
            return Place{sato1966::boundary_pressure(623.15 + 250 * t), 623.15 + 250 * t};
        };
        found = survey(M{}, table, count, {isotherm, hot, steam}, in_sato_band);
        // Where Sato's functions overlap, the model itself takes a (v,u) for the other state.
        critical["round trip"] = along_seams["round trip"] = 0.05;
    } else {
        found = survey(M{}, table, count);
    }
    REQUIRE_FALSE((found.ordinary.all().empty() && found.seams.all().empty()));
    check_errors(M::name, found.ordinary, ordinary_limits(factor));
    check_errors("critical zone", found.critical, critical);
    check_errors("seams", found.seams, along_seams);
}

}  // namespace

TEMPLATE_TEST_CASE("A default table keeps its limits of error", "[spline]", IAPWS95, R32, IF97) {
    CHECK(default_table<TestType>().bytes() < 4'000'000);
    check_table(default_table<TestType>(), sweep_size(6000));
}

TEST_CASE("A table of Sato's formulation keeps its limits of error, along the seams too", "[spline]") {
    CHECK(default_table<Sato1966Canonical>().bytes() < 4'000'000);
    check_table(default_table<Sato1966Canonical>(), sweep_size(1500));
    check_table(SplineTable<Sato1966>(), sweep_size(1500));
}

TEST_CASE("A table of a fluid from outside keeps its limits of error", "[spline][own-fluid]") {
    const SplineTable<Propane> table;
    CHECK(table.bytes() < 4'000'000);
    check_table(table, sweep_size(1500));
}

TEMPLATE_TEST_CASE("A table of a random range and tolerance is as good as it says", "[spline]", IAPWS95, R32,
                   IF97, Sato1966) {
    using M = TestType;
    Random random(static_cast<unsigned>(M::R * 1000));
    for (int i = 0; i < std::max(2, sweep_size(0) / 20'000); ++i) {
        const double p_top = std::min(M::p_max, 100e6), T_top = std::min(M::T_max, 1073.15);
        SplineSettings settings{.tolerance = random.logarithmic(1e-6, 1e-3)};
        if (random.index(2) == 0) settings.p_min = random.logarithmic(M::p_sat_min, p_top / 3);
        if (random.index(2) == 0) settings.T_min = random.uniform(M::T_sat_min, M::T_critical);
        settings.p_max = random.uniform(2 * settings.p_min.value_or(1e5), p_top);
        settings.T_max = random.uniform(settings.T_min.value_or(M::T_sat_min) + 20, T_top);
        check_table(SplineTable<M>(settings), 1000);
    }
}

TEST_CASE("The range and the tolerance of a table are the user's to choose", "[spline]") {
    const SplineTable<R32>& narrow = narrow_table();
    CHECK(narrow.bytes() < default_table<R32>().bytes());
    check_table(narrow, 2000);
    const SplineTable<IAPWS95> loose({.tolerance = 1e-3});
    CHECK(loose.bytes() < default_table<IAPWS95>().bytes());
    check_table(loose, 2000);
    Errors errors;
    // Just outside the critical zone, where the cells are wide and the limits are narrow again.
    for (int i = 0; i < 200; ++i) {
        const auto truth = IAPWS95::from_pT(24.1e6 + 1e5 * (i % 5), 653 + 0.02 * i);
        compare_states(truth, loose.from_vu(truth.v(), truth.u()), Inputs::vu, false, errors);
        compare_states(truth, loose.from_ph(truth.p(), truth.h()), Inputs::ph, false, errors);
    }
    check_errors("loose", errors, ordinary_limits(100));
    const SplineTable<IF97> tight({.p_max = 5e6, .T_min = 350, .T_max = 560, .tolerance = 1e-7});
    check_table(tight, 2000);
}

TEST_CASE("Within a phase, a table and its first derivatives are continuous", "[spline]") {
    using P = Property;
    const SplineTable<IF97>& table = default_table<IF97>();
    // Along a line that crosses hundreds of cells and both seams, each step must be the integral of the
    // slope. The trapezoid rule shows a jump in a value at once, and one in a slope as half of its size.
    constexpr int steps = 20'000;
    const auto walk = [&](const char* name, P z, P x, P y, double from, double to, const auto& at) {
        double worst = 0;
        SplineState<> last = at(from);
        for (int i = 1; i <= steps; ++i) {
            const SplineState<> next = at(from + (to - from) * i / steps);
            const double slope = (last.derivative(z, x, y) + next.derivative(z, x, y)) / 2;
            const double miss = (next.get(z) - last.get(z)) / (next.get(x) - last.get(x)) / slope - 1;
            worst = std::isnan(miss) ? 1 : std::max(worst, std::abs(miss));
            last = next;
        }
        INFO(name);
        CHECK(worst < 1e-5);
    };
    walk("isobar", P::T, P::h, P::p, 2e5, 3.9e6, [&](double h) { return table.from_ph(40e6, h); });
    walk("dense isochore", P::p, P::u, P::v, 1.58e6, 1.85e6,
         [&](double u) { return table.from_rhou(620, u); });
    walk("constant energy", P::p, P::rho, P::u, 1, 300,
         [&](double rho) { return table.from_rhou(rho, 2.65e6); });
    walk("wet isochore", P::p, P::u, P::v, 1e5, 1.5e6, [&](double u) { return table.from_vu(0.01, u); });
}
