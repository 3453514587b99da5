// SPDX-License-Identifier: GPL-3.0-or-later
// The case's fvOptions, and filteredDrag where they lack it.

#ifndef MomentumSources_H
#define MomentumSources_H

#include "filteredDrag.H"
#include "fvOptions.H"
#include "massFlowForcing.H"

#include <memory>

namespace Foam
{

class MomentumSources
{
public:
    MomentumSources(const fvMesh& mesh, bool twoWay);

    fv::options& options() { return options_; }

    //- All but the drag's explicit force and porous zones, which act at faces
    tmp<fvVectorMatrix>
    operator()(const volScalarField& alpha, volVectorField& U);

    //- Null while no drag acts on the fluid
    const volVectorField* dragForce() const;

    //- Only while there is such a force
    const scalarField& dragRate() const { return drag_->rate(); }

    //- Null while none acts
    fv::massFlowForcing* forcing() const
    {
        return forcing_ && forcing_->active() ? forcing_ : nullptr;
    }

private:
    fv::options& options_;
    std::unique_ptr<fv::filteredDrag> addedDrag_;
    const fv::filteredDrag* drag_;
    fv::massFlowForcing* forcing_;
};

}

#endif
