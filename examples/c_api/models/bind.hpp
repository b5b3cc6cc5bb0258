#pragma once

#include "../model.hpp"

#include <mollier/thermo/model.hpp>
#include <new>

namespace mollier::c_api {

template <Model M>
class Binding {
public:
    static constexpr Functions functions(decltype(Functions::batch) batch = nullptr) noexcept {
        return {M::name,
                M::is_water,
                M::has_regions,
                {M::R, M::molar_mass, M::T_critical, M::p_critical, M::rho_critical, M::T_sat_min,
                 M::p_sat_min, M::T_min, M::T_max, M::p_max},
                solve,
                get,
                derivative,
                saturation_derivative,
                refractive_index,
                batch};
    }

private:
    using State = typename M::State;

    struct Solved {
        State state;
        decltype(State().properties()) properties;
    };
    static_assert(sizeof(Solved) <= sizeof(Record::solved));
    static_assert(alignof(Solved) <= alignof(double));
    static_assert(std::is_trivially_copyable_v<Solved>);

    static const Solved& solved(const Record& record) noexcept {
        return *std::launder(reinterpret_cast<const Solved*>(record.solved));
    }

    static void solve(Inputs inputs, double a, double b, Options options, Record& record) noexcept {
        const State state = M::from(inputs, a, b, options);
        new (record.solved) Solved{state, state.properties()};
        record.status = static_cast<int>(state.status());
        record.phase = static_cast<int>(state.phase());
        if constexpr (M::has_regions) record.region = state.region();
    }

    static Answer get(const Record& record, int number) noexcept {
        const auto& [state, properties] = solved(record);
        if (number < MOLLIER_PROPERTY_VISCOSITY_INDUSTRIAL) {
            const auto property = static_cast<Property>(number);
            return {properties.get(property), state.status(property)};
        }
        if constexpr (M::is_water) {
            constexpr Conductivity old = Conductivity::industrial_1985;
            const Status conducts = state.status(Property::conductivity, old);
            if (number == MOLLIER_PROPERTY_CONDUCTIVITY_1985) return {state.conductivity(old), conducts};
            if (number == MOLLIER_PROPERTY_PRANDTL_1985) return {state.prandtl(old), conducts};
            if (number == MOLLIER_PROPERTY_THERMAL_DIFFUSIVITY_1985)
                return {state.thermal_diffusivity(old), conducts};
            const bool enhanced = number == MOLLIER_PROPERTY_VISCOSITY_SCIENTIFIC;
            return {state.viscosity(enhanced ? Viscosity::scientific : Viscosity::industrial),
                    state.status(Property::viscosity)};
        } else {
            return {numeric::not_a_number, Status::undefined_for_model};
        }
    }

    static double derivative(const Record& record, Property z, Property x, Property y) noexcept {
        return solved(record).state.derivative(z, x, y);
    }

    static double saturation_derivative(const Record& record, Property z, Property x) noexcept {
        return solved(record).state.saturation_derivative(z, x);
    }

    static Answer refractive_index([[maybe_unused]] const Record& record,
                                   [[maybe_unused]] double wavelength) noexcept {
        if constexpr (M::is_water) {
            const State& state = solved(record).state;
            return {state.refractive_index(wavelength), state.status(Property::refractive_index, wavelength)};
        } else {
            return {numeric::not_a_number, Status::undefined_for_model};
        }
    }
};

}  // namespace mollier::c_api
