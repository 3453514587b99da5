// SPDX-License-Identifier: GPL-3.0-or-later
// The Favre density of one quantity given another, at single times, as in
// Capecelatro's section 5.4.4.

#include "FluidCoupling.H"
#include "PdfAxis.H"
#include "ResultTable.H"
#include "addToRunTimeSelectionTable.H"
#include "tensor2D.H"

namespace Foam
{

class ConditionalPdf : public CloudFunction
{
public:
    TypeName("conditionalPdf");

    ConditionalPdf(const word& name, const Time& time, const dictionary& dict)
        : CloudFunction(name, time),
          moments_(
              time, name, "moments", "Of y, in each bin of x that has fluid")
    {
        read(dict);
    }

    //- The conditional moments
    bool execute() override;

    //- The densities
    bool write() override;

private:
    //- By cell
    struct Sample
    {
        //- Of the fluid's mass
        scalarField shares;

        scalarField x;
        scalarField y;
    };

    void readSettings(const dictionary& dict) override;
    Sample sample();

    std::optional<PdfAxis> x_;
    std::optional<PdfAxis> y_;
    std::optional<FilterChoice> filter_;
    std::optional<FilteredParticles> fields_;
    ResultTable moments_;
    bool warnedOfRange_ = false;
};

defineTypeNameAndDebug(ConditionalPdf, 0);
addToRunTimeSelectionTable(functionObject, ConditionalPdf, dictionary);

}

void Foam::ConditionalPdf::readSettings(const dictionary& dict)
{
    allowKeys(dict, {"x", "y"});
    if (!coupling())
    {
        refuseEntry(dict, "type", "It needs a filtered solver. Use pdf.");
    }
    x_.emplace(readSubDict(dict, "x"), false, true);
    y_.emplace(readSubDict(dict, "y"), false, true);
    filter_.emplace(dict, false);
    fields_.emplace(fieldMesh(), ParticleSelection());
}

Foam::ConditionalPdf::Sample Foam::ConditionalPdf::sample()
{
    const StrictErrors strict;
    cloud().locate();
    if (x_->isSolidFraction() || y_->isSolidFraction())
    {
        fields_->update(cloud(), *filter_, false);
    }
    const volScalarField& alpha = coupling()->alpha();
    scalarField masses(alpha.primitiveField() * mesh().cellVolumes());
    if (const auto* rho = mesh().findObject<volScalarField>(
            IOobject::groupName("rho", alpha.group())))
    {
        masses *= rho->primitiveField();
    }
    const PdfAxis::Sources sources{*fields_, coupling(), nullptr, {}};
    masses /= gSum(masses);
    return {masses, x_->sample(sources), y_->sample(sources)};
}

bool Foam::ConditionalPdf::execute()
{
    const Sample cells = sample();

    // The share of the mass, and that times x, y and y squared
    List<tensor2D> sums(x_->size(), tensor2D::zero);
    forAll(cells.x, cell)
    {
        if (const label bin = x_->binOf(cells.x[cell]); bin >= 0)
        {
            const scalar y = cells.y[cell];
            sums[bin] +=
                cells.shares[cell] * tensor2D(1, cells.x[cell], y, sqr(y));
        }
    }
    combineOnAllRanks(sums, plusEqOp<tensor2D>());

    scalar outside = 1;
    for (const tensor2D& sum : sums)
    {
        const scalar share = sum[0];
        outside -= share;
        if (share > 0)
        {
            moments_.add("x", sum[1] / share);
            moments_.add("share", share);
            moments_.add("mean", sum[2] / share);
            moments_.add(
                "variance", max(sum[3] / share - sqr(sum[2] / share), 0.0));
            moments_.endRow();
        }
    }
    if (outside > 1e-3 && !std::exchange(warnedOfRange_, true))
    {
        WarningInFunction
            << name() << ": " << 100 * outside
            << "% of the fluid is outside the bins of x. Widen their range."
            << endl;
    }
    return true;
}

bool Foam::ConditionalPdf::write()
{
    const Sample cells = sample();
    const label nAcross = y_->size();
    scalarField marginal(x_->size(), Zero);
    scalarField joint(x_->size() * nAcross, Zero);
    forAll(cells.x, cell)
    {
        const label row = x_->binOf(cells.x[cell]);
        const label column = y_->binOf(cells.y[cell]);
        if (row >= 0)
        {
            marginal[row] += cells.shares[cell];
        }
        if (row >= 0 && column >= 0)
        {
            joint[row * nAcross + column] += cells.shares[cell];
        }
    }
    combineOnAllRanks(marginal, plusEqOp<scalar>());
    combineOnAllRanks(joint, plusEqOp<scalar>());

    ResultTable table(
        time_, name(), "pdf",
        "Of " + x_->quantity() + " and " + y_->quantity());
    forAll(joint, bin)
    {
        const label row = bin / nAcross;
        const scalar density = joint[bin] / y_->binWidth();
        table.add("x", x_->middle(row));
        table.add("y", y_->middle(bin % nAcross));
        table.add("joint", density / x_->binWidth());
        table.add(
            "conditional", marginal[row] > 0 ? density / marginal[row] : 0);
        table.endRow();
    }
    return true;
}
