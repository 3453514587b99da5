// SPDX-License-Identifier: GPL-3.0-or-later

#include "TimeScheme.H"
#include "fvmDdt.H"
#include "zeroGradientFvPatchFields.H"

Foam::TimeScheme::TimeScheme(
    const volScalarField& alpha, const volVectorField& U)
    : alpha_(alpha), U_(U)
{
    momentumScheme();
    schemeOf(alpha_.name());
}

Foam::word Foam::TimeScheme::schemeOf(const word& arguments) const
{
    const word term = "ddt(" + arguments + ')';
    ITstream& entry = U_.mesh().ddtScheme(term);
    word scheme(entry);
    entry.rewind();
    if (scheme != "Euler" && scheme != "backward" && scheme != "CrankNicolson")
    {
        // All ranks but the master have lost its name.
        entry.name() = "system/fvSchemes";
        FatalIOErrorInFunction(entry)
            << "In system/fvSchemes, ddtSchemes/" << term << " is " << scheme
            << ", which is not supported. Use Euler, backward or "
            << "CrankNicolson." << exit(FatalIOError);
    }
    return scheme;
}

Foam::word Foam::TimeScheme::momentumScheme() const
{
    return schemeOf(alpha_.name() + ',' + U_.name());
}

Foam::TimeScheme::Rates Foam::TimeScheme::rates(
    const scalarField& trust, const scalarField* lastTrust) const
{
    const fvMesh& mesh = U_.mesh();
    const word scheme = momentumScheme();
    const word fillScheme = schemeOf(alpha_.name());
    Rates rates{
        fillRate(fillScheme), fvm::ddt(alpha_, U_),
        tmp<volScalarField>::New(
            IOobject("weightOfNew", mesh.time().timeName(), mesh), mesh,
            dimensionedScalar("1", dimless, 1),
            zeroGradientFvPatchScalarField::typeName)};
    const scalarField ownFill(
        scheme == fillScheme ? rates.fill() : fillRate(scheme)());

    // One trust holds for all cells here, so that their rates still add up to
    // the change in the fluid's volume.
    const scalar least = secondOrder() ? gMin(trust) : 1;
    if (least < 1)
    {
        rates.fill.ref() += (1 - least) * (fillRate("Euler") - rates.fill());
    }
    scalarField& diagonal = rates.inertia.ref().diag();
    vectorField& source = rates.inertia.ref().source();
    volScalarField& weight = rates.weightOfNew.ref();
    const scalarField& oldAlpha = alpha_.oldTime();
    const vectorField& oldU = U_.oldTime();
    forAll(diagonal, cell)
    {
        const scalar volume = mesh.V()[cell];
        const scalar perStep = volume / mesh.time().deltaTValue();
        const scalar share = trust[cell];
        const scalar euler = (1 - share) * perStep * oldAlpha[cell];
        weight[cell] += share * (diagonal[cell] / (perStep * alpha_[cell]) - 1);
        diagonal[cell] =
            share * (diagonal[cell] - volume * ownFill[cell]) + euler;
        source[cell] = share * source[cell] + euler * oldU[cell];
    }
    weight.correctBoundaryConditions();
    if (lastTrust && scheme == "backward")
    {
        keepMomentum(
            rates.inertia.ref(), trust, *lastTrust,
            fillScheme == "Euler" ? 0 : least);
    }
    return rates;
}

//- What the scheme adds to Euler's must be the change of a quantity from one
//  step to the next, and must take the rate of alpha that continuity does.
void Foam::TimeScheme::keepMomentum(
    fvVectorMatrix& inertia, const scalarField& trust,
    const scalarField& lastTrust, const scalar leastTrust) const
{
    const scalar deltaT = U_.time().deltaTValue();
    const scalar deltaT0 = U_.time().deltaT0Value();
    const scalarField weights(
        U_.mesh().V().field() * deltaT / ((deltaT + deltaT0) * deltaT0));
    const scalarField& oldAlpha = alpha_.oldTime();
    const scalarField& olderAlpha = alpha_.oldTime().oldTime();
    const vectorField& oldU = U_.oldTime();
    const vectorField& olderU = U_.oldTime().oldTime();
    scalarField& diagonal = inertia.diag();
    forAll(weights, cell)
    {
        const scalar filling = weights[cell] * (leastTrust - trust[cell])
                               * (oldAlpha[cell] - olderAlpha[cell]);
        diagonal[cell] += filling;
        inertia.source()[cell] +=
            filling * oldU[cell]
            + weights[cell] * (lastTrust[cell] - trust[cell]) * olderAlpha[cell]
                  * (oldU[cell] - olderU[cell]);
    }
}

Foam::tmp<Foam::volScalarField>
Foam::TimeScheme::fillRate(const word& scheme) const
{
    // CrankNicolson's rate of a given field flickers from step to step, and
    // particles would amplify that through the pressure.
    IStringStream name(scheme == "Euler" ? "Euler" : "backward");
    return fv::ddtScheme<scalar>::New(U_.mesh(), name).ref().fvcDdt(alpha_);
}
