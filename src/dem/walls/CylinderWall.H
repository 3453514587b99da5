// SPDX-License-Identifier: GPL-3.0-or-later
// A thin tube of finite length, open or with flat ends. Particles meet it from
// inside and from outside.

#ifndef dem_CylinderWall_H
#define dem_CylinderWall_H

#include "WallShape.H"

namespace dem
{

class CylinderWall : public WallShape
{
public:
    CylinderWall(
        const Vec3& firstEnd, const Vec3& secondEnd, double radius, bool closed,
        int wall);

    int list(const Vec3& centre, double reach, double margin) override;

    void
    addPoints(int, const Vec3&, double, std::vector<WallPoint>&) const override;

    std::optional<WallImpact>
    impact(int, const Vec3& start, const Vec3& path, double) const override;

    double distance(const Vec3& point, double reach) const override;

    double travel(const Frame&, const Frame&, const Box&) const override;

    bool spans(const Vec3& period, const Vec3& middle) const override;

    bool contains(const Vec3& point) const override;

    bool mayCut(const Vec3& centre, double radius) const override;

    //- Of an open tube, only what lies beside it
    bool excludes(const Vec3& point) const;

private:
    bool isBeside(const Vec3& point) const;

    //- To the nearest point of the side (part 0), or of an end (1 and 2)
    Vec3 towards(int part, const Vec3& point) const;

    std::optional<Impact>
    impactOn(int part, const Vec3& start, const Vec3& path, double) const;

    Vec3 base_;
    Vec3 axis_;
    double length_;
    double radius_;
    int nParts_;
    int wall_;
};

}

#endif
