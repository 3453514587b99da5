// SPDX-License-Identifier: GPL-3.0-or-later
// The mesh's patches and the walls beyond them, with a Verlet list of those
// near each particle.

#ifndef dem_Walls_H
#define dem_Walls_H

#include "PairSearch.H"
#include "TriangleWall.H"
#include "Wall.H"
#include "localMinima.H"

namespace dem
{

//- The mesh's bounds, its periods, and one along each direction that is not
//  empty
struct WallSpace
{
    Box bounds;
    std::vector<Vec3> periods;
    Vec3 freeDirections{1, 1, 1};
};

//- Where a sphere in straight flight meets a wall
struct WallHit
{
    //- From the start of the step
    double time;

    WallPoint point;
    Vec3 wallVelocity;
};

class Walls
{
public:
    struct NearParticle
    {
        int particle;
        int firstEntry;
        int endEntry;
    };

    //- One entry for each wall of the contact settings
    void define(const std::vector<WallSettings>& settings, WallSpace space);

    //- No later search may look further from a centre than longestReach
    void setPatches(std::vector<WallTriangle> triangles, double longestReach);

    double longestReach() const { return longestReach_; }

    int size() const { return static_cast<int>(walls_.size()); }
    Wall& operator[](const int wall) { return walls_[wall]; }
    const Wall& operator[](const int wall) const { return walls_[wall]; }

    const Vec3& freeDirections() const { return space_.freeDirections; }

    bool hasShapes() const { return images_.size() > 1; }

    //- Moves nothing
    void setTime(const double time) { time_ = time; }

    void step(double duration);
    void undoStep();

    //- Over which every wall's motion counts as uniform
    double longestStep() const;

    //- The first part of a coming span in which no wall starts, ends or changes
    //  its course
    double smoothPartOf(double duration) const;

    //- The largest at which any geometry moves in the coming span of time
    double largestSpeed(double duration) const;

    //- How far any geometry has moved since the list was built
    double travel() const;

    //- List what lies within radiusFactor*radius + margin of each centre
    void rebuild(const Particles& particles, const Reach& reach);

    //- In rising order of particles
    const std::vector<NearParticle>& nearParticles() const { return near_; }

    //- The local minima of the distance to the walls, up to reach. A face, edge
    //  or corner gives one, however many triangles or walls share it.
    void findPoints(
        const NearParticle& near, const Vec3& centre, double radius,
        double reach, std::vector<WallPoint>& points) const;

    //- In the rest of the latest step, for a sphere that is here at `elapsed`
    std::optional<WallHit> firstHit(
        const NearParticle& near, const Vec3& centre, const Vec3& velocity,
        double radius, double elapsed) const;

    //- The distance to the nearest acting wall, at most reach. For a point near
    //  this rank's cells, and a reach within the longest.
    double clearance(const Vec3& point, double reach) const;

    Vec3 velocityAt(const Vec3& centre, const WallPoint& point) const;

    //- A shape's velocity at the moment of a hit, less its mean over the step
    Vec3 velocityBeyondMean(const Vec3& centre, const WallHit& hit) const;

    void receive(
        const Vec3& centre, const WallPoint& point, const Vec3& impulse,
        const Vec3& couple = {})
    {
        walls_[point.wall].receive(onWall(centre, point), impulse, couple);
    }

private:
    //- The patches, or one periodic image of a wall beyond them
    struct Image
    {
        WallShape* shape;

        //- Null for the patches
        const Wall* wall;

        Vec3 shift;
        Frame listedFrame;
    };

    struct Entry
    {
        int image;
        int handle;
    };

    std::vector<Image> presentImages() const;

    Vec3 onWall(const Vec3& centre, const WallPoint& point) const
    {
        return centre + point.distance * point.normal
               - images_[point.image].shift;
    }

    //- Of an added wall
    void addPoints(
        const Entry& entry, const Frame& frame, const Vec3& centre,
        double radius, double reach, std::vector<WallPoint>& points) const;

    bool liesOn(const WallPoint& added, const WallPoint& patch) const;

    //- Where one lies on the patch that a sphere hits with its centre here
    void handToAddedWall(
        const NearParticle& near, const Vec3& centre, WallHit& hit) const;

    //- Of a wall that grows into a sphere
    std::optional<WallHit> pushBy(
        const Entry& entry, const Vec3& centre, const Vec3& velocity,
        double radius, double elapsed) const;

    std::optional<WallHit> hitOn(
        const Entry& entry, const Vec3& centre, const Vec3& velocity,
        double radius, double elapsed) const;

    std::vector<Wall> walls_;
    std::unique_ptr<TriangleWall> patches_;
    WallSpace space_;

    //- An added wall this far behind a patch was meant to lie on it
    double sameSurface_ = 0;

    //- The walls that move or have a shape
    std::vector<int> lively_;

    //- With the breaks of all walls
    Timeline timeline_;

    double longestReach_ = 0;

    double time_ = 0;
    double lastStep_ = 0;

    std::vector<Image> images_;
    std::vector<NearParticle> near_;
    std::vector<Entry> entries_;
};

}

#endif
