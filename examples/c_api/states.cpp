#include "arguments.hpp"

#include <cmath>
#include <concepts>
#include <cstring>

using namespace mollier;
using namespace mollier::c_api;

namespace {

/// Tells a state from memory that this library has not filled.
constexpr std::uint64_t seal = 0x4d6f'6c6c'6965'7201;

/// What a `mollier_state` holds.
struct Record {
    std::uint64_t seal;
    int status;
    /// An ideal gas has only its `properties`.
    bool ideal;
    AnyState state;
    AnyProperties properties;
};
static_assert(sizeof(Record) <= sizeof(mollier_state) && std::is_trivially_copyable_v<Record>);

Record record_of(const mollier_state& state) noexcept {
    Record record;
    std::memcpy(static_cast<void*>(&record), &state, sizeof record);
    return record;
}

/// Sets the result to `nothing`, and asks the question only of a state that has properties.
template <class Result, std::invocable<const Record&> Question>
int ask(const mollier_state* state, Result* result, Result nothing, const Question& question) noexcept {
    if (result == nullptr) return MOLLIER_NULL_POINTER;
    *result = nothing;
    if (state == nullptr) return MOLLIER_NULL_POINTER;
    const Record record = record_of(*state);
    if (record.seal != seal) return MOLLIER_NOT_A_STATE;
    if (!record.ideal && record.state.phase() == Phase::none)
        return first_fault(record.status, MOLLIER_NOT_A_STATE);
    const int status = question(record);
    return status >= MOLLIER_NULL_POINTER ? status : first_fault(record.status, status);
}

int deliver(double result, Status status, double* value) noexcept {
    *value = result;
    return static_cast<int>(status);
}

int deliver_derivative(double derivative, double* value) noexcept {
    *value = derivative;
    return std::isnan(derivative) ? MOLLIER_UNDEFINED_DERIVATIVE : MOLLIER_OK;
}

constexpr mollier_estimate no_estimate = {none, none, MOLLIER_ESTIMATE_NO_VALUE, 0};

int deliver_estimate(const Record& record, const Estimate& found, mollier_estimate* estimate) noexcept {
    *estimate = {found.half_width, found.figure, static_cast<int>(found.kind), found.relative ? 1 : 0};
    return first_fault(record.status,
                       numeric::is_nan(found.half_width) ? MOLLIER_NO_UNCERTAINTY : MOLLIER_OK);
}

int fill(mollier_state* state, const Record& record) noexcept {
    *state = {};
    std::memcpy(state, &record, sizeof record);
    return record.status;
}

/// `fault` is that of the call.
int fill(mollier_state* state, int fault, const AnyState& solved) noexcept {
    return fill(state, {seal, first_fault(fault, static_cast<int>(solved.status())), false, solved,
                        solved.properties()});
}

/// Why an ideal gas lacks a property, or ok.
Status ideal_status(Property property) noexcept {
    if (property == Property::x) return Status::undefined_in_single_phase;
    return !detail::of_potential(property) ? Status::undefined_for_model : Status::ok;
}

/// The limit of the model that the temperature of an ideal gas is beyond, or ok.
int ideal_fault(const AnyModel& model, double T) noexcept {
    if (numeric::is_nan(T)) return MOLLIER_TEMPERATURE_NOT_A_NUMBER;
    if (T < model.T_min) return MOLLIER_TEMPERATURE_TOO_LOW;
    return T > model.T_max ? MOLLIER_TEMPERATURE_TOO_HIGH : MOLLIER_OK;
}

/// Why there is no ideal gas.
int ideal_refusal(const AnyModel& model, double p, double T) noexcept {
    if (numeric::is_nan(p)) return MOLLIER_PRESSURE_NOT_A_NUMBER;
    if (numeric::is_nan(T)) return MOLLIER_TEMPERATURE_NOT_A_NUMBER;
    if (p > model.p_max) return MOLLIER_PRESSURE_TOO_HIGH;
    if (numeric::is_nan(model.ideal_gas(p, model.T_max).p())) return MOLLIER_PRESSURE_TOO_LOW;
    return ideal_fault(model, T);
}

int saturation(int model, int inputs, double given, int options, mollier_saturation* line,
               mollier_state* liquid, mollier_state* vapour) noexcept {
    const std::optional<AnyModel> found = find_model(model);
    const int fault = line == nullptr ? MOLLIER_NULL_POINTER : check_request(found, inputs, options);
    const Saturation<AnyState> both(
        fault != MOLLIER_OK ? AnyState()
                            : found->from(static_cast<Inputs>(inputs), given, 0, options_of(options)));
    if (line != nullptr)
        *line = {both.p(), both.T(), both.h_vaporisation(), both.s_vaporisation(), both.dp_dT()};
    if (liquid != nullptr) fill(liquid, fault, both.liquid());
    if (vapour != nullptr) fill(vapour, fault, both.vapour());
    return first_fault(fault, static_cast<int>(both.status()));
}

}  // namespace

