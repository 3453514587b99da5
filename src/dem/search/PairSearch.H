// SPDX-License-Identifier: GPL-3.0-or-later
// Finds nearby pairs on grids of the particles' own: one for similar sizes, and
// one for each level of size where a single grid would be crowded.

#ifndef dem_PairSearch_H
#define dem_PairSearch_H

#include "Particles.H"

#include <array>
#include <memory>

namespace dem
{

struct Pair
{
    int first;
    int second;
};

//- Spheres are near when their centres are closer than
//  radiusFactor*(sum of radii) + margin
struct Reach
{
    double radiusFactor;
    double margin;
};

class PairSearch
{
public:
    PairSearch();

    //- With one level at most, the search is a uniform grid for any sizes.
    explicit PairSearch(int mostLevels);

    PairSearch(PairSearch&&) noexcept;
    PairSearch& operator=(PairSearch&&) noexcept;
    ~PairSearch();

    //- Each near pair once, unless both are ghosts, both are fixed, or one is
    //  the other's periodic image
    void find(const Particles& particles, const Reach& reach, HotArray<Pair>&);

    //- The owned particles in an order that keeps neighbours close in memory
    std::vector<int> spatialOrder(const Particles& particles, const Reach&);

    //- Beyond this, memory that lies idle matters more than the time to get it
    // back
    static constexpr int manyParticles = 200000;

    //- Give back the memory of the grids
    void release();

    //- How many grids the latest search chose
    int nLevels() const;

private:
    struct Workspace;
    int mostLevels_;
    std::unique_ptr<Workspace> work_;
};

}

#endif
