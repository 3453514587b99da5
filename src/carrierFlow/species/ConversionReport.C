// SPDX-License-Identifier: GPL-3.0-or-later
#include "ConversionReport.H"
#include "Catalysis.H"

Foam::ConversionReport::ConversionReport(
    const Species& species, const fvMesh& mesh, const scalar rho,
    const scalarField& masses)
    : budget(species, mesh.time()), species_(species), time_(mesh.time()),
      rho_(rho), clocks_(mesh),
      table_(
          time_, "species", "conversion",
          "Means by the fluid's mass, and masses in kg and kg/s")
{
    forAll(species.names, index)
    {
        const volScalarField& field = species.fractions[index];
        const bool goesOn = field.readOpt() == IOobject::MUST_READ
                            && field.instance() == time_.timeName();
        clocks_.start(
            field.name(), goesOn,
            gSumProd(masses, field.primitiveField()) / gSum(masses));
    }
}

void Foam::ConversionReport::endStep(
    const scalarField& masses, const scalarField& solid, const Gains& gains,
    const Catalysis& catalysis)
{
    const scalar mass = gSum(masses);
    const auto meanOf = [&](const scalarField& values)
    {
        return gSumProd(masses, values) / mass;
    };
    const auto rateOf = [&](const scalar gain)
    {
        return rho_ * returnReduce(gain, sumOp<scalar>()) / time_.deltaTValue();
    };
    const scalar meanSolid = meanOf(solid);
    const scalarField departures(solid - meanSolid);
    const scalar variance = meanOf(sqr(departures));
    table_.add("solidFraction", meanSolid);
    table_.add("solidFractionVariance", variance);

    scalarField means(species_.names.size());
    scalarField rates(means.size());
    forAll(means, index)
    {
        const scalarField& values = species_.fractions[index];
        const word& name = species_.names[index];
        const scalar mean = means[index] = meanOf(values);
        const scalar covariance = meanOf(departures * values);
        table_.add(name + "_mean", mean);
        table_.add(name + "_min", gMin(values));
        table_.add(name + "_max", gMax(values));
        table_.add(name + "_covariance", covariance);
        table_.add(name + "_mass", rho_ * mass * mean);
        table_.add(name + "_inflow", rateOf(gains.entered[index]));
        table_.add(name + "_reaction", rateOf(catalysis.produced()[index]));

        rates[index] = meanOf(catalysis.decayRates(index));
        const scalar perSolid = rates[index] / max(meanSolid, SMALL);
        budget.addReactionParts(
            name, -rates[index] * covariance, -perSolid * variance * mean,
            -perSolid * meanOf(sqr(departures) * (values - mean)));
    }
    forAll(means, index)
    {
        const word& name = species_.names[index];
        table_.add(name + "_release", rateOf(gains.released[index]));
        table_.add(name + "_rate", rates[index]);
        clocks_.follow(name, means[index], table_);
    }
    table_.endRow();
    budget.endStep();
}
