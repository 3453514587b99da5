// SPDX-License-Identifier: GPL-3.0-or-later
// The mass fractions that constant/speciesProperties lists.

#ifndef Species_H
#define Species_H

#include "volFields.H"

namespace Foam
{

struct Species
{
    //- One that the present time lacks starts from the folder 0, or else from
    //  its entry `initial`
    explicit Species(const fvMesh& mesh);

    dictionary settings;
    wordList names;
    PtrList<volScalarField> fractions;
    scalarList schmidtNumbers;

    //- Zero stands for the dynamic model
    scalar turbulentSchmidtNumber = 0;
};

}

#endif
