// SPDX-License-Identifier: GPL-3.0-or-later
// Pushes overlapping spheres apart, and off the walls, until none touch. It is
// a descent with momentum on the overlaps of slightly swollen spheres.
//
// Positions and pushes are whole multiples of a small power of two. Their sums
// are then exact in any order, so the ranks' shares do not affect the result.

#ifndef dem_Separator_H
#define dem_Separator_H

#include "Region.H"
#include "Surroundings.H"
#include "Walls.H"

namespace dem
{

class Separator
{
public:
    //- Of the spheres that move, and the same on every rank
    struct Radii
    {
        double smallest;
        double mean;
    };

    //- Fixed particles are obstacles. The others must start clear of the walls,
    //  and their velocities are overwritten.
    Separator(
        Particles& particles, Domain& domain, Walls& walls,
        const Region& region, const Radii& radii);

    //- How far beyond a rank's cells it must know walls and ghosts
    static double haloWidth(const Radii& radii, double largestRadius);

    //- Collective. Returns false if the spheres jam.
    bool run();

    //- After a run: the owned particles that are still in the way of others
    std::vector<int> stuck() const;

private:
    void rebuild();
    void pushPairs();
    void pushOffWalls();
    void pushOffWall(int i, const Vec3& way);

    //- Returns the largest squared distance from where the lists were built
    double move();

    Particles& particles_;
    Domain& domain_;
    Walls& walls_;

    //- Without its surface, which only the spheres near it need search
    Region region_;
    std::shared_ptr<const ClosedSurface> surface_;
    std::vector<int> nearSurface_;

    double skin_;
    double quantum_;

    //- The share by which radii are enlarged
    double swelling_ = 0;

    struct Push
    {
        Vec3 sum;
        Vec3 byWalls;

        //- The deepest of its swollen overlaps, over the swelling
        double overlap;

        bool nearWall;
        bool deepInWall;
    };

    PairSearch search_;
    HotArray<Pair> pairs_;
    std::vector<Vec3> origins_;

    // In quanta
    std::vector<Packed4> spheres_;
    std::vector<Push> pushes_;
};

}

#endif
