#pragma once

// Derivatives three ways: analytic, by dual numbers through a flash, and by finite differences.

#include "sweeps.hpp"

namespace mollier::test {

/// States far enough from the boundaries of a model for a difference, in each of its kinds of region.
template <Model M>
std::vector<typename M::State> smooth_states(int count) {
    Random random(11);
    std::vector<typename M::State> states;
    while (states.size() < static_cast<std::size_t>(count)) {
        const double T =
            random.uniform(M::T_sat_min + 15, states.size() % 4 == 0 ? M::T_max : 1.1 * M::T_critical);
        const double p = states.size() % 2 == 0 ? random.logarithmic(1e5, M::p_max)
                                                : random.uniform(0.5, 2) * M::p_critical;
        const auto state =
            states.size() % 3 == 2 ? M::from_Tx(T, random.uniform(0.05, 0.95)) : M::from_pT(p, T, exact);
        const auto same_kind = [&](double dT) {
            const auto other = state.phase() == Phase::wet ? M::from_Tx(T + dT, 0.5)
                                                           : M::from_pT(p * (1 - dT / 100), T + dT, exact);
            return other.ok() && solution_of(other).branch == solution_of(state).branch;
        };
        if (state.ok() && same_kind(-1) && same_kind(1) && std::abs(T - M::T_critical) > 2)
            states.push_back(state);
    }
    return states;
}

using Two = numeric::Dual<double, 2>;

/// The results of a flash with their derivatives by both inputs.
template <Model M, Inputs inputs>
std::array<Two, 7> dual_results(double a, double b, Options options) {
    using P = Property;
    return M::template from<inputs>(Two::variable(a, 0), Two::variable(b, 1), options)
        .template get<P::p, P::T, P::rho, P::u, P::h, P::s, P::g>();
}

template <Model M>
void check_derivatives_through(Inputs inputs, std::array<Two, 7> (*flash)(double, double, Options),
                               const typename M::State& state, Faults& faults) {
    using P = Property;
    const P first = first_input(inputs);
    const P second = second_input(inputs);
    const bool wet = state.phase() == Phase::wet;
    if (wet ? inputs == Inputs::pT : second == P::x) return;
    const double a = state.get(first);
    const double b = state.get(second);
    // Of two roots, take the one that is this state.
    Options options = exact | first_root;
    const auto is_state = [&] {
        return std::abs(M::from(inputs, a, b, options).rho() / state.rho() - 1) < 1e-8;
    };
    if (!is_state()) options = exact | other_root;
    if (!is_state() && has_two_roots(inputs)) return;
    const auto dual = flash(a, b, options);
    const P results[] = {P::p, P::T, P::rho, P::u, P::h, P::s, P::g};
    for (std::size_t direction = 0; direction < 2; ++direction) {
        const P x = direction == 0 ? first : second;
        const P y = direction == 0 ? second : first;
        // A step that moves p by 1 part in 1e5, or T by 1 part in 1e6.
        const double step = 1e-5 / (std::abs(state.derivative(P::p, x, y)) / state.p() +
                                    10 * std::abs(state.derivative(P::T, x, y)) / state.T() +
                                    std::abs(state.derivative(P::v, x, y)) / state.v());
        const auto shifted = [&](double by) {
            return M::from(inputs, a + (direction == 0 ? by : 0), b + (direction == 1 ? by : 0), options);
        };
        const auto above = shifted(step);
        const auto below = shifted(-step);
        for (std::size_t k = 0; k < dual.size(); ++k) {
            const P z = results[k];
            const double analytic = state.derivative(z, x, y);
            const double difference = (above.get(z) - below.get(z)) / (2 * step);
            const double scale =
                std::abs(state.get(z)) +
                (z == P::p ? 1e8 : (z == P::s ? M::R : (z >= P::u ? M::R * M::T_critical : 0)));
            const auto text = [&] {
                std::ostringstream out;
                out << "d" << name(z) << "/d" << name(x) << " at constant " << name(y) << ": " << analytic
                    << ", " << dual[k].derivative(direction) << ", " << difference << " at "
                    << describe(state);
                return out.str();
            };
            faults.unless(std::abs(dual[k].derivative(direction) - analytic) <=
                              1e-7 * std::abs(analytic) + 1e-14 * scale / step,
                          "dual", text);
            faults.unless(std::abs(difference - analytic) <= 1e-4 * std::abs(analytic) + 1e-11 * scale / step,
                          "difference", text);
        }
    }
}

template <Model M, Inputs... pairs>
void check_derivatives(int count) {
    Faults faults;
    for (const auto& state : smooth_states<M>(count))
        (check_derivatives_through<M>(pairs, dual_results<M, pairs>, state, faults), ...);
    CHECK(faults.count() == 0);
}

}  // namespace mollier::test
