// SPDX-License-Identifier: GPL-3.0-or-later

#include "Integrator.H"
#include "dispatch.H"

namespace
{

//- Tracks the extremes in lanes 0 to 2 of one register
struct RunningExtremes
{
    dem::Vec4 largest{};

    LADEN_INLINE void
    add(const dem::Vec4 velocity, const double inverseRadius,
        const dem::Vec4 displacement)
    {
        const double speedSqr = dem::lengthSqr3(velocity);
        largest = dem::larger(
            largest, dem::Vec4{
                         speedSqr, speedSqr * inverseRadius * inverseRadius,
                         dem::lengthSqr3(displacement), 0});
    }

    LADEN_INLINE dem::Extremes result() const
    {
        return {largest[0], largest[1], largest[2], 0};
    }
};

}

//- Half a step's change of one particle, at its present load
template<bool InFluid>
struct dem::Integrator::HalfKick
{
    Vec4 byContact;
    Vec4 ofSpin;
    Vec4 constant;
    Vec4 decay{};

    LADEN_INLINE
    HalfKick(const Integrator& scheme, const Particles& particles, const int i)
    {
        const Vec4 free = packed(scheme.freeDirections_);
        const double halfStep = scheme.deltaT_ / 2;
        const double inverseMass = particles.motion[i].inverseMass();
        const Load& load = particles.load[i];
        const Vec4 contact = inverseMass * load.force * free;

        byContact = halfStep * contact;
        ofSpin = (2.5 * halfStep * inverseMass) * load.torquePerRadius
                 * packed(scheme.freeAxes_);
        if constexpr (InFluid)
        {
            const Relaxation& relaxation = particles.relaxation[i];
            const Vec4 time = relaxation.contactVelocity[3] * free;
            constant = time * (relaxation.drive + contact);
            decay = time * relaxation.drive[3];
        }
        else
        {
            constant = byContact
                       + (inverseMass > 0 ? halfStep : 0)
                             * packed(scheme.gravity_) * free;
        }
    }

    LADEN_INLINE Vec4 after(const Vec4 velocity) const
    {
        return InFluid ? velocity + (constant - decay * velocity)
                       : velocity + constant;
    }

    LADEN_INLINE void apply(Particles& particles, const int i) const
    {
        Motion& motion = particles.motion[i];
        motion.velocity = after(motion.velocity);
        motion.surfaceSpin += ofSpin;
        if constexpr (InFluid)
        {
            particles.relaxation[i].contactVelocity += byContact;
        }
    }
};

dem::Integrator::Integrator(const Vec3& gravity, const Vec3& free)
    : gravity_(gravity), freeDirections_(free), freeAxes_(freeAxesOf(free))
{
}

void dem::Integrator::setStep(Particles& particles, const double deltaT)
{
    finish(particles);
    deltaT_ = deltaT;
    for (Relaxation& relaxation : particles.relaxation)
    {
        relaxation.contactVelocity[3] =
            relaxedTime(relaxation.drive[3], deltaT / 2);
    }
}

template<bool InFluid>
dem::Extremes
dem::Integrator::moveAll(Particles& particles, const Packed4* origins) const
{
    const Integrator scheme(*this);
    const Vec4 stride = (drifts_ ? deltaT_ : 0) * packed(freeDirections_);
    const int nOwned = particles.nOwned();
    RunningExtremes extremes;
    for (int i = 0; i < nOwned; ++i)
    {
        const HalfKick<InFluid> kick(scheme, particles, i);
        if (scheme.unfinished_)
        {
            kick.apply(particles, i);
        }
        kick.apply(particles, i);

        Motion& motion = particles.motion[i];
        const Vec4 predicted = kick.after(motion.velocity);
        motion.position += stride * motion.velocity;
        extremes.add(
            predicted, motion.predicted[3], motion.position - origins[i].v);
        motion.predicted = shuffle<0, 1, 2, 7>(predicted, motion.predicted);
        particles.load[i] = Load{};
    }
    return extremes.result();
}

template<bool InFluid>
void dem::Integrator::finishAll(Particles& particles) const
{
    const Integrator scheme(*this);
    const int nOwned = particles.nOwned();
    for (int i = 0; i < nOwned; ++i)
    {
        HalfKick<InFluid>(scheme, particles, i).apply(particles, i);
    }
}

dem::Extremes
dem::Integrator::move(Particles& particles, const HotArray<Packed4>& origins)
{
    const Extremes extremes = vectorised(
        [&]
        {
            return particles.inFluid()
                       ? moveAll<true>(particles, origins.data())
                       : moveAll<false>(particles, origins.data());
        });
    unfinished_ = true;
    return extremes;
}

void dem::Integrator::finish(Particles& particles)
{
    if (unfinished_)
    {
        vectorised(
            [&]
            {
                particles.inFluid() ? finishAll<true>(particles)
                                    : finishAll<false>(particles);
            });
        unfinished_ = false;
    }
}

void dem::Integrator::dampSpins(Particles& particles, const double deltaT)
{
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        Motion& motion = particles.motion[i];
        FluidView& fluid = particles.fluid[i];
        if (!motion.fixed())
        {
            const Vec3 gain =
                (fluid.spinRate * relaxedTime(fluid.spinRate, deltaT))
                * (fluid.surfaceSpin - xyz(motion.surfaceSpin));
            motion.surfaceSpin += packed(gain);
            fluid.angularImpulse =
                fluid.angularImpulse
                + (0.4 * motion.radius() / motion.inverseMass()) * gain;
        }
    }
}

dem::Extremes dem::Integrator::measure(
    const Particles& particles, const HotArray<Packed4>* origins)
{
    return vectorised(
        [&]
        {
            RunningExtremes extremes;
            for (int i = 0; i < particles.nOwned(); ++i)
            {
                const Motion& motion = particles.motion[i];
                extremes.add(
                    motion.velocity, motion.predicted[3],
                    origins ? motion.position - (*origins)[i].v : Vec4{});
            }
            return extremes.result();
        });
}
