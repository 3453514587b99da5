// SPDX-License-Identifier: GPL-3.0-or-later
// The soft-sphere force of Capecelatro section 2.5 and Boyalakuntla section
// 2.2, for one contact (T = double) or many at once (T = Wide).

#ifndef dem_contactForce_H
#define dem_contactForce_H

#include "ContactSettings.H"
#include "Vec3.H"

#include <type_traits>

namespace dem
{

//- Capecelatro Eqs. 2.71 to 2.73
constexpr double pairRangePerTravel = 0.375;
constexpr double wallRangePerTravel = 0.75;
constexpr double mostRangeInDiameters = 0.075;

//- What all contacts of one sweep share
struct SweepStep
{
    double deltaT;

    //- For how long stored displacements advance: deltaT, or zero at a start
    double slipTime;

    //- The velocity-dependent range is this times the closing speed
    double rangeTime;

    double rangeInDiameters;
};

//- The gap across which a contact already acts
template<class T>
LADEN_INLINE T
forceRange(const SweepStep& step, const T meanDiameter, const T closingSpeed)
{
    return step.rangeInDiameters * meanDiameter
           + smaller(
               step.rangeTime * absolute(closingSpeed),
               mostRangeInDiameters * meanDiameter);
}

//- A contact as its first body sees it
template<class T>
struct Touch
{
    //- Towards the second body
    Triple<T> normal;

    //- Negative across a gap
    T overlap;

    //- At the step's end
    T closingSpeed;

    //- Of the first surface past the second, in the middle of the step
    Triple<T> surfaceVelocity;

    //- How fast the pair turns about the normal
    T twistRate;

    T meanDiameter;
    T inverseMassSum;
    T inverseRadiusSum;
};

//- The closing speed on which the dashpot acts. Its force would jump where a
//  contact begins or ends, so within a step's travel of there it acts only for
//  the part of the step that is in contact. The force range has then already
//  done some of that work.
template<class T>
LADEN_INLINE T
dampedSpeed(const SweepStep& step, const T overlap, const T closingSpeed)
{
    const double headStart =
        larger(0.4 - 2 * step.rangeTime / (3 * step.deltaT), 0.0);
    const T most = (1 / step.deltaT) * overlap;
    const T atEdge = oneIfPositive(absolute(closingSpeed) - most);
    return larger(smaller(closingSpeed, most), -most)
           + headStart * atEdge * closingSpeed;
}

//- The normal spring and dashpot of a contact, which its friction depends on
template<class T>
struct Spring
{
    T stiffness;
    T damping;
    T mass;
    T force;
};

template<class T>
struct ContactForce
{
    // On the first body. The second feels the opposite force and equal torque.
    Triple<T> force;
    Triple<T> torquePerRadius;

    //- Stiffness over mass
    T frequencySqr;

    //- One in contact, otherwise zero
    T touching;

