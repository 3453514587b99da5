// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the cell of this rank that holds a point. Planes bound a plain cell,
// which is convex with flat faces. Any other is bounded by its faces'
// triangles, so that cells neither overlap nor leave gaps.

#ifndef CellLocator_H
#define CellLocator_H

#include "BoxGrid.H"
#include "FaceCrossings.H"
#include "SightLine.H"
#include "cellList.H"

#include <optional>

namespace Foam
{

class CellLocator
{
public:
    struct WalkEnd
    {
        //- -1 if the line has missed the cell in which it was said to be
        label cell;

        //- The boundary face that ends the walk, or -1 at the target
        label face;

        //- How much of the way lies before that face
        double fraction;

        bool arrived() const { return cell >= 0 && face < 0; }
    };

    CellLocator(const polyMesh& mesh, const FaceCrossings& crossings);

    //- Follow a straight line that starts in the given cell
    WalkEnd walk(label cell, const dem::Vec3& from, const dem::Vec3& to) const;

    //- Search without a start. Returns -1 for a point that is elsewhere. A
    //  point a little beyond a cyclic face may be found on both its sides.
    label find(const dem::Vec3& point) const;

    //- Free what find() has built
    void endSearches() const { cellBoxes_.reset(); }

private:
    //- The distance of a point outside the plane of a cell's face
    double beyond(label cell, label face, const dem::Vec3& point) const;

    bool hasRole(label face, PatchRole role) const;

    bool isCyclic(label face) const;

    bool isPlain(label cell) const;

    //- Not positive if the point is behind all of every face
    double excess(label cell, const dem::Vec3& point) const;

    WalkEnd
    firstExit(label cell, const dem::Vec3& from, const dem::Vec3&) const;

    //- For a cell that is not plain, and a line of that length to its origin
    WalkEnd lastExit(label cell, const dem::SightLine&, double length) const;

    WalkEnd exitOf(label cell, const dem::Vec3& from, const dem::Vec3&) const;

    //- Visit the corners as the line sees them
    template<class Visit>
    void forEachTriangle(label face, const dem::SightLine&, const Visit&) const;

    std::vector<dem::Box> boundsOfCells() const;

    const polyMesh& mesh_;
    const FaceCrossings& crossings_;
    const cellList& cells_;
    const labelList& owners_;

    //- The unit normal, and in lane 3 the plane's distance from the origin
    std::vector<dem::Packed4> planes_;

    //- How far each face departs from its plane
    std::vector<float> warps_;

    std::vector<bool> isPlain_;

    dem::Vec3 freeDirections_;

    //- Keeps a point on a face from flitting between its two cells
    double tolerance_;

    mutable std::optional<dem::BoxGrid> cellBoxes_;
};

}

#endif
