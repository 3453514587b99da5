// SPDX-License-Identifier: GPL-3.0-or-later
// What readSizes.H needs to know of OpenFOAM's own distributions.

#ifndef readDistributionModel_H
#define readDistributionModel_H

#include "dictionary.H"

namespace Foam
{

wordList distributionModelNames();

//- Of those in `<type>Distribution`, which OpenFOAM would pass over in silence
void warnOfUnusedCoefficients(const dictionary& distribution);

}

#endif
