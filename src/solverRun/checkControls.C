// SPDX-License-Identifier: GPL-3.0-or-later

#include "checkControls.H"
#include "IFstream.H"
#include "Time.H"
#include "dictionaryChecks.H"
#include "unfinishedTime.H"
#include "withFileName.H"

namespace Foam
{
namespace
{

void checkWriteInterval(const dictionary& controls, const scalar step)
{
    const word control =
        controls.getOrDefault<word>("writeControl", "timeStep");
    const word key =
        controls.found("writeFrequency") && !controls.found("writeInterval")
            ? "writeFrequency"
            : "writeInterval";
    if (control == "timeStep")
    {
        readNumber(controls, key, atLeast(1).upTo(labelMax));
    }
    else if (control != "none")
    {
        const scalar interval = readNumberOfAnySize(controls, key, above(0));
        if (interval < step / labelMax)
        {
            refuseEntry(
                controls, key, "It is far below deltaT. Give it in seconds.");
        }
    }
}

}
}

void Foam::checkControls(const dictionary& controls)
{
    constexpr scalar mostDigitsOfTime = 50;
    checkWriteInterval(controls, readNumber(controls, "deltaT", above(0)));
    readWholeNumber(controls, "writePrecision", atLeast(1), 1);
    readWholeNumber(
        controls, "timePrecision", atLeast(0).upTo(mostDigitsOfTime), 0);
}

Foam::dictionary Foam::readControls(const fileName& caseFolder)
{
    // An #include would otherwise wait for the other ranks.
    const bool parallel = std::exchange(Pstream::parRun(), false);
    IFstream file(caseFolder / "system" / Time::controlDictName);
    dictionary controls(file);
    Pstream::parRun() = parallel;
    return controls;
}

void Foam::checkControlsOfCase(const fileName& caseFolder)
{
    if (Pstream::master()
        && isFile(caseFolder / "system" / Time::controlDictName))
    {
        checkControls(readControls(caseFolder));
    }
    waitForAllRanks();
}

void Foam::checkTimeSpan(const Time& time)
{
    const dictionary& controls = withFileName(time.controlDict());
    const scalar step = time.deltaTValue();
    if (time.value() + step == time.value())
    {
        refuseEntry(
            controls, "deltaT",
            "It is lost in rounding at time " + time.timeName()
                + ". Give a longer step.");
    }
    if (time.value() >= time.endTime().value() - step / 2)
    {
        Info << "No step is left: in system/controlDict, endTime "
             << time.endTime().value() << " is not half of deltaT " << step
             << " beyond the start at " << time.timeName() << nl << endl;
    }
    const scalar interval = controls.getOrDefault<scalar>("writeInterval", 1);
    if (controls.getOrDefault<word>("writeControl", "timeStep") == "timeStep"
        && interval != std::floor(interval))
    {
        Info << "Warning: in system/controlDict, writeInterval " << interval
             << " counts steps, and is taken as " << std::floor(interval)
             << ". For seconds, set writeControl runTime." << nl << endl;
    }
}
