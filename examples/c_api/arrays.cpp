#include "arguments.hpp"

#include <algorithm>

using namespace mollier;
using namespace mollier::c_api;

namespace {

constexpr std::size_t most_properties = 64;
constexpr std::size_t block_size = 4096;

struct Arrays {
    int model, inputs, options;
    std::size_t count;
    const double* a;
    const double* b;
    std::span<const int> properties;
    /// Three properties for each.
    std::span<const int> derivatives;
    double* values;

    [[nodiscard]] int check() const noexcept {
        const std::optional<AnyModel> found = find_model(model);
        if (const int status = check_request(found, inputs, options); status != MOLLIER_OK) return status;
        for (const std::span<const int> list : {properties, derivatives}) {
            for (const int property : list) {
                if (!is_property(property)) return MOLLIER_UNKNOWN_PROPERTY;
                if (!found->has(static_cast<Property>(property))) return MOLLIER_UNDEFINED_FOR_MODEL;
            }
        }
        return MOLLIER_OK;
    }

    /// The states from `offset` on, as many as there are statuses.
    void compute(std::size_t offset, std::span<Status> statuses) const noexcept {
        const std::size_t size = statuses.size();
        const std::size_t derived = derivatives.size() / 3, columns = properties.size() + derived;
        std::array<Property, most_properties> wanted{};
        std::array<Derivative, most_properties> slopes{};
        std::array<std::span<double>, most_properties> outputs;
        for (std::size_t k = 0; k < properties.size(); ++k)
            wanted[k] = static_cast<Property>(properties[k]);
        for (std::size_t k = 0; k < derived; ++k) {
            slopes[k] = {static_cast<Property>(derivatives[3 * k]),
                         static_cast<Property>(derivatives[3 * k + 1]),
                         static_cast<Property>(derivatives[3 * k + 2])};
        }
        for (std::size_t k = 0; k < columns; ++k)
            outputs[k] = {values + k * count + offset, size};
        find_model(model)->batch(static_cast<Inputs>(inputs), {a + offset, size}, {b + offset, size},
                                 std::span(wanted).first(properties.size()), std::span(slopes).first(derived),
                                 std::span(outputs).first(columns), options_of(options), statuses);
    }
};

}  // namespace

int MOLLIER_CALL mollier_batch(int model, int inputs, size_t count, const double* a, const double* b,
                               int options, size_t columns, const int* properties, double* values,
                               int* statuses) {
    return mollier_batch_derivatives(model, inputs, count, a, b, options, columns, properties, 0, nullptr,
                                     values, statuses);
}

int MOLLIER_CALL mollier_batch_derivatives(int model, int inputs, size_t count, const double* a,
                                           const double* b, int options, size_t columns,
                                           const int* properties, size_t derivative_count,
                                           const int* derivatives, double* values, int* statuses) {
    // A negative count arrives as a huge one. Nothing can be written then.
    constexpr std::size_t most_states = std::numeric_limits<std::ptrdiff_t>::max() / sizeof(double);
    const std::size_t all = columns + derivative_count;
    if (std::max({columns, derivative_count, all}) > most_properties ||
        count > most_states / std::max<std::size_t>(all, 1))
        return MOLLIER_TOO_MANY_VALUES;
    const bool missing = (count > 0 && (a == nullptr || b == nullptr || (all > 0 && values == nullptr))) ||
                         (columns > 0 && properties == nullptr) ||
                         (derivative_count > 0 && derivatives == nullptr);
    const Arrays arrays{model,
                        inputs,
                        options,
                        count,
                        a,
                        b,
                        {properties, missing ? 0 : columns},
                        {derivatives, missing ? 0 : 3 * derivative_count},
                        values};
    int result = missing ? MOLLIER_NULL_POINTER : arrays.check();
    if (result != MOLLIER_OK) {
        if (values != nullptr) std::fill_n(values, count * all, none);
        if (statuses != nullptr) std::fill_n(statuses, count, result);
        return result;
    }
    std::array<Status, block_size> block;
    for (std::size_t offset = 0; offset < count; offset += block_size) {
        const std::size_t size = std::min(block_size, count - offset);
        arrays.compute(offset, {block.data(), size});
        for (std::size_t i = 0; i < size; ++i) {
            result = first_fault(result, static_cast<int>(block[i]));
            if (statuses != nullptr) statuses[offset + i] = static_cast<int>(block[i]);
        }
    }
    return result;
}
