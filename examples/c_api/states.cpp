#include "arguments.hpp"

#include <cmath>
#include <concepts>
#include <cstring>

using namespace mollier;
using namespace mollier::c_api;

namespace {

static_assert(sizeof(Record) == sizeof(mollier_state) && alignof(Record) <= alignof(mollier_state));

/// Tells a state from memory that `mollier_state_from` has not filled.
constexpr std::uint64_t seal = 0x4d6f'6c6c'6965'7201;

/// Sets the result to `nothing`, and asks the question only of a state that has properties.
template <class Result, std::invocable<const Functions&, const Record&> Question>
int ask(const mollier_state* state, Result* result, Result nothing, const Question& question) noexcept {
    if (result == nullptr) return MOLLIER_NULL_POINTER;
    *result = nothing;
    if (state == nullptr) return MOLLIER_NULL_POINTER;
    Record record;
    std::memcpy(&record, state, sizeof record);
    if (record.seal != seal) return MOLLIER_NOT_A_STATE;
    const Functions* const model = find_model(record.model);
    if (model == nullptr || record.phase == MOLLIER_PHASE_NONE)
        return first_fault(record.status, MOLLIER_NOT_A_STATE);
    const int status = question(*model, record);
    return status >= MOLLIER_NULL_POINTER ? status : first_fault(record.status, status);
}

int deliver(const Answer& answer, double* value) noexcept {
    *value = answer.value;
    return static_cast<int>(answer.status);
}

int deliver_derivative(double derivative, double* value) noexcept {
    *value = derivative;
    return std::isnan(derivative) ? MOLLIER_UNDEFINED_DERIVATIVE : MOLLIER_OK;
}

}  // namespace

int mollier_state_from(int model, int inputs, double a, double b, int options, mollier_state* state) {
    if (state == nullptr) return MOLLIER_NULL_POINTER;
    Record record{seal, model, check_request(model, inputs, options), MOLLIER_PHASE_NONE, 0, {}};
    if (record.status == MOLLIER_OK)
        find_model(model)->solve(static_cast<Inputs>(inputs), a, b,
                                 Options(static_cast<std::uint32_t>(options)), record);
    std::memcpy(state, &record, sizeof record);
    return record.status;
}

int mollier_state_get(const mollier_state* state, int property, double* value) {
    return ask(state, value, none, [=](const Functions& model, const Record& record) -> int {
        return is_property(property) ? deliver(model.get(record, property), value) : MOLLIER_UNKNOWN_PROPERTY;
    });
}

int mollier_state_get_many(const mollier_state* state, size_t count, const int* properties, double* values) {
    if (count > 0 && values == nullptr) return MOLLIER_NULL_POINTER;
    int status = state == nullptr ? MOLLIER_NULL_POINTER : MOLLIER_OK;
    for (std::size_t k = 0; k < count; ++k) {
        status =
            first_fault(status, properties == nullptr ? mollier_state_get(nullptr, 0, values + k)
                                                      : mollier_state_get(state, properties[k], values + k));
    }
    return status;
}

int mollier_state_phase(const mollier_state* state, int* phase) {
    return ask(state, phase, 0, [=](const Functions& /*model*/, const Record& record) -> int {
        *phase = record.phase;
        return MOLLIER_OK;
    });
}

int mollier_state_region(const mollier_state* state, int* region) {
    return ask(state, region, 0, [=](const Functions& model, const Record& record) -> int {
        *region = record.region;
        return model.has_regions ? MOLLIER_OK : MOLLIER_UNDEFINED_FOR_MODEL;
    });
}

int mollier_state_derivative(const mollier_state* state, int z, int x, int y, double* value) {
    return ask(state, value, none, [=](const Functions& model, const Record& record) -> int {
        if (!is_plain(z) || !is_plain(x) || !is_plain(y)) return MOLLIER_UNKNOWN_PROPERTY;
        return deliver_derivative(model.derivative(record, static_cast<Property>(z), static_cast<Property>(x),
                                                   static_cast<Property>(y)),
                                  value);
    });
}

int mollier_state_saturation_derivative(const mollier_state* state, int z, int x, double* value) {
    return ask(state, value, none, [=](const Functions& model, const Record& record) -> int {
        if (!is_plain(z) || !is_plain(x)) return MOLLIER_UNKNOWN_PROPERTY;
        if (record.phase != MOLLIER_PHASE_WET) return MOLLIER_UNDEFINED_IN_SINGLE_PHASE;
        return deliver_derivative(
            model.saturation_derivative(record, static_cast<Property>(z), static_cast<Property>(x)), value);
    });
}

int mollier_state_refractive_index(const mollier_state* state, double wavelength, double* value) {
    return ask(state, value, none, [=](const Functions& model, const Record& record) {
        return deliver(model.refractive_index(record, wavelength), value);
    });
}

int mollier_value(int model, int inputs, double a, double b, int options, int property, double* value) {
    mollier_state state;
    mollier_state_from(model, inputs, a, b, options, &state);
    return mollier_state_get(&state, property, value);
}
