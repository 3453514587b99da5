// SPDX-License-Identifier: GPL-3.0-or-later
#include "PenaltyMomentum.H"

namespace
{

// A row's entries: its own node, the two beside it along its axis, the four
// across, and the four other sides of each of its two cells

int alongSlot(const int half)
{
    return 1 + half;
}

int placeAmongOthers(const int side, const int otherSide)
{
    return otherSide < side ? otherSide : otherSide - 2;
}

int acrossSlot(const int side, const int otherSide)
{
    return 3 + placeAmongOthers(side, otherSide);
}

int sideSlot(const int half, const int side, const int otherSide)
{
    return 7 + 4 * half + placeAmongOthers(side, otherSide);
}

}

template<class Visit>
void Foam::PenaltyMomentum::forEachHalf(const Visit& visit) const
{
    for (label index = 0; index < grid_.nLinks(); ++index)
    {
        const RectilinearMesh::Link& link = grid_.links()[index];
        const int side = 2 * link.axis + (link.sign > 0 ? 1 : 0);
        if (!isGiven(index))
        {
            visit(Half{index, link.owner, side, 0});
        }
        if (link.neighbour < grid_.nCells())
        {
            visit(Half{index, link.neighbour, side ^ 1, 1});
        }
    }
}

Foam::PenaltyMomentum::PenaltyMomentum(const Inputs& inputs)
    : rows(inputs.grid.nLinks()), darcy(inputs.grid.nNodes(), Zero),
      inertia(darcy), stiffness(inputs.grid.nCells()),
      augmentation(inputs.grid.nCells(), Zero), in_(inputs), grid_(inputs.grid),
      nu_(inputs.step.isInstant() ? 0 : inputs.nu)
{
    for (label index = 0; index < grid_.nLinks(); ++index)
    {
        const RectilinearMesh::Link& link = grid_.links()[index];
        rows[index].nodes.fill(-1);
        rows[index].nodes[0] =
            grid_.nodeAt(link.owner, 2 * link.axis + (link.sign > 0 ? 1 : 0));
    }
    forAll(stiffness, cell)
    {
        stiffness[cell] = 2 * nu_ * in_.mixture.tearing(cell);
    }
    forEachHalf(
        [&](const Half& half)
        {
            addCentre(half);
            for (const int axis : grid_.axes())
            {
                if (axis != half.side / 2)
                {
                    addEdge(half, 2 * axis);
                    addEdge(half, 2 * axis + 1);
                }
            }
        });
    forAll(darcy, node)
    {
        addOwnTerms(node);
    }
    if (in_.augmentation > 0)
    {
        augment();
    }
    forAll(darcy, node)
    {
        Row& row = rows[grid_.nodes()[node].link];
        row.coefficients[0] += darcy[node];
        row.source += darcy[node] * in_.holds.velocity[node];
    }
}

bool Foam::PenaltyMomentum::isGiven(const label link) const
{
    return !grid_.links()[link].joinsCells && !in_.patches.at(link).open;
}

//- The tearing stress, and convection, at the cell's centre
void Foam::PenaltyMomentum::addCentre(const Half& half)
{
    const RectilinearMesh::Link& link = grid_.links()[half.link];
    const label opposite = grid_.linksOf(half.cell)[half.side ^ 1];
    const scalar outflow = -half.outward() * link.area
                           * (in_.carrying[half.link] + in_.carrying[opposite])
                           / 2;
    const scalar exchange =
        StaggeredGrid::mean(link, in_.mixture.density) * outflow / 2
        - stiffness[half.cell] * link.area / grid_.span(half.cell)[link.axis];

    Row& row = rows[half.link];
    row.nodes[alongSlot(half.index)] = grid_.nodeAt(half.cell, half.side ^ 1);
    row.coefficients[alongSlot(half.index)] += exchange;
    row.coefficients[0] -= exchange;
}

