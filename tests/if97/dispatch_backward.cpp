// The default path, against the basic equations and the limits of the book's Table 2.28.

#include "models/if97_seams.hpp"

using namespace mollier;
using namespace mollier::test;

namespace {

/// 25 mK, and across a seam the difference of the two equations as well.
bool consistent(const IF97::State& backward, const IF97::State& basic) {
    const bool same_region = backward.region() == basic.region();
    const double p_limit =
        basic.region() == 1 ? (basic.p() <= 2.5e6 ? 6e-3 * basic.p() : 15e3) : 1e-4 * basic.p();
    return backward.ok() && std::abs(backward.T() - basic.T()) <= (same_region ? 0.025 : 0.1) &&
           std::abs(backward.p() - basic.p()) <= (same_region ? p_limit : 1e-3 * basic.p() + 15e3);
}

/// Wherever a fast path takes two numbers and stands by its result, the basic equations must agree.
template <Inputs inputs>
void check_fast_paths(double a, double b, Faults& faults, int& taken) {
    detail::Solution<> solution;
    using detail::Placement;
    const typename detail::DispatchOf<identity::IF97, inputs>::Paths paths;
    if (!detail::try_paths<Placement::batch_only>(paths, a, b, solution) &&
        !detail::try_paths<Placement::at_call>(paths, a, b, solution) &&
        !detail::try_paths<Placement::out_of_line>(paths, a, b, solution))
        return;
    ++taken;
    const IF97::State quick(solution, {});
    const IF97::State basic(detail::bracketed_search<identity::IF97, inputs>(a, b, clamp), {});
    // The boundary equations of (h,s) are allowed their published error at a seam and at a limit.
    const bool strict = inputs != Inputs::hs;
    faults.unless(
        consistent(quick, basic) &&
            (!strict || (basic.ok() && quick.phase() == basic.phase() && quick.region() == basic.region()) ||
             std::abs(basic.T() - IF97::T_critical) < 0.025),
        "a fast path took a state that is not its own",
        [&] { return describe(inputs, a, b) + "\nfast " + describe(quick) + "\nbasic " + describe(basic); });
}

/// A call without options compiles to other code, which must give the same state.
template <Inputs inputs>
void check_without_options(const IF97::State& near, Faults& faults) {
    const double a = near.get(first_input(inputs));
    const double b = near.get(second_input(inputs));
    const auto plain = IF97::from<inputs>(a, b);
    const auto flagged = IF97::from<inputs>(a, b, Options{});
    const auto same = [&](Property property) {
        return std::abs(plain.get(property) / flagged.get(property) - 1) < 1e-12;
    };
    faults.unless(plain.status() == flagged.status() && plain.phase() == flagged.phase() &&
                      plain.region() == flagged.region() &&
                      (!plain.ok() || (same(Property::T) && same(Property::p) && same(Property::rho))),
                  "another state without options", [&] {
                      return describe(inputs, a, b) + "\nplain " + describe(plain) + "\nflagged " +
                             describe(flagged);
                  });
}

}  // namespace

TEST_CASE("A call without options gives the state of one with empty options", "[if97][dispatch]") {
    Sampler<IF97> sampler(25, if97_seams().boundaries);
    Faults faults;
    for (int i = sweep_size(5000); i > 0; --i) {
        const auto near = sampler.any();
        check_without_options<Inputs::pT>(near, faults);
        check_without_options<Inputs::ph>(near, faults);
        check_without_options<Inputs::ps>(near, faults);
        check_without_options<Inputs::hs>(near, faults);
    }
    CHECK(faults.count() == 0);
}

TEST_CASE("The default path refuses no valid state and stays within the published limits",
          "[if97][dispatch]") {
    for (const Inputs inputs : {Inputs::pT, Inputs::ph, Inputs::ps, Inputs::hs}) {
        Sampler<IF97> sampler(21, if97_seams().boundaries);
        Faults faults;
        for (int i = sweep_size(50000); i > 0; --i) {
            const auto state = sampler.any();
            if (inputs == Inputs::pT && state.phase() == Phase::wet) continue;
            const double a = state.get(first_input(inputs));
            const double b = state.get(second_input(inputs));
            const auto found = IF97::from(inputs, a, b);
            auto last = found;
            const auto text = [&] {
                return describe(inputs, a, b) + "\nof " + describe(state) + "\nis " + describe(last);
            };
            faults.unless(consistent(found, state), "inconsistent", text);
            const bool in_low_dome = state.x() > 1e-7 && state.x() < 1 - 1e-7 && state.T() < 623;
            faults.unless(!in_low_dome || found.phase() == Phase::wet, "not wet", text);
            faults.unless(found.get(first_input(inputs)) == a && found.get(second_input(inputs)) == b,
                          "inputs changed", text);
            if (found.phase() != Phase::wet && found.p() >= IF97::p_sat_min && found.p() < IF97::p_critical &&
                found.T() < IF97::T_critical) {
                // At the critical point the two equations of region 4 differ by 1.2e-9 K.
                const double superheat = found.T() - IF97::T_sat(found.p());
                faults.unless(found.phase() == Phase::liquid ? superheat <= 1.3e-9 : superheat >= -1.3e-9,
                              "on the wrong side of saturation", text);
            }
            for (const Inputs other : {Inputs::pT, Inputs::ph, Inputs::ps, Inputs::hs}) {
                last = IF97::from(other, found.get(first_input(other)), found.get(second_input(other)));
                faults.unless(last.ok(), "its own state refused", [&] {
                    return text() + "\nvia " + describe(found) +
                           describe(other, found.get(first_input(other)), found.get(second_input(other)));
                });
            }
        }
        CHECK(faults.count() == 0);
    }
}

