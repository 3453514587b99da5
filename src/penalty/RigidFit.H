// SPDX-License-Identifier: GPL-3.0-or-later
// The rigid motion that is nearest to weighted velocities along the axes.

#ifndef RigidFit_H
#define RigidFit_H

#include "scalarMatrices.H"
#include "vector.H"

#include <array>

namespace Foam
{

//- A velocity and a spin times the radius, or the forces that go with them
using SixWays = std::array<scalar, 6>;

inline SixWays sixWays(const vector& linear, const vector& angular)
{
    return {linear.x(),  linear.y(),  linear.z(),
            angular.x(), angular.y(), angular.z()};
}

inline vector linearPart(const SixWays& six)
{
    return {six[0], six[1], six[2]};
}

inline vector angularPart(const SixWays& six)
{
    return {six[3], six[4], six[5]};
}

//- The velocity along an axis that each of the six gives, at an arm in radii
inline SixWays rigidModes(const int axis, const vector& arm)
{
    vector along(Zero);
    along[axis] = 1;
    return sixWays(along, arm ^ along);
}

struct RigidFit
{
    std::array<SixWays, 6> products{};
    SixWays sums{};

    void add(const SixWays& modes, const scalar weight, const scalar velocity)
    {
        for (int i = 0; i < 6; ++i)
        {
            sums[i] += weight * modes[i] * velocity;
            for (int j = 0; j < 6; ++j)
            {
                products[i][j] += weight * modes[i] * modes[j];
            }
        }
    }

    void operator+=(const RigidFit& other)
    {
        for (int i = 0; i < 6; ++i)
        {
            sums[i] += other.sums[i];
            for (int j = 0; j < 6; ++j)
            {
                products[i][j] += other.products[i][j];
            }
        }
    }

    //- Zero for a mode that no velocity has a part in
    SixWays solve() const
    {
        const scalar ridge =
            1e-14 * (products[0][0] + products[1][1]) + ROOTVSMALL;
        scalarSquareMatrix matrix(6);
        scalarList result(6);
        for (int i = 0; i < 6; ++i)
        {
            std::copy_n(products[i].begin(), 6, matrix[i]);
            matrix(i, i) += ridge;
            result[i] = sums[i];
        }
        LUsolve(matrix, result);
        return {result[0], result[1], result[2],
                result[3], result[4], result[5]};
    }
};

}

#endif
