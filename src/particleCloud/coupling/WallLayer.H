// SPDX-License-Identifier: GPL-3.0-or-later
// The fluid's velocity at a wall, as particles see it. In a bed, or under a
// wall function, the fluid comes to rest in a layer far thinner than the wall
// cell. Particles lie outside that layer, so to them the fluid seems to slip.

#ifndef WallLayer_H
#define WallLayer_H

#include "ParticleDrag.H"
#include "vector2D.H"
#include "volFields.H"

namespace Foam
{

class WallLayer
{
public:
    WallLayer(const volVectorField& U, const ParticleDrag& drag);

    //- By cell, the solid fraction over the diameter, and the solid fraction.
    //  They are empty where the fluid does not feel the particles.
    void update(const volScalarField& alpha, const List<vector2D>& solids);

    //- By boundary face: what particles see, less the patch's own value
    const vectorField& slips() const { return slips_; }

    //- Give a gradient of U the wall values that particles see
    void correct(tensorField& gradient) const;

private:
    //- A cell further from the wall, and its part in the velocity's slope
    struct Inward
    {
        //- A cell, or from nCells on the boundary face that leads to one
        label source;
        scalar weight;
    };

    struct Face
    {
        label cell;
        vector normal;

        //- From the cell's centre
        scalar distance;

        std::size_t firstInward;
        std::size_t endInward;
    };

    void addFace(label meshFace, const vectorField& spansAcrossPatches);

    // Each is a share of the wall cell's velocity past the wall.
    scalar
    slipInBed(const Face&, scalar speed, scalar alpha, const vector2D&) const;
    scalar slipInLogLayer(const Face&, scalar speed, scalar wallNut) const;
    scalar slipOfProfile(const Face&, const vector& past) const;

    const volVectorField& U_;
    const ParticleDrag& drag_;

    //- The patches that may be walls, and their faces in order
    std::vector<label> patches_;
    std::vector<Face> faces_;
    std::vector<Inward> inwards_;

    //- By boundary face: U in the cell beyond a coupled one
    vectorField beyond_;
    vectorField slips_;
};

}

#endif
