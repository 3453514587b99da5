// SPDX-License-Identifier: GPL-3.0-or-later
// The entries that reactions and the release of mass have in common.

#ifndef readKinetics_H
#define readKinetics_H

#include "ReactionStep.H"
#include "dictionary.H"

namespace Foam
{

//- Refuses a name that is not among them
label speciesIndex(
    const dictionary& dict, const word& name, const wordList& species);

//- A dictionary of species and numbers, as a number for each species
std::vector<scalar>
readBySpecies(const dictionary& dict, const wordList& species);

//- The optional entry `products`
std::vector<scalar>
readProducts(const dictionary& step, const wordList& species);

//- The optional entries Ta and Tref
closures::Arrhenius readArrhenius(const dictionary& step);

//- Refuse those two, and `heat`
void refuseThermalKeys(const dictionary& step);

}

#endif
