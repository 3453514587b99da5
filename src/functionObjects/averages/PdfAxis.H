// SPDX-License-Identifier: GPL-3.0-or-later
// One quantity of a probability density, and its bins.

#ifndef PdfAxis_H
#define PdfAxis_H

#include "FilteredParticles.H"

namespace Foam
{

class PdfAxis
{
public:
    //- What is sampled: some particles, or else every cell
    struct Sources
    {
        const FilteredParticles& fields;
        const FluidCoupling* fluid;
        const dem::Particles* particles;
        std::vector<int> chosen;
    };

    PdfAxis(const dictionary& dict, bool overParticles, bool inFluid);

    const word& quantity() const { return quantity_; }
    bool isSolidFraction() const { return quantity_ == "solidFraction"; }

    label size() const { return nBins_; }
    scalar binWidth() const { return (high_ - low_) / nBins_; }
    scalar middle(const label bin) const
    {
        return low_ + (bin + 0.5) * binWidth();
    }

    //- Or -1 beyond the range
    label binOf(scalar value) const;

    //- One value for each chosen particle, or for each cell
    scalarField sample(const Sources& sources) const;

private:
    scalar component(const vector& value) const;
    scalarField cellValues(const FilteredParticles& fields) const;
    scalar ofParticle(const Sources& sources, int particle) const;

    dictionary dict_;
    word quantity_;
    bool isOfParticles_;
    std::optional<vector> along_;
    scalar low_;
    scalar high_;
    label nBins_;
};

}

#endif
