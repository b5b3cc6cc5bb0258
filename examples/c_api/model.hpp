#pragma once

#include <array>
#include <mollier.h>
#include <mollier/thermo/inputs.hpp>
#include <mollier/thermo/options.hpp>
#include <mollier/thermo/status.hpp>
#include <span>

namespace mollier::c_api {

/// What a `mollier_state` holds. `solved` is a value of the model's own type.
struct Record {
    std::uint64_t seal;
    int model;
    int status;
    int phase;
    int region;
    alignas(double) unsigned char solved[sizeof(mollier_state) - 24];
};

struct Answer {
    double value;
    Status status;
};

/// A model without its type. The arguments have been checked.
struct Functions {
    const char* name;
    bool is_water;
    bool has_regions;
    std::array<double, MOLLIER_CONSTANT_P_MAX + 1> constants;
    void (*solve)(Inputs, double a, double b, Options, Record&);
    Answer (*get)(const Record&, int property);
    double (*derivative)(const Record&, Property z, Property x, Property y);
    double (*saturation_derivative)(const Record&, Property z, Property x);
    Answer (*refractive_index)(const Record&, double wavelength);
    /// Null for a model that takes its states one by one. Vector kernels are slow to compile, and only IF97
    /// has them for most pairs.
    std::size_t (*batch)(Inputs, std::span<const double> a, std::span<const double> b,
                         std::span<const Property>, std::span<const std::span<double>>, Options,
                         std::span<Status>);
};

/// Each is compiled in a file of its own.
extern const Functions if97_functions, iapws95_functions, r32_functions, sato1966_functions,
    sato1966_canonical_functions;

}  // namespace mollier::c_api
