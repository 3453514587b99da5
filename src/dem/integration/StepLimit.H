// SPDX-License-Identifier: GPL-3.0-or-later
// How finely a span of time must be divided to resolve contacts and motion.

#ifndef dem_StepLimit_H
#define dem_StepLimit_H

#include "ContactSettings.H"
#include "Integrator.H"

namespace dem
{

//- The sizes among all ranks' particles
struct Sizes
{
    double smallestRadius = 0;
    double largestRadius = 0;

    struct Smallest
    {
        double radius = 0;
        double mass = 0;
    };

    //- By material, with a mass of zero where it has no particles
    std::vector<Smallest> byMaterial;

    //- Of the whole domain
    double solidFraction = 1;
};

//- Bounds on how fast gravity and the fluid can speed a particle up
struct SpeedGain
{
    double acceleration = 0;
    double total = 1e30;

    //- What moving walls add to any speed of approach
    double byWalls = 0;
};

class StepLimit
{
public:
    StepLimit() = default;

    //- Without soft contact, no step may be longer than freeTravel
    StepLimit(
        const ContactSettings& settings, const Sizes& sizes, double gravity,
        double freeTravel);

    //- The longest step for particles that may speed up by `gain` in it
    double longestStep(const Extremes& extremes, double gain = 0) const;

    //- The fewest equal steps that cover the duration
    double stepsFor(double duration, const Extremes&, const SpeedGain&) const;

private:
    void addContact(
        const ContactSettings& settings, const Coefficients<double>& law,
        double mass, double radius, double closingPerSpeed);

    static constexpr double unlimited = 1e30;

    double fixedStep_ = unlimited;
    double hertzStepAtUnitSpeed_ = unlimited;
    double hertzRadiansPerStep_ = unlimited;
    double radiiPerStep_ = unlimited;
    double travelPerStep_ = unlimited;
    double smallestRadius_ = 1;
};

}

#endif
