#pragma once

// Compares a table with its model on seeded states.

#include "models/sampler.hpp"

#include <mollier/spline_table.hpp>

#include <map>
#include <sstream>

namespace mollier::test {

/// States in the range of a table. A third of them hug the saturation line, the critical point, the limits
/// and the lines at which a model's equations meet.
template <class M>
class TableSampler {
public:
    using State = typename M::State;

    TableSampler(const M& model, const SplineSettings& range, std::vector<Boundary> seams = {})
        : model_(model), p_{*range.p_min, *range.p_max}, T_{*range.T_min, *range.T_max},
          seams_(std::move(seams)) {}

    State any() {
        for (;;) {
            const State state = random_.index(3) == 0 ? hugging() : plain();
            if (in_range(state)) return state;
        }
    }

    [[nodiscard]] bool in_range(const State& state) const {
        return state.ok() && p_.contains(state.p()) && T_.contains(state.T());
    }

private:
    double pressure() {
        return random_.index(2) == 0 ? random_.uniform(p_.low, p_.high)
                                     : random_.logarithmic(p_.low, p_.high);
    }
    double temperature() { return random_.logarithmic(T_.low, T_.high); }
    double boiling() { return random_.uniform(model_.T_sat_min, model_.T_critical); }
    double near(double value) { return value * (1 + random_.offset()); }
    State at(double p, double T) const { return model_.from_pT(p, T, exact); }

    State plain() {
        if (random_.index(4) != 0) return at(pressure(), temperature());
        const double x = random_.index(2) == 0 ? random_.uniform(0, 1) : random_.logarithmic(1e-7, 1);
        return model_.from_Tx(boiling(), x);
    }

    State hugging() {
        const double T = boiling();
        switch (random_.index(seams_.empty() ? 8 : 9)) {
        case 0: return at(near(model_.p_sat(T)), T);
        case 1: return at(model_.p_sat(T), near(T));
        case 2: return model_.from_Tx(T, static_cast<double>(random_.index(2)) + random_.offset());
        case 3:
            return model_.from_Trho(model_.T_critical *
                                        (1 + random_.uniform(-0.02, 0.02) * random_.logarithmic(1e-6, 1)),
                                    model_.rho_critical * random_.uniform(0.4, 1.6));
        case 4: return at(near(random_.index(2) == 0 ? p_.low : p_.high), temperature());
        case 5: return at(pressure(), near(T_.high));
        case 6: {
            const State coldest = model_.from_pT(pressure(), T_.low, exact | clamp);
            return at(coldest.p(), near(coldest.T()));
        }
        case 7: return model_.from_Tx(near(model_.T_sat_min), random_.logarithmic(1e-9, 1));
        default: {
            const Place place = seams_[random_.index(seams_.size())](random_.uniform(0, 1));
            return at(place.p, near(place.T));
        }
        }
    }

    M model_;
    numeric::Interval p_, T_;
    std::vector<Boundary> seams_;
    Random random_{2015};
};

/// The largest error of each kind, and the state that had it.
class Errors {
public:
    struct Worst {
        double error = 0;
        std::string state;
    };

    template <class State>
    void note(const std::string& kind, double error, const State& state) {
        Worst& worst = worst_[kind];
        if (std::isnan(error)) error = numeric::infinity;
        if (std::abs(error) <= worst.error) return;
        std::ostringstream text;
        text.precision(12);
        text << "p " << state.p() << ", T " << state.T() << ", rho " << state.rho() << ", x " << state.x();
        worst = {std::abs(error), text.str()};
    }

