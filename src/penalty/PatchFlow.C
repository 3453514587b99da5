// SPDX-License-Identifier: GPL-3.0-or-later
#include "PatchFlow.H"
#include "mixedFvPatchFields.H"

Foam::PatchFlow::PatchFlow(
    CarrierFields& fields, const StaggeredGrid& grid, const vector& heldGravity)
    : fields_(fields), grid_(grid), heldGravity_(heldGravity),
      firstLink_(fields.mesh.nInternalFaces()),
      faces_(grid.nLinks() - firstLink_)
{
    for (const fvPatch& patch : fields.mesh.boundary())
    {
        const fvPatchVectorField& U = fields.U.boundaryField()[patch.index()];
        const bool yields = U.assignable() || isA<mixedFvPatchVectorField>(U);
        if (polyPatch::constraintType(patch.type()) || !yields)
        {
            continue;
        }
        if (!fields.p.boundaryField()[patch.index()].fixesValue()
            || isA<mixedFvPatchScalarField>(
                fields.p.boundaryField()[patch.index()]))
        {
            FatalErrorInFunction << "In " << fields.U.objectPath() << ", patch "
                                 << patch.name() << " is " << U.type()
                                 << ", and p does not decide its flow either."
                                 << nl << "Give p or " << fields.U.name()
                                 << " a fixed value there." << exit(FatalError);
        }
        closed_ = false;
        forAll(patch, face)
        {
            faces_[grid.firstLinkOf(patch.index()) - firstLink_ + face].open =
                true;
        }
    }
    update();
}

void Foam::PatchFlow::update()
{
    fields_.U.correctBoundaryConditions();
    for (const fvPatch& patch : fields_.mesh.boundary())
    {
        if (patch.coupled() || patch.size() == 0)
        {
            continue;
        }
        const fvPatchVectorField& U = fields_.U.boundaryField()[patch.index()];
        const vectorField shares(U.valueInternalCoeffs(patch.weights()));
        const vectorField offsets(U.valueBoundaryCoeffs(patch.weights()));
        Face* faces = &faces_[grid_.firstLinkOf(patch.index()) - firstLink_];
        forAll(patch, face)
        {
            faces[face].share = shares[face];
            faces[face].offset = offsets[face];
        }
    }
    for (fvPatchScalarField& p : fields_.p.boundaryFieldRef())
    {
        if (p.fixesValue())
        {
            p.evaluate();
            const label first =
                grid_.firstLinkOf(p.patch().index()) - firstLink_;
            forAll(p, face)
            {
                faces_[first + face].pressure =
                    p[face] - (heldGravity_ & p.patch().Cf()[face]);
            }
        }
    }
}

Foam::scalar Foam::PatchFlow::meanPressure() const
{
    vector2D sums(Zero);
    for (const Face& face : faces_)
    {
        sums += face.open ? vector2D(face.pressure, 1) : vector2D::zero;
    }
    reduce(sums, sumOp<vector2D>());
    return sums.x() / max(sums.y(), 1.0);
}
