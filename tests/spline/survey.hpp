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
            if (state.ok() && p_.contains(state.p()) && T_.contains(state.T())) return state;
        }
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
void compare_states(const State& truth, const SplineState<>& found, Inputs inputs, double p_floor,
                    Errors& errors) {
    const auto relative = [&](const char* kind, Property property) {
        if (found.status(property) == Status::ok && truth.status(property) == Status::ok)
            errors.note(kind, found.get(property) / truth.get(property) - 1, truth);
    };
    errors.note("refused", found.ok() ? 0 : 1, truth);
    if (!found.ok()) return;
    errors.note("T", found.T() - truth.T(), truth);
    errors.note("s", found.s() - truth.s(), truth);
    const bool wet = truth.phase() == Phase::wet, found_wet = found.phase() == Phase::wet;
    if (inputs == Inputs::vu) {
        const bool liquid = truth.phase() == Phase::liquid || found.phase() == Phase::liquid;
        errors.note("p", (found.p() - truth.p()) / std::max(truth.p(), liquid ? p_floor : 0), truth);
    } else if (!wet && !found_wet) {
        relative("rho", Property::rho);
    }
    // A phase that is not the model's counts by how far inside the dome the wet one of the two states is.
    if (wet && found_wet) errors.note("x", found.x() - truth.x(), truth);
    if (wet != found_wet) {
        const double x = wet ? truth.x() : found.x();
        errors.note("x", std::min(x, 1 - x), truth);
    }
    if (wet && found_wet && truth.x() > 1e-4 && truth.x() < 1 && truth.equilibrium_speed_of_sound() > 0)
        relative("w wet", Property::equilibrium_speed_of_sound);
    if (wet && found_wet && truth.x() > 1e-2) relative("w", Property::frozen_speed_of_sound);
    relative("w", Property::w);
    relative("cp", Property::cp);
    relative("cv", Property::cv);
    relative("viscosity", Property::viscosity);
    relative("conductivity", Property::conductivity);
    if (!wet && !found_wet && inputs != Inputs::ps) {
        errors.note("kappa < 0", found.get(Property::isothermal_compressibility) > 0 ? 0 : 1, truth);
        if (truth.phase() == Phase::liquid) relative("kappa", Property::isothermal_compressibility);
    }
}

/// From (p,T), the density may be off by what the errors in T and p are worth. The note is their multiple.
template <class M>
void compare_from_pT(const M& model, const typename M::State& truth, const SplineState<>& found,
                     double p_floor, Errors& errors) {
    if (truth.phase() == Phase::wet || !found.ok()) return;
    const auto dense = [&](double rho) { return rho > model.rho_critical; };
    if (truth.T() < model.T_critical && dense(found.rho()) != dense(truth.rho()))
        return errors.note("p", truth.p() / model.p_sat(truth.T()) - 1, truth);
    const double p_error = 1e-5 * std::max(truth.p(), truth.phase() == Phase::liquid ? p_floor : 0);
    const double allowed = 1e-3 * std::abs(truth.get(Property::cubic_expansion)) +
                           p_error * truth.get(Property::isothermal_compressibility);
    errors.note("rho(p,T)", (found.rho() / truth.rho() - 1) / allowed, truth);
}

/// Notes what a table promises whatever its accuracy. Each entry is zero or of the size of rounding.
template <class Table, class State>
void check_promises(const Table& table, const State& truth, const std::array<SplineState<>, 4>& found,
                    bool flat, Errors& errors) {
    using P = Property;
    const auto& [by_vu, by_ph, by_pT, by_ps] = found;
    errors.note("T falls", by_vu.derivative(P::T, P::u, P::v) > 0 ? 0 : 1, truth);
    // At the critical point dT/dh is zero, and a spline's is as likely to be below as above.
    if (!flat) errors.note("T falls", by_ph.derivative(P::T, P::h, P::p) >= 0 ? 0 : 1, truth);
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
        const auto truth = sampler.any();
        const bool critical =
            std::abs(truth.T() - model.T_critical) < 5 && std::abs(truth.p() - model.p_critical) < 2e6;
        const bool seam = in_band != nullptr && in_band(truth.p(), truth.T());
        Errors& errors = seam ? result.seams : (critical ? result.critical : result.ordinary);
        // Below this pressure, the limit for a liquid is absolute.
        constexpr double p_floor = 2e6;
        const std::array found{table.from_vu(truth.v(), truth.u()), table.from_ph(truth.p(), truth.h()),
                               table.from_pT(truth.p(), truth.T()), table.from_ps(truth.p(), truth.s())};
        compare_states(truth, found[0], Inputs::vu, p_floor, errors);
        compare_states(truth, found[1], Inputs::ph, p_floor, errors);
        compare_from_pT(model, truth, found[2], p_floor, errors);
        compare_states(truth, found[3], Inputs::ps, p_floor, errors);
        check_promises(table, truth, found, critical && std::abs(truth.p() - model.p_critical) < 200, errors);
    }
    return result;
}

}  // namespace mollier::test
