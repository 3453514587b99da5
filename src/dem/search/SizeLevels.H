// SPDX-License-Identifier: GPL-3.0-or-later
// Shares particles out among grids by their size. A grid's bins must fit its
// largest sphere, so the largest get a grid of their own for as long as they
// would leave the rest crowded.

#ifndef dem_SizeLevels_H
#define dem_SizeLevels_H

#include "PairSearch.H"
#include "SphereGrid.H"

namespace dem
{

class SizeLevels
{
public:
    explicit SizeLevels(const int mostLevels) : mostLevels_(mostLevels) {}

    //- Sort the first `count` particles, of which one or more are owned
    void sort(const Particles& particles, int count, const Reach& reach);

    //- Level 0 has the largest spheres
    const SphereGrid& operator[](const int level) const
    {
        return grids_[level];
    }
    int size() const { return nLevels_; }

    //- The level that is likely to have the most pairs
    int busiest() const;

    //- The particles of all levels
    SphereSubset all() const { return classesBetween(0, nClasses()); }

    bool anyFixed() const { return anyFixed_; }

private:
    struct SizeClass
    {
        double leastReach;
        int count;
        SphereBounds bounds;
    };

    int nClasses() const { return static_cast<int>(classes_.size()); }
    SphereBounds gather(const Particles&, int count, const Reach&);
    void classify(const SphereBounds& bounds, int nOwned);
    SphereSubset classesBetween(int first, int end) const;
    void fillGrids();

    int mostLevels_;
    int nLevels_ = 0;
    bool anyFixed_ = false;
    HotArray<Packed4> spheres_;
    std::vector<SizeClass> classes_;
    std::vector<std::uint8_t> classOfParticle_;

    //- In order of classes
    std::vector<int> members_;

    //- Those beyond nLevels_ are kept for their memory
    std::vector<SphereGrid> grids_;
};

}

#endif
