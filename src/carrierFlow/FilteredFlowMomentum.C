// SPDX-License-Identifier: GPL-3.0-or-later

#include "FilteredFlow.H"
#include "FluidCoupling.H"
#include "VectorEquation.H"
#include "extrapolatedCalculatedFvPatchFields.H"
#include "forEachFace.H"
#include "fvcDiv.H"
#include "fvcFlux.H"

#include "fvcSurfaceIntegrate.H"
#include "fvmDiv.H"
#include "fvmLaplacian.H"
#include "fvmSup.H"
#include "linear.H"
#include "renewCoupledPatches.H"
#include "velocityGradient.H"

Foam::tmp<Foam::volScalarField> Foam::FilteredFlow::effectiveViscosity()
{
    auto nuEff = tmp<volScalarField>::New(
        IOobject(fields_.named("nuEff"), mesh_.time().timeName(), mesh_), mesh_,
        fields_.properties.nu);
    turbulence_.addViscosity(nuEff.ref());
    if (fields_.density)
    {
        nuEff.ref() += (fields_.density->ratio() - 1) * (nuEff() - fields_.nu);
    }
    sources_.options().correct(nuEff.ref());
    return nuEff;
}

//- Its force on each cell
Foam::tmp<Foam::vectorField>
Foam::FilteredFlow::transposedStress(const volScalarField& nuEff) const
{
    const word transposed = "*dev2(T(grad(" + fields_.U.name() + ")))))";
    const word scheme = fields_.divScheme(
        "div(((" + fields_.alpha.name() + '*' + nuEff.name() + ')' + transposed,
        "div((" + nuEff.name() + transposed);
    const volTensorField gradient(velocityGradient(fields_.U));
    if (!isGaussLinear(mesh_.divScheme(scheme)))
    {
        return mesh_.V().field()
               * fvc::div(nuEff * dev2(T(gradient)), scheme)().primitiveField();
    }
    auto sums = tmp<vectorField>::New(mesh_.nCells(), Zero);
    vectorField& forces = sums.ref();
    const surfaceVectorField& areas = mesh_.Sf();
    forEachFace(
        mesh_,
        [&](const auto& face)
        {
            const vector& area = face(areas);
            const vector force = face.meanOf(
                [&](const scalar nu, const tensor& slopes) {
                    return nu * ((slopes & area) - 2.0 / 3 * tr(slopes) * area);
                },
                nuEff, gradient);
            face.addTo(forces, force, -force);
        });
    return sums;
}

Foam::tmp<Foam::fvVectorMatrix> Foam::FilteredFlow::viscousTerm()
{
    const volVectorField& U = fields_.U;
    const volScalarField nuEff(effectiveViscosity());
    const word weighted = '(' + fields_.alpha.name() + '*' + nuEff.name() + ')';
    tmp<fvVectorMatrix> term = fvm::laplacian(
        nuEff, U, "laplacian(" + weighted + ',' + U.name() + ')');
    term.ref().source() -= transposedStress(nuEff);
    if (const vectorField force(turbulence_.extraForce()); !force.empty())
    {
        term.ref().source() -= mesh_.V().field() * force;
    }
    return term;
}

void Foam::FilteredFlow::interpolateToFaces()
{
    const volVectorField* drag = sources_.dragForce();
    const surfaceVectorField& areas = mesh_.Sf();
    forEachFace(
        mesh_,
        [&](const auto& face)
        {
            face(alphaf_) = face.mean(fields_.alpha);
            face(dragFlux_) = drag ? face(areas) & face.mean(*drag) : 0;
        });
}

//- Subtract alpha times that term, without a copy of its matrix
void Foam::FilteredFlow::addViscosity(fvVectorMatrix& momentum) const
{
    const fvVectorMatrix& viscous = viscous_();
    const scalarField& alpha = fields_.alpha;
    const labelUList& owners = mesh_.owner();
    const labelUList& neighbours = mesh_.neighbour();
    const scalarField& conductances = viscous.upper();
    scalarField& upper = momentum.upper();
    scalarField& lower = momentum.lower();
    forAll(neighbours, face)
    {
        upper[face] -= alpha[owners[face]] * conductances[face];
        lower[face] -= alpha[neighbours[face]] * conductances[face];
    }
    momentum.diag() -= alpha * viscous.diag();
    momentum.source() -= alpha * viscous.source();
    for (const fvPatch& patch : mesh_.boundary())
    {
        const label index = patch.index();
        const scalarField own(patch.patchInternalField(alpha));
        momentum.internalCoeffs()[index] -=
            own * viscous.internalCoeffs()[index];
        momentum.boundaryCoeffs()[index] -=
            own * viscous.boundaryCoeffs()[index];
    }
}

