// SPDX-License-Identifier: GPL-3.0-or-later
// Explicit convection by flux-corrected transport (Zalesak 1979): conservative,
// and without new extremes on any mesh.

#ifndef BoundedConvection_H
#define BoundedConvection_H

#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{

class BoundedConvection
{
public:
    //- Divides the present time step, in which the flux carries the fluid
    //  fraction from its old value to this one, with any source. For a gas of
    //  variable density, read mass for volume throughout. Collective.
    BoundedConvection(
        const surfaceScalarField& flux, const volScalarField& alpha,
        const scalarField& source = {});

    label nSubSteps() const { return nSubSteps_; }

    scalar subStep() const { return subStep_; }

    //- The fluid's volume in each cell, after so many sub-steps
    tmp<scalarField> fluidVolumes(label nDone) const;

    //- Through the next sub-step, as near to the scheme's face values as bounds
    //  allow. Returns the volume that has entered this rank through patches.
    //  The supply is what the source brings of the field.
    scalar carry(
        volScalarField& field, label nDone, Istream& scheme,
        const scalarField& supply = {}) const;

    // The same in two parts. Between them the correction may be scaled down.
    struct Transfer
    {
        scalarField upwindResult;
        surfaceScalarField correction;
        scalar entered;
    };

    Transfer plan(
        const volScalarField& field, label nDone, Istream& scheme,
        const scalarField& supply) const;

    void
    apply(const Transfer& transfer, label nDone, volScalarField& field) const;

private:
    const surfaceScalarField& flux_;
    const fvMesh& mesh_;
    scalarField firstVolumes_;
    scalarField outflow_;
    label nSubSteps_;
    scalar subStep_;

    //- One less the Courant number, which centres a face value in time
    surfaceScalarField centring_;
};

//- Over this rank's patches that are not coupled
scalar patchOutflow(const surfaceScalarField& flux);

}

#endif
