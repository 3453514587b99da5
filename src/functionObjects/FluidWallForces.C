// SPDX-License-Identifier: GPL-3.0-or-later
// The fluid's force on each wall patch, as the momentum equation has it.

#include "CloudFunction.H"
#include "FluidCoupling.H"
#include "ResultTable.H"
#include "addToRunTimeSelectionTable.H"
#include "fvcGrad.H"
#include "wallFvPatch.H"

namespace Foam
{

class FluidWallForces : public CloudFunction
{
public:
    TypeName("fluidWallForces");

    FluidWallForces(const word& name, const Time& time, const dictionary& dict)
        : CloudFunction(name, time),
          table_(time, name, typeName, "Of the fluid on each wall, in N")
    {
        read(dict);
    }

    bool write() override;

private:
    void readSettings(const dictionary& dict) override
    {
        allowKeys(dict, {});
        if (!coupling())
        {
            refuseEntry(
                dict, "type",
                "This run has no filtered fluid. Remove the entry.");
        }
    }

    ResultTable table_;
};

defineTypeNameAndDebug(FluidWallForces, 0);
addToRunTimeSelectionTable(functionObject, FluidWallForces, dictionary);

}

bool Foam::FluidWallForces::write()
{
    const FluidCoupling& fluid = *coupling();
    const volVectorField& U = fluid.U();
    const auto& p = mesh().lookupObject<volScalarField>("p");
    const tmp<volScalarField> nut = eddyViscosity();
    const tmp<volTensorField> gradient = fvc::grad(U);
    for (const fvPatch& patch : U.mesh().boundary())
    {
        if (!isA<wallFvPatch>(patch))
        {
            continue;
        }
        const label index = patch.index();
        scalarField nu(patch.size(), fluid.nu());
        if (nut.valid())
        {
            nu += nut().boundaryField()[index];
        }
        const vectorField strain(
            patch.magSf() * U.boundaryField()[index].snGrad()
            + (patch.Sf() & dev2(gradient().boundaryField()[index].T())));
        table_.add(
            patch.name() + "_pressure_",
            fluid.rho() * gSum(p.boundaryField()[index] * patch.Sf()));
        table_.add(
            patch.name() + "_viscous_", -fluid.rho() * gSum(nu * strain));
    }
    table_.endRow();
    return true;
}
