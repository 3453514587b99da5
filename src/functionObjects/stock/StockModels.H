// SPDX-License-Identifier: GPL-3.0-or-later
// What a solver does for OpenFOAM's own function objects, options and boundary
// conditions: it shows them the cloud and the fluid, and refuses those that
// cannot act.

#ifndef StockModels_H
#define StockModels_H

#include <functional>
#include <memory>

namespace Foam
{

class CarrierFields;
class CloudView;
class FluidTurbulence;
class FunctionGuard;
class ParticleCloud;

class StockModels
{
public:
    //- Make it last, once all fields are there
    explicit StockModels(
        const ParticleCloud& cloud, const CarrierFields* fluid = nullptr);

    ~StockModels();

    //- Take a time step. In the first, name any model that misses a field.
    void step(const std::function<void()>& advance);

private:
    const ParticleCloud& cloud_;
    std::unique_ptr<CloudView> cloudView_;
    std::unique_ptr<FunctionGuard> guard_;

    //- Null where the solver has its own
    std::unique_ptr<FluidTurbulence> turbulence_;

    bool hasStepped_ = false;
};

}

#endif
