// SPDX-License-Identifier: GPL-3.0-or-later
#include "CutGeometry.H"
#include "cutByBody.H"

namespace Foam
{
namespace
{

//- Below these shares, round-off would misplace a centroid
constexpr scalar leastFraction = 1e-7;
constexpr scalar leastAperture = 1e-9;

vector asVector(const dem::Point& point)
{
    return {point[0], point[1], point[2]};
}

vector within(const vector& offset, const vector& span)
{
    return min(max(offset, -span / 2), span / 2);
}

}
}

Foam::CutGeometry::CutGeometry(
    const RectilinearMesh& mesh, const std::vector<Body>& bodies,
    const scalar margin)
    : grid(mesh), fractions(grid.nWithHalo(), 1.0),
      offsets(grid.nWithHalo(), Zero), apertures(grid.nLinks(), 1.0),
      nearIndices_(grid.mesh().nCells(), -1), rises_(offsets)
{
    for (std::size_t index = 0; index < bodies.size(); ++index)
    {
        cover(bodies[index], static_cast<label>(index), margin);
    }
    findCentroids();
    if (grid.emptyAxis() >= 0)
    {
        keepContactsOpen();
    }
    closeWalls(bodies);
    correctLinks();
}

void Foam::CutGeometry::cover(
    const Body& body, const label index, const scalar margin)
{
    const scalar reach = (1 + 1e-9) * body.radius + margin;
    grid.forEachCellIn(
        body.centre - reach * vector::one, body.centre + reach * vector::one,
        [&](const label cell)
        {
            const vector low = grid.inPlane(grid.lowCorner(cell) - body.centre);
            const vector high =
                grid.inPlane(grid.highCorner(cell) - body.centre);
            const scalar nearest = mag(max(max(low, -high), vector::zero));
            if (nearest >= reach)
            {
                return;
            }
            const NearCell near{
                cell, index, (low + high) / 2,
                mag(low + high) / 2 - body.radius};
            if (nearIndices_[cell] < 0)
            {
                nearIndices_[cell] = static_cast<label>(nearCells.size());
                nearCells.push_back(near);
            }
            else if (near.distance < nearCells[nearIndices_[cell]].distance)
            {
                nearCells[nearIndices_[cell]] = near;
            }

            if (mag(max(-low, high)) <= body.radius)
            {
                fractions[cell] -= 1;
            }
            else if (nearest < body.radius)
            {
                cutCell(cell, body, index);
            }
        });
}

void Foam::CutGeometry::cutCell(
    const label cell, const Body& body, const label index)
{
    const vector low = grid.lowCorner(cell) - body.centre;
    const vector high = grid.highCorner(cell) - body.centre;
    const dem::BoxCut cut = cutByBody(grid, low, high, body.radius);
    const vector middle = (low + high) / 2;
    const scalar volume = cmptProduct(high - low);
    fractions[cell] -= cut.solid.size / volume;
    offsets[cell] -=
        (asVector(cut.solid.moment) - cut.solid.size * middle) / volume;

    vector area(Zero);
    for (int side = 0; side < 6; ++side)
    {
        const int axis = side / 2;
        const dem::Covered& face = cut.faces[side];
        area[axis] += side % 2 == 0 ? -face.size : face.size;
        const label link = grid.linksOf(cell)[side];
        if (link >= 0 && grid.links()[link].owner == cell)
        {
            const scalar whole = volume / (high - low)[axis];
            vector moment =
                (asVector(face.moment) - face.size * middle) / whole;
            moment[axis] = 0;
            apertures[link] -= face.size / whole;
            faceMoments_(link, vector::zero) += moment;
        }
    }
    walls.push_back(
        {cell, index, grid.inPlane(middle), area, max(cut.wetted, ROOTVSMALL),
         0, 0, 1, 0});
}

void Foam::CutGeometry::findCentroids()
{
    for (NearCell& near : nearCells)
    {
        scalar& fraction = fractions[near.cell];
        fraction = fraction < leastFraction ? 0 : min(fraction, 1.0);
        offsets[near.cell] =
            fraction > 0 ? grid.inPlane(
                within(offsets[near.cell] / fraction, grid.span(near.cell)))
                         : vector::zero;
        near.arm += offsets[near.cell];
    }
    grid.fillHalo(fractions);
    grid.fillHalo(offsets);
    for (const NearCell& near : nearCells)
    {
        for (const label index : grid.linksOf(near.cell))
        {
            if (index < 0)
            {
                continue;
            }
            const RectilinearMesh::Link& link = grid.links()[index];
            const bool shut =
                fractions[link.owner] == 0
                || (link.joinsCells && fractions[link.neighbour] == 0);
            apertures[index] = shut || apertures[index] < leastAperture
                                   ? 0
                                   : min(apertures[index], 1.0);
        }
    }
}

