// SPDX-License-Identifier: GPL-3.0-or-later
#include "CutMomentum.H"
#include "zeroGradientFvPatchFields.H"

#include <utility>

namespace Foam
{
namespace
{

tmp<fvVectorMatrix> convection(
    const CarrierFields& fields, const RectilinearMesh& grid,
    const scalarField& flux)
{
    surfaceScalarField carrying("convectingFlux", 1 * fields.alphaPhi);
    grid.assign(carrying, flux);
    return fields.convection(carrying);
}

}
}

Foam::CutMomentum::CutMomentum(
    CarrierFields& fields, const CutGeometry& cuts, const FlowStep& step,
    const scalarField& flux)
    : fields_(fields), cuts_(cuts), grid_(cuts.grid), step_(step),
      nu_(fields.nu.value()), matrix_(convection(fields, grid_, flux)),
      unborne_(fields.U.size(), 1.0), outflows_(grid_.nWithHalo(), Zero)
{
    forAll(flux, index)
    {
        outflows_[grid_.links()[index].owner] += flux[index];
        outflows_[grid_.links()[index].neighbour] -= flux[index];
    }
    addInertia();
    motion_ = std::make_unique<fvVectorMatrix>(matrix_);
    for (const CutGeometry::Wall& wall : cuts.walls)
    {
        unborne_[wall.cell] -= wall.borne;
    }
    const fvMesh& mesh = grid_.mesh();
    matrix_ *= volScalarField::Internal(
        IOobject("unborne", mesh.time().timeName(), mesh), mesh, dimless,
        unborne_);
    addViscosity();
    source_ = matrix_.source();
}

Foam::scalar
Foam::CutMomentum::conductance(const CutGeometry::CutLink& cut) const
{
    return nu_ * cuts_.apertures[cut.link] * grid_.links()[cut.link].area
           / cut.distance;
}

void Foam::CutMomentum::addViscosity()
{
    // A link passes ofNeighbour*U(neighbour) - ofOwner*U(owner) to its owner.
    scalarField ofOwner(grid_.nLinks());
    forAll(ofOwner, index)
    {
        const RectilinearMesh::Link& link = grid_.links()[index];
        const scalar nearer =
            link.joinsCells ? 0
                            : link.sign * cuts_.offsets[link.owner][link.axis];
        ofOwner[index] = nu_ * cuts_.apertures[index] * link.area
                         / max(link.distance - nearer, 0.02 * link.distance);
    }
    scalarField ofNeighbour(ofOwner);
    for (const CutGeometry::CutLink& cut : cuts_.cutLinks)
    {
        ofOwner[cut.link] = conductance(cut) * (1 + cut.skew.ofOwner);
        ofNeighbour[cut.link] = conductance(cut) * (1 - cut.skew.ofNeighbour);
    }

    scalarField& diagonal = matrix_.diag();
    scalarField& lower = matrix_.lower();
    scalarField& upper = matrix_.upper();
    forAll(upper, index)
    {
        diagonal[grid_.links()[index].owner] += ofOwner[index];
        diagonal[grid_.links()[index].neighbour] += ofNeighbour[index];
        upper[index] -= ofNeighbour[index];
        lower[index] -= ofOwner[index];
    }
    for (const fvPatchVectorField& side : fields_.U.boundaryField())
    {
        const label patch = side.patch().index();
        const scalarField own(
            SubField<scalar>(ofOwner, side.size(), grid_.firstLinkOf(patch)));
        const scalarField other(SubField<scalar>(
            ofNeighbour, side.size(), grid_.firstLinkOf(patch)));
        if (side.coupled())
        {
            matrix_.internalCoeffs()[patch] += own * vector::one;
            matrix_.boundaryCoeffs()[patch] += other * vector::one;
        }
        else if (!side.empty())
        {
            const scalarField areas(own / side.patch().deltaCoeffs());
            matrix_.internalCoeffs()[patch] -=
                areas * side.gradientInternalCoeffs();
            matrix_.boundaryCoeffs()[patch] +=
                areas * side.gradientBoundaryCoeffs();
        }
    }
    for (const CutGeometry::Wall& wall : cuts_.walls)
    {
        diagonal[wall.cell] += friction(wall);
    }
}

