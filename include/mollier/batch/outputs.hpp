#pragma once

#include <array>
#include <mollier/batch/kernels.hpp>
#include <mollier/thermo/state.hpp>
#include <span>

// What the two ways to write the properties of a batch have in common.
namespace mollier::detail {

/// What a wet bucket needs beside its two phases.
struct WetKernels {
    /// Turns the liquid's values into the mixture's.
    void (*mix)(const Bucket&, Property, const double* vapour, double* values) noexcept;
    void (*surface_tension)(const Bucket&, double* to) noexcept;
    /// dp/dln(T), in a batch with chosen derivatives.
    void (*saturation_slope)(const Bucket&, double* to) noexcept;
    /// All outputs at once, in a batch with fixed derivatives.
    void (*whole)(const Bucket&, double* const* to) noexcept;
};

/// `Phase` holds the kernels for one equation on one instruction set. `T::phase<V, E>()` and
/// `T::wet_kernels<V, branch>()` make them.
template <class T>
concept Outputs = requires(const T& outputs, Bucket bucket, typename T::Phase phase, WetKernels wet,
                           Solution<> solution) {
    { outputs.spans() } -> std::same_as<std::span<const std::span<double>>>;
    { outputs.wanted() } -> std::same_as<std::span<const Property>>;
    { phase.branch } -> std::convertible_to<Branch>;
    // Whether the kernels have every property that is wanted.
    { outputs.on_lanes() } -> std::same_as<bool>;
    // The narrowest lanes that repay compiling the kernels.
    { T::narrowest } -> std::convertible_to<InstructionSet>;
    outputs.write(bucket, phase, phase, wet);
    outputs.write(std::size_t{}, solution, 1.0, 1.0);
};

template <numeric::Vector V>
MOLLIER_INLINE void mix_columns(const Bucket& bucket, Property property, const double* vapour,
                                double* values) noexcept {
    for (std::size_t i = 0, end = bucket.count; i < end; i += V::size)
        mix(property, V::load(values + i), V::load(vapour + i), V::load(bucket.x.at + i)).store(values + i);
}

template <numeric::Vector V, Description D>
MOLLIER_INLINE void surface_tension_column(const Bucket& bucket, double* to) noexcept {
    for (std::size_t i = 0, end = bucket.count; i < end; i += V::size) {
        Solution<V> wet;
        wet.T = V::load(bucket.T.at + i);
        whole_mixture_value<D, Property::surface_tension>(wet).store(to + i);
    }
}

/// The inputs of a vector of a bucket's states.
template <numeric::Vector V>
MOLLIER_INLINE Given<V> given_in(const Bucket& bucket, Inputs inputs, std::size_t i) noexcept {
    return {V::load(bucket.a + i), V::load(bucket.b + i), first_input(inputs), second_input(inputs)};
}

/// A property of one phase of a vector of states, from a pass over its potential.
template <Description D, Property property, numeric::Vector V, template <class> class Relations>
MOLLIER_INLINE V read_lanes(const Relations<V>& relations, Branch branch, const V& p, const Given<V>& given,
                            bool extrapolates) noexcept {
    return reconciled<D, property>(given, p, relations.T(), std::same_as<Relations<V>, Helmholtz<V>>,
                                   [&]<Property basic>() MOLLIER_INLINE_LAMBDA {
                                       return read<D, basic>(relations, branch, p, extrapolates);
                                   });
}

/// The derivatives that it needs.
template <Description D, Equation E, Inputs inputs, Property property>
inline constexpr numeric::Orders
    orders_on_lanes = follows_inputs(property)
                          ? orders_to_reconcile<D, E>(inputs, property)
                          : orders_needed<D, typename E::template Relations<double>, property>;

/// Whether a state has a property without any equation.
constexpr bool is_stored(Inputs inputs, Property property) noexcept {
    double value = 0;
    return stored(Solution<>{}, Given<double>{1, 1, first_input(inputs), second_input(inputs)}, property,
                  value);
}

/// Writes such a property. A bucket holds the density where its pair has the specific volume.
inline void write_stored(const Bucket& bucket, Inputs inputs, Property property, double* output) noexcept {
    const auto held = [](Property given) { return given == Property::v ? Property::rho : given; };
    const double* from =
        property == Property::p ? bucket.p.at : (property == Property::T ? bucket.T.at : bucket.x.at);
    if (held(property) == held(first_input(inputs))) from = bucket.a;
    if (held(property) == held(second_input(inputs))) from = bucket.b;
    Column derived;
    if (property == Property::v || (property == Property::x && !bucket.wet)) {
        for (std::size_t i = 0; i < bucket.count; ++i)
            derived.at[i] = property == Property::v ? 1 / from[i] : numeric::not_a_number;
        from = derived.at;
    }
    bucket.deliver(output, from);
}

/// The phases that some state of a bucket has. A single phase counts as the first.
struct PhasesPresent {
    bool first = true, vapour = false;

    static PhasesPresent in(const Bucket& bucket) noexcept {
        if (!bucket.wet) return {};
        const double* const x = bucket.x.at;
        const bool alike = std::memcmp(x, x + 1, (bucket.count - 1) * sizeof(double)) == 0;
        return {!alike || x[0] != 1, !alike || x[0] != 0};
    }
};

}  // namespace mollier::detail
