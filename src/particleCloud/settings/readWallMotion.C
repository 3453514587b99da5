// SPDX-License-Identifier: GPL-3.0-or-later

#include "readWallMotion.H"
#include "demConversions.H"
#include "dictionaryChecks.H"
#include "followFunction.H"

namespace Foam
{
namespace
{

//- Also keeps the steps short enough to follow a table or a wave
template<class Type>
std::function<Type(double)>
readHistory(const dictionary& dict, const word& key, dem::WallMotion& motion)
{
    constexpr int stepsBetweenRows = 8;

    const auto function = readFunction<Type>(dict, key);
    followFunction<Type>(dict, key, stepsBetweenRows, 0, motion);
    return [function](const double time)
    {
        return function->value(time);
    };
}

void addOscillation(const dictionary& dict, dem::WallMotion& motion)
{
    refuseUnknownKeys(dict, {"amplitude", "frequency", "phase"});
    const dem::Vec3 amplitude = toDem(readVector(dict, "amplitude"));
    const scalar frequency = readNumber(dict, "frequency", above(0));
    const scalar phase =
        M_PI / 180 * readNumber(dict, "phase", atLeast(-360).upTo(360), 0);
    const scalar omega = 2 * M_PI * frequency;
    const scalar start =
        motion.startTime > -dem::forever ? motion.startTime : 0;

    motion.longestStep =
        min(motion.longestStep, 1 / (stepsInPeriod * frequency));
    motion.velocity = [=, drift = motion.velocity](const double time)
    {
        return (drift ? drift(time) : dem::Vec3{})
               + (omega * std::cos(omega * (time - start) + phase)) * amplitude;
    };
}

void addRotation(const dictionary& dict, dem::WallMotion& motion)
{
    refuseUnknownKeys(
        dict, withFunctionKeys({"origin", "axis"}, dict, "omega"));
    motion.origin = toDem(readVector(dict, "origin"));
    motion.axis = toDem(readDirection(dict, "axis"));
    motion.angularSpeed = readHistory<scalar>(dict, "omega", motion);
}

}
}

void Foam::readTimeSpan(
    const dictionary& dict, double& startTime, double& endTime)
{
    startTime = readNumber(dict, "startTime", atLeast(-1e30), startTime);
    endTime =
        readNumber(dict, "endTime", above(max(startTime, -1e30)), endTime);
}

dem::WallMotion Foam::readWallMotion(const dictionary& wall)
{
    dem::WallMotion motion;
    if (!wall.found("motion"))
    {
        return motion;
    }
    const dictionary& dict = readSubDict(wall, "motion");
    refuseUnknownKeys(
        dict, withFunctionKeys(
                  {"oscillation", "rotation", "startTime", "endTime"}, dict,
                  "velocity"));
    readTimeSpan(dict, motion.startTime, motion.endTime);
    if (dict.found("velocity"))
    {
        motion.velocity = [velocity = readHistory<vector>(
                               dict, "velocity", motion)](const double time)
        {
            return toDem(velocity(time));
        };
    }
    if (dict.found("oscillation"))
    {
        addOscillation(readSubDict(dict, "oscillation"), motion);
    }
    if (dict.found("rotation"))
    {
        addRotation(readSubDict(dict, "rotation"), motion);
    }
    if (!motion.moves())
    {
        refuseEntry(
            wall, "motion",
            "Give a velocity, an oscillation or a rotation, or remove it.");
    }
    return motion;
}
