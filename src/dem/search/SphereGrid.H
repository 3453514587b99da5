// SPDX-License-Identifier: GPL-3.0-or-later
// Spheres sorted into a uniform grid, so that a run of bins along x is a run of
// slots in memory.

#ifndef dem_SphereGrid_H
#define dem_SphereGrid_H

#include "BinLayout.H"
#include "HotArray.H"

#include <vector>

namespace dem
{

//- Some of the particles. Two are near when their spheres overlap.
struct SphereSubset
{
    //- Every particle's centre, with its reach in lane 3
    const Packed4* spheres;

    const int* members;
    int count;
    SphereBounds bounds;

    //- The narrowest bins in which near members are always adjacent
    double binWidth() const { return 2 * bounds.largestReach(); }
};

struct SphereGrid
{
    //- Slots are read this many at a time, so as many spare ones end the arrays
    static constexpr int lanes = 4;

    BinLayout layout;
    int count = 0;
    double binWidth = 0;

    //- How many others share a sphere's bin, on average
    double crowding = 0;

    //- The first slot of each bin, and then the count
    std::vector<int> binStarts;

    // Slot by slot
    std::vector<int> particles;
    std::vector<int> bins;
    std::array<HotArray<double>, 4> centreAndReach;

    //- Lay out the bins and find their crowding, but fill no slots
    void survey(const SphereSubset& set, double width);

    //- Sort the set that was last surveyed into the slots
    void fill(const SphereSubset& set);

    LADEN_INLINE Vec4 sphere(const int slot) const
    {
        return Vec4{
            centreAndReach[0][slot], centreAndReach[1][slot],
            centreAndReach[2][slot], centreAndReach[3][slot]};
    }

private:
    std::vector<int> binOfMember_;
};

}

#endif