    [[nodiscard]] const std::map<std::string, Worst>& all() const { return worst_; }

private:
    std::map<std::string, Worst> worst_;
};

/// Notes the errors of a table's state from one pair.
template <class State>
void compare_states(const State& truth, const SplineState<>& found, Inputs inputs, bool critical,
                    Errors& errors) {
    using P = Property;
    const auto relative = [&](const char* kind, P property) {
        if (found.status(property) == Status::ok && truth.status(property) == Status::ok)
            errors.note(kind, found.get(property) / truth.get(property) - 1, truth);
    };
    errors.note("refused", found.ok() ? 0 : 1, truth);
    if (!found.ok()) return;
    errors.note("T", found.T() - truth.T(), truth);
    // Below 2 MPa, the limit for a liquid is absolute.
    const bool liquid = truth.phase() == Phase::liquid || found.phase() == Phase::liquid;
    const double p_scale = std::max(truth.p(), liquid ? 2e6 : 0);
    errors.note("p", (found.p() - truth.p()) / p_scale, truth);
    if (inputs != Inputs::pT || critical) relative(inputs == Inputs::pT ? "rest" : "rho", P::rho);
    if (inputs != Inputs::pT) {
        errors.note("s", found.s() - truth.s(), truth);
    } else {
        // The density may be off by what the errors in T and p are worth. The note is their multiple.
        const double worth = 1e-3 * std::abs(truth.get(P::cubic_expansion)) +
                             1e-5 * p_scale * truth.get(P::isothermal_compressibility);
        errors.note("rho(p,T)", (found.rho() / truth.rho() - 1) / worth, truth);
    }
    // A phase that is not the model's counts by how far inside the dome the wet one of the two states is.
    const bool wet = truth.phase() == Phase::wet, found_wet = found.phase() == Phase::wet;
    if (wet != found_wet) {
        const double x = wet ? truth.x() : found.x();
        errors.note(inputs == Inputs::ph || critical ? "phase" : "x", std::min(x, 1 - x), truth);
        return;
    }
    if (wet) errors.note("x", found.x() - truth.x(), truth);
    if (wet) relative("w wet", P::equilibrium_speed_of_sound);
    relative("w", P::frozen_speed_of_sound);
    relative("w", P::w);
    relative("cp", P::cp);
    relative("cv", P::cv);
    relative("viscosity", P::viscosity);
    relative("conductivity", P::conductivity);
    if (!wet) errors.note("kappa < 0", found.get(P::isothermal_compressibility) > 0 ? 0 : 1, truth);
    if (truth.phase() == Phase::liquid) relative("kappa", P::isothermal_compressibility);
    for (auto i = static_cast<int>(P::z); critical && i <= static_cast<int>(P::thermal_diffusivity); ++i)
        relative("rest", static_cast<P>(i));
}

/// Notes what a table promises whatever its accuracy. Each entry is zero or of the size of rounding.
template <class Table, class State>
void check_promises(const Table& table, const State& truth, const std::array<SplineState<>, 4>& found,
                    Errors& errors) {
    using P = Property;
    const auto& [by_vu, by_ph, by_pT, by_ps] = found;
    errors.note("T falls", by_vu.derivative(P::T, P::u, P::v) > 0 ? 0 : 1, truth);
    errors.note("T falls", by_ph.derivative(P::T, P::h, P::p) >= 0 ? 0 : 1, truth);
    errors.note("no sound",
                by_vu.equilibrium_speed_of_sound() > 0 && by_ph.equilibrium_speed_of_sound() > 0 ? 0 : 1,
                truth);
    for (const auto& state : {by_pT, by_ps}) {
        errors.note("refused", state.ok() ? 0 : 1, truth);
        if (!state.ok()) continue;
        const auto back = table.from_vu(state.v(), state.u());
        // The last bit of the volume is worth this much pressure in a liquid.
        const double stiffness = back.rho() * std::pow(back.equilibrium_speed_of_sound(), 2);
        errors.note("round trip", (back.p() - state.p()) / (state.p() + stiffness), truth);
        errors.note("round trip", back.T() / state.T() - 1, truth);
    }
    // What the table returns on a limit, every pair accepts.
    const SplineSettings range = table.settings();
    const auto at = [](double value, double limit) { return std::abs(value / limit - 1) < 1e-7; };
    if (!at(truth.p(), *range.p_min) && !at(truth.p(), *range.p_max) && !at(truth.T(), *range.T_min) &&
        !at(truth.T(), *range.T_max))
        return;
    for (const SplineState<>& state : found) {
        for (const Inputs inputs : {Inputs::vu, Inputs::ph, Inputs::pT, Inputs::ps}) {
            const auto again =
                table.from(inputs, state.get(first_input(inputs)), state.get(second_input(inputs)));
            errors.note("refused", again.ok() ? 0 : 1, truth);
        }
    }
}

struct Survey {
    Errors ordinary, critical, seams;
};

using Band = bool (*)(double p, double T);

template <class M>
Survey survey(const M& model, const SplineTable<M>& table, int count, std::vector<Boundary> seams = {},
              Band in_band = nullptr) {
    TableSampler<M> sampler(model, table.settings(), std::move(seams));
    Survey result;
    for (int i = 0; i < count; ++i) {
        const auto drawn = sampler.any();
        const bool critical =
            std::abs(drawn.T() - model.T_critical) < 5 && std::abs(drawn.p() - model.p_critical) < 2e6;
        const bool seam = in_band != nullptr && in_band(drawn.p(), drawn.T());
        Errors& errors = critical ? result.critical : (seam ? result.seams : result.ordinary);
        const std::array found{table.from_vu(drawn.v(), drawn.u()), table.from_ph(drawn.p(), drawn.h()),
                               table.from_pT(drawn.p(), drawn.T()), table.from_ps(drawn.p(), drawn.s())};
        // Where its equations overlap, the model may take the same inputs for another state, even out of
        // range.
        const std::array truths{
            model.from_rhou(drawn.rho(), drawn.u(), exact), model.from_ph(drawn.p(), drawn.h(), exact),
            model.from_pT(drawn.p(), drawn.T(), exact), model.from_ps(drawn.p(), drawn.s(), exact)};
        if (std::any_of(truths.begin(), truths.end(), [&](const auto& truth) {
                return std::abs(truth.T() - drawn.T()) > 1e-6 && !sampler.in_range(truth);
            }))
            continue;
        constexpr std::array pairs{Inputs::vu, Inputs::ph, Inputs::pT, Inputs::ps};
        for (std::size_t k = 0; k < pairs.size(); ++k)
            compare_states(truths[k], found[k], pairs[k], critical, errors);
        check_promises(table, drawn, found, errors);
    }
    return result;
}

}  // namespace mollier::test
