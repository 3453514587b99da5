// SPDX-License-Identifier: GPL-3.0-or-later
// What the particles leave of each cell and face.

#ifndef CutGeometry_H
#define CutGeometry_H

#include "BodyExchange.H"
#include "RectilinearMesh.H"

namespace Foam
{

class CutGeometry
{
public:
    //- Collective. Cells within the margin of a body count as near it.
    CutGeometry(
        const RectilinearMesh& mesh, const std::vector<Body>& bodies,
        scalar margin);

    struct NearCell
    {
        label cell;
        label body;

        //- From the body's centre to the fluid's centroid, or else the cell's
        vector arm;

        //- Signed, from the cell's centre to the body's surface
        scalar distance;
    };

    //- The part of one body's surface that lies in one cell
    struct Wall
    {
        label cell;
        label body;
        vector arm;

        //- Into the body. With the open faces, a cell's walls close it.
        vector area;

        scalar wetted;

        //- The fluid's mean distance from it
        scalar height;

        //- Of the cell's wetted area
        scalar share;

        // The velocity's profile bends between the wall and the fluid's
        // centroid. The surface's curvature raises the shear by the first of
        // these, and the wall bears the second's share of the cell's net
        // viscous force.
        scalar steepening;
        scalar borne;
    };

    //- How a field that grows with the distance from the walls differs between
    //  two points: by these factors of its slip in either cell, and by the
    //  cross product of the spin with the shift
    struct Correction
    {
        vector shift;
        scalar ofOwner;
        scalar ofNeighbour;
    };

    //- Between two cells, of which either is cut
    struct CutLink
    {
        label link;

        //- Between the centroids, along the axis
        scalar distance;

        //- The rest of the way between them
        Correction skew;

        //- From where values are interpolated, to the open part's centroid
        Correction toFace;

        //- Of the owner's spin
        scalar spinWeight;
    };

    //- Of the bodies, where their surfaces cut a cell, and else zero. With
    // halo.
    struct WallMotion
    {
        //- At the fluid's centroid
        vectorField velocity;

        vectorField spin;

        vector
        spinAt(const RectilinearMesh::Link& link, const CutLink& cut) const
        {
            return cut.spinWeight * spin[link.owner]
                   + (1 - cut.spinWeight) * spin[link.neighbour];
        }
    };

    //- Collective
    WallMotion motionOf(const std::vector<Body>& bodies) const;

    //- Give each cell that has no fluid its body's velocity
    void fillBodies(const std::vector<Body>& bodies, vectorField& U) const;

    const RectilinearMesh& grid;

    // By cell, with halo: the fluid's share, and its centroid's offset
    scalarField fractions;
    vectorField offsets;

    //- By link: the open share
    scalarField apertures;

    //- Each with its nearest body
    std::vector<NearCell> nearCells;

    //- Cell by cell
    std::vector<Wall> walls;

    std::vector<CutLink> cutLinks;

private:
    void cover(const Body& body, label index, scalar margin);
    void cutCell(label cell, const Body& body, label index);
    void findCentroids();
    void keepContactsOpen();
    void closeWalls(const std::vector<Body>& bodies);
    void correctLinks();

    //- By cell: its place in nearCells, or -1
    labelList nearIndices_;

    //- By link: the covered part's first moment about the face's centre, over
    //  the face's area
    Map<vector> faceMoments_;

    //- By cell: the normal from the nearest wall into the fluid, times the
    // height
    vectorField rises_;
};

}

#endif
