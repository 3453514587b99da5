// SPDX-License-Identifier: GPL-3.0-or-later
// Draws points evenly over a patch, alike on every rank.

#ifndef PatchSurface_H
#define PatchSurface_H

#include "Draws.H"
#include "TriangleTree.H"
#include "gatherTriangles.H"

namespace Foam
{

class polyPatch;

class PatchSurface
{
public:
    struct Point
    {
        dem::Vec3 position;
        dem::Vec3 inward;
    };

    //- Collective
    explicit PatchSurface(const polyPatch& patch);

    label patch() const { return patch_; }

    //- Empty for a patch without faces
    const dem::Box& bounds() const { return bounds_; }

    //- Whether a velocity leads out of the mesh through every face
    bool leadsOut(const dem::Vec3& velocity) const;

    Point draw(dem::Draws& draws) const;

    //- A centre that has risen along `inward` until the patch is as far as
    //  `distance`, as it is at once from a flat one
    dem::Vec3 liftedClear(
        const dem::Vec3& centre, const dem::Vec3& inward,
        double distance) const;

private:
    label patch_;
    dem::TriangleTree triangles_;
    std::vector<double> areaUpTo_;
    dem::Box bounds_;
};

}

#endif
