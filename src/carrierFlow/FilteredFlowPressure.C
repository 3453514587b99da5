// SPDX-License-Identifier: GPL-3.0-or-later

#include "FilteredFlow.H"
#include "Timed.H"
#include "ParticleCloud.H"
#include "VectorEquation.H"
#include "adjustPhi.H"
#include "extrapolatedCalculatedFvPatchFields.H"
#include "findRefCell.H"
#include "fixedFluxExtrapolatedPressureFvPatchScalarField.H"
#include "forEachFace.H"
#include "fvcDiv.H"

#include "dictionaryChecks.H"
#include "linear.H"
#include "withFileName.H"

Foam::FilteredFlow::Corrector::Corrector(const CarrierFields& fields)
    : response(
        IOobject("response", fields.mesh.time().timeName(), fields.mesh),
        fields.mesh, dimensionedScalar(dimTime, Zero),
        extrapolatedCalculatedFvPatchScalarField::typeName),
      unforced(
          IOobject("unforcedU", fields.mesh.time().timeName(), fields.mesh),
          fields.mesh, dimensionedVector(dimVelocity, Zero),
          extrapolatedCalculatedFvPatchVectorField::typeName),
      mobility("mobility", linearInterpolate(response)),
      conductance("conductance", mobility),
      unforcedFlux("unforcedFlux", 0 * fields.phi),
      flux("forcedFlux", unforcedFlux)
{
}

template<class Face>
Foam::scalar Foam::FilteredFlow::drivingFlux(
    const Face& face, const surfaceScalarField& mass, const vector& forced,
    const vector& area) const
{
    if constexpr (std::is_same_v<Face, PatchFace>)
    {
        if (!bearsForce_[face.patch])
        {
            return 0;
        }
    }
    return face(mass) * face(gravity_.flux()) + face(dragFlux_)
           + face(alphaf_) * (forced & area);
}

Foam::vector Foam::FilteredFlow::forcedAcceleration() const
{
    return sources_.forcing() ? sources_.forcing()->acceleration()
                              : vector::zero;
}

void Foam::FilteredFlow::findNetForce(const bool withPressure)
{
    const vector forced = forcedAcceleration();
    const tmp<surfaceScalarField> weighted = fields_.weighted(alphaf_);
    const surfaceScalarField& mass = weighted();
    const surfaceVectorField& areas = mesh_.Sf();
    const tmp<surfaceScalarField> gradient = gradient_.flux(fields_.p);
    const surfaceScalarField& pressure = gradient();
    forEachFace(
        mesh_,
        [&](const auto& face)
        {
            face(netForceFlux_) =
                drivingFlux(face, mass, forced, face(areas))
                - (withPressure ? face(alphaf_) * face(pressure) : 0);
        });
}

//- Count a change of a prescribed flux as the work of a force at that patch.
//  Otherwise the cells beside it would get half the push of all others.
void Foam::FilteredFlow::accelerateInlets(
    surfaceScalarField& unforcedFlux, surfaceScalarField& flux) const
{
    forAll(mesh_.boundary(), patch)
    {
        const fvPatchScalarField& pressure = fields_.p.boundaryField()[patch];
        if (pressure.coupled() || pressure.fixesValue()
            || fields_.U.boundaryField()[patch].assignable())
        {
            continue;
        }
        scalarField& unforced = unforcedFlux.boundaryFieldRef()[patch];
        if (isA<fixedFluxPressureFvPatchScalarField>(pressure))
        {
            flux.boundaryFieldRef()[patch] += oldPatchFluxes_[patch] - unforced;
        }
        unforced = oldPatchFluxes_[patch];
    }
}

//- Set each fixedFluxPressure gradient to leave this share of the flux that U
// asks for
void Foam::FilteredFlow::holdBoundaryFluxes(
    const surfaceScalarField& flux, const surfaceScalarField& conductance,
    const scalar shareOfU)
{
    for (fvPatchScalarField& pressure : fields_.p.boundaryFieldRef())
    {
        if (isA<fixedFluxPressureFvPatchScalarField>(pressure))
        {
            const fvPatch& patch = pressure.patch();
            const label index = patch.index();
            const scalarField asked(
                fields_.alpha.boundaryField()[index]
                * (fields_.U.boundaryField()[index] & patch.Sf()));
            refCast<fixedFluxPressureFvPatchScalarField>(pressure).updateSnGrad(
                (flux.boundaryField()[index] - shareOfU * asked)
                / (conductance.boundaryField()[index] * patch.magSf()));
        }
    }
}

void Foam::FilteredFlow::solveFirstPressure()
{
    // Non-orthogonal corrections are repeated until they change nothing.
    constexpr label mostSolutions = 20;

    Info << "Solving for the pressure of the first step" << nl;
    volScalarField& p = fields_.p;
    findNetForce(false);
    const surfaceScalarField weight("weight", netForceFlux_);
    gravity_.guessPressure(p);
    holdBoundaryFluxes(weight, alphaf_, 0);
    p.correctBoundaryConditions();

    for (label n = 0; n < mostSolutions; ++n)
    {
        holdBoundaryFluxes(weight, alphaf_, 0);
        fvScalarMatrix balance(
            gradient_.laplacian(alphaf_, p) == fvc::div(weight));
        if (p.needReference())
        {
            const scalar level = getRefCellValue(p, referenceCell_);
            p += dimensionedScalar(
                "shift", p.dimensions(), referenceValue_ - level);
        }
        balance.setReference(referenceCell_, referenceValue_);
        const label nIterations =
            balance.solve(mesh_.solverDict(p.select(true))).nIterations();
        netForceFlux_ = weight - balance.flux();
        if (nIterations == 0)
        {
            break;
        }
    }
    fields_.divStress.primitiveFieldRef() = stressOf(netForceFlux_);
    fields_.divStress.correctBoundaryConditions();
}

