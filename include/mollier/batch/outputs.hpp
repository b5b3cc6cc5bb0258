#pragma once

#include <mollier/batch/kernels.hpp>
#include <mollier/batch/request.hpp>
#include <mollier/thermo/state.hpp>

// What the two ways to write the properties of a batch have in common.
namespace mollier::detail {

/// What a wet bucket needs beside its two phases.
struct WetKernels {
    /// Turns the liquid's values into the mixture's.
    void (*mix)(const Bucket&, Property, const double* vapour, double* values) noexcept;
    /// dp/dln(T), in a batch with chosen derivatives.
    void (*saturation_slope)(const Bucket&, double* to) noexcept;
    /// All outputs at once, in a batch with fixed derivatives.
    void (*whole)(const Bucket&, double* const* to) noexcept;
};

/// `Phase` holds the kernels for one equation on one instruction set. `T::phase<V, E>()` and
/// `T::wet_kernels<V, branch>()` make them.
template <class T>
concept Outputs = requires(Request request, Bucket bucket, typename T::Phase phase, WetKernels wet,
                           Solution<> solution) {
    { phase.branch } -> std::convertible_to<Branch>;
    // Whether the kernels have every property that is wanted.
    { T::on_lanes(request) } -> std::same_as<bool>;
    // The narrowest lanes that repay compiling the kernels.
    { T::narrowest } -> std::convertible_to<InstructionSet>;
    T::write(request, bucket, phase, phase, wet);
    T::write(request, std::size_t{}, solution, 1.0, 1.0);
};

template <Vector V>
MOLLIER_INLINE Solution<V> wet_in(const Bucket& bucket, std::size_t i) noexcept {
    return Solution<V>::saturated(Branch::liquid, V::load(bucket.p.at + i), V::load(bucket.T.at + i),
                                  V::load(bucket.x.at + i));
}

/// `Candidates` are the properties for which it has the rule of the whole mixture.
template <Vector V, Description D, std::default_initializable Candidates>
MOLLIER_INLINE void mix_columns(const Bucket& bucket, Property property, const double* vapour,
                                double* values) noexcept {
    for (std::size_t i = 0, end = bucket.count; i < end; i += V::size)
        wet_value<D>(wet_in<V>(bucket, i), property, V::load(values + i), V::load(vapour + i), Candidates{})
            .store(values + i);
}

/// The inputs of a vector of a bucket's states.
template <Vector V>
MOLLIER_INLINE Given<V> given_in(const Bucket& bucket, Inputs inputs, std::size_t i) noexcept {
    return {V::load(bucket.a + i), V::load(bucket.b + i), first_input(inputs), second_input(inputs)};
}

/// A property of one phase of a vector of states, from a pass over its potential.
template <Description D, Property property, Vector V, template <class> class Relations>
MOLLIER_INLINE V read_lanes(const Relations<V>& relations, Branch branch, const V& p, const Given<V>& given,
                            bool extrapolates) noexcept {
    if constexpr (follows_inputs(property)) {
        return reconciled<D, property>(given, p, relations.T(), std::same_as<Relations<V>, Helmholtz<V>>,
                                       relations);
    } else {
        return read<D, property>(relations, branch, p, extrapolates);
    }
}

/// The derivatives that it needs.
template <Description D, Equation E, Inputs inputs, Property property>
inline constexpr numeric::Orders
    orders_on_lanes = orders_to_reconcile<D>(inputs, property, E::takes_density) != 0
                          ? orders_to_reconcile<D>(inputs, property, E::takes_density)
                          : orders_needed<D, E::takes_density, property>;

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

    /// Turns the values of the first phase that is present into those of the states.
    void mix(const WetKernels& wet, const Bucket& bucket, Property property, const double* of_vapour,
             double* values) const noexcept {
        if (first && vapour) return wet.mix(bucket, property, of_vapour, values);
        if (bucket.wet && of_whole_mixture(property)) wet.mix(bucket, property, values, values);
    }
};

}  // namespace mollier::detail
