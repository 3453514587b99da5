// SPDX-License-Identifier: GPL-3.0-or-later
#include "coarseGraining.H"
#include "dictionaryChecks.H"

namespace Foam
{
namespace
{

//- The drag of factor cubed particles, at their own Reynolds number
class ParcelDrag : public DragLaw
{
public:
    ParcelDrag(std::unique_ptr<DragLaw> law, const scalar factor)
        : law_(std::move(law)), factor_(factor)
    {
    }

    scalar F(const scalar fluidFraction, const scalar Re) const override
    {
        return sqr(factor_) * law_->F(fluidFraction, Re / factor_);
    }

    bool correctsForSize() const override { return law_->correctsForSize(); }

    scalar mixedF(
        const scalar fluidFraction, const scalar Re,
        const scalar sizeRatio) const override
    {
        return sqr(factor_)
               * law_->mixedF(fluidFraction, Re / factor_, sizeRatio);
    }

private:
    std::unique_ptr<DragLaw> law_;
    scalar factor_;
};

//- At equal overlaps in diameters, each force grows as the factor squared.
void coarsenContacts(dem::ContactSettings& contact, const scalar factor)
{
    const scalar stiffening =
        contact.normal == dem::NormalLaw::Hertz ? 1
        : contact.normal == dem::NormalLaw::linearFromStiffness
            ? factor
            : 1 / sqr(factor);
    for (auto* laws : {&contact.pairs, &contact.walls})
    {
        for (dem::Coefficients<double>& law : *laws)
        {
            law.stiffness *= stiffening;
            law.adhesion *= factor;
        }
    }
}

}
}

void Foam::coarsenForces(const dictionary& properties, CloudSettings& settings)
{
    const scalar factor = settings.coarseGraining;
    if (factor == 1)
    {
        return;
    }
    if (settings.resolved)
    {
        refuseEntry(
            properties, "coarseGraining",
            "Resolved particles stand for themselves. Remove it.");
    }
    Info << "    each parcel stands for " << pow3(factor) << " particles" << nl;
    coarsenContacts(settings.contact, factor);
    if (settings.drag)
    {
        refuseInapplicable(
            readOptionalSubDict(properties, "forces"),
            {"SaffmanLift", "MagnusLift", "viscousTorque", "lubrication"},
            "coarseGraining 1");
        settings.drag =
            std::make_unique<ParcelDrag>(std::move(settings.drag), factor);
    }
}
