#pragma once

#include <mollier/batch.hpp>
#include <mollier/compiled/functions.hpp>
#include <mollier/thermo/critical_flow.hpp>
#include <new>
#include <type_traits>
#include <utility>

// Fills the tables of functions.hpp from the public members of a model.
namespace mollier::detail::compiled {

/// If this fails for a model's type, enlarge its storage in functions.hpp.
template <class T, std::size_t size>
concept FitsIn = std::is_trivially_copyable_v<T> && sizeof(T) <= size && alignof(T) <= alignof(Storage<size>);

template <class T, std::size_t size>
requires FitsIn<T, size>
const T& held(const Storage<size>& storage) noexcept {
    return *std::launder(reinterpret_cast<const T*>(storage.bytes));
}

/// The table of `StateFunctions` for one model.
template <Model M>
class StateBinding {
public:
    static constexpr StateFunctions functions() noexcept {
        return {.status = status,
                .property_status = property_status,
                .phase = phase,
                .region = region,
                .value = values(EveryProperty{}),
                .get = get,
                .properties = properties,
                .derivative = derivative,
                .second_derivative = second_derivative,
                .saturation_derivative = saturation_derivative,
                .vapour_beside = vapour,
                .refractive_index = refractive_index,
                .estimate = chart<Property, double, double>(),
                .estimate_difference = chart<Difference, double>(),
                .p_sat = p_sat};
    }

private:
    using State = typename M::State;
    using In = const StateStorage&;

    template <std::copyable... Question>
    static constexpr StateFunctions::Chart<Question...> chart() noexcept {
        using D = DescriptionOf<M>;
        if constexpr (D::charted == Charted::none) {
            return nullptr;
        } else {
            return [](const ChartedState& state, Question... question) noexcept {
                return D::Transport::estimate(D::charted, state, question...);
            };
        }
    }

    static double p_sat(double T) noexcept { return M::p_sat(T); }
    static Status status(In state) noexcept { return held<State>(state).status(); }
    static Status property_status(In state, Property property, Conductivity kind) noexcept {
        return held<State>(state).status(property, kind);
    }

    static Phase phase(In state) noexcept { return held<State>(state).phase(); }
    static int region([[maybe_unused]] In state) noexcept {
        if constexpr (M::has_regions) return held<State>(state).region();
        return 0;
    }

    /// Whether a property needs so much of a full pass that it may share the code of the run-time form.
    static constexpr bool shares_pass(Property property) noexcept {
        using D = DescriptionOf<M>;
        return property == Property::frozen_speed_of_sound ||
               (!D::quick && (property == Property::cp || traits(property).reading != Reading::formula) &&
                !needs_only_density<D>(property));
    }

    template <Property property>
    static double value([[maybe_unused]] In state) noexcept {
        if constexpr (!M::has(property)) {
            return numeric::not_a_number;
        } else if constexpr (shares_pass(property)) {
            return get(state, property);
        } else {
            return held<State>(state).template value<property>();
        }
    }
    template <std::size_t... i>
    static constexpr decltype(StateFunctions::value)
    values(std::index_sequence<i...> /*properties*/) noexcept {
        return {value<nth_property<i>>...};
    }

    static double get(In state, Property property) noexcept { return held<State>(state).get(property); }

    static void properties(In state, Pass& pass) noexcept {
        using All = decltype(State().properties());
        new (pass.values.bytes) All(held<State>(state).properties());
        pass.get = [](const Pass::Values& all, Property property) noexcept {
            return held<All>(all).get(property);
        };
    }

    static double derivative(In state, Property z, Property x, Property y) noexcept {
        return held<State>(state).derivative(z, x, y);
    }
    static double second_derivative(In state, Property z, Property x, Property y, Property x2,
                                    Property y2) noexcept {
        return held<State>(state).second_derivative(z, x, y, x2, y2);
    }
    static double saturation_derivative(In state, Property z, Property x) noexcept {
        return held<State>(state).saturation_derivative(z, x);
    }

    static void vapour(In liquid, StateStorage& state) noexcept {
        new (state.bytes) State(vapour_beside(held<State>(liquid)));
    }

