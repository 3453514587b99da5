// SPDX-License-Identifier: GPL-3.0-or-later

#include "MomentumSources.H"
#include "fvMatrices.H"
#include "stockOptions.H"

namespace Foam
{
namespace
{

template<class Option>
Option* findTheOnly(fv::options& options)
{
    Option* found = nullptr;
    for (fv::option& option : static_cast<fv::optionList&>(options))
    {
        auto* const match = dynamic_cast<Option*>(&option);
        if (match && found)
        {
            FatalIOErrorInFunction(options)
                << "Entries " << found->name() << " and " << match->name()
                << " are both of type " << Option::typeName << ". Remove one."
                << exit(FatalIOError);
        }
        found = match ? match : found;
    }
    return found;
}

}
}

Foam::MomentumSources::MomentumSources(const fvMesh& mesh, const bool twoWay)
    : options_(readOptions(mesh)),
      drag_(findTheOnly<fv::filteredDrag>(options_)),
      forcing_(findTheOnly<fv::massFlowForcing>(options_))
{
    if (twoWay && !drag_)
    {
        const word& type = fv::filteredDrag::typeName;
        Info << "Adding " << type << ", since the coupling is twoWay" << nl;
        addedDrag_ =
            std::make_unique<fv::filteredDrag>(type, type, dictionary(), mesh);
        drag_ = addedDrag_.get();
    }
}

Foam::tmp<Foam::fvVectorMatrix> Foam::MomentumSources::operator()(
    const volScalarField& alpha, volVectorField& U)
{
    auto sources = tmp<fvVectorMatrix>::New(U, dimVolume * dimAcceleration);
    for (fv::option& option : static_cast<fv::optionList&>(options_))
    {
        const label index = option.applyToField(U.name());
        if (index < 0 || resists(option, U.name()))
        {
            continue;
        }
        option.setApplied(index);
        if (option.isActive())
        {
            option.addSup(alpha, sources.ref(), index);
        }
    }
    if (addedDrag_)
    {
        addedDrag_->addSup(alpha, sources.ref(), 0);
    }
    return sources;
}

const Foam::volVectorField* Foam::MomentumSources::dragForce() const
{
    return drag_ && drag_->active() ? &drag_->explicitForce() : nullptr;
}
