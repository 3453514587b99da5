// SPDX-License-Identifier: GPL-3.0-or-later

#include "BedViscosity.H"

#include "extrapolatedCalculatedFvPatchFields.H"
#include "forEachFace.H"
#include "gaussLaplacianScheme.H"

namespace Foam
{
namespace
{

volScalarField zeroInCells(const fvMesh& mesh)
{
    return {
        IOobject(
            "bedViscosity", mesh.time().timeName(), mesh, IOobject::NO_READ,
            IOobject::NO_WRITE, false),
        mesh, dimensionedScalar(dimless, Zero),
        extrapolatedCalculatedFvPatchScalarField::typeName};
}

//- Above zero in each cell with a face that is not squarely before its centre
volScalarField markIrregularCells(const fvMesh& mesh)
{
    constexpr scalar squareSine = 0.01;
    volScalarField marks(zeroInCells(mesh));
    forAll(marks, cell)
    {
        for (const label face : mesh.cells()[cell])
        {
            const vector towards =
                normalised(mesh.faceCentres()[face] - mesh.cellCentres()[cell]);
            const vector normal = normalised(mesh.faceAreas()[face]);
            if (mag(towards ^ normal) > squareSine)
            {
                marks[cell] = 1;
            }
        }
    }
    marks.correctBoundaryConditions();
    return marks;
}

//- One in a dense bed at rest. It vanishes in a suspension, and where solids
//  move with the fluid, since a viscosity there would resist their shear.
scalar
likenessToBed(const scalar alpha, const scalar slipSqr, const scalar speedSqr)
{
    constexpr scalar loose = 0.2;
    constexpr scalar dense = 0.35;
    const scalar packed = min((1 - alpha - loose) / (dense - loose), 1.0);
    return max(packed, 0.0) * slipSqr / (max(speedSqr, slipSqr) + VSMALL);
}

}
}

Foam::BedViscosity::BedViscosity(const fvMesh& mesh)
{
    const volScalarField irregular(markIrregularCells(mesh));
    if (gMax(irregular.primitiveField()) <= 0)
    {
        return;
    }
    spans_ = std::make_unique<surfaceVectorField>("bedSpans", mesh.delta());
    surfaceVectorField& spans = *spans_;
    forEachFace(
        mesh,
        [&](const auto& face)
        {
            if (!face.joinsCells
                || irregular[face.ownerCell] + face.beyond(irregular) <= 0)
            {
                face(spans) = Zero;
            }
        });
}

void Foam::BedViscosity::addTo(
    fvVectorMatrix& momentum, const volScalarField& alpha,
    const volVectorField& force, const scalarField& rate) const
{
    if (!spans_)
    {
        return;
    }
    const fvMesh& mesh = alpha.mesh();
    const volVectorField& U = momentum.psi();
    volScalarField damping(zeroInCells(mesh));
    forAll(damping, cell)
    {
        damping[cell] =
            rate[cell]
            * likenessToBed(
                alpha[cell], magSqr(force[cell]), magSqr(rate[cell] * U[cell]));
    }
    damping.correctBoundaryConditions();

    // A quarter gives a difference between neighbours the drag's rate. Along
    // the force, continuity holds the velocity already.
    surfaceScalarField weights(
        IOobject("bedWeights", mesh.time().timeName(), mesh), mesh,
        dimensionedScalar(dimViscosity * dimArea, Zero));
    const surfaceScalarField& areas = mesh.magSf();
    const surfaceVectorField& spans = *spans_;
    forEachFace(
        mesh,
        [&](const auto& face)
        {
            const vector along = face.mean(force);
            face(weights) = 0.25 * face.mean(damping) * face(areas)
                            * magSqr(face(spans) ^ along)
                            / (magSqr(along) + VSMALL);
        });
    momentum -=
        fv::gaussLaplacianScheme<vector, scalar>::fvmLaplacianUncorrected(
            weights, mesh.deltaCoeffs(), U);
}
