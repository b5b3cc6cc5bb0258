#pragma once

#include "dictionary.H"

#include <mollier.h>

namespace Foam {

/// The fluid and the phase that a dictionary names. To ask for a property that does not exist is a FatalError
/// with its cause, so no NaN reaches the solver.
class mollierFluid {
public:
    class State {
    public:
        State(const mollierFluid& fluid, mollier_inputs inputs, scalar first, scalar second);

        bool exists() const { return phase() != MOLLIER_PHASE_NONE; }
        bool isWet() const { return phase() == MOLLIER_PHASE_WET; }
        scalar get(mollier_property property) const;
        /// (drho/dp) at constant h, which the solver holds while it corrects p. It exists in a wet cell too.
        scalar psi() const;

    private:
        int phase() const;
        void check(int status, const char* what) const;

        mollier_state state_;
        int model_;
        mollier_inputs inputs_;
        scalar first_;
        scalar second_;
        /// The status of the state itself, which its properties repeat.
        int status_;
    };

    explicit mollierFluid(const dictionary& dict);

    State fromPh(scalar p, scalar h) const { return {*this, MOLLIER_INPUTS_PH, p, h}; }
    State fromPT(scalar p, scalar T) const { return {*this, MOLLIER_INPUTS_PT, p, T}; }
    State fromVh(scalar v, scalar h) const { return {*this, MOLLIER_INPUTS_VH, v, h}; }

    /// The same fluid where it holds or touches vapour, and so cannot be kept liquid.
    mollierFluid besideVapour() const;
    scalar pCritical() const;

    // What heThermo asks of a fluid.
    static constexpr bool incompressible = false;
    static constexpr bool isochoric = false;
    static word typeName() { return "mollier"; }
    static word heName() { return "h"; }

    scalar W() const;
    scalar Hc() const { return 0; }
    scalar HE(scalar p, scalar T) const { return fromPT(p, T).get(MOLLIER_PROPERTY_H); }
    scalar THE(scalar h, scalar p, scalar) const { return fromPh(p, h).get(MOLLIER_PROPERTY_T); }
    scalar rho(scalar p, scalar T) const { return fromPT(p, T).get(MOLLIER_PROPERTY_RHO); }
    scalar Cp(scalar p, scalar T) const { return fromPT(p, T).get(MOLLIER_PROPERTY_CP); }
    scalar Cv(scalar p, scalar T) const { return fromPT(p, T).get(MOLLIER_PROPERTY_CV); }
    scalar gamma(scalar p, scalar T) const { return Cp(p, T) / Cv(p, T); }
    scalar Cpv(scalar p, scalar T) const { return Cp(p, T); }
    scalar CpByCpv(scalar, scalar) const { return 1; }

private:
    int model_;
    /// The options that keep one phase past saturation, or 0.
    int forced_;
};

}  // namespace Foam
