// SPDX-License-Identifier: GPL-3.0-or-later
// The pressure as a field: its patches, gradient and force.

#include "CutPressure.H"
#include "resolvedFlow.H"

Foam::CutPressure::CutPressure(
    CarrierFields& fields, const RectilinearMesh& grid,
    const vector& heldGravity, const bool restarted)
    : fields_(fields), grid_(grid), mesh_(grid.mesh()),
      heldGravity_(heldGravity),
      pressure_(
          IOobject(
              fields.p.name(), mesh_.time().timeName(), mesh_,
              IOobject::NO_READ, IOobject::NO_WRITE, false),
          mesh_, dimensionedScalar(fields.p.dimensions(), Zero),
          fields.correctionPatchTypes()),
      tellsGradient_(grid.nLinks(), true), wiggleTimes_(grid.nLinks()),
      slopes_(grid.nLinks())
{
    for (const fvPatchScalarField& side : fields.p.boundaryField())
    {
        SubList<bool>(
            tellsGradient_, side.size(),
            grid.firstLinkOf(side.patch().index())) =
            side.fixesValue() || polyPatch::constraintType(side.patch().type());
    }
    readFixedPatches();
    if (restarted)
    {
        pressure_.primitiveFieldRef() =
            fields.p.primitiveField() - (heldGravity & mesh_.cellCentres());
        pressure_.correctBoundaryConditions();
    }
    else
    {
        makeUniform();
    }
}

void Foam::CutPressure::readFixedPatches()
{
    for (fvPatchScalarField& side : fields_.p.boundaryFieldRef())
    {
        if (side.fixesValue())
        {
            side.evaluate();
            pressure_.boundaryFieldRef()[side.patch().index()]
                == side - (heldGravity_ & side.patch().Cf());
        }
    }
}

void Foam::CutPressure::makeUniform()
{
    vector2D sums(Zero);
    for (const fvPatchScalarField& side : pressure_.boundaryField())
    {
        if (side.fixesValue())
        {
            sums += vector2D(sum(side), side.size());
        }
    }
    reduce(sums, sumOp<vector2D>());
    pressure_.primitiveFieldRef() = sums.x() / max(sums.y(), 1.0);
    pressure_.correctBoundaryConditions();
}

void Foam::CutPressure::beginStep(const CutGeometry& cuts, const FlowStep& step)
{
    cuts_ = &cuts;
    step_ = step;
    if (step.isInstant())
    {
        // No finite pressure acts within an instant.
        pressure_ == dimensionedScalar(pressure_.dimensions(), Zero);
    }
    else
    {
        readFixedPatches();
    }

    scalarField rates(grid_.nWithHalo(), Zero);
    for (label cell = 0; cell < mesh_.nCells() && !step.isInstant(); ++cell)
    {
        const vector span = grid_.span(cell);
        for (int axis = 0; axis < 3; ++axis)
        {
            rates[cell] += axis == grid_.emptyAxis()
                               ? 0
                               : 4 * fields_.nu.value() / sqr(span[axis]);
        }
    }
    grid_.fillHalo(rates);
    forAll(wiggleTimes_, index)
    {
        const RectilinearMesh::Link& link = grid_.links()[index];
        wiggleTimes_[index] =
            1
            / (1 / step.implicitTime
               + max(rates[link.owner], rates[link.neighbour]));
    }
    findGradient();
    firstGradient_ = gradient_;
}

void Foam::CutPressure::tryAgain(const UList<scalar>& values)
{
    pressure_.primitiveFieldRef() = values;
    pressure_.correctBoundaryConditions();
    findGradient();
}

void Foam::CutPressure::findGradient()
{
    const scalarField values(grid_.withHalo(pressure_));
    gradient_.setSize(grid_.nWithHalo());
    gradient_ = Zero;
    vectorField areas(gradient_);
    forAll(slopes_, index)
    {
        const RectilinearMesh::Link& link = grid_.links()[index];
        slopes_[index] =
            (values[link.neighbour] - values[link.owner]) / link.distance;
        const scalar open = tellsGradient_[index] ? cuts_->apertures[index] : 0;
        for (const label cell : {link.owner, link.neighbour})
        {
            gradient_[cell][link.axis] += open * link.sign * slopes_[index];
            areas[cell][link.axis] += open;
        }
    }
    forAll(gradient_, cell)
    {
        gradient_[cell] =
            cmptDivide(gradient_[cell], areas[cell] + ROOTVSMALL * vector::one);
    }
    grid_.fillHalo(gradient_);
}

Foam::tmp<Foam::scalarField> Foam::CutPressure::fluidVolumes() const
{
    return mesh_.V().field()
           * SubField<scalar>(cuts_->fractions, mesh_.nCells());
}

Foam::scalar Foam::CutPressure::fluidMean() const
{
    const scalarField volumes(fluidVolumes());
    return gSumProd(volumes, pressure_.primitiveField()) / gSum(volumes);
}

//- A wall takes what the cell's fluid feels beyond the force on its open faces.
//  That acts through the body's centre.
void Foam::CutPressure::addImpulses(std::vector<Impulse>& impulses) const
{
    // Where bodies touch, no fluid presses, and the level would then matter.
    const scalar level = fluidMean();
    for (const CutGeometry::Wall& wall : cuts_->walls)
    {
        vector unexplained = cuts_->fractions[wall.cell] * vector::one;
        for (int side = 0; side < 6; ++side)
        {
            const label link = grid_.linksOf(wall.cell)[side];
            unexplained[side / 2] -= link < 0 ? 0 : cuts_->apertures[link] / 2;
        }
        impulses[wall.body].linear +=
            step_.implicitTime
            * ((pressure_[wall.cell] - level) * wall.area
               + wall.share * mesh_.V()[wall.cell]
                     * cmptMultiply(unexplained, gradient_[wall.cell]));
    }
}

//- So that a cell has a fair pressure when it is uncovered
void Foam::CutPressure::extendIntoBodies()
{
    const scalarField values(grid_.withHalo(pressure_));
    const scalar level = fluidMean();
    scalarField& extended = pressure_.primitiveFieldRef();
    for (const CutGeometry::NearCell& near : cuts_->nearCells)
    {
        scalar weights = 1e-12;
        scalar total = weights * level;
        for (int side = 0; side < 6 && cuts_->fractions[near.cell] == 0; ++side)
        {
            const label index = grid_.linksOf(near.cell)[side];
            if (index >= 0 && grid_.links()[index].joinsCells)
            {
                const RectilinearMesh::Link& link = grid_.links()[index];
                const label other = link.owner + link.neighbour - near.cell;
                const scalar way =
                    side % 2 == 0 ? link.distance : -link.distance;
                weights += cuts_->fractions[other];
                total += cuts_->fractions[other]
                         * (values[other] + way * gradient_[other][link.axis]);
            }
        }
        extended[near.cell] = cuts_->fractions[near.cell] == 0
                                  ? total / weights
                                  : values[near.cell];
    }
    pressure_.correctBoundaryConditions();
}

void Foam::CutPressure::finishStep()
{
    if (step_.isInstant())
    {
        readFixedPatches();
        makeUniform();
    }
    else
    {
        extendIntoBodies();
    }
    setPressure(fields_.p, pressure_, heldGravity_);
    cuts_ = nullptr;
}