    Spring<T> spring;
};

//- Turn a stored displacement with the contact, keeping its length
template<class T>
LADEN_INLINE Triple<T>
turnedWith(const Triple<T>& normal, const T twist, const Triple<T>& shear)
{
    const Triple<T> turned =
        shear - dot(shear, normal) * normal + twist * cross(normal, shear);

    // The ratio of the two lengths, to fourth order in the angle
    const T before = dot(shear, shear);
    return (2 * before / (before + dot(turned, turned) + tiny)) * turned;
}

//- The friction against a velocity across the normal. With history, `stored`
//  is its integral, and is advanced.
template<TangentialLaw Tangential, class T>
LADEN_INLINE Triple<T> resistance(
    const Triple<T>& velocity, const T friction, const Touch<T>& touch,
    const Spring<T>& spring, const Coefficients<T>& law, const SweepStep& step,
    [[maybe_unused]] Triple<T>& stored)
{
    const Triple<T>& normal = touch.normal;
    const Triple<T> slip = velocity - dot(velocity, normal) * normal;
    Triple<T> unlimited;
    if constexpr (Tangential == TangentialLaw::history)
    {
        const T slipTime = T{} + step.slipTime;
        stored = turnedWith<T>(normal, slipTime * touch.twistRate, stored)
                 + slipTime * slip;
        unlimited = (law.stiffnessRatio * spring.stiffness) * stored
                    + (law.dampingRatio * spring.damping) * slip;
    }
    else
    {
        // Half of the force that would stop the slip within this step, so that
        // several contacts together cannot reverse it either
        unlimited = (spring.mass * (1 / (7 * step.deltaT))) * slip;
    }

    const T limit = friction * absolute(spring.force);
    const T share = limit / (larger(length(unlimited), limit) + tiny);
    if constexpr (Tangential == TangentialLaw::history)
    {
        stored = share * stored;
    }
    return share * unlimited;
}

//- With history, shear is the stored tangential displacement, and is advanced
template<NormalLaw Normal, TangentialLaw Tangential, class T>
LADEN_INLINE ContactForce<T> contactForce(
    const Touch<T>& touch, const Coefficients<T>& law, const SweepStep& step,
    [[maybe_unused]] Triple<T>& shear)
{
    const T zero{};
    const Triple<T>& normal = touch.normal;
    const T range = forceRange(step, touch.meanDiameter, touch.closingSpeed);
    const T overlap = larger(touch.overlap + range, zero);
    const T touching = oneIfPositive(overlap);
    const T mass = 1 / touch.inverseMassSum;

    T stiffness = law.stiffness;
    if constexpr (Normal == NormalLaw::linearFromTime)
    {
        stiffness = stiffness * mass;
    }
    else if constexpr (Normal == NormalLaw::Hertz)
    {
        stiffness = stiffness * squareRoot(overlap / touch.inverseRadiusSum);
    }
    const T damping = law.damping * squareRoot(mass * stiffness);
    const T repulsion =
        stiffness * overlap
        + touching * damping * dampedSpeed(step, overlap, touch.closingSpeed);

    ContactForce<T> result{
        -repulsion * normal,
        {},
        touching * stiffness * touch.inverseMassSum,
        touching,
        {stiffness, damping, mass, repulsion}};

    if constexpr (Tangential != TangentialLaw::none)
    {
        const Triple<T> friction = resistance<Tangential>(
            touch.surfaceVelocity, law.friction, touch, result.spring, law,
            step, shear);
        result.force = result.force - friction;
        result.torquePerRadius = cross(friction, normal);
    }
    return result;
}

//- Add the adhesion to a contact's force, and return the rolling torque on the
//  first body. The second feels its opposite. With history, roll is advanced.
template<TangentialLaw Tangential, class T>
LADEN_INLINE Triple<T> adhereAndRoll(
    ContactForce<T>& contact, const Touch<T>& touch,
    [[maybe_unused]] const Triple<T>& relativeSpin, const Coefficients<T>& law,
    const SweepStep& step, [[maybe_unused]] Triple<T>& roll)
{
    const T radius = 1 / touch.inverseRadiusSum;

    // The attraction's jump at first touch can add energy. Where the dashpot is
    // too weak to take that, the attraction sets in up to two steps late.
    constexpr double enoughDamping = 0.08;
    const T lateSteps = 2 * larger(1 - (1 / enoughDamping) * law.damping, T{});
    const T attracts = oneIfPositive(
        touch.overlap + forceRange(step, touch.meanDiameter, touch.closingSpeed)
        - step.deltaT * lateSteps * larger(touch.closingSpeed, T{}));
    contact.force =
        contact.force + (attracts * law.adhesion * radius) * touch.normal;
    if constexpr (Tangential == TangentialLaw::none)
    {
        return {};
    }
    else
    {
        return -radius
               * resistance<Tangential>(
                   radius * relativeSpin, law.rollingFriction, touch,
                   contact.spring, law, step, roll);
    }
}

//- Call sweep(normal, tangential) with the settings' laws as compile-time
//  constants
template<class Sweep>
auto withLaws(const ContactSettings& settings, const Sweep& sweep)
{
    const auto withNormal = [&](const auto normal)
    {
        using Law = TangentialLaw;
        if (settings.tangential == Law::history)
        {
            return sweep(normal, std::integral_constant<Law, Law::history>{});
        }
        if (settings.tangential == Law::Coulomb)
        {
            return sweep(normal, std::integral_constant<Law, Law::Coulomb>{});
        }
        return sweep(normal, std::integral_constant<Law, Law::none>{});
    };

    using Law = NormalLaw;
    if (settings.normal == Law::Hertz)
    {
        return withNormal(std::integral_constant<Law, Law::Hertz>{});
    }
    if (settings.normal == Law::linearFromTime)
    {
        return withNormal(std::integral_constant<Law, Law::linearFromTime>{});
    }
    return withNormal(std::integral_constant<Law, Law::linearFromStiffness>{});
}

}

#endif
