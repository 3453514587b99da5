// SPDX-License-Identifier: GPL-3.0-or-later
#include "SolidCoupling.H"

namespace Foam
{
namespace
{

scalarField nodeDensities(const StaggeredGrid& grid, const Mixture& mixture)
{
    return grid.atNodes(vectorField(mixture.density * vector::one));
}

}
}

Foam::SolidCoupling::SolidCoupling(
    const StaggeredGrid& grid, const Mixture& mixture, ResolvedCloud& particles,
    const scalar stiffMargin)
    : grid_(grid), mixture_(mixture), particles_(particles),
      stiffMargin_(stiffMargin)
{
}

Foam::vector
Foam::SolidCoupling::armTo(const label node, const Body& body) const
{
    return grid_.inPlane(grid_.positionOf(grid_.nodes()[node]) - body.centre);
}

void Foam::SolidCoupling::imprint(scalarField& velocities, const bool all) const
{
    vectorField masses(grid_.nCells(), Zero);
    vectorField momenta(grid_.nCells(), Zero);
    for (const Mixture::Cover& cover : mixture_.covers)
    {
        const Mixture::Solid& solid = mixture_.solids[cover.solid];
        const scalar mass =
            all || solid.fresh ? cover.fraction * solid.density : 0;
        masses[cover.cell] += mass * vector::one;
        momenta[cover.cell] += mass * solid.velocityAt(cover.arm);
    }
    const scalarField mass(grid_.atNodes(masses));
    const scalarField momentum(grid_.atNodes(momenta));
    velocities +=
        (momentum - mass * velocities) / nodeDensities(grid_, mixture_);
}

Foam::scalarField Foam::SolidCoupling::kicks() const
{
    // Spread in proportion to the solid, so that each sum is the particle's
    // own.
    const std::vector<Mixture::Solid>& solids = mixture_.solids;
    std::vector<RigidFit> fits(solids.size());
    for (const Mixture::Cover& cover : mixture_.covers)
    {
        for (const int axis : grid_.axes())
        {
            fits[cover.solid].add(
                rigidModes(axis, cover.arm / solids[cover.solid].radius),
                cover.fraction * grid_.mesh().V()[cover.cell], 0);
        }
    }
    particles_.exchange().gather(fits);

    const std::vector<Impulse> pushes = particles_.pushes();
    std::vector<SixWays> gains;
    for (std::size_t i = 0; i < pushes.size(); ++i)
    {
        fits[i].sums = sixWays(
            grid_.inPlane(pushes[i].linear),
            MeshPlane(grid_.mesh()).spin(pushes[i].angular) / solids[i].radius);
        gains.push_back(fits[i].solve());
    }
    particles_.exchange().spread(gains);

    vectorField impulses(grid_.nCells(), Zero);
    for (const Mixture::Cover& cover : mixture_.covers)
    {
        const SixWays& gain = gains[cover.solid];
        impulses[cover.cell] +=
            cover.fraction
            * (linearPart(gain)
               + (angularPart(gain) ^ cover.arm) / solids[cover.solid].radius);
    }
    const scalarField impulse(grid_.atNodes(impulses));
    return scalarField(impulse / nodeDensities(grid_, mixture_));
}

void Foam::SolidCoupling::hold(Holds& holds) const
{
    for (const Mixture::Solid& solid : mixture_.solids)
    {
        // The viscosity alone decides where the surface is.
        const scalar core =
            max(solid.stiffRadius - 1.5 * solid.cellSize, solid.radius / 2);
        grid_.forEachNodeNear(
            solid.centre, solid.held ? core + solid.cellSize : 0,
            [&](const label node)
            {
                const vector arm = armTo(node, solid);
                if (solid.held && mag(arm) < core
                    && holds.holder[node] == Holds::none)
                {
                    holds.holder[node] = Holds::particle;
                    holds.velocity[node] =
                        solid.velocityAt(arm)[grid_.nodes()[node].axis];
                }
            });
    }
}

