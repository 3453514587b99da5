// SPDX-License-Identifier: GPL-3.0-or-later
// The resistance of porous zones and baffles, as a force at faces that is
// linear in their flux. Taken so into the pressure equation, it is stable
// however stiff, and a zone's edges cost no accuracy.

#ifndef FaceResistance_H
#define FaceResistance_H

#include "CarrierFields.H"

#include <vector>

namespace Foam
{

class FluxReconstruction;

namespace fv
{
class option;
class optionList;
}

class FaceResistance
{
public:
    //- Null without a porous zone or a jump in pressure
    static std::unique_ptr<FaceResistance>
    ifAny(CarrierFields& fields, fv::optionList& options);

    FaceResistance(
        CarrierFields& fields, std::vector<fv::option*> zones,
        std::vector<label> jumps);

    //- About the present flux. It leaves phi superficial on patches with a
    //  jump, for their condition to read.
    void linearise(
        const surfaceScalarField& alphaf,
        const FluxReconstruction& reconstruct);

    //- To the other forces, as the mean of what is left over a step
    void addToForce(surfaceScalarField& force) const;

    //- Change a corrector's terms, so that they give the resisted flux
    void addToFluxes(
        const surfaceScalarField& mobility, const surfaceScalarField& memory,
        surfaceScalarField& unforcedFlux, surfaceScalarField& flux,
        surfaceScalarField& conductance) const;

    //- Resist what the velocity in a zone's cells has beyond that of the fluxes
    void dampCells(const FluxReconstruction& reconstruct);

    //- Zero at the faces of cells in or beside a zone, and else one. A cell's
    //  pressure gradient there mixes both sides of an edge, so it must not
    //  correct for skewness. Null without zones.
    const surfaceScalarField* clearOfZones() const { return clear_.get(); }

private:
    void markZones();

    //- The zones' pressure gradient over that superficial velocity
    tmp<volTensorField> coefficients(const volVectorField& velocity);

    void addZones(
        const surfaceScalarField& alphaf,
        const FluxReconstruction& reconstruct);

    //- What the patch's condition gives for that flux
    tmp<scalarField> jumpAt(label patch, const scalarField& flux);

    void addJump(label patch, const scalarField& alphaf);

    CarrierFields& fields_;
    std::vector<fv::option*> zones_;

    //- The owner of each pair of patches
    std::vector<label> jumps_;

    //- Porosity models look it up
    std::unique_ptr<volScalarField> nu_;

    std::unique_ptr<surfaceScalarField> clear_;

    //- The zones' latest coefficient in each cell, as a mean over directions
    scalarField rates_;

    // The force against the flux is slope*flux + offset.
    surfaceScalarField slope_;
    surfaceScalarField offset_;
};

}

#endif
