// SPDX-License-Identifier: GPL-3.0-or-later
// The inside of a closed surface of triangles, whichever way they face. Shells
// that cut each other add up, and one that lies within another is a cavity.

#ifndef dem_ClosedSurface_H
#define dem_ClosedSurface_H

#include "TriangleTree.H"

namespace dem
{

class ClosedSurface
{
public:
    //- With a planeNormal along x, y or z, only the section through planePoint
    //  counts, as if it went on without end
    explicit ClosedSurface(
        const std::vector<Facet>& facets, const Vec3& planeNormal = {},
        const Vec3& planePoint = {});

    //- A point on each open edge. With any, the rest has no meaning.
    const std::vector<Vec3>& gaps() const { return gaps_; }

    //- With room for the round-off of a file in single precision
    Box bounds() const { return tree_.bounds().grown(roundOff_); }

    bool contains(const Vec3& point) const;

    //- Whether the surface passes through a ball, by more than its round-off
    bool cuts(const Vec3& centre, double radius) const;

    //- A move that frees a ball from the surface, on the side of its centre
    Vec3 wayOff(const Vec3& centre, double radius) const;

    bool isSameAs(const ClosedSurface& other) const;

private:
    Vec3 inPlane(const Vec3& point) const
    {
        return point - dot(point - planePoint_, planeNormal_) * planeNormal_;
    }

    //- In rising order, and without the shell that is skipped
    std::vector<int> shellsAround(const Vec3& point, int skipped = -1) const;

    void findCavities();

    Vec3 planeNormal_;
    Vec3 planePoint_;
    double roundOff_ = 0;
    TriangleTree tree_;
    std::vector<int> shellOf_;
    std::vector<bool> isCavity_;
    std::vector<Vec3> gaps_;
};

}

#endif
