// The thermophysical model `mollier`. heRhoThermo finds T and then asks for rho(p,T), which has no answer in
// a wet cell. This one takes every property from one state at (p,h).
#include "faceWeights.hpp"
#include "mollierFluid.hpp"

#include "addToRunTimeSelectionTable.H"
#include "fvcAverage.H"
#include "mixedFvPatchFields.H"
#include "rhoThermo.H"
#include "wallFvPatch.H"

#include "heThermo.H"
#include "pureMixture.H"

namespace Foam {

class mollierThermo : public heThermo<rhoThermo, pureMixture<mollierFluid>> {
public:
    TypeName("mollier");

    mollierThermo(const fvMesh& mesh, const word& phaseName) : heThermo(mesh, phaseName) { start(); }

    mollierThermo(const fvMesh& mesh, const word& phaseName, const word& dictName)
        : heThermo(mesh, phaseName, dictName) {
        start();
    }

    void correct() override {
        if (rhoHoldsMass_) settlePressure(Moved::h);
        calculate();
    }

    void correctRho(const volScalarField& deltaRho) override {
        heThermo::correctRho(deltaRho);
        rhoHoldsMass_ = true;
        settlePressure(Moved::p);
    }

    void correctRho(const volScalarField& deltaRho, const dimensionedScalar& rhoMin,
                    const dimensionedScalar& rhoMax) override {
        heThermo::correctRho(deltaRho, rhoMin, rhoMax);
        rhoHoldsMass_ = true;
        settlePressure(Moved::p);
    }

    using heThermo::Cp;
    using heThermo::Cpv;
    using heThermo::Cv;
    using heThermo::gamma;
    tmp<volScalarField> Cp() const override { return heatCapacity("Cp", MOLLIER_PROPERTY_CP); }
    tmp<volScalarField> Cv() const override { return heatCapacity("Cv", MOLLIER_PROPERTY_CV); }
    tmp<volScalarField> Cpv() const override { return heatCapacity("Cpv", MOLLIER_PROPERTY_CP); }
    tmp<volScalarField> gamma() const override { return volScalarField::New("gamma", Cp() / Cv()); }

    // A heat flux is divided by one cp and multiplied by another, so both must be of the face's own state.
    tmp<scalarField> Cp(const scalarField& /*p*/, const scalarField& /*T*/, label patch) const override {
        return onPatch(patch, [&](const Place& place) { return stateAt(place).get(MOLLIER_PROPERTY_CP); });
    }
    tmp<scalarField> Cpv(const scalarField& p, const scalarField& T, label patch) const override {
        return Cp(p, T, patch);
    }

    using heThermo::he;
    tmp<scalarField> he(const scalarField& p, const scalarField& T, label patch) const override {
        return onPatch(patch,
                       [&](const Place& place) { return enthalpyAt(place, p[place.index], T[place.index]); });
    }
    /// The conditions of h subtract this from the above, for the cells of the patch.
    tmp<scalarField> he(const scalarField& p, const scalarField& T, const labelList& cells) const override {
        for (const fvPatch& patch : p_.mesh().boundary()) {
            if (isA<wallFvPatch>(patch) && patch.faceCells() == cells) return he(p, T, patch.index());
        }
        return heThermo::he(p, T, cells);
    }

private:
    enum class Moved { h, p };

    /// The face of a patch, or with the patch `cells` a cell.
    struct Place {
        static constexpr label cells = -1;
        label patch;
        label index;

        scalar of(const volScalarField& field) const {
            return patch == cells ? field[index] : field.boundaryField()[patch][index];
        }
        void set(volScalarField& field, scalar value) const {
            (patch == cells ? field[index] : field.boundaryFieldRef(false)[patch][index]) = value;
        }
    };

    template <class Visit>
    void forAllPlaces(const Visit& visit) const {
        forAll(p_, cell) visit(Place{Place::cells, cell});
        forAll(p_.boundaryField(), patch) {
            forAll(p_.boundaryField()[patch], face) visit(Place{patch, face});
        }
    }

