// SPDX-License-Identifier: GPL-3.0-or-later
#include "penaltyChecks.H"

void Foam::refuseNetInflow(
    const StaggeredGrid& grid, const scalarField& velocities, const word& field)
{
    vector2D netAndGross(Zero);
    forAll(velocities, node)
    {
        const RectilinearMesh::Link& link =
            grid.links()[grid.nodes()[node].link];
        const scalar outflow = link.sign * link.area * velocities[node];
        netAndGross += vector2D(link.joinsCells ? 0 : outflow, mag(outflow));
    }
    reduce(netAndGross, sumOp<vector2D>());
    if (mag(netAndGross.x()) > 1e-8 * netAndGross.y())
    {
        FatalErrorInFunction
            << "At time " << grid.mesh().time().timeName()
            << ", the patches of " << field << " let in " << -netAndGross.x()
            << " m3/s, which has no way out." << nl
            << "Balance them, or give p a fixed value at an outlet."
            << exit(FatalError);
    }
}

void Foam::refuseLeaks(
    const StaggeredGrid& grid, const Holds& holds,
    const scalarField& velocities)
{
    // A sealed fluid at rest has only its leak for a speed.
    const scalar driving = max(gMax(mag(holds.velocity)), 0.0);
    const scalar most = 0.1 * max(driving, gMax(mag(velocities)));
    for (label node = 0; node < grid.nNodes() && driving > 0; ++node)
    {
        if (holds.holder[node] != Holds::none
            && mag(velocities[node] - holds.velocity[node]) > most)
        {
            FatalErrorInFunction
                << "At time " << grid.mesh().time().timeName()
                << ", the fluid has no way out but through the solid at "
                << grid.positionOf(grid.nodes()[node]) << "." << nl
                << "In constant/particleProperties, move the fixed particles "
                   "or the walls that seal it in."
                << exit(FatalError);
        }
    }
}

bool Foam::warnOfSoftParticles(
    const ParticleCloud& cloud, const scalar viscosity,
    const scalar viscosityRatio)
{
    constexpr scalar mostRe = 10;
    const dem::Particles& particles = cloud.particles();
    scalar largestRe = 0;
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const dem::Motion& motion = particles.motion[i];
        const scalar speed = length(dem::xyz(motion.velocity))
                             + length(dem::xyz(motion.surfaceSpin));
        largestRe = max(
            largestRe, motion.fixed() ? 0
                                      : particles.identity[i].density * speed
                                            * 2 * motion.radius() / viscosity);
    }
    reduce(largestRe, maxOp<scalar>());
    if (largestRe <= mostRe * viscosityRatio)
    {
        return false;
    }
    WarningInFunction << "A particle has too much inertia to stay rigid." << nl
                      << "    In " << cloud.settings().source
                      << ", raise penalty/viscosityRatio to about "
                      << std::round(largestRe)
                      << ", or run resolvedCutCellFoam." << endl;
    return true;
}
