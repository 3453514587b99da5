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

    //- The steps between rebuilds that come whatever the skin. Zero for none.
    double period = 0;

    //- For a particle and a step, in the time of sifting one pair
    double cost(const double other) const
    {
        // The fastest particle may be faster next time.
        constexpr double caution = 1.25;
        const double listed = pairs * std::pow((1 + other) / (1 + skin), 3);
        const double rebuild = 60 + (history ? 38 : 12) * listed;
        const double rebuilds =
            period > 0
                ? (std::floor(caution * wear * period / other) + 1) / period
                : wear / other;
        return listed + rebuild * rebuilds;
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
