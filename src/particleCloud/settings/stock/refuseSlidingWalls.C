// SPDX-License-Identifier: GPL-3.0-or-later

#include "refuseSlidingWalls.H"
#include "fixedValueFvPatchFields.H"
#include "volFields.H"
#include "wallFvPatch.H"

namespace Foam
{
namespace
{

//- Where the values follow the flow, as at an outlet, they are not the wall's.
bool givesWallVelocity(const fvPatchVectorField& values)
{
    const word& type = values.type();
    return isA<wallFvPatch>(values.patch()) && type != "noSlip"
           && (isA<fixedValueFvPatchVectorField>(values) || type == "mixed"
               || type == "codedMixed" || type == "exprMixed"
               || type == "uniformMixed");
}

bool dependsOnlyOnTime(const fvPatchVectorField& values)
{
    const word& type = values.type();
    return type == "rotatingWallVelocity" || type == "translatingWallVelocity"
           || type == "uniformFixedValue";
}

void refuseIfSliding(const fvPatchVectorField& values, const scalar time)
{
    if (gMax(mag(values ^ values.patch().nf()) - 1e-6 * mag(values)) > 0)
    {
        FatalErrorInFunction
            << "In " << values.internalField().objectPath() << ", wall "
            << values.patch().name() << " of type " << values.type()
            << " slides at time " << time << ". DPMFoam's particles would feel "
            << "that, but ours see walls at rest." << nl
            << "Describe the cloud in constant/particleProperties, and give "
            << "the wall its motion in boundaries there." << exit(FatalError);
    }
}

//- Tries a copy of the condition at times to come.
void lookAhead(const fvPatchVectorField& values)
{
    const Time& time = values.db().time();

    // Time::setTime would also tell the file handler of each time.
    scalar& clock = const_cast<Time&>(time).value();
    const scalar now = clock;
    const scalar span = max(time.endTime().value() - now, 0.0);
    const tmp<fvPatchVectorField> copy = values.clone();

    // Uneven steps, so that they do not all meet the zeros of a wave
    constexpr label nTimes = 200;
    for (label n = 0; n <= nTimes; ++n)
    {
        clock = now + span * pow(scalar(n) / nTimes, M_SQRT2);
        copy.ref().evaluate();
        refuseIfSliding(copy(), std::exchange(clock, now));
    }
}

}
}

void Foam::refuseSlidingWalls(const volVectorField& U)
{
    for (const fvPatchVectorField& values : U.boundaryField())
    {
        if (givesWallVelocity(values))
        {
            refuseIfSliding(values, U.time().value());
        }
    }
}

void Foam::refuseWallsThatWillSlide(const volVectorField& U)
{
    for (const fvPatchVectorField& values : U.boundaryField())
    {
        if (givesWallVelocity(values) && dependsOnlyOnTime(values))
        {
            lookAhead(values);
        }
        if (isA<wallFvPatch>(values.patch())
            && (values.type() == "slip" || values.type() == "partialSlip"))
        {
            Info << "The fluid slips along wall " << values.patch().name()
                 << ". DPMFoam's pairCollision would take that for the wall's "
                 << "velocity, but here the wall is at rest" << nl;
        }
    }
    refuseSlidingWalls(U);
}