//- Those that momentum gives without the pressure
void Foam::FilteredFlow::predictFluxes()
{
    Corrector& now = corrector_;
    const volScalarField& alpha = fields_.alpha;
    VectorEquation(momentum_()).split(now.response, now.unforced);
    forAll(mesh_.boundary(), patch)
    {
        const fvPatchVectorField& given = fields_.U.boundaryField()[patch];
        if (!given.assignable()
            && !isA<fixedFluxExtrapolatedPressureFvPatchScalarField>(
                fields_.p.boundaryField()[patch]))
        {
            now.unforced.boundaryFieldRef()[patch] = given;
        }
    }

    // Superficial velocity is interpolated, as it is smooth at a bed's surface.
    const surfaceVectorField& areas = mesh_.Sf();
    const tmp<surfaceScalarField> weighted =
        fields_.weighted(fluxMemory_.source());
    const surfaceScalarField& memory = weighted();
    const tmp<surfaceScalarField> weightedAlpha = fields_.weighted(alphaf_);
    const surfaceScalarField& mass = weightedAlpha();
    const vector forced = forcedAcceleration();
    const auto addForces = [&](const auto& face)
    {
        face(now.flux) =
            face(now.unforcedFlux)
            + face(now.mobility) * drivingFlux(face, mass, forced, face(areas));
    };
    forEachFace(
        mesh_,
        [&](const auto& face)
        {
            const scalar mobility = face(now.mobility) =
                face.mean(alpha, now.response);
            face(now.conductance) = mobility * face(alphaf_);
            face(now.unforcedFlux) =
                (face(areas) & face.mean(alpha, now.unforced))
                + mobility * face(memory);
            addForces(face);
        });
    adjustPhi(now.unforcedFlux, fields_.U, fields_.p);
    forEachPatchFace(mesh_, addForces);
    accelerateInlets(now.unforcedFlux, now.flux);
    if (resistance_)
    {
        resistance_->linearise(alphaf_, reconstruct_);
        resistance_->addToFluxes(
            now.mobility, memory, now.unforcedFlux, now.flux, now.conductance);
    }
    holdBoundaryFluxes(now.flux, now.conductance, 1);
}

//- Only the linear solver's start, at its first use in a step
void Foam::FilteredFlow::guessPressure()
{
    const Time& time = mesh_.time();
    if (std::exchange(guessedStep_, time.timeIndex()) == time.timeIndex()
        || !readSwitch(
            withFileName(pimple_.dict(), "system/fvSolution"),
            "extrapolatePressure", false))
    {
        return;
    }
    scalarField& p = fields_.p.primitiveFieldRef();
    scalarField latest(p);
    if (!pastPressure_.empty())
    {
        p +=
            time.deltaTValue() / time.deltaT0Value() * (latest - pastPressure_);
    }
    pastPressure_.transfer(latest);
}

void Foam::FilteredFlow::correctPressure()
{
    const dem::Timed timed(dem::Phase::pressure);
    volVectorField& U = fields_.U;
    volScalarField& p = fields_.p;

    // Otherwise the last step's flux obeys this one's continuity too.
    const bool massVaries = fields_.density || cloud_.largestDiameter() > 0;
    if (std::exchange(corrected_, true) && takesDrag() && massVaries)
    {
        renewConvection();
    }
    predictFluxes();
    Corrector& now = corrector_;

    const volScalarField imbalance(
        rates_.fill() + fvc::div(fields_.weighted(now.flux)));
    while (pimple_.correctNonOrthogonal())
    {
        fvScalarMatrix continuity(
            gradient_.laplacian(fields_.weighted(now.conductance), p)
            == imbalance);
        continuity.setReference(referenceCell_, referenceValue_);
        guessPressure();
        continuity.solve(mesh_.solverDict(p.select(pimple_.finalInnerIter())));
        if (pimple_.finalNonOrthogonalIter())
        {
            tmp<surfaceScalarField> answer = continuity.flux();
            if (fields_.density)
            {
                answer.ref() /= fields_.density->faceRatio();
            }
            fields_.alphaPhi = now.flux - answer;
        }
    }
    p.relax();

    fields_.phi.storeOldTimes();
    forEachFace(
        mesh_,
        [&](const auto& face)
        {
            const scalar flux = face(fields_.alphaPhi);
            face(fields_.phi) = flux / face(alphaf_);
            face(netForceFlux_) =
                (flux - face(now.unforcedFlux)) / face(now.mobility);
        });
    U.primitiveFieldRef() =
        now.unforced.primitiveField()
        + now.response.primitiveField() * reconstruct_(netForceFlux_);
    if (resistance_)
    {
        resistance_->dampCells(reconstruct_);
    }
    U.correctBoundaryConditions();
    holdMeanFlow();
    sources_.options().correct(U);
    reportContinuity();
}

//- The fluxes keep their continuity, and follow at the next corrector.
void Foam::FilteredFlow::holdMeanFlow()
{
    if (fv::massFlowForcing* forcing = sources_.forcing())
    {
        lateForcing_ = forcing->hold(fields_.U, fields_.alpha, momentum_());
    }
}

void Foam::FilteredFlow::reportContinuity()
{
    const scalarField& volumes = mesh_.V();
    fields_.reportContinuity(
        mesh_.time().deltaTValue() * volumes
        * (rates_.fill().primitiveField()
           + fvc::div(fields_.weighted(fields_.alphaPhi))().primitiveField()));
}
