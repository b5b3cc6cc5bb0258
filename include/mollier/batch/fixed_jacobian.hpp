#pragma once

#include <mollier/batch/fixed_outputs.hpp>
#include <mollier/batch/state_partials.hpp>

namespace mollier::detail {

constexpr Property property_in(Property property) noexcept {
    return property;
}

/// Among the properties of a batch, a derivative counts as one that needs no equation.
constexpr Property property_in(Derivative /*derivative*/) noexcept {
    return Property::T;
}

template <auto output>
inline constexpr Property as_property = property_in(output);

template <auto output>
inline constexpr bool is_derivative = std::convertible_to<decltype(output), Derivative>;

/// The `Linearisation` of a `Gibbs` or a `Helmholtz` on a branch.
template <Description D, Number Real, template <class> class Relations>
MOLLIER_INLINE Linearisation<Real> linearise_pass(const Relations<Real>& relations,
                                                  [[maybe_unused]] Branch branch) noexcept {
    Linearisation<Real> linear = linearise(relations);
    using Liquid = EquationOf<D, Branch::liquid>;
    if constexpr (!Liquid::consistent) {
        if (branch == Branch::liquid) linear.s.by_T = linear.s.by_T - Liquid::entropy_defect(relations.T());
    }
    return linear;
}

/// The wet states of a vector. Those at x = 0 and x = 1 have the derivatives of their one phase.
template <Description D, numeric::Vector V>
struct WetLanes {
    const Linearisation<V>& liquid;
    const Linearisation<V>& vapour;
    const V& x;
    Linearisation<V> mixture = SaturatedPhases<V>::template of<D>(liquid, vapour).mixture(x);

    [[nodiscard]] MOLLIER_INLINE V get(Derivative wanted) const noexcept {
        V value = partial(mixture, wanted, true);
        if (numeric::any(x == 0.0)) value = numeric::select(x == 0.0, partial(liquid, wanted, false), value);
        if (numeric::any(x == 1.0)) value = numeric::select(x == 1.0, partial(vapour, wanted, false), value);
        return value;
    }
};

/// Properties and derivatives that are fixed at compile time. One kernel computes them all from one pass.
template <Description D, Inputs inputs, auto... asked>
struct FixedJacobian : FixedOutputs<D, inputs, as_property<asked>...> {
    using Base = FixedOutputs<D, inputs, as_property<asked>...>;
    using Base::count;
    using Base::outputs;
    using typename Base::Columns;
    using typename Base::Phase;

    [[nodiscard]] static bool on_lanes() noexcept { return !with_transport; }

    template <numeric::Vector V, Equation E>
    static constexpr Phase phase() noexcept {
        Phase result{};
        if constexpr (!with_transport) result.compute = kernel<V, one_phase<V, E>>;
        return result;
    }

    template <numeric::Vector V, Branch liquid>
    static constexpr WetKernels wet_kernels() noexcept {
        WetKernels result{};
        if constexpr (!with_transport) result.whole = kernel<V, two_phases<V, liquid>>;
        return result;
    }

    void write(std::size_t i, const Solution<>& solution, double a, double b) const noexcept {
        Base::write(i, solution, a, b);
        const StatePartials<D> partials(solution);
        std::size_t k = 0;
        const auto put = [&]<auto output>(double& to) {
            if constexpr (is_derivative<output>) to = partials.template get<with_transport>(output);
        };
        (put.template operator()<asked>(outputs[k++][i]), ...);
    }

    void write(const Bucket& bucket, const Phase& first, const Phase& /*vapour*/,
               const WetKernels& wet) const noexcept {
        constexpr std::array<bool, count> from_kernel{is_computed<asked>...};
        Column scratch[count];
        Columns to{};
        for (std::size_t k = 0; k < count; ++k)
            to[k] = bucket.destination(outputs[k].data(), scratch[k]);
        if (bucket.wet) {
            wet.whole(bucket, to.data());
        } else {
            first.compute(bucket, first.branch, bucket.rho, to);
        }
        for (std::size_t k = 0; k < count; ++k) {
            if (from_kernel[k]) {
                bucket.deliver(outputs[k].data(), to[k]);
            } else {
                write_stored(bucket, inputs, Base::list[k], outputs[k].data());
            }
        }
    }

private:
    template <auto output>
    static constexpr bool is_computed = is_derivative<output> || !is_stored(inputs, as_property<output>);

