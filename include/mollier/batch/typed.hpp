#pragma once

#include <mollier/batch/request.hpp>

namespace mollier::detail {

/// Gives a class whose `run(Request)` takes the pair and the outputs at run time every form of `batch`. They
/// follow the rules of <mollier/batch.hpp>, and return the number of states whose status is not ok.
template <class Owner, bool has_derivatives>
requires std::is_class_v<Owner>
class Batches {
public:
    /// With one output for each property.
    MOLLIER_PER_TARGET std::size_t batch(Inputs inputs, std::span<const double> a, std::span<const double> b,
                                         std::span<const Property> properties,
                                         std::span<const std::span<double>> outputs, Options options = {},
                                         std::span<Status> statuses = {}) const noexcept {
        return owner().run({inputs, a, b, properties, {}, outputs, options, statuses});
    }

    /// With derivatives, whose outputs follow those of the properties.
    MOLLIER_PER_TARGET std::size_t
    batch(Inputs inputs, std::span<const double> a, std::span<const double> b,
          std::span<const Property> properties, std::span<const Derivative> derivatives,
          std::span<const std::span<double>> outputs, Options options = {},
          std::span<Status> statuses = {}) const noexcept requires has_derivatives {
        return owner().run({inputs, a, b, properties, derivatives, outputs, options, statuses});
    }

    /// As in `batch<Inputs::vu, Property::p, Property::T>(v, u, {p, T})`, with any derivatives among them.
    template <Inputs inputs, auto... wanted>
    requires AllOutputs<decltype(wanted)...> MOLLIER_PER_TARGET std::size_t
    batch(std::span<const double> a, std::span<const double> b,
          const std::array<std::span<double>, sizeof...(wanted)>& outputs, Options options = {},
          std::span<Status> statuses = {})
    const noexcept {
        constexpr std::size_t plain = (0U + ... + (is_derivative<wanted> ? 0U : 1U));
        static_assert(sizeof...(wanted) > 0, "name at least one property");
        static_assert(has_derivatives || plain == sizeof...(wanted), "this batch has no derivatives");
        std::array<Property, plain> properties{};
        std::array<Derivative, sizeof...(wanted) - plain> derivatives{};
        std::array<std::span<double>, sizeof...(wanted)> sorted;
        std::size_t i = 0, k = 0;
        const auto sort = [&](auto output) {
            const std::span<double> to = outputs[i + k];
            if constexpr (std::same_as<decltype(output), Property>) {
                sorted[i] = to;
                properties[i++] = output;
            } else {
                sorted[plain + k] = to;
                derivatives[k++] = output;
            }
        };
        (sort(wanted), ...);
        return owner().run({inputs, a, b, properties, derivatives, sorted, options, statuses});
    }

    /// With the status of each state, and no options.
    template <Inputs inputs, auto... wanted, std::convertible_to<std::span<Status>> Statuses>
    requires AllOutputs<decltype(wanted)...> MOLLIER_PER_TARGET std::size_t
    batch(std::span<const double> a, std::span<const double> b,
          const std::array<std::span<double>, sizeof...(wanted)>& outputs, Statuses&& statuses)
    const noexcept {
        return batch<inputs, wanted...>(a, b, outputs, Options{}, std::forward<Statuses>(statuses));
    }

private:
    [[nodiscard]] MOLLIER_INLINE const Owner& owner() const noexcept {
        return static_cast<const Owner&>(*this);
    }
};

}  // namespace mollier::detail
