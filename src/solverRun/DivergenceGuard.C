// SPDX-License-Identifier: GPL-3.0-or-later

#include "DivergenceGuard.H"
#include "volFields.H"

namespace Foam
{
namespace
{

const DivergenceGuard* guardOnDuty = nullptr;

//- The largest component, which cannot overflow. VGREAT if one is not finite.
scalar largestComponent(const vectorField& values)
{
    scalar largest = 0;
    for (const vector& value : values)
    {
        for (const scalar part : value.v_)
        {
            largest = std::isfinite(part) ? max(largest, mag(part)) : VGREAT;
        }
    }
    return largest;
}

}
}

Foam::DivergenceGuard::DivergenceGuard(
    const ParticleCloud& cloud, const volVectorField* U)
    : cloud_(cloud), U_(U)
{
    guardOnDuty = this;
    struct sigaction action = {};
    action.sa_handler = explainException;
    sigaction(SIGFPE, &action, &usualAction_);
}

Foam::DivergenceGuard::~DivergenceGuard()
{
    sigaction(SIGFPE, &usualAction_, nullptr);
    guardOnDuty = nullptr;
}

void Foam::DivergenceGuard::explainException(int /*signal*/)
{
    FatalError.dontThrowExceptions();
    guardOnDuty->stop(
        "A floating-point operation has failed (with FOAM_ABORT=1, the stack "
        "shows where).",
        guardOnDuty->cloud_.fastestHere());
}

void Foam::DivergenceGuard::checkStep()
{
    // Each of the three alone may be meant, as in a case without dimensions.
    constexpr scalar beyondAnyFlow = 1000;
    constexpr scalar mostGrowth = 100;
    const polyMesh& mesh = cloud_.mesh();
    const scalar acrossMesh =
        mag(mesh.bounds().span()) / mesh.time().deltaTValue();

    const vector2D speeds = returnReduce(
        vector2D(cloud_.fastestHere().speed, U_ ? largestComponent(*U_) : 0),
        maxOp<vector2D>());
    const scalar speed = cmptMax(speeds);
    if (firstSpeed_ < 0)
    {
        firstSpeed_ = min(speed, 1e10);
    }
    if (speed > max(max(beyondAnyFlow, acrossMesh), mostGrowth * firstSpeed_))
    {
        stop(
            U_ ? "The fluid reaches " + name(speeds.y()) + " m/s." : "",
            cloud_.fastest());
    }
}

void Foam::DivergenceGuard::stop(
    const std::string& symptom, const ParticleCloud::Fastest& fastest) const
{
    FatalErrorInFunction
        << "The run has diverged at time " << cloud_.mesh().time().timeName()
        << ". " << symptom.c_str() << nl << fastest.describe().c_str() << nl
        << (U_ ? "The likely cause is too long a step: reduce deltaT in "
                 "system/controlDict, "
                 "or set adjustTimeStep. Otherwise check the boundary "
                 "conditions and the "
                 "convection scheme, or widen the filter."
               : "The likely cause is a contact that its steps do not resolve: "
                 "raise "
                 "stepsPerCollision in constant/particleProperties.")
        << nl << "Earlier times are whole." << exit(FatalError);
}
