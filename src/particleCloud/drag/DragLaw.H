// SPDX-License-Identifier: GPL-3.0-or-later
// Run-time selected drag: the force is 3 pi mu d epsilon slip F(epsilon, Re),
// with Re = epsilon |slip| d/nu. F leaves out the mean pressure gradient.

#ifndef DragLaw_H
#define DragLaw_H

#include "dictionary.H"
#include "runTimeSelectionTables.H"

namespace Foam
{

class DragLaw
{
public:
    TypeName("DragLaw");

    declareRunTimeSelectionTable(
        autoPtr, DragLaw, dictionary, (const dictionary& dict), (dict));

    static autoPtr<DragLaw> New(const dictionary& dict);

    virtual ~DragLaw() = default;

    virtual scalar F(scalar fluidFraction, scalar Re) const = 0;

    //- Beyond it the log says so. A sphere's drag falls sharply at the default.
    virtual scalar largestRe() const { return 2e5; }

    //- Whether mixedF applies where sizes differ
    virtual bool correctsForSize() const { return false; }

    //- For a sphere of sizeRatio times the local Sauter mean, with its own Re
    virtual scalar mixedF(
        const scalar fluidFraction, const scalar Re, scalar /*sizeRatio*/) const
    {
        return F(fluidFraction, Re);
    }
};

}

#endif
