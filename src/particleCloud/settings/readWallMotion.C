// SPDX-License-Identifier: GPL-3.0-or-later

#include "readWallMotion.H"
#include "demConversions.H"
#include "dictionaryChecks.H"
#include "TableBase.H"

namespace Foam
{
namespace
{

constexpr double stepsInPeriod = 200;

//- Of a Function1 with these coefficients, and of those within it
void followWaves(const dictionary& details, dem::WallMotion& motion)
{
    for (const word key : {"frequency", "period"})
    {
        if (!details.found(key))
        {
            continue;
        }
        const auto function = readFunction<scalar>(details, key);
        const auto* table =
            dynamic_cast<const Function1Types::TableBase<scalar>*>(
                function.get());
        const scalarField values =
            table ? table->y()()
                  : scalarField(1, function->value(max(motion.startTime, 0.0)));
        const scalar value = key == "period" ? min(values) : max(values);
        if (!(value > 0))
        {
            refuseEntry(
                details, key, "Give a number above 0, or a table of them.");
        }
        motion.longestStep =
            min(motion.longestStep,
                (key == "period" ? value : 1 / value) / stepsInPeriod);
    }
    for (const word key : {"amplitude", "scale", "level", "value"})
    {
        if (details.isDict(key) || details.isDict(key + "Coeffs"))
        {
            followWaves(functionCoefficients(details, key), motion);
        }
    }
}

//- Also keeps the steps short enough to follow a table or a wave
template<class Type>
std::function<Type(double)>
readHistory(const dictionary& dict, const word& key, dem::WallMotion& motion)
{
    constexpr int stepsBetweenRows = 8;

    const auto function = readFunction<Type>(dict, key);
    const dictionary details = functionCoefficients(dict, key);
    followWaves(details, motion);
    if (const auto* table =
            dynamic_cast<const Function1Types::TableBase<Type>*>(
                function.get()))
    {
        const bool repeats =
            details.getOrDefault<word>("outOfBounds", "") == "repeat";
        const scalarField times(table->x());
        for (label row = 1; row < times.size(); ++row)
        {
            const scalar step =
                (times[row] - times[row - 1]) / stepsBetweenRows;
            for (int n = 0; n <= stepsBetweenRows; ++n)
            {
                motion.breaks.push_back(times[row - 1] + n * step);
            }
            motion.longestStep =
                min(motion.longestStep, repeats ? step : dem::forever);
        }
    }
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
