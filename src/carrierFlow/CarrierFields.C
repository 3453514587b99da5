// SPDX-License-Identifier: GPL-3.0-or-later

#include "CarrierFields.H"
#include "OSspecific.H"
#include "convectionScheme.H"
#include "dictionaryChecks.H"
#include "extrapolatedCalculatedFvPatchFields.H"
#include "fixedValueFvPatchFields.H"
#include "fvMatrices.H"
#include "fvcFlux.H"
#include "jumpCyclicFvPatchFields.H"
#include "renewCoupledPatches.H"
#include "withFileName.H"
#include "zeroGradientFvPatchFields.H"

namespace Foam
{
namespace
{

IOobject
fieldFile(const fvMesh& mesh, const word& name, const IOobject::readOption read)
{
    return {name, mesh.time().timeName(), mesh, read, IOobject::AUTO_WRITE};
}

template<class FieldType>
bool isSaved(const FieldType& field)
{
    IOobject file = fieldFile(field.mesh(), field.name(), IOobject::NO_READ);
    return returnReduce(file.typeHeaderOk<FieldType>(true), andOp<bool>());
}

}
}

Foam::CarrierFields::CarrierFields(const fvMesh& fluidMesh)
    : mesh(fluidMesh), transportProperties(IOobject(
                           "transportProperties", mesh.time().constant(), mesh,
                           IOobject::MUST_READ)),
      phase(continuousPhase(transportProperties)),
      properties(transportProperties, phase),
      U(fieldFile(mesh, named("U"), IOobject::MUST_READ), mesh),
      p(fieldFile(mesh, "p", IOobject::MUST_READ), mesh),
      alpha(
          fieldFile(mesh, named("alpha"), IOobject::READ_IF_PRESENT), mesh,
          dimensionedScalar("1", dimless, 1),
          zeroGradientFvPatchScalarField::typeName),
      phi(fieldFile(mesh, named("phi"), IOobject::READ_IF_PRESENT),
          fvc::flux(U)),
      alphaPhi(
          fieldFile(mesh, named("alphaPhi"), IOobject::READ_IF_PRESENT), phi),
      divStress(
          fieldFile(mesh, named("divStress"), IOobject::READ_IF_PRESENT), mesh,
          dimensionedVector(dimAcceleration, Zero),
          extrapolatedCalculatedFvPatchVectorField::typeName),
      restarted(isSaved(alphaPhi) && isSaved(divStress)), timeScheme(alpha, U)
{
    if (p.dimensions() != sqr(dimVelocity))
    {
        FatalErrorInFunction
            << p.objectPath() << " has dimensions " << p.dimensions() << "."
            << nl << "Give pressure over density, " << sqr(dimVelocity) << "."
            << exit(FatalError);
    }
    mesh.setFluxRequired(p.name());

    // A mesh is several files in one object, so this one must be named.
    withFileName(mesh.solutionDict(), mesh.time().system() / "fvSolution");
    withFileName(mesh.time().controlDict());
    const dictionary& pimple = mesh.solutionDict().optionalSubDict("PIMPLE");
    for (const auto& [key, usual] :
         {std::pair("frozenFlow", false), {"solveFlow", true}})
    {
        if (readSwitch(pimple, key, usual) != usual)
        {
            refuseEntry(
                pimple, key,
                "A frozen flow is not supported. Remove this entry.");
        }
    }

    // It is built only where there is FFTW.
    dlOpen("libladenFourier.so", false);

    // decomposePar does not give them the values that a run would.
    renewCoupledPatches(U);

    // A jump keeps its saved values, as it may need the turbulence model.
    renewCoupledPatches(
        p, [](const fvPatchScalarField& side)
        { return !isA<jumpCyclicFvPatchScalarField>(side); });
}

Foam::word Foam::CarrierFields::divScheme(
    const word& stockName, const word& plainName) const
{
    const dictionary& schemes = mesh.schemesDict().subDict("divSchemes");
    return !schemes.found(stockName) && schemes.found(plainName) ? plainName
                                                                 : stockName;
}

Foam::word Foam::CarrierFields::convectionScheme() const
{
    return divScheme(
        "div(" + alphaPhi.name() + ',' + U.name() + ')',
        "div(" + phi.name() + ',' + U.name() + ')');
}

Foam::tmp<Foam::fvVectorMatrix>
Foam::CarrierFields::convection(const surfaceScalarField& flux) const
{
    ITstream& scheme = mesh.divScheme(convectionScheme());
    if (!scheme.empty() && scheme[0] == token(word("bounded")))
    {
        const word skipped(scheme);
    }
    return fv::convectionScheme<vector>::New(mesh, flux, scheme)().fvmDiv(
        flux, U);
}

const Foam::dictionary*
Foam::CarrierFields::findFinalControls(const word& field) const
{
    const dictionary& solvers = mesh.solutionDict().subDict("solvers");
    const dictionary* given = solvers.findDict(field + "Final");
    return given ? given : solvers.findDict(field);
}

const Foam::dictionary&
Foam::CarrierFields::finalControls(const word& field) const
{
    const dictionary* given = findFinalControls(field);
    return given ? *given : mesh.solverDict(field);
}

Foam::wordList Foam::CarrierFields::correctionPatchTypes() const
{
    wordList types;
    for (const fvPatchScalarField& side : p.boundaryField())
    {
        types.append(
            side.fixesValue() ? fixedValueFvPatchScalarField::typeName
                              : zeroGradientFvPatchScalarField::typeName);
    }
    return types;
}

void Foam::CarrierFields::reportContinuity(const scalarField& errors)
{
    vector sums(sumMag(errors), sum(errors), sum(mesh.V().field()));
    reduce(sums, sumOp<vector>());
    cumulativeError_ += sums.y() / sums.z();

    // foamLog knows this line by its wording.
    Info << "time step continuity errors : sum local = " << sums.x() / sums.z()
         << ", global = " << sums.y() / sums.z()
         << ", cumulative = " << cumulativeError_ << nl;
}

bool Foam::CarrierFields::hasSavedFlux() const
{
    return isSaved(phi) && isSaved(alphaPhi);
}