    template <class Value>
    tmp<scalarField> onPatch(label patch, const Value& value) const {
        auto result = tmp<scalarField>::New(p_.boundaryField()[patch].size());
        forAll(result(), face) result.ref()[face] = value(Place{patch, face});
        return result;
    }

    /// A mixed condition, such as inletOutlet, claims to fix T even on faces where the fluid leaves.
    bool fixesT(const Place& place) const {
        if (place.patch == Place::cells) return false;
        const fvPatchScalarField& patch = T_.boundaryField()[place.patch];
        const auto* mixed = isA<mixedFvPatchScalarField>(patch);
        return mixed ? mixed->valueFraction()[place.index] > 0 : patch.fixesValue();
    }

    /// The cell behind a face of the domain's boundary. Any other place is its own.
    Place inside(const Place& place) const {
        if (place.patch == Place::cells) return place;
        const fvPatch& patch = p_.mesh().boundary()[place.patch];
        return patch.coupled() ? place : Place{Place::cells, patch.faceCells()[place.index]};
    }

    mollierFluid fluidWith(scalar vapour) const { return vapour > 0 ? mixture().besideVapour() : mixture(); }

    mollierFluid::State stateAt(const Place& place) const {
        return fluidWith(place.of(vapourFraction_)).fromPh(place.of(p_), place.of(he_));
    }

    /// The solver diffuses h, so a wall that lies across saturation from its cell would conduct the latent
    /// heat. Such a face has the state of its cell instead, with the h of the difference in T alone.
    bool liesAcross(const Place& place, scalar p, scalar T) const {
        return isA<wallFvPatch>(p_.mesh().boundary()[place.patch]) && p < mixture().pCritical() &&
               mixture().fromPT(p, T).get(MOLLIER_PROPERTY_VAPOUR_FRACTION) !=
                   inside(place).of(vapourFraction_);
    }

    scalar enthalpyAt(const Place& place, scalar p, scalar T) const {
        if (!liesAcross(place, p, T)) return mixture().HE(p, T);
        const Place cell = inside(place);
        return cell.of(he_) + stateAt(cell).get(MOLLIER_PROPERTY_CP) * (T - cell.of(T_));
    }

    /// The solver moves h at constant p, and then p and rho along the tangent psi. Either step overshoots by
    /// orders of magnitude where a liquid starts to boil or a mixture turns liquid. The density holds the
    /// cell's mass. So where it has parted from (p,h), a cell that is wet at that density takes its pressure
    /// from there, as does one whose pressure has overshot the range.
    void settlePressure(Moved moved) {
        constexpr scalar parted = 1e-4;
        // Boiling spreads at the start of a step, so that the iterations can balance the jump in pressure.
        const volScalarField vapourNearby(vapourFraction_ + fvc::average(vapourFraction_.oldTime()));
        scalarField& p = p_.primitiveFieldRef();
        scalarField& T = T_.primitiveFieldRef();
        bool changed = false;
        forAll(p, cell) {
            if (rho_[cell] <= 0) {
                FatalErrorInFunction
                    << "More has flowed out of the cell at " << p_.mesh().C()[cell]
                    << " than it held. Shorten the time step, and use the shock tube's fvSchemes"
                    << exit(FatalError);
            }
            // The density of a liquid lags behind its h, which would be taken for a cavity.
            if (moved == Moved::h && vapourFraction_[cell] == 0) continue;
            const mollierFluid fluid = fluidWith(vapourNearby[cell]);
            mollierFluid::State state = fluid.fromPh(p[cell], he_[cell]);
            if (!state.exists() || mag(state.get(MOLLIER_PROPERTY_RHO) / rho_[cell] - 1) > parted) {
                const mollierFluid::State byDensity = fluid.fromVh(1 / rho_[cell], he_[cell]);
                if (state.exists() ? byDensity.isWet() : byDensity.exists()) {
                    state = byDensity;
                    p[cell] = state.get(MOLLIER_PROPERTY_P);
                    vapourFraction_[cell] = state.get(MOLLIER_PROPERTY_VAPOUR_FRACTION);
                    changed = true;
                }
            }
            // The boundary conditions of h ask for (p,T), and the old T may be past the metastable limit.
            if (updateT() && state.exists()) T[cell] = state.get(MOLLIER_PROPERTY_T);
        }
        if (returnReduceOr(changed)) p_.correctBoundaryConditions();
        vapourFraction_.correctBoundaryConditions();
    }

