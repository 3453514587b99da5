// SPDX-License-Identifier: GPL-3.0-or-later
// Molecular and sub-grid diffusion of a scalar, in one implicit Euler step.

#ifndef ScalarDiffusion_H
#define ScalarDiffusion_H

#include "CarrierFields.H"
#include "DynamicDiffusivity.H"

#include <optional>

namespace Foam
{

//- A turbulent Schmidt or Prandtl number, or zero for the word `dynamic`
scalar readTurbulentNumber(const dictionary& dict, const word& key);

class ScalarDiffusion
{
public:
    //- The key is that of such a number
    ScalarDiffusion(
        const CarrierFields& fluid, const dictionary& dict, const word& key);

    //- Where that entry has been read already
    ScalarDiffusion(
        const CarrierFields& fluid, const dictionary& dict, const word& key,
        scalar turbulentNumber);

    //- The number is nu over the molecular diffusivity. Returns what has
    //  entered this rank through patches, over the case's density.
    scalar diffuse(
        volScalarField& field, const scalarField& mass, scalar number) const;

private:
    tmp<volScalarField> subgridDiffusivity(const volScalarField& field) const;

    const CarrierFields& fluid_;
    scalar turbulentNumber_;
    std::optional<DynamicDiffusivity> dynamic_;
};

}

#endif
