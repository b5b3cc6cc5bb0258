#pragma once

#include "fluid.hpp"

#include <mollier/batch.hpp>

#include <array>
#include <cmath>
#include <utility>

namespace mollier::cli {

template <Model M>
class ModelPoint final : public Point {
public:
    explicit ModelPoint(const typename M::State& state) : state_(state) {}

    Status status() const override { return state_.status(); }
    double get(Property property) const override { return state_.get(property); }
    Status status(Property property) const override { return state_.status(property); }
    Phase phase() const override { return state_.phase(); }

    double region() const override {
        if constexpr (M::has_regions) {
            if (state_.ok()) return state_.region();
        }
        return undefined;
    }

    double variant(Property property, const Variants& variants) const override {
        if constexpr (M::is_water) {
            switch (property) {
            case Property::conductivity: return state_.conductivity(variants.conductivity);
            case Property::prandtl: return state_.prandtl(variants.conductivity);
            case Property::thermal_diffusivity: return state_.thermal_diffusivity(variants.conductivity);
            case Property::refractive_index: return state_.refractive_index(variants.wavelength);
            default: break;
            }
        }
        return get(property);
    }

    double derivative(Property z, Property x, Property y) const override {
        return state_.derivative(z, x, y);
    }
    double saturation_derivative(Property z, Property x) const override {
        return state_.saturation_derivative(z, x);
    }

private:
    typename M::State state_;
};

/// The ideal gas, over the range of the model.
template <Model M>
class IdealGasPoint final : public Point {
public:
    IdealGasPoint(double p, double T) : status_(M::from_pT(p, T).status()) {
        if (status_ == Status::ok) fill(M::ideal_gas(p, T), std::make_index_sequence<count>{});
    }

    Status status() const override { return status_; }
    double get(Property property) const override {
        return status(property) == Status::ok ? values_[static_cast<std::size_t>(property)] : undefined;
    }
    Status status(Property property) const override {
        if (status_ != Status::ok) return status_;
        return water_only(property) || property == Property::x ? Status::undefined_for_model : Status::ok;
    }

private:
    static constexpr auto count = static_cast<std::size_t>(Property::viscosity);

    template <class Gas, std::size_t... i>
    void fill(const Gas& gas, std::index_sequence<i...>) {
        // The fugacity of an ideal gas is its pressure.
        constexpr auto source = [](Property property) {
            return property == Property::fugacity ? Property::p : property;
        };
        values_ = {gas.template value<source(static_cast<Property>(i))>()...};
    }

    Status status_;
    std::array<double, count> values_{};
};

template <Model M>
class ModelFluid final : public Fluid {
public:
    ModelFluid()
        : Fluid({M::name, M::R, M::molar_mass, M::T_critical, M::p_critical, M::rho_critical, M::T_sat_min,
                 M::p_sat_min, M::T_min, M::T_max, M::p_max, M::is_water, M::has_regions}) {}

    std::unique_ptr<Point> state(Inputs inputs, double a, double b, Options options) const override {
        return std::make_unique<ModelPoint<M>>(M::from(inputs, a, b, options));
    }
    std::unique_ptr<Point> ideal_gas(double p, double T) const override {
        return std::make_unique<IdealGasPoint<M>>(p, T);
    }
    double mean_ideal_cp(double T) const override { return M::mean_ideal_cp(T); }
    double p_sat(double T) const override { return M::p_sat(T); }
    double T_sat(double p) const override { return M::T_sat(p); }

    void states(Inputs inputs, std::span<const double> a, std::span<const double> b,
                std::span<const Property> properties, std::span<const std::span<double>> results,
                Options options, std::span<Status> statuses) const override {
        batch<M>(inputs, a, b, properties, results, options, statuses);
    }
};

}  // namespace mollier::cli
