// SPDX-License-Identifier: GPL-3.0-or-later
// The covariance of solid fraction and fluid velocity along a profile, and the
// two closures of Capecelatro's Eqs. 3.3 to 3.5, fitted to it.

#ifndef DriftClosures_H
#define DriftClosures_H

#include "ProfileSums.H"

namespace Foam
{

class DriftClosures
{
public:
    //- The bins have cells, and follow each other along the normal
    DriftClosures(const std::vector<ProfileSums>& bins, const vector& normal);

    const vector& measured(const std::size_t bin) const
    {
        return terms_[bin].drift;
    }

    //- Eq. 3.3 along the normal, and Eq. 3.4 across it
    vector modelled(std::size_t bin) const;

    // Each is zero where the profile does not determine it.
    scalar schmidtNumber() const;
    scalar slipCoefficient() const { return slipCoefficient_; }

private:
    struct Terms
    {
        vector drift;

        // What the closures give with constants of one
        vector byGradient;
        vector bySlip;
    };

    std::vector<Terms> terms_;
    scalar inverseSchmidt_ = 0;
    scalar slipCoefficient_ = 0;
};

}

#endif
