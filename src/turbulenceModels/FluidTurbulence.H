// SPDX-License-Identifier: GPL-3.0-or-later
// The model that constant/turbulenceProperties chooses, as a solver needs it.

#ifndef FluidTurbulence_H
#define FluidTurbulence_H

#include "surfaceFieldsFwd.H"
#include "volFieldsFwd.H"
#include "dimensionedScalar.H"
#include "vectorField.H"

#include <functional>
#include <memory>
#include <vector>

namespace Foam
{

class FilteredTurbulence;
class TurbulenceView;
class UniformViscosity;
struct ConstantViscosity;

class FluidTurbulence
{
public:
    FluidTurbulence(
        const volScalarField& alpha, const volVectorField& U,
        const surfaceScalarField& alphaPhi, const surfaceScalarField& phi,
        const dimensionedScalar& nu);

    ~FluidTurbulence();

    void addViscosity(volScalarField& nuEff) const;

    //- The model's force beyond that of its viscosity, or nothing
    vectorField extraForce() const;

    void correct();

private:
    friend class TurbulenceView;

    //- Null in laminar flow. Under -postProcess, it is read when first needed.
    FilteredTurbulence* model() const;

    std::unique_ptr<UniformViscosity> shownViscosity_;
    std::vector<std::unique_ptr<TurbulenceView>> views_;
    std::unique_ptr<ConstantViscosity> viscosity_;
    mutable std::function<void()> readModel_;
    std::unique_ptr<FilteredTurbulence> model_;
};

}

#endif