    /// Whether a derivative has a property from `first` to `last`.
    static constexpr bool involves(Property first, Property last) noexcept {
        const auto in = [=](Property property) { return property >= first && property <= last; };
        const auto has = [&](auto output) {
            if constexpr (std::same_as<decltype(output), Derivative>) {
                return in(output.z) || in(output.x) || in(output.y);
            } else {
                return false;
            }
        };
        return (... || has(asked));
    }

    static constexpr bool with_transport = involves(Property::viscosity, Property::conductivity);

    template <Equation E, bool entropy, numeric::Vector V>
    MOLLIER_INLINE static typename E::template Relations<V> pass(const V& p, const V& T,
                                                                 const double* rho) noexcept {
        constexpr numeric::Orders wanted =
            orders_to_linearise<entropy> |
            (... | orders_on_lanes < D, E, inputs, is_computed<asked> ? as_property<asked> : Property::T >);
        const V a = E::takes_density ? V::load(rho) : p;
        return {D::R, a, T, E::template derivatives<wanted>(a, T)};
    }

    template <numeric::Vector V, Equation E>
    MOLLIER_INLINE static void one_phase(const Bucket& bucket, Branch branch, const Column& rho,
                                         const Columns& columns) noexcept {
        const Columns to = columns;
        for (std::size_t i = 0, end = bucket.count; i < end; i += V::size) {
            const V p = V::load(bucket.p.at + i);
            const auto phase =
                pass<E, involves(Property::g, Property::f)>(p, V::load(bucket.T.at + i), rho.at + i);
            const Linearisation<V> linear = linearise_pass<D>(phase, branch);
            const auto put = [&]<auto output>(double* at) MOLLIER_INLINE_LAMBDA {
                if constexpr (is_derivative<output>) {
                    partial(linear, output, false).store(at);
                } else if constexpr (is_computed<output>) {
                    read_lanes<D, output>(phase, branch, p, given_in<V>(bucket, inputs, i),
                                          bucket.extrapolates)
                        .store(at);
                }
            };
            std::size_t k = 0;
            (put.template operator()<asked>(to[k++] + i), ...);
        }
    }

    template <numeric::Vector V, Branch branch>
    MOLLIER_INLINE static void two_phases(const Bucket& bucket, double* const* to) noexcept {
        constexpr bool entropy = D::maxwell || involves(Property::s, Property::f);
        for (std::size_t i = 0, end = bucket.count; i < end; i += V::size) {
            const V p = V::load(bucket.p.at + i), T = V::load(bucket.T.at + i), x = V::load(bucket.x.at + i);
            const auto liquid = pass<EquationOf<D, branch>, entropy>(p, T, bucket.rho.at + i);
            const auto vapour =
                pass<EquationOf<D, vapour_of(branch)>, entropy>(p, T, bucket.rho_vapour.at + i);
            const Linearisation<V> of_liquid = linearise_pass<D>(liquid, branch);
            const Linearisation<V> of_vapour = linearise_pass<D>(vapour, vapour_of(branch));
            const WetLanes<D, V> wet{of_liquid, of_vapour, x};
            const auto put = [&]<auto output>(double* at) MOLLIER_INLINE_LAMBDA {
                if constexpr (is_derivative<output>) {
                    wet.get(output).store(at);
                } else if constexpr (D::is_water && output == Property::surface_tension) {
                    D::Water::surface_tension(T).store(at);
                } else if constexpr (is_computed<output>) {
                    mix(output,
                        read_lanes<D, output>(liquid, branch, p, given_in<V>(bucket, inputs, i),
                                              bucket.extrapolates),
                        read_lanes<D, output>(vapour, vapour_of(branch), p, given_in<V>(bucket, inputs, i),
                                              bucket.extrapolates),
                        x)
                        .store(at);
                }
            };
            std::size_t k = 0;
            (put.template operator()<asked>(to[k++] + i), ...);
        }
    }
};

}  // namespace mollier::detail
