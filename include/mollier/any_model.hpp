#pragma once

#include <mollier/numeric/hide_macros.hpp>

#include <array>
#include <mollier/batch/processes.hpp>
#include <mollier/batch/typed.hpp>
#include <mollier/compiled/any_state.hpp>
#include <mollier/compiled/shifted_batch.hpp>
#include <mollier/thermo/critical_flow.hpp>
#include <mollier/thermo/saturation.hpp>
#include <optional>
#include <span>
#include <string_view>

namespace mollier {

/// A model that is chosen at run time and compiled once: link `mollier::compiled`. It has the constants and
/// the functions of the models in the headers, as members of a value, for `double` alone.
///
///     const std::optional<AnyModel> water = AnyModel::named("IF97");
///     const AnyState state = water->from_vu(v, u);
///
/// Bad input gives a status and NaN properties. No call throws, allocates or keeps anything.
class AnyModel : public detail::compiled::Constants,
                 public detail::NamedInputsOf<AnyModel, detail::compiled::Face>,
                 public detail::Batches<AnyModel, true> {
    using Pressure = detail::compiled::In<units::Kind::pressure>;
    using Temperature = detail::compiled::In<units::Kind::temperature>;
    using Extra = detail::compiled::OptionsOrHint;
    using Storage = detail::compiled::StateStorage;

public:
    using State = AnyState;

    static constexpr std::size_t count = 6;

    /// IF97, IAPWS95, R32, Sato1966, Sato1966Canonical and D2O. Each keeps its position in later releases.
    [[nodiscard]] static std::array<AnyModel, count> all() noexcept;
    /// The model at this position of `all()`, if there is one.
    [[nodiscard]] static std::optional<AnyModel> numbered(std::size_t position) noexcept;
    /// The model of this name, if there is one. Letter case, hyphens, underscores and spaces do not count.
    [[nodiscard]] static std::optional<AnyModel> named(std::string_view text) noexcept;

    /// The same model with another zero of its energies and its entropy, for inputs and results. If it lacks
    /// the state that defines that zero, it refuses every call with `reference_out_of_range`.
    [[nodiscard]] AnyModel with_reference(Reference reference) const noexcept;
    [[nodiscard]] MOLLIER_PER_TARGET Reference reference() const noexcept { return reference_; }
    /// Whether the state that defines a reference is in the model's range.
    [[nodiscard]] MOLLIER_PER_TARGET bool has(Reference reference) const noexcept {
        return with_reference(reference).has_zero_;
    }

    /// Whether the two are the same model, with the same reference state.
    [[nodiscard]] MOLLIER_PER_TARGET bool operator==(const AnyModel& other) const noexcept {
        return functions_ == other.functions_ && reference_ == other.reference_;
    }

    /// The state of an input pair. After the inputs may follow `Options`, a nearby state as a hint, or both.
    /// A hint of another model is ignored.
    [[nodiscard]] State from(Inputs inputs, double a, double b, Extra extra = {},
                             Extra more = {}) const noexcept {
        const auto pair = static_cast<std::size_t>(inputs);
        State state(&functions_->state);
        if (!has_zero_) {
            functions_->refuse(Status::reference_out_of_range, state.storage_);
        } else if (pair < input_count) {
            if (reference_ != Reference::own) {
                state.shift_ = {shift_.energy, shift_.entropy, a, b};
                a -= shift_.of(first_input(inputs));
                b -= shift_.of(second_input(inputs));
            }
            const State* const hint = takes(extra.hint) ? extra.hint : more.hint;
            functions_->from[pair](a, b, extra.options | more.options,
                                   takes(hint) ? &hint->storage_ : nullptr, state.storage_);
        } else {
            // An unknown pair has the status of options that contradict each other.
            functions_->from[0](a, b, metastable_liquid | metastable_vapour, nullptr, state.storage_);
        }
        return state;
    }

    template <Inputs inputs, std::convertible_to<double> A, std::convertible_to<double> B>
    [[nodiscard]] State from(A a, B b, Extra extra = {}, Extra more = {}) const noexcept {
        return from(inputs, static_cast<double>(a), static_cast<double>(b), extra, more);
    }

    /// Whether the model has an equation for a property.
    [[nodiscard]] MOLLIER_PER_TARGET bool has(Property property) const noexcept {
        return functions_->has(property);
    }

    /// Saturation pressure. NaN outside T_sat_min to T_critical.
    [[nodiscard]] double p_sat(Temperature T) const noexcept { return functions_->state.p_sat(T.si); }
    /// Saturation temperature. NaN outside p_sat_min to p_critical.
    [[nodiscard]] double T_sat(Pressure p) const noexcept { return functions_->T_sat(p.si); }

    /// Both saturated phases from one solution.
    [[nodiscard]] Saturation<State> saturation_at_p(Pressure p, Options options = {}) const noexcept {
        return Saturation<State>(from(Inputs::px, p.si, 0, options));
    }
    [[nodiscard]] Saturation<State> saturation_at_T(Temperature T, Options options = {}) const noexcept {
        return Saturation<State>(from(Inputs::Tx, T.si, 0, options));
    }

    /// The outlet of a turbine with an isentropic efficiency in (0, 1], on the exact path.
    [[nodiscard]] State expand(const State& inlet, Pressure p, double efficiency,
                               Options options = {}) const noexcept {
        return follow(inlet, [&](Storage& outlet) {
            functions_->expand(inlet.storage_, p.si, efficiency, options, outlet);
        });
    }
    /// The same of a pump or a compressor.
    [[nodiscard]] State compress(const State& inlet, Pressure p, double efficiency,
                                 Options options = {}) const noexcept {
        return follow(inlet, [&](Storage& outlet) {
            functions_->compress(inlet.storage_, p.si, efficiency, options, outlet);
        });
    }

    /// That of an expansion or a compression, by the pressures. Measured states may give more than 1, or less
    /// than 0. NaN at equal pressures, and if a state or the isentropic outlet is not ok.
    [[nodiscard]] MOLLIER_PER_TARGET double isentropic_efficiency(const State& inlet,
                                                                  const State& outlet) const noexcept {
        return takes(&inlet) && takes(&outlet)
                   ? functions_->isentropic_efficiency(inlet.storage_, outlet.storage_)
                   : numeric::not_a_number;
    }

    /// The choked flow from a state at rest through an ideal nozzle, with the phases in equilibrium and at
    /// one velocity.
    [[nodiscard]] MOLLIER_PER_TARGET CriticalFlow<State>
    critical_flow(const State& stagnation) const noexcept {
        double mass_flux = numeric::not_a_number;
        const State throat = follow(stagnation, [&](Storage& narrowest) {
            mass_flux = functions_->critical_flow(stagnation.storage_, narrowest);
        });
        return {throat, mass_flux};
    }

    /// The ideal-gas state, on the model's zero of energy and entropy. NaN outside T_min to T_max and p_max.
    /// Of the options only `extrapolate` counts, which widens the temperatures.
    [[nodiscard]] AnyProperties ideal_gas(Pressure p, Temperature T, Options options = {}) const noexcept {
        AnyProperties gas;
        if (has_zero_) functions_->ideal_gas(p.si, T.si, options, gas.pass_);
        gas.shift_ = shift_;
        return gas;
    }

    /// The mean isobaric heat capacity of the ideal gas between 273.15 K and T, J/(kg K).
    [[nodiscard]] double mean_ideal_cp(Temperature T, Options options = {}) const noexcept {
        return functions_->mean_ideal_cp(T.si, options);
    }

    /// Whether `batch` has vector code for the stable states of a pair.
    [[nodiscard]] MOLLIER_PER_TARGET bool on_vectors(Inputs inputs) const noexcept {
        const auto pair = static_cast<std::size_t>(inputs);
        return pair < input_count && functions_->on_vectors[pair];
    }

    /// `p_sat` of each temperature. Returns how many are out of range.
    MOLLIER_PER_TARGET std::size_t batch_p_sat(std::span<const double> T, std::span<double> p,
                                               Options options = {}) const noexcept {
        return share_out(functions_->batch_p_sat, T, p, options);
    }

    /// `T_sat` of each pressure. Returns how many are out of range.
    MOLLIER_PER_TARGET std::size_t batch_T_sat(std::span<const double> p, std::span<double> T,
                                               Options options = {}) const noexcept {
        return share_out(functions_->batch_T_sat, p, T, options);
    }

private:
    friend Batches;

    /// The library has no threads, so with `parallel` it gets one block at a time.
    MOLLIER_INLINE std::size_t run(const detail::Request& all) const noexcept {
        using namespace detail::compiled;
        if (reference_ != Reference::own) {
            if (has_zero_ && only_moves(all)) return moved_batch(all, shift_, functions_->batch);
            return state_by_state(all,
                                  [&](double a, double b) { return from(all.inputs, a, b, all.options); });
        }
#if !defined(_OPENMP)
        return functions_->batch(all);
#else
        if (!all.options.has(parallel) || all.outputs.size() > most_outputs) return functions_->batch(all);
        return detail::drive(all, [&](std::size_t offset, std::size_t size) {
            std::span<double> outputs[most_outputs];
            return functions_->batch(part_of(all, offset, size, outputs));
        });
#endif
    }

    MOLLIER_INLINE static std::size_t share_out(detail::compiled::ModelFunctions::SaturationBatch line,
                                                std::span<const double> input, std::span<double> output,
                                                Options options) noexcept {
        return detail::drive(input, output, options, [&](std::size_t offset, std::size_t size) {
            return line(input.subspan(offset, size), output.subspan(offset, size), options);
        });
    }

    /// The state that a process leads to from one of this model.
    template <std::invocable<Storage&> Process>
    [[nodiscard]] MOLLIER_INLINE State follow(const State& inlet, const Process& process) const noexcept {
        if (!inlet.has_model()) return inlet;
        State outlet(&functions_->state);
        outlet.shift_ = shift_;
        if (has_zero_ && takes(&inlet)) {
            process(outlet.storage_);
        } else {
            functions_->refuse(has_zero_ ? Status::state_of_another_model : Status::reference_out_of_range,
                               outlet.storage_);
        }
        return outlet;
    }

    explicit AnyModel(const detail::compiled::ModelFunctions& functions) noexcept
        : Constants(functions.constants), functions_(&functions) {}

    [[nodiscard]] MOLLIER_PER_TARGET bool takes(const State* hint) const noexcept {
        return hint != nullptr && hint->functions_ == &functions_->state;
    }

    const detail::compiled::ModelFunctions* functions_;
    detail::compiled::Shift shift_;
    Reference reference_ = Reference::own;
    bool has_zero_ = true;
};

}  // namespace mollier

#include <mollier/numeric/restore_macros.hpp>
