#pragma once

#include "linear.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam {

/// The weights for fvSchemes, which are linear where the density is smooth. The face between a liquid and its
/// vapour has the speed of the liquid, the pressure of the vapour, and the density from upwind.
class faceWeights {
public:
    /// They have the mesh and the phase's name of this field.
    explicit faceWeights(const volScalarField& rho)
        : rho_(rho), mass_(named("massWeights"), rho.mesh().weights()),
          volume_(named("volumeWeights"), rho.mesh().weights()),
          density_(named("densityWeights"), rho.mesh().weights()) {}

    void update() {
        const fvMesh& mesh = rho_.mesh();
        const volScalarField v(1 / rho_);
        mass_ = weightsBy(rho_);
        volume_ = weightsBy(v);
        if (const auto* U = mesh.findObject<volVectorField>("U")) {
            // The old momentum has the sign of HbyA. That of phi flips at a surface between iterations.
            const surfaceScalarField momentum(linearInterpolate(rho_ * U->oldTime()) & mesh.Sf());
            // A half at rest, so that both sides of a coupled face agree.
            const surfaceScalarField upwind((pos0(momentum) + pos(momentum)) / 2);
            const surfaceScalarField smoothness(1 / sqr(linearInterpolate(rho_) * linearInterpolate(v)));
            density_ = upwind + smoothness * (mesh.weights() - upwind);
        }
    }

private:
    IOobject named(const word& name) const {
        return {IOobject::groupName(name, rho_.group()), rho_.instance(), rho_.mesh()};
    }

    /// The linear weights, with each cell counted in proportion to this field.
    static tmp<surfaceScalarField> weightsBy(const volScalarField& field) {
        const fvMesh& mesh = field.mesh();
        const auto ownerOnly = surfaceScalarField::New("one", mesh, dimensionedScalar(dimless, 1));
        return mesh.weights() * linear<scalar>::interpolate(field, ownerOnly) / linearInterpolate(field);
    }

    const volScalarField& rho_;
    surfaceScalarField mass_, volume_, density_;
};

}  // namespace Foam