    tmp<volScalarField> heatCapacity(const word& name, mollier_property property) const {
        auto result = volScalarField::New(name, IOobject::NO_REGISTER, p_.mesh(), dimSpecificHeatCapacity);
        forAllPlaces([&](const Place& place) { place.set(result.ref(), stateAt(place).get(property)); });
        return result;
    }

    /// p and T do not fix a wet state. So h is written, and a run that finds it starts from it. The vapour
    /// fraction tells a mixture from a superheated liquid.
    void start() {
        he_.writeOpt(IOobject::AUTO_WRITE);
        IOobject saved(he_.name(), he_.instance(), he_.mesh(), IOobject::MUST_READ, IOobject::NO_WRITE,
                       IOobject::NO_REGISTER);
        if (saved.typeHeaderOk<volScalarField>()) {
            Info << "Starting from " << saved.objectRelPath() << ", not from " << T_.name() << endl;
            const volScalarField h(saved, he_.mesh());
            he_ == h;
            heBoundaryCorrection(he_);
            if (he_.nOldTimes() || h.nOldTimes()) he_.oldTime() == h.oldTime();
        } else {
            vapourFraction_ == dimensionedScalar(dimless);
        }
        calculate();
        vapourFraction_.oldTime();  // from now on it is kept
    }

    void calculate() {
        // Keeps the old times, and tells what depends on a field that it changes.
        for (volScalarField* field : {&he_, &T_, &rho_, &psi_, &mu_, &alpha_, &vapourFraction_})
            field->primitiveFieldRef();

        forAllPlaces([&](const Place& place) {
            const bool fixed = fixesT(place);
            const scalar p = place.of(p_), T = place.of(T_);
            const mollierFluid::State state = !fixed                    ? stateAt(place)
                                              : liesAcross(place, p, T) ? stateAt(inside(place))
                                                                        : mixture().fromPT(p, T);
            if (fixed)
                place.set(he_, enthalpyAt(place, p, T));
            else if (updateT())
                place.set(T_, state.get(MOLLIER_PROPERTY_T));
            place.set(rho_, state.get(MOLLIER_PROPERTY_RHO));
            // What flashes at an open end has left the cell at the cell's density.
            if (state.isWet()) place.set(rho_, inside(place).of(rho_));
            place.set(psi_, state.psi());
            place.set(mu_, state.get(MOLLIER_PROPERTY_VISCOSITY));
            place.set(alpha_, state.get(MOLLIER_PROPERTY_CONDUCTIVITY) / state.get(MOLLIER_PROPERTY_CP));
            place.set(vapourFraction_, state.get(MOLLIER_PROPERTY_VAPOUR_FRACTION));
        });
        weights_.update();
    }

    /// A steady solver never corrects rho, and leaves it to follow p.
    bool rhoHoldsMass_ = false;
    volScalarField vapourFraction_{IOobject(phasePropertyName("vapourFraction"), he_.instance(), he_.mesh(),
                                            IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE),
                                   he_.mesh(), dimensionedScalar(dimless),
                                   fvPatchFieldBase::extrapolatedCalculatedType()};
    faceWeights weights_{rho_};
};

defineTypeNameAndDebug(mollierThermo, 0);
addToRunTimeSelectionTable(basicThermo, mollierThermo, fvMesh);
addToRunTimeSelectionTable(basicThermo, mollierThermo, fvMeshDictPhase);
addToRunTimeSelectionTable(fluidThermo, mollierThermo, fvMesh);
addToRunTimeSelectionTable(fluidThermo, mollierThermo, fvMeshDictPhase);
addToRunTimeSelectionTable(rhoThermo, mollierThermo, fvMesh);
addToRunTimeSelectionTable(rhoThermo, mollierThermo, fvMeshDictPhase);

}  // namespace Foam
