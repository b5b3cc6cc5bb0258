#pragma once

// The promises that every model keeps, for every input pair.

#include "sampler.hpp"
#include "support/catch.hpp"

#include <bit>
#include <limits>

namespace mollier::test {

/// Where a model's equations disagree, two of them may hold the same inputs. The states then differ by at
/// most `overlap` in T.
struct Seams {
    std::vector<Boundary> boundaries;
    double overlap = 0;
};

inline std::string describe(Inputs inputs, double a, double b) {
    std::ostringstream text;
    text.precision(17);
    text << name(first_input(inputs)) << " = " << a << ", " << name(second_input(inputs)) << " = " << b;
    return text.str();
}

/// Counts faults and prints the first few, which spares a million assertions their cost.
class Faults {
public:
    template <class Text>
    void unless(bool good, const char* fault, const Text& text) {
        if (!good && ++count_ <= 4) FAIL_CHECK(fault << ": " << text());
    }
    [[nodiscard]] int count() const { return count_; }

private:
    int count_ = 0;
};

/// How far the equations, evaluated where the state lies, are from an input, relative to its scale.
template <Model M>
double miss(const typename M::State& state, Property property, double input) {
    // Built from the site alone, a state does not know its inputs.
    const typename M::State bare(solution_of(state), {});
    if (property == Property::p && !solution_of(state).wet) {
        const double stiffness = 1 / bare.get(Property::isothermal_compressibility);
        return std::abs(bare.get(Property::z) * M::R * bare.T() * bare.get(Property::rho) - input) /
               std::max(input, stiffness);
    }
    double least = 0;
    if (property == Property::u || property == Property::h) least = M::R * M::T_critical;
    if (property == Property::s) least = M::R;
    if (property == Property::x) least = 1;
    // The book rounds the lowest saturation pressure of IF97 down by 7 parts in 1e10.
    if (property == Property::p && input < M::p_sat(M::T_sat_min) && bare.p() != input)
        input = M::p_sat(M::T_sat_min);
    return std::abs(bare.get(property) - input) / std::max(std::abs(input), least);
}

template <Model M>
bool reproduces(const typename M::State& state, Inputs inputs, double a, double b) {
    return state.get(first_input(inputs)) == a && state.get(second_input(inputs)) == b &&
           miss<M>(state, first_input(inputs), a) <= 1e-10 &&
           miss<M>(state, second_input(inputs), b) <= 1e-10;
}

/// Whether a state is in range and is the one that (p,T) or (T,x) gives, not a metastable or a false root.
template <Model M>
bool stable(const typename M::State& state, const Seams& seams) {
    if (state.phase() == Phase::wet)
        return M::from_Tx(state.T(), state.x()).ok() && std::abs(state.p() / M::p_sat(state.T()) - 1) < 1e-8;
    if (!M::from_pT(state.p(), state.T()).ok()) return false;
    if (std::abs(state.T() / M::T_critical - 1) < 1e-5 + seams.overlap / M::T_critical &&
        std::abs(state.p() / M::p_critical - 1) < 1e-4 + seams.overlap / 50) {
        // Here (p,T) hardly tells the density. But that lies outside the dome, and its isotherm has the
        // pressure.
        const auto by_density = M::from_Trho(state.T(), state.rho());
        const bool outside = by_density.phase() != Phase::wet || std::abs(by_density.x() - 0.5) > 0.49 ||
                             M::T_critical - state.T() < 1e-4;
        const bool same_equation = !M::has_regions || seams.overlap < 0.2;
        return by_density.ok() && (outside || !same_equation) &&
               std::abs(by_density.p() / state.p() - 1) < (same_equation ? 1e-9 : 2e-3);
    }
    for (const double shift : {0.0, -1e-9, 1e-9}) {
        const auto direct = M::from_pT(state.p(), state.T() * (1 + shift), exact);
        if (direct.ok() && std::abs(direct.rho() / state.rho() - 1) < 1e-3 + seams.overlap / 10) return true;
    }
    return false;
}

constexpr bool has_two_roots(Inputs inputs) {
    return inputs == Inputs::Th || inputs == Inputs::Ts || inputs == Inputs::Tu || inputs == Inputs::pv ||
           inputs == Inputs::prho || inputs == Inputs::hx || inputs == Inputs::sx || inputs == Inputs::vx;
}

/// A flash with a hint, for a pair that may have two roots.
template <Model M>
typename M::State with_hint(Inputs inputs, double a, double b, const typename M::State& hint) {
    switch (inputs) {
    case Inputs::Th: return M::from_Th(a, b, hint);
    case Inputs::Tu: return M::from_Tu(a, b, hint);
    case Inputs::Ts: return M::from_Ts(a, b, hint);
    case Inputs::pv: return M::from_pv(a, b, hint);
    case Inputs::prho: return M::from_prho(a, b, hint);
    case Inputs::hx: return M::from_hx(a, b, hint);
    case Inputs::sx: return M::from_sx(a, b, hint);
    default: return M::from_vx(a, b, hint);
    }
}

template <Model M>
bool same_state(const typename M::State& a, const typename M::State& b, const Seams& seams) {
    const bool same_equation =
        solution_of(a).branch == solution_of(b).branch && solution_of(a).wet == solution_of(b).wet;
    if (!same_equation && seams.overlap > 0) {
        if (std::abs(a.T() - b.T()) <= seams.overlap && std::abs(a.p() / b.p() - 1) <= seams.overlap / 10)
            return true;
    }
    // At low pressure, the last digits of a liquid's h, s or v are worth a millipascal.
    // Just inside the dome, T follows that pressure.
    const bool follows_p = (solution_of(a).wet || solution_of(b).wet) && b.rho() > M::rho_critical;
    return std::abs(a.T() / b.T() - 1) <= 1e-9 + (follows_p ? 1e-5 / b.p() : 0) &&
           std::abs(a.p() - b.p()) <= 1e-8 * b.p() + (b.rho() > 1e-3 ? 0.02 : 0);
}

/// Every valid state comes back through every pair, also with a hint.
template <Model M>
void check_round_trips(const Seams& seams, int quick_size) {
    for (std::size_t pair = 0; pair < input_count; ++pair) {
        const auto inputs = static_cast<Inputs>(pair);
        Sampler<M> sampler(pair + 1, seams.boundaries);
        Faults faults;
        for (int i = sweep_size(quick_size); i > 0; --i) {
            const auto state = second_input(inputs) == Property::x ? sampler.wet() : sampler.any();
            if (inputs == Inputs::pT && state.phase() == Phase::wet) continue;
            const double a = state.get(first_input(inputs));
            const double b = state.get(second_input(inputs));
            const auto found = M::from(inputs, a, b, exact | first_root);
            auto last = found;
            const auto text = [&] {
                return describe(inputs, a, b) + "\nof " + describe(state) + "\nis " + describe(last);
            };
            faults.unless(found.ok(), "refused", text);
            if (!found.ok()) continue;
            faults.unless(reproduces<M>(found, inputs, a, b), "not reproduced", text);
            faults.unless(stable<M>(found, seams), "not stable", text);
            if (!has_two_roots(inputs)) {
                faults.unless(same_state<M>(found, state, seams), "another state", text);
                continue;
            }
            last = M::from(inputs, a, b, exact | other_root);
            faults.unless(last.ok() && reproduces<M>(last, inputs, a, b) && stable<M>(last, seams),
                          "bad other root", text);
            // The state lies between the two roots, as nearly as a double root can be told.
            const bool isobar = first_input(inputs) == Property::p;
            const auto rank = [&](const typename M::State& root) { return isobar ? -root.T() : root.p(); };
            const double slack = isobar ? 1e-3 + seams.overlap : (1e-4 + seams.overlap / 10) * state.p() + 20;
            faults.unless(rank(last) >= rank(state) - slack, "not the last root", text);
            last = found;
            faults.unless(rank(found) <= rank(state) + slack, "not the first root", text);
        }
        CHECK(faults.count() == 0);
    }
}

/// A saturated state comes back as one, with the properties that a mixture lacks.
template <Model M>
void check_saturated_round_trips(const Seams& seams, int quick_size) {
    Random random(9);
    Faults faults;
    for (int i = sweep_size(quick_size); i > 0; --i) {
        const auto state = i < 3 ? M::from_px(M::p_sat_min, i % 2)
                                 : M::from_Tx(random.uniform(M::T_sat_min, 0.96 * M::T_critical), i % 2);
        for (std::size_t pair = 1; pair < input_count; ++pair) {
            const auto inputs = static_cast<Inputs>(pair);
            const double a = state.get(first_input(inputs));
            const double b = state.get(second_input(inputs));
            const auto found = M::from(inputs, a, b, exact | first_root);
            faults.unless(found.x() == state.x() && found.get(Property::cp) > 0 &&
                              (has_two_roots(inputs) || same_state<M>(found, state, seams)),
                          "not saturated", [&] {
                              return describe(inputs, a, b) + "\nof " + describe(state) + "\nis " +
                                     describe(found);
                          });
        }
    }
    CHECK(faults.count() == 0);
}

/// A hint, near or far, changes the result only by rounding.
template <Model M, Inputs... pairs>
void check_hints(const Seams& seams, int quick_size) {
    Sampler<M> sampler(7, seams.boundaries);
    Random random(8);
    Faults faults;
    for (int i = sweep_size(quick_size); i > 0; --i) {
        const auto state = sampler.any();
        const auto near =
            M::from_Trho(state.T() * (1 + random.offset()), state.rho() * (1 + random.offset()), clamp);
        const auto hint = i % 4 == 0 ? sampler.any() : near;
        const auto check = [&]<Inputs inputs>() {
            const double a = state.get(first_input(inputs));
            const double b = state.get(second_input(inputs));
            const auto cold = M::template from<inputs>(a, b, exact | first_root);
            const auto warm = M::template from<inputs>(a, b, exact | first_root, hint);
            faults.unless(warm.ok() && same_state<M>(warm, cold, {}) && reproduces<M>(warm, inputs, a, b) &&
                              (warm.phase() == Phase::wet) == (cold.phase() == Phase::wet),
                          "a hint changed the state", [&] {
                              return describe(inputs, a, b) + "\ncold " + describe(cold) + "\nwarm " +
                                     describe(warm) + "\nhint " + describe(hint);
                          });
        };
        (check.template operator()<pairs>(), ...);
    }
    CHECK(faults.count() == 0);
}

/// Any two doubles give a valid state that reproduces them, or a status. With `clamp` they give a valid
/// state.
template <Model M>
void check_arbitrary_inputs(const Seams& seams, int quick_size) {
    using Limits = std::numeric_limits<double>;
    const std::vector<double> special = {Limits::quiet_NaN(),
                                         Limits::infinity(),
                                         0,
                                         1,
                                         50,
                                         Limits::denorm_min(),
                                         1e-310,
                                         Limits::min(),
                                         1e-300,
                                         1e308,
                                         Limits::max()};
    for (std::size_t pair = 0; pair < input_count; ++pair) {
        const auto inputs = static_cast<Inputs>(pair);
        Sampler<M> sampler(pair + 101, seams.boundaries);
        Random random(pair + 201);
        const auto draw = [&](const typename M::State& state, Property property) {
            switch (random.index(8)) {
            case 0: return special[random.index(special.size())] * (random.index(2) == 0 ? 1 : -1);
            case 1: return std::bit_cast<double>(random.bits());
            case 2: return random.logarithmic(1e-6, 1e10);
            case 3: return state.get(property) * random.uniform(-0.5, 2);
            default: return state.get(property) * (1 + random.offset());
            }
        };
        Faults faults;
        for (int i = sweep_size(quick_size); i > 0; --i) {
            const auto near = second_input(inputs) == Property::x ? sampler.wet() : sampler.any();
            const double a = draw(near, first_input(inputs));
            const double b = draw(near, second_input(inputs));
            auto state = M::from(inputs, a, b, exact | first_root);
            const auto text = [&] { return describe(inputs, a, b) + " is " + describe(state); };
            if (state.ok()) {
                faults.unless(reproduces<M>(state, inputs, a, b) && stable<M>(state, seams), "made up", text);
                continue;
            }
            const Status status = state.status();
            faults.unless(status != Status::no_convergence, "no limit named", text);
            faults.unless(std::isnan(state.p()) && std::isnan(state.T()) && std::isnan(state.h()) &&
                              std::isnan(state.get(Property::rho)) && state.phase() == Phase::none,
                          "a refused state has properties", text);
            state = M::from(inputs, a, b, exact | first_root | clamp);
            const bool clampable = !std::isnan(a) && !std::isnan(b);
            faults.unless(state.status() == status &&
                              (clampable ? std::isfinite(state.h()) && stable<M>(state, seams)
                                         : state.phase() == Phase::none),
                          "badly clamped", text);
        }
        CHECK(faults.count() == 0);
    }
}

/// States on both sides of the edge of the dome, from 0.1 K below the critical point to rounding.
template <Model M>
void check_top_of_dome(int quick_size) {
    Random random(10);
    Faults faults;
    for (int i = sweep_size(20 * quick_size) / 20; i > 0; --i) {
        const double T = M::T_critical - random.logarithmic(1e-11, 0.1);
        const double gap = random.logarithmic(1e-12, 0.1) * (i % 2 == 0 ? 1 : -1);
        const auto state = i % 4 < 2 ? M::from_Tx(T, i % 2 + gap)
                                     : M::from_Trho(T, M::from_Tx(T, i % 2).rho() * (1 + gap / 100));
        for (std::size_t pair = 0; pair < input_count; ++pair) {
            const auto inputs = static_cast<Inputs>(pair);
            const double a = state.get(first_input(inputs));
            const double b = state.get(second_input(inputs));
            faults.unless(std::isnan(b) || M::from(inputs, a, b, exact | first_root).ok(), "refused",
                          [&] { return describe(inputs, a, b) + "\nof " + describe(state); });
        }
    }
    CHECK(faults.count() == 0);
}

}  // namespace mollier::test
