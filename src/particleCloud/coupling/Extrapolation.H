// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the coupling forward from the last step, which makes it second order:
// to the step's middle for the particles, and to its end for the fluid.

#ifndef Extrapolation_H
#define Extrapolation_H

#include "Particles.H"
#include "Time.H"

namespace Foam
{

class Extrapolation
{
public:
    //- For the present step. Of first order, it changes nothing.
    Extrapolation(const Time& time, const bool secondOrder)
        : active_(secondOrder), catchUp_(time.timeIndex() == 2 ? 2 : 1)
    {
        if (active_ && time.timeIndex() > 1)
        {
            ratio_ = time.deltaTValue() / time.deltaT0Value();
        }
    }

    bool active() const { return active_; }

    //- The change expected over this step, for each unit of that over the last
    scalar reach() const { return min(ratio_, 2.0); }

    //- The same for the way from the step's middle to its end
    scalar lead() const { return ratio_ / (1 + ratio_); }

    //- Extrapolation is unstable where the coupling is stiff, so this weight
    //  takes it away there. The arguments are the step over the fluid's
    //  response time, and the share of the stress that particles send back.
    scalar trust(const scalar stiffness, const scalar echo) const
    {
        return active_ ? 1 / (1 + pow4(2 * stiffness + 4 * echo)) : 0;
    }

    //- Move what a particle sees to the middle of the step
    void foresee(
        dem::FluidView& fluid, dem::FluidPast& past, const scalar trust,
        const scalar leastFraction) const
    {
        const scalar share = shareOfChange(past, trust);
        advance(fluid.velocity, past.velocity, share);
        advance(fluid.acceleration, past.acceleration, catchUp_ * share);
        advance(
            fluid.sizeRatio, past.sizeRatio, past.sizeRatio > 0 ? share : 0);
        advance(fluid.fraction, past.fraction, share);
        fluid.fraction = min(max(fluid.fraction, leastFraction), 1.0);
    }

    //- The same for its lift and added mass. Call this first.
    void foreseeForce(
        dem::Vec3& force, dem::FluidPast& past, const scalar trust) const
    {
        advance(force, past.liquidForce, catchUp_ * shareOfChange(past, trust));
    }

    //- From a particle's mean force on the fluid, that at the step's end. The
    //  next step takes back what this one adds, so momentum is kept.
    dem::Vec3
    atEnd(const dem::Vec3& mean, dem::FluidPast& past, const scalar trust) const
    {
        const dem::Vec3 last = std::exchange(past.reaction, trust * mean);
        return mean + lead() * (past.reaction - last);
    }

private:
    scalar shareOfChange(const dem::FluidPast& past, const scalar trust) const
    {
        return past.fraction > 0 ? trust * reach() / 2 : 0;
    }

    template<class Type>
    static void advance(Type& value, Type& past, const scalar share)
    {
        const Type change = value - std::exchange(past, value);
        value = value + share * change;
    }

    bool active_;

    //- The first step knows only the hydrostatic stress, and the second makes
    //  up for that
    scalar catchUp_;

    //- Of this step to the last. Zero if there is nothing to extrapolate.
    scalar ratio_ = 0;
};

}

#endif
