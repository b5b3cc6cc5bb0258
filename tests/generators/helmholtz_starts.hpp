#pragma once

// Writes the starting values of a fluid for the pairs that need Newton's method.

#include "patches.hpp"

#include <mollier/helmholtz/model.hpp>

namespace mollier::test {

template <helmholtz::Fluid F>
class FluidStarts {
public:
    /// Prints the variable templates `one_phase` and `wet`.
    static void print() {
        using enum Property;
        const std::vector<State> dry = one_phase(), mixed = wet_samples<Model>();
        std::printf("template <mollier::Inputs>\ninline constexpr bool one_phase = false;\n"
                    "template <mollier::Inputs>\ninline constexpr bool wet = false;\n");
        for (const Property y : {h, s, u})
            table<2>("one_phase", dry, p, y, 32);
        table<2>("one_phase", dry, s, h, 32);
        for (const Property y : {u, h, s}) {
            table<1>("one_phase", dry, rho, y, 40);
            table<1>("wet", mixed, rho, y, 20);
        }
    }

private:
    using Model = helmholtz::Model<F>;
    using State = typename Model::State;

    /// Half of them have p log-uniform from 100 Pa up, and the others crowd where engineers work: within two
    /// decades of the critical pressure, and along the saturation line.
    static std::vector<State> one_phase() {
        std::vector<State> states;
        const auto log_uniform = [](double low, double high, double share) {
            return low * std::pow(high / low, share);
        };
        for (int i = 0; i < 12000; ++i) {
            const auto [a, b] = spread(i);
            double T = F::T_triple + a * (F::T_max - F::T_triple);
            double p = i % 2 == 0 ? log_uniform(100, F::p_max, b)
                                  : log_uniform(Model::p_critical / 30,
                                                std::min(F::p_max, 5 * Model::p_critical), b);
            if (i % 8 == 1) {
                T = F::T_triple + a * (Model::T_critical - F::T_triple);
                p = Model::p_sat(T) * log_uniform(0.7, 1.4, b);
            }
            const State state = Model::from_pT(p, T);
            if (state.ok() && state.rho() < 0.999 * F::rho_max) states.push_back(state);
        }
        return states;
    }

    template <std::size_t N>
    static void table(const std::string& kind, const std::vector<State>& states, Property x, Property y,
                      std::size_t most) {
        std::vector<typename PatchFitter<N>::Sample> samples;
        for (const State& at : states) {
            samples.push_back(
                {x == Property::s ? at.s() : std::log(at.get(x)), at.get(y), {std::log(at.T())}});
            if constexpr (N == 2) samples.back().value[1] = std::log(at.rho());
        }
        const std::string pair =
            x == Property::s ? "hs" : (x == Property::p ? "p" : "v") + std::string(name(y));
        std::printf("template <>\n");
        // Good for two steps of Newton's method, or for one of Halley's along an isochore.
        PatchFitter<N>(samples, N == 2 ? 8e-5 : (kind == "wet" ? 2e-5 : 6e-6))
            .print(kind + "<mollier::Inputs::" + pair + ">", most);
    }
};

}  // namespace mollier::test
