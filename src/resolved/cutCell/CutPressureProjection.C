// SPDX-License-Identifier: GPL-3.0-or-later
// The fluxes, and the pressure that makes them obey continuity.

#include "CutPressure.H"
#include "Timed.H"
#include "adjustPhi.H"
#include "gaussLaplacianScheme.H"

//- Across each link, before the pressure changes
Foam::scalarField
Foam::CutPressure::faceVelocities(const CutGeometry::WallMotion& motion) const
{
    const vectorField U(grid_.withHalo(fields_.U));
    scalarField velocities(grid_.nLinks());
    forAll(velocities, index)
    {
        // Rhie and Chow's term ties each pressure to its neighbours.
        const RectilinearMesh::Link& link = grid_.links()[index];
        velocities[index] = link.sign * link.interpolate(U)[link.axis];
        if (link.joinsCells && cuts_->apertures[index] > 0)
        {
            velocities[index] +=
                wiggleTimes_[index]
                * (link.sign * link.interpolate(gradient_)[link.axis]
                   - slopes_[index]);
        }
    }
    for (const fvPatchScalarField& side : pressure_.boundaryField())
    {
        for (label face = 0; side.fixesValue() && face < side.size(); ++face)
        {
            const label index = grid_.firstLinkOf(side.patch().index()) + face;
            const RectilinearMesh::Link& link = grid_.links()[index];
            velocities[index] =
                link.sign * U[link.owner][link.axis]
                + wiggleTimes_[index]
                      * (link.sign * gradient_[link.owner][link.axis]
                         - slopes_[index]);
        }
    }
    for (const CutGeometry::CutLink& cut : cuts_->cutLinks)
    {
        const RectilinearMesh::Link& link = grid_.links()[cut.link];

        // The iteration would diverge if the slip had the pressure's last
        // change.
        const auto slip = [&](const label cell)
        {
            return U[cell] - motion.velocity[cell]
                   + wiggleTimes_[cut.link]
                         * (gradient_[cell] - firstGradient_[cell]);
        };
        // Each projection lets this part grow a little, so viscosity must damp
        // it.
        const scalar damped =
            min(4 * (step_.implicitTime / wiggleTimes_[cut.link] - 1), 1.0);
        const vector correction =
            damped
                * (cut.toFace.ofOwner * slip(link.owner)
                   + cut.toFace.ofNeighbour * slip(link.neighbour))
            + (motion.spinAt(link, cut) ^ cut.toFace.shift);
        velocities[cut.link] += link.sign * correction[link.axis];
    }
    return velocities;
}

//- Through faces and moving walls. A spin moves no fluid.
Foam::scalarField Foam::CutPressure::outflows(
    const scalarField& velocities, const std::vector<Body>& bodies) const
{
    scalarField sums(grid_.nWithHalo(), Zero);
    forAll(velocities, index)
    {
        const RectilinearMesh::Link& link = grid_.links()[index];
        const scalar flux =
            cuts_->apertures[index] * link.area * velocities[index];
        sums[link.owner] += flux;
        sums[link.neighbour] -= flux;
    }
    for (const CutGeometry::Wall& wall : cuts_->walls)
    {
        sums[wall.cell] += wall.area & bodies[wall.body].velocity;
    }
    sums.setSize(mesh_.nCells());
    return sums;
}

void Foam::CutPressure::solve(const scalarField& outflows)
{
    // Keeps the cells within bodies in the system, which multigrid needs
    constexpr scalar seepage = 1e-12;

    scalarField conductances(grid_.nLinks());
    scalarField source(grid_.nWithHalo(), Zero);
    forAll(conductances, index)
    {
        const RectilinearMesh::Link& link = grid_.links()[index];
        conductances[index] = step_.implicitTime * link.area
                              * max(cuts_->apertures[index], seepage);
        source[link.owner] += conductances[index] * slopes_[index];
        source[link.neighbour] -= conductances[index] * slopes_[index];
    }
    surfaceScalarField byFace("conductance", mesh_.magSf());
    grid_.assign(byFace, conductances);
    const tmp<fvScalarMatrix> matrix =
        fv::gaussLaplacianScheme<scalar, scalar>::fvmLaplacianUncorrected(
            byFace, mesh_.deltaCoeffs(), pressure_);
    fvScalarMatrix& continuity = matrix.constCast();
    continuity.source() = SubField<scalar>(source, mesh_.nCells()) + outflows;

    if (pressure_.needReference())
    {
        // Where bodies overlap each other or a wall, the fluid's volume
        // changes.
        const scalarField volumes(fluidVolumes());
        continuity.source() -= gSum(outflows) / gSum(volumes) * volumes;
        const label cell = Pstream::master() ? findMax(volumes) : -1;
        continuity.setReference(cell, cell < 0 ? 0 : pressure_[cell]);
    }
    continuity.solve(fields_.finalControls(fields_.p.name()));
    if (pressure_.needReference())
    {
        // The iteration must not depend on which cell was the reference.
        pressure_.primitiveFieldRef() -= fluidMean();
        pressure_.correctBoundaryConditions();
    }
}