std::vector<Foam::RigidNode>
Foam::SolidCoupling::rigidNodes(const Holds& holds) const
{
    labelList nearest(grid_.nNodes(), -1);
    scalarField gaps(grid_.nNodes(), GREAT);
    for (const Mixture::Solid& solid : mixture_.solids)
    {
        const scalar margin = stiffMargin_ * solid.cellSize;
        grid_.forEachNodeNear(
            solid.centre, solid.stiffRadius + margin + solid.cellSize,
            [&](const label node)
            {
                const scalar gap = mag(armTo(node, solid)) - solid.stiffRadius;
                if (gap < min(margin, gaps[node])
                    && holds.holder[node] < Holds::wall)
                {
                    gaps[node] = gap;
                    nearest[node] =
                        static_cast<label>(&solid - mixture_.solids.data());
                }
            });
    }
    std::vector<RigidNode> rigid;
    forAll(nearest, node)
    {
        if (nearest[node] >= 0)
        {
            const Mixture::Solid& solid = mixture_.solids[nearest[node]];
            rigid.push_back(
                {node, nearest[node], solid.index,
                 rigidModes(
                     grid_.nodes()[node].axis,
                     armTo(node, solid) / solid.radius)});
        }
    }
    return rigid;
}

Foam::scalar
Foam::SolidCoupling::weightAt(const label node, const vector& toPoint) const
{
    const StaggeredGrid::Node& own = grid_.nodes()[node];
    const vector span = grid_.span(own.cell);
    scalar weight = 1;
    for (const int axis : grid_.axes())
    {
        const bool rises = toPoint[axis] > 0;
        const scalar toCentre =
            grid_.linkAt(own.cell, 2 * axis + (rises ? 1 : 0)).distance;
        const scalar toNext = axis != own.axis    ? toCentre
                              : rises != own.high ? span[axis]
                                                  : 2 * toCentre - span[axis];
        weight *=
            max(1 - mag(toPoint[axis]) / max(toNext, SMALL * span[axis]), 0.0);
    }
    return weight;
}

//- The mean of the four or six points, also where the mesh lacks some of them
Foam::RigidFit Foam::SolidCoupling::fitAtInnerPoints(
    const Mixture::Solid& solid, const scalarField& velocities) const
{
    RigidFit fit;
    for (const int axis : grid_.axes())
    {
        for (const scalar way : {-0.5, 0.5})
        {
            vector inner(Zero);
            inner[axis] = way * solid.radius;
            grid_.forEachNodeNear(
                solid.centre + inner, 2 * solid.cellSize,
                [&](const label node)
                {
                    const vector arm = armTo(node, solid);
                    if (const scalar weight = weightAt(node, inner - arm);
                        weight > 0)
                    {
                        fit.add(
                            rigidModes(
                                grid_.nodes()[node].axis, arm / solid.radius),
                            weight, velocities[node]);
                    }
                });
        }
    }
    return fit;
}

void Foam::SolidCoupling::moveParticles(
    const scalarField& velocities, const std::vector<RigidNode>& rigid,
    const scalarField& holding) const
{
    const std::vector<Mixture::Solid>& solids = mixture_.solids;
    std::vector<RigidFit> fits;
    fits.reserve(solids.size());
    for (const Mixture::Solid& solid : solids)
    {
        fits.push_back(
            solid.held ? RigidFit() : fitAtInnerPoints(solid, velocities));
    }
    for (const RigidNode& one : rigid)
    {
        if (solids[one.solid].held)
        {
            fits[one.solid].add(one.modes, 1, holding[one.node]);
        }
    }
    particles_.exchange().gather(fits);

    for (int i = 0; i < static_cast<int>(fits.size()); ++i)
    {
        const scalar radius = solids[i].radius;
        if (solids[i].held)
        {
            particles_.hold(
                i,
                {linearPart(fits[i].sums), radius * angularPart(fits[i].sums)});
        }
        else
        {
            const SixWays motion = fits[i].solve();
            particles_.follow(
                i, linearPart(motion), angularPart(motion) / radius);
        }
    }
    particles_.finishStep();
}