//- A cell's fluid keeps its velocity as its volume changes, and a cell that is
//  uncovered starts with the body's. However small, a cell then stays bounded.
void Foam::CutMomentum::addInertia()
{
    const scalarField& volumes = grid_.mesh().V();
    const volVectorField& oldU = fields_.U.oldTime();
    const volScalarField& oldAlpha = fields_.alpha.oldTime();
    const vectorField& olderU = step_.carry > 0 ? oldU.oldTime() : oldU;
    const scalarField& olderAlpha =
        step_.carry > 0 ? oldAlpha.oldTime() : oldAlpha;
    const auto start = [&](const label cell)
    {
        return oldU[cell] + step_.carry * (oldU[cell] - olderU[cell]);
    };
    scalarField& diagonal = matrix_.diag();
    forAll(diagonal, cell)
    {
        const scalar fraction = cuts_.fractions[cell];
        const scalar inertia =
            (fraction > 0 ? fraction : 1) * volumes[cell] / step_.implicitTime;
        diagonal[cell] += inertia - outflows_[cell];
        matrix_.source()[cell] += inertia * start(cell);
    }

    uncovered_.setSize(static_cast<label>(cuts_.nearCells.size()));
    forAll(uncovered_, index)
    {
        const label cell = cuts_.nearCells[index].cell;
        const vector had = oldAlpha[cell] * oldU[cell];
        uncovered_[index] =
            volumes[cell]
            * (cuts_.fractions[cell] * start(cell) - had
               - step_.carry * (had - olderAlpha[cell] * olderU[cell]));
    }
}

void Foam::CutMomentum::solve(
    const vectorField& acceleration, const std::vector<Body>& bodies,
    const CutGeometry::WallMotion& motion)
{
    const scalarField& volumes = grid_.mesh().V();
    acceleration_ = acceleration;
    vectorField& source = matrix_.source();
    forAll(source, cell)
    {
        source[cell] = source_[cell]
                       + unborne_[cell] * cuts_.fractions[cell] * volumes[cell]
                             * acceleration[cell];
    }
    for (const CutGeometry::Wall& wall : cuts_.walls)
    {
        const Body& body = bodies[wall.body];
        source[wall.cell] += friction(wall) * body.velocityAt(wall.arm)
                             + nu_ * (body.spin ^ wall.area);
    }
    for (const CutGeometry::CutLink& cut : cuts_.cutLinks)
    {
        const RectilinearMesh::Link& link = grid_.links()[cut.link];
        const vector passed =
            conductance(cut)
            * (cut.skew.ofOwner * motion.velocity[link.owner]
               + cut.skew.ofNeighbour * motion.velocity[link.neighbour]
               - (motion.spinAt(link, cut) ^ cut.skew.shift));
        source[link.owner] += passed;
        if (link.neighbour < source.size())
        {
            source[link.neighbour] -= passed;
        }
    }
    const scalarField& diagonal = std::as_const(matrix_).diag();
    vectorField& U = fields_.U.primitiveFieldRef();
    cuts_.fillBodies(bodies, U);
    for (const CutGeometry::NearCell& near : cuts_.nearCells)
    {
        if (cuts_.fractions[near.cell] == 0)
        {
            source[near.cell] = diagonal[near.cell] * U[near.cell];
        }
    }
    matrix_.solve(fields_.finalControls(fields_.U.name()));
}

void Foam::CutMomentum::addImpulses(
    const std::vector<Body>& bodies, std::vector<Impulse>& impulses) const
{
    const vectorField& U = fields_.U;
    const scalar time = step_.implicitTime;
    const tmp<volVectorField> rates = *motion_ & fields_.U;
    for (const CutGeometry::Wall& wall : cuts_.walls)
    {
        // A rigid rotation has a gradient, but no stress and so no torque.
        const Body& body = bodies[wall.body];
        const vector viscous =
            grid_.mesh().V()[wall.cell]
            * (rates()[wall.cell]
               - cuts_.fractions[wall.cell] * acceleration_[wall.cell]);
        const vector shear =
            time
            * (friction(wall) * (U[wall.cell] - body.velocityAt(wall.arm))
               - wall.borne * viscous);
        impulses[wall.body].linear +=
            shear - time * nu_ * (body.spin ^ wall.area);
        impulses[wall.body].angular +=
            body.radius / (mag(wall.arm) + ROOTVSMALL) * (wall.arm ^ shear);
    }
    forAll(uncovered_, index)
    {
        const CutGeometry::NearCell& near = cuts_.nearCells[index];
        impulses[near.body].linear -=
            uncovered_[index] + time * outflows_[near.cell] * U[near.cell];
    }
}

Foam::scalarField Foam::CutMomentum::mobility() const
{
    const fvMesh& mesh = grid_.mesh();
    volScalarField response(
        IOobject("mobility", mesh.time().timeName(), mesh), mesh,
        dimensionedScalar(dimTime, Zero),
        zeroGradientFvPatchScalarField::typeName);
    fvScalarMatrix equation(response, dimVolume);
    static_cast<lduMatrix&>(equation) = matrix_;
    equation.source() = unborne_ * mesh.V().field()
                        * SubField<scalar>(cuts_.fractions, mesh.nCells());
    for (const fvPatch& patch : mesh.boundary())
    {
        equation.internalCoeffs()[patch.index()] =
            cmptAv(matrix_.internalCoeffs()[patch.index()]);
        if (patch.coupled())
        {
            equation.boundaryCoeffs()[patch.index()] =
                cmptAv(matrix_.boundaryCoeffs()[patch.index()]);
        }
    }
    equation.solve(fields_.finalControls(fields_.U.name()));
    return response.primitiveField();
}
