// SPDX-License-Identifier: GPL-3.0-or-later
// What an empty direction of the mesh leaves of a position, velocity or spin.

#ifndef MeshPlane_H
#define MeshPlane_H

#include "demConversions.H"
#include "polyMesh.H"

namespace Foam
{

class MeshPlane
{
public:
    explicit MeshPlane(const polyMesh& mesh)
        : free_((vector(mesh.solutionD()) + vector::one) / 2),
          middle_(cmptMultiply(vector::one - free_, mesh.bounds().centre()))
    {
    }

    //- One where particles may move, and zero along an empty direction
    const vector& free() const { return free_; }

    vector position(const vector& given) const
    {
        return cmptMultiply(free_, given) + middle_;
    }

    vector velocity(const vector& given) const
    {
        return cmptMultiply(free_, given);
    }

    vector spin(const vector& given) const
    {
        return cmptMultiply(toFoam(dem::freeAxesOf(toDem(free_))), given);
    }

private:
    vector free_;
    vector middle_;
};

inline dem::Vec3 freeDirections(const polyMesh& mesh)
{
    return toDem(MeshPlane(mesh).free());
}

}

#endif