void Foam::FilteredFlow::predictMomentum()
{
    volVectorField& U = fields_.U;
    const volScalarField& alpha = fields_.alpha;
    const surfaceScalarField& alphaPhi = fields_.alphaPhi;
    if (!rates_.fill.valid())
    {
        findRates(scalarField(U.size(), Zero));
    }
    interpolateToFaces();
    convectingFlux_ = fields_.weighted(alphaPhi);
    corrected_ = false;

    // The fluid feels its own share of the stress, and particles the rest. The
    // flux is not yet this step's, so its continuity error is taken out.
    viscous_ = viscousTerm();
    momentum_ = fields_.convection(convectingFlux_);
    scalarField& diagonal = momentum_.ref().diag();
    forEachFace(
        mesh_,
        [&](const auto& face) {
            face.addTo(diagonal, -face(convectingFlux_), face(convectingFlux_));
        });
    momentum_.ref() += rates_.inertia();
    addViscosity(momentum_.ref());
    momentum_.ref() -= sources_(alpha, U);
    if (takesDrag())
    {
        bedViscosity_.addTo(
            momentum_.ref(), alpha, *sources_.dragForce(), sources_.dragRate());
    }
    fvVectorMatrix& momentum = momentum_.ref();
    momentum.relax();
    sources_.options().constrain(momentum);
    if (pimple_.momentumPredictor())
    {
        solveMomentum();
    }
}

void Foam::FilteredFlow::solveMomentum()
{
    volVectorField& U = fields_.U;
    fvVectorMatrix& momentum = momentum_.ref();
    findNetForce(true);
    if (resistance_)
    {
        resistance_->linearise(alphaf_, reconstruct_);
        resistance_->addToForce(netForceFlux_);
    }
    forAll(mesh_.boundary(), patch)
    {
        const fvPatchScalarField& pressure = fields_.p.boundaryField()[patch];
        if (!pressure.coupled() && !pressure.fixesValue())
        {
            netForceFlux_.boundaryFieldRef()[patch] = 0;
        }
    }
    const vectorField sourceWithoutForces(momentum.source());
    momentum.source() += mesh_.V().field() * reconstruct_(netForceFlux_);
    const dictionary& controls = momentum.solverDict();
    if (!VectorEquation::canSmooth(controls))
    {
        momentum.solve();
    }
    else if (!VectorEquation(momentum).smooth(U, controls))
    {
        // Above a Courant number of one, a central scheme may outweigh the
        // diagonal.
        Info << "smoothSolver diverges for " << U.name()
             << ", so PBiCGStab takes its place in this step" << nl;
        dictionary sturdy(controls);
        sturdy.set("solver", word("PBiCGStab"));
        sturdy.set("preconditioner", word("DILU"));
        momentum.solve(sturdy);
    }
    momentum.source() = sourceWithoutForces;
    sources_.options().correct(U);
}

//- Convection keeps momentum only with a flux that obeys continuity. What a
//  corrector has changed in the flux acts explicitly, as far as that is stable.
void Foam::FilteredFlow::renewConvection()
{
    const tmp<surfaceScalarField> latest = fields_.weighted(fields_.alphaPhi);
    const tmp<surfaceScalarField> mass = fields_.weighted(alphaf_);
    const surfaceScalarField& areas = mesh_.magSf();
    const surfaceScalarField& inverseDistances = mesh_.deltaCoeffs();
    const scalar deltaT = mesh_.time().deltaTValue();
    const volVectorField& U = fields_.U;
    vectorField& source = momentum_.ref().source();
    forEachFace(
        mesh_,
        [&](const auto& face)
        {
            scalar change = face(latest()) - face(convectingFlux_);
            const scalar crossed = deltaT * face(inverseDistances) * mag(change)
                                   / (face(mass()) * face(areas));
            change /= 1 + pow4(2 * crossed);
            face(convectingFlux_) += change;
            const vector carried = face.mean(U);
            face.addTo(
                source, change * (U[face.ownerCell] - carried),
                change * (carried - face.beyond(U)));
        });
}
