// SPDX-License-Identifier: GPL-3.0-or-later
// Velocity Verlet, whose half kicks integrate linear drag exactly. It is second
// order, and stable however short the response time.

#ifndef dem_Integrator_H
#define dem_Integrator_H

#include "Particles.H"

namespace dem
{

//- The largest values among the particles
struct Extremes
{
    double speedSqr = 0;
    double radiiPerTimeSqr = 0;

    //- Since the lists were built
    double displacementSqr = 0;

    //- Of contacts: stiffness over mass
    double frequencySqr = 0;
};

//- (1 - exp(-rate*time))/rate: the velocity that a unit acceleration adds over
//  this time against linear drag
inline double relaxedTime(const double rate, const double time)
{
    const double x = rate * time;
    if (x < 0.01)
    {
        return time
               * (1 - x * (1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 24 - x / 120))));
    }
    return -std::expm1(-x) / rate;
}

class Integrator
{
public:
    //- Gravity acts here only without a fluid. A direction's entry is one
    //  where particles may move, and zero where the mesh is empty.
    Integrator(const Vec3& gravity, const Vec3& freeDirections);

    //- Call whenever the step or the drag rates have changed
    void setStep(Particles& particles, double deltaT);

    //- Kick and move the particles, and clear their loads. Velocities are then
    //  those of the middle of the step.
    Extremes move(Particles& particles, const HotArray<Packed4>& origins);

    //- Make move() leave positions to the caller
    void stopDrifting() { drifts_ = false; }

    //- Bring velocities to the step's end. The next move does so in passing.
    void finish(Particles& particles);

    //- Relax each spin towards the fluid's, exactly
    static void dampSpins(Particles& particles, double deltaT);

    static Extremes measure(
        const Particles& particles, const HotArray<Packed4>* origins = nullptr);

private:
    template<bool InFluid>
    struct HalfKick;

    template<bool InFluid>
    Extremes moveAll(Particles& particles, const Packed4* origins) const;

    template<bool InFluid>
    void finishAll(Particles& particles) const;

    Vec3 gravity_;
    Vec3 freeDirections_;
    Vec3 freeAxes_;
    double deltaT_ = 0;
    bool unfinished_ = false;
    bool drifts_ = true;
};

}

#endif
