// SPDX-License-Identifier: GPL-3.0-or-later
// The drag of Beetstra et al. (2007), with their correction for mixed sizes.
//
//     drag { type Beetstra; sizeCorrection erratum; }

#include "DragLaw.H"
#include "dictionaryChecks.H"
#include "dragLaws.H"

namespace Foam
{
namespace
{

class BeetstraDrag : public DragLaw
{
public:
    explicit BeetstraDrag(const dictionary& dict)
    {
        refuseUnknownKeys(dict, {"type", "sizeCorrection"});
        const word correction = readChoice(
            dict, "sizeCorrection", {"erratum", "original", "none"}, "erratum");
        corrects_ = correction != "none";
        original_ = correction == "original";
    }

    scalar F(const scalar fluidFraction, const scalar Re) const override
    {
        return closures::beetstraDrag(fluidFraction, Re);
    }

    scalar largestRe() const override { return 1000; }

    bool correctsForSize() const override { return corrects_; }

    scalar mixedF(
        const scalar fluidFraction, const scalar Re,
        const scalar sizeRatio) const override
    {
        // The original factor holds the pressure gradient's share too, which
        // reaches our particles through the resolved stress.
        return F(fluidFraction, Re / sizeRatio)
               * (original_
                      ? closures::beetstraSizeFactor(fluidFraction, sizeRatio)
                      : sizeRatio);
    }

private:
    bool corrects_;
    bool original_;
};

const DragLaw::adddictionaryConstructorToTable<BeetstraDrag>
    beetstra("Beetstra");

}
}
