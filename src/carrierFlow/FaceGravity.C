// SPDX-License-Identifier: GPL-3.0-or-later

#include "FaceGravity.H"
#include "fixedGradientFvPatchFields.H"
#include "fixedValueFvPatchFields.H"
#include "zeroGradientFvPatchFields.H"

namespace Foam
{
namespace
{

word hydrostaticPatchType(const fvPatchScalarField& pressure)
{
    if (polyPatch::constraintType(pressure.patch().type()))
    {
        return pressure.patch().type();
    }
    if (pressure.fixesValue())
    {
        return fixedValueFvPatchScalarField::typeName;
    }
    return FaceGravity::bearsForce(pressure)
               ? fixedGradientFvPatchScalarField::typeName
               : zeroGradientFvPatchScalarField::typeName;
}

tmp<surfaceScalarField> hydrostaticFlux(
    const volScalarField& p, const vector& g, const PressureGradient& gradient)
{
    const fvMesh& mesh = p.mesh();
    wordList types;
    for (const fvPatchScalarField& pressure : p.boundaryField())
    {
        types.append(hydrostaticPatchType(pressure));
    }

    // It bears the pressure's name in order to get the pressure's schemes.
    volScalarField head(
        IOobject(
            p.name(), mesh.time().timeName(), mesh, IOobject::NO_READ,
            IOobject::NO_WRITE, false),
        mesh, dimensionedScalar(p.dimensions(), Zero), types);
    head.primitiveFieldRef() = g & mesh.cellCentres();
    for (fvPatchScalarField& values : head.boundaryFieldRef())
    {
        if (isA<fixedGradientFvPatchScalarField>(values))
        {
            refCast<fixedGradientFvPatchScalarField>(values).gradient() =
                g & values.patch().nf();
        }
        values == (g & values.patch().Cf());
    }
    head.correctBoundaryConditions();
    return gradient.flux(head);
}

}
}

bool Foam::FaceGravity::bearsForce(const fvPatchScalarField& pressure)
{
    return pressure.coupled() || pressure.fixesValue()
           || isA<fixedGradientFvPatchScalarField>(pressure);
}

Foam::FaceGravity::FaceGravity(
    const volScalarField& p, const vector& g, const symmTensor& periodic,
    const bool isForced, const PressureGradient& gradient)
    : g_(g), balanced_(g - (periodic & g)),
      flux_(
          "gravityFlux", dimensionedVector("g", dimAcceleration, g - balanced_)
                             & p.mesh().Sf())
{
    flux_ += hydrostaticFlux(p, balanced_, gradient);
    forAll(p.boundaryField(), patch)
    {
        if (!bearsForce(p.boundaryField()[patch]))
        {
            flux_.boundaryFieldRef()[patch] = 0;
        }
    }

    if (!isForced)
    {
        warnOfFreeFall(g, balanced_);
    }
}

void Foam::warnOfFreeFall(const vector& g, const vector& balanced)
{
    if (mag(g - balanced) > 1e-6 * mag(g))
    {
        WarningInFunction
            << "In constant/g, gravity has the part " << g - balanced
            << " along a periodic direction." << nl
            << "    No pressure can hold it, so the whole mixture will fall "
            << "unless massFlowForcing or another force does." << endl;
    }
}

void Foam::FaceGravity::guessPressure(volScalarField& p) const
{
    vector2D offsetAndArea(Zero);
    for (const fvPatchScalarField& values : p.boundaryField())
    {
        if (values.fixesValue())
        {
            const fvPatch& patch = values.patch();
            offsetAndArea += vector2D(
                sum((values - (balanced_ & patch.Cf())) * patch.magSf()),
                sum(patch.magSf()));
        }
    }
    reduce(offsetAndArea, sumOp<vector2D>());
    p.primitiveFieldRef() = (balanced_ & p.mesh().cellCentres())
                            + offsetAndArea.x() / (offsetAndArea.y() + VSMALL);
}
