// SPDX-License-Identifier: GPL-3.0-or-later
#include "Mixture.H"
#include "cutByBody.H"
#include "globalIndex.H"
#include "resolvedFlow.H"

namespace Foam
{
namespace
{

//- The corners count from the body's centre
scalar coveredShare(
    const StaggeredGrid& grid, const vector& low, const vector& high,
    const scalar radius)
{
    if (mag(grid.inPlane(max(max(low, -high), vector::zero))) >= radius)
    {
        return 0;
    }
    if (mag(grid.inPlane(max(-low, high))) <= radius)
    {
        return 1;
    }
    const dem::BoxCut cut = cutByBody(grid, low, high, radius);
    return max(cut.solid.size, 0.0) / cmptProduct(high - low);
}

}
}

Foam::Mixture::Mixture(
    const StaggeredGrid& grid, const PenaltySettings& settings,
    const ResolvedCloud& particles)
    : density(grid.nCells(), 1.0), grid_(grid), settings_(settings),
      stiffAtSides_(grid.nCells(), Zero)
{
    describeSolids(particles);
    covers = coversAt(&Solid::radius);
    solidFraction = sumOf(covers);
    for (Cover& cover : covers)
    {
        // Bodies overlap in a contact.
        cover.fraction /= max(solidFraction[cover.cell], 1.0);
        density[cover.cell] +=
            cover.fraction * (solids[cover.solid].density - 1);
    }
    grid.fillHalo(density);
    solidFraction = min(solidFraction, 1.0);

    stiff_ = settings.diameterReduction > 0
                 ? scalarField(min(sumOf(coversAt(&Solid::stiffRadius)), 1.0))
                 : solidFraction;
    for (label cell = 0; cell < grid.nCells(); ++cell)
    {
        for (int side = 0; side < 6; ++side)
        {
            if (grid.linksOf(cell)[side] >= 0)
            {
                stiffAtSides_[cell][side] =
                    StaggeredGrid::mean(grid.linkAt(cell, side), stiff_);
            }
        }
    }
    grid.fillHalo(stiffAtSides_);
}

void Foam::Mixture::describeSolids(const ResolvedCloud& particles)
{
    const dem::Particles& own = particles.cloud().particles();
    const scalar rho = particles.cloud().settings().liquid.fluidDensity;
    const label first = globalIndex(own.nOwned()).toGlobal(0);
    for (int i = 0; i < own.nOwned(); ++i)
    {
        const bool held = own.motion[i].fixed();
        const scalar radius = own.motion[i].radius();
        const scalar size = cellSizeAt(grid_, own.identity[i]);
        solids.push_back(
            {{},
             held ? 1 : own.identity[i].density / rho,
             max(radius - settings_.diameterReduction * size / 2, radius / 2),
             size,
             first + i,
             held,
             !own.fluidLoad[i].known});
    }
    particles.exchange().spread(solids);
    for (std::size_t i = 0; i < solids.size(); ++i)
    {
        static_cast<Body&>(solids[i]) = particles.bodies()[i];
    }
}

std::vector<Foam::Mixture::Cover>
Foam::Mixture::coversAt(scalar Solid::*radius) const
{
    std::vector<Cover> found;
    for (const Solid& solid : solids)
    {
        const auto index = static_cast<label>(&solid - solids.data());
        const vector reach = solid.*radius * vector::one;
        grid_.forEachCellIn(
            solid.centre - reach, solid.centre + reach,
            [&](const label cell)
            {
                const vector low = grid_.lowCorner(cell) - solid.centre;
                const vector high = grid_.highCorner(cell) - solid.centre;
                const scalar share =
                    coveredShare(grid_, low, high, solid.*radius);
                if (share > 0)
                {
                    found.push_back(
                        {cell, index, share, grid_.inPlane(low + high) / 2});
                }
            });
    }
    return found;
}

Foam::scalarField Foam::Mixture::sumOf(const std::vector<Cover>& some) const
{
    scalarField sums(grid_.nCells(), Zero);
    for (const Cover& cover : some)
    {
        sums[cover.cell] += cover.fraction;
    }
    grid_.fillHalo(sums);
    return sums;
}
