// SPDX-License-Identifier: GPL-3.0-or-later
// The filtered species equation (Capecelatro Eq. 5.2) at constant density.
// Convection alternates with reaction in sub-steps, and diffusion follows.

#ifndef SpeciesTransport_H
#define SpeciesTransport_H

#include "CarrierFields.H"
#include "ReactionNetwork.H"
#include "ResultTable.H"
#include "Species.H"

namespace Foam
{

class FluidCoupling;

class SpeciesTransport
{
public:
    SpeciesTransport(
        Species& species, const CarrierFields& fluid,
        const FluidCoupling& coupling);

    //- Through the step that the flow has just taken
    void advance();

private:
    //- Of all active catalyticReaction options
    closures::ReactionNetwork network() const;

    //- Exposure is the solid fraction times the duration
    void react(
        closures::ReactionNetwork& reactions, const scalarField& exposure,
        const scalarField& fluidVolumes);

    string convectionScheme(const word& name) const;
    void diffuse(label index);
    void report(const scalarField& solid);

    Species& species_;
    const CarrierFields& fluid_;
    const FluidCoupling& coupling_;
    const fvMesh& mesh_;

    // By species: this rank's gains of volume in the present step
    scalarField entered_;
    scalarField produced_;

    ResultTable table_;
};

}

#endif
