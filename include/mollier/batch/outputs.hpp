#pragma once

#include <array>
#include <mollier/batch/chunk.hpp>
#include <mollier/thermo/state.hpp>
#include <span>

// Writes the properties of a bucket or of one state, for a list that is fixed at compile time or at run time.
namespace mollier::detail {

template <class T>
concept Outputs = requires(const T& outputs) {
    { outputs.spans() } -> std::same_as<std::span<const std::span<double>>>;
    { outputs.wanted() } -> std::same_as<std::span<const Property>>;
};

template <numeric::Vector V>
MOLLIER_INLINE Site<V> load_site(const Bucket& bucket, std::size_t i, bool wet) noexcept {
    if (!wet) return {V::load(bucket.p.at + i), V::load(bucket.T.at + i), V::load(bucket.rho.at + i)};
    return {V::load(bucket.p.at + i), V::load(bucket.T.at + i), V::load(bucket.rho.at + i),
            V::load(bucket.x.at + i), V::load(bucket.rho_vapour.at + i)};
}

/// The inputs of a bucket, which holds a density where its pair has the specific volume.
template <Number Real>
MOLLIER_INLINE constexpr Given<Real> given_in_bucket(Inputs inputs, const Real& a, const Real& b) noexcept {
    const Property first = first_input(inputs);
    const Property second = second_input(inputs);
    return {a, b, first == Property::v ? Property::rho : first,
            second == Property::v ? Property::rho : second};
}

/// Whether `stored` knows a property.
constexpr bool is_stored(Inputs inputs, Property property) noexcept {
    double value = 0;
    return stored(Site<>{}, given_in_bucket(inputs, 1.0, 1.0), property, value);
}

template <Description D, Inputs inputs, Property... properties>
struct FixedOutputs {
    static constexpr std::size_t count = sizeof...(properties);
    static constexpr bool every_set = true;
    static constexpr std::array<Property, count> list{properties...};

    std::array<std::span<double>, count> outputs;

    [[nodiscard]] std::span<const std::span<double>> spans() const noexcept { return outputs; }
    [[nodiscard]] static std::span<const Property> wanted() noexcept { return list; }

    void write(std::size_t i, const Site<>& site, double a, double b) const noexcept {
        const State<D> state(site, given(inputs, site, a, b));
        std::size_t k = 0;
        if constexpr (count == 1 || (... && is_stored(inputs, properties))) {
            ((outputs[k++][i] = state.template value<properties>()), ...);
        } else {
            for (const double value : state.template get<properties...>())
                outputs[k++][i] = value;
        }
    }

    template <numeric::Vector V, Branch branch, bool wet>
    void write_bucket(const Bucket& bucket) const noexcept {
        Column scratch[count];
        std::array<double*, count> to{};
        for (std::size_t k = 0; k < count; ++k)
            to[k] = bucket.destination(outputs[k].data(), scratch[k]);
        V::run([&]() MOLLIER_INLINE_LAMBDA {
            const std::array<double*, count> destination = to;
            const Bucket& from = bucket;
            const double* const a = from.a;
            const double* const b = from.b;
            for (std::size_t i = 0, end = from.count; i < end; i += V::size) {
                const Site<V> site = load_site<V>(from, i, wet);
                const Given<V> given = given_in_bucket(inputs, V::load(a + i), V::load(b + i));
                std::array<V, count> values = computed<branch, wet>(site);
                std::size_t k = 0;
                ((stored(site, given, properties, values[k]), values[k].store(destination[k] + i), ++k), ...);
            }
        });
        for (std::size_t k = 0; k < count; ++k)
            bucket.deliver(outputs[k].data(), scratch[k]);
    }

private:
    template <Branch branch, bool wet, numeric::Vector V>
    MOLLIER_INLINE static std::array<V, count> computed([[maybe_unused]] const Site<V>& site) noexcept {
        if constexpr ((... && is_stored(inputs, properties))) {
            return {};
        } else if constexpr (!wet) {
            return phase<branch>(site.p, site.T, site.rho);
        } else {
            // A phase that no lane has is not evaluated, and any finite value stands in for it.
            std::array<V, count> liquid{(static_cast<void>(properties), V(1.0))...};
            std::array<V, count> vapour = liquid;
            if (numeric::any(site.x < 1.0)) liquid = phase<branch>(site.p, site.T, site.rho);
            if (numeric::any(site.x > 0.0))
                vapour = phase<vapour_of(branch)>(site.p, site.T, site.rho_vapour);
            std::size_t k = 0;
            ((liquid[k] = mix(properties, liquid[k], vapour[k], site.x), ++k), ...);
            constexpr Property tension = Property::surface_tension;
            if constexpr ((... || (properties == tension))) {
                k = 0;
                ((liquid[k] = properties == tension ? whole_mixture_value<D, tension>(site) : liquid[k], ++k),
                 ...);
            }
            return liquid;
        }
    }

    template <Branch branch, numeric::Vector V>
    MOLLIER_INLINE static std::array<V, count> phase(const V& p, const V& T, const V& rho) noexcept {
        return values_on<D, EquationOf<D, branch>,
                         (is_stored(inputs, properties) ? Property::T : properties)...>(p, T, rho);
    }
};

template <Description D>
struct ChosenOutputs {
    static constexpr bool every_set = false;

    Inputs inputs;
    std::span<const Property> properties;
    std::span<const std::span<double>> outputs;

