// SPDX-License-Identifier: GPL-3.0-or-later

#include "InletWatch.H"

#include "wallFvPatch.H"

Foam::InletWatch::InletWatch(const CarrierFields& fields) : fields_(fields)
{
    const wordList plain{
        "fixedValue", "uniformFixedValue", "flowRateInletVelocity",
        "surfaceNormalFixedValue"};
    for (const fvPatchVectorField& values : fields.U.boundaryField())
    {
        if (plain.found(values.type()) && !isA<wallFvPatch>(values.patch()))
        {
            patches_.push_back(values.patch().index());
        }
    }
}

void Foam::InletWatch::look()
{
    constexpr int stepsBetweenLooks = 16;
    if (nSteps_++ % stepsBetweenLooks != 0)
    {
        return;
    }
    for (auto patch = patches_.begin(); patch != patches_.end();)
    {
        const fvPatchVectorField& values = fields_.U.boundaryField()[*patch];
        const scalar meant = -gSum(values & values.patch().Sf());
        const scalar entering = -gSum(fields_.alphaPhi.boundaryField()[*patch]);
        if (meant <= 0 || entering > 0.8 * meant)
        {
            ++patch;
            continue;
        }
        Info << "    Warning: particles cover patch " << values.patch().name()
             << ", where " << values.type() << " sets the velocity between "
             << "them. Only " << label(std::lround(100 * entering / meant))
             << "% of velocity times area enters. For a superficial velocity, "
             << "use distributorPlateVelocity." << nl;
        patch = patches_.erase(patch);
    }
}
