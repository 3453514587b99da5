// SPDX-License-Identifier: GPL-3.0-or-later
// The fluid's mass and its flux in the step just taken, which carry all
// scalars. Masses are over the case's constant density.

#ifndef ScalarCarrier_H
#define ScalarCarrier_H

#include "BoundedConvection.H"
#include "CarrierFields.H"

namespace Foam
{

class ScalarCarrier
{
public:
    //- Collective
    explicit ScalarCarrier(const CarrierFields& fluid);

    //- In a unit of volume, at the step's end
    const scalarField& mass() const { return mass_(); }

    const BoundedConvection& convection() const { return convection_; }

    //- The field's own entry in divSchemes, or its family's, or else van Leer's
    string schemeFor(const word& field, const word& family) const;

    //- Mass fractions through the next sub-step, so that they keep their sum.
    //  Returns what has entered this rank of each.
    scalarField carryFractions(
        PtrList<volScalarField>& fractions, label nDone,
        const List<scalarField>& supplies) const;

private:
    const CarrierFields& fluid_;
    tmp<volScalarField> mass_;
    surfaceScalarField flux_;
    BoundedConvection convection_;
};

//- Sources in fvOptions would not act on these fields
void refuseOptionsFor(const fvMesh& mesh, const wordList& fields);

}

#endif
