// SPDX-License-Identifier: GPL-3.0-or-later
#include "velocityGradient.H"
#include "extrapolatedCalculatedFvPatchFields.H"
#include "forEachFace.H"
#include "fvcGrad.H"
#include "gaussGrad.H"
#include "processorFvPatch.H"

bool Foam::isGaussLinear(const ITstream& scheme)
{
    return scheme.size() == 2 && scheme[0] == token(word("Gauss"))
           && scheme[1] == token(word("linear"));
}

Foam::tmp<Foam::volTensorField> Foam::velocityGradient(const volVectorField& U)
{
    const fvMesh& mesh = U.mesh();
    const word name = "grad(" + U.name() + ')';

    // OpenFOAM's own solvers allow patches that turn or interpolate.
    bool plain = isGaussLinear(mesh.gradScheme(name));
    for (const fvPatch& patch : mesh.boundary())
    {
        const auto* cyclic = dynamic_cast<const cyclicFvPatch*>(&patch);
        plain = plain
                && (!patch.coupled() || isA<processorFvPatch>(patch)
                    || (cyclic && cyclic->parallel()));
    }
    if (!plain)
    {
        return fvc::grad(U);
    }

    auto result = tmp<volTensorField>::New(
        IOobject(
            name, U.instance(), mesh, IOobject::NO_READ, IOobject::NO_WRITE,
            false),
        mesh, dimensionedTensor(U.dimensions() / dimLength, Zero),
        extrapolatedCalculatedFvPatchTensorField::typeName);
    tensorField& sums = result.ref().primitiveFieldRef();
    const surfaceVectorField& areas = mesh.Sf();
    forEachFace(
        mesh,
        [&](const auto& face)
        {
            const tensor share = face(areas) * face.mean(U);
            face.addTo(sums, share, -share);
        });
    const scalarField& volumes = mesh.V();
    forAll(sums, cell)
    {
        sums[cell] *= 1 / volumes[cell];
    }
    result.ref().correctBoundaryConditions();
    fv::gaussGrad<vector>::correctBoundaryConditions(U, result.ref());
    return result;
}
