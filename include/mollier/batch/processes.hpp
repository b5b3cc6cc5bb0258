#pragma once

#include <mollier/batch/request.hpp>

// Exergy and the processes on arrays, by the rules of <mollier/batch.hpp>. The model is a value: `IF97{}`, or
// an `AnyModel`.
//
//     batch_expand<Inputs::pT, Property::h, Property::x>(IF97{}, p, T, p_out, efficiency, {h, x});
namespace mollier {

namespace detail {

template <class M>
concept HasProcesses = requires(const M& model, const typename M::State& state) {
    model.critical_flow(state);
};

/// The state that a process starts from. A quality leaves no phase to force.
template <Inputs inputs, HasProcesses M>
typename M::State inlet_at(const M& model, double a, double b, Options options) noexcept {
    if (second_input(inputs) == Property::x) options = options.without(metastable_liquid | metastable_vapour);
    return model.template from<inputs>(a, b, options | exact);
}

/// The properties of the state that `follow(inlet, i)` gives for each inlet. `fit` is for `drive`.
template <Inputs inputs, Property... wanted, HasProcesses M, Callable<typename M::State, std::size_t> Follow>
std::size_t run_process(const M& model, std::span<const double> a, std::span<const double> b,
                        std::span<const std::span<double>> outputs, Options options,
                        std::span<Status> statuses, bool fit, const Follow& follow) noexcept {
    const std::array<Property, sizeof...(wanted)> properties{wanted...};
    const auto one = [&](std::size_t i, std::size_t /*count*/) -> std::size_t {
        const typename M::State end = follow(inlet_at<inputs>(model, a[i], b[i], options), i);
        if constexpr (sizeof...(wanted) > 0) {
            auto output = outputs.begin();
            for (const double value : end.template get<wanted...>())
                (*output++)[i] = value;
        }
        if (!statuses.empty()) statuses[i] = end.status();
        return end.ok() ? 0 : 1;
    };
    return drive(
        {inputs, a, b, properties, {}, outputs, options, statuses},
        [&](std::size_t offset, std::size_t count) { return sum_over_parts(offset, count, 1, one); }, fit);
}

}  // namespace detail

/// Properties of the outlets that `expand` gives. The options count for the inlets too.
template <Inputs inputs, Property... wanted, detail::HasProcesses M>
MOLLIER_PER_TARGET std::size_t batch_expand(const M& model, std::span<const double> a,
                                            std::span<const double> b, std::span<const double> p,
                                            std::span<const double> efficiency,
                                            const std::array<std::span<double>, sizeof...(wanted)>& outputs,
                                            Options options = {}, std::span<Status> statuses = {}) noexcept {
    return detail::run_process<inputs, wanted...>(
        model, a, b, outputs, options, statuses, p.size() == a.size() && efficiency.size() == a.size(),
        [&](const auto& inlet, std::size_t i) { return model.expand(inlet, p[i], efficiency[i], options); });
}

/// The same for `compress`.
template <Inputs inputs, Property... wanted, detail::HasProcesses M>
MOLLIER_PER_TARGET std::size_t
batch_compress(const M& model, std::span<const double> a, std::span<const double> b,
               std::span<const double> p, std::span<const double> efficiency,
               const std::array<std::span<double>, sizeof...(wanted)>& outputs, Options options = {},
               std::span<Status> statuses = {}) noexcept {
    return detail::run_process<inputs, wanted...>(
        model, a, b, outputs, options, statuses, p.size() == a.size() && efficiency.size() == a.size(),
        [&](const auto& inlet, std::size_t i) {
            return model.compress(inlet, p[i], efficiency[i], options);
        });
}

/// The mass flux of `critical_flow`, and any properties of its throat.
template <Inputs inputs, Property... wanted, detail::HasProcesses M>
MOLLIER_PER_TARGET std::size_t
batch_critical_flow(const M& model, std::span<const double> a, std::span<const double> b,
                    std::span<double> mass_flux,
                    const std::array<std::span<double>, sizeof...(wanted)>& throat = {}, Options options = {},
                    std::span<Status> statuses = {}) noexcept {
    const auto choke = [&](const auto& stagnation, std::size_t i) {
        const auto flow = model.critical_flow(stagnation);
        mass_flux[i] = flow.mass_flux();
        return flow.throat();
    };
    return detail::run_process<inputs, wanted...>(model, a, b, throat, options, statuses,
                                                  mass_flux.size() == a.size(), choke);
}

/// `isentropic_efficiency` from the states of a and b to those of c and d. Returns how many are NaN.
template <Inputs inlets, Inputs outlets = inlets, detail::HasProcesses M>
MOLLIER_PER_TARGET std::size_t
batch_isentropic_efficiency(const M& model, std::span<const double> a, std::span<const double> b,
                            std::span<const double> c, std::span<const double> d,
                            std::span<double> efficiency, Options options = {}) noexcept {
    const auto compare = [&](const auto& inlet, std::size_t i) {
        efficiency[i] =
            model.isentropic_efficiency(inlet, detail::inlet_at<outlets>(model, c[i], d[i], options));
        return numeric::is_nan(efficiency[i]) ? typename M::State() : inlet;
    };
    const bool fit = c.size() == a.size() && d.size() == a.size() && efficiency.size() == a.size();
    return detail::run_process<inlets>(model, a, b, {}, options, {}, fit, compare);
}

/// The `exergy` of each state, from a `batch` of h and s. Without a dead state, every state fails.
template <Inputs inputs, detail::HasProcesses M>
MOLLIER_PER_TARGET std::size_t batch_exergy(const M& model, std::span<const double> a,
                                            std::span<const double> b, const typename M::State& dead,
                                            std::span<double> exergy, Options options = {},
                                            std::span<Status> statuses = {}) noexcept {
    using P = Property;
    // Through a state of the model's own, as the dead one may have another reference state.
    const typename M::State own = model.from_Tx(model.T_sat_min, 0.0);
    const double T0 = dead.T(), g0 = own.h() - T0 * own.s() - own.exergy(dead);
    const auto block = [&](std::size_t offset, std::size_t count) {
        const auto part = [&](auto whole) { return whole.empty() ? whole : whole.subspan(offset, count); };
        double s[detail::block_size];
        const std::array<std::span<double>, 2> to{part(exergy), {s, count}};
        std::size_t failed = 0;
        if constexpr (std::is_empty_v<M>) {
            failed = batch<M, inputs, P::h, P::s>(part(a), part(b), to, options, part(statuses));
        } else {
            failed = model.template batch<inputs, P::h, P::s>(part(a), part(b), to, options, part(statuses));
        }
        for (std::size_t i = 0; i < count; ++i)
            exergy[offset + i] -= T0 * s[i] + g0;
        if (!numeric::is_nan(g0)) return failed;
        const Status of_dead = dead.ok() ? Status::state_of_another_model : dead.status();
        for (Status& status : part(statuses))
            status = own.ok() ? of_dead : own.status();
        return count;
    };
    return detail::drive({inputs, a, b, {}, {}, {}, options, statuses}, block, exergy.size() == a.size());
}

}  // namespace mollier
