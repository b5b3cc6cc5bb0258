#include "sweeps.hpp"

#include <mollier/sato1966.hpp>

namespace mollier::test {
namespace {

/// A form of the formulation under the general judgements, which the form itself widens below.
template <Model M>
struct Strict : M {};

/// Two faults of the formulation give the same inputs to two states. Its functions overlap at their
/// boundaries. And g'' and g' differ by up to 0.7 kJ/kg, so the wet isotherms cross in the h-s plane
/// beside the saturated liquid.
template <Model M>
bool same_or_twin(const typename M::State& a, const typename M::State& b, const Seams& seams) {
    if (same_state<Strict<M>>(a, b, {})) return true;
    if (seams.overlap == 0) return false;
    const double apart = std::abs(a.T() - b.T());
    const bool nearly_liquid = (a.x() < 0.01 || b.x() < 0.01) && !(a.x() >= 0.01) && !(b.x() >= 0.01);
    if (nearly_liquid && std::abs(a.h() - b.h()) < 1e-4 && std::abs(a.s() - b.s()) < 1e-6) return apart < 1;
    return a.region() != b.region() && apart < 3.5 && std::abs(a.p() / b.p() - 1) < 0.03;
}

/// Where A, B, D and the dome meet, a state that fills a gap may lie a little past the saturation line.
template <Model M>
bool stable_or_in_corner(const typename M::State& state, const Seams& seams) {
    constexpr double T = sato1966::T_max_A;
    return stable<Strict<M>>(state, seams) ||
           (std::abs(state.T() - T) < 1 && std::abs(state.T() - M::T_sat(state.p())) < 0.5);
}

}  // namespace

using Canonical = Sato1966Canonical;

template <>
bool same_state<Sato1966>(const Sato1966::State& a, const Sato1966::State& b, const Seams& seams) {
    return same_or_twin<Sato1966>(a, b, seams);
}
template <>
bool same_state<Canonical>(const Canonical::State& a, const Canonical::State& b, const Seams& seams) {
    return same_or_twin<Canonical>(a, b, seams);
}
template <>
bool stable<Sato1966>(const Sato1966::State& state, const Seams& seams) {
    return stable_or_in_corner<Sato1966>(state, seams);
}

}  // namespace mollier::test

using namespace mollier;
using namespace mollier::test;

static_assert(Model<Sato1966> && Model<Sato1966Canonical>);

namespace {

Seams sato_seams() {
    using namespace sato1966;
    constexpr double p_A = 165.37e5;
    return {{[](double t) {
                 return Place{p_A + t * (p_max - p_A), T_max_A};
             },
             [](double t) {
                 const double T = T_max_A + t * (T_max_C - T_max_A);
                 return Place{boundary_pressure(T), T};
             },
             [](double t) {
                 return Place{p_max * std::pow(0.188, t), T_critical};
             },
             [](double t) {
                 return Place{p_max * (1 - 0.04 * t), T_max_C};
             },
             [](double t) {
                 return Place{Sato1966::p_sat_min, T_min + t * (T_max - T_min)};
             }},
            0.5};
}

}  // namespace

TEMPLATE_TEST_CASE("Sato: every valid state comes back through every pair", "[sato1966][round-trip]",
                   Sato1966, Sato1966Canonical) {
    check_round_trips<TestType>(sato_seams(), 1500);
}

TEST_CASE("Sato: a hint changes the result only by rounding", "[sato1966][hint]") {
    check_hints<Sato1966, Inputs::vu, Inputs::vs, Inputs::hs, Inputs::ph>(sato_seams(), 1000);
}

TEST_CASE("Sato: arbitrary numbers give a true state or a status", "[sato1966][bad-input]") {
    check_arbitrary_inputs<Sato1966>(sato_seams(), 500);
}

TEST_CASE("Sato: inputs in the gap between two functions are valid", "[sato1966][gap]") {
    using M = Sato1966;
    const Seams seams = sato_seams();
    Random random(5);
    for (const Inputs inputs : {Inputs::ph, Inputs::ps, Inputs::pv, Inputs::Tv, Inputs::Ts, Inputs::hs,
                                Inputs::vu, Inputs::vh, Inputs::vs}) {
        Faults faults;
        for (int i = sweep_size(300); i > 0; --i) {
            const Place place = seams.boundaries[random.index(4)](random.uniform(0, 1));
            if (place.p > 0.97 * M::p_max) continue;
            const auto cold = M::from_pT(place.p, place.T - 1e-6);
            const auto warm = M::from_pT(place.p, place.T + 1e-6);
            const double share = random.uniform(0, 1);
            const auto between = [&](Property y) { return std::lerp(cold.get(y), warm.get(y), share); };
            const double a = between(first_input(inputs));
            const double b = between(second_input(inputs));
            const auto state = M::from(inputs, a, b);
            faults.unless(state.ok() && reproduces<M>(state, inputs, a, b) && stable<M>(state, seams) &&
                              std::abs(state.T() - place.T) < 7,
                          "not bridged", [&] { return describe(inputs, a, b) + " is " + describe(state); });
        }
        CHECK(faults.count() == 0);
    }
}

TEST_CASE("Sato: (v,s) is reproduced where function B bends most", "[sato1966][gap]") {
    const double v = 0.0088065100259625464;
    const double s = 5221.1200895404163;
    CHECK(reproduces<Sato1966>(Sato1966::from_vs(v, s), Inputs::vs, v, s));
}

TEST_CASE("Sato: no state beside the top of the dome is refused", "[sato1966][critical]") {
    check_top_of_dome<Sato1966>(1500);
}

TEST_CASE("Sato: (s,x) finds a shallow first root of the canonical liquid", "[sato1966][round-trip]") {
    const auto state = Sato1966Canonical::from_Tx(468.34314270049379, 0.54681789574047168);
    CHECK_THAT(Sato1966Canonical::from_sx(state.s(), state.x(), first_root).T(), WithinAbs(state.T(), 1e-6));
    // This line rises, dips below its cold end, and rises again.
    const auto cold = Sato1966Canonical::from_Tx(276.75, 0.373);
    CHECK_THAT(Sato1966Canonical::from_sx(cold.s(), cold.x(), first_root).T(), WithinAbs(cold.T(), 1e-6));
}
