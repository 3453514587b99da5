// SPDX-License-Identifier: GPL-3.0-or-later

#include "StockModels.H"
#include "CarrierFields.H"
#include "CloudView.H"
#include "FluidTurbulence.H"
#include "FunctionGuard.H"
#include "ParticleCloud.H"
#include "failures.H"
#include "stockFunctions.H"
#include "stockOptions.H"

Foam::StockModels::StockModels(
    const ParticleCloud& cloud, const CarrierFields* fluid)
    : cloud_(cloud), cloudView_(std::make_unique<CloudView>(cloud)),
      guard_(std::make_unique<FunctionGuard>(
          cloud.mesh().time(), checkStockFunctions, namingFailedFunctions))
{
    const Time& time = cloud.mesh().time();
    const word key("turbulenceProperties");
    if (fluid && !fluid->mesh.thisDb().found(key)
        && IOobject(fluid->named(key), time.constant(), fluid->mesh)
               .typeHeaderOk<IOdictionary>(false))
    {
        turbulence_ = std::make_unique<FluidTurbulence>(
            fluid->alpha, fluid->U, fluid->alphaPhi, fluid->phi, fluid->nu);
    }
    if (functionObject::postProcess)
    {
        return;
    }
    if (fluid)
    {
        refuseIdleOptions(fluid->U);
    }
    checkStockFunctions(time, time.controlDict());
}

Foam::StockModels::~StockModels() = default;

void Foam::StockModels::step(const std::function<void()>& advance)
{
    if (std::exchange(hasStepped_, true))
    {
        advance();
    }
    else
    {
        namingFailedModels(cloud_.mesh(), advance);
    }
}
