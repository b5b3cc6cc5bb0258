#pragma once

// What every model promises a caller who does not look twice: no silent choice among states, no false root of
// a forced phase, and no jump under `clamp`.

#include "continued.hpp"

namespace mollier::test {

/// Whether two states are one, as nearly as inputs beside a double root or in a thin gas can tell.
template <Model M>
bool one_root(const typename M::State& a, const typename M::State& b, Inputs inputs, const Seams& seams) {
    const bool across_seam = solution_of(a).branch != solution_of(b).branch && seams.overlap > 0;
    // A line of constant quality may be so flat that its overlap is as wide as a seam is ever bridged.
    const double overlap =
        second_input(inputs) == Property::x ? decltype(description_of(M{}))::seam_width : seams.overlap;
    if (first_input(inputs) != Property::T)
        return std::abs(a.T() - b.T()) < 2e-3 + (across_seam ? overlap : 0);
    return std::abs(a.p() - b.p()) < (1e-4 + (across_seam ? seams.overlap / 10 : 0)) * a.p() + 20;
}

/// The inputs of a state give that state or `ambiguous`, and the latter only if two states fit. A hint finds
/// each of them.
template <Model M>
void check_choice_of_root(const Seams& seams, int quick_size) {
    for (std::size_t pair = 0; pair < input_count; ++pair) {
        const auto inputs = static_cast<Inputs>(pair);
        if (!has_two_roots(inputs)) continue;
        Sampler<M> sampler(pair + 401, seams.boundaries);
        Random random(pair + 501);
        Faults faults;
        int ambiguous = 0;
        for (int i = sweep_size(quick_size); i > 0; --i) {
            auto state = second_input(inputs) == Property::x ? sampler.wet() : sampler.any();
            // Half of them lie where the lines turn: in the cold liquid, or about half way through the dome.
            const double cold = M::T_sat_min + random.uniform(0, 9);
            if (i % 4 == 0 && second_input(inputs) != Property::x)
                state = M::from_pT(random.logarithmic(2e3, M::p_max), cold);
            if (i % 4 == 1) state = M::from_Tx(cold, i % 8 == 1 ? 0 : random.logarithmic(1e-12, 1e-3));
            if (i % 4 == 2 && second_input(inputs) == Property::x)
                state = M::from_Tx(state.T(), random.uniform(0.35, 0.65));
            if (!state.ok()) continue;
            const double a = state.get(first_input(inputs));
            const double b = state.get(second_input(inputs));
            const auto plain = M::from(inputs, a, b);
            const auto first = M::from(inputs, a, b, first_root);
            const auto other = M::from(inputs, a, b, other_root);
            const auto hinted = with_hint<M>(inputs, a, b, state);
            const auto text = [&] {
                return describe(inputs, a, b) + "\nof " + describe(state) + "\nis " + describe(plain) +
                       "\nfirst " + describe(first) + "\nother " + describe(other) + "\nhinted " +
                       describe(hinted);
            };
            faults.unless(hinted.ok() && one_root<M>(hinted, state, inputs, seams), "a hint missed its root",
                          text);
            if (plain.status() != Status::ambiguous) {
                faults.unless(plain.ok() && one_root<M>(plain, state, inputs, seams) &&
                                  plain.rho() == first.rho() && plain.rho() == other.rho(),
                              "a silent choice", text);
                continue;
            }
            ++ambiguous;
            const auto clamped = M::from(inputs, a, b, clamp);
            faults.unless(plain.phase() == Phase::none && std::isnan(plain.get(first_input(inputs))),
                          "not refused", text);
            faults.unless(first.ok() && other.ok() && reproduces<M>(first, inputs, a, b) &&
                              reproduces<M>(other, inputs, a, b) &&
                              (first.T() != other.T() || first.rho() != other.rho()),
                          "only one state fits", text);
            faults.unless(clamped.status() == Status::ambiguous && clamped.rho() == first.rho() &&
                              reproduces<M>(clamped, inputs, a, b),
                          "clamp lacks the first root", text);
        }
        CHECK(faults.count() == 0);
        const bool anomalous =
            inputs == Inputs::pv || inputs == Inputs::prho || inputs == Inputs::Ts || inputs == Inputs::Tu;
        if (M::is_water || !anomalous) CHECK(ambiguous > 0);
    }
}

/// A forced phase from the inputs of a wet state is the one that its (p,T) gives. A refusal has the status
/// that the search for the nearest state gives too.
template <Model M>
void check_forced_from_wet(const Seams& seams, int quick_size) {
    Random random(61);
    Faults faults;
    int found = 0, refused = 0;
    const int count = sweep_size(quick_size);
    for (int i = 0; i < count; ++i) {
        const bool liquid = i % 2 == 0;
        const Options options = liquid ? metastable_liquid : metastable_vapour;
        const double T = i % 3 == 0 ? random.uniform(M::T_sat_min, M::T_critical)
                                    : M::T_critical - random.logarithmic(0.01, 100);
        const double share = i % 5 < 2 ? random.uniform(0, 1) : random.logarithmic(1e-4, 0.5);
        const auto wet = M::from_Tx(T, liquid ? share : 1 - share);
        const Inputs inputs = forced_pairs[random.index(std::size(forced_pairs))];
        const double a = wet.get(first_input(inputs));
        const double b = wet.get(second_input(inputs));
        const auto state = M::from(inputs, a, b, options | first_root);
        auto other = state;
        const auto text = [&] {
            return describe(inputs, a, b) + (liquid ? " as liquid" : " as vapour") + "\nof " + describe(wet) +
                   "\nis " + describe(state) + "\nand " + describe(other);
        };
        if (state.ok()) {
            ++found;
            other = M::from_pT(state.p(), state.T(), options);
            const double spread =
                1e-5 + (solution_of(other).branch == solution_of(state).branch ? 0 : seams.overlap / 10);
            faults.unless(other.ok() && std::abs(other.rho() / state.rho() - 1) <= spread &&
                              reproduces<M>(state, inputs, a, b),
                          "a false root", text);
        } else if (++refused % 8 == 0) {
            other = M::from(inputs, a, b, options | first_root | clamp);
            faults.unless(other.status() == state.status() && std::isfinite(other.h()), "refused in error",
                          text);
        }
    }
    CHECK(faults.count() == 0);
    CHECK((found > count / 10 && refused > count / 10));
}

/// On a straight way from a valid state to inputs out of range, the clamped state does not jump.
template <Model M>
void check_clamp_is_continuous(const Seams& seams, int quick_size) {
    using In = Inputs;
    Sampler<M> sampler(71, seams.boundaries);
    Random random(72);
    Faults faults;
    for (int i = sweep_size(quick_size); i > 0; --i) {
        const In pairs[] = {In::pT, In::ph, In::ps, In::pu, In::pv, In::Tv, In::hs, In::vu, In::vh, In::vs};
        const In inputs = pairs[random.index(std::size(pairs))];
        const Options options = exact | clamp | first_root | (i % 4 == 0 ? extrapolate : Options{});
        const auto start = sampler.any();
        if (start.p() < 1) continue;
        const double a = start.get(first_input(inputs));
        const double b = start.get(second_input(inputs));
        const double da =
            random.index(3) == 0 ? 0 : a * random.uniform(-1.1, 0.5) * random.logarithmic(0.01, 1);
        const double db = random.index(3) == 0 ? 0 : b * random.uniform(-1, 1) * random.logarithmic(0.01, 1);
        const auto at = [&](double t) { return M::from(inputs, a + t * da, b + t * db, options); };
        // From (p,T) the saturation line is a true jump, which T does not show.
        const auto jump = [&](const auto& from, const auto& to) {
            const double in_h = inputs == In::pT ? 0 : std::abs(from.h() - to.h()) / (M::R * M::T_critical);
            return in_h + std::abs(from.T() / to.T() - 1) + std::abs(from.p() - to.p()) / M::p_max;
        };
        double low = 0, high = 1;
        auto before = at(low), after = at(high);
        for (int halvings = 0; halvings < 36 && !after.ok() && jump(before, after) > 0.01; ++halvings) {
            const auto middle = at((low + high) / 2);
            const bool earlier = jump(before, middle) > jump(middle, after);
            (earlier ? high : low) = (low + high) / 2;
            (earlier ? after : before) = middle;
        }
        faults.unless(after.ok() || jump(before, after) <= 0.01 + seams.overlap / 100, "a jump", [&] {
            return describe(inputs, a + high * da, b + high * db) + ", options " +
                   std::to_string(options.bits()) + "\nfrom " + describe(before) + "\nto " + describe(after);
        });
    }
    CHECK(faults.count() == 0);
}

}  // namespace mollier::test
