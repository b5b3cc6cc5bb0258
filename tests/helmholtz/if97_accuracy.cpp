// Measures how far IF97 is from IAPWS-95, and prints the table of docs/if97-accuracy.md.

#include "models/sampler.hpp"
#include "support/catch.hpp"

#include <cstdio>
#include <mollier/iapws95.hpp>
#include <mollier/if97.hpp>

using namespace mollier;
using namespace mollier::test;

namespace {

class Deviations {
public:
    void add(double deviation, double uncertainty = numeric::infinity) {
        worst_ = std::max(worst_, std::abs(deviation));
        squares_ += deviation * deviation;
        outside_ += std::abs(deviation) <= uncertainty ? 0 : 1;
        ++count_;
    }

    [[nodiscard]] int count() const { return count_; }
    [[nodiscard]] double share_outside() const { return 100.0 * outside_ / count_; }
    void print() const { std::printf(" %.2g / %.2g |", std::sqrt(squares_ / count_), worst_); }

private:
    double worst_ = 0, squares_ = 0;
    int outside_ = 0, count_ = 0;
};

double per_cent(double value, double standard) {
    return 100 * (value / standard - 1);
}

/// The uncertainties of IAPWS-95 in per cent, as the NIST Chemistry WebBook sums them up.
struct Uncertainty {
    double v, cp, w;

    static Uncertainty of(const IAPWS95::State& state) {
        if (state.phase() != Phase::liquid) return {state.phase() == Phase::vapour ? 0.05 : 0.1, 0.2, 0.15};
        return {state.p() <= 10e6 && state.T() <= 423 ? 0.001 : 0.1, 0.1, 0.1};
    }
};

struct Area {
    const char* name;
    Deviations v{}, h{}, s{}, cp{}, w{};

    void add(const IF97::State& state, const IAPWS95::State& standard) {
        const Uncertainty allowed = Uncertainty::of(standard);
        v.add(per_cent(state.v(), standard.v()), allowed.v);
        h.add((state.h() - standard.h()) / 1e3);
        s.add(state.s() - standard.s());
        cp.add(per_cent(state.cp(), standard.cp()), allowed.cp);
        w.add(per_cent(state.w(), standard.w()), allowed.w);
    }

    void print() const {
        std::printf("| %s | %d |", name, v.count());
        for (const Deviations* column : {&v, &h, &s, &cp, &w})
            column->print();
        std::printf(" %.1f / %.1f / %.1f |\n", v.share_outside(), cp.share_outside(), w.share_outside());
    }
};

}  // namespace

TEST_CASE("The share of IF97's values outside the uncertainty of IAPWS-95", "[accuracy]") {
    Area areas[] = {{"1"}, {"2"}, {"3, outside the triangle"}, {"3, critical triangle"}, {"5, to 1273 K"}};
    Area whole{"All"};
    Random random(97);
    while (whole.v.count() < 200000) {
        const double p = random.uniform(0, 100e6);
        const double T = random.uniform(273.16, 1273);
        const IF97::State state = IF97::from_pT(p, T, exact);
        const IAPWS95::State standard = IAPWS95::from_pT(p, T);
        // Between the two saturation lines the formulations describe different phases.
        if (!state.ok() || state.phase() != standard.phase()) continue;
        // The enlarged critical region of the book's Fig. 2.27.
        const bool triangle = p <= 30e6 && state.v() >= 0.0019 && state.v() <= 0.0069;
        areas[state.region() == 3 && triangle ? 3 : state.region() - 1].add(state, standard);
        whole.add(state, standard);
    }
    for (const Area& area : areas)
        area.print();
    whole.print();
    // The two backends of CoolProp 8.1 give these on as many other states. The margins are three standard
    // errors. The book's 0.2, 6 and 2 % rest on uncertainties that grow with pressure and towards the
    // critical point.
    CHECK(std::abs(whole.v.share_outside() - 0.221) < 0.045);
    CHECK(std::abs(whole.cp.share_outside() - 8.077) < 0.26);
    CHECK(std::abs(whole.w.share_outside() - 6.039) < 0.23);
}

TEST_CASE("No saturation pressure of IF97 is outside the uncertainty of IAPWS-95", "[accuracy]") {
    Deviations p_sat, latent_heat;
    for (int i = 0; i <= 10000; ++i) {
        const double T = 273.16 + (647 - 273.16) * i / 10000;
        p_sat.add(per_cent(IF97::p_sat(T), IAPWS95::p_sat(T)), 0.025);
        latent_heat.add((IF97::from_Tx(T, 1).h() - IF97::from_Tx(T, 0).h() - IAPWS95::from_Tx(T, 1).h() +
                         IAPWS95::from_Tx(T, 0).h()) /
                        1e3);
    }
    std::printf("| 4: p_sat in %%, enthalpy of vaporisation in kJ/kg |");
    p_sat.print();
    latent_heat.print();
    std::printf("\n");
    CHECK(p_sat.share_outside() == 0);
}
