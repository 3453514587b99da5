// SPDX-License-Identifier: GPL-3.0-or-later
// The part of the mesh that an injector fills with whole spheres: all of it,
// what a shape cuts out, or a cell zone.

#ifndef MeshRegion_H
#define MeshRegion_H

#include "CellCover.H"
#include "CloudSettings.H"
#include "Interiors.H"
#include "MeshPlane.H"
#include "Region.H"
#include "Triangle.H"

#include <vector>

namespace Foam
{

//- With every patch that could let particles out as a wall
std::vector<PatchRole> closedRoles(const polyMesh& mesh);

//- Every rank must call the functions that are not const.
class MeshRegion
{
public:
    //- The whole mesh
    explicit MeshRegion(const polyMesh& mesh);

    void cutTo(dem::Region shape);

    void keepZone(label zone);

    //- From its volume and its cover
    void leaveOut(dem::Interiors solids);

    const dem::Region& shape() const { return shape_; }

    //- Empty if the region is
    const dem::Box& bounds() const { return bounds_; }

    //- With the mesh's depth along an empty direction
    scalar volume() const { return volume_; }

    //- Whether its bounds are mostly elsewhere, as those of a bent pipe are
    bool isSparse() const;

    //- Collective
    CellCover cover() const;

    //- One along each direction in which the mesh repeats
    const dem::Vec3& periodic() const { return periodic_; }

    bool isWholeMesh() const { return zone_ < 0 && !isCut_; }

    bool isSameAs(const MeshRegion& other) const;

    bool hasCell(const label cell) const { return zone_ < 0 || inZone_[cell]; }

    //- Where a zone ends inside the mesh, on any rank. They face the zone.
    const std::vector<dem::Triangle>& rim() const { return rim_; }

private:
    static constexpr label nSamples = 200000;

    void openAcrossMesh(dem::Region& shape) const;

    dem::Vec3 inPlane(const dem::Vec3& point) const
    {
        return toDem(plane_.position(toFoam(point)));
    }

    dem::Side sideOf(const dem::Box& box) const;

    CellCover coverOf(const labelUList& cells) const;

    //- Of points, each in its box: those in the region, in a cell that counts
    scalar shareAmong(
        label nPoints, const std::function<dem::Box(label)>& boxOf,
        const boolList& cellCounts) const;

    //- In all of its bounds
    scalar volumeBySampling() const;

    //- Only the cells that it cuts are sampled
    scalar volumeByCells() const;

    const polyMesh& mesh_;
    MeshPlane plane_;
    dem::Vec3 periodic_{};
    dem::Region shape_;
    bool isCut_ = false;
    dem::Interiors solids_;
    dem::Box bounds_;
    scalar volume_;
    label zone_ = -1;
    boolList inZone_;
    std::vector<dem::Triangle> rim_;
};

}

#endif
