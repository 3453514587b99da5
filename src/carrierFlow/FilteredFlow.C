// SPDX-License-Identifier: GPL-3.0-or-later
// The start of a run, and the course of a time step.

#include "FilteredFlow.H"
#include "FluidCoupling.H"
#include "Timed.H"
#include "VectorEquation.H"
#include "extrapolatedCalculatedFvPatchFields.H"
#include "failures.H"
#include "findRefCell.H"
#include "forEachFace.H"
#include "fvcDiv.H"
#include "fvcFlux.H"
#include "fvcSurfaceIntegrate.H"
#include "linear.H"
#include "periodicDirections.H"
#include "renewCoupledPatches.H"

Foam::FilteredFlow::FilteredFlow(
    CarrierFields& fields, pimpleControl& pimple, const ParticleCloud& cloud)
    : fields_(fields), mesh_(fields.mesh), pimple_(pimple),
      sources_(mesh_, cloud.settings().twoWay),
      turbulence_(
          fields.alpha, fields.U, fields.alphaPhi, fields.phi,
          fields.properties.nu),
      resistance_(FaceResistance::ifAny(fields, sources_.options())),
      gradient_(fields.p, resistance_ ? resistance_->clearOfZones() : nullptr),
      gravity_(
          fields.p, cloud.gravity(), periodicDirections(cloud.periods()),
          sources_.forcing() != nullptr, gradient_),
      reconstruct_(mesh_), bedViscosity_(mesh_),
      alphaf_("alphacf", linearInterpolate(fields.alpha)),
      dragFlux_("dragFlux", 0 * gravity_.flux()),
      convectingFlux_("convectingFlux", 1 * fields.alphaPhi),
      netForceFlux_("netForceFlux", dragFlux_), fluxMemory_(fields),
      oldPatchFluxes_(mesh_.boundary().size()), cloud_(cloud),
      corrector_(fields), inletWatch_(fields)
{
    for (const fvPatchScalarField& side : fields.p.boundaryField())
    {
        bearsForce_.append(FaceGravity::bearsForce(side));
    }
    for (const entry& scheme :
         mesh_.schemesDict().subDict("interpolationSchemes"))
    {
        const token name = scheme.isStream() && !scheme.stream().empty()
                               ? scheme.stream().first()
                               : token();
        if (name != token(word("linear")) && name != token(word("none")))
        {
            Info << "interpolationSchemes/" << scheme.keyword()
                 << " does not apply to the fluid's fluxes, which are linear"
                 << nl;
        }
    }
    dictionary reference(pimple.dict());
    if (!reference.found("pRefCell") && !reference.found("pRefPoint"))
    {
        reference.add("pRefCell", 0);
        reference.add(
            "pRefValue", reference.getOrDefault("pRefValue", 0.0), true);
    }
    setRefCell(fields.p, reference, referenceCell_, referenceValue_);
    if (fv::massFlowForcing* forcing = sources_.forcing())
    {
        forcing->startAgainst(gravity_.value());
    }

    if (!fields.restarted)
    {
        namingFailedModels(
            mesh_,
            [&]
            {
                startFluxes();
                solveFirstPressure();
            });
    }
    fields.alpha.oldTime();
    fields.U.oldTime();
    if (fields.timeScheme.secondOrder())
    {
        // A second old level makes OpenFOAM write the first, for a restart.
        fields.alpha.oldTime().oldTime();
        fields.U.oldTime().oldTime();
        fields.alphaPhi.oldTime().oldTime();
        lastTrust_ = std::make_unique<volScalarField>(
            IOobject(
                fields.named("secondOrderWeight"), mesh_.time().timeName(),
                mesh_, IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE),
            mesh_, dimensionedScalar("1", dimless, 1));
    }
}

//- Inlets start from the flow inside, and reach theirs in the first step.
void Foam::FilteredFlow::startFluxes()
{
    fields_.U.correctBoundaryConditions();
    const volVectorField superficial(fields_.alpha * fields_.U);
    fields_.alphaPhi = fvc::flux(superficial);
    for (const fvPatch& patch : mesh_.boundary())
    {
        if (!patch.coupled())
        {
            fields_.alphaPhi.boundaryFieldRef()[patch.index()] =
                patch.patchInternalField(superficial) & patch.Sf();
        }
    }
}

void Foam::FilteredFlow::advance(FluidCoupling& coupling)
{
    const dem::Timed timed(dem::Phase::momentum);
    const Extrapolation ahead(mesh_.time(), fields_.timeScheme.secondOrder());
    beginStep();
    coupling.advanceParticles(fields_.divStress, ahead);
    anticipate(coupling, ahead);
    while (pimple_.loop())
    {
        predictMomentum();
        while (pimple_.correct())
        {
            correctPressure();
        }
        if (pimple_.turbCorr())
        {
            correctTurbulence();
        }
    }
    finishStep(coupling.stressRelaxation());
    coupling.finishStep(fields_.divStress, takesDrag(), ahead);
}

