// The properties of the default path, against the exact one.

#include "models/if97_seams.hpp"

using namespace mollier;
using namespace mollier::test;

TEST_CASE("Without options a pump takes its work and a throttle makes entropy", "[if97][defaults]") {
    // The expected values are from iapws 1.5.5.
    const auto suction = IF97::from_pT(1e5, 283.15);
    CHECK_THAT(IF97::from_ps(2e5, suction.s()).h() - suction.h(), WithinAbs(100.03, 0.01));
    const auto upstream = IF97::from_pT(1e6, 274);
    CHECK_THAT(IF97::from_ph(0.99e6, upstream.h()).s() - upstream.s(), WithinAbs(0.036, 6e-4));
    CHECK_THAT(IF97::from_pT(22.1e6, 647.3).cp(), WithinAbs(544.2e3, 50));
    CHECK_THAT(IF97::from_pT(22.1e6, 647.3).rho(), WithinAbs(268.2, 0.05));
}

TEST_CASE("A dual number has the value of a plain call and the slope of `derivative`", "[if97][defaults]") {
    for (const auto& [p, s] : {std::pair{2e5, 151.0}, {1e6, 7e3}, {30e6, 4.2e3}}) {
        const auto plain = IF97::from_ps(p, s);
        const auto h = IF97::from_ps(p, numeric::Dual<>::variable(s)).h();
        CHECK_THAT(h.value(), WithinRel(plain.h(), 1e-12));
        CHECK_THAT(h.derivative(), WithinRel(plain.derivative(Property::h, Property::s, Property::p), 1e-10));
    }
}

TEST_CASE("The default path keeps the limits that the manual gives it", "[if97][defaults]") {
    using P = Property;
    Sampler<IF97> sampler(41, if97_seams().boundaries);
    Random random(42);
    Faults faults;
    for (int i = sweep_size(12000); i > 0; --i) {
        const auto near =
            i % 3 != 0
                ? sampler.any()
                : IF97::from_Trho(IF97::T_critical + random.logarithmic(1e-3, 30) * (i % 2 == 0 ? 1 : -1),
                                  IF97::rho_critical *
                                      (1 + random.uniform(-1, 1) * random.logarithmic(0.03, 0.7)));
        for (const Inputs inputs : {Inputs::pT, Inputs::ph, Inputs::ps, Inputs::hs}) {
            const double a = near.get(first_input(inputs));
            const double b = near.get(second_input(inputs));
            const auto state = IF97::from(inputs, a, b);
            const auto truth = IF97::from(inputs, a, b, exact);
            const auto text = [&] {
                return describe(inputs, a, b) + "\nis " + describe(state) + "\nexact " + describe(truth);
            };
            const double p = state.p(), T = state.T(), v = state.v(), u = state.u(), h = state.h(),
                         s = state.s();
            const double noise = 1e-12 * (std::abs(h) + T * std::abs(s) + 1e5) + (p < 611.3 ? 1e-4 : 0);
            faults.unless(std::abs(u - (h - p * v)) < noise && std::abs(state.g() - (h - T * s)) < noise &&
                              std::abs(state.f() - (u - T * s)) < noise,
                          "the energies disagree", text);
            const auto all = state.properties();
            const auto [h_joint, s_joint, f_joint] = state.get<P::h, P::s, P::f>();
            faults.unless(std::abs(all.h() - h) + std::abs(all.u() - u) + std::abs(all.g() - state.g()) +
                                  std::abs(h_joint - h) +
                                  T * (std::abs(all.s() - s) + std::abs(s_joint - s)) +
                                  std::abs(f_joint - state.f()) <
                              10 * noise,
                          "another way to ask gives another value", text);
            // The regions themselves disagree at a seam.
            const bool across_dome =
                (state.region() == 4 || truth.region() == 4) && std::abs(T - 623.15) > 0.03;
            if (state.region() != truth.region() && !across_dome) continue;
            if (inputs == Inputs::pT) {
                faults.unless(std::abs(state.rho() / truth.rho() - 1) <= 1e-5, "rho", text);
            } else {
                faults.unless(std::abs(h - truth.h()) <= 0.01 && std::abs(s - truth.s()) <= 5e-5, "h or s",
                              text);
            }
            if (state.region() == 4 || truth.region() == 4 || std::abs(T - IF97::T_critical) < 1e-3) continue;
            const auto right = truth.properties();
            for (const P property : {P::cp, P::cv, P::w, P::viscosity, P::conductivity})
                faults.unless(!(std::abs(all.get(property) / right.get(property) - 1) > 5e-3), name(property),
                              text);
        }
    }
    CHECK(faults.count() == 0);
}
