// SPDX-License-Identifier: GPL-3.0-or-later

#include "timeStepControl.H"
#include "FluidCoupling.H"
#include "dictionaryChecks.H"
#include "fvcSurfaceIntegrate.H"
#include "surfaceFields.H"

namespace Foam
{
namespace
{

void control(
    Time& time, const surfaceScalarField& phi, const FluidCoupling* coupling)
{
    const scalarField& volumes = phi.mesh().V();
    const scalarField throughput(
        time.deltaTValue() / 2 * fvc::surfaceSum(mag(phi))().primitiveField());
    const scalar fluidCourant = gMax(throughput / volumes);
    Info << "Courant Number mean: " << gSum(throughput) / gSum(volumes)
         << " max: " << fluidCourant << nl;
    if (!time.controlDict().getOrDefault("adjustTimeStep", false))
    {
        return;
    }

    constexpr scalar mostGrowth = 1.2;
    const scalar courant =
        max(fluidCourant, coupling ? coupling->courantNumber() : 0);
    const auto limit = [&](const word& key, const scalar usual)
    {
        return readNumberOfAnySize(time.controlDict(), key, above(0), usual);
    };
    const scalar factor =
        min(limit("maxCo", 1) / (courant + SMALL), mostGrowth);
    time.setDeltaT(min(factor * time.deltaTValue(), limit("maxDeltaT", GREAT)));
    Info << "deltaT = " << time.deltaTValue() << nl;
}

}
}

void Foam::controlTimeStep(
    Time& time, const surfaceScalarField& phi, const FluidCoupling& coupling)
{
    control(time, phi, &coupling);
}

void Foam::controlTimeStep(Time& time, const surfaceScalarField& phi)
{
    control(time, phi, nullptr);
}
