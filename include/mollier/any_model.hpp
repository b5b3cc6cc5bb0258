#pragma once

#include <mollier/numeric/hide_macros.hpp>

#include <array>
#include <mollier/compiled/any_state.hpp>
#include <mollier/compiled/threads.hpp>
#include <mollier/thermo/saturation.hpp>
#include <mollier/thermo/typed_batch.hpp>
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
class AnyModel : public detail::compiled::Constants, public detail::TypedBatch<AnyModel> {
    using Pressure = detail::compiled::In<Dimension::pressure>;
    using Temperature = detail::compiled::In<Dimension::temperature>;
    using Density = detail::compiled::In<Dimension::density>;
    using Volume = detail::compiled::In<Dimension::specific_volume>;
    using Energy = detail::compiled::In<Dimension::specific_energy>;
    using Entropy = detail::compiled::In<Dimension::specific_entropy>;
    using Quality = detail::compiled::In<Dimension::none>;
    using Extra = detail::compiled::OptionsOrHint;

public:
    using State = AnyState;

    static constexpr std::size_t count = 5;

    /// IF97, IAPWS95, R32, Sato1966 and Sato1966Canonical. Each keeps its position in later releases.
    [[nodiscard]] static std::array<AnyModel, count> all() noexcept;
    /// The model at this position of `all()`, if there is one.
    [[nodiscard]] static std::optional<AnyModel> numbered(std::size_t position) noexcept;
    /// The model of this name, if there is one. Letter case, hyphens, underscores and spaces do not count.
    [[nodiscard]] static std::optional<AnyModel> named(std::string_view text) noexcept;

    /// Whether the two are the same model.
    [[nodiscard]] MOLLIER_PER_TARGET bool operator==(const AnyModel& other) const noexcept {
        return functions_ == other.functions_;
    }

    /// The state of an input pair. After the inputs may follow `Options`, a nearby state as a hint, or both.
    /// A hint of another model is ignored.
    [[nodiscard]] State from(Inputs inputs, double a, double b, Extra extra = {},
                             Extra more = {}) const noexcept {
        const auto pair = static_cast<std::size_t>(inputs);
        State state;
        state.functions_ = &functions_->state;
        if (pair < input_count) {
            const State* const hint = takes(extra.hint) ? extra.hint : more.hint;
            functions_->from[pair](a, b, extra.options | more.options,
                                   takes(hint) ? &hint->storage_ : nullptr, state.storage_);
        } else {
            // An unknown pair has the status of options that contradict each other.
            functions_->from[0](a, b, metastable_liquid | metastable_vapour, nullptr, state.storage_);
        }
        return state;
    }

    template <Inputs inputs>
    [[nodiscard]] State from(double a, double b, Extra extra = {}, Extra more = {}) const noexcept {
        return from(inputs, a, b, extra, more);
    }

    [[nodiscard]] State from_pT(Pressure p, Temperature T, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::pT>(p.si, T.si, extra, more);
    }
    [[nodiscard]] State from_ph(Pressure p, Energy h, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::ph>(p.si, h.si, extra, more);
    }
    [[nodiscard]] State from_ps(Pressure p, Entropy s, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::ps>(p.si, s.si, extra, more);
    }
    [[nodiscard]] State from_hs(Energy h, Entropy s, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::hs>(h.si, s.si, extra, more);
    }
    [[nodiscard]] State from_px(Pressure p, Quality x, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::px>(p.si, x.si, extra, more);
    }
    [[nodiscard]] State from_Tx(Temperature T, Quality x, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::Tx>(T.si, x.si, extra, more);
    }
    [[nodiscard]] State from_pv(Pressure p, Volume v, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::pv>(p.si, v.si, extra, more);
    }
    [[nodiscard]] State from_pu(Pressure p, Energy u, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::pu>(p.si, u.si, extra, more);
    }
    [[nodiscard]] State from_Tv(Temperature T, Volume v, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::Tv>(T.si, v.si, extra, more);
    }
    [[nodiscard]] State from_Ts(Temperature T, Entropy s, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::Ts>(T.si, s.si, extra, more);
    }
    [[nodiscard]] State from_Th(Temperature T, Energy h, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::Th>(T.si, h.si, extra, more);
    }
    [[nodiscard]] State from_vu(Volume v, Energy u, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::vu>(v.si, u.si, extra, more);
    }
    [[nodiscard]] State from_vh(Volume v, Energy h, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::vh>(v.si, h.si, extra, more);
    }
    [[nodiscard]] State from_vs(Volume v, Entropy s, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::vs>(v.si, s.si, extra, more);
    }
    [[nodiscard]] State from_hx(Energy h, Quality x, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::hx>(h.si, x.si, extra, more);
    }
    [[nodiscard]] State from_sx(Entropy s, Quality x, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::sx>(s.si, x.si, extra, more);
    }
    [[nodiscard]] State from_vx(Volume v, Quality x, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::vx>(v.si, x.si, extra, more);
    }
    [[nodiscard]] State from_prho(Pressure p, Density rho, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::prho>(p.si, rho.si, extra, more);
    }
    [[nodiscard]] State from_Trho(Temperature T, Density rho, Extra extra = {},
                                  Extra more = {}) const noexcept {
        return from<Inputs::Trho>(T.si, rho.si, extra, more);
    }
    [[nodiscard]] State from_rhou(Density rho, Energy u, Extra extra = {}, Extra more = {}) const noexcept {
        return from<Inputs::rhou>(rho.si, u.si, extra, more);
    }

