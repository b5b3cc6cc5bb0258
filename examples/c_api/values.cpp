// The calls that give one number, and compute nothing else.

#include "arguments.hpp"

using namespace mollier;
using namespace mollier::c_api;

namespace {

/// `mollier_value` of a point on the saturation line. Only where `line` has none does it need a state.
template <auto line>
int along_saturation(int model, int inputs, double given, int options, int property, double* value) noexcept {
    constexpr int idle_in_range = MOLLIER_EXACT | MOLLIER_CLAMP | MOLLIER_EXTRAPOLATE;
    const std::optional<AnyModel> found = find_model(model);
    if (found && value != nullptr && (options & ~idle_in_range) == 0) {
        *value = (*found.*line)(given);
        if (!numeric::is_nan(*value)) return MOLLIER_OK;
    }
    return mollier_value(model, inputs, given, 0, options, property, value);
}

/// Unlike `AnyState::get`, each evaluates only the derivatives of the potential that it needs.
constexpr auto readers = []<std::size_t... i>(std::index_sequence<i...>) {
    return std::array{&AnyState::value<detail::nth_property<i>>...};
}
(detail::EveryProperty{});

}  // namespace

int MOLLIER_CALL mollier_value(int model, int inputs, double a, double b, int options, int property,
                               double* value) {
    if (value == nullptr) return MOLLIER_NULL_POINTER;
    *value = none;
    const std::optional<AnyModel> found = find_model(model);
    if (const int fault = check_request(found, inputs, options); fault != MOLLIER_OK) return fault;
    if (!is_property(property)) return MOLLIER_UNKNOWN_PROPERTY;
    const auto wanted = static_cast<Property>(property);
    const AnyState state = found->from(static_cast<Inputs>(inputs), a, b, options_of(options));
    *value = (state.*readers[detail::position_of(wanted)])();
    if (!state.ok()) return static_cast<int>(state.status());
    // Only `extrapolate` gives a number with a status.
    const bool plain = !numeric::is_nan(*value) && (options & MOLLIER_EXTRAPOLATE) == 0;
    return plain ? MOLLIER_OK : static_cast<int>(state.status(wanted));
}

int MOLLIER_CALL mollier_p_sat(int model, double T, int options, double* p) {
    return along_saturation<&AnyModel::p_sat>(model, MOLLIER_INPUTS_TX, T, options, MOLLIER_PROPERTY_P, p);
}

int MOLLIER_CALL mollier_T_sat(int model, double p, int options, double* T) {
    return along_saturation<&AnyModel::T_sat>(model, MOLLIER_INPUTS_PX, p, options, MOLLIER_PROPERTY_T, T);
}
