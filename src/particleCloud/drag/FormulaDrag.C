// SPDX-License-Identifier: GPL-3.0-or-later
// The drag laws that have no options.
//
//     drag { type Tenneti; }

#include "DragLaw.H"
#include "dictionaryChecks.H"
#include "dragLaws.H"

namespace Foam
{
namespace
{

using Formula = double(double fluidFraction, double Re);

template<Formula& formula, int mostRe>
class FormulaDrag : public DragLaw
{
public:
    explicit FormulaDrag(const dictionary& dict)
    {
        refuseUnknownKeys(dict, {"type"});
    }

    scalar F(const scalar fluidFraction, const scalar Re) const override
    {
        return formula(fluidFraction, Re);
    }

    scalar largestRe() const override
    {
        return mostRe > 0 ? mostRe : DragLaw::largestRe();
    }
};

template<Formula& formula, int mostRe = 0>
using Selectable =
    DragLaw::adddictionaryConstructorToTable<FormulaDrag<formula, mostRe>>;

const Selectable<closures::stokesDrag, 1> stokes("Stokes");
const Selectable<closures::schillerNaumannDrag>
    schillerNaumann("SchillerNaumann");
const Selectable<closures::putnamDrag> putnam("sphereDrag");
const Selectable<closures::tennetiDrag, 300> tenneti("Tenneti");
const Selectable<closures::ergunWenYuDrag> ergunWenYu("ErgunWenYu");
const Selectable<closures::tsujiDrag> tsuji("Tsuji");
const Selectable<closures::diFeliceDrag> diFelice("DiFelice");
const Selectable<closures::happelDrag> happel("Happel");
const Selectable<closures::syamlalOBrienDrag> syamlalOBrien("SyamlalOBrien");

}
}
