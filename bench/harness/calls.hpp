#pragma once

// Mollier's scalar calls as tasks.

#include "harness/states.hpp"
#include "harness/suite.hpp"

#include <mollier/thermo/inputs.hpp>
#include <mollier/thermo/options.hpp>

#include <cstdint>
#include <string>

namespace mollier::bench {

template <auto function>
[[gnu::noinline]] double not_inlined(double a, double b) {
    return function(a, b);
}

/// One real call for each state, as a peer pays.
template <auto function>
void each_state(std::span<const double> a, std::span<const double> b, std::span<double> out) {
    for (std::size_t i = 0; i < out.size(); ++i)
        out[i] = not_inlined<function>(a[i], b[i]);
}

template <class Model, Inputs inputs, Property output, std::uint32_t options>
[[gnu::always_inline]] inline double property_from(double a, double b) {
    if constexpr (options == 0) {
        return Model::template from<inputs>(a, b).template value<output>();
    } else {
        return Model::template from<inputs>(a, b, Options(options)).template value<output>();
    }
}

inline Task task(const std::string& model, Inputs inputs, Property output, const States& states, Loop loop) {
    const std::string first = name(first_input(inputs));
    const std::string second = name(second_input(inputs));
    return {model,
            first,
            second,
            name(output),
            name(output) + ("(" + first + "," + second + "), " + states.name),
            states[first_input(inputs)],
            states[second_input(inputs)],
            std::move(loop)};
}

/// `Model::from<inputs>(a, b, options).output()`.
template <class Model, Inputs inputs, Property output, std::uint32_t options = 0>
Task task(const States& states) {
    Task result =
        task(Model::name, inputs, output, states, each_state<property_from<Model, inputs, output, options>>);
    if (Options(options).has(exact)) result.name = "exact " + result.name;
    return result;
}

}  // namespace mollier::bench
