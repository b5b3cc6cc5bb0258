#pragma once

// The promises of the forced phases and of `extrapolate`, for every model.

#include "sweeps.hpp"

namespace mollier::test {

inline constexpr Inputs forced_pairs[] = {Inputs::ph,   Inputs::ps,   Inputs::pu, Inputs::pv,
                                          Inputs::prho, Inputs::hs,   Inputs::vu, Inputs::vh,
                                          Inputs::vs,   Inputs::rhou, Inputs::Tv, Inputs::Trho};

/// Whether a state has the values of the equations at its inputs, in range or not.
template <Model M>
bool meets(const typename M::State& state, Inputs inputs, double a, double b) {
    return state.phase() != Phase::none && reproduces<M>(state, inputs, a, b);
}

/// The same state or, where two equations overlap, its twin.
template <Model M>
bool alike(const typename M::State& a, const typename M::State& b, const Seams& seams) {
    if (solution_of(a).branch != solution_of(b).branch && seams.overlap > 0 &&
        std::abs(a.T() - b.T()) <= seams.overlap)
        return true;
    return std::abs(a.T() / b.T() - 1) < 1e-8 && std::abs(a.rho() / b.rho() - 1) < 1e-7;
}

template <class State>
bool mechanically_stable(const State& state) {
    return state.isothermal_compressibility() > 0 && state.cv() > 0 && state.cp() >= state.cv() &&
           state.w() > 0;
}

/// A forced phase from (p,T), on either side of saturation and under tension, comes back through every pair.
template <Model M>
void check_forced_round_trips(const Seams& seams, int quick_size) {
    Random random(51);
    Faults faults;
    int metastable = 0, stretched = 0;
    const int count = sweep_size(quick_size);
    for (int i = 0; i < count; ++i) {
        const bool liquid = i % 2 == 0;
        const bool tension = i % 8 == 0;
        const Options options =
            (liquid ? metastable_liquid : metastable_vapour) | (tension ? extrapolate : Options{});
        const double T_sat = random.uniform(M::T_sat_min + 15, M::T_critical - 1);
        const double beyond = random.logarithmic(1e-9, 100) * (random.index(4) == 0 ? -1 : 1);
        const double p = tension ? -random.logarithmic(1, 10e6) : M::p_sat(T_sat);
        const double T = std::max(T_sat + (liquid ? beyond : -beyond), liquid ? M::T_sat_min + 15 : 0);
        const auto state = M::from_pT(p, T, options);
        if (state.phase() == Phase::none) continue;
        metastable += !tension && beyond > 0 ? 1 : 0;
        stretched += tension ? 1 : 0;
        faults.unless(mechanically_stable(state) && state.ok() != tension, "not a phase",
                      [&] { return describe(state); });
        const auto hint = M::from_pT(p * 1.001, T + (liquid ? -0.1 : 0.1), options);
        for (const Inputs inputs : forced_pairs) {
            const double a = state.get(first_input(inputs));
            const double b = state.get(second_input(inputs));
            const auto plain = M::from(inputs, a, b, options);
            for (const auto& back : {plain, inputs == Inputs::vu ? M::from_vu(a, b, options, hint) : plain}) {
                faults.unless(alike<M>(back, state, seams) && back.phase() == state.phase() &&
                                  back.ok() == state.ok() && meets<M>(back, inputs, a, b),
                              "another state", [&] {
                                  return describe(inputs, a, b) + "\nof " + describe(state) + "\nis " +
                                         describe(back);
                              });
            }
        }
    }
    CHECK(faults.count() == 0);
    CHECK(metastable > count / 3);
    CHECK(stretched > count / 20);
}

/// A state beyond the range is stable, keeps the status that it has without the option, and comes back
/// through every pair that has one root there.
template <Model M>
void check_extrapolated_round_trips(const Seams& seams, numeric::Interval outer, int quick_size) {
    Random random(52);
    Faults faults;
    int found = 0;
    const int count = sweep_size(quick_size);
    for (int i = 0; i < count; ++i) {
        const double p = i % 3 == 0 ? random.uniform(1, M::p_max) : random.logarithmic(1e-2, M::p_max);
        const bool cold = outer.high == M::T_max || (i % 2 == 0 && outer.low < M::T_min);
        const double limit = M::from_pT(p, cold ? M::T_min : M::T_max, clamp).T();
        const double T = limit + ((cold ? outer.low : outer.high) - limit) *
                                     (i % 5 == 0 ? random.logarithmic(1e-6, 1) : random.uniform(0, 1));
        const auto state = M::from_pT(p, T, extrapolate);
        if (state.phase() == Phase::none || state.ok()) continue;
        ++found;
        faults.unless(mechanically_stable(state), "unstable", [&] { return describe(state); });
        for (std::size_t pair = 0; pair < input_count; ++pair) {
            const auto inputs = static_cast<Inputs>(pair);
            if (second_input(inputs) == Property::x ||
                ((inputs == Inputs::Th || inputs == Inputs::Tu) && p < 1e3))
                continue;
            const double a = state.get(first_input(inputs));
            const double b = state.get(second_input(inputs));
            const auto back = M::from(inputs, a, b, extrapolate | exact | first_root);
            const auto plain = M::from(inputs, a, b, exact | first_root);
            // Inputs that also have a state in range get that one.
            faults.unless(meets<M>(back, inputs, a, b) && back.status() == plain.status() &&
                              (plain.ok() || has_two_roots(inputs) || alike<M>(back, state, seams)),
                          "another state", [&] {
                              return describe(inputs, a, b) + "\nof " + describe(state) + "\nis " +
                                     describe(back);
                          });
        }
    }
    CHECK(faults.count() == 0);
    CHECK(found > count / 3);
}

/// Any inputs give a true state or a status, and `clamp` keeps the forced phase.
template <Model M>
void check_continued_inputs(const Seams& seams, int quick_size) {
    Sampler<M> sampler(53, seams.boundaries);
    Random random(54);
    Faults faults;
    const Options choices[] = {metastable_liquid, metastable_vapour, extrapolate,
                               metastable_liquid | extrapolate, metastable_vapour | extrapolate};
    for (int i = sweep_size(quick_size); i > 0; --i) {
        const Inputs inputs = i % 7 == 0 ? Inputs::pT : forced_pairs[random.index(std::size(forced_pairs))];
        const Options options = choices[random.index(std::size(choices))] | exact | first_root;
        const auto near = sampler.any();
        const auto draw = [&](Property property) {
            return near.get(property) *
                   (random.index(3) == 0 ? random.uniform(-0.5, 2) : 1 + random.offset());
        };
        const double a = draw(first_input(inputs));
        const double b = draw(second_input(inputs));
        auto state = M::from(inputs, a, b, options);
        const auto text = [&] {
            return describe(inputs, a, b) + ", options " + std::to_string(options.bits()) + " is " +
                   describe(state);
        };
        const Status status = state.status();
        if (state.phase() != Phase::none) {
            faults.unless(meets<M>(state, inputs, a, b) && (state.ok() || options.has(extrapolate)),
                          "made up", text);
            const bool beside_line = std::abs(state.T() - M::T_sat(state.p())) <= seams.overlap + 1e-3;
            faults.unless(beside_line || M::from_pT(state.p(), state.T(), options).phase() != Phase::none,
                          "beyond the limit", text);
        } else {
            state = M::from(inputs, a, b, options | clamp);
            faults.unless(status != Status::ok && status != Status::no_convergence &&
                              state.status() == status && std::isfinite(state.h()),
                          "badly clamped", text);
        }
        // Above the critical pressure there is no liquid to tell from a gas, and likewise above its
        // temperature. The critical point itself is of either phase.
        if (std::abs(state.T() / M::T_critical - 1) < 1e-9 && std::abs(state.p() / M::p_critical - 1) < 1e-9)
            continue;
        if (options.has(metastable_liquid) && state.p() < M::p_critical)
            faults.unless(state.phase() == Phase::liquid, "no liquid", text);
        if (options.has(metastable_vapour) && state.T() < M::T_critical)
            faults.unless(state.phase() == Phase::vapour, "no vapour", text);
    }
    CHECK(faults.count() == 0);
}

}  // namespace mollier::test
