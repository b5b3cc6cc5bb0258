#pragma once

#include "models/sweeps.hpp"

#include <mollier/batch.hpp>

namespace mollier::test {

inline std::vector<InstructionSet> supported_sets() {
    std::vector<InstructionSet> sets;
    for (const auto set :
         {InstructionSet::scalar, InstructionSet::baseline, InstructionSet::avx2, InstructionSet::avx512}) {
        if (supported(set)) sets.push_back(set);
    }
    return sets;
}

struct Arrays {
    std::vector<double> a, b;
};

/// Valid states of every kind with a few invalid ones among them: first shuffled, then in runs of one region.
template <Model M>
Arrays mixed_inputs(Inputs inputs, const Seams& seams, int count) {
    Sampler<M> sampler(static_cast<std::uint64_t>(inputs) + 301, seams.boundaries);
    Random random(5);
    Arrays arrays;
    auto state = sampler.any();
    for (int i = 0; i < count; ++i) {
        const bool run = i >= count / 2 && i % 600 != 0;
        if (!run) state = second_input(inputs) == Property::x ? sampler.wet() : sampler.any();
        const double bad[] = {std::nan(""), -1e9, 1e308, HUGE_VAL, 0};
        arrays.a.push_back(random.index(100) == 0 ? bad[random.index(5)] : state.get(first_input(inputs)));
        arrays.b.push_back(random.index(100) == 0
                               ? bad[random.index(5)]
                               : state.get(second_input(inputs)) * (run ? 1 + random.uniform(0, 1e-4) : 1));
    }
    return arrays;
}

/// Fused multiply-adds round differently. A property with a zero is compared on its usual scale.
template <Model M>
bool agrees(double got, double expected, Property property, const typename M::State& state) {
    if (std::isnan(expected) || std::isnan(got) || got == expected)
        return got == expected || (std::isnan(expected) && std::isnan(got));
    double least = 0;
    if (property >= Property::u && property <= Property::f)
        least = property == Property::s ? M::R : M::R * M::T_critical;
    if (property == Property::x) least = 1e-2;
    if (property == Property::cubic_expansion) least = 1e-3;
    if (property == Property::relative_pressure_coefficient) least = 1e6 / state.p();
    if (property == Property::joule_thomson || property == Property::isothermal_throttling)
        least = property == Property::joule_thomson ? 1e-7 : 1e-3;
    // A liquid's pressure, where it is a result, is uncertain by a millipascal, as is all that holds it as a
    // factor.
    const bool holds_p = property == Property::p || property == Property::z ||
                         property == Property::isentropic_exponent ||
                         property == Property::relative_pressure_coefficient ||
                         property == Property::isothermal_stress_coefficient;
    const double tolerance = 1e-9 + (holds_p && state.rho() > M::rho_critical ? 2e-3 / state.p() : 0);
    return std::abs(got - expected) <= tolerance * std::max(std::abs(expected), least);
}

/// Every pair and property on every instruction set gives what the scalar call gives.
template <Model M>
void check_batch_agrees(const Seams& seams, int count) {
    std::vector<Property> properties;
    for (std::size_t k = 0; k < property_count; ++k) {
        // This one sends wet states to the scalar code, so the fixed form has it instead.
        if (static_cast<Property>(k) != Property::equilibrium_speed_of_sound)
            properties.push_back(static_cast<Property>(k));
    }
    const auto size = static_cast<std::size_t>(count);
    std::vector<std::vector<double>> values(properties.size(), std::vector<double>(size));
    const std::vector<std::span<double>> outputs(values.begin(), values.end());
    for (std::size_t pair = 0; pair < input_count; ++pair) {
        const auto inputs = static_cast<Inputs>(pair);
        const auto [a, b] = mixed_inputs<M>(inputs, seams, count);
        for (const Options options : {Options{}, exact | clamp}) {
            std::vector<typename M::State> states;
            for (std::size_t i = 0; i < size; ++i)
                states.push_back(M::from(inputs, a[i], b[i], options));
            for (const InstructionSet set : supported_sets()) {
                std::vector<Status> statuses(size, Status::size_mismatch);
                const std::size_t failed =
                    batch<M>(inputs, a, b, properties, outputs, options | set, statuses);
                Faults faults;
                std::size_t expected_failures = 0;
                for (std::size_t i = 0; i < size; ++i) {
                    const auto all = states[i].properties();
                    const std::string place = "set " + std::to_string(static_cast<int>(set)) + ", options " +
                                              std::to_string(options.bits()) + ", ";
                    const auto text = [&, &a = a, &b = b] {
                        return place + describe(inputs, a[i], b[i]) + " is " + describe(states[i]);
                    };
                    if (!states[i].ok()) ++expected_failures;
                    faults.unless(statuses[i] == states[i].status(), "another status", text);
                    for (std::size_t k = 0; k < properties.size(); ++k) {
                        // Near the critical point the second derivatives magnify rounding without bound.
                        if (properties[k] > Property::x && std::abs(states[i].T() / M::T_critical - 1) < 1e-3)
                            continue;
                        faults.unless(
                            agrees<M>(values[k][i], all.get(properties[k]), properties[k], states[i]),
                            name(properties[k]), [&] {
                                return std::to_string(values[k][i] / all.get(properties[k]) - 1) + " off, " +
                                       text();
                            });
                    }
                }
                CHECK(faults.count() == 0);
                CHECK(failed == expected_failures);
            }
        }
    }
}

}  // namespace mollier::test