int MOLLIER_CALL mollier_state_from(int model, int inputs, double a, double b, int options,
                                    mollier_state* state) {
    return mollier_state_near(model, inputs, a, b, options, nullptr, state);
}

int MOLLIER_CALL mollier_state_near(int model, int inputs, double a, double b, int options,
                                    const mollier_state* hint, mollier_state* state) {
    if (state == nullptr) return MOLLIER_NULL_POINTER;
    const std::optional<AnyModel> found = find_model(model);
    if (const int fault = check_request(found, inputs, options); fault != MOLLIER_OK)
        return fill(state, fault, {});
    AnyState nearby;
    if (hint != nullptr) {
        const Record record = record_of(*hint);
        if (record.seal != seal) return fill(state, MOLLIER_NOT_A_STATE, {});
        nearby = record.state;
    }
    return fill(state, MOLLIER_OK,
                found->from(static_cast<Inputs>(inputs), a, b, options_of(options), nearby));
}

int MOLLIER_CALL mollier_ideal_gas(int model, double p, double T, int options, mollier_state* state) {
    if (state == nullptr) return MOLLIER_NULL_POINTER;
    const std::optional<AnyModel> found = find_model(model);
    if (const int fault = check_request(found, MOLLIER_INPUTS_PT, options); fault != MOLLIER_OK)
        return fill(state, fault, {});
    const AnyProperties gas = found->ideal_gas(p, T, options_of(options));
    const bool exists = !numeric::is_nan(gas.T());
    return fill(state,
                {seal, exists ? ideal_fault(*found, T) : ideal_refusal(*found, p, T), exists, {}, gas});
}

int MOLLIER_CALL mollier_mean_ideal_cp(int model, double T, int options, double* value) {
    if (value == nullptr) return MOLLIER_NULL_POINTER;
    *value = none;
    const std::optional<AnyModel> found = find_model(model);
    if (const int fault = check_request(found, MOLLIER_INPUTS_PT, options); fault != MOLLIER_OK) return fault;
    *value = found->mean_ideal_cp(T, options_of(options));
    return ideal_fault(*found, T);
}

int MOLLIER_CALL mollier_saturation_at_p(int model, double p, int options, mollier_saturation* line,
                                         mollier_state* liquid, mollier_state* vapour) {
    return saturation(model, MOLLIER_INPUTS_PX, p, options, line, liquid, vapour);
}

int MOLLIER_CALL mollier_saturation_at_T(int model, double T, int options, mollier_saturation* line,
                                         mollier_state* liquid, mollier_state* vapour) {
    return saturation(model, MOLLIER_INPUTS_TX, T, options, line, liquid, vapour);
}

int MOLLIER_CALL mollier_state_get(const mollier_state* state, int property, double* value) {
    return ask(state, value, none, [=](const Record& record) -> int {
        if (!is_property(property)) return MOLLIER_UNKNOWN_PROPERTY;
        const auto wanted = static_cast<Property>(property);
        return deliver(record.properties.get(wanted),
                       record.ideal ? ideal_status(wanted) : record.state.status(wanted), value);
    });
}

