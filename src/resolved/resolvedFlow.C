// SPDX-License-Identifier: GPL-3.0-or-later
#include "resolvedFlow.H"
#include "FaceGravity.H"

std::unique_ptr<Foam::fv::massFlowForcing>
Foam::startForcing(const CarrierFields& fields, const ResolvedCloud& particles)
{
    std::unique_ptr<fv::massFlowForcing> forcing = readForcing(fields);
    const vector& gravity = particles.cloud().gravity();
    if (forcing)
    {
        forcing->startAgainst(gravity);
    }
    else
    {
        warnOfFreeFall(gravity, particles.heldGravity());
    }
    return forcing;
}

Foam::scalar
Foam::cellSizeAt(const RectilinearMesh& grid, const dem::Identity& particle)
{
    return cmptMax(grid.inPlane(grid.span(particle.cell)));
}

void Foam::warnOfCoarseCells(
    const RectilinearMesh& grid, const ResolvedCloud& particles)
{
    const dem::Particles& all = particles.cloud().particles();
    scalar fewest = GREAT;
    for (int i = 0; i < all.nOwned(); ++i)
    {
        fewest =
            min(fewest,
                2 * all.motion[i].radius() / cellSizeAt(grid, all.identity[i]));
    }
    if (returnReduce(fewest, minOp<scalar>()) < 5)
    {
        // In the form of the check's other warnings
        Info << "Warning: a diameter spans fewer than 5 cells. Refine the "
             << "mesh, or use dpmFilteredFoam." << endl;
    }
}

void Foam::setFluidFraction(volScalarField& alpha, const scalarField& fractions)
{
    alpha == dimensionedScalar("1", dimless, 1);
    alpha.primitiveFieldRef() = SubField<scalar>(fractions, alpha.size());
    renewCoupledPatches(alpha);
}

void Foam::setPressure(
    volScalarField& p, const scalarField& excess, const vector& heldGravity)
{
    p.primitiveFieldRef() = excess + (heldGravity & p.mesh().cellCentres());
    for (fvPatchScalarField& side : p.boundaryFieldRef())
    {
        const fvPatch& patch = side.patch();
        if (!side.fixesValue() && !side.coupled())
        {
            side
                == patch.patchInternalField(excess)
                       + (heldGravity & patch.Cf());
        }
    }
    renewCoupledPatches(p);
}