//- The stresses of shear and rotation, and convection, at one of its edges
void Foam::PenaltyMomentum::addEdge(const Half& half, const int otherSide)
{
    const RectilinearMesh::Link& link = grid_.links()[half.link];
    const label otherIndex = grid_.linksOf(half.cell)[otherSide];
    const RectilinearMesh::Link& other = grid_.links()[otherIndex];
    const scalar area = other.area / 2;
    const scalar outward = otherSide % 2 == 0 ? -1 : 1;
    const scalar eta =
        nu_ * in_.mixture.shearing(half.cell, half.side, otherSide);
    const scalar zeta = 2 * eta;
    Row& row = rows[half.link];

    // The change of this component across the edge
    const scalar massOutflow = StaggeredGrid::mean(link, in_.mixture.density)
                               * outward * area * in_.carrying[otherIndex];
    const scalar exchange = massOutflow * (other.joinsCells ? 0.5 : 1)
                            - (zeta - eta) * area / other.distance;
    row.coefficients[0] -= exchange;
    if (other.joinsCells)
    {
        const int slot = acrossSlot(half.side, otherSide);
        row.nodes[slot] =
            grid_.nodeAt(grid_.beyond(half.cell, otherSide), half.side);
        row.coefficients[slot] += exchange;
    }
    else
    {
        const PatchFlow::Face& face = in_.patches.at(otherIndex);
        row.coefficients[0] += exchange * face.share[link.axis];
        row.source -= exchange * face.offset[link.axis];
    }

    // That of the other component, along this one's axis
    const scalar turning =
        -eta * outward * half.outward() * area / link.distance;
    const int near = sideSlot(half.index, half.side, otherSide);
    row.nodes[near] = grid_.nodeAt(half.cell, otherSide);
    row.coefficients[near] -= turning;
    if (link.joinsCells)
    {
        const int far = sideSlot(1 - half.index, half.side, otherSide);
        row.nodes[far] =
            grid_.nodeAt(grid_.beyond(half.cell, half.side), otherSide);
        row.coefficients[far] += turning;
    }
    else
    {
        const PatchFlow::Face& face = in_.patches.at(half.link);
        row.coefficients[near] += turning * face.share[other.axis];
        row.source -= turning * face.offset[other.axis];
    }
}

void Foam::PenaltyMomentum::addOwnTerms(const label node)
{
    const StaggeredGrid::Node& own = grid_.nodes()[node];
    const RectilinearMesh::Link& link = grid_.links()[own.link];
    const scalar volume = StaggeredGrid::volumeOf(link);
    const scalar density = StaggeredGrid::mean(link, in_.mixture.density);
    const scalar rate = 1 / in_.step.implicitTime;
    Row& row = rows[own.link];
    inertia[node] = density * volume * rate;
    row.coefficients[0] += inertia[node];
    if (isGiven(own.link))
    {
        row.source = inertia[node] * in_.holds.velocity[node];
        return;
    }

    row.source += inertia[node] * in_.coasting[node];
    if (!in_.step.isInstant())
    {
        row.source +=
            volume
            * (density * in_.gravity - in_.heldGravity + in_.forcing)[own.axis];
        row.source -= link.joinsCells ? 0
                                      : link.sign * link.area
                                            * in_.patches.at(own.link).pressure;
    }
    if (in_.holds.holder[node] != Holds::none)
    {
        // It leaks by a millionth of what the fluid there would do.
        constexpr scalar tightness = 1e6;
        darcy[node] =
            tightness * volume * (rate + 6 * nu_ / sqr(link.distance));
        inertia[node] += darcy[node];
    }
}

void Foam::PenaltyMomentum::augment()
{
    const scalarField& volumes = grid_.mesh().V();
    forEachHalf(
        [&](const Half& half)
        {
            scalar largest = 0;
            for (const scalar coefficient : rows[half.link].coefficients)
            {
                largest = max(largest, mag(coefficient));
            }
            augmentation[half.cell] =
                max(augmentation[half.cell],
                    in_.augmentation * largest * volumes[half.cell]
                        / sqr(grid_.links()[half.link].area));
        });
    forEachHalf(
        [&](const Half& half)
        {
            const scalar factor = half.outward() * grid_.links()[half.link].area
                                  * augmentation[half.cell]
                                  / volumes[half.cell];
            for (const int axis : grid_.axes())
            {
                for (const int side : {2 * axis, 2 * axis + 1})
                {
                    const int slot =
                        side == half.side ? 0
                        : axis == half.side / 2
                            ? alongSlot(half.index)
                            : sideSlot(half.index, half.side, side);
                    rows[half.link].coefficients[slot] +=
                        factor * (side % 2 == 0 ? -1 : 1)
                        * grid_.linkAt(half.cell, side).area;
                }
            }
        });
}