int MOLLIER_CALL mollier_state_get_many(const mollier_state* state, size_t count, const int* properties,
                                        double* values) {
    if (count > 0 && values == nullptr) return MOLLIER_NULL_POINTER;
    int status = state == nullptr ? MOLLIER_NULL_POINTER : MOLLIER_OK;
    for (std::size_t k = 0; k < count; ++k) {
        status =
            first_fault(status, properties == nullptr ? mollier_state_get(nullptr, 0, values + k)
                                                      : mollier_state_get(state, properties[k], values + k));
    }
    return status;
}

int MOLLIER_CALL mollier_state_phase(const mollier_state* state, int* phase) {
    return ask(state, phase, 0, [=](const Record& record) -> int {
        *phase = static_cast<int>(record.ideal ? Phase::vapour : record.state.phase());
        return MOLLIER_OK;
    });
}

int MOLLIER_CALL mollier_state_region(const mollier_state* state, int* region) {
    return ask(state, region, 0, [=](const Record& record) -> int {
        *region = record.state.region();
        return *region != 0 ? MOLLIER_OK : MOLLIER_UNDEFINED_FOR_MODEL;
    });
}

int MOLLIER_CALL mollier_state_derivative(const mollier_state* state, int z, int x, int y, double* value) {
    return ask(state, value, none, [=](const Record& record) -> int {
        if (!is_property(z) || !is_property(x) || !is_property(y)) return MOLLIER_UNKNOWN_PROPERTY;
        return deliver_derivative(record.state.derivative(static_cast<Property>(z), static_cast<Property>(x),
                                                          static_cast<Property>(y)),
                                  value);
    });
}

int MOLLIER_CALL mollier_state_saturation_derivative(const mollier_state* state, int z, int x,
                                                     double* value) {
    return ask(state, value, none, [=](const Record& record) -> int {
        if (!is_property(z) || !is_property(x)) return MOLLIER_UNKNOWN_PROPERTY;
        if (record.state.phase() != Phase::wet) return MOLLIER_UNDEFINED_IN_SINGLE_PHASE;
        return deliver_derivative(
            record.state.saturation_derivative(static_cast<Property>(z), static_cast<Property>(x)), value);
    });
}

int MOLLIER_CALL mollier_state_refractive_index(const mollier_state* state, double wavelength,
                                                double* value) {
    return ask(state, value, none, [=](const Record& record) {
        return deliver(record.state.refractive_index(wavelength),
                       record.ideal ? Status::undefined_for_model
                                    : record.state.status(Property::refractive_index, wavelength),
                       value);
    });
}

int MOLLIER_CALL mollier_state_uncertainty(const mollier_state* state, int property,
                                           mollier_estimate* estimate) {
    return ask(state, estimate, no_estimate, [=](const Record& record) -> int {
        if (!is_property(property)) return MOLLIER_UNKNOWN_PROPERTY;
        return deliver_estimate(record, record.state.estimate(static_cast<Property>(property)), estimate);
    });
}

int MOLLIER_CALL mollier_state_difference_uncertainty(const mollier_state* state, int difference, double dh,
                                                      mollier_estimate* estimate) {
    return ask(state, estimate, no_estimate, [=](const Record& record) -> int {
        if (difference < 0 || difference > MOLLIER_DIFFERENCE_VAPORISATION) return MOLLIER_UNKNOWN_PROPERTY;
        return deliver_estimate(record, record.state.estimate(static_cast<Difference>(difference), dh),
                                estimate);
    });
}

int MOLLIER_CALL mollier_state_refractive_index_uncertainty(const mollier_state* state, double wavelength,
                                                            mollier_estimate* estimate) {
    return ask(state, estimate, no_estimate, [=](const Record& record) {
        return deliver_estimate(record, record.state.estimate(Property::refractive_index, wavelength),
                                estimate);
    });
}
