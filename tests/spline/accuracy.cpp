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
    limits.insert({{"refused", 0}, {"T falls", 0}, {"no sound", 0}, {"kappa < 0", 0}, {"round trip", 1e-11}});
    REQUIRE(errors.all().contains("T"));
    for (const auto& [kind, worst] : errors.all()) {
        INFO(where << ": " << kind << " at " << worst.state);
        if (std::getenv("MOLLIER_SWEEP") != nullptr)
            std::printf("%-16s %-14s %.1e\n", where, kind.c_str(), worst.error);
        // What diverges at the critical point has no limit there, but is a number.
        CHECK(worst.error <= (limits.contains(kind) ? limits[kind] : 1e100));
    }
}

const ErrorLimits critical_limits{{"T", 10e-3}, {"p", 1e-4}, {"rho", 1e-3}, {"s", 0.02}};

bool in_if97_band(double p, double T) {
    constexpr double p_corner = 16.53e6;
    return p > 14e6 && (std::abs(T - 623.15) < 8 || std::abs(T - if97::b23::T_p(std::max(p, p_corner))) < 10);
}

bool in_sato_band(double p, double T) {
    constexpr double p_corner = 16.6e6, reach = 40;
    return p > 10e6 && ((T > 623.15 - reach && T < 647.3 + reach) ||
                        std::abs(T - sato1966::detail::boundary_temperature(std::max(p, p_corner))) < reach);
}

template <class M>
void check_sato() {
    const SplineTable<M> table;
    CHECK(table.bytes() < 4'000'000);
    const std::vector<Boundary> seams{
        [](double t) {
            return Place{16.6e6 + t * 83.4e6, 623.15};
        },
        [](double t) {
            return Place{19e6 + t * 81e6, 647.3};
        },
        [](double t) {
            return Place{sato1966::boundary_pressure(623.15 + 250 * t), 623.15 + 250 * t};
        }};
    const Survey found = survey(M{}, table, sweep_size(1500), seams, in_sato_band);
    ErrorLimits limits = ordinary_limits();
    // The table takes T ds = du + p dv, which Sato's saturated phases do not keep.
    limits["w wet"] = 2e-3;
    check_errors(M::name, found.ordinary, limits);
    // The model's own temperature falls by 7 K across a seam, and its pressure by 2 MPa.
    check_errors("Sato's seams", found.seams, {{"T", 10}, {"p", 0.15}, {"T falls", 1}, {"round trip", 0.05}});
}

}  // namespace

TEMPLATE_TEST_CASE("A table of a Helmholtz equation keeps its limits of error", "[spline]", IAPWS95, R32) {
    const SplineTable<TestType>& table = default_table<TestType>();
    CHECK(table.bytes() < 4'000'000);
    const Survey found = survey(TestType{}, table, sweep_size(8000));
    check_errors(TestType::name, found.ordinary, ordinary_limits());
    check_errors("critical point", found.critical, critical_limits);
}

TEST_CASE("A table of IF97 keeps its limits of error, with wider ones along the seams", "[spline]") {
    const SplineTable<IF97>& table = default_table<IF97>();
    CHECK(table.bytes() < 4'000'000);
    const std::vector<Boundary> seams{[](double t) {
                                          return Place{16.53e6 + t * 83.47e6, 623.15};
                                      },
                                      [](double t) {
                                          return Place{if97::b23::p_T(623.15 + 240 * t), 623.15 + 240 * t};
                                      }};
    const Survey found = survey(IF97{}, table, sweep_size(8000), seams, in_if97_band);
    check_errors("IF97", found.ordinary, ordinary_limits());
    check_errors("critical point", found.critical, critical_limits);
    check_errors("seams", found.seams,
                 {{"T", 0.05},
                  {"p", 1e-3},
                  {"rho", 2e-4},
                  {"x", 2e-4},
                  {"s", 0.2},
                  {"w", 0.01},
                  {"w wet", 0.01},
                  {"viscosity", 1e-4},
                  {"cp", 0.01},
                  {"cv", 0.01},
                  {"conductivity", 0.01}});
}

TEST_CASE("A table of Sato's formulation keeps its limits of error away from the seams", "[spline]") {
    check_sato<Sato1966>();
    if (std::getenv("MOLLIER_SWEEP") != nullptr) check_sato<Sato1966Canonical>();
}

TEST_CASE("A table of a fluid from outside keeps its limits of error", "[spline][own-fluid]") {
    const SplineTable<Propane> table;
    CHECK(table.bytes() < 4'000'000);
    const Survey found = survey(Propane{}, table, sweep_size(1500));
    check_errors("propane", found.ordinary, ordinary_limits());
    check_errors("critical point", found.critical, critical_limits);
}

TEST_CASE("The range and the tolerance of a table are the user's to choose", "[spline]") {
    const SplineTable<R32>& narrow = narrow_table();
    CHECK(narrow.bytes() < default_table<R32>().bytes());
    check_errors("narrow", survey(R32{}, narrow, 2000).ordinary, ordinary_limits());
    const SplineTable<IAPWS95> loose({.tolerance = 1e-3});
    CHECK(loose.bytes() < default_table<IAPWS95>().bytes());
    Survey found = survey(IAPWS95{}, loose, 2000);
    // Just outside the critical zone, where the cells are wide and the limits are narrow again.
    for (int i = 0; i < 200; ++i) {
        const auto truth = IAPWS95::from_pT(24.1e6 + 1e5 * (i % 5), 653 + 0.02 * i);
        compare_states(truth, loose.from_vu(truth.v(), truth.u()), Inputs::vu, 0, found.ordinary);
        compare_states(truth, loose.from_ph(truth.p(), truth.h()), Inputs::ph, 0, found.ordinary);
    }
    check_errors("loose", found.ordinary, ordinary_limits(100));
    const SplineTable<IF97> tight({.p_max = 5e6, .T_min = 350, .T_max = 560, .tolerance = 1e-7});
    check_errors("tight", survey(IF97{}, tight, 2000).ordinary, ordinary_limits(0.01));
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
