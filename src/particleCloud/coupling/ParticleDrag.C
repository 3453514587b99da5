// SPDX-License-Identifier: GPL-3.0-or-later

#include "ParticleDrag.H"
#include "Timed.H"
#include "Pstream.H"
#include "PstreamReduceOps.H"
#include "vector.H"

Foam::ParticleDrag::ParticleDrag(
    const DragLaw* law, const scalar rho, const scalar nu)
    : law_(law), rho_(rho), nu_(nu)
{
}

Foam::scalar Foam::ParticleDrag::coefficient(
    const scalar radius, const dem::FluidView& fluid, const scalar slip) const
{
    if (!law_)
    {
        return 0;
    }
    const scalar dEpsilon = 2 * radius * fluid.fraction;
    const scalar Re = (1 + fluid.densityExcess) * dEpsilon * slip / nu_;
    return 3 * M_PI * rho_ * nu_ * dEpsilon
           * (fluid.sizeRatio > 0
                  ? law_->mixedF(fluid.fraction, Re, fluid.sizeRatio)
                  : law_->F(fluid.fraction, Re));
}

Foam::scalar Foam::ParticleDrag::rateOfSolids(
    const scalar radius, const scalar fluidFraction, const scalar slip) const
{
    dem::FluidView fluid{};
    fluid.fraction = fluidFraction;
    return coefficient(radius, fluid, slip)
           / (rho_ * dem::sphereVolume(radius));
}

//- At the slip that a free particle will have half way through the duration,
//  which makes nonlinear drag second order
Foam::scalar Foam::ParticleDrag::midwayCoefficient(
    const dem::Motion& motion, const dem::FluidView& fluid,
    const scalar duration) const
{
    constexpr int mostIterations = 30;
    const dem::Vec3 slip = fluid.velocity - dem::xyz(motion.velocity);
    scalar guess = fluid.dragCoefficient;
    for (int n = 1;; ++n)
    {
        const scalar rate = guess * motion.inverseMass();
        const dem::Vec3 midway = slip
                                 - dem::relaxedTime(rate, duration / 2)
                                       * (fluid.acceleration + rate * slip);
        const scalar found =
            coefficient(motion.radius(), fluid, length(midway));

        // The guess matters only as far as drag alters the slip in this time.
        const scalar weight =
            min(max(found, guess) * motion.inverseMass() * duration, 1.0);
        if (weight * mag(found - guess) <= 2e-3 * found || n == mostIterations)
        {
            return found;
        }
        guess += (1 - weight / 2) * (found - guess);
    }
}

void Foam::ParticleDrag::refresh(
    dem::Particles& particles, const double duration) const
{
    const dem::Timed timed(dem::Phase::coupling);
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const dem::Motion& motion = particles.motion[i];
        dem::FluidView& fluid = particles.fluid[i];

        // Contacts come and go too quickly for the slip to be foreseen.
        fluid.dragCoefficient =
            motion.fixed() || isTouching(particles.load[i])
                ? coefficient(
                    motion.radius(), fluid,
                    length(fluid.velocity - dem::xyz(motion.velocity)))
                : midwayCoefficient(motion, fluid, duration);

        // Moving particles push the fluid back. In a dense bed, those that
        // follow the fluid must foresee this, or they overshoot more each step.
        fluid.backflow =
            (1 / fluid.fraction - 1) * stiffness(motion, fluid, deltaT_);
        const scalar rate = fluid.dragCoefficient * motion.inverseMass();
        particles.relaxation[i].drive = packed(
            fluid.acceleration
                + rate * (fluid.velocity + fluid.backflow * fluid.meanVelocity),
            rate * (1 + fluid.backflow));
    }
}

void Foam::ParticleDrag::watchRange(const dem::Particles& particles)
{
    // A look in every step would cost a pass and a message.
    constexpr int stepsBetweenLooks = 8;
    if (!law_ || leftRange_ || nSteps_++ % stepsBetweenLooks != 0)
    {
        return;
    }
    scalar largest = 0;
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const dem::Motion& motion = particles.motion[i];
        const dem::FluidView& fluid = particles.fluid[i];
        largest =
            max(largest,
                (1 + fluid.densityExcess) * fluid.fraction * 2 * motion.radius()
                    * length(fluid.velocity - dem::xyz(motion.velocity)) / nu_);
    }
    reduce(largest, maxOp<scalar>());
    leftRange_ = largest > law_->largestRe();
    if (leftRange_)
    {
        Info << "Note: a particle's Reynolds number is " << largest
             << ", but the drag law was made for up to " << law_->largestRe()
             << ". If many are so fast, choose another in forces/drag." << nl;
    }
}

dem::FluidForcing
Foam::ParticleDrag::beginStep(dem::Particles& particles, const scalar deltaT)
{
    deltaT_ = deltaT;
    watchRange(particles);
    refresh(particles, deltaT);

    scalar fastestRate = 0;
    scalar accelerationSqr = 0;
    scalar gainSqr = 0;
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        const dem::Vec4& velocity = particles.motion[i].velocity;
        dem::Relaxation& relaxation = particles.relaxation[i];
        relaxation.contactVelocity = velocity;

        const scalar rate = relaxation.drive[3];
        const scalar netSqr =
            dem::lengthSqr3(relaxation.drive - rate * velocity);
        fastestRate = max(fastestRate, rate);
        accelerationSqr = max(accelerationSqr, netSqr);
        gainSqr = max(gainSqr, netSqr * sqr(dem::relaxedTime(rate, deltaT)));
    }
    vector largest(fastestRate, accelerationSqr, gainSqr);
    {
        const dem::Timed timed(dem::Phase::messages);
        reduce(largest, maxOp<vector>());
    }

    // Drag is renewed about four times in a response time, up to a limit beyond
    // which particles are at their terminal slip anyway.
    constexpr scalar mostIntervals = 8;
    const int nIntervals =
        1 + static_cast<int>(min(4 * largest.x() * deltaT, mostIntervals - 1));
    if (nIntervals > 1)
    {
        refresh(particles, deltaT / nIntervals);
    }
    return {this, nIntervals, {sqrt(largest.y()), sqrt(largest.z())}};
}
