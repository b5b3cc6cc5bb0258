#pragma once

#include <mollier/batch/outputs.hpp>

namespace mollier::detail {

/// Properties that are fixed at compile time. One kernel computes them all, from just the derivatives that
/// they need.
template <Description D, Inputs inputs, Property... properties>
struct FixedOutputs {
    static constexpr std::size_t count = sizeof...(properties);
    /// Newton's method from a density gains a quarter at most on two lanes.
    static constexpr InstructionSet narrowest =
        (first_input(inputs) == Property::v || first_input(inputs) == Property::rho) &&
                second_input(inputs) != Property::x
            ? InstructionSet::avx2
            : InstructionSet::baseline;
    static constexpr std::array<Property, count> list{properties...};
    static constexpr bool all_stored = (... && is_stored(inputs, properties));

    using Columns = std::array<double*, count>;
    struct Phase {
        void (*compute)(const Bucket&, Branch, const Column& rho, const Columns& to) noexcept;
        Branch branch;
    };

    std::array<std::span<double>, count> outputs;

    [[nodiscard]] std::span<const std::span<double>> spans() const noexcept { return outputs; }
    [[nodiscard]] static std::span<const Property> wanted() noexcept { return list; }

    [[nodiscard]] static bool on_lanes() noexcept { return true; }

    template <numeric::Vector V, Equation E>
    static constexpr Phase phase() noexcept {
        Phase result{};
        if constexpr (!all_stored) result.compute = kernel<V, compute<V, E>>;
        return result;
    }

    template <numeric::Vector V, Branch /*liquid*/>
    static constexpr WetKernels wet_kernels() noexcept {
        WetKernels result{};
        if constexpr (!all_stored) result.mix = kernel<V, mix_columns<V>>;
        if constexpr ((... || (properties == Property::surface_tension)))
            result.surface_tension = kernel<V, surface_tension_column<V, D>>;
        return result;
    }

    void write(std::size_t i, const Solution<>& solution, double a, double b) const noexcept {
        const State<D> state(solution, given(inputs, solution, a, b));
        std::size_t k = 0;
        if constexpr (count == 1 || all_stored) {
            ((outputs[k++][i] = state.template value<properties>()), ...);
        } else {
            for (const double value : state.template get<properties...>())
                outputs[k++][i] = value;
        }
    }

    void write(const Bucket& bucket, [[maybe_unused]] const Phase& first,
               [[maybe_unused]] const Phase& vapour, [[maybe_unused]] const WetKernels& wet) const noexcept {
        if constexpr (!all_stored) {
            Column scratch[count], other[count];
            Columns to{}, of_vapour{};
            for (std::size_t k = 0; k < count; ++k) {
                to[k] = bucket.destination(outputs[k].data(), scratch[k]);
                of_vapour[k] = other[k].at;
            }
            const PhasesPresent has = PhasesPresent::in(bucket);
            if (has.first) first.compute(bucket, first.branch, bucket.rho, to);
            if (has.vapour)
                vapour.compute(bucket, vapour.branch, bucket.rho_vapour, has.first ? of_vapour : to);
            for (std::size_t k = 0; k < count; ++k) {
                if (is_stored(inputs, list[k])) continue;
                if (has.first && has.vapour) wet.mix(bucket, list[k], of_vapour[k], to[k]);
                if (bucket.wet && list[k] == Property::surface_tension) wet.surface_tension(bucket, to[k]);
                bucket.deliver(outputs[k].data(), to[k]);
            }
        }
        for (std::size_t k = 0; k < count; ++k) {
            if (is_stored(inputs, list[k])) write_stored(bucket, inputs, list[k], outputs[k].data());
        }
    }

private:
    template <Property property>
    static constexpr Property computed = is_stored(inputs, property) ? Property::T : property;

    template <numeric::Vector V, Equation E>
    MOLLIER_INLINE static void compute(const Bucket& bucket, Branch branch, const Column& rho,
                                       const Columns& columns) noexcept {
        constexpr numeric::Orders wanted = (... | orders_on_lanes<D, E, inputs, computed<properties>>);
        const Columns to = columns;
        for (std::size_t i = 0, end = bucket.count; i < end; i += V::size) {
            const V p = V::load(bucket.p.at + i);
            const V T = V::load(bucket.T.at + i);
            const V a = E::takes_density ? V::load(rho.at + i) : p;
            typename E::template Relations<V> relations(D::R, a, T, {});
            if constexpr (wanted != 0) relations.d = E::template derivatives<wanted>(a, T);
            std::size_t k = 0;
            (read_lanes<D, computed<properties>>(relations, branch, p, given_in<V>(bucket, inputs, i),
                                                 bucket.extrapolates)
                 .store(to[k++] + i),
             ...);
        }
    }
};

}  // namespace mollier::detail
