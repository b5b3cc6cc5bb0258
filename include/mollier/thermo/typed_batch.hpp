#pragma once

#include <array>
#include <concepts>
#include <mollier/thermo/inputs.hpp>
#include <mollier/thermo/options.hpp>
#include <mollier/thermo/status.hpp>
#include <span>
#include <utility>

namespace mollier::detail {

/// Gives a class whose `batch` takes the pair and the properties at run time the forms that name them as
/// template arguments.
template <class Owner>
requires std::is_class_v<Owner>
class TypedBatch {
public:
    template <Inputs inputs, Property... properties>
    MOLLIER_PER_TARGET std::size_t batch(std::span<const double> a, std::span<const double> b,
                                         const std::array<std::span<double>, sizeof...(properties)>& outputs,
                                         Options options = {},
                                         std::span<Status> statuses = {}) const noexcept {
        static_assert(sizeof...(properties) > 0, "name at least one property");
        constexpr std::array<Property, sizeof...(properties)> wanted{properties...};
        return static_cast<const Owner&>(*this).batch(inputs, a, b, wanted, outputs, options, statuses);
    }

    /// With the status of each state, and no options.
    template <Inputs inputs, Property... properties, std::convertible_to<std::span<Status>> Statuses>
    MOLLIER_PER_TARGET std::size_t batch(std::span<const double> a, std::span<const double> b,
                                         const std::array<std::span<double>, sizeof...(properties)>& outputs,
                                         Statuses&& statuses) const noexcept {
        return batch<inputs, properties...>(a, b, outputs, Options{}, std::forward<Statuses>(statuses));
    }
};

}  // namespace mollier::detail
