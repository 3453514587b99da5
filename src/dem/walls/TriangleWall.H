// SPDX-License-Identifier: GPL-3.0-or-later
// One-sided triangles: the mesh's patches, or a surface given from both sides.

#ifndef dem_TriangleWall_H
#define dem_TriangleWall_H

#include "BoxGrid.H"
#include "Gates.H"
#include "WallShape.H"

namespace dem
{

struct WallTriangle
{
    //- Its front faces the particles
    Triangle triangle;

    //- Its index in the contact settings
    int wall;

    //- For a periodic image that must show only through these
    const Gates* gates = nullptr;
};

class TriangleWall : public WallShape
{
public:
    explicit TriangleWall(std::vector<WallTriangle> triangles)
        : triangles_(std::move(triangles))
    {
    }

    void prepare(double longestReach) override;

    void clearList() override;

    int list(const Vec3& centre, double reach, double margin) override;

    void
    addPoints(int, const Vec3&, double, std::vector<WallPoint>&) const override;

    std::optional<WallImpact>
    impact(int, const Vec3& start, const Vec3& path, double) const override;

    double distance(const Vec3& point, double reach) const override;

    double travel(const Frame&, const Frame&, const Box&) const override;

private:
    //- Coplanar candidates, which one test can rule out together
    struct NearPlane
    {
        Vec3 normal;
        double originHeight;
        int first;
        int end;
    };

    //- Sorted by plane
    std::vector<WallTriangle> triangles_;
    std::vector<int> planeOfTriangle_;
    BoxGrid grid_;
    Box bounds_;

    //- A handle's planes start at its entry, and end at the next
    std::vector<int> planeStarts_{0};
    std::vector<NearPlane> planes_;
    std::vector<int> candidates_;
};

}

#endif