//- Cylinders that touch would seal in the fluid between them, as rough ones do
//  not. Fluid flows around the contact of two spheres.
void Foam::CutGeometry::keepContactsOpen()
{
    constexpr scalar chink = 0.25;
    scalarField nSurfaces(grid.nWithHalo(), Zero);
    for (const Wall& wall : walls)
    {
        bool atPatch = false;
        for (const label link : grid.linksOf(wall.cell))
        {
            atPatch = atPatch || (link >= 0 && !grid.links()[link].joinsCells);
        }
        nSurfaces[wall.cell] += fractions[wall.cell] == 0 ? 0 : atPatch ? 2 : 1;
    }
    grid.fillHalo(nSurfaces);
    forAll(apertures, index)
    {
        const RectilinearMesh::Link& link = grid.links()[index];
        if (min(nSurfaces[link.owner], nSurfaces[link.neighbour]) > 0
            && max(nSurfaces[link.owner], nSurfaces[link.neighbour]) > 1)
        {
            apertures[index] = max(apertures[index], chink);
        }
    }
}

void Foam::CutGeometry::closeWalls(const std::vector<Body>& bodies)
{
    walls.erase(
        std::remove_if(
            walls.begin(), walls.end(),
            [&](const Wall& wall) { return fractions[wall.cell] == 0; }),
        walls.end());
    std::stable_sort(
        walls.begin(), walls.end(),
        [](const Wall& a, const Wall& b) { return a.cell < b.cell; });
    for (auto first = walls.begin(), end = first; first != walls.end();
         first = end)
    {
        // Overlapping bodies and dropped slivers leave a gap in the closure.
        const label cell = first->cell;
        vector gap(Zero);
        scalar wetted = 0;
        for (; end != walls.end() && end->cell == cell; ++end)
        {
            gap -= end->area;
            wetted += end->wetted;
        }
        scalar largestFace = 0;
        for (int side = 0; side < 6; ++side)
        {
            if (const label link = grid.linksOf(cell)[side]; link >= 0)
            {
                const scalar whole = grid.links()[link].area;
                gap[side / 2] +=
                    (side % 2 == 0 ? 1 : -1) * apertures[link] * whole;
                largestFace = max(largestFace, whole);
            }
        }

        // A crescent's centroid may lie within the body.
        const scalar leastHeight = 0.25 * fractions[cell]
                                   * grid.mesh().V()[cell]
                                   / max(wetted, largestFace);
        for (auto wall = first; wall != end; ++wall)
        {
            wall->share = wall->wetted / wetted;
            wall->area += wall->share * gap;
            wall->arm += offsets[cell];
            wall->height =
                max(mag(wall->arm) - bodies[wall->body].radius, leastHeight);
            // Over a slab, the mean square of the distance is 4/3 of the
            // mean's.
            const scalar bend = 2 * wall->height / 3;
            const scalar curvature =
                (grid.emptyAxis() < 0 ? 2 : 1) / bodies[wall->body].radius;
            wall->steepening = 1 / (1 - min(bend * curvature, 0.5));
            wall->borne =
                min(wall->steepening * wall->wetted * bend
                        / (fractions[cell] * grid.mesh().V()[cell]),
                    0.75 * wall->share);
            if (wall->body == nearCells[nearIndices_[cell]].body)
            {
                rises_[cell] =
                    wall->height * wall->arm / (mag(wall->arm) + ROOTVSMALL);
            }
        }
    }
    grid.fillHalo(rises_);
}

void Foam::CutGeometry::correctLinks()
{
    for (label index = 0; index < grid.nLinks(); ++index)
    {
        const RectilinearMesh::Link& link = grid.links()[index];
        const vector& own = rises_[link.owner];
        const vector& other = rises_[link.neighbour];
        if (!link.joinsCells || apertures[index] == 0
            || magSqr(own) + magSqr(other) == 0)
        {
            continue;
        }
        const scalar heights = mag(own) + mag(other);
        const auto correction = [&](const vector& shift, const scalar most)
        {
            const auto factor = [&](const vector& rise)
            {
                return min(
                    max((rise & shift) / (mag(rise) * heights + ROOTVSMALL),
                        -most),
                    most);
            };
            return Correction{shift, factor(own), factor(other)};
        };

        vector skew = offsets[link.neighbour] - offsets[link.owner];
        skew[link.axis] += link.sign * link.distance;
        const scalar distance =
            max(link.sign * skew[link.axis], 0.02 * link.distance);
        skew[link.axis] -= link.sign * distance;
        const vector centroid = within(
            -faceMoments_.lookup(index, vector::zero) / apertures[index],
            grid.span(link.owner));

        // The limits keep the matrix's coefficients positive.
        cutLinks.push_back(
            {index, distance, correction(skew, 0.95),
             correction(
                 grid.inPlane(centroid) - link.interpolate(offsets), 0.75),
             mag(own) / heights});
    }
}

Foam::CutGeometry::WallMotion
Foam::CutGeometry::motionOf(const std::vector<Body>& bodies) const
{
    WallMotion motion{
        vectorField(grid.nWithHalo(), Zero),
        vectorField(grid.nWithHalo(), Zero)};
    for (const Wall& wall : walls)
    {
        const NearCell& near = nearCells[nearIndices_[wall.cell]];
        motion.velocity[wall.cell] = bodies[near.body].velocityAt(near.arm);
        motion.spin[wall.cell] = bodies[near.body].spin;
    }
    grid.fillHalo(motion.velocity);
    grid.fillHalo(motion.spin);
    return motion;
}

void Foam::CutGeometry::fillBodies(
    const std::vector<Body>& bodies, vectorField& U) const
{
    for (const NearCell& near : nearCells)
    {
        if (fractions[near.cell] == 0)
        {
            U[near.cell] = bodies[near.body].velocityAt(near.arm);
        }
    }
}
