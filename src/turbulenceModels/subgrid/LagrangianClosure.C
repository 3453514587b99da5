// SPDX-License-Identifier: GPL-3.0-or-later

#include "LagrangianClosure.H"
#include "dictionaryChecks.H"
#include "forEachSide.H"
#include "zeroGradientFvPatchFields.H"

namespace Foam
{
namespace
{

IOobject averageFile(const word& name, const volVectorField& U)
{
    return {
        IOobject::groupName(name, U.group()), U.time().timeName(), U.mesh(),
        IOobject::READ_IF_PRESENT, IOobject::AUTO_WRITE};
}

}
}

Foam::LagrangianClosure::LagrangianClosure(
    const ResolvedFlow& flow, const dictionary& coefficients)
    : DynamicClosure(flow, dictionary::null),
      LM_(averageFile("flm", flow.U), mesh(),
          dimensionedScalar(pow4(dimVelocity), Zero),
          zeroGradientFvPatchScalarField::typeName),
      MM_(averageFile("fmm", flow.U), mesh(),
          dimensionedScalar(pow4(dimVelocity), Zero),
          zeroGradientFvPatchScalarField::typeName),
      lastStep_(mesh().time().timeIndex())
{
    refuseUnknownKeys(coefficients, {});
}

Foam::scalarField
Foam::LagrangianClosure::upstream(const volScalarField& average) const
{
    scalarField inflows(average.size(), Zero);
    scalarField gains(average.size(), Zero);
    forEachSide(
        average, flow_.phi,
        [&](const label cell, const scalar beyond, const scalar outward)
        {
            const scalar inflow = max(-outward, 0.0);
            inflows[cell] += inflow;
            gains[cell] += inflow * (beyond - average[cell]);
        });
    gains /= max(inflows, mesh().V().field() / mesh().time().deltaTValue());
    gains += average;
    return gains;
}

Foam::DynamicClosure::Fit
Foam::LagrangianClosure::averaged(const volTensorField& gradient)
{
    const Fit latest = fit(gradient);
    Fit means{LM_, MM_};
    const bool stepped = lastStep_ != mesh().time().timeIndex();
    lastStep_ = mesh().time().timeIndex();
    if (stepped)
    {
        means = {upstream(LM_), upstream(MM_)};
    }
    const scalar deltaT = stepped ? mesh().time().deltaTValue() : 0;
    forAll(LM_, cell)
    {
        // The memory is endless where either average is zero. So a fluid that
        // was at rest starts afresh, and LM keeps a trace.
        const scalar stepOverMemory =
            deltaT / (1.5 * flow_.delta[cell])
            * pow(max(LM_[cell] * MM_[cell], 0.0), 0.125);
        const scalar share = means.MM[cell] <= 1e-8 * latest.MM[cell]
                                 ? 1
                                 : stepOverMemory / (1 + stepOverMemory);
        means.MM[cell] += share * (latest.MM[cell] - means.MM[cell]);
        means.LM[cell] =
            max(means.LM[cell] + share * (latest.LM[cell] - means.LM[cell]),
                1e-8 * means.MM[cell]);
    }
    LM_.primitiveFieldRef() = means.LM;
    MM_.primitiveFieldRef() = means.MM;
    LM_.correctBoundaryConditions();
    MM_.correctBoundaryConditions();
    return means;
}
