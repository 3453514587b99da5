// SPDX-License-Identifier: GPL-3.0-or-later

#include "ParticleSelection.H"
#include "dictionaryChecks.H"

Foam::ParticleSelection::ParticleSelection(
    const dictionary& dict, const CloudSettings& settings)
    : least_(readNumber(dict, "minDiameter", atLeast(0), 0)),
      beyond_(readNumber(dict, "maxDiameter", above(least_), GREAT))
{
    refuseUnknownKeys(dict, {"minDiameter", "maxDiameter", "material"});
    if (dict.found("material"))
    {
        const wordList names = settings.materialNames();
        material_ = names.find(readChoice(dict, "material", names));
    }
}