void Foam::FilteredFlow::beginStep()
{
    fluxMemory_.beginStep();
    forAll(oldPatchFluxes_, patch)
    {
        oldPatchFluxes_[patch] = fields_.alphaPhi.boundaryField()[patch];
    }
}

void Foam::FilteredFlow::findRates(const scalarField& trust)
{
    rates_ = fields_.timeScheme.rates(
        trust, lastTrust_ ? &lastTrust_->primitiveField() : nullptr);
    if (lastTrust_)
    {
        lastTrust_->primitiveFieldRef() = trust;
    }
    fluxMemory_.weigh(rates_.weightOfNew());

    if (VariableDensity* density = fields_.density.get())
    {
        const scalarField& volumes = mesh_.V();
        fvVectorMatrix& inertia = rates_.inertia.ref();
        inertia *= density->ratio()();
        inertia.diag() += volumes * density->source;
        inertia.source() += volumes * density->momentumSource;
        rates_.fill = density->advance();
    }
}

void Foam::FilteredFlow::anticipate(
    const FluidCoupling& coupling, const Extrapolation& ahead)
{
    findRates(coupling.cellTrust());
    if (!ahead.active())
    {
        return;
    }

    // Extrapolated terms are unstable where convection and diffusion cross
    // several cells in a step.
    const volScalarField nuEff(effectiveViscosity());
    const surfaceScalarField& areas = mesh_.magSf();
    const surfaceScalarField& inverseDistances = mesh_.deltaCoeffs();
    const surfaceScalarField& phi = fields_.phi;
    volScalarField trust(
        IOobject("trust", mesh_.time().timeName(), mesh_), mesh_,
        dimensionedScalar(dimless, Zero),
        extrapolatedCalculatedFvPatchScalarField::typeName);
    forEachFace(
        mesh_,
        [&](const auto& face)
        {
            const scalar passing =
                face.mean(nuEff) * face(areas) * face(inverseDistances)
                + mag(face(phi)) / 2;
            face.addTo(trust, passing, passing);
        });
    const scalarField& volumes = mesh_.V();
    const scalar deltaT = mesh_.time().deltaTValue();
    forAll(trust, cell)
    {
        const scalar crossed = trust[cell] * deltaT / volumes[cell];
        trust[cell] = 1 / (1 + pow4(crossed / 2));
    }
    trust.correctBoundaryConditions();

    vectorField& U = fields_.U.primitiveFieldRef();
    U += trust.primitiveField() * (coupling.expectedU() - U);
    renewCoupledPatches(fields_.U);
    const surfaceScalarField& last = fields_.alphaPhi.oldTime();
    const surfaceScalarField& older = last.oldTime();
    const scalar reach = ahead.reach();
    forEachFace(
        mesh_,
        [&](const auto& face)
        {
            face(fields_.alphaPhi) +=
                reach * face.mean(trust) * (face(last) - face(older));
        });
}

Foam::tmp<Foam::vectorField>
Foam::FilteredFlow::stressOf(const surfaceScalarField& forceFlux) const
{
    surfaceScalarField perVolume(forceFlux / alphaf_);
    if (fields_.density)
    {
        perVolume -= (fields_.density->faceRatio() - 1) * gravity_.flux();
    }
    return reconstruct_(perVolume) - gravity_.value();
}

bool Foam::FilteredFlow::needsStress() const
{
    const CloudSettings& settings = cloud_.settings();
    return cloud_.largestDiameter() > 0 || !settings.injectors.empty()
           || mesh_.time().writeTime();
}

void Foam::FilteredFlow::finishStep(const scalarField& relaxation)
{
    if (needsStress())
    {
        const vectorField latest(
            stressOf(netForceFlux_ - dragFlux_) + lateForcing_
            - VectorEquation(viscous_()).residual() / mesh_.V().field());
        vectorField& divStress = fields_.divStress.primitiveFieldRef();
        divStress += relaxation * (latest - divStress);
        fields_.divStress.correctBoundaryConditions();
    }
    fluxMemory_.finishStep();
    inletWatch_.look();
    if (takesDrag() && cloud_.largestDiameter() > 0
        && momentumWatch_.wantsALook())
    {
        momentumWatch_.look(
            momentum_(), convectingFlux_,
            reconstruct_(netForceFlux_)
                + fields_.alpha.primitiveField() * lateForcing_,
            reconstruct_(dragFlux_), pimple_.nCorrPIMPLE());
    }
    rates_.fill.clear();
    rates_.inertia.clear();
    rates_.weightOfNew.clear();
    viscous_.clear();
    momentum_.clear();
    if (fv::massFlowForcing* forcing = sources_.forcing())
    {
        forcing->report();
    }
}
