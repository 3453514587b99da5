// SPDX-License-Identifier: GPL-3.0-or-later
#include "VariableDensity.H"
#include "linear.H"
#include "renewCoupledPatches.H"

Foam::VariableDensity::VariableDensity(
    const volScalarField& alpha, const dimensionedScalar& reference,
    const volScalarField& wantedRatio, const surfaceScalarField* shutFlux)
    : wanted("wantedDensityRatio", wantedRatio), source(alpha.size(), Zero),
      momentumSource(alpha.size(), Zero), alpha_(alpha), reference_(reference),
      shutFlux_(shutFlux),
      rho_(
          IOobject(
              IOobject::groupName("rho", alpha.group()),
              alpha.time().timeName(), alpha.mesh(), IOobject::READ_IF_PRESENT,
              IOobject::AUTO_WRITE),
          reference * wantedRatio),
      oldRatio_(ratio()().primitiveField()),
      faceRatio_("faceDensityRatio", firstFaceRatio())
{
}

Foam::tmp<Foam::surfaceScalarField> Foam::VariableDensity::firstFaceRatio()
{
    // A saved rho has no true values beyond ranks until now.
    renewCoupledPatches(rho_);
    return linearInterpolate(ratio());
}

void Foam::VariableDensity::refuseThroughFlow() const
{
    const fvMesh& mesh = alpha_.mesh();
    scalar passing = 0;
    for (const fvsPatchScalarField& side : shutFlux_->boundaryField())
    {
        passing += side.patch().coupled() ? 0 : sumMag(side);
    }
    reduce(passing, sumOp<scalar>());
    if (passing * mesh.time().deltaTValue() > 1e-9 * gSum(mesh.V().field()))
    {
        FatalErrorInFunction
            << "With variableDensity in constant/thermoProperties, gas that "
            << "flows through needs an outlet where it can expand." << nl
            << "Give a patch of the field p a fixed value." << exit(FatalError);
    }
}

Foam::tmp<Foam::volScalarField> Foam::VariableDensity::advance()
{
    // The density follows the last step's state. Were it to go the whole way,
    // the flow that this causes could make it swing.
    constexpr scalar share = 0.5;

    const scalarField& volumes = alpha_.mesh().V();
    const dimensionedScalar deltaT = alpha_.time().deltaT();
    oldRatio_ = ratio()().primitiveField();
    const scalarField due(
        alpha_.oldTime().primitiveField() * oldRatio_
        + deltaT.value() * source);
    const auto scaleThatKeepsMass = [&](const scalarField& ratios)
    {
        return shutFlux_
                   ? gSum(volumes * due)
                         / gSum(volumes * alpha_.primitiveField() * ratios)
                   : 1;
    };
    if (shutFlux_)
    {
        refuseThroughFlow();
    }
    pressureRatio_ = scaleThatKeepsMass(wanted);
    rho_
        == share* pressureRatio_* reference_* wanted
               + (1 - share) * scaleThatKeepsMass(oldRatio_) * rho_;
    faceRatio_ = linearInterpolate(ratio());

    tmp<volScalarField> rate = alpha_ * ratio() / deltaT;
    rate.ref().primitiveFieldRef() -= due / deltaT.value();
    return rate;
}

Foam::tmp<Foam::volScalarField> Foam::VariableDensity::mass() const
{
    tmp<volScalarField> product = alpha_ * ratio();
    product.ref().oldTime().primitiveFieldRef() =
        alpha_.oldTime().primitiveField() * oldRatio_;
    return product;
}
