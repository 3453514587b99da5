// SPDX-License-Identifier: GPL-3.0-or-later
// Equal boxes that fit closely round some cells, or round a part of them. They
// do not depend on the ranks, so any rank can draw a place by volume in them.

#ifndef CellCover_H
#define CellCover_H

#include "Draws.H"
#include "MeshPlane.H"

#include <functional>
#include <vector>

namespace Foam
{

dem::Box boundsOfCell(const polyMesh& mesh, label cell);

class CellCover
{
public:
    //- Collective. Within the bounds, and without the boxes that are not
    //  wanted. Each box has the bounds' whole depth along an empty direction.
    CellCover(
        const polyMesh& mesh, const labelUList& cells, const dem::Box& bounds,
        const std::function<bool(const dem::Box&)>& isWanted);

    label size() const { return static_cast<label>(corners_.size()); }

    dem::Box operator[](const label index) const
    {
        return {corners_[index], corners_[index] + sides_};
    }

    scalar volume() const { return size() * sides_.x * sides_.y * sides_.z; }

    //- There must be a box
    dem::Vec3 draw(dem::Draws& draws) const;

private:
    //- The cells of this rank, each with a box that it may overlap
    using Meetings = std::vector<std::pair<label, label>>;

    //- Returns where a box's parts start, from its own corner
    std::vector<dem::Vec3> halveLongSides(const dem::Vec3& free);

    Meetings meetingsOfParts(
        const polyMesh& mesh, const Meetings& meetings,
        const std::vector<dem::Vec3>& offsets) const;

    std::vector<dem::Vec3> corners_;
    dem::Vec3 sides_;
};

}

#endif