    /// Saturation pressure. NaN outside T_sat_min to T_critical.
    [[nodiscard]] double p_sat(Temperature T) const noexcept { return functions_->p_sat(T.si); }
    /// Saturation temperature. NaN outside p_sat_min to p_critical.
    [[nodiscard]] double T_sat(Pressure p) const noexcept { return functions_->T_sat(p.si); }

    /// Both saturated phases from one solution.
    [[nodiscard]] Saturation<State> saturation_at_p(Pressure p, Options options = {}) const noexcept {
        return Saturation<State>(from(Inputs::px, p.si, 0, options));
    }
    [[nodiscard]] Saturation<State> saturation_at_T(Temperature T, Options options = {}) const noexcept {
        return Saturation<State>(from(Inputs::Tx, T.si, 0, options));
    }

    /// The ideal-gas state, on the model's zero of energy and entropy. NaN outside T_min to T_max and p_max.
    /// Of the options only `extrapolate` counts, which widens the temperatures.
    [[nodiscard]] AnyProperties ideal_gas(Pressure p, Temperature T, Options options = {}) const noexcept {
        AnyProperties gas;
        functions_->ideal_gas(p.si, T.si, options, gas.pass_);
        return gas;
    }

    /// The mean isobaric heat capacity of the ideal gas between 273.15 K and T, J/(kg K).
    [[nodiscard]] double mean_ideal_cp(Temperature T, Options options = {}) const noexcept {
        return functions_->mean_ideal_cp(T.si, options);
    }

    /// Many states at once, by the rules of <mollier/batch.hpp>, with one output for each property. Returns
    /// the number of states whose status is not ok. On x86-64 it needs AVX2 to use vectors.
    MOLLIER_PER_TARGET std::size_t batch(Inputs inputs, std::span<const double> a, std::span<const double> b,
                                         std::span<const Property> properties,
                                         std::span<const std::span<double>> outputs, Options options = {},
                                         std::span<Status> statuses = {}) const noexcept {
        return detail::compiled::share_out(*functions_,
                                           {inputs, a, b, properties, {}, outputs, options, statuses});
    }

    /// With derivatives, whose outputs follow those of the properties.
    MOLLIER_PER_TARGET std::size_t batch(Inputs inputs, std::span<const double> a, std::span<const double> b,
                                         std::span<const Property> properties,
                                         std::span<const Derivative> derivatives,
                                         std::span<const std::span<double>> outputs, Options options = {},
                                         std::span<Status> statuses = {}) const noexcept {
        return detail::compiled::share_out(
            *functions_, {inputs, a, b, properties, derivatives, outputs, options, statuses});
    }

    /// As in `model.batch<Inputs::vu, Property::p, Property::T>(v, u, {p, T})`.
    using detail::TypedBatch<AnyModel>::batch;

    /// Those two with derivatives among the properties, in any order.
    template <Inputs inputs, auto... wanted>
    requires detail::WithDerivative<decltype(wanted)...> MOLLIER_PER_TARGET std::size_t
    batch(std::span<const double> a, std::span<const double> b,
          const std::array<std::span<double>, sizeof...(wanted)>& outputs, Options options = {},
          std::span<Status> statuses = {})
    const noexcept {
        constexpr std::size_t plain =
            (0U + ... + (std::convertible_to<decltype(wanted), Property> ? 1U : 0U));
        std::array<Property, plain> properties{};
        std::array<Derivative, sizeof...(wanted) - plain> derivatives{};
        std::array<std::span<double>, sizeof...(wanted)> sorted;
        std::size_t i = 0, k = 0;
        const auto sort = [&](auto output) {
            const std::span<double> to = outputs[i + k];
            if constexpr (std::same_as<decltype(output), Property>) {
                sorted[i] = to;
                properties[i++] = output;
            } else {
                sorted[plain + k] = to;
                derivatives[k++] = output;
            }
        };
        (sort(wanted), ...);
        return batch(inputs, a, b, properties, derivatives, sorted, options, statuses);
    }

    template <Inputs inputs, auto... wanted, std::convertible_to<std::span<Status>> Statuses>
    requires detail::WithDerivative<decltype(wanted)...> MOLLIER_PER_TARGET std::size_t
    batch(std::span<const double> a, std::span<const double> b,
          const std::array<std::span<double>, sizeof...(wanted)>& outputs, Statuses&& statuses)
    const noexcept {
        return batch<inputs, wanted...>(a, b, outputs, Options{}, std::forward<Statuses>(statuses));
    }

    /// `p_sat` of each temperature. Returns how many are out of range.
    MOLLIER_PER_TARGET std::size_t batch_p_sat(std::span<const double> T, std::span<double> p,
                                               Options options = {}) const noexcept {
        return detail::compiled::share_out(functions_->batch_p_sat, T, p, options);
    }

    /// `T_sat` of each pressure. Returns how many are out of range.
    MOLLIER_PER_TARGET std::size_t batch_T_sat(std::span<const double> p, std::span<double> T,
                                               Options options = {}) const noexcept {
        return detail::compiled::share_out(functions_->batch_T_sat, p, T, options);
    }

private:
    explicit AnyModel(const detail::compiled::ModelFunctions& functions) noexcept
        : Constants(functions.constants), functions_(&functions) {}

    [[nodiscard]] MOLLIER_PER_TARGET bool takes(const State* hint) const noexcept {
        return hint != nullptr && hint->functions_ == &functions_->state;
    }

    const detail::compiled::ModelFunctions* functions_;
};

}  // namespace mollier

#include <mollier/numeric/restore_macros.hpp>
