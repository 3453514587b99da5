// SPDX-License-Identifier: GPL-3.0-or-later
// The geometry of a wall in its own coordinates, with its part of the Verlet
// list.

#ifndef dem_WallShape_H
#define dem_WallShape_H

#include "Triangle.H"
#include "WallMotion.H"

#include <vector>

namespace dem
{

//- A point where a sphere touches a wall
struct WallPoint
{
    //- From the sphere's centre to the wall
    Vec3 normal;
    double distance;

    //- Its index in the contact settings
    int wall;

    //- Which periodic image of the wall
    int image = 0;
};

struct WallImpact : Impact
{
    int wall;
};

class WallShape
{
public:
    virtual ~WallShape() = default;

    //- No later search will look further from a centre than this
    virtual void prepare(double) {}

    virtual void clearList() {}

    //- Note what lies within reach of a centre that may yet move by the margin.
    //  Returns a handle for the two searches below, or -1 if nothing does.
    virtual int list(const Vec3& centre, double reach, double margin) = 0;

    //- Append the nearest point of each part that is within reach
    virtual void addPoints(
        int handle, const Vec3& centre, double reach,
        std::vector<WallPoint>& points) const = 0;

    //- A sphere that overlaps already, and is closing, has its impact at once
    virtual std::optional<WallImpact> impact(
        int handle, const Vec3& start, const Vec3& path,
        double radius) const = 0;

    //- From any point, without the list. At most reach.
    virtual double distance(const Vec3& point, double reach) const = 0;

    //- A bound on how far the geometry in a region of space has moved. Sliding
    //  within the surface does not count, where the shape can tell.
    virtual double
    travel(const Frame& from, const Frame& to, const Box& region) const = 0;

    //- Whether an image one period away would add nothing to a mesh with this
    //  middle
    virtual bool spans(const Vec3& /*period*/, const Vec3& /*middle*/) const
    {
        return false;
    }

    //- Only a closed shape contains any point
    virtual bool contains(const Vec3& /*point*/) const { return false; }

    //- False where it is sure to contain all of a ball or none, of any size
    virtual bool mayCut(const Vec3& /*centre*/, double /*radius*/) const
    {
        return true;
    }
};

}

#endif
