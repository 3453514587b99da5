// SPDX-License-Identifier: GPL-3.0-or-later
// The fluid's properties and fields, under the names that DPMFoam gives them.

#ifndef CarrierFields_H
#define CarrierFields_H

#include "FluidProperties.H"
#include "IOdictionary.H"
#include "TimeScheme.H"
#include "VariableDensity.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{

class CarrierFields
{
public:
    explicit CarrierFields(const fvMesh& mesh);

    //- With the phase's suffix, if it has a name
    word named(const word& base) const
    {
        return IOobject::groupName(base, phase);
    }

    //- DPMFoam's key in divSchemes, unless only the plain one is there
    word divScheme(const word& stockName, const word& plainName) const;

    //- That key for the convection of U
    word convectionScheme() const;

    //- Of U by that scheme. Callers take out the flux's continuity error
    //  themselves, so the prefix `bounded`, which would do so again, is
    //  skipped.
    tmp<fvVectorMatrix> convection(const surfaceScalarField& flux) const;

    //- From solvers in fvSolution: the field's final entry, or else its own
    const dictionary& finalControls(const word& field) const;

    //- The same, or null if there is neither
    const dictionary* findFinalControls(const word& field) const;

    //- For a correction to p: fixed where p is, and else of zero gradient
    wordList correctionPatchTypes() const;

    //- Collective
    bool hasSavedFlux() const;

    //- Log the volumes by which a step misses continuity in each cell
    void reportContinuity(const scalarField& errors);

    const fvMesh& mesh;
    IOdictionary transportProperties;
    word phase;
    FluidProperties properties;
    const dimensionedScalar& rho = properties.rho;
    const dimensionedScalar& nu = properties.nu;

    volVectorField U;

    //- Kinematic, with its hydrostatic part
    volScalarField p;

    volScalarField alpha;

    //- The flux of U, which boundary conditions look up
    surfaceScalarField phi;

    //- The flux of alpha*U, which obeys continuity
    surfaceScalarField alphaPhi;

    //- The divergence of the resolved stress, pressure included, over rho, as
    //  particles see it
    volVectorField divStress;

    //- Whether the last two came from files
    bool restarted;

    TimeScheme timeScheme;

    //- Null unless a solver has set it, before it makes a FilteredFlow
    std::unique_ptr<VariableDensity> density;

    //- By the fluid's density over rho
    tmp<surfaceScalarField> weighted(const surfaceScalarField& flux) const
    {
        return density ? density->faceRatio() * flux
                       : tmp<surfaceScalarField>(flux);
    }

    //- Alpha weighted likewise, with its old value
    tmp<volScalarField> mass() const
    {
        return density ? density->mass() : tmp<volScalarField>(alpha);
    }

private:
    scalar cumulativeError_ = 0;
};

}

#endif