    static double refractive_index([[maybe_unused]] In state, [[maybe_unused]] double wavelength) noexcept {
        if constexpr (M::has(Property::refractive_index))
            return held<State>(state).refractive_index(wavelength);
        return numeric::not_a_number;
    }
};

/// The table of `ModelFunctions` for one model.
template <Model M>
class ModelBinding {
public:
    static constexpr ModelFunctions functions() noexcept {
        return {.constants = {.name = M::name,
                              .is_water = M::is_water,
                              .has_regions = M::has_regions,
                              .R = M::R,
                              .molar_mass = M::molar_mass,
                              .T_critical = M::T_critical,
                              .p_critical = M::p_critical,
                              .rho_critical = M::rho_critical,
                              .T_sat_min = M::T_sat_min,
                              .p_sat_min = M::p_sat_min,
                              .T_min = M::T_min,
                              .T_max = M::T_max,
                              .p_max = M::p_max},
                .from = pairs(std::make_index_sequence<input_count>{}),
                .has = M::has,
                .T_sat = T_sat,
                .ideal_gas = ideal_gas,
                .mean_ideal_cp = mean_ideal_cp,
                .expand = expand,
                .compress = compress,
                .isentropic_efficiency = isentropic_efficiency,
                .critical_flow = critical_flow,
                .refuse = refuse,
                .batch = run_chosen<DescriptionOf<M>, true>,
                .on_vectors = with_paths(std::make_index_sequence<input_count>{}),
                .batch_p_sat = mollier::batch_p_sat<M>,
                .batch_T_sat = mollier::batch_T_sat<M>,
                .state = StateBinding<M>::functions()};
    }

private:
    using State = typename M::State;
    using Gas = decltype(M::ideal_gas(1.0, 1.0));

    template <Inputs inputs>
    static void from(double a, double b, Options options, const StateStorage* hint,
                     StateStorage& state) noexcept {
        static constexpr State no_hint;
        new (state.bytes)
            State(M::template from<inputs>(a, b, options, hint != nullptr ? held<State>(*hint) : no_hint));
    }
    template <std::size_t... i>
    static constexpr decltype(ModelFunctions::from) pairs(std::index_sequence<i...> /*pairs*/) noexcept {
        return {from<static_cast<Inputs>(i)>...};
    }
    template <Inputs pair>
    static constexpr bool has_path() noexcept {
        return !std::same_as<typename DispatchOf<DescriptionOf<M>, canonical(pair)>::Paths, FastPaths<>>;
    }
    template <std::size_t... i>
    static constexpr std::array<bool, input_count> with_paths(std::index_sequence<i...> /*pairs*/) noexcept {
        return {has_path<static_cast<Inputs>(i)>()...};
    }

    static double T_sat(double p) noexcept { return M::T_sat(p); }
    static double mean_ideal_cp(double T, Options options) noexcept { return M::mean_ideal_cp(T, options); }

    static void expand(const StateStorage& inlet, double p, double efficiency, Options options,
                       StateStorage& outlet) noexcept {
        new (outlet.bytes) State(M::expand(held<State>(inlet), p, efficiency, options));
    }
    static void compress(const StateStorage& inlet, double p, double efficiency, Options options,
                         StateStorage& outlet) noexcept {
        new (outlet.bytes) State(M::compress(held<State>(inlet), p, efficiency, options));
    }
    static double isentropic_efficiency(const StateStorage& inlet, const StateStorage& outlet) noexcept {
        return M::isentropic_efficiency(held<State>(inlet), held<State>(outlet));
    }
    static double critical_flow(const StateStorage& stagnation, StateStorage& throat) noexcept {
        const CriticalFlow<State> flow = M::critical_flow(held<State>(stagnation));
        new (throat.bytes) State(flow.throat());
        return flow.mass_flux();
    }
    static void refuse(Status why, StateStorage& state) noexcept {
        new (state.bytes) State(with_status(State(), why));
    }

    static void ideal_gas(double p, double T, Options options, Pass& pass) noexcept {
        new (pass.values.bytes) Gas(M::ideal_gas(p, T, options));
        pass.get = [](const Pass::Values& gas, Property property) noexcept {
            // The fugacity of an ideal gas is its pressure.
            return value_of(held<Gas>(gas), property == Property::fugacity ? Property::p : property,
                            EveryProperty{});
        };
    }
};

}  // namespace mollier::detail::compiled
