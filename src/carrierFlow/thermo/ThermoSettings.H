// SPDX-License-Identifier: GPL-3.0-or-later
// The checked contents of constant/thermoProperties, which is optional.

#ifndef ThermoSettings_H
#define ThermoSettings_H

#include "ReactionStep.H"
#include "Species.H"

#include <optional>

namespace Foam
{

struct CloudSettings;

struct ThermoSettings
{
    ThermoSettings(
        const fvMesh& mesh, const Species& species, const CloudSettings& cloud);

    struct Heat
    {
        scalar Cp;
        scalar Pr;

        //- Of the fluid fraction, Re and Pr
        double (*nusselt)(double, double, double);
    };

    //- It has the case's density as the pure carrier gas, at this temperature
    struct IdealGas
    {
        scalar temperature;

        //- By species: the carrier's molar mass over its own
        scalarField lightness;
    };

    struct Release
    {
        scalar rate;
        closures::Arrhenius arrhenius;

        //- Of the particle's first mass, in the end
        scalar fraction;

        //- Given off with each kilogram. Evaporation has a negative one.
        scalar heat;

        std::vector<scalar> products;
    };

    struct Material
    {
        scalar Cp = 0;
        scalar temperature = 0;
        std::optional<Release> release;
    };

    bool releases() const;

    dictionary dict;
    std::optional<Heat> heat;
    std::optional<IdealGas> gas;

    //- In the cloud's order
    std::vector<Material> materials;

private:
    void readHeat();
    void readGas(const Species& species, const CloudSettings& cloud);
    Material readMaterial(
        const dictionary& entries, const wordList& species, bool twoWay) const;
};

}

#endif
