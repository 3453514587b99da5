// SPDX-License-Identifier: GPL-3.0-or-later

#include "SpeciesTransport.H"
#include "BoundedConvection.H"
#include "FluidCoupling.H"
#include "carryingFlux.H"
#include "catalyticReaction.H"
#include "fvOptions.H"
#include "fvcSurfaceIntegrate.H"
#include "fvmLaplacian.H"

Foam::SpeciesTransport::SpeciesTransport(
    Species& species, const CarrierFields& fluid, const FluidCoupling& coupling)
    : species_(species), fluid_(fluid), coupling_(coupling), mesh_(fluid.mesh),
      entered_(species.names.size()), produced_(species.names.size()),
      table_(
          mesh_.time(), "species", "conversion",
          "Means by the fluid's mass, and masses in kg and kg/s")
{
    // Bad rates are refused before the first step.
    network();

    fv::optionList& options = fv::options::New(mesh_);
    for (const fv::option& option : options)
    {
        for (const word& name : species.names)
        {
            if (!isA<fv::catalyticReaction>(option)
                && option.applyToField(name) >= 0)
            {
                FatalErrorInFunction
                    << "In fvOptions, " << option.name() << " acts on species "
                    << name << ", but only catalyticReaction can." << nl
                    << "Remove it, or feed the species through a patch."
                    << exit(FatalError);
            }
        }
    }
}

closures::ReactionNetwork Foam::SpeciesTransport::network() const
{
    const label count = species_.names.size();
    std::vector<std::vector<scalar>> columns(
        count, std::vector<scalar>(count, 0));
    fv::optionList& options = fv::options::New(mesh_);
    for (fv::option& option : options)
    {
        auto* const reaction = dynamic_cast<fv::catalyticReaction*>(&option);
        if (reaction && reaction->active())
        {
            reaction->addRates(species_.names, coupling_, columns);
        }
    }
    return closures::ReactionNetwork(std::move(columns));
}

void Foam::SpeciesTransport::react(
    closures::ReactionNetwork& reactions, const scalarField& exposure,
    const scalarField& fluidVolumes)
{
    PtrList<volScalarField>& fractions = species_.fractions;
    std::vector<scalar> amounts(fractions.size());
    forAll(exposure, cell)
    {
        forAll(fractions, index)
        {
            amounts[index] = fractions[index][cell];
        }
        reactions.advance(amounts, max(exposure[cell], 0.0));
        forAll(fractions, index)
        {
            scalar& value = fractions[index][cell];
            produced_[index] += fluidVolumes[cell] * (amounts[index] - value);

            // Gradient limiters divide by differences, which must not
            // underflow.
            value = mag(amounts[index]) > 1e-100 ? amounts[index] : 0;
        }
    }
    for (volScalarField& field : fractions)
    {
        field.correctBoundaryConditions();
    }
}

Foam::string Foam::SpeciesTransport::convectionScheme(const word& name) const
{
    const dictionary& schemes = mesh_.schemesDict().subDict("divSchemes");
    for (const word& field : {name, word("Yi")})
    {
        const word term = "div(" + fluid_.alphaPhi.name() + ',' + field + ')';
        if (schemes.found(term))
        {
            return schemes.lookup(term).toString();
        }
    }
    return "Gauss vanLeer";
}

void Foam::SpeciesTransport::diffuse(const label index)
{
    volScalarField& field = species_.fractions[index];
    volScalarField diffusivity(
        "alphaDEff",
        fluid_.alpha * fluid_.properties.nu / species_.schmidtNumbers[index]);
    if (const auto* nut = mesh_.findObject<volScalarField>(fluid_.named("nut")))
    {
        diffusivity += fluid_.alpha * *nut / species_.turbulentSchmidtNumber;
    }

    const scalar deltaT = mesh_.time().deltaTValue();
    const scalarField before(field.primitiveField());
    fvScalarMatrix equation(-fvm::laplacian(diffusivity, field));
    const scalarField inertia(
        fluid_.alpha.primitiveField() * mesh_.V().field() / deltaT);
    equation.diag() += inertia;
    equation.source() += inertia * before;
    const dictionary* given =
        mesh_.solutionDict().subDict("solvers").findDict(field.name());
    equation.solve(
        given ? *given
              : dictionary(IStringStream(
                  "solver PCG; preconditioner DIC; tolerance 1e-10;")()));

    // From its fluxes, the result is conservative at any tolerance.
    const surfaceScalarField flux(equation.flux());
    field.primitiveFieldRef() =
        before
        - deltaT * fvc::surfaceIntegrate(flux)().primitiveField()
              / fluid_.alpha.primitiveField();
    field.correctBoundaryConditions();
    entered_[index] -= deltaT * patchOutflow(flux);
}

void Foam::SpeciesTransport::advance()
{
    const surfaceScalarField flux(carryingFlux(fluid_));
    const BoundedConvection convection(flux, fluid_.alpha);
    closures::ReactionNetwork reactions = network();
    const scalarField solid(1 - coupling_.fractionLeft()().primitiveField());
    const scalarField exposure(convection.subStep() / 2 * solid);
    entered_ = 0;
    produced_ = 0;

    for (label nDone = 0; nDone < convection.nSubSteps(); ++nDone)
    {
        react(reactions, exposure, convection.fluidVolumes(nDone));
        forAll(species_.names, index)
        {
            IStringStream scheme(convectionScheme(species_.names[index]));
            entered_[index] +=
                convection.carry(species_.fractions[index], nDone, scheme);
        }
        react(reactions, exposure, convection.fluidVolumes(nDone + 1));
    }
    forAll(species_.names, index)
    {
        diffuse(index);
    }
    Info << "Species sub-steps = " << convection.nSubSteps() << nl;
    report(solid);
}

void Foam::SpeciesTransport::report(const scalarField& solid)
{
    const scalarField masses(
        coupling_.rho() * fluid_.alpha.primitiveField() * mesh_.V().field());
    const scalar mass = gSum(masses);
    const scalar meanSolid = gSum(masses * solid) / mass;
    const scalarField departures(solid - meanSolid);
    table_.add("solidFraction", meanSolid);
    table_.add("solidFractionVariance", gSum(masses * sqr(departures)) / mass);

    const scalar toRate = coupling_.rho() / mesh_.time().deltaTValue();
    forAll(species_.names, index)
    {
        const scalarField& values = species_.fractions[index];
        const word& name = species_.names[index];
        const scalar own = gSum(masses * values);
        table_.add(name + "_mean", own / mass);
        table_.add(name + "_min", gMin(values));
        table_.add(name + "_max", gMax(values));
        table_.add(
            name + "_covariance", gSum(masses * departures * values) / mass);
        table_.add(name + "_mass", own);
        table_.add(
            name + "_inflow",
            toRate * returnReduce(entered_[index], sumOp<scalar>()));
        table_.add(
            name + "_reaction",
            toRate * returnReduce(produced_[index], sumOp<scalar>()));
    }
    table_.endRow();
}
