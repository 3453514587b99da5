// SPDX-License-Identifier: GPL-3.0-or-later

#include "HostedCloud.H"
#include "dictionaryChecks.H"
#include "extrapolatedCalculatedFvPatchFields.H"
#include "fvcGrad.H"
#include "solverQueries.H"
#include "zeroGradientFvPatchFields.H"

namespace Foam
{
defineTypeNameAndDebug(HostedCloud, 0);

namespace
{

const volVectorField& findVelocity(const fvMesh& mesh, const dictionary& option)
{
    const auto* p = mesh.findObject<volScalarField>("p");
    if (!hasPimpleLoop(mesh) || !mesh.foundObject<volVectorField>("U") || !p
        || p->dimensions() != sqr(dimVelocity))
    {
        refuseEntry(
            option, "type",
            "This solver cannot carry particles. Run dpmFilteredFoam, "
            "pimpleFoam "
            "or pisoFoam, or remove the entry.");
    }
    return mesh.lookupObject<volVectorField>("U");
}

}
}

Foam::HostedCloud::HostedCloud(const fvMesh& mesh, const dictionary& option)
    : regIOobject(IOobject(typeName, mesh.time().timeName(), mesh)),
      U_(findVelocity(mesh, option)), run_(mesh.time()),
      fluid_(mesh.lookupObject<IOdictionary>("transportProperties"), ""),
      alpha_(
          IOobject("alpha", mesh.time().timeName(), mesh), mesh,
          dimensionedScalar("1", dimless, 1),
          zeroGradientFvPatchScalarField::typeName),
      cloud_(
          mesh, fluid_.immerse(readCloudSettings(mesh, true, "kinematicCloud")),
          true),
      coupling_(cloud_, U_, alpha_, fluid_.rho.value(), fluid_.nu.value()),
      divStress_(
          IOobject(
              "divStress", mesh.time().timeName(), mesh,
              IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE),
          mesh, dimensionedVector("-g", dimAcceleration, -cloud_.gravity()),
          extrapolatedCalculatedFvPatchVectorField::typeName)
{
    alpha_.oldTime();
    coupling_.sampleFluid(divStress_);
    run_.watch(cloud_, U_);
}

void Foam::HostedCloud::beginStep()
{
    if (begunStep_ == U_.time().timeIndex())
    {
        return;
    }
    begunStep_ = U_.time().timeIndex();
    run_.beginStep();

    // Another option may have corrected U since the last step's end.
    coupling_.sampleFluid(divStress_);
    coupling_.advanceParticles(divStress_);
}

//- By Newton's law, so that it holds for any turbulence model and forcing
Foam::tmp<Foam::vectorField> Foam::HostedCloud::stressFromMotion() const
{
    const vectorField gain(U_.primitiveField() - U_.oldTime().primitiveField());
    return gain * (1 / U_.time().deltaTValue() + coupling_.rate().field())
           + (U_.primitiveField() & fvc::grad(U_)().primitiveField())
           - coupling_.force().primitiveField() - cloud_.gravity();
}

void Foam::HostedCloud::correct()
{
    if (!endsTimeStep(U_.mesh()))
    {
        return;
    }
    divStress_.primitiveFieldRef() +=
        coupling_.stressRelaxation()
        * (stressFromMotion() - divStress_.primitiveField());
    divStress_.correctBoundaryConditions();
    coupling_.finishStep(divStress_, true);
    run_.endStep();
    cloud_.report();
}
