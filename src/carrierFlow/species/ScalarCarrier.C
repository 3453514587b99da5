// SPDX-License-Identifier: GPL-3.0-or-later
#include "ScalarCarrier.H"
#include "carryingFlux.H"
#include "catalyticReaction.H"
#include "fvOptions.H"

Foam::ScalarCarrier::ScalarCarrier(const CarrierFields& fluid)
    : fluid_(fluid), mass_(fluid.mass()), flux_(carryingFlux(fluid)),
      convection_(
          flux_, mass_(), fluid.density ? fluid.density->source : scalarField())
{
    Info << "Species sub-steps = " << convection_.nSubSteps() << nl;
}

Foam::string
Foam::ScalarCarrier::schemeFor(const word& field, const word& family) const
{
    const dictionary& schemes = fluid_.mesh.schemesDict().subDict("divSchemes");
    for (const word& name : {field, family})
    {
        const word term = "div(" + fluid_.alphaPhi.name() + ',' + name + ')';
        if (schemes.found(term))
        {
            return schemes.lookup(term).toString();
        }
    }
    return "Gauss vanLeer";
}

void Foam::refuseOptionsFor(const fvMesh& mesh, const wordList& fields)
{
    const fv::optionList& options = fv::options::New(mesh);
    for (const fv::option& option : options)
    {
        for (const word& name : fields)
        {
            if (!isA<fv::catalyticReaction>(option)
                && option.applyToField(name) >= 0)
            {
                FatalErrorInFunction
                    << "In fvOptions, " << option.name() << " acts on " << name
                    << ", but only catalyticReaction can." << nl
                    << "Remove it, or use a patch of that field."
                    << exit(FatalError);
            }
        }
    }
}
