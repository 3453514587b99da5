// SPDX-License-Identifier: GPL-3.0-or-later
// The filtered species equation (Capecelatro Eq. 5.2). Convection alternates
// with reaction in sub-steps, and diffusion follows.

#ifndef SpeciesTransport_H
#define SpeciesTransport_H

#include "ConversionReport.H"
#include "ScalarCarrier.H"
#include "ScalarDiffusion.H"

namespace Foam
{

class FluidCoupling;

class SpeciesTransport
{
public:
    //- Make it after the flow. With heat, the particles have temperatures.
    SpeciesTransport(
        Species& species, const CarrierFields& fluid,
        const FluidCoupling& coupling, bool withHeat = false);

    //- Through the step that the flow has just taken. The supplies are what
    //  particles give off, by species, or else empty.
    void
    advance(const ScalarCarrier& carrier, const List<scalarField>& supplies);

    void advance() { advance(ScalarCarrier(fluid_), {}); }

    //- What each particle has gained in that step, in J, or else nothing
    const scalarField& reactionHeats() const { return reactionHeats_; }

private:
    tmp<scalarField> solidFraction() const;

    Species& species_;
    const CarrierFields& fluid_;
    const FluidCoupling& coupling_;
    bool withHeat_;
    ScalarDiffusion diffusion_;

    // By cell, at the last step's end
    scalarField masses_;
    scalarField solid_;

    scalarField reactionHeats_;
    ConversionReport report_;
};

}

#endif
