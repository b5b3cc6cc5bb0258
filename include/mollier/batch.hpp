#pragma once

#include <mollier/numeric/hide_macros.hpp>

#include <mollier/batch/chosen_outputs.hpp>
#include <mollier/batch/fixed_outputs.hpp>
#include <mollier/batch/processes.hpp>
#include <mollier/batch/run.hpp>
#include <mollier/thermo/model.hpp>

// Many states at once, on the widest vector instructions that the processor has.
//
//     std::size_t failed = mollier::batch<IF97, Inputs::ph, Property::T, Property::rho>(p, h, {T, rho});
//
// A `Derivative` may stand anywhere among the properties.
//
// The states may be of any region, or invalid, in any order. Each gets what `from` would give it, to
// rounding. The result is the number of states whose status is not ok. If the arrays differ in length, all
// states fail and no output is written. An output may be the same array as an input, but may not overlap one
// otherwise. Nothing is allocated.
namespace mollier {

namespace detail {

template <Model M>
using DescriptionOf = decltype(description_of(M{}));

template <Model M, Inputs inputs, bool with_options, Output auto... wanted>
std::size_t run_fixed(std::span<const double> a, std::span<const double> b,
                      std::span<const std::span<double>> outputs, Options options,
                      std::span<Status> statuses) noexcept {
    static_assert(sizeof...(wanted) > 0, "name at least one property");
    demand<DescriptionOf<M>, as_property<wanted>...>();
    using Out = FixedOutputs<DescriptionOf<M>, inputs, wanted...>;
    return run_batch(plan_for<DescriptionOf<M>, inputs, with_options, Out>(options),
                     {inputs, a, b, Out::list, {}, outputs, options, statuses});
}

template <Solvable D, bool with_derivatives>
std::size_t run_chosen(const Request& request) noexcept {
    using Out = ChosenOutputs<D, with_derivatives>;
    return [&]<std::size_t... i>(std::index_sequence<i...>) {
        constexpr std::array plans{&plan_for<D, static_cast<Inputs>(i), true, Out>...};
        const auto pair = static_cast<std::size_t>(request.inputs);
        return run_batch(pair < input_count ? plans[pair](request.options) : Plan<Out>{}, request);
    }
    (std::make_index_sequence<input_count>{});
}

}  // namespace detail

template <Model M, Inputs inputs, detail::Output auto... wanted>
MOLLIER_PER_TARGET std::size_t
batch(std::span<const double> a, std::span<const double> b,
      const std::array<std::span<double>, sizeof...(wanted)>& outputs) noexcept {
    return detail::run_fixed<M, inputs, false, wanted...>(a, b, outputs, {}, {});
}

/// With the status of each state.
template <Model M, Inputs inputs, detail::Output auto... wanted,
          std::convertible_to<std::span<Status>> Statuses>
MOLLIER_PER_TARGET std::size_t batch(std::span<const double> a, std::span<const double> b,
                                     const std::array<std::span<double>, sizeof...(wanted)>& outputs,
                                     Statuses&& statuses) noexcept {
    return detail::run_fixed<M, inputs, false, wanted...>(a, b, outputs, {},
                                                          std::forward<Statuses>(statuses));
}

/// With options.
template <Model M, Inputs inputs, detail::Output auto... wanted>
MOLLIER_PER_TARGET std::size_t batch(std::span<const double> a, std::span<const double> b,
                                     const std::array<std::span<double>, sizeof...(wanted)>& outputs,
                                     Options options, std::span<Status> statuses = {}) noexcept {
    return detail::run_fixed<M, inputs, true, wanted...>(a, b, outputs, options, statuses);
}

/// The same for a pair and properties that are chosen at run time, with one output for each property. It
/// compiles the kernels of every pair, so call it from one file. On x86-64 it needs AVX2 to use vectors.
template <Model M>
MOLLIER_PER_TARGET std::size_t batch(Inputs inputs, std::span<const double> a, std::span<const double> b,
                                     std::span<const Property> properties,
                                     std::span<const std::span<double>> outputs, Options options = {},
                                     std::span<Status> statuses = {}) noexcept {
    return detail::run_chosen<detail::DescriptionOf<M>, false>(
        {inputs, a, b, properties, {}, outputs, options, statuses});
}

/// With derivatives, whose outputs follow those of the properties.
template <Model M>
MOLLIER_PER_TARGET std::size_t batch(Inputs inputs, std::span<const double> a, std::span<const double> b,
                                     std::span<const Property> properties,
                                     std::span<const Derivative> derivatives,
                                     std::span<const std::span<double>> outputs, Options options = {},
                                     std::span<Status> statuses = {}) noexcept {
    return detail::run_chosen<detail::DescriptionOf<M>, true>(
        {inputs, a, b, properties, derivatives, outputs, options, statuses});
}

/// `M::p_sat` of each temperature. Returns how many are out of range.
template <Model M>
MOLLIER_PER_TARGET std::size_t batch_p_sat(std::span<const double> T, std::span<double> p,
                                           Options options = {}) noexcept {
    return detail::run_saturation<detail::DescriptionOf<M>, Property::T>(T, p, options);
}

/// `M::T_sat` of each pressure. Returns how many are out of range.
template <Model M>
MOLLIER_PER_TARGET std::size_t batch_T_sat(std::span<const double> p, std::span<double> T,
                                           Options options = {}) noexcept {
    return detail::run_saturation<detail::DescriptionOf<M>, Property::p>(p, T, options);
}

}  // namespace mollier

#include <mollier/numeric/restore_macros.hpp>
