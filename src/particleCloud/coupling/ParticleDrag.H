// SPDX-License-Identifier: GPL-3.0-or-later
// Turns the fluid that each particle sees into the linear drag of its steps.

#ifndef ParticleDrag_H
#define ParticleDrag_H

#include "DragLaw.H"
#include "Engine.H"

namespace Foam
{

class ParticleDrag : public dem::Drag
{
public:
    //- The law may be null, for no drag
    ParticleDrag(const DragLaw* law, scalar rho, scalar nu);

    scalar nu() const { return nu_; }

    //- Collective. Readies the particles for a fluid step.
    dem::FluidForcing beginStep(dem::Particles& particles, scalar deltaT);

    void refresh(dem::Particles& particles, double duration) const override;

    //- Near zero for a particle that ignores the fluid within a step, and one
    //  for a particle that follows it
    static scalar stiffness(
        const dem::Motion& motion, const dem::FluidView& fluid,
        const scalar deltaT)
    {
        return min(fluid.dragCoefficient * motion.inverseMass() * deltaT, 1.0);
    }

    static bool isTouching(const dem::Load& load)
    {
        return dem::lengthSqr3(load.force) > 0;
    }

    //- Force over slip
    scalar coefficient(scalar radius, const dem::FluidView&, scalar slip) const;

    //- The same, over the mass of fluid that a particle displaces
    scalar rateOfSolids(scalar radius, scalar fluidFraction, scalar slip) const;

private:
    scalar
    midwayCoefficient(const dem::Motion&, const dem::FluidView&, scalar) const;

    //- Collective
    void watchRange(const dem::Particles& particles);

    const DragLaw* law_;
    scalar rho_;
    scalar nu_;
    scalar deltaT_ = 0;
    long nSteps_ = 0;
    bool leftRange_ = false;
};

}

#endif