//- What the momentum equation's viscosity would have asked of the pressure
//  (Timmermans et al. 1996). It lets long steps converge.
void Foam::CutPressure::addViscousResponse(const scalarField& outflows)
{
    scalarField volumes(mesh_.V().field());
    for (const CutGeometry::Wall& wall : cuts_->walls)
    {
        scalar open = 0;
        for (const label link : grid_.linksOf(wall.cell))
        {
            open += link < 0
                        ? 0
                        : cuts_->apertures[link] / (2 * mesh_.nSolutionD());
        }
        volumes[wall.cell] = mesh_.V()[wall.cell] * min(0.1 + 2 * open, 1.0);
    }
    pressure_.primitiveFieldRef() -= fields_.nu.value() * outflows / volumes;
}

void Foam::CutPressure::checkContinuity(const scalarField& errors)
{
    fields_.reportContinuity(step_.deltaT * errors);
    const scalarField& volumes = mesh_.V();
    const scalar least = 0.2 * gMax(mag(fields_.alphaPhi.primitiveField()));
    forAll(errors, cell)
    {
        // A solver that has diverged makes the fluxes large too.
        const scalar share = mag(errors[cell]) * step_.deltaT / volumes[cell];
        if (share > 0.5 || (share > 1e-3 && mag(errors[cell]) > least))
        {
            FatalErrorInFunction
                << "At time " << mesh_.time().timeName() << ", the fluid at "
                << mesh_.cellCentres()[cell] << " has no way out." << nl
                << "Particles or walls seal it in, or the solver of p has "
                   "failed. Move the "
                << "particles apart, or stiffen their contact in "
                   "constant/particleProperties."
                << exit(FatalError);
        }
    }
}

void Foam::CutPressure::project(
    const std::vector<Body>& bodies, const CutGeometry::WallMotion& motion,
    const scalar mobility, std::vector<Impulse>& impulses)
{
    const dem::Timed timed(dem::Phase::pressure);
    const scalarField areas(grid_.byLink(mesh_.magSf()));
    scalarField velocities(faceVelocities(motion));
    if (pressure_.needReference())
    {
        const scalarField open(max(cuts_->apertures, ROOTVSMALL) * areas);
        grid_.assign(fields_.alphaPhi, open * velocities);
        adjustPhi(fields_.alphaPhi, fields_.U, pressure_);
        velocities = grid_.byLink(fields_.alphaPhi) / open;
    }
    const scalarField excess(outflows(velocities, bodies));
    const scalarField oldPressure(pressure_.primitiveField());
    const scalarField oldSlopes(slopes_);
    const vectorField oldGradient(gradient_);
    solve(excess);
    findGradient();
    addImpulses(impulses);

    const scalar time = step_.implicitTime;
    forAll(velocities, index)
    {
        velocities[index] -= cuts_->apertures[index] > 0
                                 ? time * (slopes_[index] - oldSlopes[index])
                                 : 0;
    }
    grid_.assign(fields_.phi, areas * velocities);
    grid_.assign(fields_.alphaPhi, cuts_->apertures * areas * velocities);
    vectorField& U = fields_.U.primitiveFieldRef();
    forAll(U, cell)
    {
        U[cell] -= time * (gradient_[cell] - oldGradient[cell]);
    }
    fields_.U.correctBoundaryConditions();
    checkContinuity(outflows(velocities, bodies));

    if (!step_.isInstant())
    {
        pressure_.primitiveFieldRef() +=
            (time / mobility - 1) * (pressure_.primitiveField() - oldPressure);
        addViscousResponse(excess);
        pressure_.correctBoundaryConditions();
    }
}
