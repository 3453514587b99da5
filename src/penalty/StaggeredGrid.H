// SPDX-License-Identifier: GPL-3.0-or-later
// The faces of a rectilinear mesh as nodes, each with the velocity along its
// axis. A cell owns those at its low sides, and any at a patch.

#ifndef StaggeredGrid_H
#define StaggeredGrid_H

#include "RectilinearMesh.H"

namespace Foam
{

class StaggeredGrid : public RectilinearMesh
{
public:
    explicit StaggeredGrid(const fvMesh& mesh);

    struct Node
    {
        label link;
        label cell;
        direction axis;
        bool high;
    };

    //- A number for each side of a cell, as linksOf() orders them
    using Sides = symmTensor;

    const std::vector<Node>& nodes() const { return nodes_; }
    label nNodes() const { return static_cast<label>(nodes_.size()); }
    label nCells() const { return mesh().nCells(); }

    //- Those that are not empty
    const std::vector<int>& axes() const { return axes_; }

    //- Over all ranks, nodes count on from this one's first
    label firstNode() const { return firstNode_; }

    //- In that count. The cell may be a neighbour in the halo.
    label nodeAt(const label cell, const int side) const
    {
        return static_cast<label>(numbers_[cell][side]);
    }

    const Link& linkAt(const label cell, const int side) const
    {
        return links()[linksOf(cell)[side]];
    }

    //- A cell or a place in the halo
    label beyond(const label cell, const int side) const
    {
        const Link& link = linkAt(cell, side);
        return link.owner + link.neighbour - cell;
    }

    point positionOf(const Node& node) const;

    //- From the centre of one cell to that of the next, or to the patch
    static scalar volumeOf(const Link& link)
    {
        return link.area * link.distance;
    }

    //- Over that volume, from values with their halo
    template<class Type>
    static Type mean(const Link& link, const Type& owner, const Type& neighbour)
    {
        return (1 - link.ownerWeight) * owner + link.ownerWeight * neighbour;
    }

    template<class Type>
    static Type mean(const Link& link, const Field<Type>& values)
    {
        return mean(link, values[link.owner], values[link.neighbour]);
    }

    //- That mean of the component along each node's axis. Collective.
    scalarField atNodes(vectorField byCell) const;

    //- From one value for each node to one for each link. Collective.
    scalarField onLinks(const scalarField& byNode) const;

    scalarField velocitiesOf(const surfaceScalarField& flux) const;

    //- Collective
    void setFlux(surfaceScalarField& flux, const scalarField& velocities) const;

    //- What leaves each cell, from velocities on links
    scalarField outflows(const scalarField& velocities) const;

    //- Visit the index of each node that the cells around a sphere own
    template<class Visit>
    void forEachNodeNear(
        const point& centre, scalar reach, const Visit& visit) const;

private:
    std::vector<int> axes_;
    std::vector<Node> nodes_;

    //- Of each cell in nodes_, and the end of the last
    std::vector<label> starts_;

    label firstNode_ = 0;
    Field<Sides> numbers_;
};

template<class Visit>
void StaggeredGrid::forEachNodeNear(
    const point& centre, const scalar reach, const Visit& visit) const
{
    forEachCellIn(
        centre - reach * vector::one, centre + reach * vector::one,
        [&](const label cell)
        {
            for (label node = starts_[cell]; node < starts_[cell + 1]; ++node)
            {
                visit(node);
            }
        });
}

}

#endif
