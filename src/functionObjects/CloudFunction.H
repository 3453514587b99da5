// SPDX-License-Identifier: GPL-3.0-or-later
// What the function objects share: strict settings, the cloud, and up.

#ifndef CloudFunction_H
#define CloudFunction_H

#include "ParticleCloud.H"
#include "ParticleSelection.H"
#include "dictionaryChecks.H"
#include "stateFunctionObject.H"
#include "volFieldsFwd.H"

namespace Foam
{

class FluidCoupling;
class fvMesh;

//- OpenFOAM turns a function object's errors into warnings, and runs on without
//  it. While this lives, they end the run.
class StrictErrors
{
public:
    StrictErrors() = default;
    StrictErrors(const StrictErrors&) = delete;

    ~StrictErrors()
    {
        FatalError.throwExceptions(threw_);
        FatalIOError.throwExceptions(threwOnInput_);
    }

private:
    bool threw_ = FatalError.dontThrowExceptions();
    bool threwOnInput_ = FatalIOError.dontThrowExceptions();
};

class CloudFunction : public functionObjects::stateFunctionObject
{
public:
    CloudFunction(const word& name, const Time& time)
        : stateFunctionObject(name, time)
    {
    }

    bool read(const dictionary& dict) final;

    bool execute() override { return true; }

protected:
    virtual void readSettings(const dictionary& dict) = 0;

    //- Beside those of every function object
    static void allowKeys(const dictionary& dict, const wordList& keys);

    const polyMesh& mesh() const;

    //- Refuses a run that has none
    const fvMesh& fieldMesh() const;

    //- Under -postProcess there is a new one at each time
    ParticleCloud& cloud() const;

    //- Null without a fluid
    const FluidCoupling* coupling() const;

    //- Not valid in laminar flow, or without a fluid
    tmp<volScalarField> eddyViscosity() const;

    //- All particles where the entry is missing
    ParticleSelection
    readClass(const dictionary& dict, const word& key = "class") const;

    //- The entry `up`, or else against gravity
    vector readUp(const dictionary& dict) const;

    scalar lowestLevel(const vector& up) const;
};

label readCount(
    const dictionary& dict, const word& key, label most, label fallback);

}

#endif
