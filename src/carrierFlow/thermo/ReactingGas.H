// SPDX-License-Identifier: GPL-3.0-or-later
// The composition, temperature and density of the gas, as a saved time has
// them.

#ifndef ReactingGas_H
#define ReactingGas_H

#include "CarrierFields.H"
#include "ThermoSettings.H"

namespace Foam
{

struct ReactingGas
{
    //- Gives the fluid its variable density, where the case asks for that
    ReactingGas(CarrierFields& fluid, const CloudSettings& cloud);

    //- Of an ideal gas at the reference pressure, over the case's density
    tmp<volScalarField> densityRatio() const;

    const fvMesh& mesh;
    Species species;
    ThermoSettings settings;

    //- Null without heat
    std::unique_ptr<volScalarField> T;
};

}

#endif
