// SPDX-License-Identifier: GPL-3.0-or-later
// Chooses the neighbour list's margin. A thick one costs in every step, and a
// thin one in rebuilds. It goes by counts and not by a clock, so that a run can
// be repeated.

#ifndef dem_SkinTuner_H
#define dem_SkinTuner_H

#include <cmath>

namespace dem
{

//- Lengths are in smallest diameters
struct SkinTuner
{
    static constexpr double thinnest = 0.04;

    //- The skin that the list has now, and its pairs for each particle
    double skin;
    double pairs;

    //- How fast any two particles use it up, in a step
    double wear;

    bool history;

    //- For a particle and a step, in the time of sifting one pair
    double cost(const double other) const
    {
        const double listed = pairs * std::pow((1 + other) / (1 + skin), 3);
        const double rebuild = 60 + (history ? 70 : 6) * listed;
        return listed + rebuild * wear / other;
    }

    double best(const double thickest) const
    {
        double found = thickest;
        for (int n = 1; thickest * std::pow(0.8, n) >= thinnest; ++n)
        {
            const double other = thickest * std::pow(0.8, n);
            found = cost(other) < cost(found) ? other : found;
        }
        return found;
    }
};

}

#endif
