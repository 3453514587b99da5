// SPDX-License-Identifier: GPL-3.0-or-later
// The files of species and heat.

#ifndef scalarFiles_H
#define scalarFiles_H

#include "NumberRange.H"
#include "volFields.H"

namespace Foam
{

bool hasConstantFile(const fvMesh& mesh, const word& name);

//- Empty if an optional file is missing
dictionary
readConstantFile(const fvMesh& mesh, const word& name, bool optional);

//- From the present time, or else the folder 0, or else the entry `initial`.
//  Values in a file may be beyond the range by a thousandth.
std::unique_ptr<volScalarField> readCarriedField(
    const fvMesh& mesh, const word& name, const dimensionSet& dimensions,
    const NumberRange& range, const dictionary& settings);

}

#endif
