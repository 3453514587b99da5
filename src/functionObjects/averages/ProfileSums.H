// SPDX-License-Identifier: GPL-3.0-or-later
// What a profile adds up.

#ifndef ProfileSums_H
#define ProfileSums_H

#include "FluidCoupling.H"

namespace Foam
{

//- The weighted sums that give a velocity's mean and covariance
struct VelocityMoments
{
    scalar weight;
    vector first;
    symmTensor second;

    void add(const scalar share, const vector& velocity)
    {
        weight += share;
        first += share * velocity;
        second += share * sqr(velocity);
    }

    template<class Type>
    Type mean(const Type& sum) const
    {
        return sum / (weight + ROOTVSMALL);
    }

    vector mean() const { return mean(first); }

    symmTensor covariance() const { return mean(second) - sqr(mean()); }
};

//- Over one bin and over time
struct ProfileSums
{
    // By the cells' volume
    scalar volume;
    scalar level;
    scalar fraction;
    scalar fractionSqr;
    scalar nut;

    // By the fluid's volume
    VelocityMoments fluid;

    // By the particles' volume
    VelocityMoments particles;
    VelocityMoments seen;
    VelocityMoments slip;

    // By their number
    scalar count;
    scalar diameter;
    scalar diameterSqr;
    vector gravity;
    vector contact;
    FluidCoupling::ForceSums fromFluid;

    scalar position() const { return level / volume; }

    scalar concentration() const { return particles.weight / volume; }
};

}

#endif
