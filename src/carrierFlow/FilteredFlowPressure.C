// SPDX-License-Identifier: GPL-3.0-or-later

#include "FilteredFlow.H"
#include "ParticleCloud.H"
#include "adjustPhi.H"
#include "constrainHbyA.H"
#include "findRefCell.H"
#include "fixedFluxPressureFvPatchScalarField.H"
#include "fvcDiv.H"
#include "fvcFlux.H"
#include "linear.H"

namespace Foam
{
namespace
{

//- Otherwise the last step's flux obeys this one's continuity too
bool massVaries(const CarrierFields& fields)
{
    return fields.density
           || fields.mesh.lookupObject<ParticleCloud>(ParticleCloud::typeName)
                      .largestDiameter()
                  > 0;
}

tmp<surfaceScalarField> fluxOf(const vector& acceleration, const fvMesh& mesh)
{
    return dimensionedVector("forcing", dimAcceleration, acceleration)
           & mesh.Sf();
}

}
}

//- The flux of the forces that the pressure must answer
Foam::tmp<Foam::surfaceScalarField> Foam::FilteredFlow::drivingFlux() const
{
    tmp<surfaceScalarField> flux =
        fields_.weighted(alphaf_) * gravity_.flux() + dragFlux_;
    if (fv::massFlowForcing* forcing = sources_.forcing())
    {
        flux.ref() += alphaf_ * fluxOf(forcing->acceleration(), mesh_);
    }
    forAll(mesh_.boundary(), patch)
    {
        if (!FaceGravity::bearsForce(fields_.p.boundaryField()[patch]))
        {
            flux.ref().boundaryFieldRef()[patch] = 0;
        }
    }
    return flux;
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

//- Set each fixedFluxPressure gradient to what cancels the excess flux there
void Foam::FilteredFlow::holdBoundaryFluxes(
    const surfaceScalarField& excessFlux, const surfaceScalarField& conductance)
{
    for (fvPatchScalarField& pressure : fields_.p.boundaryFieldRef())
    {
        if (isA<fixedFluxPressureFvPatchScalarField>(pressure))
        {
            const fvPatch& patch = pressure.patch();
            refCast<fixedFluxPressureFvPatchScalarField>(pressure).updateSnGrad(
                excessFlux.boundaryField()[patch.index()]
                / (conductance.boundaryField()[patch.index()] * patch.magSf()));
        }
    }
}

void Foam::FilteredFlow::solveFirstPressure()
{
    // Non-orthogonal corrections are repeated until they change nothing.
    constexpr label mostSolutions = 20;

    Info << "Solving for the pressure of the first step" << nl;
    volScalarField& p = fields_.p;
    const surfaceScalarField weight(drivingFlux());
    gravity_.guessPressure(p);
    holdBoundaryFluxes(weight, alphaf_);
    p.correctBoundaryConditions();

    for (label n = 0; n < mostSolutions; ++n)
    {
        holdBoundaryFluxes(weight, alphaf_);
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

void Foam::FilteredFlow::correctPressure()
{
    volVectorField& U = fields_.U;
    volScalarField& p = fields_.p;
    const volScalarField& alpha = fields_.alpha;

    if (std::exchange(corrected_, true) && takesDrag() && massVaries(fields_))
    {
        renewConvection();
    }
    const volScalarField rA(1 / momentum_().A());
    const volVectorField unforced(constrainHbyA(rA * momentum_().H(), U, p));

    // Superficial velocity is interpolated, as it is smooth at a bed's surface.
    const surfaceScalarField mobility(linearInterpolate(alpha * rA));
    surfaceScalarField unforcedFlux(
        fvc::flux(alpha * unforced)
        + fields_.weighted(mobility) * fluxMemory_.source());
    adjustPhi(unforcedFlux, U, p);

    surfaceScalarField flux(unforcedFlux + mobility * drivingFlux());
    accelerateInlets(unforcedFlux, flux);
    const surfaceScalarField conductance(mobility * alphaf_);
    holdBoundaryFluxes(flux - fvc::flux(alpha * U), conductance);

    const volScalarField imbalance(
        rates_.fill() + fvc::div(fields_.weighted(flux)));
    while (pimple_.correctNonOrthogonal())
    {
        fvScalarMatrix continuity(
            gradient_.laplacian(fields_.weighted(conductance), p) == imbalance);
        continuity.setReference(referenceCell_, referenceValue_);
        continuity.solve(mesh_.solverDict(p.select(pimple_.finalInnerIter())));
        if (pimple_.finalNonOrthogonalIter())
        {
            tmp<surfaceScalarField> answer = continuity.flux();
            if (fields_.density)
            {
                answer.ref() /= fields_.density->faceRatio();
            }
            fields_.alphaPhi = flux - answer;
        }
    }
    p.relax();

    fields_.phi = fields_.alphaPhi / alphaf_;
    netForceFlux_ = (fields_.alphaPhi - unforcedFlux) / mobility;
    U.primitiveFieldRef() = unforced.primitiveField()
                            + rA.primitiveField() * reconstruct_(netForceFlux_);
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
        const vector change =
            forcing->hold(fields_.U, fields_.alpha, momentum_());
        netForceFlux_ += alphaf_ * fluxOf(change, mesh_);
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