    [[nodiscard]] std::span<const std::span<double>> spans() const noexcept { return outputs; }

    [[nodiscard]] std::span<const Property> wanted() const noexcept { return properties; }

    void write(std::size_t i, const Site<>& site, double a, double b) const noexcept {
        const State<D> state(site, given(inputs, site, a, b));
        if (properties.size() == 1) {
            outputs[0][i] = state.get(properties[0]);
            return;
        }
        const Properties<D> all = state.properties();
        for (std::size_t k = 0; k < properties.size(); ++k)
            outputs[k][i] = all.get(properties[k]);
    }

    template <numeric::Vector V, Branch branch, bool wet>
    void write_bucket(const Bucket& bucket) const noexcept {
        Potential first, vapour;
        Column scratch, other;
        bool evaluated = false;
        for (std::size_t k = 0; k < properties.size(); ++k) {
            const Property property = properties[k];
            double* const to = bucket.destination(outputs[k].data(), scratch);
            if (is_stored(inputs, property) || (wet && property == Property::surface_tension)) {
                direct<V>(bucket, wet, property, to);
            } else {
                if (!evaluated) first.template fill<V, EquationOf<D, branch>>(bucket, bucket.rho);
                first.template read<V, EquationOf<D, branch>>(bucket, bucket.rho, property, to);
                if constexpr (wet) {
                    using Vapour = EquationOf<D, vapour_of(branch)>;
                    if (!evaluated) vapour.template fill<V, Vapour>(bucket, bucket.rho_vapour);
                    vapour.template read<V, Vapour>(bucket, bucket.rho_vapour, property, other.at);
                    blend<V>(bucket, property, other.at, to);
                }
                evaluated = true;
            }
            bucket.deliver(outputs[k].data(), scratch);
        }
    }

private:
    /// The derivatives of one phase's potential for a bucket.
    struct Potential {
        Column f, x, y, xx, xy, yy;

        template <numeric::Vector V, Equation E>
        void fill(const Bucket& bucket, const Column& rho) noexcept {
            V::run([&]() MOLLIER_INLINE_LAMBDA {
                for (std::size_t i = 0; i < bucket.count; i += V::size) {
                    const auto d = evaluate<E>(V::load((E::takes_density ? rho : bucket.p).at + i),
                                               V::load(bucket.T.at + i))
                                       .d;
                    d.f.store(f.at + i);
                    d.x.store(x.at + i);
                    d.y.store(y.at + i);
                    d.xx.store(xx.at + i);
                    d.xy.store(xy.at + i);
                    d.yy.store(yy.at + i);
                }
            });
        }

        template <numeric::Vector V, Equation E>
        void read(const Bucket& bucket, const Column& rho, Property property, double* to) const noexcept {
            if (property == Property::fugacity) {
                loop<V, E>(bucket, rho, to, [](const auto& phase, const V& p) MOLLIER_INLINE_LAMBDA {
                    return phase_value<D, E, Property::fugacity, V>(phase, p);
                });
            } else {
                read_shared<V, RepresentativeOf<D, E::takes_density>>(bucket, rho, property, to);
            }
        }

        template <numeric::Vector V, Equation E>
        void read_shared(const Bucket& bucket, const Column& rho, Property property,
                         double* to) const noexcept {
            loop<V, E>(bucket, rho, to, [property](const auto& phase, const V& p) MOLLIER_INLINE_LAMBDA {
                return shared_relation<D, E>(phase, p, property);
            });
        }

        template <numeric::Vector V, Equation E, std::invocable<typename E::template Relations<V>, V> F>
        void loop(const Bucket& bucket, const Column& rho, double* to, const F& value) const noexcept {
            V::run([&]() MOLLIER_INLINE_LAMBDA {
                for (std::size_t i = 0; i < bucket.count; i += V::size) {
                    const V p = V::load(bucket.p.at + i);
                    const numeric::Derivatives<V> d{V::load(f.at + i),  V::load(x.at + i),
                                                    V::load(y.at + i),  V::load(xx.at + i),
                                                    V::load(xy.at + i), V::load(yy.at + i)};
                    value(typename E::template Relations<V>(D::R, E::takes_density ? V::load(rho.at + i) : p,
                                                            V::load(bucket.T.at + i), d),
                          p)
                        .store(to + i);
                }
            });
        }
    };

    template <numeric::Vector V>
    void direct(const Bucket& bucket, bool wet, Property property, double* to) const noexcept {
        V::run([&]() MOLLIER_INLINE_LAMBDA {
            Given<V> given = given_in_bucket(inputs, V(), V());
            for (std::size_t i = 0; i < bucket.count; i += V::size) {
                const Site<V> site = load_site<V>(bucket, i, wet);
                given.first = V::load(bucket.a + i);
                given.second = V::load(bucket.b + i);
                V value;
                if (!stored(site, given, property, value))
                    value = whole_mixture_value<D, Property::surface_tension>(site);
                value.store(to + i);
            }
        });
    }

    /// Turns the liquid's values into the mixture's.
    template <numeric::Vector V>
    static void blend(const Bucket& bucket, Property property, const double* vapour,
                      double* values) noexcept {
        V::run([&]() MOLLIER_INLINE_LAMBDA {
            for (std::size_t i = 0; i < bucket.count; i += V::size)
                mix(property, V::load(values + i), V::load(vapour + i), V::load(bucket.x.at + i))
                    .store(values + i);
        });
    }
};

}  // namespace mollier::detail
