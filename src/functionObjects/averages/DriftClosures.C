// SPDX-License-Identifier: GPL-3.0-or-later

#include "DriftClosures.H"

namespace Foam
{
namespace
{

scalar ratioOrZero(const scalar top, const scalar bottom)
{
    return mag(bottom) > ROOTVSMALL ? top / bottom : 0;
}

//- The factor on a model that brings it nearest to the data
struct Fit
{
    scalar product = 0;
    scalar square = 0;

    void add(const vector& model, const vector& data)
    {
        product += model & data;
        square += magSqr(model);
    }

    scalar factor() const { return ratioOrZero(product, square); }
};

}
}

Foam::DriftClosures::DriftClosures(
    const std::vector<ProfileSums>& bins, const vector& normal)
{
    const symmTensor across = I - sqr(normal);
    Fit gradientFit;
    Fit slipFit;
    for (std::size_t n = 0; n < bins.size(); ++n)
    {
        const ProfileSums& here = bins[n];
        const ProfileSums& below = bins[n > 0 ? n - 1 : n];
        const ProfileSums& above = bins[std::min(n + 1, bins.size() - 1)];
        const scalar perLength =
            ratioOrZero(1, above.position() - below.position());
        const vector shear =
            perLength * (across & (above.fluid.mean() - below.fluid.mean()));
        const scalar slope =
            perLength * (above.concentration() - below.concentration());
        const scalar eddyViscosity = ratioOrZero(
            -(shear & here.fluid.covariance() & normal), magSqr(shear));

        const scalar bothPhases =
            here.concentration() * (1 - here.concentration());
        const Terms terms{
            bothPhases * (here.seen.mean() - here.fluid.mean()),
            -eddyViscosity * slope * normal,
            bothPhases
                * (across & (here.particles.mean() - here.fluid.mean()))};
        terms_.push_back(terms);

        // Particles keep away from a wall, which would count as drift there.
        if (bins.size() > 2 && (n == 0 || n + 1 == bins.size()))
        {
            continue;
        }

        // Without the shear as a weight, the fit would follow the noise where
        // that vanishes.
        const scalar weight = sqrt(here.volume);
        gradientFit.add(
            weight * mag(shear) * terms.byGradient,
            weight * mag(shear) * terms.drift);
        slipFit.add(weight * terms.bySlip, weight * terms.drift);
    }
    inverseSchmidt_ = gradientFit.factor();
    slipCoefficient_ = slipFit.factor();
}

Foam::vector Foam::DriftClosures::modelled(const std::size_t bin) const
{
    return inverseSchmidt_ * terms_[bin].byGradient
           + slipCoefficient_ * terms_[bin].bySlip;
}

Foam::scalar Foam::DriftClosures::schmidtNumber() const
{
    return ratioOrZero(1, inverseSchmidt_);
}