TEST_CASE("The rough outlines of the regions take no state of another region", "[if97][dispatch]") {
    Sampler<IF97> sampler(22, if97_seams().boundaries);
    Random random(23);
    Faults faults;
    int taken = 0;
    const int count = sweep_size(60000);
    for (int i = 0; i < count; ++i) {
        // Half anywhere in and around the range, half within a few kelvin of a valid state or a boundary.
        const auto near = sampler.any();
        const bool anywhere = i % 2 == 0;
        const double p = !anywhere
                             ? near.p()
                             : (i % 4 == 0 ? random.logarithmic(100, 120e6) : random.uniform(-1e6, 120e6));
        const double h = anywhere ? random.uniform(-500e3, 5000e3) : near.h() + random.uniform(-15e3, 15e3);
        const double s = anywhere ? random.uniform(-2e3, 13e3) : near.s() + random.uniform(-30, 30);
        check_fast_paths<Inputs::pT>(
            p, anywhere ? random.uniform(0, 2500) : near.T() + random.uniform(-0.5, 0.5), faults, taken);
        check_fast_paths<Inputs::ph>(p, h, faults, taken);
        check_fast_paths<Inputs::ps>(p, s, faults, taken);
        check_fast_paths<Inputs::hs>(h, s, faults, taken);
    }
    CHECK(faults.count() == 0);
    CHECK(taken > count);
}

TEST_CASE("The default path returns the verification values of the backward equations", "[if97][dispatch]") {
    CHECK_THAT(IF97::from_ph(80e6, 500e3).T(), WithinAbs(378.108626, 5e-7));
    CHECK_THAT(IF97::from_ph(60e6, 2700e3).T(), WithinAbs(791.137067, 5e-7));
    CHECK_THAT(IF97::from_ph(100e6, 2100e3).v(), WithinAbs(1.676229776e-3, 5e-13));
    CHECK_THAT(IF97::from_ps(0.1e6, 7.5e3).T(), WithinAbs(399.517097, 5e-7));
    CHECK_THAT(IF97::from_ps(100e6, 5e3).T(), WithinAbs(847.4332825, 5e-8));
    CHECK_THAT(IF97::from_hs(1, 0).p(), WithinAbs(980.0980612, 5e-8));
    CHECK_THAT(IF97::from_hs(2800e3, 5.1e3).p(), WithinAbs(94.39202060e6, 5e-3));
    CHECK_THAT(IF97::from_hs(2400e3, 6e3).T(), WithinAbs(425.1373305, 5e-8));
    CHECK_THAT(IF97::from_pT(22.6e6, 648.6).v(), WithinAbs(2.533063780e-3, 5e-13));
}

TEST_CASE("Boundaries belong to the regions that the book gives them to", "[if97][dispatch]") {
    Random random(24);
    for (int i = 0; i < 500; ++i) {
        const double T = i < 2 ? (i == 0 ? 273.15 : 623.15) : random.uniform(273.15, 647.09);
        const double p = i < 2 ? IF97::p_sat_min : random.logarithmic(611.3, 22.06e6);
        const double T_23 = random.uniform(623.2, 863.1);
        const double p_23 = random.uniform(16.6e6, 100e6);
        CAPTURE(T, p, T_23, p_23);
        for (const Options options : {Options{}, exact}) {
            CHECK(IF97::from_pT(IF97::p_sat(T), T, options).phase() == Phase::liquid);
            CHECK(IF97::from_pT(p, IF97::T_sat(p), options).phase() == Phase::liquid);
            if (i >= 2) CHECK(IF97::from_pT(p, if97::region4::T_sat(p), options).phase() == Phase::liquid);
            CHECK(IF97::from_pT(IF97::p_sat(T) * (1 - 2e-9), T, options).phase() == Phase::vapour);
            CHECK(IF97::from_pT(p_23, 623.15, options).region() == 1);
            CHECK(IF97::from_pT(if97::b23::p_T(T_23), T_23, options).region() == 2);
            CHECK(IF97::from_pT(p_23, if97::b23::T_p(p_23), options).region() == 2);
            CHECK(IF97::from_pT(p, 1073.15, options).region() == 2);
            CHECK(IF97::from_ph(p, IF97::from_px(p, i % 2).h(), options).x() == i % 2);
        }
    }
    CHECK(IF97::from_pT(22.064e6, 647.096).rho() == 322);
    CHECK(IF97::from_px(22.064e6, 0.3).T() == 647.096);
    CHECK_THAT(IF97::from_Tx(647.096, 1).rho(), WithinRel(322.0, 1e-15));
}
