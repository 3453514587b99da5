// SPDX-License-Identifier: GPL-3.0-or-later
// The triangles that an entry's `file` and `scale` give, for a wall or a
// region.

#ifndef SurfaceFile_H
#define SurfaceFile_H

#include "ClosedSurface.H"
#include "boundBox.H"
#include "dictionary.H"

namespace Foam
{

class polyMesh;

class SurfaceFile
{
public:
    SurfaceFile(const dictionary& dict, const polyMesh& mesh);

    const std::vector<dem::Facet>& facets() const { return facets_; }

    const boundBox& bounds() const { return bounds_; }

    //- With a warning if it seems to be in other units than the mesh
    void log(std::size_t nTriangles) const;

    //- On a planar mesh, that of its section. It may have gaps.
    dem::ClosedSurface inside() const;

    //- Refuses a surface with gaps. The advice is a remedy other than mending.
    dem::ClosedSurface closedInside(const std::string& advice) const;

private:
    const dictionary& dict_;
    const polyMesh& mesh_;
    std::string path_;
    std::vector<dem::Facet> facets_;
    boundBox bounds_;
};

}

#endif
