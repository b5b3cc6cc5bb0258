#include "mollierFluid.hpp"

#include "DynamicList.H"
#include "Enum.H"
#include "FlatOutput.H"
#include "thermodynamicConstants.H"

#include <cmath>

namespace Foam {
namespace {

constexpr int always = MOLLIER_EXACT | MOLLIER_HOMOGENEOUS;

enum class Phase {
    equilibrium = 0,
    // Cold water boils at so low a pressure that a cell past saturation is soon under tension.
    liquid = MOLLIER_METASTABLE_LIQUID | MOLLIER_EXTRAPOLATE,
    vapour = MOLLIER_METASTABLE_VAPOUR,
};

int readPhase(const dictionary& dict) {
    const Enum<Phase> names{
        {Phase::equilibrium, "equilibrium"}, {Phase::liquid, "liquid"}, {Phase::vapour, "vapour"}};
    return static_cast<int>(names.get("phase", dict));
}

int readModel(const dictionary& dict) {
    DynamicList<word> names;
    while (const char* name = mollier_model_name(names.size()))
        names.append(name);
    const word fluid = dict.get<word>("fluid");
    if (!names.found(fluid)) {
        FatalIOErrorInFunction(dict) << "Unknown fluid " << fluid << ". Mollier has " << flatOutput(names)
                                     << exit(FatalIOError);
    }
    return names.find(fluid);
}

scalar constantOf(int model, mollier_constant which) {
    double value = 0;
    mollier_model_constant(model, which, &value);
    return value;
}

}  // namespace

mollierFluid::mollierFluid(const dictionary& dict) : model_(readModel(dict)), forced_(readPhase(dict)) {}

scalar mollierFluid::W() const {
    return constant::thermodynamic::RR / constantOf(model_, MOLLIER_CONSTANT_R);
}

scalar mollierFluid::pCritical() const {
    return constantOf(model_, MOLLIER_CONSTANT_P_CRITICAL);
}

mollierFluid mollierFluid::besideVapour() const {
    mollierFluid fluid = *this;
    fluid.forced_ &= ~static_cast<int>(Phase::liquid);
    return fluid;
}

mollierFluid::State::State(const mollierFluid& fluid, mollier_inputs inputs, scalar first, scalar second)
    : model_(fluid.model_), inputs_(inputs), first_(first), second_(second),
      status_(mollier_state_from(model_, inputs, first, second, always | fluid.forced_, &state_)) {
    // A vapour far past saturation may be too cold to have a viscosity.
    double mu = 0;
    if (status_ == MOLLIER_OK &&
        (fluid.forced_ == 0 || mollier_state_get(&state_, MOLLIER_PROPERTY_VISCOSITY, &mu) == MOLLIER_OK))
        return;
    // Of all that is extrapolated, only a liquid under tension is taken.
    if (phase() == MOLLIER_PHASE_LIQUID && get(MOLLIER_PROPERTY_P) <= 0) return;
    // A phase that can be kept no further boils or condenses.
    status_ = mollier_state_from(model_, inputs, first, second, always, &state_);
}

int mollierFluid::State::phase() const {
    int phase = MOLLIER_PHASE_NONE;
    mollier_state_phase(&state_, &phase);
    return phase;
}

scalar mollierFluid::State::get(mollier_property property) const {
    double value = 0;
    const int status = mollier_state_get(&state_, property, &value);
    if (status != status_ || std::isnan(value)) check(status, mollier_property_name(property));
    return value;
}

scalar mollierFluid::State::psi() const {
    double value = 0;
    const int status = mollier_state_derivative(&state_, MOLLIER_PROPERTY_RHO, MOLLIER_PROPERTY_P,
                                                MOLLIER_PROPERTY_H, &value);
    if (std::isnan(value)) check(status, "compressibility");
    return value;
}

void mollierFluid::State::check(int status, const char* what) const {
    if (status == MOLLIER_OK) return;
    const bool byT = inputs_ == MOLLIER_INPUTS_PT;
    FatalErrorInFunction << mollier_model_name(model_) << " has no " << (exists() ? what : "state")
                         << " at p = " << first_ << (byT ? ", T = " : ", h = ") << second_ << ": "
                         << mollier_message(status) << exit(FatalError);
}

}  // namespace Foam
