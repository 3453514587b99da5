// SPDX-License-Identifier: GPL-3.0-or-later
// What an option must learn about, and leave to, the solver that has loaded it.

#ifndef solverQueries_H
#define solverQueries_H

#include "volFieldsFwd.H"
#include "wordList.H"

namespace Foam
{

class dictionary;
class fvMesh;

//- Beside those of every option
void allowOptionKeys(const dictionary& option, const wordList& keys);

word velocityName(const fvMesh& mesh);

//- Whether it is transient, with a PIMPLE or PISO loop
bool hasPimpleLoop(const fvMesh& mesh);

//- Whether the pressure corrector that has just run is its step's last
bool endsTimeStep(const fvMesh& mesh);

//- Refuse the option, unless the equation is weighted by a filtered fraction
void refuseDensityWeighting(
    const volScalarField& weight, const dictionary& option);

}

#endif
