// SPDX-License-Identifier: GPL-3.0-or-later

#include "UnsetInlets.H"
#include "foamCompat.H"
#include "vector2D.H"

Foam::UnsetInlets::UnsetInlets(const ReactingGas& gas, const volVectorField& U)
    : U_(U)
{
    const auto note = [&](const volScalarField& field)
    {
        if (field.readOpt() == IOobject::NO_READ)
        {
            fields_.append(field.name());
        }
    };
    if (gas.T)
    {
        note(*gas.T);
    }
    for (const volScalarField& fraction : gas.species.fractions)
    {
        note(fraction);
    }
    for (const fvPatchVectorField& side : U.boundaryField())
    {
        if (!fields_.empty() && side.fixesValue() && !side.assignable())
        {
            patches_.append(side.patch().index());
        }
    }
}

void Foam::UnsetInlets::warn()
{
    if (patches_.empty())
    {
        return;
    }

    // The inflow, and what it would be if all velocities led straight in
    List<vector2D> flows;
    for (const label patch : patches_)
    {
        const fvPatchVectorField& side = U_.boundaryField()[patch];
        flows.append(vector2D(
            -sum(min(side & side.patch().Sf(), 0.0)),
            sum(mag(side) * side.patch().magSf())));
    }
    combineOnAllRanks(flows, plusEqOp<vector2D>());

    labelList quiet;
    forAll(patches_, k)
    {
        if (flows[k].x() <= 1e-6 * flows[k].y())
        {
            quiet.append(patches_[k]);
            continue;
        }
        for (const word& field : fields_)
        {
            WarningInFunction
                << field << " starts from its entry initial, so patch "
                << U_.mesh().boundary()[patches_[k]].name()
                << " lets in whatever lies beside it." << nl
                << "    To feed a given value, write the file 0/" << field
                << ". In parallel, decompose it." << endl;
        }
    }
    patches_ = quiet;
}
