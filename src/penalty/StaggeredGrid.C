// SPDX-License-Identifier: GPL-3.0-or-later
#include "StaggeredGrid.H"
#include "globalIndex.H"

#include <numeric>

Foam::StaggeredGrid::StaggeredGrid(const fvMesh& mesh)
    : RectilinearMesh(mesh), numbers_(nWithHalo(), Zero)
{
    for (int axis = 0; axis < 3; ++axis)
    {
        if (axis != emptyAxis())
        {
            axes_.push_back(axis);
        }
    }
    for (label cell = 0; cell < nCells(); ++cell)
    {
        starts_.push_back(nNodes());
        for (int side = 0; side < 6; ++side)
        {
            const label link = linksOf(cell)[side];
            if (link >= 0 && (side % 2 == 0 || !links()[link].joinsCells))
            {
                nodes_.push_back(
                    {link, cell, links()[link].axis, side % 2 == 1});
            }
        }
    }
    starts_.push_back(nNodes());
    firstNode_ = globalIndex(nNodes()).toGlobal(0);

    scalarField own(nNodes());
    std::iota(own.begin(), own.end(), firstNode_);
    const scalarField all(onLinks(own));
    for (label cell = 0; cell < nCells(); ++cell)
    {
        for (int side = 0; side < 6; ++side)
        {
            const label link = linksOf(cell)[side];
            numbers_[cell][side] = link >= 0 ? all[link] : -1;
        }
    }
    fillHalo(numbers_);
}

Foam::point Foam::StaggeredGrid::positionOf(const Node& node) const
{
    point place = mesh().cellCentres()[node.cell];
    place[node.axis] =
        planes(node.axis)[placeOf(node.cell)[node.axis] + (node.high ? 1 : 0)];
    return place;
}

Foam::scalarField Foam::StaggeredGrid::atNodes(vectorField byCell) const
{
    fillHalo(byCell);
    scalarField values(nNodes());
    forAll(values, node)
    {
        values[node] =
            mean(links()[nodes_[node].link], byCell)[nodes_[node].axis];
    }
    return values;
}

Foam::scalarField Foam::StaggeredGrid::onLinks(const scalarField& byNode) const
{
    scalarField values(nLinks());
    vectorField lows(nCells(), Zero);
    forAll(byNode, index)
    {
        const Node& node = nodes_[index];
        values[node.link] = byNode[index];
        if (!node.high)
        {
            lows[node.cell][node.axis] = byNode[index];
        }
    }
    fillHalo(lows);
    for (label index = mesh().nInternalFaces(); index < nLinks(); ++index)
    {
        const Link& link = links()[index];
        if (link.joinsCells && link.sign > 0)
        {
            values[index] = lows[link.neighbour][link.axis];
        }
    }
    return values;
}

Foam::scalarField
Foam::StaggeredGrid::velocitiesOf(const surfaceScalarField& flux) const
{
    const scalarField fluxes(byLink(flux));
    scalarField velocities(nNodes());
    forAll(velocities, node)
    {
        const Link& link = links()[nodes_[node].link];
        velocities[node] = link.sign * fluxes[nodes_[node].link] / link.area;
    }
    return velocities;
}

void Foam::StaggeredGrid::setFlux(
    surfaceScalarField& flux, const scalarField& velocities) const
{
    scalarField fluxes(onLinks(velocities));
    forAll(fluxes, index)
    {
        fluxes[index] *= links()[index].sign * links()[index].area;
    }
    assign(flux, fluxes);
}

Foam::scalarField
Foam::StaggeredGrid::outflows(const scalarField& velocities) const
{
    scalarField sums(nWithHalo(), Zero);
    forAll(velocities, index)
    {
        const Link& link = links()[index];
        sums[link.owner] += link.sign * link.area * velocities[index];
        sums[link.neighbour] -= link.sign * link.area * velocities[index];
    }
    sums.setSize(nCells());
    return sums;
}
