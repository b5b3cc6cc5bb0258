#pragma once

#include <mollier/batch/request.hpp>
#include <mollier/thermo/estimate.hpp>

// A model without its type: tables of functions, which binding.hpp fills. A new call takes an entry here, its
// function in binding.hpp, and a member of `AnyModel` or `AnyState`.
//
// `detail` has another name in a file that is built for a newer processor. So a user's file reaches these
// tables through pointers alone, and no function that it links to has a type of `detail` as a parameter.
namespace mollier::detail::compiled {

/// Room for a trivially copyable value whose type only the model's own file knows.
template <std::size_t size>
struct Storage {
    alignas(double) unsigned char bytes[size];
};

using StateStorage = Storage<80>;

/// The result of one pass over a potential, and the function that reads it.
struct Pass {
    using Values = Storage<304>;

    double (*get)(const Values&, Property) noexcept = nullptr;
    Values values;
};

/// The members of a model's `State`.
struct StateFunctions {
    template <class Result, class... Arguments>
    using Member = Result (*)(const StateStorage&, Arguments...) noexcept;
    template <class... Question>
    using Chart = Estimate (*)(const ChartedState&, Question...) noexcept;

    Member<Status> status;
    Member<Status, Property, Conductivity> property_status;
    Member<Phase> phase;
    Member<int> region;
    /// One for each of `all_properties`, which computes only the derivatives of the potential that it needs.
    std::array<Member<double>, all_properties.size()> value;
    Member<double, Property> get;
    Member<void, Pass&> properties;
    Member<double, Property, Property, Property> derivative;
    Member<double, Property, Property, Property, Property, Property> second_derivative;
    Member<double, Property, Property> saturation_derivative;
    Member<void, StateStorage&> vapour_beside;
    Member<double, double> refractive_index;
    /// The model's uncertainties or null, and its saturation line, by which a state is found among them.
    Chart<Property, double, double> estimate;
    Chart<Difference, double> estimate_difference;
    double (*p_sat)(double T) noexcept;
};

/// The constants of a model, under the same names.
struct Constants {
    const char* name;
    bool is_water;
    bool has_regions;
    /// Specific gas constant in J/(kg K), and molar mass in kg/mol.
    double R, molar_mass;
    double T_critical, p_critical, rho_critical;
    /// The lower end of the saturation line.
    double T_sat_min, p_sat_min;
    /// The extremes of the range, which need not be a rectangle.
    double T_min, T_max, p_max;
};

/// The static members of a model, and its batches.
struct ModelFunctions {
    using From = void (*)(double a, double b, Options, const StateStorage* hint, StateStorage&) noexcept;
    using Process = void (*)(const StateStorage& inlet, double p, double efficiency, Options,
                             StateStorage&) noexcept;
    using SaturationBatch = std::size_t (*)(std::span<const double>, std::span<double>, Options) noexcept;

    Constants constants;
    /// One for each pair. The hint may be null.
    std::array<From, input_count> from;
    bool (*has)(Property) noexcept;
    double (*T_sat)(double p) noexcept;
    void (*ideal_gas)(double p, double T, Options, Pass&) noexcept;
    double (*mean_ideal_cp)(double T, Options) noexcept;
    Process expand, compress;
    double (*isentropic_efficiency)(const StateStorage& inlet, const StateStorage& outlet) noexcept;
    /// Returns the mass flux.
    double (*critical_flow)(const StateStorage& stagnation, StateStorage& throat) noexcept;
    /// Makes a state that is refused.
    void (*refuse)(Status, StateStorage&) noexcept;
    std::size_t (*batch)(const Request&) noexcept;
    /// Whether each pair has a fast path, which `batch` runs on vectors.
    std::array<bool, input_count> on_vectors;
    SaturationBatch batch_p_sat;
    SaturationBatch batch_T_sat;
    StateFunctions state;
};

}  // namespace mollier::detail::compiled
