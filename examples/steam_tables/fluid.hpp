#pragma once

/// The library's models behind one run-time interface. Only the files in fluids/ compile the models.

#include <mollier/thermo/inputs.hpp>
#include <mollier/thermo/options.hpp>
#include <mollier/thermo/property.hpp>
#include <mollier/thermo/status.hpp>

#include <limits>
#include <memory>
#include <span>
#include <string_view>

namespace mollier::cli {

inline constexpr double undefined = std::numeric_limits<double>::quiet_NaN();

/// The further arguments of the properties that have some.
struct Variants {
    Conductivity conductivity = Conductivity::iapws_2011;
    double wavelength = 589.26e-9;

    /// Whether the property differs from the library's default.
    bool affect(Property property) const {
        if (property == Property::refractive_index) return wavelength != Variants{}.wavelength;
        return conductivity != Variants{}.conductivity &&
               (property == Property::conductivity || property == Property::prandtl ||
                property == Property::thermal_diffusivity);
    }
};

/// A state of any model, in base SI. Whatever it does not have is NaN.
class Point {
public:
    virtual ~Point() = default;

    virtual Status status() const = 0;
    virtual double get(Property property) const = 0;
    /// Why a property is NaN.
    virtual Status status(Property property) const = 0;

    virtual Phase phase() const { return Phase::none; }
    virtual double region() const { return undefined; }
    virtual double variant(Property property, const Variants&) const { return get(property); }
    /// (dz/dx) at constant y.
    virtual double derivative(Property /*z*/, Property /*x*/, Property /*y*/) const { return undefined; }
    virtual double saturation_derivative(Property /*z*/, Property /*x*/) const { return undefined; }

    bool ok() const { return status() == Status::ok; }
};

struct FluidConstants {
    std::string_view name;
    double R, molar_mass, T_critical, p_critical, rho_critical, T_sat_min, p_sat_min, T_min, T_max, p_max;
    bool is_water, has_regions;
};

class Fluid : public FluidConstants {
public:
    explicit Fluid(const FluidConstants& constants) : FluidConstants(constants) {}
    virtual ~Fluid() = default;

    virtual std::unique_ptr<Point> state(Inputs inputs, double a, double b,
                                         Options options = exact) const = 0;
    virtual std::unique_ptr<Point> ideal_gas(double p, double T) const = 0;
    virtual double mean_ideal_cp(double T) const = 0;
    virtual double p_sat(double T) const = 0;
    virtual double T_sat(double p) const = 0;

    /// Many states on the library's vector path.
    virtual void states(Inputs inputs, std::span<const double> a, std::span<const double> b,
                        std::span<const Property> properties, std::span<const std::span<double>> results,
                        Options options, std::span<Status> statuses) const = 0;
};

const Fluid& if97_fluid();
const Fluid& iapws95_fluid();
const Fluid& r32_fluid();
const Fluid& sato1966_fluid();

}  // namespace mollier::cli
